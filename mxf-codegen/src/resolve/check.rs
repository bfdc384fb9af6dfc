//! Finds references that dangle or go in circles.

use foldhash::HashSet;

use super::Resolver;
use crate::Problem;
use crate::schema::{Group, Id, Schema, TypeKind};

/// How deep types may nest and classes descend. It leaves room below the model's own limit.
const MAX_DEPTH: usize = 32;

impl TypeKind {
    /// The types that a value of this one holds.
    pub(super) fn parts(&self) -> Vec<Id> {
        match self {
            Self::Record(fields) => fields.iter().map(|field| field.value).collect(),
            Self::Enumeration(part, _)
            | Self::FixedArray(part, _)
            | Self::Array(part)
            | Self::Set(part)
            | Self::Series(part)
            | Self::Rename(part) => vec![*part],
            _ => Vec::new(),
        }
    }

    pub(super) fn referenced_class(&self) -> Option<Id> {
        match self {
            Self::StrongReference(class) | Self::WeakReference(class, _) => Some(*class),
            _ => None,
        }
    }
}

impl Resolver {
    pub(super) fn check(&mut self) {
        let schema = &self.schema;
        let undefined = |what: &str, id: Id| format!("its {what} {id} is not defined");
        let mut rejected = circular_types(schema);
        for def in &schema.types {
            let parts = def.kind.parts().into_iter().filter(|&id| schema.type_of(id).is_none());
            let class = def.kind.referenced_class().filter(|&id| schema.group(id).is_none());
            let messages = parts
                .map(|id| undefined("base or member type", id))
                .chain(class.map(|id| undefined("referenced class", id)));
            rejected.extend(messages.map(|message| (def.entry.id, def.entry.problem(message))));
        }
        for element in &schema.elements {
            if let Some(id) = element.type_id.filter(|&id| schema.type_of(id).is_none()) {
                rejected.push((element.entry.id, element.entry.problem(undefined("type", id))));
            }
        }
        for group in &schema.groups {
            let parent = group.parent.filter(|&id| schema.group(id).is_none());
            let message = parent
                .map(|id| undefined("parent", id))
                .or_else(|| circular_lineage(schema, group));
            rejected.extend(message.map(|message| (group.entry.id, group.entry.problem(message))));
            for member in
                group.members.iter().filter(|member| schema.element(member.element).is_none())
            {
                self.problems.push(
                    member
                        .place
                        .problem(&group.entry.symbol, undefined("property", member.element)),
                );
            }
        }
        self.reject(rejected);
    }
}

fn circular_lineage(schema: &Schema, group: &Group) -> Option<String> {
    let lineage: Vec<_> =
        schema.lineage(group).take(MAX_DEPTH + 1).map(|group| &group.entry).collect();
    if let Some(length) = lineage[1..].iter().position(|ancestor| ancestor.id == group.entry.id) {
        let symbols: Vec<_> =
            lineage[..length + 2].iter().map(|entry| entry.symbol.as_str()).collect();
        return Some(format!("its parents form a cycle: {}", symbols.join(" -> ")));
    }
    (lineage.len() > MAX_DEPTH)
        .then(|| format!("descends from a cycle, or from more than {MAX_DEPTH} classes"))
}

/// Each round settles the types whose parts are settled, so what is left is circular or too deep.
fn circular_types(schema: &Schema) -> Vec<(Id, Problem)> {
    let mut open: Vec<_> = schema.types.iter().map(|def| (&def.entry, def.kind.parts())).collect();
    for _ in 0..MAX_DEPTH {
        let unsettled: HashSet<_> = open.iter().map(|(entry, _)| entry.id.canonical()).collect();
        open.retain(|(_, parts)| parts.iter().any(|part| unsettled.contains(&part.canonical())));
    }
    let message =
        format!("is built on a cycle of types, or on more than {MAX_DEPTH} levels of them");
    open.into_iter().map(|(entry, _)| (entry.id, entry.problem(&message))).collect()
}
