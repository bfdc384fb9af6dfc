//! Reads, writes, edits and validates MXF files (SMPTE ST 377-1), and loses nothing.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::model::classes::CdciDescriptor;
//!
//! let file = MxfFile::open("clip.mxf")?;
//! for picture in file.header().all::<CdciDescriptor>() {
//!     println!("{} x {}", picture.stored_width, picture.stored_height);
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

pub mod edit;
mod error;
pub mod essence;
pub mod exchange;
mod file;
mod header;
pub mod index;
pub mod klv;
pub mod kxs;
mod options;
mod output;
mod partition;
pub mod plugin;
#[cfg(feature = "registers")]
mod registers;
mod source;
mod structure;
mod text;
pub mod timecode;
pub mod timing;
pub mod tlc;
pub mod validate;
pub mod write;

pub use error::{Error, ErrorKind, Result, Warning};
pub use file::MxfFile;
pub use header::{Handle, Header, Owner, PropertyView, SetId, SetView};
pub use mxf_model as model;
pub use options::{HeaderCopy, Limits, ReadOptions};
pub use output::OutputFile;
pub use partition::{Partition, PartitionKind, RandomIndex};
#[cfg(feature = "registers")]
pub use registers::load_registers;
pub use source::Source;
pub use structure::{PackageKind, TrackKind};
pub use text::printable;
