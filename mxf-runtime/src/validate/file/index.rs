//! Reads the index table segments, and sorts them into the tables of the streams.

use std::collections::BTreeMap;

use mxf_model::properties::INDEX_STREAM_ID;

use super::streams::{Stream, Streams};
use super::survey::{Part, Survey};
use super::{entries, hints, reordering, segments, tolerate};
use crate::essence::index::{Entry, Flags, Segment};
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
    /// A container has an index.
    ABSENT: Note, "index-absent", "ST 377-1 11.1";
}

/// A segment, and where it is.
pub(super) struct FoundSegment<'s> {
    pub(super) segment: Segment,
    pub(super) offset: u64,
    pub(super) part: &'s Part,
    has_doubled_offsets: bool,
}

/// bmx indexes AVC for Avid with one entry each, no flag but that of random access, and doubled
/// offsets. True key-frame offsets are not all even, since they go down by one with each picture.
fn has_doubled_offsets(segment: &Segment) -> bool {
    let entries = || (0..segment.entry_count()).filter_map(|place| segment.entry(place));
    let fits = |entry: Entry| {
        Flags::RANDOM_ACCESS.contains(entry.flags)
            && entry.temporal_offset % 2 == 0
            && entry.key_frame_offset % 2 == 0
    };
    entries().all(fits) && entries().any(|entry| !matches!(entry.key_frame_offset, 0 | i8::MIN))
}

impl FoundSegment<'_> {
    /// The edit unit after its last; `None` if it goes on to the end of the essence.
    pub(super) fn end(&self) -> Option<i64> {
        let Segment { start, duration, unit_size, .. } = self.segment;
        (duration > 0 || unit_size == 0).then(|| start.saturating_add(duration))
    }

    /// Avid indexes long-GOP pictures with each entry twice, and one more for the end.
    pub(super) fn entries_per_unit(&self) -> usize {
        let count = self.segment.entry_count();
        let is_doubled = count % 2 == 1 && count > 1 && (count / 2) as i64 == self.segment.duration;
        1 + usize::from(is_doubled)
    }

    /// How many of its edit units have an entry.
    pub(super) fn entry_count(&self) -> usize {
        self.segment.entry_count().min(self.segment.duration.try_into().unwrap_or(0))
    }

    /// The entry of its edit unit at `place`, with offsets that count edit units.
    pub(super) fn entry(&self, place: usize) -> Option<Entry> {
        let step = self.entries_per_unit();
        let mut entry =
            (place < self.entry_count()).then(|| self.segment.entry(place * step))??;
        if step == 2 || self.has_doubled_offsets {
            entry.temporal_offset /= 2;
            entry.key_frame_offset /= 2;
        }
        Some(entry)
    }

    /// Each edit unit that has an entry, with it.
    pub(super) fn entries(&self) -> impl Iterator<Item = (i64, Entry)> {
        let unit = |place: usize| self.segment.start.saturating_add(place as i64);
        (0..).map_while(move |place| Some((unit(place), self.entry(place)?)))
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
    for found in segments.iter().filter(|found| found.segment.faults().next().is_none()) {
        tables.entry((found.segment.body_sid, found.segment.index_sid)).or_default().push(found);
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
        if table.is_empty() && is_whole && streams.are_known {
            check_absence(stream, named, report);
        }
        let is_valid = segments::check(&mut table, stream, report) && has_all && is_paired;
        if is_valid && is_whole && !table.is_empty() {
            hints::check(&table, stream, report);
        }
        if is_valid && survey.has_footer() {
            reordering::check(file, &table, stream, report)?;
        }
        if is_valid {
            entries::check(file, &table, stream, !survey.has_footer(), report)?;
        }
    }
    Ok(())
}

/// The segments that can be read, and whether those are all of them, and valid.
fn read<'s>(
    file: &MxfFile,
    survey: &'s Survey,
    report: &mut Report,
) -> Result<(Vec<FoundSegment<'s>>, bool)> {
    let mut segments = Vec::new();
    let mut faults = Vec::new();
    let mut held = 0u64;
    let limit = file.limits().index_bytes;
    let mut window = file.window();
    for (part, triplet) in survey
        .parts
        .iter()
        .flat_map(|part| part.segments.iter().map(move |triplet| (part, triplet)))
    {
        held += triplet.length + size_of::<FoundSegment>() as u64;
        if held > limit {
            return Err(Error::limit("the size of the index tables", "index_bytes", limit)
                .at(triplet.offset));
        }
        match Segment::read(&mut window, triplet) {
            Ok(segment) => {
                faults.extend(
                    segment.faults().next().map(|fault| (triplet.offset, fault.to_owned())),
                );
                let has_doubled_offsets = has_doubled_offsets(&segment);
                segments.push(FoundSegment {
                    segment,
                    offset: triplet.offset,
                    part,
                    has_doubled_offsets,
                });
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

fn check_streams(segments: &[FoundSegment], streams: &Streams, report: &mut Report) -> bool {
    let mut index_of = BTreeMap::<_, Vec<_>>::new();
    for stream in &streams.list {
        let named = stream.data.and_then(|data| report.value(data, INDEX_STREAM_ID));
        index_of.entry(stream.body_sid).or_default().push(named);
    }
    index_of.values_mut().for_each(|named| named.sort());
    let is_described = streams.are_known && streams.list.iter().any(|stream| stream.data.is_some());
    let faults = segments.iter().filter_map(|FoundSegment { segment, offset, part, .. }| {
        let index = segment.index_sid;
        let body = segment.body_sid;
        let in_pack = part.pack.index_stream_id;
        let beside = part.pack.essence_stream_id;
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
            _ if streams.are_known && part.essence.is_some() && beside != body => {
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
