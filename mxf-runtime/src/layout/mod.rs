//! The second layer: where things are in a file. It knows no sets.

mod locate;
mod map;
mod metadata;
pub(crate) mod pack;
mod partition;
mod partition_walk;
mod pattern;
mod random_index;
mod region;
mod walk;

pub(crate) use locate::leaves_gap;
pub(crate) use locate::{RUN_IN_LIMIT, file_after, find_first, find_footer, last_partitions};
pub use map::Layout;
pub(crate) use map::Map;
pub(crate) use metadata::{Ending, MAX_FIRST_READ, MetadataExtent, continues_metadata};
pub(crate) use partition::{MAX_PACK_SIZE, decode_pack};
pub use partition::{Partition, PartitionKind};
pub(crate) use partition_walk::{Met, PartitionWalk};
pub use pattern::Pattern;
pub use random_index::RandomIndex;
pub use region::Region;
pub use walk::{Piece, Walk};
