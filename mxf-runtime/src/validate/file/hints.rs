use std::collections::BTreeMap;

use mxf_model::properties;

use super::index::FoundSegment;
use super::streams::Stream;
use crate::validate::{Report, rules};

rules! {
    /// What a segment or an EssenceData set promises about where the index and essence are is true.
    HINT: Error, "index-hint", "ST 377-1 11.2.3, A.5";
}

/// `table` is sorted by start.
pub(super) fn check(table: &[&FoundSegment], stream: &Stream, report: &mut Report) {
    let Some(container) = stream.container else { return };
    let last_unit = table.iter().map(|found| found.end().unwrap_or(i64::MAX)).max();
    // For each partition: whether it has the start of the table, and its end.
    let mut ends = BTreeMap::<u64, (bool, bool)>::new();
    for found in table {
        let (has_start, has_end) = ends.entry(found.part.offset).or_default();
        *has_start |= found.segment.start == table[0].segment.start;
        *has_end |= Some(found.end().unwrap_or(i64::MAX)) == last_unit;
    }
    let is_in_one = ends.values().any(|&ends| ends == (true, true));
    let faults = table.iter().filter_map(|FoundSegment { segment, offset, .. }| match () {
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
    let first = container.locate(0);
    let last = container.stretches.last().map(|stretch| stretch.1);
    let openers = || table.iter().filter(|found| found.segment.start == table[0].segment.start);
    let is_mixed = |found: &&FoundSegment| found.part.essence.is_some();
    let hints = [
        (
            properties::PRECEDING_INDEX_TABLE,
            openers().any(|found| Some(found.offset) < first),
            "no whole index precedes the essence",
        ),
        (
            properties::FOLLOWING_INDEX_TABLE,
            openers().any(|found| Some(found.offset) > last),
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
