//! `mxf trim`

#[path = "../common/mod.rs"]
mod common;

#[path = "../../xtask/src/copies.rs"]
mod damage;
mod headers;
mod hostile;
mod library;
mod peers;
