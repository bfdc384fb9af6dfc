use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use foldhash::{HashMap, HashSet};
use mxf_model::dictionary::{TypeKind, WeakKey};
use mxf_model::{Auid, properties};

use super::survey::{Run, Survey};
use super::tolerate;
use crate::validate::{Report, Scope, header, rules};
use crate::{Header, MxfFile, PropertyView, Result, SetView};

rules! {
    /// All closed partitions with header metadata have the same sets, properties and values.
    DIFFER: Error, "copies-differ", "ST 377-1 6.2.3";
}

const CHUNK: u64 = 256 << 10;
const ARRAY_HEAD: usize = 8;

/// Only a copy whose bytes differ from the final one's is read as sets, and one at a time.
pub(super) fn check(file: &MxfFile, survey: &Survey, report: &mut Report) -> Result<()> {
    let home = file.metadata_partition();
    let find = |offset| survey.parts.iter().find(|part| part.offset == offset);
    let Some(final_run) = find(home.offset).and_then(|part| part.metadata) else { return Ok(()) };
    let mut differences = Vec::new();
    for part in survey.parts.iter().filter(|part| part.offset != home.offset) {
        let Some(run) = part.metadata.filter(|_| !part.is_metadata_damaged) else { continue };
        if have_same_bytes(file, run, final_run)? {
            continue;
        }
        let Some(copy) = tolerate(file.header_in(part), report)?.flatten() else { continue };
        let found =
            (part.is_closed() && home.is_closed()).then(|| difference(&copy, file.header()));
        if let Some((offset, what)) = found.flatten() {
            let message = format!("{what} the closed copy in the {} partition", home.kind);
            differences.push((offset.unwrap_or(part.offset), message));
        } else {
            let scope = Scope {
                header: &copy,
                is_closed: part.is_closed(),
                is_complete: part.is_complete(),
            };
            let mut own = report.sibling();
            header::check(scope, &mut own);
            report.merge(own);
        }
    }
    report.first_of(&DIFFER, differences.into_iter());
    Ok(())
}

fn have_same_bytes(file: &MxfFile, one: Run, other: Run) -> Result<bool> {
    let size = one.bare_end - one.start;
    if size != other.bare_end - other.start {
        return Ok(false);
    }
    let mut first = file.window();
    let mut second = file.window();
    for done in (0..size).step_by(CHUNK as usize) {
        let count = CHUNK.min(size - done) as usize;
        if first.get(one.start + done, count)? != second.get(other.start + done, count)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Where `copy` first differs from `model`, and how, as the start of a sentence.
fn difference(copy: &Header, model: &Header) -> Option<(Option<u64>, String)> {
    let twin = |set: &SetView| model.find(set.instance_id()?);
    // InstanceIDs may differ between copies. References can then be compared only by their number.
    let keeps_ids = copy.sets().all(|set| set.instance_id().is_none() || twin(&set).is_some());
    if copy.len() != model.len() {
        let count = copy.len();
        let expected = model.len();
        return Some((None, format!("this copy has {count} sets, against {expected} in")));
    }
    let mut unmatched = HashMap::<u64, usize>::default();
    model.sets().for_each(|set| *unmatched.entry(digest(set, keeps_ids)).or_default() += 1);
    let set = copy.sets().find(|set| {
        let count = unmatched.get_mut(&digest(*set, keeps_ids)).filter(|count| **count > 0);
        count.map(|count| *count -= 1).is_none()
    })?;
    let changed = twin(&set).and_then(|twin| {
        let of =
            |set: SetView| set.properties().map(|view| digest_of(set, &view, keeps_ids)).collect();
        let [own, others]: [HashSet<u64>; 2] = [of(set), of(twin)];
        let lacks = |digests: &HashSet<u64>, owner: SetView, view: &PropertyView| {
            !digests.contains(&digest_of(owner, view, keeps_ids))
        };
        let here = set
            .properties()
            .find(|view| lacks(&others, set, view))
            .map(|view| (view.offset(), view));
        here.or_else(|| {
            Some((set.offset(), twin.properties().find(|view| lacks(&own, twin, view))?))
        })
    });
    Some(match changed {
        Some((offset, view)) => (offset, format!("{}/{} is not as in", set.path(), view.name())),
        None => (set.offset(), format!("{} has no equal in", set.path())),
    })
}

/// A sum, so that the order of properties does not count.
fn digest(set: SetView, keeps_ids: bool) -> u64 {
    let properties = set.properties().map(|view| digest_of(set, &view, keeps_ids));
    properties.fold(hash(set.raw().key().canonical()), u64::wrapping_add)
}

fn digest_of(set: SetView, view: &PropertyView, keeps_ids: bool) -> u64 {
    let item = view.item();
    let id = view.item().property.map(Auid::canonical);
    let dictionary = set.header().dictionary();
    let kind = view.type_id().and_then(|id| dictionary.base_type(id)).map(|def| &def.kind);
    let holds_ids = || {
        matches!(kind, None | Some(TypeKind::WeakReference(_, WeakKey::Instance)))
            || id == Some(properties::INSTANCE_ID.id().canonical())
            || !view.strong_refs().is_empty()
    };
    let value = match (kind, item.value.get(ARRAY_HEAD..)) {
        _ if !keeps_ids && holds_ids() => item.value.len() as u64,
        (Some(TypeKind::Set(item_type)), Some(items)) => {
            let size = dictionary.size_of(*item_type).unwrap_or(items.len()).max(1);
            items.chunks(size).map(hash).fold(0, u64::wrapping_add)
        }
        _ => hash(item.value),
    };
    hash((id, value))
}

fn hash(value: impl std::hash::Hash) -> u64 {
    FixedState::default().hash_one(value)
}
