//! The definitions that a header brings for itself (ST 377-2), as the last layer of its dictionary.
//!
//! `statement` reads each meta-definition set, `resolve` decides which of them hold, and `layer`
//! turns those into entries of the dictionary.

mod derived_id;
mod inheritance;
mod kind;
mod layer;
pub(crate) mod names;
mod resolve;
pub(crate) mod statement;

pub(crate) use derived_id::{alias_id, derived_id};
pub use kind::DefinitionKind;
use mxf_model::classes::{DefinitionObject, ExtensionScheme, MetaDefinition, MetaDictionary};
use mxf_model::{Group, properties as p};
pub(crate) use resolve::{Resolution, Verdict};
pub(crate) use statement::Body;

use super::{Header, SetView};

/// The namespace of definitions that no ExtensionScheme holds, such as those of a MetaDictionary.
pub(crate) const LEGACY_NAMESPACE: &str = "urn:mxf-toolkit:meta-dictionary";
const LEGACY_PREFIX: &str = "meta";

impl Header {
    /// Works out the header's own definitions. Call it again after sets that define things change.
    pub(crate) fn refresh_definitions(&mut self) {
        if self.has_own_definitions() {
            self.set_own_definitions(None);
        }
        let defining = [MetaDefinition::ID, ExtensionScheme::ID, DefinitionObject::ID];
        if defining.into_iter().any(|class| self.may_have(class)) {
            let (definitions, warning) = layer::build(&Resolution::of(self));
            self.set_own_definitions(Some(definitions));
            if let Some(message) = warning
                && self.warnings().iter().all(|earlier| earlier.message != message)
            {
                self.warn(None, message);
            }
        }
        self.adopt_sets();
    }
}

/// Whether a set belongs in the Extensions Header, after the Root.
pub(crate) fn is_extension(set: &SetView) -> bool {
    set.is::<MetaDefinition>() || is_scheme(set)
}

pub(crate) fn is_scheme(set: &SetView) -> bool {
    set.is::<ExtensionScheme>() || set.is::<MetaDictionary>()
}

/// The namespace of a scheme. Its identifier stands in for one that XML cannot bind.
pub(crate) fn namespace_of(scheme: SetView) -> String {
    let stated = scheme.value(p::SYMBOL_SPACE_URI).unwrap_or_default();
    (names::namespace(&stated).map(str::to_owned))
        .or_else(|| Some(scheme.value(p::EXTENSION_SCHEME_ID)?.to_string()))
        .unwrap_or_else(|| LEGACY_NAMESPACE.into())
}

/// The prefix that a scheme prefers, if XML can bind it.
pub(crate) fn prefix_of(scheme: SetView) -> Option<String> {
    scheme.value(p::PREFERRED_PREFIX).filter(|text| names::prefix(text).is_some())
}
