//! Self-describing extensions, plug-ins, and the header graph that they rest on.

#[path = "../common/mod.rs"]
mod common;

mod circle;
mod clause9;
mod corpus;
mod embedding;
mod graph;
mod plugins;
mod random;
mod reading;
mod sample;
mod wire;
