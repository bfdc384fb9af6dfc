use mxf_model::properties;

use super::survey::Survey;
use super::tolerate;
use crate::validate::{Outline, Report, rules};
use crate::{MxfFile, RandomIndex, Result};

rules! {
    /// The random index pack is the last thing in the file.
    POSITION: Error, "rip-position", "ST 377-1 12";
    /// The random index pack holds whole entries, and ends with its own size.
    LENGTH: Error, "rip-length", "ST 377-1 12.2";
    /// The random index pack lists every partition in order, with its BodySID and offset.
    ENTRIES: Error, "rip-entries", "ST 377-1 12.2";
    /// IsRIPPresent in the Preface is true to the file.
    FLAG: Error, "rip-flag", "ST 377-1 A.2";
    /// A random index pack or the header partition's FooterPartition leads to the footer.
    ABSENT: Note, "rip-absent", "ST 377-1 12";
}

const ENTRY_SIZE: u64 = 12;
const LENGTH_SIZE: u64 = 4;

pub(super) fn check(
    file: &MxfFile,
    survey: &Survey,
    outline: Option<&Outline>,
    are_streams_known: bool,
    report: &mut Report,
) -> Result<()> {
    let is_present = survey.random_index.is_some();
    let is_known = is_present || survey.has_footer() && survey.lost.is_empty();
    if let Some(preface) = outline.map(|outline| outline.preface).filter(|_| is_known)
        && report.value(preface, properties::IS_RIP_PRESENT) == Some(!is_present)
    {
        let stated = !is_present;
        let has = if is_present { "a" } else { "no" };
        let message = format_args!("it is {stated}, and the file has {has} random index pack");
        report.property(&FLAG, preface, properties::IS_RIP_PRESENT, message);
    }
    let Some(triplet) = survey.random_index else {
        if is_known && file.first_partition().pack.footer_partition == 0 {
            let message = "there is no random index pack, and FooterPartition is 0 in the header";
            report.at(&ABSENT, file.size(), message);
        }
        return Ok(());
    };
    if let Some(last) = survey.parts.last().filter(|last| last.end > triplet.offset) {
        let message = format_args!("triplets follow it, up to byte {}; expected none", last.end);
        report.at(&POSITION, triplet.offset, message);
        return Ok(());
    }
    let found = tolerate(file.random_index(), report)?.flatten();
    let size = triplet.end() - triplet.offset;
    if triplet.length % ENTRY_SIZE != LENGTH_SIZE {
        let length = triplet.length;
        let message = format_args!("its value has {length} bytes; expected 12 an entry, and 4");
        report.at(&LENGTH, triplet.offset, message);
    } else if let Some(index) = found.filter(|index| index.range.start == triplet.offset) {
        if u64::from(index.stated_length) != size {
            let message =
                format_args!("it gives its size as {}; expected {size}", index.stated_length);
            report.at(&LENGTH, triplet.end() - LENGTH_SIZE, message);
        }
        if survey.lost.is_empty() {
            check_entries(file, survey, &index, triplet.value().start, are_streams_known, report);
        }
    } else if triplet.end() == file.size() {
        report.at(&LENGTH, triplet.offset, format_args!("it does not end with its size, {size}"));
    }
    Ok(())
}

fn check_entries(
    file: &MxfFile,
    survey: &Survey,
    index: &RandomIndex,
    start: u64,
    are_streams_known: bool,
    report: &mut Report,
) {
    let listed = index.entries.len();
    let count = survey.parts.len();
    if listed != count {
        let message = format_args!("it lists {listed} partitions; the file has {count}");
        return report.at(&ENTRIES, index.range.start, message);
    }
    let run_in = file.first_partition().offset;
    let pairs = index.entries.iter().zip(&survey.parts).zip(0..);
    let faults = pairs.filter_map(|((&(stream, offset), part), place)| {
        let real = part.offset - run_in;
        let stated = part.pack.essence_stream_id;
        // A pack whose own offset or BodySID is wrong is reported for that.
        let fault = match () {
            _ if ![real, part.pack.this_partition].contains(&offset) => {
                format!("entry {place} has the offset {offset}; expected {real}")
            }
            _ if are_streams_known
                && stream != stated
                && part.essence.is_some() == (stated != 0) =>
            {
                format!("entry {place} has the BodySID {stream}; its partition has {stated}")
            }
            _ => return None,
        };
        Some((start + place * ENTRY_SIZE, fault))
    });
    report.first_of(&ENTRIES, faults);
}
