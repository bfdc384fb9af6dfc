//! A valid file around that header metadata, laid out here and not by our writer: a header
//! partition, two body partitions of two edit units each, and a footer with the index.

use mxf_model::classes::{
    BodyPartitionClosedComplete, FooterPartitionClosedComplete, HeaderPartitionClosedComplete,
    PartitionPack,
};
use mxf_model::{Auid, Pack, ber, keys, properties};
use mxf_runtime::index::{Delta, Entry, Segment};
use mxf_runtime::validate::Finding;
use mxf_runtime::{Header, MxfFile, RandomIndex};

use crate::fixture::*;

pub(crate) struct Part {
    pub(crate) key: Auid,
    /// Offsets and byte counts are filled in, and then `patch` is called.
    pub(crate) pack: PartitionPack,
    pub(crate) patch: fn(&mut PartitionPack),
    pub(crate) metadata: Vec<u8>,
    pub(crate) segments: Vec<Segment>,
    pub(crate) essence: Vec<Vec<u8>>,
}

pub(crate) struct Layout {
    pub(crate) parts: Vec<Part>,
    pub(crate) has_rip: bool,
    pub(crate) patch_rip: fn(&mut Vec<(u32, u64)>),
}

pub(crate) fn klv(key: Auid, value: &[u8]) -> Vec<u8> {
    let mut out = key.as_bytes().to_vec();
    ber::write(value.len() as u64, 4, &mut out);
    out.extend(value);
    out
}

pub(crate) fn fill(size: usize) -> Vec<u8> {
    klv(properties::FILLER_DATA.id(), &vec![0; size - 20])
}

pub(crate) fn element(number: u32, size: usize) -> Vec<u8> {
    let key = keys::TYPE_D10_ELEMENT.as_u128() >> 32 << 32 | u128::from(number);
    klv(Auid::from_u128(key), &vec![0x55; size - 20])
}

/// The key with another byte 14, 15 or 16.
pub(crate) fn with_byte(key: Auid, number: usize, value: u8) -> Auid {
    let mut bytes = *key.as_bytes();
    bytes[number - 1] = value;
    Auid::from_bytes(bytes)
}

const PICTURE_SIZES: [u32; 4] = [100, 110, 120, 130];
const SOUND_SIZE: u32 = 50;

/// The segment for edit units `start` and the next, with `change` made to its entries.
pub(crate) fn segment(start: usize, change: impl Fn(usize, &mut Entry, &mut u32)) -> Segment {
    let mut segment = Segment::new(INDEX_SID, BODY_SID, RATE, start as i64);
    let picture = Delta { position_index: -1, ..Delta::default() };
    segment.deltas = vec![picture, Delta { slice: 1, ..Delta::default() }];
    for unit in start..start + 2 {
        let offset: u32 = PICTURE_SIZES[..unit].iter().map(|size| size + SOUND_SIZE).sum();
        let (mut entry, mut slice) = (Entry::new(offset.into()), PICTURE_SIZES[unit]);
        change(unit, &mut entry, &mut slice);
        segment.push(entry, &[slice], &[]).unwrap();
    }
    segment
}

pub(crate) fn constant_segment(size: u32, start: i64, duration: i64) -> Segment {
    let mut segment = Segment::new(INDEX_SID, BODY_SID, RATE, start);
    (segment.unit_size, segment.duration) = (size, duration);
    segment
}

impl Part {
    pub(crate) fn new(key: Auid) -> Self {
        let pack = PartitionPack::new(1, 3, 1, 0, 0, 0, 0, 0, 0, 0, 0, PATTERN, CONTAINERS.into());
        Self { key, pack, patch: |_| {}, metadata: vec![], segments: vec![], essence: vec![] }
    }

    fn index(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.segments.iter().for_each(|segment| segment.encode(&mut out).unwrap());
        out
    }

    fn encode(&self, pack: &PartitionPack) -> Vec<u8> {
        let mut pack = pack.clone();
        (self.patch)(&mut pack);
        let pack = klv(self.key, &pack.encode_value().unwrap());
        [pack, self.metadata.clone(), self.index(), self.essence.concat()].concat()
    }
}

impl Layout {
    pub(crate) fn new() -> Self {
        let body = BodyPartitionClosedComplete::KEY;
        let keys =
            [HeaderPartitionClosedComplete::KEY, body, body, FooterPartitionClosedComplete::KEY];
        let mut this = Self { parts: keys.map(Part::new).into(), has_rip: true, patch_rip: |_| {} };
        for (part, sizes) in this.parts[1..].iter_mut().zip(PICTURE_SIZES.chunks(2)) {
            part.pack.essence_stream_id = BODY_SID;
            for &size in sizes {
                part.essence.push(element(PICTURE_NUMBER, size as usize));
                part.essence.push(element(SOUND_NUMBER, SOUND_SIZE as usize));
            }
        }
        this.parts[3].pack.index_stream_id = INDEX_SID;
        this.parts[3].segments = vec![segment(0, |_, _, _| {}), segment(2, |_, _, _| {})];
        this.metadata(|_| {});
        this
    }

    /// Changes the metadata of both the header and the footer.
    pub(crate) fn metadata(&mut self, change: impl FnOnce(&mut Header)) {
        let bytes = changed(change).to_bytes().unwrap();
        self.parts[0].metadata = bytes.clone();
        self.parts.last_mut().unwrap().metadata = bytes;
    }

    /// Where each partition starts, and where the last ends.
    pub(crate) fn offsets(&self) -> Vec<u64> {
        let mut offsets = vec![0];
        for part in &self.parts {
            offsets.push(offsets[offsets.len() - 1] + part.encode(&part.pack).len() as u64);
        }
        offsets
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        let (offsets, mut out, mut entries) = (self.offsets(), Vec::new(), Vec::new());
        let mut body_offset = 0;
        for (place, part) in self.parts.iter().enumerate() {
            let mut pack = part.pack.clone();
            pack.this_partition = offsets[place];
            pack.previous_partition = offsets[place.saturating_sub(1)];
            pack.footer_partition = offsets[self.parts.len() - 1];
            pack.header_byte_count = part.metadata.len() as u64;
            pack.index_byte_count = part.index().len() as u64;
            if pack.essence_stream_id == BODY_SID {
                pack.body_offset = body_offset;
                body_offset += part.essence.concat().len() as u64;
            }
            entries.push((pack.essence_stream_id, offsets[place]));
            out.extend(part.encode(&pack));
        }
        (self.patch_rip)(&mut entries);
        out.extend(if self.has_rip { RandomIndex::encode(&entries) } else { Vec::new() });
        out
    }
}

pub(crate) fn laid_out(change: impl FnOnce(&mut Layout)) -> Vec<u8> {
    let mut layout = Layout::new();
    change(&mut layout);
    layout.bytes()
}

pub(crate) fn findings(bytes: Vec<u8>) -> Vec<Finding> {
    let result = MxfFile::read(bytes).and_then(|file| file.validate());
    result.unwrap_or_else(|error| vec![Finding::from(&error)])
}

/// Where `part` first is in `bytes`.
pub(crate) fn find(bytes: &[u8], part: &[u8]) -> usize {
    bytes.windows(part.len()).position(|window| window == part).unwrap()
}
