//! From a draft to a set, keeping the bytes of whatever the draft does not change.

use foldhash::{HashMap, HashSet};
use mxf_model::dictionary::TypeKind;
use mxf_model::{Auid, Dictionary, Item, RawSet, SetBuilder, Umid, Uuid, Value};

use super::draft::{Draft, DraftProperty, PropertyKey, key_of};
use super::hidden::Hidden;
use crate::Result;
use crate::exchange::Node;

pub(super) struct Merger<'a> {
    pub(super) dictionary: &'a Dictionary,
    pub(super) packages: HashMap<Umid, Uuid>,
    /// What the dump left out, if it is Reg-XML.
    pub(super) hidden: Option<Hidden<'a>>,
}

impl Merger<'_> {
    /// `builder` has the key. Properties of `base` keep their order, and new ones follow.
    pub(super) fn build(
        &self,
        draft: Draft,
        base: Option<&RawSet>,
        mut builder: SetBuilder,
    ) -> Result<RawSet> {
        let mut places = HashMap::<PropertyKey, usize>::default();
        let mut given: Vec<_> = draft.properties.into_iter().map(Some).collect();
        for (place, property) in given.iter().enumerate().rev() {
            places.extend(property.as_ref().map(|property| (property.key(), place)));
        }
        let mut unchanged = HashSet::default();
        let mut repeated = HashSet::default();
        for mut item in base.into_iter().flat_map(RawSet::items) {
            let known = item.property.map_or_else(
                || self.dictionary.property_with_tag(item.tag?),
                |id| self.dictionary.property(id),
            );
            let key = known.map_or(key_of(&item), |def| Ok(def.id.canonical()));
            let changed;
            match places.get(&key).map(|&place| given[place].take()) {
                Some(Some(property)) => {
                    changed = self.bytes(property, Some(item.value))?;
                    unchanged.extend(changed.is_none().then_some(key));
                    item.value = changed.as_deref().unwrap_or(item.value);
                }
                // The set has the property twice. Its other copies stay as long as the first does.
                Some(None) => {
                    repeated.insert(key);
                    if !unchanged.contains(&key) {
                        continue;
                    }
                }
                None if self.hidden.is_some_and(|hidden| hidden.has_property(known)) => {}
                None => continue,
            }
            builder.push(item);
        }
        for (place, property) in
            given.into_iter().enumerate().filter_map(|(place, property)| Some((place, property?)))
        {
            if repeated.contains(&property.key()) {
                continue;
            } else if places[&property.key()] != place {
                return Err(property.node.error(format!("{} is given twice", property.node.name)));
            }
            let id = property.id;
            let tag = property.definition.and_then(|def| def.tag);
            let bytes = self.bytes(property, None)?.unwrap_or_default();
            let mut item =
                id.map_or_else(|tag| Item::with_tag(tag, &bytes), |id| Item::new(id, &bytes));
            item.tag = item.tag.or(tag);
            builder.push(item);
        }
        Ok(builder.build())
    }

    /// The property's new bytes; `None` if it says what `old` does.
    fn bytes(&self, property: DraftProperty, old: Option<&[u8]>) -> Result<Option<Vec<u8>>> {
        let DraftProperty { node, type_id, value, .. } = property;
        let old_value = old.map(|old| {
            type_id.map_or_else(
                || Ok(Value::Bytes(old.to_vec())),
                |type_id| self.dictionary.decode(type_id, old),
            )
        });
        let is_empty = node.children.is_empty() && node.text.trim().is_empty();
        if self.hidden.is_some() && is_empty && matches!(old_value, Some(Err(_))) {
            return Ok(None);
        }
        let mut value = value?;
        let old_value = old_value.and_then(Result::ok);
        if let (Some(hidden), Some(old)) = (self.hidden, &old_value) {
            hidden.restore(old, &mut value);
        }
        if old_value.as_ref().is_some_and(|old| says_the_same(old, &value)) {
            return Ok(None);
        }
        self.resolve_packages(type_id, &mut value);
        if old_value.is_some_and(|old| says_the_same(&old, &value)) {
            return Ok(None);
        }
        let is_array = matches!(value, Value::Array(_));
        let mut bytes = encode(self.dictionary, type_id, value, node)?;
        if let (true, Some(old)) = (is_array, old) {
            keep_blocks(old, &mut bytes);
        }
        Ok(Some(bytes))
    }

    /// Turns the UMIDs that a dump shows for references to packages back into InstanceIDs.
    fn resolve_packages(&self, type_id: Option<Auid>, value: &mut Value) {
        match (type_id.and_then(|id| self.dictionary.base_type(id)).map(|def| &def.kind), value) {
            (Some(TypeKind::WeakReference(..)), value) => {
                if let Value::Umid(id) = value
                    && let Some(instance_id) = self.packages.get(id)
                {
                    *value = Value::Uuid(*instance_id);
                }
            }
            (
                Some(
                    TypeKind::Array(item)
                    | TypeKind::Set(item)
                    | TypeKind::Series(item)
                    | TypeKind::FixedArray(item, _),
                ),
                Value::Array(items),
            ) => {
                items.iter_mut().for_each(|value| self.resolve_packages(Some(*item), value));
            }
            (Some(TypeKind::Record(fields)), Value::Record(members)) => {
                fields
                    .iter()
                    .zip(members)
                    .for_each(|(field, member)| self.resolve_packages(Some(field.type_id), member));
            }
            (_, Value::Indirect(actual, inner)) => self.resolve_packages(Some(*actual), inner),
            _ => {}
        }
    }
}

pub(super) fn encode(
    dictionary: &Dictionary,
    type_id: Option<Auid>,
    value: Value,
    node: &Node,
) -> Result<Vec<u8>> {
    match (type_id, value) {
        (None, Value::Bytes(bytes)) => Ok(bytes),
        (type_id, value) => dictionary
            .encode(type_id.unwrap_or_default(), &value)
            .map_err(|cause| node.error(format!("{} {cause}", node.name))),
    }
}

/// An array of bytes that counted them in blocks, as AES3 channel status does, goes on doing so.
fn keep_blocks(old: &[u8], new: &mut [u8]) {
    let header = |array: &[u8]| {
        let ([count, size], []) = array.get(..8)?.as_chunks() else { return None };
        let count = u32::from_be_bytes(*count);
        let size = u32::from_be_bytes(*size);
        (u64::from(count) * u64::from(size) + 8 == array.len() as u64).then_some((count, size))
    };
    if let (Some((_, block @ 2..)), Some((count, 1))) = (header(old), header(new))
        && count.is_multiple_of(block)
    {
        new[..8]
            .copy_from_slice([(count / block).to_be_bytes(), block.to_be_bytes()].as_flattened());
    }
}

/// Whether `new` is what the text of `old` reads back as.
fn says_the_same(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Float(old), Value::Float(new)) => {
            old.to_bits() == new.to_bits() || old.is_nan() && new.is_nan()
        }
        (Value::Time(old), Value::Time(new)) => old.to_string().parse() == Ok(*new),
        (Value::Timestamp(old), Value::Timestamp(new)) => old.to_string().parse() == Ok(*new),
        (Value::Array(old), Value::Array(new)) | (Value::Record(old), Value::Record(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| says_the_same(old, new))
        }
        (Value::Indirect(old_type, old), Value::Indirect(new_type, new)) => {
            old_type.matches(*new_type) && says_the_same(old, new)
        }
        _ => old == new,
    }
}
