//! The writer's view of picture order.

pub use crate::essence::pictures::PictureType;
pub(super) use crate::essence::pictures::{Coding, Group};
