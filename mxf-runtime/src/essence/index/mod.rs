//! Index tables (ST 377-1 clause 11), which map edit units to offsets in an essence container.
//!
//! These are the tables as they are written. To get at essence, use [`essence`](crate::essence).

mod decode;
mod encode;
mod entry;
mod locate;
mod runs;
mod segment;
mod table;

pub use entry::{Delta, Entry, Flags};
pub(crate) use locate::Outline;
pub use segment::Segment;
pub use table::Table;
