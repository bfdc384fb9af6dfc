//! Fill items (ST 377-1 6.3.3), and keeping to the alignment grid (6.4.1).

use mxf_model::{Auid, properties};

use super::{KeyKind, LENGTH_SIZE, Triplet, encode_head, triplets};

/// A key and a length of zero.
pub(crate) const SHORTEST: u64 = 17;
/// A key and a length of the size that every reader takes.
pub(crate) const SHORTEST_USUAL: u64 = 16 + LENGTH_SIZE as u64;
/// The largest grid that is allowed.
pub(crate) const MAX_GRID: u64 = 1 << 20;
/// The fill after header metadata that IMF asks for, and that leaves room for editing in place.
pub(crate) const SPARE_ROOM: u64 = 8192;
/// The key of fill where there is no older one to follow.
pub(crate) const KEY: Auid = properties::FILLER_DATA.id();

/// The grid that a KAGSize stands for; 1 if it is undefined, or is not allowed.
pub(crate) fn grid(kag: u32) -> u64 {
    Some(kag.into()).filter(|size| (1..=MAX_GRID).contains(size)).unwrap_or(1)
}

/// Whether `size` bytes, with or without a fill item, can take up exactly `room`.
pub(crate) fn fits(size: u64, room: u64) -> bool {
    size == room || size + SHORTEST <= room
}

/// The least room that `size` bytes fit in, of those that differ from `room` by whole steps.
pub(crate) fn room_for(size: u64, room: u64, step: u64) -> u64 {
    let at_least = |size: u64| size + (room % step + step - size % step) % step;
    if at_least(size) == size { size } else { at_least(size + SHORTEST_USUAL) }
}

/// The size of the fill that leads from `offset` in a partition to a gridline.
pub(crate) fn to_grid(offset: u64, grid: u64) -> u64 {
    room_for(offset, 0, grid.max(1)) - offset
}

/// The key and length of a fill item of `size` bytes in all; nothing if that is zero.
pub(crate) fn head(key: Auid, size: u64) -> Vec<u8> {
    let length_size = match size {
        0 => return Vec::new(),
        1..SHORTEST_USUAL => 1,
        SHORTEST_USUAL..0x100_0000 => LENGTH_SIZE,
        _ => 9,
    };
    encode_head(key, size - 16 - length_size as u64, length_size)
}

/// Appends the fill that brings `bytes` to `room`, in which they fit.
pub(crate) fn pad(bytes: &mut Vec<u8>, key: Auid, room: u64) {
    bytes.extend(head(key, room - bytes.len() as u64));
    bytes.resize(room as usize, 0);
}

pub(crate) fn is_fill(triplet: &[u8]) -> bool {
    Triplet::parse(triplet, 0).is_ok_and(|triplet| triplet.kind() == KeyKind::Fill)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_too_small_for_fill_goes_on_to_the_next_gridline() {
        // The last is the example of 6.3.3.
        assert_eq!([8192, 96, 4093].map(|offset| to_grid(offset, 4096)), [0, 4000, 4099]);
        assert_eq!([0, 1].map(|grid| to_grid(77, grid)), [0, 0]);
    }

    #[test]
    fn room_differs_from_the_old_by_whole_steps() {
        assert_eq!([100, 612, 600].map(|size| room_for(size, 100, 512)), [100, 612, 1124]);
    }

    #[test]
    fn fill_takes_exactly_its_size() {
        for size in [17, 19, 20, 147, 0xff_ffff, 0x100_0000] {
            let fill = Triplet::parse(&head(KEY, size), 0).unwrap();
            assert_eq!((fill.kind(), fill.end()), (KeyKind::Fill, size));
        }
    }
}
