//! Bounds what a file's classes inherit.
//!
//! Whoever looks at a class goes through all its properties, and a small file could have many
//! classes inherit many.

use foldhash::HashMap;
use mxf_model::Auid;
use mxf_model::dictionary::Member;

/// How many of its properties a file's classes may inherit, summed over the classes.
const MAX_INHERITED: usize = 250_000;

/// Cuts `members` down to the bound, with a warning if that took any. Their values stay readable,
/// since a property keeps its definition. `ancestors` are those of each class of the file in turn.
pub(super) fn limit_inherited(members: &mut Vec<Member>, ancestors: Vec<Auid>) -> Option<String> {
    let mut heirs = HashMap::<Auid, usize>::default();
    ancestors.into_iter().for_each(|class| *heirs.entry(class.canonical()).or_default() += 1);
    let stated = members.len();
    let mut left = MAX_INHERITED;
    members.retain(|member| {
        let cost = heirs.get(&member.class.canonical()).copied().unwrap_or(0);
        left.checked_sub(cost).map(|rest| left = rest).is_some()
    });
    let dropped = stated - members.len();
    (dropped > 0).then(|| {
        format!(
            "the file's classes inherit more than {MAX_INHERITED} properties in all, so {dropped} \
             properties are read as members of no class"
        )
    })
}
