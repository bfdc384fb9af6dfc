//! Copies trees of sets from one header to another, dark data included.

use std::collections::HashMap;

use foldhash::HashSet;
use mxf_model::{Item, SetBuilder, Uuid, properties};

use crate::{Header, PropertyView, Result, SetId, SetView};

/// The size of the count and item size that start a batch.
const BATCH_HEAD: usize = 8;

impl Header {
    /// Copies `tops` and all that they own, and returns where each set went. A set keeps its
    /// InstanceID unless this header has that already. Generations belong to their file, and stay behind.
    pub fn copy_trees(&mut self, tops: &[SetView]) -> Result<HashMap<SetId, SetId>> {
        let sets = owned_by(tops);
        let mut renamed = HashMap::default();
        for set in &sets {
            if let Some(id) = set.instance_id().filter(|&id| self.find(id).is_some()) {
                let plug_in = set.value(properties::DESCRIPTIVE_METADATA_PLUG_IN_ID);
                renamed.extend([id].into_iter().chain(plug_in).map(|id| (id, Uuid::new_v4())));
            }
        }
        let mut places = HashMap::default();
        for set in sets {
            let mut builder = SetBuilder::like(set.raw());
            for property in set.properties() {
                // A local tag that no primer explains would mean something else in another header.
                let Some(id) =
                    property.item().property.or(property.definition().map(|known| known.id))
                else {
                    continue;
                };
                if id.matches(properties::LINKED_GENERATION_ID.id()) {
                    continue;
                }
                let changed =
                    full_count(&property).or_else(|| rename(property.item().value, &renamed));
                let mut item = Item::new(id, changed.as_deref().unwrap_or(property.item().value));
                item.tag = property.definition().and_then(|known| known.tag);
                builder.push(item);
            }
            places.insert(set.id(), self.insert_set(builder.build())?);
        }
        Ok(places)
    }
}

/// Each set once, before those that it owns. One that another tree owns too is needed here as well.
fn owned_by<'a>(tops: &[SetView<'a>]) -> Vec<SetView<'a>> {
    let mut sets = Vec::new();
    let mut seen = HashSet::default();
    let mut pending: Vec<_> = tops.iter().rev().copied().collect();
    while let Some(set) = pending.pop() {
        if seen.insert(set.id()) {
            sets.push(set);
            let targets = set.properties().flat_map(|property| property.strong_refs());
            pending.extend(targets.filter_map(|target| set.header().find(target)));
            pending.extend(set.children().into_iter().rev());
        }
    }
    sets
}

/// BasicTimecodeStart is always written with 8 bytes.
fn full_count(property: &PropertyView) -> Option<Vec<u8>> {
    let start = properties::BASIC_TIMECODE_START;
    let item = property.item();
    item.property.filter(|id| id.matches(start.id()))?;
    start.encode(&start.decode(item.value).ok()?).ok()
}

/// A value that is an identifier or a batch of them, with the new identifiers.
fn rename(value: &[u8], renamed: &HashMap<Uuid, Uuid>) -> Option<Vec<u8>> {
    let head = value.len() % size_of::<Uuid>();
    if renamed.is_empty() || head != 0 && head != BATCH_HEAD {
        return None;
    }
    let mut value = value.to_vec();
    for bytes in value[head..].as_chunks_mut().0 {
        if let Some(new) = renamed.get(&Uuid::from_bytes(*bytes)) {
            *bytes = new.into_bytes();
        }
    }
    Some(value)
}
