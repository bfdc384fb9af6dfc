//! Writes MXF files: a [`Builder`] makes header metadata, and a [`Writer`] streams it out with
//! essence, partitions and index tables. [`Rewrap`] copies a file, and mends what is wrong with it.
//!
//! ```
//! use mxf_runtime::model::{Rational, classes::WavePcmDescriptor};
//! use mxf_runtime::write::{Builder, Mapping, Writer};
//!
//! let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
//! let mut builder = Builder::op1a(Rational::new(25, 1)).name("Silence");
//! let sound = builder.track(&mono, Mapping::WAVE_FRAMES)?;
//!
//! let mut writer = Writer::new(std::io::Cursor::new(Vec::new()), builder.build()?)?;
//! for _ in 0..25 {
//!     writer.write(&[(sound, &[0; 3840])])?;
//! }
//! let file = mxf_runtime::MxfFile::read(writer.finish()?.into_inner())?;
//! assert!(file.first_partition().is_closed());
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod builder;
mod cadence;
mod containers;
mod durations;
mod excerpt;
mod indexer;
mod mapping;
mod muxer;
mod options;
mod pack;
mod pcm;
mod rewrap;
mod sink;
mod status;
mod stream;
mod writer;

pub use builder::Builder;
pub use cadence::Cadence;
pub use excerpt::Excerpt;
pub use mapping::{Mapping, Track};
pub use options::{Indexing, Placement, Repeat, WriteOptions};
pub use rewrap::{Change, Dropped, Repair, Report, Rewrap};
pub use writer::Writer;

pub use crate::essence::pictures::PictureType;

fn misuse(message: impl Into<String>) -> crate::Error {
    crate::Error::new(crate::ErrorKind::Usage, message)
}
