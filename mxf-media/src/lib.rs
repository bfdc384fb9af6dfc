//! What looks inside the essence of MXF files, or knows a delivery specification.
//!
//! Nothing is decoded or encoded. Reading, writing and mending files is the work of
//! [`mxf_runtime`], whose errors and warnings are used here too.

mod channels;
pub mod checksum;
mod codec;
mod frame_rate;
pub mod join;
pub mod playable;
pub mod profile;
pub mod trim;
pub mod wrap;
