//! The segments of one index table: each by itself, and against the others.

use super::index::Placed;
use super::streams::Stream;
use crate::essence::index::Segment;
use crate::validate::{Report, rules};

rules! {
    /// A segment has the edit rate of the tracks that it indexes.
    RATE: Error, "index-rate", "ST 377-1 11.2.3";
    /// A segment starts at 0 or later. Without a constant size, it has an entry for each edit unit.
    DURATION: Error, "index-duration", "ST 377-1 11.2.3";
    /// A segment has no more entries than its duration.
    EXTRA: Warning, "index-extra-entries", "ST 377-1 11.2.3";
    /// The segments of a table have one slice count, their delta entries name slices and positions
    /// that exist, and no position is past one edit unit.
    SHAPE: Error, "index-shape", "ST 377-1 11.2.3";
    /// The segments in a partition ascend and do not overlap.
    ORDER: Error, "index-order", "ST 377-1 11.2.1";
    /// Segments that repeat an edit unit agree on it.
    CONFLICT: Error, "index-conflict", "ST 377-1 11.2.1";
}

/// Sorts the table by start, and returns whether its entries can be held against the essence.
pub(super) fn check(table: &mut [&Placed], stream: &Stream, report: &mut Report) -> bool {
    let tracks = stream.package.iter().flat_map(|package| package.essence_tracks());
    let rates: Option<Vec<_>> = tracks.map(|track| track.rate(report)).collect();
    let expected = rates.unwrap_or_default().first().copied();
    let mut is_sound = true;
    let mut find =
        |rule, fault: &dyn Fn(Option<&Placed>, &Placed) -> Option<String>, table: &[&Placed]| {
            let before = [None].into_iter().chain(table.iter().copied().map(Some));
            let faults = before
                .zip(table)
                .filter_map(|(before, placed)| Some((placed.offset, fault(before, placed)?)));
            let mut faults = faults.peekable();
            let is_found = faults.peek().is_some();
            report.first_of(rule, faults);
            is_found
        };
    let rate_fault =
        |_: Option<&Placed>, placed: &Placed| match (placed.segment.edit_rate, expected) {
            (rate, _) if !rate.is_positive() => {
                Some(format!("IndexEditRate is {rate}; expected a rate above zero"))
            }
            (rate, Some(expected)) if !rate.matches(expected) => {
                Some(format!("IndexEditRate is {rate}; its tracks have {expected}"))
            }
            _ => None,
        };
    find(&RATE, &rate_fault, table);
    find(&EXTRA, &|_, placed| extra_fault(&placed.segment), table);
    is_sound &= !find(&SHAPE, &shape_fault, table);
    is_sound &= !find(&DURATION, &|_, placed| duration_fault(&placed.segment), table);
    is_sound = is_sound && !find(&ORDER, &order_fault, table);
    table.sort_by_key(|placed| placed.segment.start);
    is_sound && !check_repeats(table, report)
}

fn duration_fault(segment: &Segment) -> Option<String> {
    let (start, duration, entries) =
        (segment.start, segment.duration, segment.entry_count() as i64);
    match () {
        _ if start < 0 => Some(format!("IndexStartPosition is {start}; expected 0 or more")),
        _ if duration < 0 => Some(format!("IndexDuration is {duration}; expected 0 or more")),
        _ if segment.unit_size == 0 && (entries < duration || duration == 0 && entries > 0) => {
            Some(format!("IndexDuration is {duration}, and the segment has {entries} entries"))
        }
        _ => None,
    }
}

fn extra_fault(segment: &Segment) -> Option<String> {
    let (duration, entries) = (segment.duration, segment.entry_count() as i64);
    (duration > 0 && entries > duration).then(|| {
        format!("the segment has {entries} entries; expected its IndexDuration, {duration}")
    })
}

fn shape_fault(before: Option<&Placed>, Placed { segment, .. }: &Placed) -> Option<String> {
    let (slices, positions) = (segment.slice_count(), segment.position_count());
    let has_entries = |segment: &Segment| segment.entry_count() > 0;
    let earlier = before.map(|before| &before.segment).filter(|before| has_entries(before));
    if let Some(earlier) =
        earlier.filter(|earlier| has_entries(segment) && earlier.slice_count() != slices)
    {
        return Some(format!(
            "SliceCount is {slices}; the segment before has {}",
            earlier.slice_count()
        ));
    }
    for (place, delta) in segment.deltas.iter().enumerate() {
        if delta.slice > slices {
            return Some(format!(
                "delta entry {place} is in slice {}; the last is {slices}",
                delta.slice
            ));
        }
        if i16::from(delta.position_index) > positions.into() {
            let index = delta.position_index;
            return Some(format!(
                "delta entry {place} names position {index}; there are {positions}"
            ));
        }
    }
    let mut all = (0..segment.entry_count()).flat_map(|entry| segment.positions(entry));
    let far =
        all.find(|offset| offset.numerator.unsigned_abs() > offset.denominator.unsigned_abs())?;
    Some(format!("a position offset is {far}; expected at most one edit unit"))
}

fn order_fault(before: Option<&Placed>, placed: &Placed) -> Option<String> {
    let end = before.filter(|before| before.part.offset == placed.part.offset)?.end()?;
    let start = placed.segment.start;
    (start < end && placed.end() != Some(start))
        .then(|| format!("the segment starts at edit unit {start}; the one before ends at {end}"))
}

/// Holds each segment against the earlier one that reaches furthest. Returns whether two disagree.
fn check_repeats(table: &[&Placed], report: &mut Report) -> bool {
    let reach = |placed: &Placed| placed.end().unwrap_or(i64::MAX);
    let mut furthest: Option<&Placed> = None;
    for &placed in table {
        let segment = &placed.segment;
        if let Some(other) = furthest.filter(|other| reach(other) > segment.start) {
            let skip = (segment.start - other.segment.start) as usize;
            let differs = |entry: &usize| {
                let theirs = other
                    .segment
                    .entry(skip.saturating_add(*entry))
                    .filter(|_| skip + entry < other.entries());
                theirs
                    .zip(segment.entry(*entry))
                    .is_some_and(|(theirs, own)| theirs.stream_offset != own.stream_offset)
            };
            let sizes = [segment.unit_size, other.segment.unit_size];
            let sizes_differ = sizes[0] != sizes[1] && !sizes.contains(&0);
            if let Some(entry) =
                sizes_differ.then_some(0).or_else(|| (0..placed.entries()).find(differs))
            {
                let (unit, at) = (segment.start.saturating_add(entry as i64), other.offset);
                let message =
                    format_args!("it disagrees on edit unit {unit} with the segment at byte {at}");
                report.at(&CONFLICT, placed.offset, message);
                return true;
            }
        }
        furthest = furthest.filter(|other| reach(other) >= reach(placed)).or(Some(placed));
    }
    false
}
