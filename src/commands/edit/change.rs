//! `--set` and `--unset`. They refuse what would break the references between sets.

use std::collections::HashSet;

use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, RawSet, properties};
use mxf_runtime::exchange::parse_value;
use mxf_runtime::{Header, SetId, SetView};

use super::target::{Assignment, Target};
use crate::failure::{FAULT, Outcome};

/// A set's new form, and the sets that it no longer owns.
struct Change {
    set: SetId,
    raw: RawSet,
    dropped: Vec<SetId>,
}

pub(super) fn set(header: &mut Header, Assignment { target, value }: &Assignment) -> Outcome {
    change_each(header, target, |set, id, definition| {
        let dark =
            || target.refuse(FAULT, "its type is not known; give its register with --registers");
        let definition = definition.ok_or_else(dark)?;
        let bytes = parse_value(set.header(), definition, value)
            .map_err(|error| target.refuse(FAULT, error.message()))?;
        let decode = |bytes| set.header().dictionary().decode(definition.type_id?, bytes).ok();
        // An equal value keeps its bytes, with their terminator and padding.
        let is_equal =
            |old| old == bytes || decode(old).is_some_and(|old| Some(old) == decode(&bytes));
        if set.raw().bytes_of(id).is_some_and(is_equal) {
            return Ok(None);
        }

        let owned: HashSet<_> =
            owned_through(set, id).filter_map(|child| child.instance_id()).collect();
        let kept = decode(&bytes).map(|value| value.strong_refs()).unwrap_or_default();
        if let Some(other) = kept.iter().find(|child| !owned.contains(child)) {
            let reason = format!("it owns no set {}; add or move sets with --header", other.urn());
            return Err(target.refuse(FAULT, reason));
        }
        let kept: HashSet<_> = kept.into_iter().map(Some).collect();
        let dropped = owned_through(set, id).filter(|child| !kept.contains(&child.instance_id()));
        let mut raw = set.raw().clone();
        raw.set_bytes(id, &bytes);
        Ok(Some(Change { set: set.id(), raw, dropped: trees(dropped) }))
    })
}

pub(super) fn unset(header: &mut Header, target: &Target) -> Outcome {
    change_each(header, target, |set, id, _| {
        let mut raw = set.raw().clone();
        if !raw.remove(id) {
            return Ok(None);
        }
        let members = set.header().dictionary().members(set.class_id());
        if members.iter().any(|it| it.property.matches(id) && it.requirement.is_always_written()) {
            return Err(
                target.refuse(FAULT, format!("{} requires this property", set.class_name()))
            );
        }
        Ok(Some(Change { set: set.id(), raw, dropped: trees(owned_through(set, id)) }))
    })
}

/// All changes are worked out first, since each one makes the header forget who owns what.
fn change_each(
    header: &mut Header,
    target: &Target,
    change: impl Fn(&SetView, Auid, Option<&PropertyDef>) -> Outcome<Option<Change>>,
) -> Outcome {
    let mut changes = Vec::new();
    for set in target.sets(header)? {
        let (id, definition) = target.property(&set)?;
        if id.matches(properties::INSTANCE_ID.id()) {
            return Err(target.refuse(FAULT, "other sets refer to this one by it, so it is kept"));
        }
        changes.extend(change(&set, id, definition)?);
    }
    let mut dropped = HashSet::new();
    for change in changes {
        header.replace_set(change.set, change.raw)?;
        dropped.extend(change.dropped);
    }
    Ok(dropped.into_iter().try_for_each(|set| header.remove_set(set))?)
}

fn owned_through<'a>(set: &SetView<'a>, property: Auid) -> impl Iterator<Item = SetView<'a>> {
    set.children().into_iter().filter(move |child| {
        let through = child.owner().and_then(|owner| owner.property.item().property);
        through.is_some_and(|through| through.matches(property))
    })
}

fn trees<'a>(tops: impl Iterator<Item = SetView<'a>>) -> Vec<SetId> {
    tops.flat_map(|top| top.tree()).map(|set| set.id()).collect()
}
