//! The index that a container should have, shaped like the one that it had.

use std::ops::Range;

use mxf_model::Rational;

use super::placement::Style;
use super::{Stream, entries};
use crate::essence::Element;
use crate::essence::index::{Delta, Entry, Flags, Segment};
use crate::essence::pictures::Picture;
use crate::write::Report;
use crate::write::rewrap::draft::Place;
use crate::{Error, ErrorKind, Result, TrackKind};

/// One slice for each is the most that an entry can hold.
const MAX_MEMBERS: usize = 256;

/// An edit unit of the copy.
pub(super) struct Kept {
    pub(super) old_position: u64,
    /// Its offset in the container and its size, in the input.
    pub(super) old_offset: u64,
    pub(super) old_size: u64,
    /// What was dropped between the last one and this.
    pub(super) lost_bytes: u64,
    pub(super) offset: u64,
    pub(super) size: u64,
    pub(super) picture: Option<Picture>,
    /// The draft that holds it.
    pub(super) place: Place,
}

/// An element that an index can point at, as the first edit unit has it.
struct Member {
    /// The system item has none.
    track_number: Option<u32>,
    /// Where it was, from the first member.
    old_start: u64,
    has_position: bool,
}

#[derive(Default)]
pub(super) struct KeptUnits {
    pub(super) kept: Vec<Kept>,
    /// Whether it is of a kind whose pictures may be reordered.
    pub(super) has_pictures: bool,
    members: Vec<Member>,
    /// How many of those every edit unit starts with.
    shared: usize,
    /// For each edit unit, where each member starts, and its position offset if any has one.
    starts: Vec<u32>,
    positions: Vec<Rational>,
}

impl KeptUnits {
    /// Notes the members of the next edit unit, each with its start in the copy.
    pub(super) fn push_members(&mut self, members: &[(&Element, u64)], size: u64) -> Result<()> {
        let (first, lead) = members[0];
        if self.kept.is_empty() {
            let member = |(element, _): &(&Element, u64)| Member {
                track_number: element.track_number,
                old_start: element.triplet.offset - first.triplet.offset,
                has_position: element.position_offset.is_some(),
            };
            self.members = members.iter().take(MAX_MEMBERS).map(member).collect();
            self.shared = self.members.len();
        }
        let pairs = self.members.iter().zip(members);
        let alike =
            pairs.take_while(|(usual, (own, _))| usual.track_number == own.track_number).count();
        self.shared = self.shared.min(alike.max(1));
        for (number, usual) in self.members.iter().enumerate() {
            let start = members.get(number).map_or(size, |member| member.1) - lead;
            let too_large = "an index cannot point more than 4 GiB into an edit unit";
            self.starts
                .push(start.try_into().map_err(|_| Error::new(ErrorKind::Unsupported, too_large))?);
            if usual.has_position {
                let position = members.get(number).and_then(|member| member.0.position_offset);
                self.positions.push(position.unwrap_or(Rational::new(0, 1)));
            }
        }
        Ok(())
    }

    /// Whether two members are as far apart in every edit unit.
    fn is_fixed(&self, one: usize, other: usize) -> bool {
        let mut distances = self.starts.chunks(self.members.len()).map(|it| it[other] - it[one]);
        let first = distances.next();
        distances.all(|distance| Some(distance) == first)
    }

    /// The size that all edit units share, if they follow on and are laid out alike.
    fn constant_size(&self) -> Option<u32> {
        let size = self.kept.first()?.size;
        let follows_on = self
            .kept
            .iter()
            .zip(0..)
            .all(|(unit, at)| unit.size == size && unit.offset == at * size);
        let is_alike =
            self.shared == self.members.len() && (1..self.shared).all(|it| self.is_fixed(0, it));
        size.try_into().ok().filter(|_| follows_on && is_alike && self.positions.is_empty())
    }
}

/// An index that can be cut into segments anywhere. The default is none at all.
#[derive(Default)]
pub(super) struct NewIndex {
    /// A segment with no entries. If it has a size for every edit unit, it is the whole index.
    pub(super) model: Option<Segment>,
    pub(super) units: KeptUnits,
    pub(super) entries: Vec<Entry>,
    /// The members that start a slice.
    pub(super) slices: Vec<usize>,
    /// How the old index stood among the partitions, if those are new.
    pub(super) new_partitions: Option<Style>,
}

fn model(stream: &Stream) -> Segment {
    Segment::new(stream.link.index_sid, stream.link.body_sid, stream.link.edit_rate, 0)
}

fn old_segment(stream: &Stream, position: u64) -> Result<Option<Segment>> {
    Ok(stream.source.index().map(|index| index.segment_at(position)).transpose()?.flatten())
}

impl NewIndex {
    /// That of a clip whose edit units have one size.
    pub(super) fn constant(stream: &Stream, size: u32) -> Result<Self> {
        let mut model = model(stream);
        model.unit_size = size;
        model.duration = stream.count as i64;
        model.deltas = old_segment(stream, 0)?.map(|old| old.deltas).unwrap_or_default();
        Ok(Self { model: Some(model), ..Self::default() })
    }

    pub(super) fn of(
        stream: &Stream,
        units: KeptUnits,
        has_wrong_order: bool,
        report: &mut Report,
    ) -> Result<Self> {
        let entries = entries::of(stream, &units, has_wrong_order, report)?;
        let old = old_segment(stream, units.kept[0].old_position)?;
        let stands_alone = |entry: &Entry| {
            entry.flags.contains(Flags::RANDOM_ACCESS)
                && entry.temporal_offset == 0
                && entry.key_frame_offset == 0
        };
        // One picture does not show that the others would have stood alone.
        let is_intra =
            entries.iter().all(stands_alone) && (entries.len() > 1 || !units.has_pictures);
        let had_entries = stream.source.index().is_some_and(|index| index.unit_size().is_none());
        let unit_size = units.constant_size().filter(|_| is_intra && !had_entries);

        let mut model = model(stream);
        if let Some(size) = unit_size {
            model.unit_size = size;
            model.duration = entries.len() as i64;
        }
        let mut index = Self { units, entries, ..Self::default() };
        model.deltas = match &old {
            // A clip has no members.
            Some(old) if index.units.members.is_empty() => old.deltas.clone(),
            _ => index.deltas(index.columns(old.as_ref(), stream), unit_size.is_some()),
        };
        if has_wrong_order || old.is_none() && !is_intra {
            index.mark_reordered(&mut model.deltas, stream);
        }
        Ok(Self { model: Some(model), ..index })
    }

    /// The members to point at, each with the delta entry that the old index had for it.
    fn columns(&self, old: Option<&Segment>, stream: &Stream) -> Vec<(usize, Delta)> {
        let members = &self.units.members[..self.units.shared];
        let matched = |old: &Segment| {
            let member_of = |&delta: &Delta| {
                let start = old.element_offset(0, delta)?;
                Some((members.iter().position(|member| member.old_start == start)?, delta))
            };
            let mut columns: Vec<_> = old.deltas.iter().filter_map(member_of).collect();
            columns.sort_by_key(|column| column.0);
            columns.dedup_by_key(|column| column.0);
            (old.deltas.is_empty() || !columns.is_empty()).then_some(columns)
        };
        let count = if stream.source.is_paired() { members.len().min(1) } else { members.len() };
        old.and_then(matched)
            .unwrap_or_else(|| (0..count).map(|it| (it, Delta::default())).collect())
    }

    /// A member starts a slice where it did, and where its distance from the one before varies.
    fn deltas(&mut self, columns: Vec<(usize, Delta)>, is_constant: bool) -> Vec<Delta> {
        let mut deltas = Vec::new();
        let mut before = (0, 0);
        for (member, old) in columns {
            let is_moving = !self.units.is_fixed(before.0, member);
            if member > 0 && !is_constant && (old.slice != before.1 || is_moving) {
                self.slices.push(member);
            }
            let slice_start = self.slices.last().map_or(0, |&first| self.units.starts[first]);
            let tables = self.units.members[..=member].iter().filter(|it| it.has_position).count();
            let position_index = match self.units.members[member].has_position {
                true => tables.try_into().unwrap_or(0),
                false => old.position_index.min(0),
            };
            let element_delta = self.units.starts[member] - slice_start;
            deltas.push(Delta { position_index, slice: self.slices.len() as u8, element_delta });
            before = (member, old.slice);
        }
        deltas
    }

    fn mark_reordered(&self, deltas: &mut [Delta], stream: &Stream) {
        let is_picture = |member: &Member| {
            let track =
                stream.source.tracks().iter().find(|it| Some(it.number) == member.track_number);
            track.is_some_and(|track| track.kind == TrackKind::Picture)
        };
        let picture = self.units.members.iter().position(is_picture);
        let start_of = |delta: &Delta| {
            let slice = usize::from(delta.slice).checked_sub(1).and_then(|it| self.slices.get(it));
            slice.map_or(0, |&member| self.units.starts[member]) + delta.element_delta
        };
        let start = picture.map_or(0, |picture| self.units.starts[picture]);
        if let Some(delta) = deltas.iter_mut().find(|delta| start_of(delta) == start) {
            delta.position_index = -1;
        }
    }

    /// The size of every edit unit, if it lists none.
    pub(super) fn is_constant(&self) -> bool {
        self.model.as_ref().is_some_and(|model| model.unit_size != 0)
    }

    /// The segments that index these edit units, or the one that indexes all.
    pub(super) fn segments(&self, positions: Range<usize>) -> Result<Vec<Segment>> {
        let Some(model) = &self.model else { return Ok(Vec::new()) };
        if self.is_constant() {
            return Ok(vec![model.clone()]);
        }
        let units = &self.units;
        let tables = units.members.iter().filter(|member| member.has_position).count();
        let mut segments: Vec<Segment> = Vec::new();
        for position in positions {
            if segments.last().is_none_or(|last| last.entry_count() >= last.capacity()) {
                let mut next =
                    Segment::new(model.index_sid, model.body_sid, model.edit_rate, position as i64);
                next.deltas.clone_from(&model.deltas);
                segments.push(next);
            }
            let start = |&member: &usize| units.starts[position * units.members.len() + member];
            let slices: Vec<_> = self.slices.iter().map(start).collect();
            if let Some(segment) = segments.last_mut() {
                segment.push(
                    self.entries[position],
                    &slices,
                    &units.positions[position * tables..][..tables],
                )?;
            }
        }
        Ok(segments)
    }
}
