//! Reads segments item by item, since the lengths of their arrays cannot be relied on, and so that
//! entries can be left in the file until they are needed.

use std::ops::Range;

use mxf_model::codec::Codec;
use mxf_model::{Property, ber, properties};

use super::{Delta, Entry, Segment};
use crate::wire::{KeyKind, Triplet, Window};
use crate::{Error, MxfFile, Result};

/// The count and the size that an array starts with.
pub(super) const ARRAY_HEAD: usize = 8;
/// Byte 6 of the key of a segment whose items have BER lengths.
const BER_LENGTHS: u8 = 0x13;
/// A tag, the longest length and the head of an array.
const ITEM_HEAD: usize = 2 + 9 + ARRAY_HEAD;
/// More than any value that is not an array.
const MAX_SCALAR: u64 = 32;
/// As many as a 2-byte length has room for.
const MAX_DELTAS: u64 = 10_921;
/// A segment has 16 kinds of item. One with far more is a run of zeros.
const MAX_ITEMS: usize = 256;

impl Segment {
    /// Decodes a whole triplet, key included.
    pub fn decode(triplet: &[u8]) -> Result<Self> {
        let mut window = Window::new(&triplet, triplet.len() as u64);
        let head = window.triplet(0)?.ok_or_else(|| Error::invalid("this is not a KLV triplet"))?;
        Self::read(&mut window, &head)
    }

    pub(crate) fn read(window: &mut Window, triplet: &Triplet) -> Result<Self> {
        let (mut segment, entries) = Self::read_outline(window, triplet)?;
        window.append(
            entries.start,
            (entries.end - entries.start) as usize,
            &mut segment.entries,
        )?;
        Ok(segment)
    }

    /// The segment without its entries, and where those are.
    pub(super) fn read_outline(
        window: &mut Window,
        triplet: &Triplet,
    ) -> Result<(Self, Range<u64>)> {
        let refuse = |reason: &str| Err(Error::invalid(reason).at(triplet.offset));
        if triplet.kind() != KeyKind::IndexSegment {
            return refuse("this is not an index table segment");
        }
        let mut decoder = Decoder {
            segment: Self::blank(),
            entries: 0..0,
            has_start: false,
            has_ber_lengths: triplet.key.as_bytes()[5] == BER_LENGTHS,
            end: triplet.end().min(window.size()),
            window,
        };
        let mut position = triplet.value().start;
        for _ in 0..MAX_ITEMS {
            if position >= decoder.end {
                break;
            }
            position = decoder.item(position)?;
        }
        let Decoder { mut segment, entries, has_start, .. } = decoder;
        if !has_start {
            return refuse("the index table segment has no IndexStartPosition");
        }
        if !entries.is_empty() && segment.entry_size != segment.counted_entry_size() {
            segment.faults.push(format!(
                "index entries take {} bytes, but SliceCount and PosTableCount call for {}",
                segment.entry_size,
                segment.counted_entry_size()
            ));
        }
        Ok((segment, entries))
    }
}

impl MxfFile {
    /// The index table segment that a [`walk`](Self::walk) came across.
    pub fn index_segment(&self, triplet: &Triplet) -> Result<Segment> {
        let limit = self.limits().index_bytes;
        let segment = if triplet.length > limit {
            Err(Error::limit("the size of an index segment", "index_bytes", limit))
        } else {
            Segment::read(&mut self.window(), triplet)
        };
        segment.map_err(|error| self.named(error.at(triplet.offset)))
    }
}

struct Decoder<'a, 'w> {
    window: &'a mut Window<'w>,
    segment: Segment,
    entries: Range<u64>,
    has_start: bool,
    has_ber_lengths: bool,
    end: u64,
}

impl Decoder<'_, '_> {
    /// Reads the item at `position`, and returns where the next one is.
    fn item(&mut self, position: u64) -> Result<u64> {
        let head =
            self.window.get(position, (self.end - position).min(ITEM_HEAD as u64) as usize)?;
        let mut rest = head;
        let tag = u16::read(&mut rest).ok();
        let length = match self.has_ber_lengths {
            true => ber::read(&mut rest),
            false => u16::read(&mut rest).map(u64::from),
        };
        let Ok(length) = length else {
            self.segment.faults.push("the segment ends inside an item".into());
            return Ok(self.end);
        };
        let start = position + (head.len() - rest.len()) as u64;
        let shape = u32::read(&mut rest).ok().zip(u32::read(&mut rest).ok());
        let end = start.saturating_add(length);

        if tag == properties::INDEX_ENTRY_ARRAY.tag() {
            let array = self.array("IndexEntryArray", start..end, shape, Entry::SIZE);
            if !array.items.is_empty() {
                self.entries = array.items;
                self.segment.entry_size = array.item_size;
            }
            return Ok(array.end);
        }
        if tag == properties::DELTA_ENTRY_ARRAY.tag() {
            let array = self.array("DeltaEntryArray", start..end, shape, Delta::SIZE);
            let size = (array.items.end - array.items.start).min(MAX_DELTAS * Delta::SIZE as u64);
            let items = self.window.get(array.items.start, size as usize)?;
            let items = items.chunks_exact(array.item_size).filter_map(<[u8]>::first_chunk);
            self.segment.deltas = items.map(Delta::from_bytes).collect();
            return Ok(array.end);
        }
        if end > self.end {
            self.segment.faults.push("the segment ends inside an item".into());
        } else {
            self.scalar(tag, start, length.min(MAX_SCALAR) as usize)?;
        }
        Ok(end)
    }

    /// Sizes an array from its own count, within the triplet, since Avid lets its length overflow.
    fn array(
        &mut self,
        name: &str,
        value: Range<u64>,
        shape: Option<(u32, u32)>,
        least: usize,
    ) -> Array {
        let empty = Array { items: 0..0, item_size: least, end: value.end };
        let length = value.end - value.start;
        let start = value.start + ARRAY_HEAD as u64;
        let Some((count, size)) = shape.map(|(count, size)| (u64::from(count), u64::from(size)))
        else {
            return empty;
        };
        let needed = count * size + ARRAY_HEAD as u64;
        let has_overflowed = !self.has_ber_lengths
            && needed > u64::from(u16::MAX)
            && (needed <= self.end - value.start || needed as u16 == length as u16);
        if !has_overflowed && (length < ARRAY_HEAD as u64 || count == 0) {
            return empty;
        }
        if size < least as u64 {
            self.segment.faults.push(format!("the items of {name} are too short: {size} bytes"));
            return empty;
        }
        if needed != length {
            self.segment.faults.push(format!(
                "{name} has a length of {length}, but {count} items of {size} bytes need {needed}"
            ));
        }
        let end = if has_overflowed { value.start.saturating_add(needed) } else { value.end };
        let held = count.min(end.min(self.end).saturating_sub(start) / size);
        if end > self.end {
            self.segment.faults.push(format!("the segment ends inside {name}"));
        }
        Array { items: start..start + held * size, item_size: size as usize, end }
    }

    fn scalar(&mut self, tag: Option<u16>, start: u64, length: usize) -> Result<()> {
        let segment = &mut self.segment;
        let value = self.window.get(start, length)?;
        let mut item = Scalar { tag, value, faults: &mut segment.faults };
        item.store(properties::INSTANCE_ID, &mut segment.instance_id);
        item.store(properties::INDEX_EDIT_RATE, &mut segment.edit_rate);
        self.has_start |= item.store(properties::INDEX_START_POSITION, &mut segment.start);
        item.store(properties::INDEX_DURATION, &mut segment.duration);
        item.store(properties::EDIT_UNIT_BYTE_COUNT, &mut segment.unit_size);
        item.store(properties::INDEX_STREAM_ID, &mut segment.index_sid);
        item.store(properties::ESSENCE_STREAM_ID, &mut segment.body_sid);
        item.store(properties::SLICE_COUNT, &mut segment.slice_count);
        item.store(properties::POSITION_TABLE_COUNT, &mut segment.position_count);
        item.store(properties::EXT_START_OFFSET, &mut segment.ext_start_offset);
        item.store(properties::VBE_BYTE_COUNT, &mut segment.vbe_byte_count);
        item.store(properties::SINGLE_INDEX_LOCATION, &mut segment.single_index_location);
        item.store(properties::SINGLE_ESSENCE_LOCATION, &mut segment.single_essence_location);
        item.store(properties::FORWARD_INDEX_DIRECTION, &mut segment.forward_index_direction);
        Ok(())
    }
}

struct Array {
    items: Range<u64>,
    item_size: usize,
    end: u64,
}

struct Scalar<'a> {
    tag: Option<u16>,
    value: &'a [u8],
    faults: &'a mut Vec<String>,
}

impl Scalar<'_> {
    /// Puts the value in `field` if it is a valid one of this property, and says whether it did.
    fn store<C: Codec>(&mut self, property: Property<C>, field: &mut impl From<C::Value>) -> bool {
        self.tag == property.tag()
            && property
                .decode(self.value)
                .map(|value| *field = value.into())
                .map_err(|fault| self.faults.push(fault.to_string()))
                .is_ok()
    }
}
