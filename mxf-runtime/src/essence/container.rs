use std::ops::{Bound, Range, RangeBounds};
use std::sync::Mutex;

use foldhash::HashMap;
use mxf_model::Rational;

use super::clip::Clip;
use super::clip_units::Clips;
use super::frame_units::{Frames, Trust};
use super::grouping::{Grouping, Member};
use super::spans::{Found, Place, Span, Spans};
use super::units::UnitSource;
use super::wrapping::{Evidence, Sequel};
use super::{Element, Track, Units, Wrapping, track};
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
    layout: Layout,
}

#[derive(Debug)]
enum Layout {
    Frames(Frames),
    Clips(Clips),
}

/// The start of a container, up to where a key comes again.
struct Sample {
    members: Vec<(Member, Element)>,
    sequel: Sequel,
    follows_damage: bool,
}

impl Sample {
    fn take(spans: &Spans) -> Result<Self> {
        let sequel = if spans.is_open_ended() { Sequel::Cut } else { Sequel::End };
        let mut sample = Self { members: Vec::new(), sequel, follows_damage: false };
        let (mut steps, mut grouping, mut last_span) =
            (spans.walk(Place::default()), Grouping::default(), 0);
        while sample.members.len() < SAMPLE_TRIPLETS
            && let Some(step) = steps.next()?
        {
            let (Found::Whole(element) | Found::Cut(element)) = step.found else {
                sample.follows_damage |= sample.members.is_empty();
                continue;
            };
            match Member::of(&element) {
                Some(member @ Member::Track(_)) if grouping.has(member) => {
                    sample.sequel = if step.place.span == last_span {
                        Sequel::Repeat
                    } else {
                        Sequel::LaterRepeat
                    };
                    break;
                }
                Some(member) if !grouping.has(member) => {
                    grouping.add(member);
                    sample.members.push((member, element));
                    last_span = step.place.span;
                }
                _ => {}
            }
        }
        Ok(sample)
    }

    /// If the true start is lost, the order of items tells: system, picture, sound, data (ST 379).
    fn lead(&self) -> Option<Member> {
        let mut members = self.members.iter().map(|(member, _)| *member);
        if self.follows_damage { members.min() } else { members.next() }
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
            sequel: sample.sequel,
            is_atom,
        });
        let wrapping =
            evidence.map(|evidence| evidence.wrapping(&tracks, index.as_ref())).transpose()?;
        let layout = if wrapping == Some(Wrapping::Clip) {
            Layout::Clips(Clips::find(&spans, &tracks, index.as_ref())?)
        } else {
            let mut described: Vec<_> = tracks.iter().map(|track| track.number).collect();
            described.sort_unstable();
            described.dedup();
            let mut frames = Frames {
                lead: sample.lead(),
                track_count: if sample.sequel == Sequel::Cut {
                    described.len()
                } else {
                    numbers.len()
                },
                lead_count: 1,
                trust: Trust::None,
                has_position_tables: index.as_ref().is_some_and(Table::has_position_tables),
                marks: Mutex::default(),
            };
            if let Some(index) = &index {
                let is_labelled = |track: &Track| {
                    Some(Member::Track(track.number)) == frames.lead
                        && track.coding.wrapping == Some(Wrapping::Frame)
                };
                let may_be_split = !tracks.iter().any(is_labelled)
                    && matches!(frames.lead, Some(Member::Track(_)));
                frames.try_index(&spans, index, may_be_split)?;
            }
            Layout::Frames(frames)
        };
        let mut container = Self { body_sid, tracks, spans, index, layout };
        container.find_reordered(&sample)?;
        Ok(container)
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
            && matches!(&self.layout, Layout::Frames(frames) if frames.trust == Trust::None && frames.lead.is_some());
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
        match self.layout {
            Layout::Frames(_) => Wrapping::Frame,
            Layout::Clips(_) => Wrapping::Clip,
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
        match &self.layout {
            Layout::Clips(Clips { clips, .. }) if clips.len() == 1 => clips[0].unit_size(),
            _ => None,
        }
    }

    /// Whether it is a clip of which nothing says how many edit units it holds.
    pub(crate) fn is_uncounted(&self) -> bool {
        matches!(&self.layout, Layout::Clips(all) if all.clips.iter().any(|clip| !clip.is_counted))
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
        let last_indexed = match (&self.layout, &self.index, self.spans.last_offset()?) {
            (Layout::Clips(clips), ..) => {
                let held = |clip: &Clip| match clip.is_cut_short() {
                    true => clip
                        .last_start(clip.held, self.index.as_ref())
                        .map(|start| start.min(clip.count - 1)),
                    false => Ok(clip.count),
                };
                return clips.clips.iter().try_fold(0, |most, clip| Ok(held(clip)?.max(most)));
            }
            (Layout::Frames(frames), Some(index), Some(offset)) if frames.trust != Trust::None => {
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
        let (file, index) = (self.spans.file, self.index.as_ref());
        let source = match &self.layout {
            Layout::Frames(frames) => {
                let units = frames.units(&self.spans, index, range);
                UnitSource::Frames(Box::new(units.map_err(|error| file.named(error))?))
            }
            Layout::Clips(clips) => UnitSource::Clips(clips.units(number, index, range)),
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
