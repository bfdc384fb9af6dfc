//! Removes the entries that cannot be generated and those that need them, with a note for each.

use foldhash::HashMap;

use super::Resolver;
use crate::schema::{Entry, Id, Schema};

impl Resolver {
    pub(super) fn prune(&mut self) {
        let schema = &self.schema;
        let is_known = |id: Id| schema.element(id).is_some();
        let mut notes = Vec::new();
        let mut pending: Vec<Id> = self.dropped.iter().copied().collect();
        let members = schema.groups.iter().flat_map(|group| &group.members);
        pending
            .extend(members.map(|member| member.element.canonical()).filter(|&id| !is_known(id)));
        if pending.is_empty() {
            return;
        }
        pending.sort();

        let dependents = dependents(schema);
        while let Some(lost) = pending.pop() {
            for entry in dependents.get(&lost).into_iter().flatten() {
                if self.dropped.insert(entry.id.canonical()) {
                    pending.push(entry.id.canonical());
                    notes.push(
                        entry.problem(format!("not generated: it needs {}", name(schema, lost))),
                    );
                }
            }
        }

        let is_kept = |id: Id| !self.dropped.contains(&id.canonical());
        let known: foldhash::HashSet<_> =
            schema.elements.iter().map(|element| element.entry.id.canonical()).collect();
        let Schema { groups, elements, types, .. } = &mut self.schema;
        groups.retain(|group| is_kept(group.entry.id));
        elements.retain(|element| is_kept(element.entry.id));
        types.retain(|def| is_kept(def.entry.id));
        for group in groups {
            // A set can do without an optional property: it stays dark.
            group.members.retain(|member| {
                is_kept(member.element) && known.contains(&member.element.canonical())
            });
        }
        self.schema.notes.append(&mut notes);
        self.schema.left_out += self.dropped.len();
        self.dropped.clear();
        self.index();
    }
}

fn name(schema: &Schema, id: Id) -> String {
    let group = schema.group(id).map(|group| &group.entry);
    let element = schema.element(id).map(|element| &element.entry);
    let entry = group.or(element).or(schema.type_of(id).map(|def| &def.entry));
    entry.map_or_else(|| id.to_string(), |entry| entry.symbol.clone())
}

/// For each canonical identifier, the entries that cannot do without it.
fn dependents(schema: &Schema) -> HashMap<Id, Vec<&Entry>> {
    let mut dependents: HashMap<Id, Vec<&Entry>> = HashMap::default();
    let mut add = |id: Id, entry| dependents.entry(id.canonical()).or_default().push(entry);
    for def in &schema.types {
        def.kind
            .parts()
            .into_iter()
            .chain(def.kind.referenced_class())
            .for_each(|id| add(id, &def.entry));
    }
    for element in &schema.elements {
        element.type_id.into_iter().for_each(|id| add(id, &element.entry));
    }
    for group in &schema.groups {
        // Members of a pack are found by position, so it needs them all.
        let is_pack = group.pack_coding.is_some()
            || matches!(super::groups::coding(&group.syntax), Ok(Some(_)));
        let needed = group.members.iter().filter(|member| is_pack || !member.is_optional);
        needed
            .map(|member| member.element)
            .chain(group.parent)
            .for_each(|id| add(id, &group.entry));
    }
    dependents
}
