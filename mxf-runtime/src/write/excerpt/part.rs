//! What is kept of one container: its bytes and their index.

use std::ops::Range;

use super::indexer::Indexer;
use crate::essence::index::Segment;
use crate::essence::pictures::Picture;
use crate::essence::{Container, Unit, Wrapping};
use crate::wire::Triplet;
use crate::{Error, ErrorKind, MxfFile, Partition, PartitionKind, Result};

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
    pub(super) ranges: Vec<Range<u64>>,
    pub(super) segments: Vec<Segment>,
}

/// Where a file has the index of a container.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum IndexAt {
    /// All in the header partition.
    Header,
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
    fn of(partitions: &[Partition], body_sid: u32, index_sid: u32) -> Self {
        let has_essence = |partition: &&Partition| partition.pack.essence_stream_id == body_sid;
        let start = partitions.iter().find(has_essence).map_or(0, |first| first.offset);
        let has_index =
            |it: &&Partition| it.pack.index_stream_id == index_sid && it.pack.index_byte_count > 0;
        match partitions.iter().find(has_index) {
            Some(first) if first.kind == PartitionKind::Header => Self::Header,
            Some(first) if first.offset <= start => Self::Start,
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
    ) -> Result<Self> {
        let partitions = file.partitions()?;
        let body_sid = container.body_sid();
        let is_clip = container.wrapping() == Wrapping::Clip;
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
                    ranges: Vec::new(),
                    segments: Vec::new(),
                });
            }
            part.clip = part.clip.or(is_clip.then_some(first.triplet));
            let last = part.stretches.len() - 1;
            let size = part.stretches[last].add(&unit, is_clip);
            if let Some(indexer) = &mut indexer {
                indexer.add(&unit, size, &mut part.stretches[last].segments)?;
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
        self.stretches.iter().flat_map(|stretch| &stretch.ranges).map(|it| it.end - it.start).sum()
    }

    pub(super) fn all_segments(&self) -> Vec<Segment> {
        self.stretches.iter().flat_map(|stretch| stretch.segments.clone()).collect()
    }
}

impl Stretch<'_> {
    /// Returns the size of what it has added.
    fn add(&mut self, unit: &Unit, is_clip: bool) -> u64 {
        let mut size = 0;
        for element in &unit.elements {
            let whole = element.triplet.offset..element.triplet.end();
            let range = if is_clip { element.range.clone() } else { whole };
            size += range.end - range.start;
            match self.ranges.last_mut() {
                Some(last) if last.end == range.start => last.end = range.end,
                _ => self.ranges.push(range),
            }
        }
        size
    }
}
