//! `mxf tlc at` and `mxf tlc find`

use std::io::Write;
use std::path::PathBuf;

use mxf_runtime::tlc::Timeline;
use mxf_runtime::{ReadOptions, printable};
use serde::Serialize;

use super::json::{self, Place};
use super::select::{Input, Scope, not_found};
use crate::context::{warn, with_stdout, write_json_line};
use crate::failure::{FAULT, Failure, Outcome};

#[derive(clap::Args)]
pub(super) struct AtArgs {
    /// An MXF file, or exported labels
    file: PathBuf,
    /// In the track's edit units, from its zero point
    #[arg(allow_negative_numbers = true)]
    position: i64,
    #[command(flatten)]
    scope: Scope,
    /// Print one JSON object a track
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(super) struct FindArgs {
    /// An MXF file, or exported labels
    file: PathBuf,
    /// A timecode (quote the `;` of drop frame), count, PTP time, ISO date and time, or name
    #[arg(allow_negative_numbers = true)]
    label: String,
    #[command(flatten)]
    scope: Scope,
    /// Stop after this many occurrences
    #[arg(long, value_name = "N", default_value_t = 100_000, value_parser = clap::value_parser!(u64).range(1..))]
    max: u64,
    /// Print one JSON object an occurrence
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct LabelJson {
    #[serde(flatten)]
    place: Place,
    position: i64,
    items: Vec<json::Item>,
}

#[derive(Serialize)]
struct OccurrenceJson {
    #[serde(flatten)]
    place: Place,
    position: i64,
    duration: u64,
}

/// What follows a result to say which track it is from, if there is a choice.
fn suffix(input: &Input, timeline: &Timeline, tracks: usize) -> String {
    if tracks == 1 { String::new() } else { format!("\t{}", input.place(timeline)) }
}

pub(super) fn at(args: &AtArgs, options: &ReadOptions) -> Outcome {
    let input = Input::open(options, &args.file)?;
    let (timelines, position) = (input.played(&args.scope)?, args.position);
    let (mut found, mut failed) = (false, false);
    with_stdout(|out| {
        for timeline in &timelines {
            let outcome = timeline.at(position);
            let label = outcome.as_ref().ok().and_then(Option::as_ref);
            for fault in outcome
                .as_ref()
                .err()
                .into_iter()
                .chain(label.iter().flat_map(|label| &label.faults))
            {
                input.report(timeline, fault);
                failed = true;
            }
            let Some(label) = label else { continue };
            found = true;
            if args.json {
                let (place, items) = (Place::of(&input, timeline), json::items(label));
                write_json_line(out, &LabelJson { place, position, items })?;
            } else {
                let suffix = suffix(&input, timeline, timelines.len());
                writeln!(out, "{}{suffix}", printable(&label.to_string()))?;
            }
        }
        Ok(())
    })?;
    match (found, failed) {
        (_, true) => Err(Failure::reported(FAULT)),
        (true, _) => Ok(()),
        _ => Err(not_found(input.path, gap(&timelines, position))),
    }
}

fn gap(timelines: &[Timeline], position: i64) -> String {
    let spans = || timelines.iter().flat_map(Timeline::spans);
    let before = spans().map(|span| span.end() - 1).filter(|&last| last < position).max();
    let after = spans().map(|span| span.start()).filter(|&start| start > position).min();
    match (before, after) {
        (Some(before), Some(after)) => {
            format!("position {position} is in a gap, between the labels at {before} and {after}")
        }
        (Some(last), None) => {
            format!("position {position} is in the gap after the last label, at {last}")
        }
        (None, Some(first)) => {
            format!("position {position} is in the gap before the first label, at {first}")
        }
        (None, None) => format!("position {position} is in a gap: the track has no labels"),
    }
}

pub(super) fn find(args: &FindArgs, options: &ReadOptions) -> Outcome {
    let input = Input::open(options, &args.file)?;
    let timelines = input.played(&args.scope)?;
    let (mut count, mut faults) = (0, Vec::new());
    with_stdout(|out| {
        for timeline in &timelines {
            let suffix = suffix(&input, timeline, timelines.len());
            let found = timeline.find(&args.label).map_err(|fault| faults.push((timeline, fault)));
            for range in found.into_iter().flatten() {
                if count == args.max {
                    warn(format_args!("there are more than {count} occurrences; --max shows more"));
                    return Ok(());
                }
                count += 1;
                let (position, duration) = (range.start, range.end.abs_diff(range.start));
                if args.json {
                    let place = Place::of(&input, timeline);
                    write_json_line(out, &OccurrenceJson { place, position, duration })?;
                } else if duration == 1 {
                    writeln!(out, "{position}{suffix}")?;
                } else {
                    writeln!(out, "{position} to {}{suffix}", range.end - 1)?;
                }
            }
        }
        Ok(())
    })?;
    if count > 0 {
        return Ok(());
    }
    if let Some((timeline, fault)) = faults.first() {
        input.report(timeline, fault);
        return Err(Failure::reported(FAULT));
    }
    let hint = other_spelling(&timelines, &args.label).map(|other| format!("; {other:?} does"));
    Err(not_found(
        input.path,
        format_args!("{:?} does not occur{}", args.label, hint.unwrap_or_default()),
    ))
}

/// The timecode with drop frame for without, or the reverse, if that one occurs.
fn other_spelling(timelines: &[Timeline], label: &str) -> Option<String> {
    let (clock, frames) = label.rsplit_once([':', ';'])?;
    let other = format!("{clock}{}{frames}", if label.contains(';') { ':' } else { ';' });
    let occurs =
        |timeline: &Timeline| timeline.find(&other).is_ok_and(|mut found| found.next().is_some());
    timelines.iter().any(occurs).then_some(other)
}
