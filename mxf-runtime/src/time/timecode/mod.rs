//! Timecode, the tracks that carry it, and where in a file it comes from.

mod component;
mod label;
mod sources;
mod track;

pub(crate) use component::frame_rate;
pub use label::Timecode;
pub(crate) use label::split;
pub use sources::TimecodeSource;
pub use track::{Run, TimecodeTrack};

pub use super::Translated;
