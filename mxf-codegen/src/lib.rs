//! Generates typed Rust structs with KLV codecs from registers in SMPTE's XML format.
//!
//! In a build script, this generates your own classes on top of those of `mxf-model`:
//!
//! ```no_run
//! mxf_codegen::Config::new().registers("registers/").generate()?;
//! # Ok::<(), mxf_codegen::Error>(())
//! ```
//!
//! and `mod generated { mxf_model::include_generated!(); }` brings them into the crate.

mod config;
#[cfg(feature = "emit")]
mod emit;
mod error;
mod id;
mod layer;
#[cfg(feature = "emit")]
mod output;
mod parse;
mod resolve;
// For the runtime and the command, which are released with this crate.
#[cfg(feature = "emit")]
mod review;
#[doc(hidden)]
pub mod schema;
mod source;

pub use config::Config;
#[cfg(feature = "emit")]
#[doc(hidden)]
pub use emit::{Case, rust_path};
pub use error::{Error, Problem};
#[cfg(feature = "emit")]
pub use output::{Changes, Generated};
