//! `mxf tlc list`

use std::io::Write;
use std::path::PathBuf;

use mxf_runtime::tlc::{Label, Span, Timeline};
use mxf_runtime::{ReadOptions, printable};
use serde::Serialize;

use super::json::{self, Place};
use super::select::{Input, Scope};
use crate::context::{with_stdout, write_json_line};
use crate::failure::{FAULT, Failure, Outcome};

/// This many faults of items are printed.
const MAX_FAULTS: usize = 20;

#[derive(clap::Args)]
pub(super) struct Args {
    /// An MXF file, or exported labels
    file: PathBuf,
    #[command(flatten)]
    scope: Scope,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// A labelled stretch, and how it follows the one before.
struct Row<'a> {
    span: &'a Span,
    /// Where the gap before it starts.
    gap: Option<i64>,
    jumps: bool,
    first: Option<Label>,
    last: Option<Label>,
}

struct Lister<'a> {
    input: &'a Input<'a>,
    faults: usize,
}

pub(super) fn run(args: &Args, options: &ReadOptions) -> Outcome {
    let input = Input::open(options, &args.file)?;
    let timelines = input.timelines(&args.scope)?;
    let mut lister = Lister { input: &input, faults: 0 };
    with_stdout(|out| {
        if args.json {
            let tracks = timelines.iter().map(|timeline| lister.json(timeline)).collect();
            return write_json_line(
                out,
                &Listing { file: args.file.display().to_string(), tracks },
            );
        }
        timelines.iter().enumerate().try_for_each(|(index, timeline)| {
            out.write_all(if index == 0 { b"" } else { b"\n" })?;
            lister.text(timeline, out)
        })
    })?;
    if lister.faults == 0 { Ok(()) } else { Err(Failure::reported(FAULT)) }
}

/// Where a track starts and ends, from its zero point.
fn bounds(timeline: &Timeline) -> (i64, i64) {
    let (track, spans) = (timeline.track(), timeline.spans());
    let start = track.origin.saturating_neg();
    let end = start.saturating_add(track.duration.unwrap_or(0));
    (
        spans.first().map_or(start, |span| span.start().min(start)),
        spans.last().map_or(end, |span| span.end().max(end)),
    )
}

impl Lister<'_> {
    fn rows<'t>(&mut self, timeline: &'t Timeline) -> impl Iterator<Item = Row<'t>> {
        let mut earlier = None::<&Span>;
        timeline.spans().iter().map(move |span| {
            let from = earlier.map_or_else(|| bounds(timeline).0, Span::end);
            let jumps = earlier.replace(span).is_some_and(|earlier| span.jumps_from(earlier));
            let (first, last) = (span.label(span.start()), span.label(span.end() - 1));
            let faults = [&first, &last]
                .map(|label| label.as_ref().map_or_else(Some, |label| label.faults.first()));
            if let Some(fault) = faults.into_iter().flatten().next() {
                self.faults += 1;
                if self.faults <= MAX_FAULTS {
                    self.input.report(timeline, fault);
                }
            }
            let gap = (from < span.start()).then_some(from);
            Row { span, gap, jumps, first: first.ok(), last: last.ok() }
        })
    }

    fn text(&mut self, timeline: &Timeline, out: &mut impl Write) -> Outcome {
        let track = timeline.track();
        write!(out, "{}", self.input.place(timeline))?;
        if let Some(name) = track.name.as_deref().filter(|name| !name.is_empty()) {
            write!(out, " \"{}\"", printable(name))?;
        }
        write!(out, ": edit rate {}", track.edit_rate)?;
        if track.origin != 0 {
            write!(out, ", origin {}", track.origin)?;
        }
        let (start, end) = bounds(timeline);
        let length = |from: i64, to: i64| to.abs_diff(from);
        let width = start.to_string().len().max(length(start, end).to_string().len()).max(8);
        writeln!(out, "\n  {:>width$}  {:>width$}  label", "position", "length")?;
        let mut line = |from: i64, to: i64, text: &str| {
            writeln!(out, "  {from:>width$}  {:>width$}  {}", length(from, to), printable(text))
        };
        for row in self.rows(timeline) {
            if let Some(from) = row.gap {
                line(from, row.span.start(), "(gap)")?;
            }
            line(row.span.start(), row.span.end(), &row.text())?;
        }
        let labelled = timeline.spans().last().map_or(start, Span::end);
        if labelled < end {
            line(labelled, end, "(gap)")?;
        }
        Ok(())
    }

    fn json(&mut self, timeline: &Timeline) -> TrackJson {
        let (track, dictionary) = (timeline.track(), self.input.header.dictionary());
        let segment = |row: Row| SegmentJson {
            start: row.span.start(),
            duration: row.span.end().abs_diff(row.span.start()),
            gap_before: row.gap.map_or(0, |from| row.span.start().abs_diff(from)),
            jump: row.jumps,
            derived: row.span.is_derived(),
            scheme: row.span.scheme().map(|id| {
                dictionary
                    .label(id)
                    .map_or_else(|| id.to_string(), |label| label.symbol.to_string())
            }),
            first: row.first.as_ref().map(json::items),
            last: row.last.as_ref().map(json::items),
        };
        TrackJson {
            place: Place::of(self.input, timeline),
            name: track.name.clone(),
            edit_rate: track.edit_rate.to_string(),
            origin: track.origin,
            duration: track.duration,
            segments: self.rows(timeline).map(segment).collect(),
        }
    }
}

impl Row<'_> {
    /// Each item from its first value to its last, then the marks.
    fn text(&self) -> String {
        let mut items = Vec::new();
        let firsts = self.first.as_ref().map_or(&[][..], |label| &label.readings);
        let lasts = self
            .last
            .as_ref()
            .map(|label| &label.readings)
            .filter(|lasts| lasts.len() == firsts.len());
        for (index, first) in firsts.iter().enumerate() {
            items.push(match lasts.map(|lasts| &lasts[index].value) {
                Some(last) if *last == first.value => first.to_string(),
                Some(last) => format!("{first} to {last}"),
                None => format!("{first} to ?"),
            });
        }
        let mut text = if items.is_empty() { "?".into() } else { items.join(" | ") };
        for (applies, mark) in [(self.jumps, "  (jump)"), (self.span.is_derived(), "  (derived)")] {
            text += if applies { mark } else { "" };
        }
        text
    }
}

#[derive(Serialize)]
struct Listing {
    file: String,
    tracks: Vec<TrackJson>,
}

#[derive(Serialize)]
struct TrackJson {
    #[serde(flatten)]
    place: Place,
    name: Option<String>,
    edit_rate: String,
    origin: i64,
    duration: Option<i64>,
    segments: Vec<SegmentJson>,
}

#[derive(Serialize)]
struct SegmentJson {
    start: i64,
    duration: u64,
    gap_before: u64,
    jump: bool,
    derived: bool,
    scheme: Option<String>,
    first: Option<Vec<json::Item>>,
    last: Option<Vec<json::Item>>,
}
