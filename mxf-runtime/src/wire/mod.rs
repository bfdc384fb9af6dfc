//! The first layer, bytes: sources, triplets, fill, errors and limits. It knows no partitions.

mod error;
pub(crate) mod fill;
mod key;
mod limits;
mod patched;
mod source;
mod text;
mod triplet;
mod window;

pub use error::{Error, ErrorKind, Result, Warning};
pub use key::KeyKind;
pub(crate) use key::{LABEL_PREFIX, is_in_step};
pub use limits::Limits;
pub(crate) use patched::{Patch, Patched};
pub use source::Source;
pub(crate) use text::is_terminal_control;
pub use text::printable;
pub use triplet::Triplet;
pub(crate) use triplet::{
    LENGTH_SIZE, MAX_HEAD_SIZE, OPEN_LENGTH, USUAL_HEAD_SIZE, encode_head, triplets,
};
pub(crate) use window::{Held, Window};
