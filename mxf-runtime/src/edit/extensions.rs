//! Keeps a file that describes its extensions (ST 377-2) doing so.

use foldhash::HashSet;
use mxf_model::classes::{ExtensionScheme, MetaDefinition};
use mxf_model::{Auid, Group, properties};

use crate::{Header, kxs};

/// Completes the Extensions Header, if there is one and the edit uses something that it lacks. What
/// was undescribed before is no reason by itself, so that a small edit stays small.
pub(super) fn keep_complete(header: &mut Header, original: &Header) {
    if header.sets_of(ExtensionScheme::ID).next().is_none() {
        return;
    }
    // An Extensions Header too faulty to be added to must not stand in the way of the edit.
    let Some((completed, needed)) = complete(header) else { return };
    if !needed.is_empty() && !needed.is_subset(&complete(original).unwrap_or_default().1) {
        *header = completed;
    }
}

/// The header with everything described, and the definitions that it lacked.
fn complete(header: &Header) -> Option<(Header, HashSet<Auid>)> {
    let mut completed = header.clone();
    kxs::embed(&mut completed).ok()?;
    let added = completed.sets_of(MetaDefinition::ID).filter(|set| header.set(set.id()).is_err());
    let added = added.filter_map(|set| set.value(properties::META_DEFINITION_IDENTIFICATION));
    let added = added.collect();
    Some((completed, added))
}
