//! Adds an Extensions Header (ST 377-2 8.1).

use foldhash::HashMap;
use mxf_model::classes::ExtensionScheme;
use mxf_model::{Auid, Class, Dictionary, Group, RawSet, Uuid, properties as p};

use super::describe::describe;
use super::extensions_header::{append, install};
use super::needs::{Known, Needed, Needs};
use super::{Scheme, dms_tlc, labels};
use crate::header::definitions::{derived_id, names, namespace_of};
use crate::{Error, ErrorKind, Header, Result, SetId, SetView};

/// Describes the classes, properties and types that the header uses beyond ST 377-1 and ST 377-2,
/// whatever those need, and its private labels, and returns how many definitions that took.
///
/// DMS-TLC is one scheme, and each other namespace gets one. What the header describes already is
/// left as it is, so a second call changes nothing. Dark data cannot be described, and stays dark.
pub fn embed(header: &mut Header) -> Result<usize> {
    let used = |header: &Header| {
        let mut needs = Needs::new(header, Known::Baseline);
        needs.add_used(header.sets());
        needs.close()
    };
    // A copy takes the changes, so that a failure leaves the header as it was.
    let mut draft = header.clone();
    let mut needed = used(&draft);
    let mut count = 0;
    if needed.iter().any(|needed| !needed.is_stated && dms_tlc::is_tlc_class(needed.id)) {
        count += dms_tlc::embed(&mut draft)?;
        needed = used(&draft);
    }
    count += add(&mut draft, &needed, None)? + labels::embed(&mut draft)?;
    *header = draft;
    Ok(count)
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
    let mut needs = Needs::new(header, Known::Baseline);
    needs.add_chosen(chosen)?;
    let needed = needs.close();
    let mut draft = header.clone();
    let count = add(&mut draft, &needed, Some(scheme))?;
    *header = draft;
    Ok(count)
}

/// Describes what `dictionary` knows of these sets beyond the built-in registers. The header may
/// be a fragment with no Preface.
pub(crate) fn embed_private(
    header: &mut Header,
    sets: &[SetId],
    dictionary: &Dictionary,
) -> Result<()> {
    let registered = header.registered().clone();
    header.set_dictionary(dictionary.clone());
    let mut needs = Needs::new(header, Known::BuiltIn);
    needs.add_used(sets.iter().flat_map(|&set| header.set(set)));
    let needed = needs.close();
    let added = add(header, &needed, None);
    header.set_dictionary(registered);
    added.map(drop)
}

fn add(header: &mut Header, needed: &[Needed], scheme: Option<&Scheme>) -> Result<usize> {
    let batches = new_definitions(header, needed, scheme)?;
    let count = batches.iter().map(|(_, sets)| sets.len()).sum();
    if count == 0 {
        return Ok(0);
    }
    let existing: Vec<_> =
        header.sets_of(ExtensionScheme::ID).map(|set| (set.id(), Scheme::of(set))).collect();
    let mut new_schemes = Vec::new();
    for (wanted, sets) in batches {
        let is_same = |own: &Scheme| {
            own.id.is_some() && own.id == wanted.id || own.namespace == wanted.namespace
        };
        let (holder, follows_content) = match existing.iter().find(|(_, own)| is_same(own)) {
            Some((set, own)) => (*set, own.id == Some(content_id(header.set(*set)?))),
            None => {
                let instance_id = Uuid::new_v4();
                let id = wanted.id.unwrap_or_default();
                let mut set = ExtensionScheme::new(instance_id, id, wanted.namespace);
                set.preferred_prefix = wanted.prefix;
                set.extension_description = wanted.description;
                new_schemes.push(instance_id);
                (header.insert_set(set.to_set()?)?, wanted.id.is_none())
            }
        };
        let mut added = Vec::new();
        for set in sets {
            let set = header.insert_set(set)?;
            added.extend(header.set(set)?.instance_id());
        }
        append(header, holder, p::META_DEFINITIONS.id(), added)?;
        if follows_content {
            let id = content_id(header.set(holder)?);
            header.set_property(holder, p::EXTENSION_SCHEME_ID, &id)?;
        }
    }
    install(header, new_schemes)?;
    Ok(count)
}

/// An identifier that depends on a scheme's namespace and definitions, and not on their file.
fn content_id(scheme: SetView) -> Auid {
    let of_file = [p::INSTANCE_ID.id(), p::TARGET_SET.id(), p::META_DEFINITION_DESCRIPTION.id()];
    let content = |set: &SetView| {
        let mut bytes = set.class_id().canonical().as_bytes().to_vec();
        for item in set.raw().items() {
            if item.property.is_some_and(|id| !of_file.iter().any(|other| other.matches(id))) {
                bytes.extend(item.value);
            }
        }
        bytes
    };
    let mut parts: Vec<_> = scheme.follow_all(p::META_DEFINITIONS).iter().map(content).collect();
    parts.sort_unstable();
    parts.insert(0, namespace_of(scheme).into_bytes());
    derived_id(&parts.concat()).into()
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
                let stand_in = || derived_id(namespace.as_bytes()).urn().to_string();
                let valid = names::namespace(namespace).map_or_else(stand_in, str::to_owned);
                let prefix = dictionary.prefix(namespace).map(str::to_owned);
                Scheme { prefix, ..Scheme::unidentified(valid) }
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
