//! `mxf trim`

#[path = "../common/mod.rs"]
mod common;

mod library;
mod peers;
