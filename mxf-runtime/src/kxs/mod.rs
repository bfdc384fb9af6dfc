//! Files that describe their own extensions (SMPTE ST 377-2, KXS).
//!
//! Reading needs no call: the classes, properties and types that a header defines are the last
//! layer of its [`dictionary`](crate::Header::dictionary). [`embed`] adds such definitions, [`schemes`]
//! lists them, and [`export`] turns them into registers.

mod conflict;
mod describe;
mod embed;
mod export;
mod needs;
mod retract;
mod scheme;

pub(crate) use conflict::conflicts;
pub(crate) use embed::{FORMAT_VERSION, is_extension};
pub use embed::{embed, embed_scheme};
pub use export::{Register, export};
pub(crate) use retract::retract;
pub use scheme::{Definition, Scheme, Status, schemes};

pub use crate::header::definitions::DefinitionKind;

pub(crate) fn refresh(header: &mut crate::Header) {
    header.refresh_definitions();
}
