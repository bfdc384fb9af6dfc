//! Takes definitions out of an Extensions Header.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{ExtensionScheme, Preface, Root};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Dictionary, Uuid, keys, properties as p};

use super::needs::{Known, Needs};
use crate::header::definitions::statement::{self, Statement};
use crate::header::definitions::{Body, DefinitionKind};
use crate::{Header, Result, SetId, SetView};

/// Undoes [`embed_scheme`](super::embed_scheme) in whichever schemes, and returns how many sets went.
/// Only definitions that are built in go, and of those none that the header uses or that another
/// rests on. A scheme that is left empty goes too, and then a Root that holds only the Preface.
pub(super) fn retract(header: &mut Header, chosen: &[Auid]) -> Result<usize> {
    let doomed = unneeded(header, chosen)?;
    if doomed.is_empty() {
        return Ok(0);
    }
    let before = header.len();
    let schemes = disown(header, &doomed, &[p::META_DEFINITIONS.id()])?;
    let schemes = emptied(header, schemes);
    remove_schemes(header, &schemes)?;
    header.refresh_definitions();
    Ok(before - header.len())
}

/// Removes the sets of schemes, and then a Root that holds only the Preface.
pub(super) fn remove_schemes(header: &mut Header, schemes: &[SetId]) -> Result<()> {
    let roots = disown(header, schemes, &[p::ROOT_EXTENSIONS.id(), keys::DRAFT_ROOT_EXTENSIONS])?;
    for root in emptied(header, roots) {
        if header.set(root)?.is::<Root>() {
            header.remove_set(root)?;
        }
    }
    Ok(())
}

fn unneeded(header: &Header, chosen: &[Auid]) -> Result<Vec<SetId>> {
    let ids = |needs: Needs| needs.close().into_iter().map(|needed| needed.id.canonical());
    let mut offered = Needs::new(header, Known::Baseline);
    let mut used = Needs::new(header, Known::Baseline);
    offered.add_chosen(chosen)?;
    used.add_used(header.sets());
    let built_in = Dictionary::default();
    let offered: HashSet<_> =
        ids(offered).filter(|&id| DefinitionKind::of(&built_in, id).is_some()).collect();

    let statements = statement::read_all(header);
    let (candidates, others): (Vec<_>, Vec<_>) = statements.iter().partition(|statement| {
        offered.contains(&statement.id.canonical())
            && statement.set.parent().is_some_and(|scheme| scheme.is::<ExtensionScheme>())
    });
    let mut doomed: HashMap<_, Vec<&Statement>> = HashMap::default();
    for candidate in candidates {
        doomed.entry(candidate.id.canonical()).or_default().push(candidate);
    }
    let mut kept: Vec<_> = ids(used).chain(others.into_iter().flat_map(rests_on)).collect();
    while let Some(id) = kept.pop() {
        kept.extend(doomed.remove(&id.canonical()).into_iter().flatten().flat_map(rests_on));
    }
    Ok(doomed.into_values().flatten().map(|statement| statement.set.id()).collect())
}

fn rests_on(statement: &Statement) -> Vec<Auid> {
    let original = match statement.body {
        Body::Property { original, .. } => original,
        _ => None,
    };
    statement.needs().into_iter().map(|(_, id)| id).chain(original).collect()
}

/// Those of `sets` that own nothing, or only the Preface.
fn emptied(header: &Header, sets: HashSet<SetId>) -> Vec<SetId> {
    (sets.into_iter().flat_map(|set| header.set(set)))
        .filter(|set| set.children().iter().all(|child| child.is::<Preface>()))
        .map(|set| set.id())
        .collect()
}

/// Removes sets, with the references to them in these batches of their owners, and returns the owners.
pub(super) fn disown(
    header: &mut Header,
    sets: &[SetId],
    batches: &[Auid],
) -> Result<HashSet<SetId>> {
    let views = sets.iter().map(|&set| header.set(set)).collect::<Result<Vec<_>>>()?;
    let gone: HashSet<_> = views.iter().filter_map(SetView::instance_id).collect();
    let owners: HashSet<_> = views.iter().filter_map(|set| Some(set.parent()?.id())).collect();
    for &owner in &owners {
        let view = header.set(owner)?;
        let mut raw = view.raw().clone();
        for &batch in batches {
            if let Some(Ok(mut held)) = raw.bytes_of(batch).map(Batch::<Uuid>::decode) {
                held.retain(|id| !gone.contains(id));
                let mut bytes = Vec::new();
                Batch::<Uuid>::encode(&held, &mut bytes)
                    .map_err(|cause| view.error(cause.to_string()))?;
                raw.set_bytes(batch, &bytes);
            }
        }
        header.replace_set(owner, raw)?;
    }
    sets.iter().try_for_each(|&set| header.remove_set(set))?;
    Ok(owners)
}
