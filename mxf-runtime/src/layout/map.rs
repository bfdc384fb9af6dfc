//! The one map of a file. Each part of it is read when it is first asked for.

use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use super::{
    Met, MetadataExtent, Partition, PartitionWalk, Piece, RandomIndex, Region, Walk, locate,
};
use crate::wire::{KeyKind, Triplet, Window};
use crate::{Error, Limits, Result, Source};

/// Where everything in a file is, from a walk over all its keys.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    /// Every partition, in order, whether or not anything points to it.
    pub regions: Vec<Region>,
    /// The random index pack.
    pub random_index: Option<Range<u64>>,
    /// The stretches that are not KLV, and a triplet inside which the file ends.
    pub damage: Vec<Range<u64>>,
    /// Where another file starts, if one has been joined to this.
    pub next_file: Option<u64>,
}

/// The partitions of a file, and what a walk has found between them.
#[derive(Debug, Default)]
pub(super) struct Listing {
    pub(super) partitions: Vec<Partition>,
    pub(super) random_index: Option<Range<u64>>,
    pub(super) damage: Vec<Range<u64>>,
    pub(super) next_file: Option<u64>,
}

/// A source, and where its partitions and their parts are.
pub(crate) struct Map {
    pub(crate) source: Arc<dyn Source>,
    pub(crate) size: u64,
    pub(crate) limits: Limits,
    pub(crate) first: Partition,
    /// What the random index pack or the chain of packs leads to; `None` if they are of no use.
    listed: OnceLock<Option<Listing>>,
    walked: OnceLock<Listing>,
    /// By the offset of their partition.
    extents: Mutex<HashMap<u64, Option<MetadataExtent>>>,
}

impl Map {
    pub(crate) fn new(
        source: Arc<dyn Source>,
        size: u64,
        first: Partition,
        limits: Limits,
    ) -> Self {
        let extents = Mutex::default();
        Self {
            source,
            size,
            limits,
            first,
            listed: OnceLock::new(),
            walked: OnceLock::new(),
            extents,
        }
    }

    pub(crate) fn window(&self) -> Window<'_> {
        Window::new(&*self.source, self.size)
    }

    pub(crate) fn walk(&self, range: Range<u64>) -> Walk<'_> {
        Walk::new(self.window(), range)
    }

    fn listed(&self) -> Result<Option<&Listing>> {
        Ok(get_or_try(&self.listed, || locate::follow_offsets(self))?.as_ref())
    }

    fn walked(&self) -> Result<&Listing> {
        get_or_try(&self.walked, || {
            let mut found = self.walk_packs(self.size)?;
            // A wrong length can hide a pack from the walk, and essence can hold the packs of
            // another file, which do not know their place in this one.
            if let Some(listed) = self.listed()? {
                found.partitions.retain(|partition| self.knows_its_place(partition));
                found.partitions.extend(listed.partitions.iter().cloned());
                found.partitions.sort_by_key(|partition| partition.offset);
                found.partitions.dedup_by_key(|partition| partition.offset);
            }
            Ok(found)
        })
    }

    fn listing(&self) -> Result<&Listing> {
        match self.walked.get() {
            Some(walked) => Ok(walked),
            None => self.listed()?.map_or_else(|| self.walked(), Ok),
        }
    }

    /// The partitions: all of them once the file has been walked, and until then those that its
    /// offsets lead to. If those offsets are wrong or leave a gap, it walks the file.
    pub(crate) fn partitions(&self) -> Result<&[Partition]> {
        Ok(&self.listing()?.partitions)
    }

    /// The partitions, each with the offset at which it ends.
    pub(crate) fn partition_ends(&self) -> Result<impl Iterator<Item = (&Partition, u64)>> {
        let Listing { partitions, next_file, .. } = self.listing()?;
        let ends = partitions.iter().skip(1).map(|next| next.offset);
        Ok(partitions.iter().zip(ends.chain([next_file.unwrap_or(self.size)])))
    }

    /// Walks the file, so that no partition is left out from now on.
    pub(crate) fn find_unlisted(&self) -> Result<()> {
        self.walked().map(drop)
    }

    /// The damage that a walk has found, if there has been one.
    pub(crate) fn known_damage(&self) -> &[Range<u64>] {
        self.walked.get().map_or(&[], |walked| &walked.damage)
    }

    pub(crate) fn is_walked(&self) -> bool {
        self.walked.get().is_some()
    }

    /// Where a file that is joined to this one starts, as far as the partitions are known.
    pub(crate) fn next_file(&self) -> Result<Option<u64>> {
        Ok(self.listing()?.next_file)
    }

    pub(crate) fn random_index(&self) -> Result<Option<RandomIndex>> {
        RandomIndex::find(&mut self.window(), &self.limits)
    }

    pub(crate) fn knows_its_place(&self, partition: &Partition) -> bool {
        partition.offset.checked_sub(self.first.offset) == Some(partition.pack.this_partition)
    }

    /// Walks from the first partition to `end`, or to the start of another file.
    pub(super) fn walk_packs(&self, end: u64) -> Result<Listing> {
        let mut found = Listing { partitions: vec![self.first.clone()], ..Listing::default() };
        let mut walk = PartitionWalk::new(self, end);
        while let Some(met) = walk.next()? {
            match met {
                Met::Partition(partition, _) if partition.offset == self.first.offset => {}
                Met::Partition(partition, _) => found.partitions.push(partition),
                Met::BrokenPack(pack) => found.damage.push(pack.range()),
                Met::NextFile(offset) => found.next_file = Some(offset),
                Met::Piece(Piece::Triplet(triplet)) => {
                    if triplet.kind() == KeyKind::RandomIndex {
                        found.random_index = Some(triplet.range());
                    }
                }
                Met::Piece(damage) => {
                    found.damage.push(damage.range().start..damage.range().end.min(end));
                }
            }
        }
        Ok(found)
    }

    /// Fails if `partition`, which makes `count` of them, is one too many.
    pub(super) fn check_count(&self, count: usize, partition: &Partition) -> Result<()> {
        let limit = self.limits.partitions;
        if count > limit {
            let error = Error::limit("the number of partitions", "partitions", limit);
            return Err(error.at(partition.offset));
        }
        Ok(())
    }

    /// Where the header metadata of a partition is, if it has any.
    pub(crate) fn metadata(
        &self,
        walk: &mut Walk,
        partition: &Partition,
    ) -> Result<Option<MetadataExtent>> {
        let extents = || self.extents.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = extents().get(&partition.offset) {
            return Ok(known.clone());
        }
        let extent = MetadataExtent::measure(walk, partition, &self.limits)?;
        extents().insert(partition.offset, extent.clone());
        Ok(extent)
    }

    /// The parts of a partition that ends at `end`.
    pub(crate) fn region(
        &self,
        walk: &mut Walk,
        partition: &Partition,
        end: u64,
    ) -> Result<Region> {
        let extent = self.metadata(walk, partition)?;
        Region::read(walk, partition, extent, end)
    }

    /// The parts of every partition that is known.
    pub(crate) fn regions(&self) -> Result<Vec<Region>> {
        let mut walk = self.walk(0..0);
        let ends = self.partition_ends()?;
        ends.map(|(partition, end)| self.region(&mut walk, partition, end)).collect()
    }

    /// The index segments of a partition. A segment where the pack says spares reading the metadata.
    pub(crate) fn index_segments(
        &self,
        window: &mut Window,
        partition: &Partition,
        end: u64,
    ) -> Result<Vec<Triplet>> {
        let mut segments = Vec::new();
        let mut position = partition.index_range().start;
        while position < end
            && let Some(triplet) = window.triplet(position)?
        {
            match triplet.kind() {
                KeyKind::IndexSegment if triplet.end() <= end => segments.push(triplet),
                KeyKind::Fill if !segments.is_empty() => {}
                _ => break,
            }
            position = triplet.end();
        }
        if segments.is_empty() {
            return Ok(self.region(&mut self.walk(0..0), partition, end)?.index_segments);
        }
        Ok(segments)
    }

    /// Whether a partition that ends at `end` holds more than its byte counts declare, besides fill
    /// and the random index pack.
    pub(crate) fn has_more_than_declared(
        &self,
        window: &mut Window,
        partition: &Partition,
        end: u64,
    ) -> Result<bool> {
        let mut position = partition.index_range().end;
        while position < end
            && let Some(next) = window.triplet(position)?
            && matches!(next.kind(), KeyKind::Fill | KeyKind::RandomIndex)
        {
            position = next.end();
        }
        Ok(position != end)
    }

    pub(crate) fn layout(&self) -> Result<Layout> {
        let Listing { random_index, damage, next_file, .. } = self.walked()?;
        Ok(Layout {
            regions: self.regions()?,
            random_index: random_index.clone(),
            damage: damage.clone(),
            next_file: *next_file,
        })
    }
}

fn get_or_try<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(value) = cell.get() {
        return Ok(value);
    }
    let value = make()?;
    Ok(cell.get_or_init(|| value))
}
