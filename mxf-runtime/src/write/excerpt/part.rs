//! What is kept of one container: its bytes and their index.

use std::ops::Range;

use super::indexer::{Growth, Indexer};
use crate::essence::index::Segment;
use crate::essence::pictures::Picture;
use crate::essence::{Container, Unit, Wrapping};
use crate::wire::Triplet;
use crate::wire::fill::MAX_GRID;
use crate::{Error, ErrorKind, MxfFile, Partition, PartitionKind, Result};

/// An offset in the old file, and the bytes that go in there.
type Insertion = (u64, Vec<u8>);

pub(super) struct Part<'a> {
    pub(super) body_sid: u32,
    /// The triplet that the bytes are cut from, if they are those of a clip.
    pub(super) clip: Option<Triplet>,
    /// Never empty.
    pub(super) stretches: Vec<Stretch<'a>>,
    pub(super) index_at: IndexAt,
}

/// The edit units that share a partition.
pub(super) struct Stretch<'a> {
    /// The one that they were in.
    pub(super) partition: &'a Partition,
    pub(super) pieces: Vec<Piece>,
    pub(super) segments: Vec<Segment>,
}

pub(super) enum Piece {
    Copied(Range<u64>),
    New(Vec<u8>),
}

impl Piece {
    pub(super) fn size(&self) -> u64 {
        match self {
            Self::Copied(range) => range.end - range.start,
            Self::New(bytes) => bytes.len() as u64,
        }
    }
}

/// Where a file has the index of a container.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum IndexAt {
    /// All in the header partition.
    Header,
    /// All in a partition of its own, before the essence.
    Ahead,
    /// All in the first partition of essence.
    Start,
    /// That of each partition of essence starts the next.
    NextEssence,
    /// That of each partition of essence follows it in a partition of its own.
    OwnPartitions,
    /// All in the footer, or nowhere.
    Footer,
}

impl IndexAt {
    pub(super) fn precedes(self) -> bool {
        matches!(self, Self::Header | Self::Ahead | Self::Start)
    }

    fn of(partitions: &[Partition], body_sid: u32, index_sid: u32) -> Self {
        let has_essence = |partition: &&Partition| partition.pack.essence_stream_id == body_sid;
        let start = partitions.iter().find(has_essence).map_or(0, |first| first.offset);
        let has_index =
            |it: &&Partition| it.pack.index_stream_id == index_sid && it.pack.index_byte_count > 0;
        match partitions.iter().find(has_index) {
            Some(first) if first.kind == PartitionKind::Header => Self::Header,
            Some(first) if first.offset < start => Self::Ahead,
            Some(first) if first.offset == start => Self::Start,
            Some(first) if has_essence(&first) => Self::NextEssence,
            Some(first) if first.kind != PartitionKind::Footer && start > partitions[0].offset => {
                Self::OwnPartitions
            }
            _ => Self::Footer,
        }
    }
}

impl<'a> Part<'a> {
    pub(super) fn of(
        file: &'a MxfFile,
        container: &Container,
        positions: Range<u64>,
        pictures: &[Picture],
        insertions: &[Insertion],
    ) -> Result<Self> {
        let partitions = file.partitions()?;
        let body_sid = container.body_sid();
        let is_clip = container.wrapping() == Wrapping::Clip;
        if is_clip && !insertions.is_empty() {
            return Err(Error::new(ErrorKind::Usage, "nothing can be inserted into a clip"));
        }
        let mut indexer = Indexer::new(container, &positions, pictures)?;
        let index_sid = indexer.as_ref().map_or(0, |indexer| indexer.like.index_sid);
        let index_at = IndexAt::of(partitions, body_sid, index_sid);
        let mut part = Self { body_sid, clip: None, stretches: Vec::new(), index_at };

        let mut next = positions.start;
        for unit in container.units(positions.clone())? {
            let mut unit = unit?;
            unit.elements.retain(|element| !is_clip || element.track_number.is_some());
            let Some(first) = unit.elements.first().filter(|_| unit.count > 0) else { continue };
            if first.is_encrypted() {
                let reason =
                    "encrypted essence cannot be cut: each frame is bound to its file and place";
                return Err(Error::new(ErrorKind::Unsupported, reason));
            }
            if unit.position != next || !unit.is_whole {
                break;
            }
            next += unit.count;
            let before = partitions.partition_point(|it| it.offset <= first.triplet.offset);
            let partition = &partitions[before.saturating_sub(1)];
            if part
                .stretches
                .last()
                .is_none_or(|last| !is_clip && last.partition.offset != partition.offset)
            {
                part.stretches.push(Stretch {
                    partition,
                    pieces: Vec::new(),
                    segments: Vec::new(),
                });
            }
            part.clip = part.clip.or(is_clip.then_some(first.triplet));
            let last = part.stretches.len() - 1;
            let (size, growths) = part.stretches[last].add(&unit, is_clip, insertions);
            if let Some(indexer) = &mut indexer {
                indexer.add(&unit, size, &growths, &mut part.stretches[last].segments)?;
            }
        }
        if next != positions.end || part.stretches.is_empty() {
            return Err(Error::invalid(format!(
                "edit unit {next} of container {body_sid} is damaged or missing; `mxf rewrap` may save the rest"
            )));
        }
        if let Some(segment) = indexer.and_then(|indexer| indexer.constant(next - positions.start))
        {
            part.stretches.iter_mut().for_each(|stretch| stretch.segments.clear());
            let last = part.stretches.len() - 1;
            part.stretches[last].segments.push(segment);
        }
        Ok(part)
    }

    pub(super) fn size(&self) -> u64 {
        self.stretches.iter().flat_map(|stretch| &stretch.pieces).map(Piece::size).sum()
    }

    pub(super) fn all_segments(&self) -> Vec<Segment> {
        self.stretches.iter().flat_map(|stretch| stretch.segments.clone()).collect()
    }
}

impl Stretch<'_> {
    /// Returns the size of what it has added, and the elements that have grown.
    fn add(&mut self, unit: &Unit, is_clip: bool, insertions: &[Insertion]) -> (u64, Vec<Growth>) {
        let mut size = 0;
        let mut growths = Vec::<Growth>::new();
        for element in &unit.elements {
            let range = if is_clip { element.range.clone() } else { element.triplet.range() };
            match insertions.iter().find(|it| element.range.contains(&it.0)) {
                Some(insertion) => {
                    growths.push(Growth { at: size, by: self.add_with(element.triplet, insertion) })
                }
                None => self.copy(range.clone()),
            }
            size += range.end - range.start;
        }
        (size + growths.iter().map(|growth| growth.by).sum::<u64>(), growths)
    }

    /// Returns how much longer the triplet has become.
    fn add_with(&mut self, triplet: Triplet, (offset, bytes): &Insertion) -> u64 {
        let grid = u64::from(self.partition.pack.kag_size).clamp(1, MAX_GRID);
        let size = (bytes.len() as u64).next_multiple_of(grid);
        let mut bytes = bytes.clone();
        bytes.resize(size as usize, 0);
        let head = Triplet { length: triplet.length + size, ..triplet }.head();
        let new_size = head.len() as u64 + triplet.length + size;
        self.pieces.push(Piece::New(head));
        self.copy(triplet.value().start..*offset);
        self.pieces.push(Piece::New(bytes));
        self.copy(*offset..triplet.end());
        new_size.saturating_sub(triplet.end() - triplet.offset)
    }

    fn copy(&mut self, range: Range<u64>) {
        match self.pieces.last_mut() {
            Some(Piece::Copied(last)) if last.end == range.start => last.end = range.end,
            _ => self.pieces.push(Piece::Copied(range)),
        }
    }
}
