//! One pass over a container's keys, which says whether it and its index can stay as they are.

use super::Stream;
use crate::essence::index::Table;
use crate::essence::pictures::{PictureOrder, is_mpeg_picture};
use crate::essence::{Element, Unit};
use crate::layout::{Piece, Region};
use crate::wire::{KeyKind, fill};
use crate::write::rewrap::Repair;
use crate::write::rewrap::kind::is_avid;
use crate::write::rewrap::plan::Job;
use crate::write::rewrap::unless_damaged;
use crate::{MxfFile, Result};

/// How many pictures at the start are compared with the index. A writer that has the order wrong
/// has it wrong from the first GOP on.
const COMPARED_PICTURES: u64 = 256;

/// What is wrong with an index, to follow its name in a sentence.
pub(super) type Fault = (Repair, String);

/// What a pass over frame-wrapped essence finds.
pub(super) struct Survey {
    pub(super) count: u64,
    /// Whether its bodies are whole edit units, and nothing else.
    pub(super) is_intact: bool,
    pub(super) is_irregular: bool,
    pub(super) index_fault: Option<Fault>,
}

impl Survey {
    pub(super) fn of(job: &mut Job, stream: &Stream) -> Result<Self> {
        let source = stream.source;
        let index = source.index();
        let mut survey =
            Self { count: 0, is_intact: true, is_irregular: false, index_fault: missing(stream) };
        let mut size = 0;
        let mut first_size = None;
        let mut usual = None;
        let mut offsets = Vec::new();
        let mut units = source.units(..)?;
        for unit in &mut units {
            let unit = unit?;
            job.check_in(survey.count)?;
            survey.is_intact &= unit.is_whole;
            let of_tracks = || unit.elements.iter().filter(|it| it.track_number.is_some());
            let keys =
                of_tracks().fold(0u128, |sum, it| sum.rotate_left(5) ^ it.triplet.key.as_u128());
            let (usual_keys, usual_count) = *usual.get_or_insert((keys, of_tracks().count()));
            // Where one track outlasts the others, writers index only as far as they all go.
            let is_tail =
                job.has_footer() && unit.entry.is_none() && of_tracks().count() < usual_count;
            survey.is_irregular |= usual_keys != keys
                || unit
                    .elements
                    .iter()
                    .any(|it| matches!(it.triplet.kind(), KeyKind::Other | KeyKind::Set));
            if let Some(index) =
                index.filter(|_| survey.index_fault.is_none() && unit.count > 0 && !is_tail)
            {
                let start = source.start_offset().saturating_add(size);
                survey.index_fault = entry_fault(index, &unit, survey.count, start, &mut offsets)?;
            }
            size += unit.elements.iter().map(size_of_triplet).sum::<u64>();
            first_size.get_or_insert(size);
            survey.count += unit.count;
        }
        let stored: u64 = stream.bodies(job.regions).map(|body| body.end - body.start).sum();
        survey.is_intact &= units.losses().is_empty() && size == stored;
        // A recording that stops between an element and its fill leaves the grid.
        let last = stream.regions.last().map(|&number| &job.regions[number]);
        if let Some(last) = last.filter(|last| last.body.end == job.file.size()) {
            let grid = fill::grid(last.partition.pack.kag_size);
            survey.is_intact &= size.is_multiple_of(grid)
                || first_size.is_some_and(|it: u64| !it.is_multiple_of(grid));
        }
        if job.regions.iter().any(|region| has_damaged_index(region, stream.link.index_sid)) {
            survey
                .index_fault
                .get_or_insert((Repair::Index, "is damaged, and is made again".into()));
        }
        if let Some(indexed) = index.and_then(Table::end).filter(|&end| end > survey.count) {
            let fault = format!(
                "has {indexed} edit units for the {} that are stored, and is made again",
                survey.count
            );
            survey.index_fault.get_or_insert((Repair::Index, fault));
        }
        Ok(survey)
    }
}

/// Whether damage lies in or among the segments that a partition has of an index. Those that are
/// left may cover every edit unit, and still not follow on as readers need.
fn has_damaged_index(region: &Region, index_sid: u32) -> bool {
    let declared = region.partition.index_range();
    let place = declared.start..declared.end.max(region.index.end);
    let is_within =
        |piece: &Piece| matches!(piece, Piece::Skipped(it) if place.contains(&it.start));
    region.partition.pack.index_stream_id == index_sid && region.unaccounted.iter().any(is_within)
}

pub(super) fn size_of_triplet(element: &Element) -> u64 {
    element.triplet.end() - element.triplet.offset
}

/// The fault of a container that has no index, or one that names another.
pub(super) fn missing(stream: &Stream) -> Option<Fault> {
    match stream.source.index() {
        None => Some((Repair::Index, "was missing, and is made".to_owned())),
        Some(_) if stream.is_renamed() => {
            Some((Repair::Index, "named another container, and is made again".to_owned()))
        }
        Some(_) => None,
    }
}

/// What is wrong with the entry of the edit unit at `position`, which starts at `start`.
fn entry_fault(
    index: &Table,
    unit: &Unit,
    position: u64,
    start: u64,
    offsets: &mut Vec<u64>,
) -> Result<Option<Fault>> {
    let fault = |what: &str| {
        Ok(Some((Repair::Index, format!("{what} edit unit {position}, and is made again"))))
    };
    let Some(entry) = unit.entry else { return fault("lacks") };
    let starts = || {
        let ends = unit.elements.iter().scan(start, |end, element| {
            *end = end.saturating_add(size_of_triplet(element));
            Some(*end)
        });
        std::iter::once(start).chain(ends)
    };
    if !starts().take(unit.elements.len()).any(|start| start == entry.stream_offset) {
        return fault("misplaces");
    }
    index.slice_starts(position, offsets)?;
    if !offsets
        .iter()
        .all(|offset| starts().any(|start| start == entry.stream_offset.saturating_add(*offset)))
    {
        return fault("misplaces an element of");
    }
    Ok(None)
}

/// The element of an edit unit that holds a picture whose order can be read, if it has one.
pub(super) fn mpeg_picture(unit: &Unit) -> Option<&Element> {
    unit.elements.iter().find(|element| is_mpeg_picture(element.triplet.key))
}

/// The fault of an index that shows the first pictures in another order than their headers do.
pub(super) fn order_fault(file: &MxfFile, stream: &Stream) -> Result<Option<Fault>> {
    if stream.source.index().is_none_or(|index| index.unit_size().is_some()) {
        return Ok(None);
    }
    let mut window = file.window();
    let mut order = PictureOrder::default();
    let mut displays = Vec::new();
    let mut temporal_offsets = Vec::new();
    for unit in stream.source.units(..COMPARED_PICTURES)? {
        let Some(unit) = unless_damaged(unit)?.filter(|it| it.is_whole && it.count == 1) else {
            break;
        };
        let (Some(entry), Some(element)) = (unit.entry, mpeg_picture(&unit)) else { break };
        let Some(picture) = order.read_at(&mut window, &element.range)? else { break };
        if unit.position != displays.len() as u64 || entry.stream_offset != unit.stream_offset {
            break;
        }
        displays.push(picture.display);
        temporal_offsets.push(entry.temporal_offset);
    }
    // Some writers leave junk in the entries of a rollout, which is never shown.
    let played = stream.source.tracks().iter().filter_map(|track| track.duration).max();
    temporal_offsets.truncate(played.filter(|&played| played > 0).unwrap_or(u64::MAX) as usize);
    let reason = "shows the pictures in the wrong order, and takes that of their headers";
    // In Avid's form of index for AVC, offsets count fields.
    let halved: Option<Vec<_>> =
        temporal_offsets.iter().map(|offset| (offset % 2 == 0).then_some(offset / 2)).collect();
    let is_wrong = contradicts(&temporal_offsets, &displays)
        && halved.is_none_or(|halved| contradicts(&halved, &displays) || !is_avid(file));
    Ok(is_wrong.then(|| (Repair::PictureOrder, reason.to_owned())))
}

/// Whether temporal offsets show pictures out of the order of their display numbers. An offset may
/// point at a picture that is not among these, as in a rollout.
fn contradicts(temporal_offsets: &[i8], displays: &[i64]) -> bool {
    let mut distinct = displays.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    let shown = temporal_offsets.iter().enumerate();
    let shown =
        shown.filter_map(|(at, &offset)| displays.get(at.checked_add_signed(offset.into())?));
    // A count that starts again without an IDR picture proves nothing.
    distinct.len() == displays.len() && !shown.is_sorted_by(|before, after| before < after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_order_that_the_pictures_deny_is_wrong() {
        let displays = [0, 3, 1, 2, 6];
        assert!(!contradicts(&[0, 1, 1, -2, 1], &displays));
        assert!(contradicts(&[0; 5], &displays));
        assert!(contradicts(&[0, -3, -1, -2, -6], &displays));
        assert!(!contradicts(&[0; 4], &[0, 2, 0, 2]));
    }
}
