use memchr::memmem;
use mxf_model::Pack;
use mxf_model::classes::PartitionPack;

use super::random_index::{self, TAIL_SIZE};
use super::{Partition, PartitionKind, RandomIndex};
use crate::layout::{Piece, Walk};
use crate::wire::{KeyKind, Triplet, Window};
use crate::{Error, ErrorKind, Limits, Result, Source};

/// A run-in is shorter than this (ST 377-1 6.6).
pub(crate) const RUN_IN_LIMIT: usize = 65_536;
/// Enough for a pack, the usual fill after it and the next key.
const PACK_READ: usize = 768;

/// The offset of the first partition pack, which is the length of the run-in.
pub(crate) fn find_first(window: &mut Window) -> Result<u64> {
    let key = PartitionPack::KEY;
    for size in [0, RUN_IN_LIMIT] {
        let head = window.get(0, size + 16)?;
        let is_pack = |at: &usize| {
            head[*at..]
                .first_chunk()
                .is_some_and(|key| PartitionKind::of(mxf_model::Auid::from_bytes(*key)).is_some())
        };
        if let Some(at) = memmem::find_iter(head, &key.as_bytes()[..5]).find(is_pack) {
            return Ok(at as u64);
        }
    }
    let reason = if window.size() == 0 {
        "it is empty"
    } else {
        "it has no partition pack in its first 64 KiB"
    };
    Err(Error::new(ErrorKind::NotMxf, format!("not an MXF file: {reason}")))
}

/// Whether the file ends as a finished one does, and so has not been cut short.
pub(crate) fn has_sound_end(window: &mut Window) -> Result<bool> {
    let is_footer =
        |triplet: Triplet| PartitionKind::of(triplet.key) == Some(PartitionKind::Footer);
    if random_index::locate(window)?.is_some()
        || random_index::search_tail(window, KeyKind::Partition)?.is_some_and(is_footer)
    {
        return Ok(true);
    }
    let Some(first) =
        find_first(window).and_then(|offset| Partition::read(window, offset)).unwrap_or(None)
    else {
        return Ok(false);
    };
    Ok(find_footer(window, &first)?.is_some())
}

/// The footer, if the first partition or the end of the file leads to one. It does not scan.
pub(crate) fn find_footer(window: &mut Window, first: &Partition) -> Result<Option<Partition>> {
    let footer_at = |window: &mut Window, offset: Option<u64>| -> Result<_> {
        let Some(offset) = offset.filter(|&offset| offset > first.offset) else { return Ok(None) };
        Ok(Partition::read(window, offset)?
            .filter(|partition| partition.kind == PartitionKind::Footer))
    };
    if let Some(footer) = footer_at(window, first.offset.checked_add(first.pack.footer_partition))?
    {
        return Ok(Some(footer));
    }
    let in_tail =
        random_index::search_tail(window, KeyKind::Partition)?.map(|triplet| triplet.offset);
    let listed = random_index::last_offset(
        window.get(window.size().saturating_sub(TAIL_SIZE as u64), TAIL_SIZE)?,
    );
    // Essence can hold a whole other MXF file, whose footer would not know its place in this one.
    let knows_its_place = |footer: &Partition| {
        [0, footer.offset - first.offset].contains(&footer.pack.this_partition)
    };
    match footer_at(window, listed.and_then(|offset| offset.checked_add(first.offset)))? {
        Some(footer) => Ok(Some(footer)),
        None => Ok(footer_at(window, in_tail)?.filter(knows_its_place)),
    }
}

/// Every partition, in order: by the random index pack if the packs bear it out, or else by the
/// chain back from the footer, or else by walking the whole file.
pub(crate) fn find_all(
    source: &dyn Source,
    size: u64,
    first: &Partition,
    limits: &Limits,
) -> Result<Vec<Partition>> {
    let mut finder = Finder {
        source,
        window: Window::new(source, size).with_reads(PACK_READ, PACK_READ),
        first,
        limits,
    };
    let listed = RandomIndex::find(&mut finder.window, limits)?
        .map(|index| index.entries)
        .unwrap_or_default();
    if let Some(partitions) = finder.listed(&listed)? {
        return Ok(partitions);
    }
    if let Some(partitions) = finder.chained()?
        && !finder.lacks_any(&partitions, &listed)?
    {
        return Ok(partitions);
    }
    finder.walk(size)
}

struct Finder<'a> {
    source: &'a dyn Source,
    window: Window<'a>,
    first: &'a Partition,
    limits: &'a Limits,
}

impl Finder<'_> {
    fn push(&self, partitions: &mut Vec<Partition>, partition: Partition) -> Result<()> {
        if partitions.len() >= self.limits.partitions {
            return Err(Error::limit(
                "the number of partitions",
                "partitions",
                self.limits.partitions,
            )
            .at(partition.offset));
        }
        partitions.push(partition);
        Ok(())
    }

    fn at(&mut self, stated_offset: u64) -> Result<Option<Partition>> {
        Partition::read(&mut self.window, self.first.offset.saturating_add(stated_offset))
    }

    /// Whether the random index pack knows a partition that is not among these.
    fn lacks_any(&mut self, partitions: &[Partition], entries: &[(u32, u64)]) -> Result<bool> {
        for &(_, offset) in entries {
            let known = partitions
                .binary_search_by_key(&offset, |partition| partition.offset - self.first.offset);
            if known.is_err() && self.at(offset)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn listed(&mut self, entries: &[(u32, u64)]) -> Result<Option<Vec<Partition>>> {
        let mut partitions = vec![self.first.clone()];
        let mut previous = 0;
        for &(_, offset) in entries.iter().skip_while(|entry| entry.1 == 0) {
            // Some writers never fill in PreviousPartition.
            let follows = |next: &Partition| {
                offset > previous && [previous, 0].contains(&next.pack.previous_partition)
            };
            let Some(next) = self.at(offset)?.filter(follows) else { return Ok(None) };
            self.push(&mut partitions, next)?;
            previous = offset;
        }
        let has_footer = partitions.last().is_some_and(|last| last.kind == PartitionKind::Footer);
        Ok(has_footer.then_some(partitions))
    }

    fn chained(&mut self) -> Result<Option<Vec<Partition>>> {
        let Some(mut last) = find_footer(&mut self.window, self.first)? else { return Ok(None) };
        let mut later = Vec::new();
        while last.pack.previous_partition != 0 {
            let Some(previous) = self
                .at(last.pack.previous_partition)?
                .filter(|previous| previous.offset < last.offset)
            else {
                return Ok(None);
            };
            self.push(&mut later, std::mem::replace(&mut last, previous))?;
        }
        // A zero may also mean "not filled in", so the stretch that it spans is walked.
        let mut partitions = self.walk(last.offset)?;
        partitions.push(last);
        partitions.extend(later.into_iter().rev());
        Ok(Some(partitions))
    }

    fn walk(&self, end: u64) -> Result<Vec<Partition>> {
        let mut partitions = vec![self.first.clone()];
        let mut walk = Walk::range(self.source, self.window.size(), self.first.content_start..end);
        while let Some(piece) = walk.next() {
            if let Piece::Triplet(triplet) = piece?
                && triplet.kind() == KeyKind::Partition
                && let Some(partition) = Partition::read(walk.window(), triplet.offset)?
            {
                self.push(&mut partitions, partition)?;
            }
        }
        Ok(partitions)
    }
}
