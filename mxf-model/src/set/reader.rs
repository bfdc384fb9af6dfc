use smallvec::SmallVec;

use super::RawSet;
use crate::codec::Codec;
use crate::{Auid, CodecError, Property, PropertyError, Residue};

/// A set's items, ready to be found by property.
pub(super) struct Lookup<'a> {
    /// Each item's canonical property, or its bare tag if it has none, and its value.
    slots: SmallVec<[(u128, &'a [u8]); 16]>,
    /// One bit for each key in `slots`, so that most absent properties need no search.
    filter: u128,
    has_bare_tags: bool,
}

#[inline]
fn filter_bit(key: u128) -> u128 {
    1 << ((key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 57)
}

impl<'a> Lookup<'a> {
    pub(super) fn new(set: &'a RawSet) -> Self {
        let mut this = Self { slots: SmallVec::new(), filter: 0, has_bare_tags: false };
        for item in set.items() {
            this.has_bare_tags |= item.property.is_none();
            let key = match item.property {
                Some(property) => property.canonical().as_u128(),
                None => item.tag.unwrap_or(0).into(),
            };
            this.filter |= filter_bit(key);
            this.slots.push((key, item.value));
        }
        this
    }

    #[inline]
    pub(super) fn find(&self, property: Auid, tag: Option<u16>) -> Option<&'a [u8]> {
        let key = property.canonical().as_u128();
        if self.filter & filter_bit(key) == 0 && !self.has_bare_tags {
            return None;
        }
        self.search(key, tag)
    }

    fn search(&self, key: u128, tag: Option<u16>) -> Option<&'a [u8]> {
        let bare_tag = tag.map_or(key, u128::from);
        let slot = self.slots.iter().find(|slot| slot.0 == key || slot.0 == bare_tag);
        slot.map(|slot| slot.1)
    }
}

/// Hands the properties of a set to the generated struct that is being decoded from it.
pub struct SetReader<'a> {
    set: &'a RawSet,
    lookup: Lookup<'a>,
    decoded: usize,
    faults: Vec<PropertyError>,
}

impl<'a> SetReader<'a> {
    pub(crate) fn new(set: &'a RawSet) -> Self {
        Self { set, lookup: Lookup::new(set), decoded: 0, faults: Vec::new() }
    }

    /// The property's value; `None` if it is absent or faulty.
    #[inline]
    pub fn optional<C: Codec>(&mut self, property: Property<C>) -> Option<C::Value> {
        let bytes = self.lookup.find(property.id(), property.tag())?;
        self.decode(property, bytes)
    }

    /// The property's value; a stand-in, and a fault, if it is absent or faulty.
    #[inline]
    pub fn required<C: Codec>(&mut self, property: Property<C>) -> C::Value {
        match self.lookup.find(property.id(), property.tag()) {
            Some(bytes) => self.decode(property, bytes),
            None => self.fault(property.error(CodecError::Absent)),
        }
        .unwrap_or_default()
    }

    fn decode<C: Codec>(&mut self, property: Property<C>, bytes: &[u8]) -> Option<C::Value> {
        self.decoded += 1;
        let value = match property.decode(bytes) {
            Ok(value) => value,
            Err(error) => return self.fault(error),
        };
        if let Some(expected) = C::SIZE.filter(|&size| bytes.len() < size) {
            let found = bytes.len();
            self.faults.push(property.error(CodecError::OddSize { expected, found }));
        }
        Some(value)
    }

    #[cold]
    fn fault<T>(&mut self, error: PropertyError) -> Option<T> {
        self.faults.push(error);
        None
    }

    /// What the fields of a struct of class `class` do not hold. Call it last.
    #[inline]
    pub fn residue(&mut self, class: Auid) -> Residue {
        let is_plain = self.faults.is_empty()
            && self.decoded == self.lookup.slots.len()
            && self.set.key().matches(class);
        Residue::new(self.set.clone(), std::mem::take(&mut self.faults), is_plain)
    }
}
