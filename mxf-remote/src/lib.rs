//! Reads MXF files at `http://`, `https://`, `s3://`, `gs://` and `az://` URLs, in few requests.
//!
//! ```no_run
//! use mxf_runtime::ReadOptions;
//! use mxf_runtime::summary::Summary;
//!
//! for entry in mxf_remote::list("s3://archive/2024/")? {
//!     let file = mxf_remote::open(&entry?.url, &ReadOptions::new())?;
//!     println!("{:?}", Summary::of(&file).duration_seconds);
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```
//!
//! Stores are set up from the environment variables of the `object_store` crate. Calls block, and
//! need no async runtime of the caller's. The first starts threads, which a `fork` does not copy.

mod background;
mod cache;
mod error;
mod listing;
mod name;
mod object;
mod request;
mod store;

pub use background::while_waiting;
pub use listing::{Entry, list};
use mxf_runtime::{MxfFile, ReadOptions, Result};
pub use name::{is_bucket_url, is_url, public_name};
pub use object::Object;

/// Opens the MXF file at `url`. Its path, and the name in its errors, is its [`public_name`].
pub fn open(url: &str, options: &ReadOptions) -> Result<MxfFile> {
    options.read_named(Object::open(url)?, public_name(url))
}
