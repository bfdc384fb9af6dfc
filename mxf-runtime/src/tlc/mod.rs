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

mod add;
mod answers;
mod clock;
mod conform;
mod counter;
mod defaults;
mod dialect;
mod document;
mod essence;
mod evaluate;
mod find;
mod fit;
mod from_timecode;
mod import;
mod item;
mod label;
mod leap_seconds;
mod listing;
mod played;
mod profile;
mod query;
mod read;
mod remove;
mod resolve;
mod scheme;
mod select;
mod span;
mod st309;
mod stale;
mod storage;
mod timeline;
mod to_timecode;
mod track;
mod translate;
mod trim;
mod write;

pub use add::{AddOptions, LabelSource};
pub use answers::{LabelAt, Occurrence, Tracks};
pub use clock::DateTime;
pub use conform::Violation;
pub use document::Document;
pub use item::Item;
pub use label::{Label, Reading, Value};
pub use leap_seconds::LeapSeconds;
pub use listing::Listing;
pub(crate) use profile::is_tlc_scheme;
pub use profile::{FrameworkRule, ObjectRule, Profile};
pub use select::Selection;
pub use span::Span;
pub use stale::stale_labels;
pub(crate) use storage::label_sequence;
pub use timeline::{Summary, Timeline};
pub use track::{Component, Derived, PREFERRED_EDIT_RATE, Segment, Track};

pub use crate::time::Translated;
