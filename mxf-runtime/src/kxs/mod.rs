//! Files that describe their own extensions (SMPTE ST 377-2, KXS).
//!
//! Reading needs no call: the classes, properties and types that a header defines are the last
//! layer of its [`dictionary`](crate::Header::dictionary). [`embed`] adds such definitions, [`schemes`]
//! lists them, [`remove`] takes them out, and [`export`] turns them into registers.

mod conflict;
mod describe;
pub(crate) mod dms_tlc;
mod embed;
mod export;
mod extensions_header;
mod labels;
mod listing;
mod needs;
mod retract;
mod scheme;

pub(crate) use conflict::conflicts;
pub(crate) use embed::embed_private;
pub use embed::{embed, embed_scheme};
pub use export::{Register, export, export_to};
pub use extensions_header::remove;
pub(crate) use extensions_header::{FORMAT_VERSION, has_same_schemes, with_schemes_of};
pub(crate) use labels::{dictionary_set, tidy_dictionary};
pub use listing::{Listing, undescribed};
pub use scheme::{Definition, Scheme, Status, schemes};

pub use crate::header::definitions::DefinitionKind;
