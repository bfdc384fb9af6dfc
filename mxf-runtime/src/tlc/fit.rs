//! Makes a timecode track as long as the essence that it runs beside.

use std::ops::Range;

use mxf_model::{Rational, properties};

use crate::time::rates::clip_start;
use crate::time::{Losses, Translated};
use crate::timecode::{Run, Timecode, TimecodeTrack, frame_rate};
use crate::{Error, Result, SetView, TrackKind};

/// Positions from the zero point, and the timecode at the first of them.
type Stretch = (Range<i64>, Timecode);

/// `track` with the origin and duration of the package's essence. Its timecode counts back to the
/// start, on to the end, and through each gap after which it goes on unbroken.
pub(super) fn fit(track: &TimecodeTrack, package: SetView) -> Result<Translated<TimecodeTrack>> {
    let rate = track.edit_rate;
    let first = track.origin.checked_neg().ok_or_else(overflow)?;
    let own = first..first.checked_add(track.duration()?).ok_or_else(overflow)?;
    let (start, end) = essence_extent(package, rate).unwrap_or((own.start, None));
    let bounds = start..end.unwrap_or(own.end.max(start));

    let mut losses = Losses::default();
    let mut stretches: Vec<Stretch> = Vec::new();
    let mut position = own.start;
    for run in &track.runs {
        let positions = position..position + run.duration;
        position = positions.end;
        // Labels from the essence never cover its precharge, so that is not worth a word.
        let is_played = positions.end > 0 && positions.start < bounds.end;
        let Some(timecode) = run.start else {
            let is_outer = stretches.is_empty() || positions.end >= own.end.min(bounds.end);
            if is_played && is_outer {
                losses.add(GAP);
            }
            continue;
        };
        if positions.start < bounds.start || positions.end > bounds.end {
            losses.add("labels beyond the essence");
        }
        let is_before = positions.start < bounds.start && positions.end <= bounds.start;
        if is_before || end.is_some_and(|end| positions.start >= end) {
            continue;
        }
        match stretches.last_mut() {
            Some(last) if counts_on(last, positions.start, timecode, rate) => {
                if last.0.end < positions.start {
                    losses.add(GAP);
                }
                last.0.end = positions.end;
            }
            _ => stretches.push((positions, timecode)),
        }
    }

    let none = || Error::not_found("no label with a timecode lies on the package's essence");
    let first = stretches.first_mut().ok_or_else(none)?;
    first.1 = timecode_at(first, bounds.start, rate).ok_or_else(overflow)?;
    first.0.start = bounds.start;
    stretches.last_mut().ok_or_else(none)?.0.end = bounds.end;

    let origin = bounds.start.checked_neg().ok_or_else(overflow)?;
    let mut fitted = TimecodeTrack { origin, runs: Vec::new(), ..track.clone() };
    let length = |from: i64, to: i64| to.checked_sub(from).ok_or_else(overflow);
    let mut reached = bounds.start;
    for (positions, timecode) in stretches {
        fitted.push(Run { start: None, duration: length(reached, positions.start)? });
        let duration = length(positions.start, positions.end)?;
        fitted.push(Run { start: within_day(timecode, 0), duration });
        reached = positions.end;
    }
    Ok(losses.of(fitted))
}

const GAP: &str = "a gap, through which its timecode counts on";

fn overflow() -> Error {
    Error::invalid("the length of the track overflows")
}

/// Where a package's pictures, or else its other essence, start and end, in edit units at `rate`
/// from the zero point. A recording that was never closed has no end.
fn essence_extent(package: SetView, rate: Rational) -> Option<(i64, Option<i64>)> {
    let tracks = package.tracks().into_iter().filter(|track| track.track_kind().is_essence());
    let track = tracks.min_by_key(|track| track.track_kind() != TrackKind::Picture)?;
    let units = |count| clip_start(count, track.edit_rate()?, rate);
    let start = units(track.value(properties::ORIGIN).unwrap_or(0))?.checked_neg()?;
    let duration = track.duration().and_then(units).filter(|&duration| duration > 0);
    Some((start, duration.and_then(|duration| start.checked_add(duration))))
}

/// The timecode that a stretch would have at any position.
fn timecode_at((positions, start): &Stretch, position: i64, rate: Rational) -> Option<Timecode> {
    if position == positions.start {
        return Some(*start);
    }
    let units = position.checked_sub(positions.start)?;
    let frames = clip_start(units, rate, frame_rate(rate, *start)?)?;
    within_day(*start, frames)
}

/// So many frames after `start`, counted from midnight. Other readers show any other count as it is.
fn within_day(start: Timecode, frames: i64) -> Option<Timecode> {
    let count = start.frames().checked_add(frames)?.rem_euclid(start.frames_per_day());
    Timecode::new(count, start.base(), start.drop_frame_flag())
}

fn counts_on(stretch: &Stretch, position: i64, found: Timecode, rate: Rational) -> bool {
    let shown = |timecode: Timecode| (timecode.parts(), timecode.base(), timecode.is_drop_frame());
    timecode_at(stretch, position, rate).map(shown) == Some(shown(found))
}
