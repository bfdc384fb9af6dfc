//! Timecode in the essence, camera metadata, `mxf frames`, and changing timecode, reel and comments.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod editing;
mod frames;
mod peers;
mod rates;
mod recording;
