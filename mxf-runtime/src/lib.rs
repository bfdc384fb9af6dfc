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

// The core, in layers. Each uses only those before it: see docs/architecture.md.
mod wire;

mod layout;

mod header;

mod file;

pub mod essence;
mod time;

// What is built on the core.
pub mod edit;
pub mod exchange;
pub mod extract;
pub mod kxs;
mod output;
pub mod plugin;
#[cfg(feature = "registers")]
mod registers;
pub mod summary;
pub mod tlc;
pub mod validate;
pub mod write;

pub use file::MxfFile;
pub use header::{
    Handle, Header, HeaderCopy, Owner, PackageKind, PropertyView, ReadOptions, SetId, SetView,
    TrackKind,
};
pub use layout::{Layout, Partition, PartitionKind, Pattern, RandomIndex, Region};
pub use mxf_model as model;
pub use output::{OutputFile, OutputFolder, abandon_outputs};
#[cfg(feature = "registers")]
pub use registers::load_registers;
pub use time::{frames, timecode, timing};
pub use wire::{Error, ErrorKind, Limits, Result, Source, Warning, printable};

/// The key-length-value triplets that a file is made of (ST 377-1 6.3).
pub mod klv {
    pub use crate::layout::{Piece, Walk};
    pub use crate::wire::{KeyKind, Triplet};
}

/// Index tables (ST 377-1 clause 11), which map edit units to offsets in an essence container.
///
/// These are the tables as they are written. To get at essence, use [`essence`].
pub mod index {
    pub use crate::essence::index::{Delta, Entry, Flags, Segment, Table};
}
