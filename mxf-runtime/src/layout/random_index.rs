use std::ops::Range;

use mxf_model::classes::RandomIndexPack;
use mxf_model::{Auid, Pack};

use crate::wire::{self, KeyKind, Triplet, Window};
use crate::{Error, Limits, Result};

/// A BodySID and a byte offset.
const ENTRY_SIZE: usize = 12;
/// The length of the whole pack, at its end.
const LENGTH_SIZE: usize = 4;
/// How much of a file's end is searched for a pack that other bytes follow.
pub(super) const TAIL_SIZE: usize = 16 << 10;

/// The random index pack (ST 377-1 clause 12), as it is written. It may be wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RandomIndex {
    /// Where the pack is in the file.
    pub range: Range<u64>,
    /// Each partition's BodySID and its offset from the header partition.
    pub entries: Vec<(u32, u64)>,
    /// The length that the pack gives for itself.
    pub stated_length: u32,
}

impl RandomIndex {
    /// The whole triplet of a pack with these entries.
    pub fn encode(entries: &[(u32, u64)]) -> Vec<u8> {
        Self::encode_with(entries, RandomIndexPack::KEY, wire::LENGTH_SIZE)
    }

    /// The same, with the key and the form of length of another.
    pub(crate) fn encode_like(entries: &[(u32, u64)], old: &Triplet) -> Vec<u8> {
        Self::encode_with(entries, old.key, old.length_size.into())
    }

    fn encode_with(entries: &[(u32, u64)], key: Auid, length_size: usize) -> Vec<u8> {
        let length = entries.len() * ENTRY_SIZE + LENGTH_SIZE;
        let mut out = wire::encode_head(key, length as u64, length_size);
        for (body_sid, offset) in entries {
            out.extend(body_sid.to_be_bytes());
            out.extend(offset.to_be_bytes());
        }
        out.extend(((out.len() + LENGTH_SIZE) as u32).to_be_bytes());
        out
    }

    pub(crate) fn find(window: &mut Window, limits: &Limits) -> Result<Option<Self>> {
        let Some(triplet) = locate(window)? else { return Ok(None) };
        if triplet.length / ENTRY_SIZE as u64 > limits.partitions as u64 {
            return Err(Error::limit("the random index pack", "partitions", limits.partitions)
                .at(triplet.offset));
        }
        let value = window.get(triplet.value().start, triplet.length as usize)?;
        Ok(value.split_last_chunk::<LENGTH_SIZE>().map(|(entries, length)| Self {
            range: triplet.offset..triplet.end(),
            entries: entries.as_chunks().0.iter().map(entry).collect(),
            stated_length: u32::from_be_bytes(*length),
        }))
    }
}

fn entry(&[a, b, c, d, offset @ ..]: &[u8; ENTRY_SIZE]) -> (u32, u64) {
    (u32::from_be_bytes([a, b, c, d]), u64::from_be_bytes(offset))
}

/// The offset that a pack at the very end of `tail` would give for the last partition.
pub(super) fn last_offset(tail: &[u8]) -> Option<u64> {
    Some(entry(tail.split_last_chunk::<LENGTH_SIZE>()?.0.last_chunk()?).1)
}

/// The last triplet of this kind whose key is in the last [`TAIL_SIZE`] bytes.
pub(super) fn search_tail(window: &mut Window, kind: KeyKind) -> Result<Option<Triplet>> {
    let size = window.size();
    let label = RandomIndexPack::KEY;
    let start = size.saturating_sub(TAIL_SIZE as u64);
    let tail = window.get(start, TAIL_SIZE)?;
    let labels = memchr::memmem::rfind_iter(tail, &label.as_bytes()[..5]);
    let mut triplets = labels.filter_map(|at| Triplet::parse(&tail[at..], start + at as u64).ok());
    Ok(triplets.find(|triplet| triplet.kind() == kind && triplet.end() <= size))
}

pub(super) fn locate(window: &mut Window) -> Result<Option<Triplet>> {
    let size = window.size();
    if let Some(triplet) = search_tail(window, KeyKind::RandomIndex)? {
        return Ok(Some(triplet));
    }
    let length = window
        .get(size.saturating_sub(LENGTH_SIZE as u64), LENGTH_SIZE)?
        .try_into()
        .map(u32::from_be_bytes);
    let Some(offset) = length.ok().and_then(|length| size.checked_sub(length.into())) else {
        return Ok(None);
    };
    Ok(window
        .triplet(offset)?
        .filter(|triplet| triplet.kind() == KeyKind::RandomIndex && triplet.end() == size))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_entry_is_found_from_the_end() {
        let pack = RandomIndex::encode(&[(0, 0), (1, 700), (0, 9000)]);
        assert_eq!(last_offset(&pack), Some(9000));
        assert_eq!(last_offset(&pack[pack.len() - 15..]), None);
    }
}
