//! Compatible time labels (SMPTE ST 2134): timecode, clocks, counts and names along a track.
//!
//! A [`Track`] is what a header stores. Its [`Timeline`] gives the label at a position, and the
//! positions of a label.
//!
//! ```
//! use mxf_runtime::model::Rational;
//! use mxf_runtime::timecode::Timecode;
//! use mxf_runtime::tlc::{Item, Track};
//!
//! let rate = Rational::new(30000, 1001);
//! let start = Item::timecode(rate, Timecode::parse("00:00:59;28", 30)?)?;
//! let timeline = Track::new(rate).segment(0, 600, [start]).timeline()?;
//! assert_eq!(timeline.at(2)?.unwrap().to_string(), "00:01:00;02");
//! assert_eq!(timeline.find("00:01:00;02")?.next(), Some(2..3));
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod clock;
mod conform;
mod copy;
mod counter;
mod defaults;
mod dialect;
mod document;
mod evaluate;
mod find;
mod import;
mod item;
mod label;
mod profile;
mod query;
mod read;
mod remove;
mod resolve;
mod scheme;
mod span;
mod timeline;
mod track;
mod translate;
mod write;

pub use clock::DateTime;
pub use conform::Violation;
pub use document::Document;
pub use item::Item;
pub use label::{Label, Reading, Value};
pub(crate) use profile::is_tlc_scheme;
pub use profile::{FrameworkRule, ObjectRule, Profile};
pub use span::Span;
pub use timeline::{Summary, Timeline};
pub use track::{Component, Derived, PREFERRED_EDIT_RATE, Segment, Track};

use crate::time as ratio;
pub use crate::time::Translated;
