//! Bounds what a file's classes inherit.
//!
//! Whoever looks at a class goes through all its properties, and whoever checks a set goes through
//! the required ones. A small file could make either product huge.

use foldhash::HashMap;
use mxf_model::Auid;
use mxf_model::dictionary::{Member, Requirement};

/// How many of its properties a file's classes may inherit, summed over the classes.
const MAX_PAIRS: usize = 500_000;
/// The properties that a file may require of one class, inherited or not.
const MAX_REQUIRED: usize = 256;

/// Cuts `members` down to the bounds, and says what that took. Values stay readable, since a
/// property keeps its definition. `lineages` has each class of the file, followed by its ancestors.
pub(super) fn ration(
    members: &mut Vec<Member>,
    lineages: &HashMap<Auid, Vec<Auid>>,
) -> Vec<String> {
    let mut heirs = HashMap::<Auid, usize>::default();
    lineages.values().flatten().for_each(|&class| *heirs.entry(class).or_default() += 1);
    let (stated, mut left) = (members.len(), MAX_PAIRS);
    members.retain(|member| {
        // A property of one class costs no more than its definition does.
        let others = heirs.get(&member.class.canonical()).map_or(0, |heirs| heirs - 1);
        left.checked_sub(others).map(|rest| left = rest).is_some()
    });
    let (dropped, relaxed) = (stated - members.len(), relax(members, lineages));

    let dropped = (dropped > 0).then(|| {
        format!(
            "the file's classes inherit more than {MAX_PAIRS} properties in all, so {dropped} \
             properties are read as members of no class"
        )
    });
    let relaxed = (relaxed > 0).then(|| {
        format!(
            "a class of the file requires more than {MAX_REQUIRED} properties, so {relaxed} are \
             read as optional"
        )
    });
    dropped.into_iter().chain(relaxed).collect()
}

/// Makes the required properties that are beyond the bound optional, and counts them.
fn relax(members: &mut [Member], lineages: &HashMap<Auid, Vec<Auid>>) -> usize {
    let is_required = |member: &Member| member.requirement == Requirement::Required;
    let mut counts = HashMap::<Auid, usize>::default();
    for member in members.iter().filter(|member| is_required(member)) {
        *counts.entry(member.class.canonical()).or_default() += 1;
    }
    let (mut rooms, mut relaxed) = (HashMap::default(), 0);
    for member in members.iter_mut().filter(|member| is_required(member)) {
        let room = rooms.entry(member.class.canonical()).or_insert_with_key(|class| {
            let ancestors = lineages.get(class).into_iter().flatten().skip(1);
            MAX_REQUIRED.saturating_sub(ancestors.filter_map(|class| counts.get(class)).sum())
        });
        match room.checked_sub(1) {
            Some(rest) => *room = rest,
            None => (member.requirement, relaxed) = (Requirement::Optional, relaxed + 1),
        }
    }
    relaxed
}
