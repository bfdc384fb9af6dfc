//! Tracks segment by segment, as text, JSON and CSV.

use std::fmt;
use std::io::Write;

use serde::Serialize;

use super::answers::Place;
use super::{Label, Span, Timeline, Tracks};
use crate::{Error, Result, printable};

/// A listing names this many faults at most.
const MAX_FAULTS: usize = 20;

/// Each labelled stretch of some tracks, and how it follows the one before. `Display` gives the text
/// of `mxf tlc list`, and `Serialize` its JSON.
#[derive(Debug, Serialize)]
pub struct Listing {
    tracks: Vec<TrackEntry>,
    #[serde(skip)]
    faults: Vec<Error>,
}

#[derive(Debug, Serialize)]
struct TrackEntry {
    #[serde(flatten)]
    place: Place,
    name: Option<String>,
    edit_rate: String,
    origin: i64,
    duration: Option<i64>,
    segments: Vec<Row>,
    /// From where it starts to where it ends.
    #[serde(skip)]
    positions: std::ops::Range<i64>,
}

#[derive(Debug, Serialize)]
struct Row {
    start: i64,
    duration: u64,
    gap_before: u64,
    jump: bool,
    derived: bool,
    scheme: Option<String>,
    first: Option<Label>,
    last: Option<Label>,
}

impl Tracks<'_> {
    /// Their segments, each with its first label and its last.
    pub fn listing(&self) -> Listing {
        let mut faults = Vec::new();
        let pairs = self.timelines.iter().zip(&self.places);
        let tracks =
            pairs.map(|(timeline, place)| self.entry(timeline, place, &mut faults)).collect();
        Listing { tracks, faults }
    }

    fn entry(&self, timeline: &Timeline, place: &Place, faults: &mut Vec<Error>) -> TrackEntry {
        let Timeline { track, spans, .. } = timeline;
        let start = track.origin.saturating_neg();
        let end = start.saturating_add(track.duration.unwrap_or(0));
        let start = spans.first().map_or(start, |span| span.start.min(start));
        let mut earlier = None::<&Span>;
        let mut segments = Vec::with_capacity(spans.len());
        for span in spans {
            let [first, last] = [span.start, span.end - 1].map(|position| span.label(position));
            let fault = [&first, &last]
                .map(|label| label.as_ref().map_or_else(Some, |label| label.faults.first()));
            let fault = fault.into_iter().flatten().next().filter(|_| faults.len() < MAX_FAULTS);
            faults.extend(fault.map(|fault| place.blame(fault)));
            segments.push(Row {
                start: span.start,
                duration: span.end.abs_diff(span.start),
                gap_before: span.start.abs_diff(earlier.map_or(start, Span::end)),
                jump: earlier.replace(span).is_some_and(|earlier| span.jumps_from(earlier)),
                derived: span.is_derived(),
                scheme: span.scheme.map(|id| {
                    let label = self.header.dictionary().label(id);
                    label.map_or_else(|| id.to_string(), |label| label.symbol.to_string())
                }),
                first: first.ok(),
                last: last.ok(),
            });
        }
        TrackEntry {
            place: place.clone(),
            name: track.name.clone(),
            edit_rate: track.edit_rate.to_string(),
            origin: track.origin,
            duration: track.duration,
            segments,
            positions: start..earlier.map_or(end, |last| last.end.max(end)),
        }
    }
}

impl Listing {
    /// Why some labels could not be read: the first twenty reasons.
    pub fn faults(&self) -> &[Error] {
        &self.faults
    }

    /// Writes a heading, and a row for each segment. Text that a spreadsheet would run as a formula
    /// gets a `'` in front.
    pub fn write_csv(&self, mut out: impl Write) -> Result<()> {
        writeln!(
            out,
            "package,package_kind,track_id,track_name,edit_rate,start,duration,first,last,date_time,jump,derived,scheme"
        )?;
        for track in &self.tracks {
            let package = track.place.package.as_ref();
            for row in &track.segments {
                let values = |label: &Option<Label>| {
                    let readings = label.iter().flat_map(|label| &label.readings);
                    Vec::from_iter(readings.map(|reading| reading.value.to_string())).join(" | ")
                };
                let date_time = row.first.as_ref().and_then(Label::date_time);
                let cells = [
                    package.map(|package| package.number.to_string()).unwrap_or_default(),
                    package.map(|package| package.kind.clone()).unwrap_or_default(),
                    track.place.track_id.to_string(),
                    track.name.clone().unwrap_or_default(),
                    track.edit_rate.clone(),
                    row.start.to_string(),
                    row.duration.to_string(),
                    values(&row.first),
                    values(&row.last),
                    date_time.map(|time| time.to_string()).unwrap_or_default(),
                    row.jump.to_string(),
                    row.derived.to_string(),
                    row.scheme.clone().unwrap_or_default(),
                ];
                writeln!(out, "{}", cells.map(|text| csv_cell(&text)).join(","))?;
            }
        }
        Ok(())
    }
}

fn csv_cell(text: &str) -> String {
    let text = printable(text);
    let is_negative = text.starts_with('-') && text.parse::<i128>().is_ok();
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']) && !is_negative;
    let text = format!("{}{text}", if is_formula { "'" } else { "" });
    // Some spreadsheets split at semicolons, so those are quoted too.
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tracks = self.tracks.iter().enumerate();
        tracks.try_for_each(|(index, track)| {
            write!(f, "{}{track}", if index == 0 { "" } else { "\n" })
        })
    }
}

impl fmt::Display for TrackEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.place)?;
        if let Some(name) = self.name.as_deref().filter(|name| !name.is_empty()) {
            write!(f, " \"{}\"", printable(name))?;
        }
        write!(f, ": edit rate {}", self.edit_rate)?;
        if self.origin != 0 {
            write!(f, ", origin {}", self.origin)?;
        }
        let std::ops::Range { start, end } = self.positions;
        let width = start.to_string().len().max(end.abs_diff(start).to_string().len()).max(8);
        writeln!(f, "\n  {:>width$}  {:>width$}  label", "position", "length")?;
        let mut line = |from: i64, length: u64, text: &str| match length {
            0 => Ok(()),
            _ => writeln!(f, "  {from:>width$}  {length:>width$}  {}", printable(text)),
        };
        let mut position = start;
        for row in &self.segments {
            line(position, row.gap_before, "(gap)")?;
            line(row.start, row.duration, &row.text())?;
            position = row.start.saturating_add_unsigned(row.duration);
        }
        line(position, end.abs_diff(position), "(gap)")
    }
}

impl Row {
    /// Each item from its first value to its last, then the marks.
    fn text(&self) -> String {
        let firsts = self.first.as_ref().map_or(&[][..], |label| &label.readings);
        let lasts = self.last.as_ref().map(|label| &label.readings);
        let lasts = lasts.filter(|lasts| lasts.len() == firsts.len());
        let mut items = Vec::new();
        for (index, first) in firsts.iter().enumerate() {
            items.push(match lasts.map(|lasts| &lasts[index].value) {
                Some(last) if *last == first.value => format!("{first:#}"),
                Some(last) => format!("{first:#} to {last}"),
                None => format!("{first:#} to ?"),
            });
        }
        let mut text = if items.is_empty() { "?".into() } else { items.join(" | ") };
        for (applies, mark) in [(self.jump, "  (jump)"), (self.derived, "  (derived)")] {
            text += if applies { mark } else { "" };
        }
        text
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_stay_text_and_numbers_stay_numbers() {
        let cells = ["=1+1", " @A1", "-2+3", "+1", "-5", "a,\"b\"", "x;=1"].map(super::csv_cell);
        assert_eq!(cells, ["'=1+1", "' @A1", "'-2+3", "'+1", "-5", "\"a,\"\"b\"\"\"", "\"x;=1\""]);
    }
}
