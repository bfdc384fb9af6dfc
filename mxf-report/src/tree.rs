//! The header metadata as a list of sets that name their owners.

use std::collections::VecDeque;

use mxf_model::Value;
use mxf_runtime::{Header, PropertyView, SetView};
use serde::Serialize;

use crate::shown;

/// The bytes that the sets may take in the page.
const BUDGET: usize = 2_500_000;

#[derive(Debug, Serialize)]
pub(crate) struct Tree {
    /// Level by level, so that only the deepest are left out of a huge header.
    sets: Vec<Set>,
    left_out: usize,
}

#[derive(Debug, Serialize)]
struct Set {
    class: String,
    start: Option<u64>,
    size: usize,
    /// The place of its owner in the list, and the name of the property that holds it.
    owner: Option<(usize, String)>,
    /// The name, value and offset of each.
    properties: Vec<(String, String, Option<u64>)>,
}

impl Tree {
    pub(crate) fn of(header: &Header) -> Self {
        let mut tops: Vec<_> = header.sets().filter(|set| set.parent().is_none()).collect();
        tops.sort_by_key(|set| header.preface_set().is_ok_and(|preface| preface.id() != set.id()));
        let mut pending: VecDeque<_> = tops.into_iter().map(|set| (set, None)).collect();
        let mut sets = Vec::new();
        let mut spent = 0;
        while let Some((view, owner)) = pending.pop_front() {
            let set = Set::of(view, owner);
            spent += crate::page::json(&set).map_or(0, |json| json.len());
            if spent > BUDGET {
                break;
            }
            pending.extend(view.children().into_iter().map(|child| (child, Some(sets.len()))));
            sets.push(set);
        }
        Self { left_out: header.len().saturating_sub(sets.len()), sets }
    }
}

impl Set {
    fn of(view: SetView, owner: Option<usize>) -> Self {
        let describe = |property: PropertyView| {
            (shown(&property.name()), shown(&value_text(view, &property)), property.offset())
        };
        Self {
            class: shown(&view.class_name()),
            start: view.offset(),
            size: view.raw().wire_bytes().map_or(0, <[u8]>::len),
            owner: owner.zip(view.owner().map(|owner| shown(&owner.property.name()))),
            properties: view.properties().map(describe).collect(),
        }
    }
}

fn value_text(set: SetView, property: &PropertyView) -> String {
    let dictionary = set.header().dictionary();
    let value = match property.value() {
        Ok(value) => value,
        Err(fault) => return format!("(faulty: it {fault})"),
    };
    let references = value.strong_refs();
    if !references.is_empty() {
        let lost = references.iter().filter(|id| set.header().find(**id).is_none()).count();
        return if lost == 0 { String::new() } else { format!("({lost} not in the file)") };
    }
    let named = |value: &Value| match value {
        Value::Auid(id) => dictionary.label(*id).map(|label| format!("{} ({id})", label.symbol)),
        _ => None,
    };
    let variant = property.type_id().and_then(|id| dictionary.base_type(id)?.name_of(&value));
    match &value {
        Value::Text(text) => text.clone(),
        Value::Array(items) if items.iter().any(|item| named(item).is_some()) => {
            let texts = items.iter().map(|item| named(item).unwrap_or_else(|| item.to_string()));
            texts.collect::<Vec<_>>().join(", ")
        }
        _ => named(&value).or(variant.map(str::to_owned)).unwrap_or_else(|| value.to_string()),
    }
}
