//! Definition objects for private labels (ST 377-2 clause 6), and the Dictionary that holds them.

use foldhash::HashSet;
use mxf_model::classes::{self, ContainerDefinition, DataDefinition, DefinitionObject};
use mxf_model::{Auid, Class, Dictionary, Group, RawSet, Uuid, Value, properties as p};

use super::extensions_header::append;
use super::retract::disown;
use crate::header::definitions::names::symbol;
use crate::header::definitions::{derived_id, is_extension};
use crate::{Header, Result, SetId, SetView};

const LISTS: [Auid; 2] = [p::CONTAINER_DEFINITIONS.id(), p::DATA_DEFINITIONS.id()];

/// Defines each label in use that a register names and the built-in ones lack, and returns how many.
pub(super) fn embed(header: &mut Header) -> Result<usize> {
    let definitions = missing(header)?;
    for (list, definition) in &definitions {
        let dictionary = dictionary_set(header)?;
        let set = header.insert_set(definition.clone())?;
        let added = Vec::from_iter(header.set(set)?.instance_id());
        append(header, dictionary, *list, added)?;
    }
    Ok(definitions.len())
}

/// Undoes [`embed`], whose sets are known by their InstanceID.
pub(super) fn remove(header: &mut Header) -> Result<()> {
    let is_embedded = |set: &SetView| label_of(*set).map(instance_id) == set.instance_id();
    let sets = header.sets_of(DefinitionObject::ID).filter(is_embedded);
    let sets: Vec<_> = sets.map(|set| set.id()).collect();
    for dictionary in disown(header, &sets, &LISTS)? {
        tidy_dictionary(header, dictionary, &LISTS)?;
    }
    Ok(())
}

fn label_of(definition: SetView) -> Option<Auid> {
    definition.value(p::DEFINITION_OBJECT_IDENTIFICATION)
}

fn instance_id(label: Auid) -> Uuid {
    derived_id(label.as_bytes())
}

/// Each definition that the header lacks, and the Dictionary's list for it. Clause 6 has a class
/// for containers, and leaves every other kind of label to DataDefinition.
fn missing(header: &Header) -> Result<Vec<(Auid, RawSet)>> {
    let built_in = Dictionary::default();
    let defined = header.sets_of(DefinitionObject::ID).filter_map(label_of);
    let mut seen: HashSet<_> = defined.map(Auid::canonical).collect();
    let mut private: HashSet<_> =
        header.registered().labels().map(|label| label.id.canonical()).collect();
    private.retain(|&id| built_in.label(id).is_none());
    let mut definitions = Vec::new();
    let sets = header.sets().filter(|set| !private.is_empty() && !is_extension(set));
    for property in sets.flat_map(|set| set.properties()) {
        let containers = [p::CONTAINER_FORMAT.id(), p::ESSENCE_CONTAINERS.id()];
        let is_container =
            property.definition().is_some_and(|def| containers.iter().any(|id| id.matches(def.id)));
        let mut values = Vec::from_iter(property.value());
        while let Some(value) = values.pop() {
            let id = match value {
                Value::Auid(id) => id,
                Value::Array(parts) | Value::Record(parts) => {
                    values.extend(parts);
                    continue;
                }
                _ => continue,
            };
            let is_new = private.contains(&id.canonical()) && seen.insert(id.canonical());
            let Some(label) = header.registered().label(id).filter(|_| is_new) else { continue };
            // A reader makes the symbol of this name.
            let gives_symbol = symbol(&label.name) == *label.symbol;
            let name = if gives_symbol { &label.name } else { &label.symbol }.to_string();
            let mut set = match is_container {
                true => ContainerDefinition::new(id, name).to_set()?,
                false => DataDefinition::new(id, name).to_set()?,
            };
            set.set(p::INSTANCE_ID, &instance_id(id))?;
            if !label.description.is_empty() {
                set.set(p::DEFINITION_OBJECT_DESCRIPTION, &label.description.to_string())?;
            }
            definitions.push((LISTS[usize::from(!is_container)], set));
        }
    }
    Ok(definitions)
}

/// The Preface's Dictionary, which is added if it has none.
pub(crate) fn dictionary_set(header: &mut Header) -> Result<SetId> {
    let preface = header.preface_set()?;
    if let Some(dictionary) = preface.follow(p::DICTIONARY) {
        return Ok(dictionary.id());
    }
    let preface = preface.id();
    let reference = header.insert(&classes::Dictionary::new())?;
    header.set_property(preface, p::DICTIONARY, &reference)?;
    Ok(header.set(reference)?.id())
}

/// Drops those of a Dictionary's `lists` that are empty, and the Dictionary if it held nothing else.
pub(crate) fn tidy_dictionary(
    header: &mut Header,
    dictionary: SetId,
    lists: &[Auid],
) -> Result<()> {
    let mut raw = header.set(dictionary)?.raw().clone();
    for &list in lists {
        if raw.bytes_of(list).is_some_and(|batch| batch.len() < size_of::<Uuid>()) {
            raw.remove(list);
        }
    }
    header.replace_set(dictionary, raw.clone())?;
    raw.remove(p::INSTANCE_ID);
    raw.remove(p::LINKED_GENERATION_ID);
    if raw.items().next().is_none()
        && let Ok(preface) = header.preface_set()
        && preface.follow(p::DICTIONARY).is_some_and(|set| set.id() == dictionary)
    {
        let mut raw = preface.raw().clone();
        raw.remove(p::DICTIONARY);
        header.replace_set(preface.id(), raw)?;
        header.remove_set(dictionary)?;
    }
    Ok(())
}
