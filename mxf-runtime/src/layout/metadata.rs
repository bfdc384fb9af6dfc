//! Finds where a copy of the header metadata ends, and the damage in it. HeaderByteCount is a
//! witness, and is not relied on.

use std::ops::Range;

use mxf_model::Auid;

use super::{Partition, Walk};
use crate::wire::{KeyKind, LABEL_PREFIX, Triplet, USUAL_HEAD_SIZE, Window, fill, is_in_step};
use crate::{Error, Limits, Result};

/// The most that is read at once, or searched after damage, on the word of HeaderByteCount.
pub(crate) const MAX_FIRST_READ: u64 = 32 << 20;
/// Enough for the usual fill that a pack leaves out of its count, and the next key.
const READ_PAST: usize = 1 << 10;
/// Byte 6 of the key of a set whose properties have 2-byte tags and lengths.
const TWO_BYTE_LENGTHS: u8 = 0x53;
/// How much of a set is searched for the triplets that a wrong length has swallowed.
const SEARCHED_SET: u64 = 1 << 20;

/// How a copy of the header metadata lies in the file.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct MetadataExtent {
    /// From the primer to the end of its last whole triplet.
    pub(crate) range: Range<u64>,
    /// Where the first triplet after the primer and its fill is.
    pub(crate) first_set: Option<u64>,
    /// Where the last triplet that is not fill ends.
    pub(crate) used_end: u64,
    /// The same as `range.end`, or past fill that the pack leaves out or the file ends in.
    pub(crate) room_end: u64,
    pub(crate) fill_key: Option<Auid>,
    /// Damage between its sets.
    pub(crate) gaps: Vec<Range<u64>>,
    /// The sets whose length runs over others, each with its true length.
    pub(crate) corrected: Vec<Triplet>,
    pub(crate) ending: Ending,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Whole,
    /// The file ends inside the last fill, and no metadata is lost.
    InFill,
    /// The file ends before the last set does.
    Cut,
    Damaged,
}

impl MetadataExtent {
    /// The extent of the copy in a partition, if it has one.
    pub(crate) fn measure(
        walk: &mut Walk,
        partition: &Partition,
        limits: &Limits,
    ) -> Result<Option<Self>> {
        let declared = partition.metadata_range();
        match walk.window().triplet(declared.start)?.map(|first| first.kind()) {
            Some(KeyKind::Primer) => {}
            Some(KeyKind::Set | KeyKind::Other) if !declared.is_empty() => {}
            _ => return Ok(None),
        }
        let first_read =
            (declared.end - declared.start).min(MAX_FIRST_READ).min(limits.header_bytes);
        walk.window().hold(declared.start, first_read as usize + READ_PAST)?;
        let size = walk.window().size();
        walk.restart(declared.start..size);
        let extent = Self {
            range: declared.start..declared.start,
            first_set: None,
            used_end: declared.start,
            room_end: declared.start,
            fill_key: None,
            gaps: Vec::new(),
            corrected: Vec::new(),
            ending: Ending::Whole,
        };
        let search_end = declared.end.min(declared.start + MAX_FIRST_READ).min(size);
        Measure { walk, partition, limits, extent, search_end, searched: 0 }.run().map(Some)
    }

    /// Whether every set is there. The length of one may have been corrected.
    pub(crate) fn has_all_sets(&self) -> bool {
        self.gaps.is_empty() && matches!(self.ending, Ending::Whole | Ending::InFill)
    }

    /// The offset of the first thing in it that is not as it should be.
    pub(crate) fn first_damage(&self) -> Option<u64> {
        let gap = self.gaps.first().map(|gap| gap.start);
        let set = self.corrected.first().map(|set| set.offset);
        let end = (self.ending == Ending::Damaged).then_some(self.range.end);
        [gap, set, end].into_iter().flatten().min()
    }

    /// Its bytes, with true lengths, and with fill in the gaps so that later sets keep their offsets.
    pub(crate) fn read(&self, window: &Window) -> Result<Vec<u8>> {
        let start = self.range.start;
        let mut bytes = Vec::new();
        window.append(start, (self.range.end - start) as usize, &mut bytes)?;
        let mut put = |offset: u64, new: &[u8]| {
            bytes[(offset - start) as usize..][..new.len()].copy_from_slice(new);
        };
        for set in &self.corrected {
            put(set.offset, &set.head());
        }
        for gap in &self.gaps {
            let mut blank = Vec::new();
            fill::pad(&mut blank, fill::KEY, gap.end - gap.start);
            put(gap.start, &blank);
        }
        Ok(bytes)
    }
}

/// Whether a triplet that follows header metadata in its partition may be more of it.
pub(crate) fn continues_metadata(partition: &Partition, triplet: &Triplet) -> bool {
    let declared = partition.metadata_range();
    // Past a count that held so far, fill and dark data are the start of the essence.
    let is_at_count = triplet.offset == declared.end && !declared.is_empty();
    match triplet.kind() {
        KeyKind::Set => true,
        KeyKind::Primer => triplet.offset == declared.start,
        KeyKind::Fill => !is_at_count,
        KeyKind::Other if triplet.offset < declared.end => true,
        KeyKind::Other => {
            !is_at_count && triplet.key.is_label() && triplet.length <= u64::from(u16::MAX)
        }
        _ => false,
    }
}

struct Measure<'a, 'w> {
    walk: &'a mut Walk<'w>,
    partition: &'a Partition,
    limits: &'a Limits,
    extent: MetadataExtent,
    /// How far sets are looked for after damage.
    search_end: u64,
    /// How far sets have been searched for triplets that they swallow.
    searched: u64,
}

impl Measure<'_, '_> {
    fn run(mut self) -> Result<MetadataExtent> {
        let declared_end = self.partition.metadata_range().end;
        let mut position = self.extent.range.start;
        let mut has_primer = false;
        self.extent.ending = loop {
            let is_declared = position < declared_end;
            let next = self.walk.window().triplet(position)?;
            let kind = next.map(|next| next.kind());
            // Some writers put dark data before the primer.
            let is_primer =
                kind == Some(KeyKind::Primer) && !std::mem::replace(&mut has_primer, true);
            match next {
                Some(next) if is_primer || continues_metadata(self.partition, &next) => {}
                None if is_declared => {}
                _ => break Ending::Whole,
            }
            if let Some(triplet) = self.whole(next)? {
                self.add(triplet, is_declared)?;
                position = triplet.end();
            } else if let Some(resumed) = self.next_set(position)? {
                self.extent.gaps.push(position..resumed);
                self.extent.range.end = resumed;
                position = resumed;
            } else if !is_declared && kind == Some(KeyKind::Other) {
                break Ending::Whole;
            } else {
                break self.broken_ending(position)?;
            }
        };
        self.extent.room_end = match self.extent.ending {
            Ending::Whole => self.end_of_uncounted_fill()?,
            Ending::InFill | Ending::Cut => self.walk.window().size(),
            Ending::Damaged => self.extent.range.end,
        };
        Ok(self.extent)
    }

    fn add(&mut self, triplet: Triplet, is_declared: bool) -> Result<()> {
        let extent = &mut self.extent;
        let limit = self.limits.header_bytes;
        if triplet.end() - extent.range.start > limit {
            let error = Error::limit("the size of the header metadata", "header_bytes", limit);
            return Err(error.at(extent.range.start));
        }
        match triplet.kind() {
            // It is the header's only if more of the header follows.
            KeyKind::Other if !is_declared => return Ok(()),
            KeyKind::Fill => {
                extent.fill_key = Some(triplet.key);
                if extent.range.end < triplet.offset {
                    extent.used_end = triplet.offset;
                }
            }
            KeyKind::Primer => extent.used_end = triplet.end(),
            _ => {
                extent.first_set.get_or_insert(triplet.offset);
                extent.used_end = triplet.end();
            }
        }
        extent.range.end = triplet.end();
        Ok(())
    }

    /// The triplet with its true length, unless it is damaged or cut short.
    fn whole(&mut self, stated: Option<Triplet>) -> Result<Option<Triplet>> {
        let Some(stated) = stated else { return Ok(None) };
        if let Some(set) = self.corrected(stated)? {
            self.extent.corrected.push(set);
            return Ok(Some(set));
        }
        let is_whole = self.walk.is_whole_triplet(&stated)?;
        Ok((is_whole && !self.runs_over_count(&stated)?).then_some(stated))
    }

    /// Ends a set where a key stands in place of a property, since its length must be wrong.
    fn corrected(&mut self, set: Triplet) -> Result<Option<Triplet>> {
        let has_short_items =
            set.kind() == KeyKind::Set && set.key.as_bytes()[5] == TWO_BYTE_LENGTHS;
        if !has_short_items || set.offset < self.searched {
            return Ok(None);
        }
        let mut position = set.value().start;
        self.searched = set.end().min(position + SEARCHED_SET);
        while position < self.searched
            && let Some(&item) = self.walk.window().get(position, 4)?.first_chunk::<4>()
        {
            if item == LABEL_PREFIX && self.walk.is_known_triplet_at(position)? {
                self.searched = position;
                return Ok(Some(Triplet { length: position - set.value().start, ..set }));
            }
            position += 4 + u64::from(u16::from_be_bytes([item[2], item[3]]));
        }
        Ok(None)
    }

    /// Where the pack says that it ends. Some writers count the fill before the primer too.
    fn declared_ends(&self) -> [u64; 2] {
        let end = self.partition.metadata_range().end;
        [end, end.saturating_sub(self.partition.content_start - self.partition.pack_end)]
    }

    /// Whether it runs past a HeaderByteCount that the key there bears out.
    fn runs_over_count(&mut self, triplet: &Triplet) -> Result<bool> {
        for end in self.declared_ends().into_iter().filter(|end| triplet.value().contains(end)) {
            if self.walk.window().triplet(end)?.is_some_and(|next| !next.kind().can_be_metadata()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The first whole set after damage, before anything that shows HeaderByteCount to be too large.
    fn next_set(&mut self, damage: u64) -> Result<Option<u64>> {
        let mut from = damage + fill::SHORTEST;
        while let Some(next) = self.walk.find_triplet(from..self.search_end)? {
            match next.kind() {
                KeyKind::Set => return Ok(Some(next.offset)),
                KeyKind::Fill => from = next.value().start,
                _ => break,
            }
        }
        Ok(None)
    }

    /// Tells a file that ends here from damage. If bytes have been lost from the middle of a file,
    /// a length runs past the end too, but over essence.
    fn broken_ending(&mut self, position: u64) -> Result<Ending> {
        let size = self.walk.window().size();
        let Some(cut) = self.walk.window().triplet(position)? else {
            return Ok(if size - position < USUAL_HEAD_SIZE {
                Ending::Cut
            } else {
                Ending::Damaged
            });
        };
        let runs_past_end = cut.end().min(self.partition.metadata_range().end) > size;
        if !runs_past_end || !is_in_step(cut.key) || self.walk.hides_triplets(&cut)? {
            return Ok(Ending::Damaged);
        }
        let is_last = self.declared_ends().contains(&cut.end());
        Ok(if cut.kind() == KeyKind::Fill && is_last { Ending::InFill } else { Ending::Cut })
    }

    /// Some writers leave the last fill out of HeaderByteCount. It is room all the same, unless it
    /// may be the start of the essence, from which index tables count.
    fn end_of_uncounted_fill(&mut self) -> Result<u64> {
        let window = self.walk.window();
        let has_body = self.partition.pack.essence_stream_id != 0;
        let mut end = self.extent.range.end;
        loop {
            let next = window.triplet(end)?;
            match next.map(|next| next.kind()) {
                Some(KeyKind::Fill) => match next.map(|fill| fill.end()) {
                    Some(fill_end) if fill_end <= window.size() => end = fill_end,
                    _ => break,
                },
                Some(KeyKind::IndexSegment) => return Ok(end),
                Some(KeyKind::Partition | KeyKind::RandomIndex) | None if !has_body => {
                    return Ok(end);
                }
                _ => break,
            }
        }
        Ok(self.extent.range.end)
    }
}
