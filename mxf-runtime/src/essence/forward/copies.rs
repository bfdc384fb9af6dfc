//! Keeps the best copy of the header metadata that a forward-only reader has met (ST 377-1 7.5).

use std::io::Read;

use super::pipe::Pipe;
use crate::file::MetadataCopy;
use crate::layout::{MAX_FIRST_READ, MetadataExtent, Walk, continues_metadata};
use crate::wire::{KeyKind, MAX_HEAD_SIZE};
use crate::{Error, Partition, PartitionKind, ReadOptions, Result};

/// Reads the header metadata at the start of a partition's content, if there is any, and says
/// where it ends.
pub(super) fn read(
    pipe: &mut Pipe<impl Read>,
    partition: &Partition,
    options: &ReadOptions,
) -> Result<Option<(MetadataCopy, u64)>> {
    if !hold_metadata(pipe, partition, options.limits.header_bytes)? {
        return Ok(None);
    }
    let mut walk = Walk::new(pipe.buffer.window(), 0..0);
    let Some(extent) = MetadataExtent::measure(&mut walk, partition, &options.limits)? else {
        return Ok(None);
    };
    Ok(Some((MetadataCopy::read(walk.window(), partition, &extent, options)?, extent.range.end)))
}

/// Waits for all that may be header metadata, and for no essence. Returns whether there is any.
fn hold_metadata(pipe: &mut Pipe<impl Read>, partition: &Partition, limit: u64) -> Result<bool> {
    let declared = partition.metadata_range();
    let start = declared.start;
    let first = pipe.triplet(start)?.map(|first| first.kind());
    if first != Some(KeyKind::Primer) && declared.is_empty() {
        return Ok(false);
    }
    let mut end = start;
    while let Some(triplet) = pipe.triplet(end)?.filter(|it| continues_metadata(partition, it)) {
        if triplet.end() - start > limit {
            // A length that the input does not bear out is damage, and not a large header.
            if triplet.key.is_label() && pipe.reach(start.saturating_add(limit))? {
                let error = Error::limit("the size of the header metadata", "header_bytes", limit);
                return Err(error.at(start));
            }
            break;
        }
        end = triplet.end();
    }
    // There may be whole sets after damage.
    let searched = declared.end.min(start + limit.min(MAX_FIRST_READ));
    if end != declared.end {
        pipe.reach(end.max(searched).saturating_add(MAX_HEAD_SIZE as u64))?;
    }
    Ok(true)
}

/// How good a copy is. Of equals, the later is the better.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// With this many sets.
    Damaged(usize),
    Open,
    Closed,
    FinalHeader,
    FinalFooter,
}

impl Rank {
    pub(super) fn of(copy: &MetadataCopy, partition: &Partition, first: &Partition) -> Self {
        match partition.kind {
            _ if !copy.is_whole => Self::Damaged(copy.header.len()),
            _ if !partition.is_closed() => Self::Open,
            PartitionKind::Footer => Self::FinalFooter,
            _ if partition.offset == first.offset && partition.is_complete() => Self::FinalHeader,
            _ => Self::Closed,
        }
    }
}

/// The copy to keep so far.
pub(super) struct Best {
    pub(super) copy: MetadataCopy,
    pub(super) partition: Partition,
    pub(super) rank: Rank,
}
