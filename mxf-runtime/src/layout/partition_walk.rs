//! The one walk through a file's partitions.

use super::{Map, Partition, Piece, Walk};
use crate::Result;
use crate::wire::{KeyKind, Triplet, Window};

/// What a [`PartitionWalk`] has come to.
pub(crate) enum Met {
    /// A partition, and the triplet of its pack.
    Partition(Partition, Triplet),
    /// A triplet with the key of a pack, that cannot be read as one.
    BrokenPack(Triplet),
    /// The start of another file, where the walk ends.
    NextFile(u64),
    /// Whatever else there is.
    Piece(Piece),
}

/// Steps through all the triplets of a file from its first partition on, and reads the packs.
pub(crate) struct PartitionWalk<'a> {
    map: &'a Map,
    walk: Walk<'a>,
    count: usize,
}

impl<'a> PartitionWalk<'a> {
    /// A walk that goes no further than `end`.
    pub(crate) fn new(map: &'a Map, end: u64) -> Self {
        Self { map, walk: map.walk(map.first.offset..end), count: 0 }
    }

    pub(crate) fn window(&mut self) -> &mut Window<'a> {
        self.walk.window()
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Result<Option<Met>> {
        let pack = match self.walk.next().transpose()? {
            Some(Piece::Triplet(triplet)) if triplet.kind() == KeyKind::Partition => triplet,
            other => return Ok(other.map(Met::Piece)),
        };
        let Some(partition) = Partition::read(self.walk.window(), pack.offset)? else {
            return Ok(Some(Met::BrokenPack(pack)));
        };
        if partition.starts_file() && partition.offset != self.map.first.offset {
            self.walk.restart(0..0);
            return Ok(Some(Met::NextFile(partition.offset)));
        }
        self.count += 1;
        self.map.check_count(self.count, &partition)?;
        Ok(Some(Met::Partition(partition, pack)))
    }
}
