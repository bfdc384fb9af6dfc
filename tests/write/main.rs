//! The writer, the builder and `mxf rewrap`.

#[path = "../common/mod.rs"]
mod common;
mod corpus;
mod fixtures;
mod peers;
mod recovery;
mod rewrap;
mod sample;
mod wav;
mod wire;
mod writer;
