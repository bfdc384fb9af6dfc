//! Keeps the best copy of the header metadata that a forward-only reader has met (ST 377-1 7.5).

use std::io::Read;

use super::pipe::Pipe;
use crate::file::extent::MAX_FIRST_READ;
use crate::file::metadata::{self, Copy};
use crate::wire::{KeyKind, MAX_HEAD_SIZE};
use crate::{Error, Partition, PartitionKind, ReadOptions, Result};

/// Reads the header metadata at the start of a partition's content, if there is any.
pub(super) fn read(
    pipe: &mut Pipe<impl Read>,
    partition: &Partition,
    options: &ReadOptions,
) -> Result<Option<Copy>> {
    let (start, limit) = (partition.content_start, options.limits.header_bytes);
    let declared = partition.metadata_range().end;
    let mut end = start;
    while let Some(triplet) = pipe.triplet(end)? {
        let belongs = match triplet.kind() {
            KeyKind::Primer => end == start,
            KeyKind::Set => end != start || end < declared,
            KeyKind::Fill => end != start && end != declared,
            KeyKind::Other if triplet.length > limit && !triplet.key.is_label() => false,
            KeyKind::Other => {
                end < declared
                    || end != start && end != declared && triplet.length <= u64::from(u16::MAX)
            }
            _ => false,
        };
        if !belongs {
            break;
        }
        end = triplet.end();
        if end - start > limit {
            // A length that the input does not bear out is damage, and not a large header.
            if pipe.reach(start.saturating_add(limit))? {
                return Err(Error::limit("the size of the header metadata", "header_bytes", limit)
                    .at(start));
            }
            break;
        }
    }
    if end == start {
        return Ok(None);
    }
    if end - start <= limit {
        pipe.reach(end.saturating_add(MAX_HEAD_SIZE as u64))?;
    }
    if end != declared {
        // There may be whole sets after damage.
        let searched = declared.min(start + limit.min(MAX_FIRST_READ));
        pipe.reach(searched + MAX_HEAD_SIZE as u64)?;
    }
    metadata::read(&mut pipe.buffer.window(), partition, options)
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
    pub(super) fn of(copy: &Copy, partition: &Partition, first: &Partition) -> Self {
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
    pub(super) copy: Copy,
    pub(super) partition: Partition,
    pub(super) rank: Rank,
}
