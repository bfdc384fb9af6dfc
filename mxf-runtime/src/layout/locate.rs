//! Finds partitions by the offsets that a file gives, and checks those before it believes them.

use memchr::memmem;
use mxf_model::Pack;
use mxf_model::classes::PartitionPack;

use super::map::{Listing, Map};
use super::random_index::{self, TAIL_SIZE};
use super::{Partition, PartitionKind, RandomIndex, pack};
use crate::wire::{KeyKind, Triplet, Window, fill};
use crate::{Error, ErrorKind, Result};

/// A run-in is shorter than this (ST 377-1 6.6).
pub(crate) const RUN_IN_LIMIT: usize = 65_536;
/// Enough for a pack, the usual fill after it and the next key.
const PACK_READ: usize = 768;
/// No file with header metadata is smaller.
const SMALLEST_FILE: u64 = 1 << 10;
/// How much of the end of an unfinished file is searched for a pack, and how many packs before that
/// one are followed.
const SEARCHED_END: u64 = 128 << 10;
const FOLLOWED_PACKS: usize = 16;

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
pub(super) fn has_whole_end(window: &mut Window) -> Result<bool> {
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

/// The start of another file that follows this footer, if one does.
pub(crate) fn file_after(window: &mut Window, footer: &Partition) -> Result<Option<u64>> {
    let mut position = footer.index_range().end;
    while window.size().saturating_sub(position) >= SMALLEST_FILE
        && let Some(next) = window.triplet(position)?
    {
        if !matches!(next.kind(), KeyKind::Fill | KeyKind::RandomIndex) {
            return Ok(Partition::read(window, position)?
                .filter(Partition::starts_file)
                .map(|_| position));
        }
        position = next.end();
    }
    Ok(None)
}

/// The first partition and the last few, for a few small reads however large the file is.
pub(crate) fn last_partitions(map: &Map, footer: Option<&Partition>) -> Result<Vec<Partition>> {
    let mut window = map.window().with_reads(PACK_READ, PACK_READ);
    let mut last = match footer {
        Some(footer) => Some(footer.clone()),
        None => last_pack(map, &mut window)?,
    };
    let mut found = Vec::new();
    while let Some(partition) = last.filter(|_| found.len() < FOLLOWED_PACKS) {
        last = previous(map, &mut window, &partition)?;
        found.push(partition);
    }
    found.push(map.first.clone());
    found.reverse();
    Ok(found)
}

/// The last pack near the end of the file that knows its place.
fn last_pack(map: &Map, window: &mut Window) -> Result<Option<Partition>> {
    let start = map.size.saturating_sub(SEARCHED_END).max(map.first.pack_end);
    let key = PartitionPack::KEY;
    let tail = window.get(start, SEARCHED_END as usize)?;
    let places: Vec<_> = memmem::rfind_iter(tail, &key.as_bytes()[..6]).collect();
    for place in places {
        let found = Partition::read(window, start + place as u64)?;
        if let Some(partition) = found.filter(|partition| map.knows_its_place(partition)) {
            return Ok(Some(partition));
        }
    }
    Ok(None)
}

/// The partition at an offset that leaves out the run-in.
fn stated(map: &Map, window: &mut Window, offset: u64) -> Result<Option<Partition>> {
    Partition::read(window, map.first.offset.saturating_add(offset))
}

/// The partition that a pack names as the one before it, unless that is the first.
fn previous(map: &Map, window: &mut Window, partition: &Partition) -> Result<Option<Partition>> {
    match partition.pack.previous_partition {
        0 => Ok(None),
        offset => Ok(stated(map, window, offset)?.filter(|it| it.offset < partition.offset)),
    }
}

/// The partitions by the random index pack, if the packs bear it out, or else by the chain back
/// from the footer. `None` if neither will do.
pub(super) fn follow_offsets(map: &Map) -> Result<Option<Listing>> {
    let window = &mut map.window().with_reads(PACK_READ, PACK_READ);
    let index = RandomIndex::find(window, &map.limits)?;
    let entries = index.map(|index| index.entries).unwrap_or_default();
    let partitions = match by_random_index(map, window, &entries)? {
        Some(partitions) => partitions,
        None => match by_chain(map, window)? {
            Some(partitions) if !lacks_any(map, window, &partitions, &entries)? => partitions,
            _ => return Ok(None),
        },
    };
    let Some(footer) = partitions.last().filter(|_| !has_gap(&partitions)) else { return Ok(None) };
    let next_file = file_after(window, footer)?;
    Ok(Some(Listing { partitions, next_file, ..Listing::default() }))
}

/// Whether a BodyOffset leaves room for a partition in the stream's partition before.
fn has_gap(partitions: &[Partition]) -> bool {
    let mut last_bodies = foldhash::HashMap::default();
    partitions.windows(2).filter(|pair| pair[0].pack.essence_stream_id != 0).any(|pair| {
        let PartitionPack { essence_stream_id, body_offset, .. } = pair[0].pack;
        let last = last_bodies.insert(essence_stream_id, (&pair[0], pair[1].offset));
        last.is_some_and(|(last, end)| leaves_gap(last, end, body_offset))
    })
}

/// Whether a partition that ends at `end` has room for a pack, besides its stream up to `next_offset`.
pub(crate) fn leaves_gap(partition: &Partition, end: u64, next_offset: u64) -> bool {
    let smallest_pack = fill::SHORTEST + pack::length(0);
    let size = end.saturating_sub(partition.index_range().end);
    let stated_size = next_offset.saturating_sub(partition.pack.body_offset);
    (1..=size.saturating_sub(smallest_pack)).contains(&stated_size)
}

/// Whether the random index pack knows a partition that is not among these.
fn lacks_any(
    map: &Map,
    window: &mut Window,
    partitions: &[Partition],
    entries: &[(u32, u64)],
) -> Result<bool> {
    for &(_, offset) in entries {
        let known = partitions.binary_search_by_key(&offset, |it| it.offset - map.first.offset);
        if known.is_err() && stated(map, window, offset)?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

fn by_random_index(
    map: &Map,
    window: &mut Window,
    entries: &[(u32, u64)],
) -> Result<Option<Vec<Partition>>> {
    let mut partitions = vec![map.first.clone()];
    let mut previous = 0;
    for &(_, offset) in entries.iter().skip_while(|entry| entry.1 == 0) {
        // Some writers never fill in PreviousPartition.
        let follows = |next: &Partition| {
            offset > previous && [previous, 0].contains(&next.pack.previous_partition)
        };
        let Some(next) = stated(map, window, offset)?.filter(follows) else { return Ok(None) };
        map.check_count(partitions.len() + 1, &next)?;
        partitions.push(next);
        previous = offset;
    }
    let has_footer = partitions.last().is_some_and(|last| last.kind == PartitionKind::Footer);
    Ok(has_footer.then_some(partitions))
}

fn by_chain(map: &Map, window: &mut Window) -> Result<Option<Vec<Partition>>> {
    let Some(mut last) = find_footer(window, &map.first)? else { return Ok(None) };
    let mut later = Vec::new();
    while last.pack.previous_partition != 0 {
        let Some(previous) = previous(map, window, &last)? else { return Ok(None) };
        map.check_count(later.len() + 1, &last)?;
        later.push(std::mem::replace(&mut last, previous));
    }
    // A zero may also mean "not filled in", so the stretch that it spans is walked.
    let Listing { mut partitions, next_file: None, .. } = map.walk_packs(last.offset)? else {
        return Ok(None);
    };
    partitions.push(last);
    partitions.extend(later.into_iter().rev());
    Ok(Some(partitions))
}

#[cfg(test)]
mod tests {
    use mxf_model::Auid;

    use super::*;

    fn body(offset: u64, body_offset: u64) -> Partition {
        let kind = PartitionKind::Body;
        let pack = PartitionPack::new(
            1,
            3,
            1,
            offset,
            0,
            0,
            0,
            0,
            0,
            body_offset,
            1,
            Auid::from_u128(0),
            Vec::new(),
        );
        let key = pack::key(kind, true, true);
        Partition { kind, key, pack, offset, pack_end: offset + 108, content_start: offset + 108 }
    }

    #[test]
    fn a_gap_is_room_for_a_pack_that_the_next_body_offset_leaves() {
        let with = |next_offset| has_gap(&[body(0, 0), body(1108, next_offset), body(5000, 0)]);
        assert_eq!([1000, 980, 892, 0].map(with), [false, false, true, false]);
    }
}
