//! Validation, through the library and the command.

#[path = "../common/mod.rs"]
mod common;

mod behaviour;
mod cases;
mod command;
mod corpus;
mod file_cases;
mod fixture;
mod header_cases;
mod kxs;
mod layout;
mod meaning_cases;
mod timecode;
mod tlc;
