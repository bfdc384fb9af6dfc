//! As much of the QuickTime file format as one track of ProRes needs.

mod rate;
mod read;
mod write;

pub(crate) use read::{Movie, is_start};
pub(crate) use write::{movie_atom, start_of_file};
