//! Questions to several tracks at once, with answers that say which track they are from.

use std::fmt;

use foldhash::HashMap;
use mxf_model::properties;
use serde::{Serialize, Serializer};

use super::query::Moment;
use super::{Document, Label, LeapSeconds, Reading, Timeline};
use crate::{Error, Header, Result, SetView, Warning, printable, timecode};

/// The tracks that a [`Selection`](super::Selection) picked; at least one.
#[derive(Debug)]
pub struct Tracks<'a> {
    pub(super) header: &'a Header,
    pub(super) timelines: Vec<Timeline>,
    /// One for each timeline.
    pub(super) places: Vec<Place>,
    /// Where a timecode is looked for, if no label has one.
    pub(super) timecodes: Option<Box<Self>>,
}

/// Which track an answer is about.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Place {
    pub(super) package: Option<Package>,
    pub(super) track_id: u32,
    #[serde(skip)]
    is_only: bool,
}

#[derive(Debug, Clone, Serialize)]
pub(super) struct Package {
    pub(super) number: usize,
    pub(super) kind: String,
    id: Option<String>,
}

/// A track's label at a position. It shows and serializes as a line of `mxf tlc at`.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct LabelAt {
    #[serde(flatten)]
    place: Place,
    position: i64,
    /// The label. Its faults are reported apart.
    #[serde(rename = "items")]
    pub label: Label,
}

/// Positions that have a label. It shows and serializes as a line of `mxf tlc find`.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Occurrence {
    #[serde(flatten)]
    place: Place,
    /// The first position.
    pub position: i64,
    /// How many there are.
    pub duration: u64,
}

impl<'a> Tracks<'a> {
    pub(super) fn new(header: &'a Header, timelines: Vec<Timeline>) -> Option<Self> {
        let package = |(set, number): (SetView, usize)| {
            let id = set.value(properties::PACKAGE_ID).map(|id| id.to_string());
            (set.id(), Package { number, kind: set.package_kind().to_string(), id })
        };
        let packages: HashMap<_, _> = header.packages().into_iter().zip(1..).map(package).collect();
        let place = |timeline: &Timeline| Place {
            package: timeline.package().and_then(|id| packages.get(&id).cloned()),
            track_id: timeline.track.id,
            is_only: timelines.len() == 1,
        };
        let places = timelines.iter().map(place).collect();
        (!timelines.is_empty()).then_some(Self { header, timelines, places, timecodes: None })
    }

    /// Their timelines.
    pub fn timelines(&self) -> &[Timeline] {
        &self.timelines
    }

    /// What was odd about them.
    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.timelines.iter().flat_map(Timeline::warnings)
    }

    /// Copies them out of their header.
    pub fn to_document(&self) -> Result<Document> {
        Document::new(self.header, self.timelines.iter().filter_map(Timeline::set))
    }

    /// Each track's label at a position, and each fault, which costs only its own item or track. If
    /// there is neither, the one error says where the nearest labels are.
    pub fn at(&self, position: i64) -> Vec<Result<LabelAt>> {
        let mut answers = Vec::new();
        for (timeline, place) in self.timelines.iter().zip(&self.places) {
            match timeline.at(position) {
                Ok(Some(mut label)) => {
                    answers.extend(label.faults.drain(..).map(|fault| Err(place.blame(&fault))));
                    answers.push(Ok(LabelAt { place: place.clone(), position, label }));
                }
                Ok(None) => {}
                Err(fault) => answers.push(Err(place.blame(&fault))),
            }
        }
        if answers.is_empty() {
            answers.push(Err(Error::not_found(format!(
                "position {position} is in {}",
                self.gap(position)
            ))));
        }
        answers
    }

    fn gap(&self, position: i64) -> String {
        let spans = || self.timelines.iter().flat_map(Timeline::spans);
        let before = spans().map(|span| span.end() - 1).filter(|&last| last < position).max();
        let after = spans().map(|span| span.start()).filter(|&start| start > position).min();
        match (before, after) {
            (Some(before), Some(after)) => {
                format!("a gap, between the labels at {before} and {after}")
            }
            (Some(last), None) => format!("the gap after the last label, at {last}"),
            (None, Some(first)) => format!("the gap before the first label, at {first}"),
            (None, None) => "a gap: the track has no labels".into(),
        }
    }

    /// Each occurrence of a label, track by track, as [`Timeline::find_with`] gives them. It fails if
    /// there is none.
    pub fn find(
        &self,
        label: &str,
        leap_seconds: &LeapSeconds,
    ) -> Result<impl Iterator<Item = Occurrence> + use<'_>> {
        let found = self.find_in_own(label, leap_seconds);
        match &self.timecodes {
            Some(timecodes) if found.is_err() && timecode::split(label).is_some() => {
                timecodes.find_in_own(label, leap_seconds)
            }
            _ => found,
        }
    }

    fn find_in_own(
        &self,
        label: &str,
        leap_seconds: &LeapSeconds,
    ) -> Result<impl Iterator<Item = Occurrence> + use<'_>> {
        let mut first_fault = None;
        let mut searches = Vec::new();
        for (timeline, place) in self.timelines.iter().zip(&self.places) {
            match timeline.find_with(label, leap_seconds) {
                Ok(found) => searches.push(found.map(|range| Occurrence {
                    place: place.clone(),
                    position: range.start,
                    duration: range.end.abs_diff(range.start),
                })),
                Err(fault) => first_fault = first_fault.or_else(|| Some(place.blame(&fault))),
            }
        }
        let mut occurrences = searches.into_iter().flatten().peekable();
        if occurrences.peek().is_some() {
            return Ok(occurrences);
        }
        let hint = (self.other_spelling(label).map(|other| format!("; {other:?} does")))
            .or_else(|| Some(format!(", and is no date and time: {}", Moment::fault(label)?)));
        Err(first_fault.unwrap_or_else(|| {
            Error::not_found(format!("{label:?} does not occur{}", hint.unwrap_or_default()))
        }))
    }

    /// The timecode with drop frame for without, or the reverse, if that one occurs.
    fn other_spelling(&self, label: &str) -> Option<String> {
        let (clock, frames) = label.rsplit_once([':', ';'])?;
        let other = format!("{clock}{}{frames}", if label.contains(';') { ':' } else { ';' });
        let occurs = |timeline: &Timeline| {
            timeline.find(&other).is_ok_and(|mut found| found.next().is_some())
        };
        self.timelines.iter().any(occurs).then_some(other)
    }
}

impl Place {
    pub(super) fn blame(&self, fault: &Error) -> Error {
        Error::new(fault.kind(), format!("{self}: {fault}"))
    }

    /// Says which track a result is from, if there is a choice.
    fn end_line(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_only { Ok(()) } else { write!(f, "\t{self}") }
    }
}

/// `package 1 (material), track 3`
impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Package { number, kind, .. }) = &self.package {
            write!(f, "package {number} ({kind}), ")?;
        }
        write!(f, "track {}", self.track_id)
    }
}

impl fmt::Display for LabelAt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&format!("{:#}", self.label)))?;
        self.place.end_line(f)
    }
}

impl fmt::Display for Occurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.position)?;
        if self.duration > 1 {
            write!(f, " to {}", self.position.saturating_add_unsigned(self.duration - 1))?;
        }
        self.place.end_line(f)
    }
}

/// An array of its readings.
impl Serialize for Label {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.readings.serialize(serializer)
    }
}

/// `class` and `value`, and whatever else is known.
impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields: [(_, Option<serde_json::Value>); 9] = [
            ("class", Some(self.class.clone().into())),
            ("value", Some(self.value.to_string().into())),
            ("date_time", self.date_time.map(|time| time.to_string().into())),
            ("stored", self.before_zone.map(|(stored, _)| stored.to_string().into())),
            ("zone", self.zone_name.clone().map(Into::into)),
            ("feet_and_frames", self.footage().map(Into::into)),
            ("time_bits", self.time_bits.map(Into::into)),
            ("user_bits", self.user_bits.map(Into::into)),
            ("dbb_pair", self.dbb_pair.map(Into::into)),
        ];
        serializer.collect_map(fields.into_iter().filter_map(|(name, value)| Some((name, value?))))
    }
}
