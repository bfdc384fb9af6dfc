//! The first layer, bytes: sources, triplets, fill, errors and limits. It knows no partitions.

mod error;
pub(crate) mod fill;
mod key;
mod limits;
mod source;
mod text;
mod triplet;
mod window;

pub use error::{Error, ErrorKind, Result, Warning};
pub use key::KeyKind;
pub(crate) use key::is_in_step;
pub use limits::Limits;
pub use source::Source;
pub(crate) use text::is_terminal_control;
pub use text::printable;
pub use triplet::Triplet;
pub(crate) use triplet::{MAX_HEAD_SIZE, OPEN_LENGTH};
pub(crate) use window::{Held, Window};
