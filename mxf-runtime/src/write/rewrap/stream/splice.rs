//! Finds an edit unit that has lost bytes, where what is left is still whole triplets.

use super::Stream;
use super::survey::size_of_triplet;
use crate::essence::index::Table;
use crate::wire::{LABEL_PREFIX, Window};
use crate::write::rewrap::plan::Job;
use crate::{PartitionKind, Result};

/// The offsets of the keys of the first such edit unit. The footer and the index must both show
/// that bytes are gone.
pub(super) fn find(job: &mut Job, stream: &Stream) -> Result<Vec<u64>> {
    let missing = missing_bytes(job);
    let Some(index) = stream.source.index().filter(|_| missing > 0) else { return Ok(Vec::new()) };
    let mut sizes = Vec::new();
    for unit in stream.source.units(..)? {
        sizes.push(unit?.elements.iter().map(size_of_triplet).sum::<u64>());
    }
    let indexed_count = index.end().unwrap_or(stream.count);
    let last_start: u64 = sizes.iter().rev().skip(1).sum();
    let shift =
        distance(index, 0, indexed_count.saturating_sub(1))?.map(|it| it.abs_diff(last_start));
    if !shift.is_some_and(|shift| (1..=missing).contains(&shift)) {
        return Ok(Vec::new());
    }
    job.report.miss(None, format!("{missing} bytes are missing, and essence with them"));
    let indexed_size = |position: u64| distance(index, position, position.saturating_add(1));
    for (&own, position) in sizes.iter().zip(0u64..) {
        if indexed_size(position)?.is_none_or(|indexed| indexed == own) {
            continue;
        }
        // Where whole edit units are cut out, this one is right for a later position.
        let later = position.saturating_add(indexed_count.saturating_sub(stream.count));
        if indexed_size(later)?.is_none_or(|indexed| indexed == own) {
            break;
        }
        let mut units = stream.source.units(position..)?;
        let mut next = || units.next().transpose().map(|unit| unit.map(|it| it.elements));
        let mut elements = next()?.unwrap_or_default();
        // A pair that has lost an eye has taken the first of the next pair.
        if let ([_, taken], Some([other, ..])) = (&elements[..], next()?.as_deref())
            && stream.source.is_paired()
            && indexed_size(later.saturating_add(1))?
                == Some(size_of_triplet(taken) + size_of_triplet(other))
        {
            elements.pop();
        }
        return Ok(elements.iter().map(|element| element.triplet.offset).collect());
    }
    Ok(Vec::new())
}

/// Whether an element that ends at `offset` has reached over missing bytes into a later value. If
/// a key or a hole starts there, it has not.
pub(super) fn is_within_value(window: &mut Window, offset: u64) -> Result<bool> {
    let start = window.get(offset, LABEL_PREFIX.len())?;
    Ok(start != LABEL_PREFIX && start != [0; 4])
}

/// How much earlier the footer stands than both of its own offsets say.
pub(super) fn missing_bytes(job: &Job) -> u64 {
    let start = job.file.first_partition().offset;
    let footer = job.regions.last().map(|last| &last.partition).filter(|last| {
        last.kind == PartitionKind::Footer && last.pack.this_partition == last.pack.footer_partition
    });
    footer.map_or(0, |footer| footer.pack.this_partition.saturating_sub(footer.offset - start))
}

fn distance(index: &Table, from: u64, to: u64) -> Result<Option<u64>> {
    Ok(index.offset(from)?.zip(index.offset(to)?).and_then(|(from, to)| to.checked_sub(from)))
}
