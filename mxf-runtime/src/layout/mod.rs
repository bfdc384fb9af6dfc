//! The second layer: where things are in a file. It knows no sets.

mod locate;
mod partition;
mod pattern;
mod preamble;
mod random_index;
mod walk;

pub(crate) use locate::{RUN_IN_LIMIT, find_all, find_first, find_footer, has_sound_end};
pub(crate) use partition::MAX_PACK_SIZE;
pub use partition::{Partition, PartitionKind};
pub use pattern::Pattern;
pub(crate) use preamble::Preamble;
pub use random_index::RandomIndex;
pub use walk::{Piece, Walk};
