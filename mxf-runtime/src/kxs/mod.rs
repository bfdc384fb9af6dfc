//! Files that describe their own extensions (SMPTE ST 377-2, KXS).
//!
//! Reading needs no call: the classes, properties and types that a header defines are the last
//! layer of its [`dictionary`](Header::dictionary). [`embed`] adds such definitions, [`schemes`]
//! lists them, and [`export`] turns them into registers.

mod conflict;
mod describe;
mod embed;
mod export;
mod layer;
mod names;
mod needs;
mod ration;
mod resolve;
mod retract;
mod scheme;
mod statement;

pub(crate) use conflict::conflicts;
pub(crate) use embed::{FORMAT_VERSION, is_extension};
pub use embed::{embed, embed_scheme};
pub use export::{Register, export};
use mxf_model::Group;
use mxf_model::classes::{DefinitionObject, ExtensionScheme, MetaDefinition};
pub(crate) use resolve::{Reading, Verdict};
pub(crate) use retract::retract;
pub use scheme::{Definition, DefinitionKind, Scheme, Status, schemes};
pub(crate) use statement::Body;

use crate::Header;

/// Works out the header's own definitions. Call it again after sets that define things change.
pub(crate) fn refresh(header: &mut Header) {
    if header.has_own_definitions() {
        header.set_own_definitions(None);
    }
    let defining = [MetaDefinition::ID, ExtensionScheme::ID, DefinitionObject::ID];
    if defining.into_iter().any(|class| header.may_have(class)) {
        let (definitions, warning) = layer::build(&Reading::of(header));
        header.set_own_definitions(Some(definitions));
        if let Some(message) = warning
            && header.warnings().iter().all(|earlier| earlier.message != message)
        {
            header.warn(None, message);
        }
    }
    header.adopt_sets();
}
