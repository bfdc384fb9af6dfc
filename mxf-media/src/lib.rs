//! What looks inside the essence of MXF files, or knows a delivery specification.
//!
//! Nothing is decoded or encoded. Reading, writing and mending files is the work of
//! [`mxf_runtime`], whose errors and warnings are used here too.

mod channels;
mod codec;
pub mod playable;
pub mod trim;
pub mod wrap;
