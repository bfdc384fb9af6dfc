use mxf_model::codec::Codec;
use mxf_model::{Rational, Uuid};

use super::{Delta, Entry};
use crate::{Error, ErrorKind, Result};

/// An index table segment (ST 377-1 11.2.3), as it is written. It may be wrong.
///
/// Its entries stay in their wire form, and are decoded one at a time.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Segment {
    /// Its InstanceID, which repeated and even different segments may share.
    pub instance_id: Uuid,
    /// The rate of the edit units that it counts. Some files have zero.
    pub edit_rate: Rational,
    /// Its first edit unit, counted from the start of the essence container.
    pub start: i64,
    /// The edit units that it says it covers. With a constant size, zero means all that follow.
    pub duration: i64,
    /// The size of every edit unit (EditUnitByteCount), or zero if the entries give it.
    pub unit_size: u32,
    /// The index table that it is part of.
    pub index_sid: u32,
    /// The essence container that it indexes, or zero for external essence.
    pub body_sid: u32,
    /// Where each indexed element lies within an edit unit.
    pub deltas: Vec<Delta>,
    /// Where the essence starts in an external file.
    pub ext_start_offset: Option<u64>,
    /// The size of the last element of the last edit unit, where sizes vary.
    pub vbe_byte_count: Option<u64>,
    /// Whether the whole table is in one partition.
    pub single_index_location: Option<bool>,
    /// Whether the whole container is in one partition.
    pub single_essence_location: Option<bool>,
    /// Whether segments come before the essence that they index.
    pub forward_index_direction: Option<bool>,
    pub(super) slice_count: u8,
    pub(super) position_count: u8,
    pub(super) entry_size: usize,
    pub(super) entries: Vec<u8>,
    pub(super) faults: Vec<String>,
}

impl Segment {
    /// A segment that starts at edit unit `start`, with a new InstanceID and no entries.
    pub fn new(index_sid: u32, body_sid: u32, edit_rate: Rational, start: i64) -> Self {
        Self { instance_id: Uuid::new_v4(), index_sid, body_sid, edit_rate, start, ..Self::blank() }
    }

    pub(super) fn blank() -> Self {
        Self {
            instance_id: Uuid::nil(),
            edit_rate: Rational::default(),
            start: 0,
            duration: 0,
            unit_size: 0,
            index_sid: 0,
            body_sid: 0,
            slice_count: 0,
            position_count: 0,
            deltas: Vec::new(),
            ext_start_offset: None,
            vbe_byte_count: None,
            single_index_location: None,
            single_essence_location: None,
            forward_index_direction: None,
            entry_size: Entry::SIZE,
            entries: Vec::new(),
            faults: Vec::new(),
        }
    }

    /// How many slice offsets each entry has.
    pub fn slice_count(&self) -> u8 {
        self.slice_count
    }

    /// How many position offsets each entry has.
    pub fn position_count(&self) -> u8 {
        self.position_count
    }

    /// The bytes that an entry takes with this many slice and position offsets.
    pub(super) fn counted_entry_size(&self) -> usize {
        Entry::SIZE + 4 * usize::from(self.slice_count) + 8 * usize::from(self.position_count)
    }

    /// Appends the entry of the next edit unit, and counts it in the duration. The first entry sets
    /// the numbers of slice and position offsets, and later ones must have the same.
    pub fn push(
        &mut self,
        entry: Entry,
        slice_offsets: &[u32],
        positions: &[Rational],
    ) -> Result<()> {
        let refuse = |reason: &str| Err(Error::new(ErrorKind::Usage, reason));
        let (Ok(slices), Ok(count)) = (slice_offsets.len().try_into(), positions.len().try_into())
        else {
            return refuse("an index entry holds at most 255 slice offsets and 255 positions");
        };
        if self.entries.is_empty() {
            (self.slice_count, self.position_count) = (slices, count);
            self.entry_size = self.counted_entry_size();
        }
        if (self.slice_count, self.position_count) != (slices, count)
            || self.entry_size != self.counted_entry_size()
        {
            return refuse("the entries of an index segment differ in their slices or positions");
        }
        entry.write(&mut self.entries);
        self.entries.extend(slice_offsets.iter().flat_map(|offset| offset.to_be_bytes()));
        let terms =
            positions.iter().flat_map(|position| [position.numerator, position.denominator]);
        self.entries.extend(terms.flat_map(i32::to_be_bytes));
        self.duration = self.duration.saturating_add(1);
        Ok(())
    }

    /// The most entries of its present size that fit a 2-byte length, which old readers need.
    pub fn capacity(&self) -> usize {
        (usize::from(u16::MAX) - super::decode::ARRAY_HEAD) / self.counted_entry_size()
    }

    /// How many entries it has. Avid writes more than the duration.
    pub fn entry_count(&self) -> usize {
        self.entries.len() / self.entry_size
    }

    fn entry_bytes(&self, index: usize) -> Option<&[u8]> {
        self.entries.chunks_exact(self.entry_size).nth(index)
    }

    /// An entry, counted from the first of this segment.
    pub fn entry(&self, index: usize) -> Option<Entry> {
        self.entry_bytes(index)?.first_chunk().map(Entry::from_bytes)
    }

    /// All its entries.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        (0..self.entry_count()).filter_map(|index| self.entry(index))
    }

    /// Where each slice after the first starts, counted from the stream offset of an entry.
    pub fn slice_offsets(&self, index: usize) -> impl Iterator<Item = u32> {
        let bytes = self.entry_bytes(index).map_or(&[][..], |bytes| &bytes[Entry::SIZE..]);
        bytes.as_chunks().0.iter().take(self.slice_count.into()).copied().map(u32::from_be_bytes)
    }

    /// The position table of an entry: by what fraction of an edit unit elements start late.
    pub fn positions(&self, index: usize) -> impl Iterator<Item = Rational> {
        let before = Entry::SIZE + 4 * usize::from(self.slice_count);
        let bytes = self.entry_bytes(index).and_then(|bytes| bytes.get(before..));
        let positions = bytes.unwrap_or_default().chunks_exact(8).take(self.position_count.into());
        positions.filter_map(|bytes| Rational::decode(bytes).ok())
    }

    /// From the start of the edit unit of entry `index` to the element that `delta` describes
    /// (ST 377-1 11.4). `None` if the entry lacks its slice.
    pub fn element_offset(&self, index: usize, delta: Delta) -> Option<u64> {
        let slice_start = match delta.slice.checked_sub(1) {
            Some(slice) => self.slice_offsets(index).nth(slice.into())?,
            None => 0,
        };
        Some(u64::from(slice_start) + u64::from(delta.element_delta))
    }

    /// Whether it leads to the same edit units as `old`, which may give zero for "all of them".
    pub(crate) fn says_same_as(&self, old: &Self) -> bool {
        let is_open_ended = old.unit_size != 0 && old.duration == 0;
        (self.duration == old.duration || is_open_ended)
            && (self.start, self.unit_size) == (old.start, old.unit_size)
            && (self.index_sid, self.body_sid) == (old.index_sid, old.body_sid)
            && self.deltas == old.deltas
            && self.entries == old.entries
    }

    /// What was wrong with its coding, and was read all the same.
    pub fn faults(&self) -> impl Iterator<Item = &str> {
        self.faults.iter().map(String::as_str)
    }
}
