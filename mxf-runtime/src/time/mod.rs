//! Time: timecode, and which stored edit unit plays when.

pub mod timecode;
pub mod timing;
