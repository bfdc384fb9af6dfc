use std::ops::Range;

use crate::Result;
use crate::essence::index::{Delta, Entry, Flags, Segment};
use crate::essence::pictures::{Coding, Group, Picture};
use crate::essence::{Container, Unit, Wrapping};

/// An element that has become longer.
pub(super) struct Growth {
    /// Where it started in its edit unit.
    pub(super) at: u64,
    pub(super) by: u64,
}

/// Moves the slices and elements of an edit unit that follow those which have grown.
fn make_room(growths: &[Growth], slices: &mut [u32], deltas: &mut [Delta]) {
    let moved = |offset: u32| {
        let before = growths.iter().filter(|growth| growth.at < offset.into());
        offset.saturating_add(before.map(|growth| growth.by as u32).sum())
    };
    for delta in deltas {
        let slice = usize::from(delta.slice).checked_sub(1).and_then(|place| slices.get(place));
        let start = slice.copied().unwrap_or(0);
        delta.element_delta = moved(start.saturating_add(delta.element_delta)) - moved(start);
    }
    slices.iter_mut().for_each(|start| *start = moved(*start));
}

/// Gives the kept edit units their old index entries, at new positions and offsets.
pub(super) struct Indexer<'a> {
    container: &'a Container<'a>,
    /// The old segment of the first.
    pub(super) like: Segment,
    positions: Range<u64>,
    /// The stream offset of the next.
    offset: u64,
    /// The entries that the pictures imply, if their coding is known.
    derived: Vec<Entry>,
    /// Whether all so far have the one size that the old index gives.
    is_constant: bool,
}

impl<'a> Indexer<'a> {
    /// `None` if the container has no index.
    pub(super) fn new(
        container: &'a Container<'a>,
        positions: &Range<u64>,
        pictures: &[Picture],
    ) -> Result<Option<Self>> {
        let Some(index) = container.index() else { return Ok(None) };
        let Some(like) = index.segment_at(positions.start)?.or(index.segment_at(0)?) else {
            return Ok(None);
        };
        let count = positions.end - positions.start;
        let mut group = Group::default();
        for (position, picture) in (0..count as i64).zip(pictures) {
            group.push(position, Coding::of(picture.kind, picture.display), 0);
        }
        // The offsets into some clips count from the key.
        let is_clip = container.wrapping() == Wrapping::Clip;
        let offset = index.entry(0)?.filter(|_| is_clip).map_or(0, |entry| entry.stream_offset);
        let is_constant = like.unit_size > 0;
        Ok(Some(Self {
            container,
            like,
            positions: positions.clone(),
            offset,
            derived: group.close().collect(),
            is_constant,
        }))
    }

    fn segment(&self, start: u64) -> Segment {
        let Segment { index_sid, edit_rate, .. } = self.like;
        let edit_rate =
            Some(edit_rate).filter(|rate| rate.is_positive()).or(self.container.edit_rate());
        let mut segment = Segment::new(
            index_sid,
            self.container.body_sid(),
            edit_rate.unwrap_or_default(),
            start as i64,
        );
        segment.deltas.clone_from(&self.like.deltas);
        segment
    }

    pub(super) fn add(
        &mut self,
        unit: &Unit,
        size: u64,
        growths: &[Growth],
        segments: &mut Vec<Segment>,
    ) -> Result<()> {
        let position = unit.position - self.positions.start;
        let stream_offset = self.offset;
        self.offset += size;
        // A run of a clip has edit units of one size, apart from a last one that is short.
        if unit.count > 1 || self.container.clip_unit_size().is_some() {
            return Ok(());
        }
        self.is_constant &= size == u64::from(self.like.unit_size);

        let mut entry = Entry { stream_offset, ..self.entry(unit) };
        let old = self
            .container
            .index()
            .map(|index| index.segment_at(unit.position))
            .transpose()?
            .flatten();
        let mut slices: Vec<_> = old.iter().flat_map(|old| old.slice_offsets(0)).collect();
        let positions: Vec<_> = old.iter().flat_map(|old| old.positions(0)).collect();
        let mut deltas = old.map(|old| old.deltas).unwrap_or_default();
        if !growths.is_empty() {
            make_room(growths, &mut slices, &mut deltas);
            entry.flags = entry.flags | Flags::SEQUENCE_HEADER;
        }
        let has_room = |last: &&mut Segment| {
            last.entry_count() < last.capacity()
                && last.deltas == deltas
                && [last.slice_count(), last.position_count()].map(usize::from)
                    == [slices.len(), positions.len()]
        };
        if segments.last_mut().filter(has_room).is_none() {
            let mut segment = self.segment(position);
            segment.deltas = deltas;
            segments.push(segment);
        }
        let last = segments.len() - 1;
        segments[last].push(entry, &slices, &positions)
    }

    /// No temporal offset leads out of the excerpt, since FFmpeg takes that for an error.
    fn entry(&self, unit: &Unit) -> Entry {
        let mut old = unit.entry.unwrap_or(Entry::new(0));
        let stored = unit.position.checked_add_signed(old.temporal_offset.into());
        if !stored.is_some_and(|stored| self.positions.contains(&stored)) {
            old.temporal_offset = 0;
        }
        match self.derived.get((unit.position - self.positions.start) as usize) {
            Some(&new) if new.flags.is_predicted() == old.flags.is_predicted() => {
                Entry { flags: old.flags, ..new }
            }
            Some(&new) => new,
            None => old,
        }
    }

    /// The one segment for `count` edit units, if they are all of one size.
    pub(super) fn constant(self, count: u64) -> Option<Segment> {
        let of_frames = self.is_constant.then_some(self.like.unit_size);
        let mut segment = self.segment(0);
        segment.unit_size =
            self.container.clip_unit_size().and_then(|size| size.try_into().ok()).or(of_frames)?;
        segment.duration = count as i64;
        Some(segment)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_follows_a_longer_element_moves_in_its_slice_or_with_it() {
        let mut deltas = [(0, 0), (0, 10), (0, 50), (1, 0), (1, 5)]
            .map(|(slice, element_delta)| Delta { position_index: 0, slice, element_delta });
        let mut slices = [70];
        make_room(&[Growth { at: 10, by: 7 }], &mut slices, &mut deltas);
        assert_eq!((slices, deltas.map(|it| it.element_delta)), ([77], [0, 10, 57, 0, 5]));
    }
}
