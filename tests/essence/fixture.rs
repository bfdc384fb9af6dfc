//! Files laid out byte by byte, without the writer, so that they can have any fault.

use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use mxf_model::classes::*;
use mxf_model::{Auid, Pack, ber, keys, properties};
use mxf_runtime::essence::{Essence, Order, Track};
use mxf_runtime::index::{Entry, Segment};
use mxf_runtime::{MxfFile, RandomIndex, Source};

use crate::metadata::{self, PICTURE, RATE, SOUND};

pub(crate) const HEADER: Auid = HeaderPartitionClosedComplete::KEY;
pub(crate) const OPEN_HEADER: Auid = HeaderPartitionOpenIncomplete::KEY;
pub(crate) const BODY: Auid = BodyPartitionClosedComplete::KEY;
pub(crate) const OPEN_BODY: Auid = BodyPartitionOpenIncomplete::KEY;
pub(crate) const GENERIC: Auid = GenericStreamPartition::KEY;
pub(crate) const FOOTER: Auid = FooterPartitionClosedComplete::KEY;

/// Where the offsets and counts of a partition pack are within its value (ST 377-1 Table 5).
pub(crate) const THIS_PARTITION: usize = 8;
pub(crate) const PREVIOUS_PARTITION: usize = 16;
pub(crate) const FOOTER_PARTITION: usize = 24;
pub(crate) const HEADER_BYTE_COUNT: usize = 32;
pub(crate) const INDEX_BYTE_COUNT: usize = 40;
pub(crate) const BODY_OFFSET: usize = 52;

/// A triplet with a 4-byte length, or a longer one if it needs that.
pub(crate) fn klv(key: Auid, value: &[u8]) -> Vec<u8> {
    klv_sized(key, value, 4)
}

pub(crate) fn klv_sized(key: Auid, value: &[u8], length_size: usize) -> Vec<u8> {
    let mut bytes = key.as_bytes().to_vec();
    ber::write(value.len() as u64, length_size, &mut bytes);
    [&bytes, value].concat()
}

pub(crate) fn element_key(number: u32) -> Auid {
    Auid::from_u128(keys::TYPE_D10_ELEMENT.as_u128() >> 32 << 32 | u128::from(number))
}

pub(crate) fn element(number: u32, value: &[u8]) -> Vec<u8> {
    klv(element_key(number), value)
}

pub(crate) fn fill(length: usize) -> Vec<u8> {
    klv(properties::FILLER_DATA.id(), &vec![0; length])
}

pub(crate) fn encoded(segments: &[Segment]) -> Vec<u8> {
    let mut bytes = Vec::new();
    segments.iter().for_each(|segment| segment.encode(&mut bytes).unwrap());
    bytes
}

/// A segment for container 1 that lists these offsets.
pub(crate) fn listed(start: usize, offsets: &[u64]) -> Segment {
    let mut segment = Segment::new(101, 1, RATE, start as i64);
    offsets.iter().for_each(|&offset| segment.push(Entry::new(offset), &[], &[]).unwrap());
    segment
}

/// A segment for container 1 whose edit units have one size.
pub(crate) fn constant(start: i64, duration: i64, unit_size: u32) -> Segment {
    let mut segment = Segment::new(101, 1, RATE, start);
    (segment.duration, segment.unit_size) = (duration, unit_size);
    segment
}

#[derive(Default, Clone)]
pub(crate) struct Layout {
    pub(crate) bytes: Vec<u8>,
    /// The BodySID and offset of each partition.
    pub(crate) partitions: Vec<(u32, u64)>,
    pub(crate) stream_sizes: [u64; 16],
}

impl Layout {
    pub(crate) fn new(header: &[u8]) -> Self {
        Self::default().partition(HEADER, header, &[], 0, &[])
    }

    pub(crate) fn partition(
        mut self,
        key: Auid,
        header: &[u8],
        index: &[u8],
        body_sid: u32,
        essence: &[u8],
    ) -> Self {
        let (this, previous) =
            (self.bytes.len() as u64, self.partitions.last().map_or(0, |last| last.1));
        let body_offset = self.stream_sizes[body_sid as usize];
        let mut pack = vec![0, 1, 0, 3, 0, 0, 0, 1];
        pack.extend(
            [this, previous, 0, header.len() as u64, index.len() as u64]
                .map(u64::to_be_bytes)
                .concat(),
        );
        pack.extend(if index.is_empty() { 0u32 } else { 101 }.to_be_bytes());
        pack.extend(body_offset.to_be_bytes());
        pack.extend(body_sid.to_be_bytes());
        pack.extend([0; 16 + 8]);
        self.bytes.extend([&klv(key, &pack), header, index, essence].concat());
        self.partitions.push((body_sid, this));
        self.stream_sizes[body_sid as usize] += essence.len() as u64;
        self
    }

    pub(crate) fn body(self, body_sid: u32, essence: &[u8]) -> Self {
        self.partition(BODY, &[], &[], body_sid, essence)
    }

    /// Adds the footer and the random index pack, and points the first partition at the footer.
    pub(crate) fn finish(self, header: &[u8], index: &[u8]) -> Self {
        let footer = self.bytes.len() as u64;
        let mut layout =
            self.partition(FOOTER, header, index, 0, &[]).patch(0, FOOTER_PARTITION, footer);
        layout.bytes.extend(RandomIndex::encode(&layout.partitions));
        layout
    }

    pub(crate) fn patch(mut self, partition: usize, field: usize, value: u64) -> Self {
        let at = self.partitions[partition].1 as usize + 20 + field;
        self.bytes[at..at + 8].copy_from_slice(&value.to_be_bytes());
        self
    }

    pub(crate) fn open(&self) -> MxfFile {
        MxfFile::read(self.bytes.clone()).unwrap()
    }

    /// The offset of the only place that has these bytes.
    pub(crate) fn find(&self, bytes: &[u8]) -> usize {
        let mut places =
            self.bytes.windows(bytes.len()).enumerate().filter(|(_, window)| *window == bytes);
        let (first, second) = (places.next().unwrap().0, places.next());
        assert!(second.is_none());
        first
    }
}

/// Interleaved picture and sound, in which every value differs.
pub(crate) struct Recording {
    pub(crate) units: Vec<Vec<u8>>,
    /// One more than there are edit units.
    pub(crate) offsets: Vec<u64>,
}

pub(crate) fn picture(position: usize) -> Vec<u8> {
    format!("picture {position:06}.{}", "p".repeat(20 + position * 7 % 50)).into_bytes()
}

pub(crate) fn sound(position: usize) -> Vec<u8> {
    format!("sound {position:06} and a little more").into_bytes()
}

impl Recording {
    pub(crate) fn new(count: usize) -> Self {
        Self::of(
            (0..count)
                .map(|at| [element(PICTURE, &picture(at)), element(SOUND, &sound(at))].concat()),
        )
    }

    pub(crate) fn of(units: impl Iterator<Item = Vec<u8>>) -> Self {
        let (units, mut offsets) = (units.collect::<Vec<_>>(), vec![0]);
        units.iter().for_each(|unit| offsets.push(offsets[offsets.len() - 1] + unit.len() as u64));
        Self { units, offsets }
    }

    pub(crate) fn segment(&self, units: Range<usize>) -> Segment {
        listed(units.start, &self.offsets[units])
    }

    /// In partitions of 100 edit units, with `index` in the footer.
    pub(crate) fn file(&self, index: &[u8]) -> Layout {
        let layout = Layout::new(&metadata::interleaved(self.units.len() as i64));
        self.units
            .chunks(100)
            .fold(layout, |layout, units| layout.body(1, &units.concat()))
            .finish(&[], index)
    }

    pub(crate) fn indexed_file(&self) -> Layout {
        self.file(&encoded(&[self.segment(0..self.units.len())]))
    }
}

pub(crate) fn track<'a>(essence: &'a Essence, id: u32) -> &'a Track {
    essence.tracks().find(|track| track.id == Some(id)).unwrap()
}

#[track_caller]
pub(crate) fn stored(essence: &Essence, id: u32, position: usize) -> Vec<u8> {
    essence.frame(track(essence, id), position as u64, Order::Stored).unwrap().read().unwrap()
}

/// Bytes that count how they are read.
#[derive(Default)]
pub(crate) struct Counting {
    bytes: Vec<u8>,
    reads: AtomicU64,
    total: AtomicU64,
}

impl Counting {
    pub(crate) fn open(bytes: Vec<u8>) -> (MxfFile, Arc<Self>) {
        let source = Arc::new(Self { bytes, ..Self::default() });
        (MxfFile::read(source.clone()).unwrap(), source)
    }

    /// The reads and their bytes since the last call.
    pub(crate) fn take(&self) -> (u64, u64) {
        (self.reads.swap(0, Relaxed), self.total.swap(0, Relaxed))
    }
}

impl Source for Counting {
    fn size(&self) -> io::Result<u64> {
        self.bytes.size()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.reads.fetch_add(1, Relaxed);
        self.total.fetch_add(buffer.len() as u64, Relaxed);
        self.bytes.read_exact_at(offset, buffer)
    }
}
