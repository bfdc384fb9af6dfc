//! Code generated from one tiny register for each feature of the generator. The tests keep it as
//! snapshots, and run it against bytes that were worked out from the standards.

include!(concat!(env!("OUT_DIR"), "/modules.rs"));
