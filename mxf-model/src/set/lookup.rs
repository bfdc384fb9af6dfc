use smallvec::SmallVec;

use super::RawSet;
use crate::primer::FIRST_DYNAMIC_TAG;
use crate::{Auid, DEFINITIONS, Primer};

/// How a property is found among a set's items. It is worked out when the program is compiled.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Probe {
    /// Its canonical identifier.
    id: u128,
    /// The tag that stands for it in any regular primer.
    pub(super) static_tag: Option<u16>,
    /// The filter bits of both.
    bits: u64,
}

#[inline]
const fn bucket(key: u128) -> usize {
    ((key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 58) as usize
}

#[inline]
const fn filter_bit(key: u128) -> u64 {
    1 << bucket(key)
}

impl Probe {
    pub(crate) const fn new(property: Auid, own_tag: Option<u16>) -> Self {
        let id = property.canonical().as_u128();
        let static_tag = match (DEFINITIONS.static_tag(property), own_tag) {
            (None, Some(tag)) if DEFINITIONS.property_with_tag(tag).is_none() => Some(tag),
            (built_in, _) => built_in,
        };
        let tag_bit = match static_tag {
            Some(tag) => filter_bit(tag as u128),
            None => 0,
        };
        Self { id, static_tag, bits: filter_bit(id) | tag_bit }
    }
}

/// A set's items, ready to be found by property.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    /// Each item's tag if that says all there is to say, or else its canonical property; and its value.
    slots: &'a [(u128, &'a [u8])],
    /// One bit for each key in `slots`, so that most absent properties need no search.
    filter: u64,
    /// For each bit of `filter`, a slot that no key with that bit comes before.
    starts: &'a [u8; 64],
    /// Whether the set is as it was read, with 2-byte lengths and only static tags of a regular primer.
    is_plain: bool,
}

impl<'a> Lookup<'a> {
    /// Calls `work` with the items of `set`, which for most sets fit on the stack.
    #[inline]
    pub(super) fn with<T>(set: &RawSet, work: impl FnOnce(Lookup<'_>) -> T) -> T {
        let mut slots = Slots::new();
        let mut starts = [0; 64];
        let (filter, is_plain) = fill(set, &mut slots, &mut starts);
        work(Lookup { slots: &slots, filter, starts: &starts, is_plain })
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    /// If so, the set's bytes mean the same under `primer`.
    #[inline]
    pub(super) fn has_only_static_tags_of(&self, primer: &Primer) -> bool {
        let is_listed = |key| u16::try_from(key).is_ok_and(|tag| primer.lists_as_built_in(tag));
        self.is_plain && self.slots.iter().all(|slot| is_listed(slot.0))
    }

    /// If not, the set lacks the property.
    #[inline]
    pub(super) fn may_have(&self, probe: &Probe) -> bool {
        self.filter & probe.bits != 0
    }

    #[inline]
    pub(super) fn find(&self, probe: &Probe) -> Option<&'a [u8]> {
        let mut slots = self.slots.iter();
        let found = match probe.static_tag {
            Some(tag) if self.is_plain => {
                let start = usize::from(self.starts[bucket(tag.into())]);
                self.slots.get(start..)?.iter().find(|slot| slot.0 as u16 == tag)
            }
            Some(tag) => slots.find(|slot| slot.0 == tag.into() || slot.0 == probe.id),
            None => slots.find(|slot| slot.0 == probe.id),
        };
        found.map(|slot| slot.1)
    }
}

type Slots<'a> = SmallVec<[(u128, &'a [u8]); 24]>;

/// Returns the filter, and whether the set is plain.
fn fill<'a>(set: &'a RawSet, slots: &mut Slots<'a>, starts: &mut [u8; 64]) -> (u64, bool) {
    let key = |property: Option<Auid>, tag: u16| {
        property.map_or(tag.into(), |id| id.canonical().as_u128())
    };
    let mut filter = 0;
    let mut push = |key: u128, value| {
        // A place that has wrapped round is early, which only makes the search longer.
        starts[bucket(key)] = if filter & filter_bit(key) == 0 { slots.len() as u8 } else { 0 };
        filter |= filter_bit(key);
        slots.push((key, value));
    };
    let plain = set.plain_items().filter(|(primer, _)| primer.is_regular());
    let mut is_plain = plain.is_some();
    match plain {
        Some((primer, items)) => {
            for (tag, value) in items {
                // Nearly every item has a static tag, and needs no look at the primer.
                match tag {
                    ..FIRST_DYNAMIC_TAG => push(tag.into(), value),
                    _ => {
                        is_plain = false;
                        push(key(primer.listed(tag), tag), value)
                    }
                }
            }
        }
        None => {
            set.items().for_each(|item| push(key(item.property, item.tag.unwrap_or(0)), item.value))
        }
    }
    (filter, is_plain)
}
