//! Timecode, the tracks that carry it, and where in a file it comes from.

mod component;
mod label;
mod reel;
mod sources;
mod start;
mod track;
mod word;

pub(crate) use component::{advance, frame_rate, start_of, unwrapped};
pub use label::Timecode;
pub(crate) use label::split;
pub use sources::TimecodeSource;
pub(crate) use start::parse_for;
pub use track::{Run, TimecodeTrack};
pub use word::Word;
pub(crate) use word::{as_counted, frames_per_count};

pub use super::Translated;
