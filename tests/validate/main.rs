//! Validation, through the library and the command.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod kxs;
mod tlc;
