//! The segments of one index table: each by itself, and against the others.

use mxf_model::Rational;

use super::index::FoundSegment;
use super::streams::Stream;
use crate::essence::index::Segment;
use crate::validate::{Report, rules};

rules! {
    /// A segment has the edit rate of the tracks that it indexes. 0/0 is a warning ‡.
    RATE: Error, "index-rate", "ST 377-1 11.2.3";
    /// A segment starts at 0 or later. Without a constant size, it has an entry for each edit unit.
    DURATION: Error, "index-duration", "ST 377-1 11.2.3";
    /// A segment has no more entries than its duration, unless it has Avid's two for each edit unit.
    EXTRA: Tolerated, "index-extra-entries", "ST 377-1 11.2.3";
    /// The segments of a table have one slice count, their delta entries name slices and positions
    /// that exist, and no position is past one edit unit.
    SHAPE: Error, "index-shape", "ST 377-1 11.2.3";
    /// The segments in a partition ascend and do not overlap.
    ORDER: Error, "index-order", "ST 377-1 11.2.1";
    /// Segments that repeat an edit unit agree on it.
    CONFLICT: Error, "index-conflict", "ST 377-1 11.2.1";
}

/// Sorts the table by start, and returns whether its entries can be held against the essence.
pub(super) fn check(table: &mut [&FoundSegment], stream: &Stream, report: &mut Report) -> bool {
    let tracks = stream.package.iter().flat_map(|package| package.essence_tracks());
    let rates: Option<Vec<_>> = tracks.map(|track| track.rate(report)).collect();
    let expected = rates.unwrap_or_default().first().copied();
    let mut is_valid = true;
    let mut find = |rule,
                    fault: &dyn Fn(Option<&FoundSegment>, &FoundSegment) -> Option<String>,
                    table: &[&FoundSegment]| {
        let before = [None].into_iter().chain(table.iter().copied().map(Some));
        let faults = before
            .zip(table)
            .filter_map(|(before, found)| Some((found.offset, fault(before, found)?)));
        let mut faults = faults.peekable();
        let is_found = faults.peek().is_some();
        report.first_of(rule, faults);
        is_found
    };
    let rate_fault = |_: Option<&FoundSegment>, found: &FoundSegment| match (
        found.segment.edit_rate,
        expected,
    ) {
        (rate, _) if !rate.is_positive() => {
            Some(format!("IndexEditRate is {rate}; expected a rate above zero"))
        }
        (rate, Some(expected)) if !rate.matches(expected) => {
            Some(format!("IndexEditRate is {rate}; its tracks have {expected}"))
        }
        _ => None,
    };
    let is_unset = |found: &&FoundSegment| found.segment.edit_rate == Rational::new(0, 0);
    let rate_rule = RATE.tolerated_if(table.iter().all(is_unset));
    find(&rate_rule, &rate_fault, table);
    find(&EXTRA, &|_, found| extra_fault(found), table);
    is_valid &= !find(&SHAPE, &shape_fault, table);
    is_valid &= !find(&DURATION, &|_, found| duration_fault(&found.segment), table);
    is_valid = is_valid && !find(&ORDER, &order_fault, table);
    table.sort_by_key(|found| found.segment.start);
    is_valid && !check_repeats(table, report)
}

fn duration_fault(segment: &Segment) -> Option<String> {
    let start = segment.start;
    let duration = segment.duration;
    let entries = segment.entry_count() as i64;
    match () {
        _ if start < 0 => Some(format!("IndexStartPosition is {start}; expected 0 or more")),
        _ if duration < 0 => Some(format!("IndexDuration is {duration}; expected 0 or more")),
        _ if segment.unit_size == 0 && (entries < duration || duration == 0 && entries > 0) => {
            Some(format!("IndexDuration is {duration}, and the segment has {entries} entries"))
        }
        _ => None,
    }
}

fn extra_fault(found @ FoundSegment { segment, .. }: &FoundSegment) -> Option<String> {
    let duration = segment.duration;
    let entries = segment.entry_count() as i64;
    (duration > 0 && entries > duration && found.entries_per_unit() == 1).then(|| {
        format!("the segment has {entries} entries; expected its IndexDuration, {duration}")
    })
}

fn shape_fault(
    before: Option<&FoundSegment>,
    FoundSegment { segment, .. }: &FoundSegment,
) -> Option<String> {
    let slices = segment.slice_count();
    let positions = segment.position_count();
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

fn order_fault(before: Option<&FoundSegment>, found: &FoundSegment) -> Option<String> {
    let end = before.filter(|before| before.part.offset == found.part.offset)?.end()?;
    let start = found.segment.start;
    (start < end && found.end() != Some(start))
        .then(|| format!("the segment starts at edit unit {start}; the one before ends at {end}"))
}

/// Holds each segment against the earlier one that reaches furthest. Returns whether two disagree.
fn check_repeats(table: &[&FoundSegment], report: &mut Report) -> bool {
    let reach = |found: &FoundSegment| found.end().unwrap_or(i64::MAX);
    let mut furthest: Option<&FoundSegment> = None;
    for &found in table {
        let segment = &found.segment;
        if let Some(other) = furthest.filter(|other| reach(other) > segment.start) {
            let skip = (segment.start - other.segment.start) as usize;
            let differs = |entry: &usize| {
                other
                    .entry(skip.saturating_add(*entry))
                    .zip(found.entry(*entry))
                    .is_some_and(|(theirs, own)| theirs.stream_offset != own.stream_offset)
            };
            let sizes = [segment.unit_size, other.segment.unit_size];
            let sizes_differ = sizes[0] != sizes[1] && !sizes.contains(&0);
            if let Some(entry) =
                sizes_differ.then_some(0).or_else(|| (0..found.entry_count()).find(differs))
            {
                let unit = segment.start.saturating_add(entry as i64);
                let at = other.offset;
                let message =
                    format_args!("it disagrees on edit unit {unit} with the segment at byte {at}");
                report.at(&CONFLICT, found.offset, message);
                return true;
            }
        }
        furthest = furthest.filter(|other| reach(other) >= reach(found)).or(Some(found));
    }
    false
}
