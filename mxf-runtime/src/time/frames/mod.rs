//! What each edit unit carries beside its picture and sound: timecode, ancillary packets and camera
//! metadata.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::frames::Carrier;
//!
//! let file = MxfFile::open("clip.mxf")?;
//! for frame in file.frames(..)? {
//!     let frame = frame?;
//!     if let Some(stamp) = frame.stamp(Carrier::SystemItem) {
//!         println!("{} {}", frame.position, stamp.timecode);
//!     }
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod ancillary;
mod camera;
mod continuity;
mod cursor;
mod element;
mod first;
mod frame;
mod gop;
mod material;
mod pairs;
mod played;
mod stored;
mod system_item;

pub use ancillary::Packet;
pub use camera::{Camera, Setting};
pub(crate) use continuity::Continuity;
pub use element::{can_restamp, restamp};
pub(crate) use first::FirstUnit;
pub use frame::{Carrier, Frame, Stamp};
pub use played::Frames;
