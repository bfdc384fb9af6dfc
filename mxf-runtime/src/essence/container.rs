use std::ops::{Bound, Range, RangeBounds};
use std::sync::Mutex;

use foldhash::{HashMap, HashSet};
use mxf_model::Rational;

use super::clip::Clip;
use super::clip_units::Clips;
use super::frame_units::{Frames, Trust};
use super::grouping::Member;
use super::spans::{Found, Place, Span, Spans};
use super::units::UnitSource;
use super::wrapping::{Evidence, FollowedBy, Pairing};
use super::{Element, Track, Units, Wrapping, frame_size, track};
use crate::essence::index::{Delta, Segment, Table};
use crate::{MxfFile, Result, TrackKind, Warning};

/// How many triplets at the start of a container are looked at to learn its shape.
pub(super) const SAMPLE_TRIPLETS: usize = 1024;

/// An essence container: the partitions with one BodySID.
#[derive(Debug)]
pub struct Container<'a> {
    body_sid: u32,
    tracks: Vec<Track>,
    spans: Spans<'a>,
    index: Option<Table<'a>>,
    wrapped: Wrapped,
}

#[derive(Debug)]
enum Wrapped {
    Frames(Frames),
    Clips(Clips),
}

/// The start of a container, up to where a key comes again.
struct Sample {
    members: Vec<(Member, Element)>,
    followed_by: FollowedBy,
    follows_damage: bool,
}

impl Sample {
    fn take(spans: &Spans) -> Result<Self> {
        let followed_by =
            if spans.is_open_ended() { FollowedBy::FileEnd } else { FollowedBy::ContainerEnd };
        let mut sample = Self { members: Vec::new(), followed_by, follows_damage: false };
        let mut steps = spans.walk(Place::default());
        let mut seen = HashSet::default();
        let mut since_damage = HashSet::default();
        let mut last_span = 0;
        while sample.members.len() < SAMPLE_TRIPLETS
            && let Some(step) = steps.next()?
        {
            let (Found::Whole(element) | Found::Cut(element)) = step.found else {
                sample.follows_damage |= sample.members.is_empty();
                // The edit unit may have lost members, which the next one has.
                since_damage.clear();
                continue;
            };
            let Some(member) = Member::of(&element) else { continue };
            if seen.insert(member) {
                sample.members.push((member, element));
                last_span = step.place.span;
            } else if matches!(member, Member::Track(_)) {
                sample.followed_by = if step.place.span == last_span {
                    FollowedBy::SameKey
                } else {
                    FollowedBy::SameKeyLater
                };
                if since_damage.contains(&member) {
                    break;
                }
            }
            since_damage.insert(member);
        }
        Ok(sample)
    }

    /// What it shows of a frame-wrapped container, in which it has met `found` tracks.
    fn frames(
        &self,
        spans: &Spans,
        tracks: &[Track],
        index: Option<&Table>,
        found: usize,
    ) -> Result<Frames> {
        let described: HashSet<_> = tracks.iter().map(|track| track.number).collect();
        let lead = self.lead();
        let pairing = match lead {
            Some(Member::Track(_)) => track::pairing(tracks),
            _ => Pairing::Single,
        };
        let mut frames = Frames {
            lead,
            track_count: if self.followed_by == FollowedBy::FileEnd {
                described.len()
            } else {
                found
            },
            lead_count: 1,
            is_paired: pairing != Pairing::Single,
            trust: Trust::None,
            has_position_tables: index.is_some_and(Table::has_position_tables),
            marks: Mutex::default(),
        };
        let Some(index) = index else { return Ok(frames) };
        let is_labelled = |track: &Track| {
            Some(Member::Track(track.number)) == lead
                && track.coding.wrapping == Some(Wrapping::Frame)
        };
        let may_be_split =
            !tracks.iter().any(is_labelled) && matches!(lead, Some(Member::Track(_)));
        frames.try_index(spans, index, may_be_split)?;
        // Where index and track agree on single pictures, it is the descriptor's rate that is wrong.
        let agrees = tracks.first().is_some_and(|track| track.duration == index.end());
        if pairing == Pairing::Likely && frames.trust == Trust::None && agrees {
            frames.is_paired = false;
            frames.try_index(spans, index, may_be_split)?;
        }
        Ok(frames)
    }

    /// If the true start is lost, the order of items tells: system, picture, sound, data (ST 379).
    fn lead(&self) -> Option<Member> {
        let mut members = self.members.iter().map(|(member, _)| *member);
        if self.follows_damage {
            members.min_by_key(|member| member.rank())
        } else {
            members.next()
        }
    }
}

impl<'a> Container<'a> {
    pub(super) fn open(
        file: &'a MxfFile,
        (body_sid, spans): (u32, Vec<Span<'a>>),
        mut tracks: Vec<Track>,
        mut index: Option<Table<'a>>,
        is_atom: bool,
    ) -> Result<Self> {
        let mut spans = Spans::new(file, spans, tracks.iter().map(|track| track.number).collect());
        // A file that is cut from a longer recording starts at a BodyOffset that its index knows.
        let mut start = 0;
        if let Some(index) = &mut index {
            if index.count_from(spans.stated_start())? {
                start = spans.stated_start();
            } else if !index.count_from(0)? {
                index.count_from_first_if_past(spans.stated_start().saturating_add(spans.size()));
            }
        }
        spans.settle_offsets(start)?;

        let sample = Sample::take(&spans)?;
        let numbers: Vec<_> =
            sample.members.iter().filter_map(|(_, element)| element.track_number).collect();
        track::adopt(&mut tracks, body_sid, &numbers);
        let first = sample
            .members
            .iter()
            .map(|(_, element)| element)
            .find(|element| element.track_number.is_some());
        let evidence = first.map(|first| Evidence {
            first,
            track_count: numbers.len(),
            followed_by: sample.followed_by,
            is_atom,
        });
        let wrapping =
            evidence.map(|evidence| evidence.wrapping(&tracks, index.as_ref())).transpose()?;
        let wrapped = if wrapping == Some(Wrapping::Clip) {
            let stored = first.map(|first| first.range.start..first.range.end.min(file.size()));
            if let ([track], Some(stored), None) = (&mut tracks[..], stored, &index)
                && track.kind == TrackKind::Picture
            {
                track.coding.frame_size = frame_size::find(&mut file.window(), &stored)?;
            }
            Wrapped::Clips(Clips::find(&spans, &tracks, index.as_ref())?)
        } else {
            Wrapped::Frames(sample.frames(&spans, &tracks, index.as_ref(), numbers.len())?)
        };
        let mut container = Self { body_sid, tracks, spans, index, wrapped };
        container.find_reordered(&sample)?;
        Ok(container)
    }

    /// Makes a container that was opened on one partition count from the start of the whole. `None`
    /// unless the index bears out that the partition starts with an edit unit, up to `position`.
    pub(super) fn into_excerpt(mut self, position: u64) -> Option<Self> {
        let (Wrapped::Frames(frames), Some(index)) = (&mut self.wrapped, &mut self.index) else {
            return None;
        };
        let first = u64::try_from(index.first_position()).ok()?;
        let is_placed = self.spans.start_offset() == self.spans.stated_start();
        index.count_as_stated();
        frames.marks = Mutex::new([(first, Place::default())].into());
        (is_placed && first <= position && frames.trust != Trust::None).then_some(self)
    }

    /// Touches an indexed edit unit from start to end. A remote source then fetches it in one piece,
    /// where a walk from key to key would jump over its picture and come back.
    pub(super) fn read_in_order(&self, position: u64) -> Result<()> {
        const STEP: usize = 1 << 20;
        const MOST: u64 = 32 << 20;
        let (Wrapped::Frames(_), Some(index)) = (&self.wrapped, &self.index) else { return Ok(()) };
        let offsets = index.offset(position)?.zip(index.offset(position.saturating_add(1))?);
        let Some((start, end)) = offsets else { return Ok(()) };
        let Some(place) = self.spans.locate(start)? else { return Ok(()) };
        let mut window = self.spans.file.window().with_reads(0, 0);
        for distance in (0..end.saturating_sub(start).min(MOST)).step_by(STEP) {
            window.get(place.offset + distance, 1)?;
        }
        Ok(())
    }

    /// The delta entries say which elements are reordered. Where they say nothing, pictures are.
    fn find_reordered(&mut self, sample: &Sample) -> Result<()> {
        let Some(index) = self.index.as_ref().filter(|index| index.unit_size().is_none()) else {
            return Ok(());
        };
        let elements: Vec<_> = sample.members.iter().map(|(_, element)| element.clone()).collect();
        let marked = index
            .segment_at(0)?
            .map(|segment| indexed_elements(&segment, &elements))
            .unwrap_or_default();
        let marked = marked.into_iter().filter(|(_, delta)| delta.position_index < 0);
        let numbers: Vec<_> =
            marked.filter_map(|(element, _)| elements[element].track_number).collect();
        for track in &mut self.tracks {
            track.is_reordered = if numbers.is_empty() {
                track.kind == TrackKind::Picture
            } else {
                numbers.contains(&track.number)
            };
        }
        Ok(())
    }

    pub(super) fn warning(&self) -> Option<Warning> {
        let is_unused = self.index.is_some()
            && matches!(&self.wrapped, Wrapped::Frames(frames) if frames.trust == Trust::None && frames.lead.is_some());
        let message = || {
            format!(
                "the index of BodySID {} does not fit its essence, so edit units are found by scanning",
                self.body_sid
            )
        };
        is_unused.then(|| Warning::new(None, message()))
    }

    /// Its BodySID.
    pub fn body_sid(&self) -> u32 {
        self.body_sid
    }

    /// The tracks that the header gives it, and one for any other element of its first edit unit.
    pub fn tracks(&self) -> &[Track] {
        &self.tracks
    }

    /// How it is wrapped in fact, whatever its label says.
    pub fn wrapping(&self) -> Wrapping {
        match self.wrapped {
            Wrapped::Frames(_) => Wrapping::Frame,
            Wrapped::Clips(_) => Wrapping::Clip,
        }
    }

    /// The rate of its edit units: that of its tracks, or else of its index.
    pub fn edit_rate(&self) -> Option<Rational> {
        self.tracks
            .iter()
            .find_map(|track| track.edit_rate)
            .or_else(|| self.index.as_ref()?.edit_rate())
    }

    /// Of a clip: the size that all its edit units share, if they do. The last may differ.
    pub fn clip_unit_size(&self) -> Option<u64> {
        match &self.wrapped {
            Wrapped::Clips(Clips { clips, .. }) if clips.len() == 1 => clips[0].unit_size(),
            _ => None,
        }
    }

    /// Whether it is a clip of which nothing says how many edit units it holds.
    pub(crate) fn is_uncounted(&self) -> bool {
        matches!(&self.wrapped, Wrapped::Clips(all) if all.clips.iter().any(|clip| !clip.is_counted))
    }

    /// Whether each edit unit has two elements of one key: two eyes, or two fields.
    pub fn is_paired(&self) -> bool {
        matches!(&self.wrapped, Wrapped::Frames(frames) if frames.is_paired)
    }

    /// Whether its index lacks edit units that the header gives it.
    pub(super) fn lacks_entries(&self) -> bool {
        let duration = self.tracks.iter().filter_map(|track| track.duration).min().unwrap_or(0);
        self.index.as_ref().is_none_or(|index| !index.covers(duration))
    }

    /// Whether a pack that the map lacks lies after its last indexed edit unit, or has moved that.
    pub(super) fn hides_partition(&self) -> Result<bool> {
        self.unit_count()?;
        Ok(self.spans.has_met_pack())
    }

    /// The BodyOffset that its first partition should have.
    pub(crate) fn start_offset(&self) -> u64 {
        self.spans.start_offset()
    }

    /// The partitions that hold it, by their offsets.
    pub(crate) fn partition_offsets(&self) -> impl Iterator<Item = u64> {
        self.spans.partition_offsets()
    }

    /// Its index, if it has one. Position 0 is the first edit unit in the file.
    pub fn index(&self) -> Option<&Table<'a>> {
        self.index.as_ref()
    }

    /// The bytes that its partitions take, which is a little more than its essence does.
    pub fn size(&self) -> u64 {
        self.spans.size()
    }

    /// How many edit units it has. What the index does not cover is scanned. A clip that cannot be
    /// divided and has no duration counts as one.
    pub fn unit_count(&self) -> Result<u64> {
        let last_indexed = match (&self.wrapped, &self.index, self.spans.last_offset()?) {
            (Wrapped::Clips(clips), ..) => {
                let held = |clip: &Clip| match clip.is_cut_short() {
                    true => clip
                        .last_start(clip.held, self.index.as_ref())
                        .map(|start| start.min(clip.count - 1)),
                    false => Ok(clip.count),
                };
                return clips.clips.iter().try_fold(0, |most, clip| Ok(held(clip)?.max(most)));
            }
            (Wrapped::Frames(frames), Some(index), Some(offset)) if frames.trust != Trust::None => {
                index.position_of(offset)?
            }
            _ => None,
        };
        for start in [last_indexed.unwrap_or(0).saturating_sub(1), 0] {
            if let Some(last) = self.units(start..)?.last().transpose()? {
                return Ok(last.position.saturating_add(last.count));
            }
        }
        Ok(0)
    }

    /// The edit units at these positions, in stored order: `units(..)` gives every triplet.
    ///
    /// The clips of several tracks in one container come one after the other.
    pub fn units(&self, positions: impl RangeBounds<u64>) -> Result<Units<'_>> {
        self.units_of(None, to_range(positions))
    }

    /// The edit units that may hold the track with this number.
    pub(super) fn units_of(&self, number: Option<u32>, range: Range<u64>) -> Result<Units<'_>> {
        let file = self.spans.file;
        let index = self.index.as_ref();
        let source = match &self.wrapped {
            Wrapped::Frames(frames) => {
                let units = frames.units(&self.spans, index, range);
                UnitSource::Frames(Box::new(units.map_err(|error| file.named(error))?))
            }
            Wrapped::Clips(clips) => UnitSource::Clips(clips.units(number, index, range)),
        };
        Ok(Units::new(file, source))
    }
}

pub(super) fn to_range(positions: impl RangeBounds<u64>) -> Range<u64> {
    let start = match positions.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    match positions.end_bound() {
        Bound::Included(&end) => start..end.saturating_add(1),
        Bound::Excluded(&end) => start..end,
        Bound::Unbounded => start..u64::MAX,
    }
}

/// The elements of an edit unit that a delta entry points at (ST 377-1 11.1.4), by their place.
/// `segment` has that unit's entry alone.
pub(super) fn indexed_elements(segment: &Segment, elements: &[Element]) -> Vec<(usize, Delta)> {
    let start = elements.first().map_or(0, |first| first.triplet.offset);
    let deltas = segment
        .deltas
        .iter()
        .rev()
        .filter_map(|&delta| Some((segment.element_offset(0, delta)?, delta)));
    let deltas: HashMap<_, _> = deltas.collect();
    let elements = elements.iter().enumerate();
    elements
        .filter_map(|(place, element)| {
            Some((place, *deltas.get(&(element.triplet.offset - start))?))
        })
        .collect()
}
