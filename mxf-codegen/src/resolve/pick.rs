//! Cuts a schema down to the entries that were asked for, and what they need.

use foldhash::HashSet;

use super::Resolver;
use super::documents::cites;
use crate::Problem;
use crate::error::{Place, nearest};
use crate::schema::{Constant, Entry, Id, Schema, TypeKind};

#[derive(Debug, Clone)]
pub(crate) enum Pick {
    Class(String),
    Document(String),
}

impl Pick {
    fn find(&self, schema: &Schema) -> Result<Vec<Id>, Problem> {
        let classes = || schema.groups.iter().map(|group| &group.entry);
        let found: Vec<_> = match self {
            Self::Class(symbol) => classes().filter(|class| class.symbol == *symbol).collect(),
            Self::Document(name) => entries(schema)
                .filter(|entry| documents(entry).any(|text| cites(text, name)))
                .collect(),
        };
        if !found.is_empty() {
            return Ok(found.iter().map(|entry| entry.id).collect());
        }
        let (name, fault, right) = match self {
            Self::Class(symbol) => (
                symbol,
                "is no class that can be generated",
                nearest(symbol, classes().map(|class| &*class.symbol)),
            ),
            Self::Document(name) => {
                (name, "defines no entry", nearest(name, classes().flat_map(documents)))
            }
        };
        let hint = right.map(|right| format!("; did you mean {right}?")).unwrap_or_default();
        Err(Place { file: "(picked)".into(), line: 0 }.problem(name, format!("{fault}{hint}")))
    }
}

fn entries(schema: &Schema) -> impl Iterator<Item = &Entry> {
    (schema.groups.iter().map(|group| &group.entry))
        .chain(schema.elements.iter().map(|element| &element.entry))
        .chain(schema.types.iter().map(|def| &def.entry))
        .chain(&schema.labels)
        .chain(&schema.essence_keys)
}

fn documents(entry: &Entry) -> impl Iterator<Item = &str> {
    [Some(&*entry.document), entry.restated_in.as_deref()].into_iter().flatten()
}

/// The entries that this one refers to.
fn needs(schema: &Schema, id: Id) -> Vec<Id> {
    if let Some(group) = schema.group(id) {
        return group.members.iter().map(|member| member.element).chain(group.parent).collect();
    }
    let Some(def) = schema.type_of(id) else {
        return schema.element(id).and_then(|element| element.type_id).into_iter().collect();
    };
    let mut needs = def.kind.parts();
    needs.extend(def.kind.referenced_class());
    if let TypeKind::Enumeration(_, facets) = &def.kind {
        needs.extend(facets.iter().filter_map(|facet| match facet.value {
            Constant::Id(label) => Some(label),
            _ => None,
        }));
    }
    needs
}

impl Resolver {
    pub(super) fn keep_picked(&mut self, picks: &[Pick]) -> Result<(), Vec<Problem>> {
        if picks.is_empty() {
            return Ok(());
        }
        let mut pending = Vec::new();
        let mut problems = Vec::new();
        for pick in picks {
            match pick.find(&self.schema) {
                Ok(found) => pending.extend(found),
                Err(problem) => problems.push(problem),
            }
        }
        if !problems.is_empty() {
            return Err(problems);
        }
        let mut needed = HashSet::default();
        while let Some(id) = pending.pop() {
            if needed.insert(id.canonical()) {
                pending.extend(needs(&self.schema, id));
            }
        }

        let is_needed = |id: Id| needed.contains(&id.canonical());
        let mut unpicked = HashSet::default();
        let mut keep = |entry: &mut Entry| {
            if !is_needed(entry.id) {
                entry.restated_in = None;
                unpicked.insert(entry.symbol.clone());
            }
            is_needed(entry.id) || entry.is_built_in()
        };
        let Schema { groups, elements, types, labels, essence_keys, notes, .. } = &mut self.schema;
        groups.retain_mut(|group| keep(&mut group.entry));
        elements.retain_mut(|element| keep(&mut element.entry));
        types.retain_mut(|def| keep(&mut def.entry));
        labels.retain_mut(&mut keep);
        essence_keys.retain_mut(&mut keep);
        for group in groups {
            group.members.retain(|member| member.layer.is_built_in() || is_needed(member.element));
        }
        notes.retain(|note| !unpicked.contains(&note.symbol));
        self.index();
        Ok(())
    }
}
