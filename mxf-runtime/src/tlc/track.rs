//! A TLC track as a header stores it.

use mxf_model::classes::TlcIntervalItem;
use mxf_model::{Auid, Rational, Umid};

use super::{Item, Timeline, resolve};
use crate::{Error, Limits, Result};

/// The edit rate that ST 2134 4.3.2 prefers. Every common frame and sample lasts a whole number of
/// its units.
pub const PREFERRED_EDIT_RATE: Rational = Rational::new(1_920_000_000, 1);

/// A TLCTrack and its sequence, apart from any header.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Track {
    /// Its TrackID. When it is added, zero or one that is taken gives way to the next free one.
    pub id: u32,
    /// Its TrackName.
    pub name: Option<String>,
    /// Its TrackNumber.
    pub number: u32,
    /// The rate of its edit units.
    pub edit_rate: Rational,
    /// The edit units before its zero point.
    pub origin: i64,
    /// The edit units from its start to its end, if it says. Otherwise it ends with its components.
    pub duration: Option<i64>,
    /// Its components, in order.
    pub components: Vec<Component>,
}

/// A member of a TLC sequence.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Component {
    /// A label of its own.
    Segment(Segment),
    /// Labels from another track.
    Derived(Derived),
}

/// A TLCSegment and the items of its label.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Segment {
    /// Its edit units from the start of the track.
    pub start: i64,
    /// Its length. Zero means up to the latest end in its sequence (ST 2134 4.4.2).
    pub duration: i64,
    /// The profile that it names. One without is written with the first built-in one that it fits.
    pub scheme: Option<Auid>,
    /// Its items. With none it has no label, and only takes up time.
    pub items: Vec<Item>,
}

/// A TLCDerivedComponent. It starts where the component before it ends.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Derived {
    /// The package that the labels come from.
    pub package: Umid,
    /// The TrackID of their track in that package.
    pub track_id: u32,
    /// Where they start in that track, from its zero point and in its edit units.
    pub source_start: i64,
    /// Its length, in the edit units of its own track. Zero means up to the end of the source.
    pub duration: i64,
    /// A copy of the source's components, for when the header lacks the source.
    pub copy: Vec<Component>,
}

impl Segment {
    /// A segment with a label of these items.
    pub fn new(start: i64, duration: i64, items: impl IntoIterator<Item = Item>) -> Self {
        Self { start, duration, scheme: None, items: items.into_iter().collect() }
    }
}

impl Derived {
    /// A reference to the labels of another track, with no copy.
    pub fn new(package: Umid, track_id: u32, source_start: i64, duration: i64) -> Self {
        Self { package, track_id, source_start, duration, copy: Vec::new() }
    }
}

impl Track {
    /// An empty track.
    pub fn new(edit_rate: Rational) -> Self {
        let components = Vec::new();
        Self { id: 0, name: None, number: 0, edit_rate, origin: 0, duration: None, components }
    }

    /// The same, with one more segment.
    #[must_use]
    pub fn segment(
        mut self,
        start: i64,
        duration: i64,
        items: impl IntoIterator<Item = Item>,
    ) -> Self {
        self.components.push(Component::Segment(Segment::new(start, duration, items)));
        self
    }

    /// The same, with one more derived component.
    #[must_use]
    pub fn derived(mut self, derived: Derived) -> Self {
        self.components.push(Component::Derived(derived));
        self
    }

    /// Its own segments, without those that it derives.
    pub fn segments(&self) -> impl Iterator<Item = &Segment> {
        self.components.iter().filter_map(|component| match component {
            Component::Segment(segment) => Some(segment),
            Component::Derived(_) => None,
        })
    }

    /// Its labels by position. With no header to look in, derived components use their copies.
    pub fn timeline(self) -> Result<Timeline> {
        let mut timelines = resolve::all(vec![Timeline::unresolved(self)], &Limits::default())?;
        Ok(timelines.remove(0))
    }

    /// Checks that it is fit to write, and returns the end of its last component.
    pub(super) fn check(&self) -> Result<i64> {
        if !self.edit_rate.is_positive() {
            return Err(bad_edit_rate(self.edit_rate));
        }
        let end = check_components(&self.components)?;
        if let Some(duration) = self.duration.filter(|&duration| duration < 0) {
            return Err(Error::invalid(format!("the track's duration, {duration}, is negative")));
        }
        for span in self.clone().timeline()?.spans() {
            for position in [span.start(), span.end() - 1] {
                span.label(position)?.faults.into_iter().next().map_or(Ok(()), Err)?;
            }
        }
        Ok(end)
    }
}

pub(super) fn bad_edit_rate(rate: Rational) -> Error {
    Error::invalid(format!("the track's edit rate is {rate}, and must be above zero"))
}

/// Checks the order of ST 2134 4.4.2, and returns the end of the last component.
pub(super) fn check_components(components: &[Component]) -> Result<i64> {
    let mut end = None;
    for (index, component) in components.iter().enumerate() {
        let fault = |what: String| Error::invalid(format!("component {} {what}", index + 1));
        let (start, duration) = match component {
            Component::Segment(segment) => {
                let misplaced =
                    |item: &&Item| item.parts.is_some() && !item.is::<TlcIntervalItem>();
                let is_known = |item: &&Item| item.dictionary.class(item.class).is_some();
                if let Some(item) = segment.items.iter().filter(is_known).find(misplaced) {
                    return Err(item.error("only an interval item has an increment or an origin"));
                }
                (segment.start, segment.duration)
            }
            Component::Derived(derived) => {
                check_components(&derived.copy)?;
                (end.unwrap_or(0), derived.duration)
            }
        };
        if duration < 0 {
            return Err(fault(format!("has the negative duration {duration}")));
        }
        if let Some(end) = end.filter(|&end| start < end) {
            return Err(fault(format!(
                "starts at {start} and overlaps the one that ends at {end}"
            )));
        }
        let overflow = || fault(format!("overflows: it starts at {start} and lasts {duration}"));
        end = Some(start.checked_add(duration).ok_or_else(overflow)?);
    }
    Ok(end.unwrap_or(0))
}

/// Where the first component starts.
pub(super) fn first_start(components: &[Component]) -> i64 {
    match components.first() {
        Some(Component::Segment(segment)) => segment.start,
        _ => 0,
    }
}
