//! Adds an Extensions Header (ST 377-2 8.1).

use foldhash::HashMap;
use mxf_model::classes::{ExtendibleEnumerationElement, ExtensionScheme, MetaDefinition, Root};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Class, Group, RawSet, StrongRef, Uuid, keys, properties as p};

use super::Scheme;
use super::describe::describe;
use super::needs::{Needed, Needs};
use crate::header::definitions::{is_scheme, names};
use crate::{Error, ErrorKind, Header, Result, SetId, SetView};

/// The version of the meta-model that ST 377-2:2019 defines (Table 11).
pub(crate) const FORMAT_VERSION: u32 = 0x12;

/// Describes the classes, properties and types that the header uses beyond ST 377-1 and ST 377-2,
/// and whatever those need, and returns how many definitions that took.
///
/// Each namespace gets a scheme. What the header describes already is left as it is, so a second
/// call changes nothing. Dark data cannot be described, and stays dark.
pub fn embed(header: &mut Header) -> Result<usize> {
    let mut needs = Needs::new(header);
    needs.add_used(header);
    let needed = needs.close();
    add(header, &needed, None)
}

/// Describes chosen classes with all their own properties, or single properties or types, in one
/// scheme, whether the header uses them or not. Otherwise it is like [`embed`].
///
/// A scheme that the header has, with this identifier or namespace, is extended.
pub fn embed_scheme(header: &mut Header, scheme: &Scheme, chosen: &[Auid]) -> Result<usize> {
    if names::namespace(&scheme.namespace).is_none() {
        let message = format!("{:?} cannot be the namespace of a scheme", scheme.namespace);
        return Err(Error::new(ErrorKind::Usage, message));
    }
    let mut needs = Needs::new(header);
    needs.add_chosen(chosen)?;
    let needed = needs.close();
    add(header, &needed, Some(scheme))
}

fn add(header: &mut Header, needed: &[Needed], scheme: Option<&Scheme>) -> Result<usize> {
    let batches = new_definitions(header, needed, scheme)?;
    let count = batches.iter().map(|(_, sets)| sets.len()).sum();
    if count == 0 {
        return Ok(0);
    }
    // A copy takes the changes, so that a failure leaves the header as it was.
    let mut draft = header.clone();
    let root = root(&mut draft)?;
    let mut new_schemes = Vec::new();
    let existing: Vec<_> =
        header.sets_of(ExtensionScheme::ID).map(|set| (set.id(), Scheme::of(set))).collect();
    for (wanted, sets) in batches {
        let is_same = |own: &Scheme| own.id == wanted.id || own.namespace == wanted.namespace;
        let holder = match existing.iter().find(|(_, own)| is_same(own)) {
            Some(&(set, _)) => set,
            None => {
                let instance_id = Uuid::new_v4();
                let id = wanted.id.unwrap_or_default();
                let mut set = ExtensionScheme::new(instance_id, id, wanted.namespace);
                set.preferred_prefix = wanted.prefix;
                set.extension_description = wanted.description;
                new_schemes.push(instance_id);
                draft.insert_set(set.to_set()?)?
            }
        };
        let mut added = Vec::new();
        for set in sets {
            let set = draft.insert_set(set)?;
            added.extend(draft.set(set)?.instance_id());
        }
        append(&mut draft, holder, p::META_DEFINITIONS.id(), added)?;
    }
    let has_draft_label = draft.set(root)?.raw().bytes_of(keys::DRAFT_ROOT_EXTENSIONS).is_some();
    let list = if has_draft_label { keys::DRAFT_ROOT_EXTENSIONS } else { p::ROOT_EXTENSIONS.id() };
    append(&mut draft, root, list, new_schemes)?;
    place(&mut draft, root)?;
    draft.refresh_definitions();
    *header = draft;
    Ok(count)
}

/// The sets for what the header does not describe yet, by the scheme that they go in.
fn new_definitions(
    header: &Header,
    needed: &[Needed],
    scheme: Option<&Scheme>,
) -> Result<Vec<(Scheme, Vec<RawSet>)>> {
    let dictionary = header.dictionary();
    let mut batches = Vec::new();
    let mut places = HashMap::default();
    for needed in needed.iter().filter(|needed| !needed.is_stated) {
        let Some(identity) = needed.kind.identity(dictionary, needed.id) else { continue };
        let Some(set) = describe(dictionary, needed, |class| path_to(header, class))? else {
            continue;
        };
        let namespace = scheme.map_or(&*identity.namespace, |scheme| &scheme.namespace);
        let place = *places.entry(namespace).or_insert_with(|| {
            let made = || {
                let id = Auid::from(Uuid::new_v4());
                let valid =
                    names::namespace(namespace).map_or_else(|| id.to_string(), str::to_owned);
                let prefix = dictionary.prefix(namespace).map(str::to_owned);
                Scheme { prefix, ..Scheme::new(id, valid) }
            };
            batches.push((scheme.cloned().unwrap_or_else(made), Vec::new()));
            batches.len() - 1
        });
        batches[place].1.push(set);
    }
    Ok(batches)
}

/// The properties from the Root to the first set of a class (8.21.3); none if it has no such set.
fn path_to(header: &Header, class: Auid) -> Vec<Auid> {
    let first = header.may_have(class).then(|| header.sets_of(class).next()).flatten();
    let Some(first) = first else { return Vec::new() };
    let owners = std::iter::successors(first.owner(), |owner| owner.set.owner());
    let mut path: Vec<_> = (owners.take(header.limits().nesting))
        .filter_map(|owner| owner.property.item().property)
        .chain([p::ROOT_PREFACE.id()])
        .collect();
    path.reverse();
    path
}

/// The header's Root, which is added if it has none.
fn root(header: &mut Header) -> Result<SetId> {
    if let Some(root) = header.sets_of(Root::ID).next() {
        return Ok(root.id());
    }
    let preface = header.preface_set()?;
    let no_id = || preface.error("has no InstanceID, so a Root cannot refer to it");
    let mut root = Root::new(StrongRef::new(preface.instance_id().ok_or_else(no_id)?));
    root.root_format_version = Some(FORMAT_VERSION);
    header.insert_set(root.to_set()?)
}

/// Adds to a batch of references. One that cannot be read is not written over.
fn append(header: &mut Header, set: SetId, property: Auid, more: Vec<Uuid>) -> Result<()> {
    let view = header.set(set)?;
    let held = view.raw().bytes_of(property).map(Batch::<Uuid>::decode).transpose();
    let held = held.map_err(|cause| view.error(format!("its list of references {cause}")))?;
    let mut bytes = Vec::new();
    Batch::<Uuid>::encode(&[held.unwrap_or_default(), more].concat(), &mut bytes)
        .map_err(|cause| view.error(cause.to_string()))?;
    let mut raw = view.raw().clone();
    raw.set_bytes(property, &bytes);
    header.replace_set(set, raw)
}

/// Whether a set belongs in the Extensions Header, after the Root.
pub(crate) fn is_extension(set: &SetView) -> bool {
    set.is::<MetaDefinition>() || is_scheme(set)
}

/// The Root comes first, then the definitions, then the Preface.
fn place(header: &mut Header, root: SetId) -> Result<()> {
    let is_held_element = |set: &SetView| {
        set.is::<ExtendibleEnumerationElement>() && set.parent().is_some_and(|set| is_scheme(&set))
    };
    let mut front = vec![root];
    let extensions = header.sets().filter(|set| is_extension(set) || is_held_element(set));
    front.extend(extensions.map(|set| set.id()));
    front.push(header.preface_set()?.id());
    header.move_to_front(&front);
    Ok(())
}
