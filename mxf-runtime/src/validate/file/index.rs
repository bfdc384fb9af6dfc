//! Index table segments: each by itself, against each other, and against the header metadata.

use std::collections::BTreeMap;

use mxf_model::properties::{self, INDEX_STREAM_ID};

use super::streams::{Stream, Streams};
use super::survey::{Part, Survey};
use super::{entries, tolerate};
use crate::index::Segment;
use crate::validate::{Report, rules};
use crate::{Error, ErrorKind, MxfFile, Result};

rules! {
    /// A segment's properties and arrays have their proper sizes.
    CODING: Error, "index-coding", "ST 377-1 11.2.3";
    /// A segment has the IndexSID of its partition, which is not zero, and the BodySID that
    /// EssenceData pairs with that. It shares a partition with no other container.
    STREAM: Error, "index-stream", "ST 377-1 6.2.1, 11.2.1, 11.5";
    /// The index table that an EssenceData set names is in the file.
    MISSING: Error, "index-missing", "ST 377-1 11.5.1";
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
    /// What a segment or an EssenceData set promises about where the index and essence are is true.
    HINT: Error, "index-hint", "ST 377-1 11.2.3, A.5";
    /// A container has an index.
    ABSENT: Note, "index-absent", "ST 377-1 11.1";
}

/// A segment, and where it is.
pub(super) struct Placed<'s> {
    pub(super) segment: Segment,
    pub(super) offset: u64,
    part: &'s Part,
}

impl Placed<'_> {
    /// The edit unit after its last; `None` if it goes on to the end of the essence.
    pub(super) fn end(&self) -> Option<i64> {
        let Segment { start, duration, unit_size, .. } = self.segment;
        (duration > 0 || unit_size == 0).then(|| start.saturating_add(duration))
    }

    /// How many of its entries its duration covers.
    pub(super) fn entries(&self) -> usize {
        self.segment.entry_count().min(self.segment.duration.try_into().unwrap_or(0))
    }
}

pub(super) fn check(
    file: &MxfFile,
    survey: &Survey,
    streams: &Streams,
    report: &mut Report,
) -> Result<()> {
    let segments = read(file, survey, report);
    let Some((segments, has_all)) = tolerate(segments, report)? else { return Ok(()) };
    let is_paired = check_streams(&segments, streams, report);
    let mut tables = BTreeMap::<_, Vec<_>>::new();
    for placed in &segments {
        tables.entry((placed.segment.body_sid, placed.segment.index_sid)).or_default().push(placed);
    }
    let is_whole = has_all && is_paired && survey.has_footer() && survey.lost.is_empty();
    for stream in &streams.list {
        let body = stream.body_sid;
        let named = stream.data.and_then(|data| report.value(data, INDEX_STREAM_ID));
        let key = named
            .filter(|&id| id != 0)
            .map_or((body, 1)..=(body, u32::MAX), |id| (body, id)..=(body, id));
        let key = tables.range(key).next().map(|(key, _)| *key);
        let mut table = key.and_then(|key| tables.remove(&key)).unwrap_or_default();
        if table.is_empty() && is_whole && streams.are_sound {
            check_absence(stream, named, report);
        }
        let is_sound = check_table(&mut table, stream, report) && has_all && is_paired;
        if is_sound && is_whole && !table.is_empty() {
            check_hints(&table, stream, report);
        }
        if is_sound {
            entries::check(file, &table, stream, !survey.has_footer(), report)?;
        }
    }
    Ok(())
}

/// The segments that can be read, and whether those are all of them, and sound.
fn read<'s>(
    file: &MxfFile,
    survey: &'s Survey,
    report: &mut Report,
) -> Result<(Vec<Placed<'s>>, bool)> {
    let (mut segments, mut faults, mut held) = (Vec::new(), Vec::new(), 0u64);
    let (limit, mut window) = (file.limits().index_bytes, file.window());
    for (part, triplet) in survey
        .parts
        .iter()
        .flat_map(|part| part.segments.iter().map(move |triplet| (part, triplet)))
    {
        held += triplet.length + size_of::<Placed>() as u64;
        if held > limit {
            return Err(Error::limit("the size of the index tables", "index_bytes", limit)
                .at(triplet.offset));
        }
        match Segment::read(&mut window, triplet) {
            Ok(segment) => {
                faults.extend(
                    segment.faults().next().map(|fault| (triplet.offset, fault.to_owned())),
                );
                segments.push(Placed { segment, offset: triplet.offset, part });
            }
            Err(error) if error.kind() == ErrorKind::Invalid => {
                faults.push((triplet.offset, error.message().to_owned()));
            }
            Err(error) => return Err(error),
        }
    }
    let has_all = faults.is_empty();
    report.first_of(&CODING, faults.into_iter());
    Ok((segments, has_all))
}

fn check_streams(segments: &[Placed], streams: &Streams, report: &mut Report) -> bool {
    let mut index_of = BTreeMap::<_, Vec<_>>::new();
    for stream in &streams.list {
        let named = stream.data.and_then(|data| report.value(data, INDEX_STREAM_ID));
        index_of.entry(stream.body_sid).or_default().push(named);
    }
    index_of.values_mut().for_each(|named| named.sort());
    let is_described = streams.are_sound && streams.list.iter().any(|stream| stream.data.is_some());
    let faults = segments.iter().filter_map(|Placed { segment, offset, part }| {
        let (index, body) = (segment.index_sid, segment.body_sid);
        let (in_pack, beside) = (part.pack.index_stream_id, part.pack.essence_stream_id);
        let is_named = index_of.get(&body).is_some_and(|named| {
            named.first() == Some(&None) || named.binary_search(&Some(index)).is_ok()
        });
        let fault = match () {
            _ if part.is_damaged || segment.faults().next().is_some() => return None,
            _ if index == 0 => {
                "the segment's IndexSID is 0 or absent; expected that of its table".into()
            }
            _ if index != in_pack => {
                format!("the segment's IndexSID is {index}; its partition has {in_pack}")
            }
            _ if is_described && !is_named => {
                format!("no EssenceData pairs the segment's IndexSID {index} and BodySID {body}")
            }
            _ if streams.are_sound && part.essence.is_some() && beside != body => {
                format!(
                    "the segment indexes container {body}, in a partition of container {beside}"
                )
            }
            _ => return None,
        };
        Some((*offset, fault))
    });
    let mut faults = faults.peekable();
    let is_paired = faults.peek().is_none();
    report.first_of(&STREAM, faults);
    is_paired
}

fn check_absence(stream: &Stream, named: Option<u32>, report: &mut Report) {
    match (stream.data, named, stream.container) {
        (Some(data), Some(id @ 1..), container) if container.is_some() || stream.body_sid == 0 => {
            let message = format_args!("it is {id}, and the file has no segment of that table");
            report.property(&MISSING, data, INDEX_STREAM_ID, message);
        }
        (.., Some(container)) => {
            let message =
                format_args!("container {} has no index, so readers must scan it", stream.body_sid);
            report.at(&ABSENT, container.locate(0), message);
        }
        _ => {}
    }
}

/// Sorts the table by start, and returns whether its entries can be held against the essence.
fn check_table(table: &mut [&Placed], stream: &Stream, report: &mut Report) -> bool {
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
    let (slices, positions) = (segment.slice_count, segment.position_count);
    let has_entries = |segment: &Segment| segment.entry_count() > 0;
    let earlier = before.map(|before| &before.segment).filter(|before| has_entries(before));
    if let Some(earlier) =
        earlier.filter(|earlier| has_entries(segment) && earlier.slice_count != slices)
    {
        return Some(format!(
            "SliceCount is {slices}; the segment before has {}",
            earlier.slice_count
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

fn check_hints(table: &[&Placed], stream: &Stream, report: &mut Report) {
    let Some(container) = stream.container else { return };
    let last_unit = table.iter().map(|placed| placed.end().unwrap_or(i64::MAX)).max();
    // For each partition: whether it has the start of the table, and its end.
    let mut ends = BTreeMap::<u64, (bool, bool)>::new();
    for placed in table {
        let (has_start, has_end) = ends.entry(placed.part.offset).or_default();
        *has_start |= placed.segment.start == table[0].segment.start;
        *has_end |= Some(placed.end().unwrap_or(i64::MAX)) == last_unit;
    }
    let is_in_one = ends.values().any(|&ends| ends == (true, true));
    let faults = table.iter().filter_map(|Placed { segment, offset, .. }| match () {
        _ if segment.single_index_location == Some(true) && !is_in_one => Some((
            *offset,
            "SingleIndexLocation is true, and no partition has the whole table".into(),
        )),
        _ if segment.single_essence_location == Some(true) && container.stretches.len() > 1 => {
            let count = container.stretches.len();
            Some((
                *offset,
                format!("SingleEssenceLocation is true, and {count} partitions hold it"),
            ))
        }
        _ => None,
    });
    report.first_of(&HINT, faults);

    let Some(data) = stream.data else { return };
    let (first, last) = (container.locate(0), container.stretches.last().map(|stretch| stretch.1));
    let openers = || table.iter().filter(|placed| placed.segment.start == table[0].segment.start);
    let is_mixed = |placed: &&Placed| placed.part.essence.is_some();
    let hints = [
        (
            properties::PRECEDING_INDEX_TABLE,
            openers().any(|placed| Some(placed.offset) < first),
            "no whole index precedes the essence",
        ),
        (
            properties::FOLLOWING_INDEX_TABLE,
            openers().any(|placed| Some(placed.offset) > last),
            "no whole index follows the essence",
        ),
        (
            properties::SINGULAR_PARTITION_USAGE,
            !table.iter().any(is_mixed),
            "a partition has both index and essence",
        ),
    ];
    for (property, holds, fault) in hints {
        if !holds && report.value(data, property) == Some(true) {
            report.property(&HINT, data, property, format_args!("it is true, and {fault}"));
        }
    }
}
