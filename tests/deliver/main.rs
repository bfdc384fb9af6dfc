//! Profiles, checksums and joining.

#[path = "../common/mod.rs"]
mod common;

mod checksum;
mod fixture;
mod join;
mod profile;
