//! URLs, on loopback only.

mod buckets;
#[path = "../common/mod.rs"]
mod common;
mod excerpt;
mod fixture;
mod server;
mod web;
