//! The registers that `mxf-model` is generated from, for generators that build on top of it.

/// Every register and side table: its path below this crate's folder, and its bytes.
pub static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// The path in [`FILES`] of the table that says where the wire departs from the registers.
pub const WIRE_EXCEPTIONS: &str = "WireExceptions.xml";
