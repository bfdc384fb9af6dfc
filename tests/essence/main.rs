//! File structure, index tables, essence, the timing model and `mxf extract`.

#[path = "../common/mod.rs"]
mod common;

mod clips;
mod copies;
mod corpus;
mod damage;
mod extract;
mod fixture;
mod forward;
mod frames;
mod metadata;
mod segments;
mod structure;
mod timing;
