//! Registers, header metadata and its dumps, end to end.

#[path = "../common/mod.rs"]
mod common;
mod corpus;
mod published;
