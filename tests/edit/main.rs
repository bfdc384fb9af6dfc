//! The editor and `mxf edit`.

mod command;
#[path = "../common/mod.rs"]
mod common;
mod corpus;
mod damage;
mod dumps;
mod extensions;
mod fixture;
mod generations;
mod layout;
mod library;
mod outputs;
mod peers;
mod wire;
