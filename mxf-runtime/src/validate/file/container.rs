//! What a walk learns of an essence container, in a few bytes for each edit unit.

use std::collections::BTreeMap;

use mxf_model::{Auid, keys};

use super::sound::Sizes;
use crate::essence::pictures::is_mpeg_picture;
use crate::wire::{KeyKind, Triplet};

/// A container with more kinds of element than this is not worth telling them apart in.
const MAX_TRACK_NUMBERS: usize = 1024;
/// The first byte of the track number of a sound element in the generic container (ST 379).
const SOUND_ITEM: u32 = 0x16;
/// A writer that gets the order wrong does so from its first GOP on.
const SAMPLED_PICTURES: usize = 32;

#[derive(Default)]
pub(super) struct Container {
    /// Its bytes, fill included.
    pub(super) length: u64,
    /// The bytes in the values of its elements.
    pub(super) payload: u64,
    pub(super) elements: u64,
    /// Where its first key recurs, counted from its start. With frame wrapping those are the edit
    /// units, since every content package has the same elements in the same order (ST 377-1 10.6).
    pub(super) units: Vec<u64>,
    /// Where each of its stretches starts: in the container, and in the file.
    pub(super) stretches: Vec<(u64, u64)>,
    /// The track number of each kind of essence element, and the offset of the first in the file
    /// that has a key of the generic container. The last bytes of a private key may mean anything.
    pub(super) track_numbers: BTreeMap<u32, Option<u64>>,
    /// By track number, the first element that has no key of the generic container.
    pub(super) foreign_elements: BTreeMap<u32, Triplet>,
    /// The first pictures of its first MPEG track, whose headers tell their order.
    pub(super) pictures: Vec<Triplet>,
    /// By track number.
    pub(super) sound_sizes: BTreeMap<u32, Sizes>,
    pub(super) is_encrypted: bool,
    /// The first stretch that starts with another key than the container does.
    pub(super) ragged_start: Option<u64>,
    /// Whether bytes of it are lost, or it is too long to keep track of, so that offsets are unsure.
    pub(super) is_unsure: bool,
    first_key: Option<Auid>,
}

impl Container {
    pub(super) fn add(&mut self, triplet: &Triplet, opens_stretch: bool, max_units: u64) {
        let kind = triplet.kind();
        if opens_stretch {
            self.stretches.push((self.length, triplet.offset));
        }
        if kind != KeyKind::Fill {
            if self.first_key.get_or_insert(triplet.key).matches(triplet.key) {
                self.is_unsure |= self.units.len() as u64 >= max_units;
                self.units.extend((!self.is_unsure).then_some(self.length));
            } else if opens_stretch && kind != KeyKind::Other {
                self.ragged_start.get_or_insert(triplet.offset);
            }
            self.elements += 1;
            self.payload += triplet.length;
        }
        if kind == KeyKind::Essence && self.track_numbers.len() < MAX_TRACK_NUMBERS {
            let is_generic =
                triplet.key.as_bytes()[8..12] == keys::TYPE_D10_ELEMENT.as_bytes()[8..12];
            let number = triplet.key.as_u128() as u32;
            let first = self.track_numbers.entry(number).or_default();
            *first = first.or(is_generic.then_some(triplet.offset));
            if !is_generic {
                self.foreign_elements.entry(number).or_insert(*triplet);
            }
            if is_generic && number >> 24 == SOUND_ITEM {
                self.sound_sizes.entry(number).or_default().add(triplet);
            }
        }
        if self.pictures.len() < SAMPLED_PICTURES
            && is_mpeg_picture(triplet.key)
            && self.pictures.first().is_none_or(|first| first.key == triplet.key)
        {
            self.pictures.push(*triplet);
        }
        self.is_encrypted |= kind == KeyKind::Encrypted;
        self.length += triplet.end() - triplet.offset;
    }

    /// The offset in the file of a byte of the container.
    pub(super) fn locate(&self, offset: u64) -> Option<u64> {
        let after = self.stretches.partition_point(|&(start, _)| start <= offset);
        let (start, in_file) = self.stretches.get(after.checked_sub(1)?)?;
        (offset < self.length).then(|| in_file + (offset - start))
    }
}
