//! Fill items (ST 377-1 6.3.3), and keeping to the alignment grid (6.4.1).

use mxf_model::{Auid, ber, properties};

use crate::Partition;
use crate::wire::{KeyKind, Triplet};

/// A key and a length of zero.
const SHORTEST: u64 = 17;
pub(crate) const MAX_GRID: u64 = 1 << 20;
/// The key of fill where there is no older one to follow.
pub(crate) const KEY: Auid = properties::FILLER_DATA.id();

/// The size of a partition's grid; 1 if it has none, or one that is not allowed.
pub(crate) fn grid(partition: &Partition) -> u64 {
    Some(partition.pack.kag_size.into()).filter(|size| (1..=MAX_GRID).contains(size)).unwrap_or(1)
}

/// Whether `size` bytes, with or without a fill item, can take up exactly `room`.
pub(crate) fn fits(size: u64, room: u64) -> bool {
    size == room || size + SHORTEST <= room
}

/// The least room that `size` bytes fit in, of those that differ from `room` by whole steps.
pub(crate) fn room_for(size: u64, room: u64, step: u64) -> u64 {
    let at_least = |size: u64| size + (room % step + step - size % step) % step;
    if at_least(size) == size { size } else { at_least(size + SHORTEST) }
}

/// The key and length of a fill item of `size` bytes in all; nothing if that is zero.
pub(crate) fn head(key: Auid, size: u64) -> Vec<u8> {
    let length_size = match size {
        0 => return Vec::new(),
        1..20 => 1,
        20..0x100_0000 => 4,
        _ => 9,
    };
    let mut head = key.as_bytes().to_vec();
    ber::write(size - 16 - length_size, length_size as usize, &mut head);
    head
}

/// Appends the fill that brings `bytes` to `room`, in which they fit.
pub(crate) fn pad(bytes: &mut Vec<u8>, key: Auid, room: u64) {
    bytes.extend(head(key, room - bytes.len() as u64));
    bytes.resize(room as usize, 0);
}

pub(crate) fn is_fill(triplet: &[u8]) -> bool {
    Triplet::parse(triplet, 0).is_ok_and(|triplet| triplet.kind() == KeyKind::Fill)
}

/// The whole triplets that `bytes` start with.
pub(crate) fn triplets(bytes: &[u8]) -> impl Iterator<Item = Triplet> {
    let at = |offset: u64| {
        let triplet = Triplet::parse(&bytes[offset as usize..], offset).ok()?;
        (triplet.end() <= bytes.len() as u64).then_some(triplet)
    };
    std::iter::successors(at(0), move |triplet| at(triplet.end()))
}

/// Encoded header metadata with no fill between its sets.
pub(crate) fn squeezed(bytes: &[u8]) -> Vec<u8> {
    let kept = triplets(bytes).filter(|triplet| triplet.kind() != KeyKind::Fill);
    kept.flat_map(|triplet| &bytes[triplet.offset as usize..triplet.end() as usize])
        .copied()
        .collect()
}

/// Sizes the fill after the primer so that what follows is a whole number of steps from `old_place`.
pub(crate) fn align_first_set(bytes: &mut Vec<u8>, key: Auid, old_place: u64, step: u64) {
    let Some(primer) = triplets(bytes).next().filter(|first| first.kind() == KeyKind::Primer)
    else {
        return;
    };
    let fill = triplets(bytes).skip(1).take_while(|triplet| triplet.kind() == KeyKind::Fill).last();
    let rest = bytes.split_off(fill.unwrap_or(primer).end() as usize);
    bytes.truncate(primer.end() as usize);
    pad(bytes, key, room_for(primer.end(), old_place, step));
    bytes.extend(rest);
}
