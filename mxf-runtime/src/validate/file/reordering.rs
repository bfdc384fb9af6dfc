//! The temporal and key-frame offsets of an index.

use std::ops::Range;

use super::index::FoundSegment;
use super::streams::Stream;
use crate::essence::pictures::PictureOrder;
use crate::validate::{Report, rules};
use crate::wire::Triplet;
use crate::{MxfFile, Result};

rules! {
    /// The temporal offsets of the edit units that are played lead to ones that are indexed, and no
    /// two to the same. Those of the pre-charge and the rollout may lead anywhere. It is a
    /// warning ‡ if one leads just past the end, as where FFmpeg stops within a GOP.
    REORDERING: Error, "index-reordering", "ST 377-1 11.1.6, 11.3";
    /// The temporal offsets of the first 32 MPEG or AVC pictures give the order that their headers
    /// do. It is a warning ‡ if all are zero, as FFmpeg leaves them.
    PICTURE_ORDER: Error, "index-picture-order", "ST 377-1 11.1.6";
    /// A key-frame offset leads back, to an edit unit that is not predicted from another.
    KEY_FRAME: Tolerated, "index-key-frame", "ST 377-1 11.2.3";
}

/// How many B pictures a recording may lose by ending right after the picture that they precede.
const MAX_CUT_OFF: i64 = 3;

pub(super) fn check(
    file: &MxfFile,
    table: &[&FoundSegment],
    stream: &Stream,
    report: &mut Report,
) -> Result<()> {
    let indexed = table.iter().filter_map(|found| found.end()).max().unwrap_or(0);
    let played = played(stream, report).unwrap_or(0..indexed);
    let strays = |end| {
        let played = &played;
        table
            .iter()
            .filter_map(move |found| Some((found.offset, reordering_fault(found, played, end)?)))
    };
    let are_near = strays(indexed.saturating_add(MAX_CUT_OFF)).next().is_none();
    report.first_of(&REORDERING.tolerated_if(are_near), strays(indexed));
    if let Some((first, container)) = table.first().zip(stream.container)
        && are_near
        && first.segment.start == 0
        && container.units.len() as i64 == indexed
    {
        let displays = display_numbers(file, &container.pictures)?;
        check_picture_order(first, &played, &displays, report);
    }

    let key_frames = table.iter().filter_map(|found| Some((found.offset, key_frame_fault(found)?)));
    report.first_of(&KEY_FRAME, key_frames);
    Ok(())
}

/// For each picture up to the first that cannot be read, a number that sorts them as they are shown.
fn display_numbers(file: &MxfFile, pictures: &[Triplet]) -> Result<Vec<i64>> {
    let mut order = PictureOrder::default();
    let mut window = file.window();
    let read = pictures.iter().map_while(|it| order.read_at(&mut window, &it.value()).transpose());
    read.map(|picture| Ok(picture?.display)).collect()
}

fn check_picture_order(
    found: &FoundSegment,
    played: &Range<i64>,
    displays: &[i64],
    report: &mut Report,
) {
    let entries = || found.entries().take(displays.len()).filter(|(unit, _)| played.contains(unit));
    let mut shown = entries().filter_map(|(unit, entry)| {
        let stored = usize::try_from(unit + i64::from(entry.temporal_offset)).ok()?;
        Some((unit, *displays.get(stored)?))
    });
    let mut last = i64::MIN;
    if let Some((unit, _)) =
        shown.find(|&(_, display)| display < std::mem::replace(&mut last, display))
    {
        let are_unset = entries().all(|(_, entry)| entry.temporal_offset == 0);
        let message = format_args!(
            "the temporal offset of edit unit {unit} leads to a picture that is shown earlier; `mxf rewrap` mends it"
        );
        report.at(&PICTURE_ORDER.tolerated_if(are_unset), found.offset, message);
    }
}

/// The stored edit units between the pre-charge and the rollout.
fn played(stream: &Stream, report: &Report) -> Option<Range<i64>> {
    let track = stream.package?.essence_tracks().next()?;
    Some(track.origin(report)?..track.duration(report)?).filter(|played| !played.is_empty())
}

fn reordering_fault(found: &FoundSegment, played: &Range<i64>, indexed: i64) -> Option<String> {
    let deltas = &found.segment.deltas;
    if !deltas.is_empty() && deltas.iter().all(|delta| delta.position_index >= 0) {
        return None;
    }
    // An offset is one signed byte, so only the last 256 targets can recur.
    let mut recent = [-1; 256];
    found.entries().filter(|(unit, _)| played.contains(unit)).find_map(|(unit, entry)| {
        let offset = entry.temporal_offset;
        let target = unit.saturating_add(offset.into());
        let fault = match () {
            _ if !(0..indexed).contains(&target) => "which is not indexed",
            _ if std::mem::replace(&mut recent[target as usize % 256], target) == target => {
                "as another's does"
            }
            _ => return None,
        };
        Some(format!("the temporal offset {offset} of edit unit {unit} leads to {target}, {fault}"))
    })
}

fn key_frame_fault(found: &FoundSegment) -> Option<String> {
    found.entries().enumerate().find_map(|(place, (unit, entry))| {
        let offset = entry.key_frame_offset;
        let target = place.checked_add_signed(offset.into()).and_then(|target| found.entry(target));
        let fault = match offset {
            1.. => "expected 0 or less",
            // The lowest offset may stand for any that does not fit.
            -127..=-1 if target.is_some_and(|target| target.flags.is_predicted()) => {
                "that picture is predicted"
            }
            _ => return None,
        };
        Some(format!("the key-frame offset of edit unit {unit} is {offset}; {fault}"))
    })
}
