//! Timecode, and where in a file it comes from.

mod label;
mod sources;

pub use label::Timecode;
pub use sources::TimecodeSource;
