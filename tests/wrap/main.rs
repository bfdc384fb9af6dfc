//! `mxf wrap` and `mxf extract --playable`.

mod bench;
mod cases;
mod command;
#[path = "../common/mod.rs"]
mod common;
mod damage;
mod peers;
