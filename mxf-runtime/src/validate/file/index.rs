//! Reads the index table segments, and sorts them into the tables of the streams.

use std::collections::BTreeMap;

use mxf_model::properties::INDEX_STREAM_ID;

use super::streams::{Stream, Streams};
use super::survey::{Part, Survey};
use super::{entries, hints, segments, tolerate};
use crate::essence::index::Segment;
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
pub(super) struct Placed<'s> {
    pub(super) segment: Segment,
    pub(super) offset: u64,
    pub(super) part: &'s Part,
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
    for placed in segments.iter().filter(|placed| placed.segment.faults().next().is_none()) {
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
        let is_sound = segments::check(&mut table, stream, report) && has_all && is_paired;
        if is_sound && is_whole && !table.is_empty() {
            hints::check(&table, stream, report);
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
