//! Registers, header metadata and its dumps, end to end.

mod codegen;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod corpus;
mod dumps;
mod editions;
mod generated_crates;
mod published;
mod review;
mod summary;
