//! Essence: any edit unit of any track, whole containers in order, and generic streams.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::essence::Order;
//!
//! let file = MxfFile::open("clip.mxf")?;
//! let essence = file.essence()?;
//! for track in essence.tracks() {
//!     let frame = essence.frame(track, 100, Order::Display)?;
//!     println!("{} bytes; decode from {}", frame.read()?.len(), frame.key_frame);
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```
//!
//! [`Container::units`] reads in order, and [`Reader`] does so from a pipe. Essence stays opaque.

mod clip;
mod clip_units;
mod container;
mod copier;
mod element;
mod excerpt;
mod eyes;
mod forward;
mod frame;
pub(crate) mod frame_size;
mod frame_units;
mod grouping;
pub(crate) mod index;
mod open;
pub mod pictures;
mod spans;
mod track;
mod units;
mod wrapping;

pub use container::Container;
pub use copier::Copier;
pub use element::{Element, Loss, LossCause};
pub use forward::{Event, Reader};
pub use frame::{Frame, Order};
pub use open::{Essence, GenericStream};
pub use track::Track;
pub use units::{Unit, Units};
pub use wrapping::Wrapping;
