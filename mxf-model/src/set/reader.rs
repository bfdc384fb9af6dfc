use super::RawSet;
use super::lookup::Lookup;
use crate::codec::Codec;
use crate::{Auid, CodecError, Property, PropertyError, Residue};

/// Hands the properties of a set to the generated struct that is being decoded from it.
pub struct SetReader<'a> {
    set: &'a RawSet,
    lookup: Lookup<'a>,
    decoded: usize,
    faults: Vec<PropertyError>,
}

impl SetReader<'_> {
    #[inline]
    pub(crate) fn read<T>(set: &RawSet, fields: impl FnOnce(&mut SetReader<'_>) -> T) -> T {
        Lookup::with(set, |lookup| {
            fields(&mut SetReader { set, lookup, decoded: 0, faults: Vec::new() })
        })
    }

    /// The property's value; `None` if it is absent or faulty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn optional<C: Codec>(&mut self, property: &Property<C>) -> Option<C::Value> {
        if self.lookup.may_have(&property.probe) { self.decode(property, false) } else { None }
    }

    /// The property's value; a stand-in, and a fault, if it is absent or faulty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn required<C: Codec>(&mut self, property: &Property<C>) -> C::Value {
        self.decode(property, true).unwrap_or_default()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<C: Codec>(&mut self, property: &Property<C>, is_required: bool) -> Option<C::Value> {
        let Some(bytes) = self.lookup.find(&property.probe) else {
            if is_required {
                self.fault(property, CodecError::Absent);
            }
            return None;
        };
        self.decoded += 1;
        // With the size known, nothing can fail, and the value goes straight to its field.
        if C::SIZE.is_none_or(|size| size == bytes.len())
            && let Ok(value) = C::decode(bytes)
        {
            return Some(value);
        }
        self.decode_odd(property, bytes)
    }

    #[cold]
    #[inline(never)]
    fn decode_odd<C: Codec>(&mut self, property: &Property<C>, bytes: &[u8]) -> Option<C::Value> {
        let value = C::decode(bytes).map_err(|cause| self.fault(property, cause)).ok()?;
        if let Some(expected) = C::SIZE.filter(|&size| bytes.len() < size) {
            self.fault(property, CodecError::OddSize { expected, found: bytes.len() });
        }
        Some(value)
    }

    #[cold]
    #[inline(never)]
    fn fault<C>(&mut self, property: &Property<C>, cause: CodecError) {
        self.faults.push(property.error(cause));
    }

    /// What the fields of a struct of class `class` do not hold. Call it last.
    #[inline(always)]
    pub fn residue(&mut self, class: Auid) -> Residue {
        let key = self.set.key();
        let is_plain = self.faults.is_empty()
            && self.decoded == self.lookup.len()
            && (key == class.with_coding(super::TWO_BYTE_LENGTHS) || key.matches(class));
        Residue::new(self.set.clone(), std::mem::take(&mut self.faults), is_plain)
    }
}
