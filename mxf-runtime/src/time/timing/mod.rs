//! The timing model (ST 377-1 9.4.2 and 9.5.7): which stored edit unit plays when.
//!
//! It follows the packages and never the pattern label, so one call serves OP1a to OP3c and OP-Atom.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::essence::Order;
//!
//! let file = MxfFile::open("clip.mxf")?;
//! let package = file.header().material_package().expect("a material package");
//! let timeline = package.track(2).expect("track 2").timeline()?;
//! if let Some(played) = timeline.at(250)? {
//!     let essence = file.essence()?;
//!     let track = essence.track_of(&played)?;
//!     let bytes = essence.frame(track, played.position, Order::Display)?.read()?;
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod played;
mod sequence;
mod timeline;

pub use played::{Played, Storage};
pub use timeline::Timeline;

pub use super::rates::unit_holding;
pub use crate::header::Locator;
