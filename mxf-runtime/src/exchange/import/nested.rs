//! Documents in which each set stands inside its owner: Reg-XML, and the JSON of a tree.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::Preface;
use mxf_model::{Group, SetBuilder, Uuid, Value, properties};

use super::check;
use super::draft::{Draft, Drafts};
use super::hidden::Hidden;
use super::merge::Merger;
use crate::exchange::names::Names;
use crate::exchange::{Document, FRAGMENTS, Node, Syntax};
use crate::{Error, Header, Result, SetId};

/// `header` with the document's sets in place of those that they were dumped from.
pub(super) fn merge(header: &Header, document: &Document) -> Result<Header> {
    let names = Names::new(header.dictionary());
    let (mut drafts, tops) = read(header, &names, document)?;
    if tops.is_empty() {
        return Err(Error::invalid("the document has no sets"));
    }
    let mut merged = header.clone();
    let mut replaced = Vec::new();
    for top in tops {
        let draft = &drafts.sets[top];
        let preface = header
            .preface_set()
            .ok()
            .filter(|_| header.dictionary().is_a(draft.class, Preface::ID));
        let not_here = || {
            draft.node.error(format!(
                "this {} is not in the header, and the document gives it no owner",
                draft.node.name
            ))
        };
        match header.find(draft.instance_id).or(preface) {
            Some(set) => {
                replaced.push(set);
                let renamed = set
                    .instance_id()
                    .filter(|&id| id != draft.instance_id)
                    .map(|id| (draft.instance_id, id));
                rename(&mut drafts, &renamed.into_iter().collect());
            }
            None if header.is_empty() => {}
            None => return Err(not_here()),
        }
    }

    let hidden =
        (document.syntax == Syntax::Xml).then_some(Hidden { header, dark: &document.dark });
    let merger =
        Merger { dictionary: header.dictionary(), packages: packages(header, &drafts), hidden };
    let mut given = Vec::new();
    for draft in drafts.sets {
        let node = draft.node;
        let instance_id = draft.instance_id;
        let base = header.find(instance_id).or(replaced
            .first()
            .copied()
            .filter(|top| top.instance_id().is_none() && given.is_empty()));
        let Some(base) = base else {
            given.push((insert(&mut merged, &merger, draft)?, node));
            continue;
        };
        let builder = if base.class_id().matches(draft.class) {
            SetBuilder::like(base.raw())
        } else {
            SetBuilder::new(draft.class)
        };
        merged
            .replace_set(base.id(), merger.build(draft, Some(base.raw()), builder)?)
            .map_err(|error| node.locate(error))?;
        given.push((base.id(), node));
    }

    // What the document no longer refers to goes, with the dark sets that it owned.
    let mut kept: HashSet<_> = given.iter().map(|&(set, _)| set).collect();
    for top in &replaced {
        kept.extend(merged.set(top.id())?.tree().iter().map(|set| set.id()));
    }
    for set in replaced.iter().flat_map(|top| top.tree()).filter(|set| kept.insert(set.id())) {
        merged.remove_set(set.id())?;
    }
    merged.refresh_definitions();
    check::merged(header, &merged, &given)?;
    Ok(merged)
}

/// `header` with the document's sets added, and those at the document's top.
pub(super) fn add(header: &Header, document: &Document) -> Result<(Header, Vec<SetId>)> {
    let names = Names::new(header.dictionary());
    let (mut drafts, tops) = read(header, &names, document)?;
    let taken = drafts.sets.iter().filter(|draft| header.find(draft.instance_id).is_some());
    let renamed = taken.map(|draft| (draft.instance_id, Uuid::new_v4())).collect();
    rename(&mut drafts, &renamed);

    let mut merged = header.clone();
    let merger = Merger {
        dictionary: header.dictionary(),
        packages: packages(header, &drafts),
        hidden: None,
    };
    let added = drafts
        .sets
        .into_iter()
        .map(|draft| insert(&mut merged, &merger, draft))
        .collect::<Result<Vec<_>>>()?;
    merged.refresh_definitions();
    Ok((merged, tops.into_iter().map(|top| added[top]).collect()))
}

fn insert(header: &mut Header, merger: &Merger, draft: Draft) -> Result<SetId> {
    let node = draft.node;
    let mut builder = SetBuilder::new(draft.class);
    if draft.value(properties::INSTANCE_ID).is_none() {
        builder
            .push(mxf_model::Item::new(properties::INSTANCE_ID.id(), draft.instance_id.as_bytes()));
    }
    header.insert_set(merger.build(draft, None, builder)?).map_err(|error| node.locate(error))
}

fn packages(header: &Header, drafts: &Drafts) -> HashMap<mxf_model::Umid, Uuid> {
    let present = header.packages().into_iter().rev().filter_map(|package| {
        Some((package.value(properties::PACKAGE_ID)?, package.instance_id()?))
    });
    present.chain(drafts.packages()).collect()
}

/// Each distinct set of the document, and the places among them of those at its top.
fn read<'a>(
    header: &Header,
    names: &'a Names<'a>,
    document: &'a Document,
) -> Result<(Drafts<'a>, Vec<usize>)> {
    let mut drafts = Drafts::new(names, header.limits());
    let mut top_ids = Vec::new();
    let is_wrapper = |node: &Node| {
        node.name.is_empty()
            || node.name == FRAGMENTS.0 && node.namespace.as_deref() == Some(FRAGMENTS.1)
    };
    for node in document.root.children.iter().flat_map(|node| {
        if is_wrapper(node) { &node.children[..] } else { std::slice::from_ref(node) }
    }) {
        top_ids.push(drafts.add_set(node, drafts.class(node, &node.name)?)?);
    }

    // A set that two owners share, or that is in a cycle, is given again, whole or by its InstanceID.
    let mut places = HashMap::default();
    for draft in std::mem::take(&mut drafts.sets) {
        let place = *places.entry(draft.instance_id).or_insert(drafts.sets.len());
        match drafts.sets.get(place) {
            None => drafts.sets.push(draft),
            Some(first) if draft.properties.len() == 1 || is_repeat(first, &draft) => {}
            Some(first) => {
                return Err(draft.node.error(format!(
                    "the set at line {} has this InstanceID too, and other values",
                    first.node.place.0
                )));
            }
        }
    }
    Ok((drafts, top_ids.iter().map(|id| places[id]).collect()))
}

fn is_repeat(first: &Draft, again: &Draft) -> bool {
    let content = |draft: &Draft| {
        draft
            .properties
            .iter()
            .map(|property| (property.key(), format!("{:?}", property.value.as_ref().ok())))
            .collect::<Vec<_>>()
    };
    first.class == again.class
        && first.properties.len() == again.properties.len()
        && content(first) == content(again)
}

/// Gives sets other InstanceIDs, and follows that up wherever they are referred to.
fn rename(drafts: &mut Drafts, renamed: &HashMap<Uuid, Uuid>) {
    fn follow(value: &mut Value, renamed: &HashMap<Uuid, Uuid>) {
        match value {
            Value::StrongRef(id) | Value::Uuid(id) => *id = *renamed.get(id).unwrap_or(id),
            Value::Array(parts) | Value::Record(parts) => {
                parts.iter_mut().for_each(|part| follow(part, renamed))
            }
            Value::Indirect(_, inner) => follow(inner, renamed),
            _ => {}
        }
    }
    if renamed.is_empty() {
        return;
    }
    for draft in &mut drafts.sets {
        draft.instance_id = *renamed.get(&draft.instance_id).unwrap_or(&draft.instance_id);
        draft
            .properties
            .iter_mut()
            .filter_map(|property| property.value.as_mut().ok())
            .for_each(|value| follow(value, renamed));
    }
}
