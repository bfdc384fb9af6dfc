//! Time: timecode, and which stored edit unit plays when.

mod fraction;
pub mod frames;
mod losses;
mod new_tracks;
pub(crate) mod rates;
pub mod timecode;
pub mod timing;
mod trim;

pub(crate) use fraction::{Fraction, gcd};
pub(crate) use losses::Losses;
pub use losses::Translated;
pub(crate) use new_tracks::TrackIds;
