//! The Root and the schemes that it holds, as a whole: placed, copied and removed (ST 377-2 8.1).

use foldhash::HashSet;
use mxf_model::classes::{ExtendibleEnumerationElement, ExtensionScheme, Root};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Class, Group, StrongRef, Uuid, keys, properties as p};

use super::labels;
use super::retract::remove_schemes;
use crate::header::definitions::{is_extension, is_scheme};
use crate::{Header, Result, SetId, SetView};

/// The version of the meta-model that ST 377-2:2019 defines (Table 11).
pub(crate) const FORMAT_VERSION: u32 = 0x12;

/// Removes every ExtensionScheme with its definitions, the label definitions that [`embed`](super::embed)
/// added, and then a Root that holds only the Preface. It returns how many sets went.
///
/// What they described stays, and is dark unless a register has it. A legacy MetaDictionary stays
/// too, since its writer's applications cannot do without it.
pub fn remove(header: &mut Header) -> Result<usize> {
    let mut draft = header.clone();
    remove_all_schemes(&mut draft)?;
    labels::remove(&mut draft)?;
    draft.refresh_definitions();
    let count = header.len() - draft.len();
    *header = draft;
    Ok(count)
}

fn remove_all_schemes(header: &mut Header) -> Result<()> {
    let schemes: Vec<_> = header.sets_of(ExtensionScheme::ID).collect();
    let owned = schemes.iter().flat_map(|scheme| scheme.tree().into_iter().skip(1));
    let owned: HashSet<_> = owned.map(|set| set.id()).collect();
    let schemes: Vec<_> =
        schemes.iter().map(SetView::id).filter(|set| !owned.contains(set)).collect();
    owned.into_iter().try_for_each(|set| header.remove_set(set))?;
    remove_schemes(header, &schemes)
}

/// Whether two headers have the same ExtensionSchemes, which list the same sets.
pub(crate) fn has_same_schemes(one: &Header, other: &Header) -> bool {
    let [one, other] =
        [one, other].map(|header| header.sets_of(ExtensionScheme::ID).map(|set| set.raw()));
    one.eq(other)
}

/// `header` with the ExtensionSchemes of `source` in place of its own.
pub(crate) fn with_schemes_of(mut header: Header, source: &Header) -> Result<Header> {
    header.preface_set()?;
    let new: Vec<_> = source.sets_of(ExtensionScheme::ID).collect();
    header.trim_fill();
    remove_all_schemes(&mut header)?;
    if !new.is_empty() {
        let places = header.copy_trees(&new)?;
        let copies = new.iter().filter_map(|set| header.set(places[&set.id()]).ok()?.instance_id());
        let copies = copies.collect();
        install(&mut header, copies)?;
    }
    Ok(header)
}

/// Gives new schemes to the Root, and lets the header learn what they define.
pub(super) fn install(header: &mut Header, new_schemes: Vec<Uuid>) -> Result<()> {
    if header.preface_set().is_ok() {
        let root = root(header)?;
        let draft_list = keys::DRAFT_ROOT_EXTENSIONS;
        let is_draft = header.set(root)?.raw().bytes_of(draft_list).is_some();
        let list = if is_draft { draft_list } else { p::ROOT_EXTENSIONS.id() };
        append(header, root, list, new_schemes)?;
        place(header, root)?;
    }
    header.refresh_definitions();
    Ok(())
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
pub(super) fn append(
    header: &mut Header,
    set: SetId,
    property: Auid,
    more: Vec<Uuid>,
) -> Result<()> {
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
