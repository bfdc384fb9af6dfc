//! Some writers put their definitions or dark data in one copy of the metadata alone. Replacing that
//! copy must not lose them.

use std::ops::Range;

use foldhash::HashSet;
use mxf_model::Auid;

use crate::header::Part;
use crate::header::avid;
use crate::wire::fill;
use crate::wire::{KeyKind, triplets};
use crate::{Header, Result};

/// The bytes of `edited`, with what the copy `old` has and the copy that was `read` has not, on the
/// side of the Preface where it was. `None` if there is nothing of the kind.
pub(crate) fn keep(old: &Header, read: &Header, edited: &Header) -> Result<Option<Vec<u8>>> {
    let classes = classes_of(read);
    let known: HashSet<_> = read.parts().map(|part| identity(part.bytes())).collect();
    let tree = old.preface_set().map(|preface| preface.tree()).unwrap_or_default();
    let owned: HashSet<_> = tree.iter().map(|set| set.id()).collect();

    let mut sets = Vec::new();
    let mut early = Vec::new();
    let mut late = Vec::new();
    let mut is_early = true;
    for part in old.parts() {
        match part {
            Part::Set(set) if owned.contains(&set.id()) => is_early &= set.id() != tree[0].id(),
            Part::Set(set) if !classes.contains(&set.class_id().canonical()) => {
                sets.push((set, is_early));
            }
            Part::Other(bytes) if !fill::is_fill(bytes) && !known.contains(identity(bytes)) => {
                if is_early { &mut early } else { &mut late }.extend_from_slice(bytes);
            }
            _ => {}
        }
    }
    if sets.is_empty() && early.is_empty() && late.is_empty() {
        return Ok(None);
    }

    let mut header = edited.clone();
    let mut front = Vec::new();
    for (set, is_early) in sets {
        if set.instance_id().is_none_or(|id| header.find(id).is_none()) {
            let id = header.insert_set(set.raw().clone())?;
            front.extend(is_early.then_some(id));
        }
    }
    header.move_to_front(&front);
    let mut bytes = header.to_bytes()?;
    let first_set = triplets(&bytes).find(|triplet| triplet.kind() == KeyKind::Set);
    let first_set = first_set.map_or(bytes.len(), |set| set.offset as usize);
    bytes.splice(first_set..first_set, early);
    bytes.extend(late);
    Ok(Some(bytes))
}

/// Where `old` has sets that [`keep`] leaves out, and that nothing shows `read` to have too. Whole
/// copies may give one set two InstanceIDs (ST 377-1 6.2.3), so between those its class will do.
pub(crate) fn left_out(old: &Header, read: &Header, are_whole: bool) -> Vec<Range<u64>> {
    let classes = classes_of(read);
    let known: HashSet<_> = read.parts().map(|part| part.bytes()).collect();
    let tree = old.preface_set().map(|preface| preface.tree()).unwrap_or_default();
    let owned: HashSet<_> = tree.iter().map(|set| set.id()).collect();
    let lost = old.parts().filter_map(|part| {
        let Part::Set(set) = &part else { return None };
        let has_class = classes.contains(&set.class_id().canonical());
        let is_kept = !has_class && !owned.contains(&set.id());
        let is_there = match set.instance_id() {
            Some(id) => read.find(id).is_some() || are_whole && has_class,
            None => known.contains(part.bytes()),
        };
        let start = set.offset().filter(|_| !is_kept && !is_there)?;
        Some(start..start + part.bytes().len() as u64)
    });
    lost.collect()
}

fn classes_of(header: &Header) -> HashSet<Auid> {
    header.sets().map(|set| set.class_id().canonical()).collect()
}

/// What makes a triplet the same in two copies: its bytes, but only the key of one with offsets.
fn identity(triplet: &[u8]) -> &[u8] {
    match triplet.first_chunk() {
        Some(key) if avid::holds_offsets(Auid::from_bytes(*key)) => key,
        _ => triplet,
    }
}
