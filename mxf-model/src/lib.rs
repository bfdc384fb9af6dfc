//! Typed structs and KLV codecs for the classes of MXF (SMPTE ST 377-1, ST 377-2 and ST 2134).
//!
//! [`classes`], [`required`], [`types`], [`properties`], [`labels`] and [`keys`] are generated from
//! registers. The rest is the core that they, and the code generated for other crates, rest on.
//! This crate does no I/O: `mxf-runtime` reads and writes files.
//!
//! ```
//! use mxf_model::classes::TextLocator;
//! use mxf_model::{Class, properties, required};
//!
//! let locator = TextLocator::from(required::TextLocator { location_name: "Shelf 12".into() });
//! let set = locator.to_set()?;
//! assert_eq!(set.get(properties::LOCATION_NAME)?.as_deref(), Some("Shelf 12"));
//! # Ok::<(), mxf_model::PropertyError>(())
//! ```

// Generated code names this crate the same way inside it and outside.
extern crate self as mxf_model;

mod auid;
pub mod ber;
mod class;
pub mod codec;
pub mod dictionary;
mod error;
#[rustfmt::skip]
mod generated;
mod indirect;
#[cfg(feature = "serde")]
mod indirect_serde;
mod pack;
mod primer;
mod property;
mod rational;
mod reference;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub mod serde_fields;
mod serde_impls;
mod set;
mod text_form;
mod time;
mod umid;
mod value;
mod version;

pub use auid::Auid;
pub use class::{Class, Group, GroupVisitor, IsA, Residue};
pub use dictionary::Dictionary;
pub use error::{CodecError, ParseError, PropertyError};
pub use generated::{
    DEFINITIONS, classes, keys, labels, properties, required, type_ids, types, visit_groups,
};
pub use indirect::Indirect;
pub use pack::Pack;
pub use primer::Primer;
pub use property::Property;
pub use rational::Rational;
pub use reference::{StrongRef, WeakRef};
pub use set::{Item, RawSet, SetBuffer, SetBuilder};
pub use time::{Date, Time, Timestamp};
pub use umid::Umid;
pub use uuid::Uuid;
pub use value::Value;
pub use version::Version;

/// What generated code calls. Programs have no use for it.
#[doc(hidden)]
pub mod support {
    #[cfg(feature = "serde")]
    pub use serde;

    pub use crate::dictionary::table::{TableText, UNNAMED, line_ends};
    pub use crate::pack::{PackReader, PackResidue, PackWriter};
    pub use crate::set::{SetReader, SetWriter};
}

/// Includes the modules that `mxf_codegen::Config::generate` wrote from this crate's build script:
/// `pub mod generated { mxf_model::include_generated!(); }`
#[macro_export]
macro_rules! include_generated {
    () => {
        include!(concat!(env!("OUT_DIR"), "/mxf_generated/mod.rs"));
    };
}
