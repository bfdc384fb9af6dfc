use foldhash::{HashMap, HashSet};
use mxf_model::{Auid, properties};

use super::survey::{Part, Run, Survey};
use crate::validate::meaning::pattern;
use crate::validate::{Outline, Report, Rule, a, rules};
use crate::{MxfFile, PartitionKind, Pattern};

rules! {
    /// A file of a generalised pattern has no run-in.
    RUN_IN: Error, "run-in", "ST 377-1 6.2.1";
    /// The first partition is the only header partition, and none follows the footer.
    ORDER: Error, "partition-order", "ST 377-1 6.2";
    /// The file has a footer partition.
    NO_FOOTER: Error, "footer-missing", "ST 377-1 6.2.7";
    /// A pack's key has one of the four statuses, and the footer's is closed.
    STATUS: Error, "partition-status", "ST 377-1 6.2.7, 7.1";
    /// The header partition is closed, or else the footer has header metadata.
    OPEN: Error, "file-open", "ST 377-1 6.2.4";
    /// The header partition has header metadata.
    NO_METADATA: Error, "header-metadata-missing", "ST 377-1 7.2.2";
    /// Every pack has the same version: 1.3, or 1.2 for the 2004 edition. A mixture of those two is a
    /// warning ‡.
    VERSION: Error, "partition-version", "ST 377-1 7.1";
    /// The packs have the version of the Preface.
    EDITION: Tolerated, "partition-edition", "ST 377-1 5.2.1";
    /// ThisPartition is the offset of its own pack.
    THIS: Error, "partition-this", "ST 377-1 7.1";
    /// PreviousPartition is the offset of the pack before.
    PREVIOUS: Error, "partition-previous", "ST 377-1 7.1";
    /// FooterPartition is the offset of the footer. Outside the footer it may be zero.
    FOOTER: Error, "partition-footer", "ST 377-1 7.2.2, 7.4.2";
    /// HeaderByteCount is the size of the partition's header metadata.
    HEADER_BYTES: Error, "header-byte-count", "ST 377-1 7.1";
    /// IndexByteCount is the size of the partition's index segments.
    INDEX_BYTES: Error, "index-byte-count", "ST 377-1 7.1";
    /// Those two counts take in the fill after what they count, and not the fill before it.
    FILL_BYTES: Error, "byte-count-fill", "ST 377-1 7.1";
    /// KAGSize is at most 1 MiB, and is the same or zero in all the partitions of a container.
    KAG_SIZE: Error, "kag-size", "ST 377-1 6.4.1";
    /// A partition before the footer ends on a line of its grid.
    KAG_END: Tolerated, "kag-alignment", "ST 377-1 6.4.1";
    /// A closed pack has the operational pattern of the Preface.
    PATTERN: Error, "partition-pattern", "ST 377-1 7.1";
    /// A closed pack lists the container label of every descriptor of internal essence.
    CONTAINERS: Error, "partition-containers", "ST 377-1 7.1";
}

const MAX_KAG: u32 = 1 << 20;
/// The byte of a pack's key that gives its status, from 1 to 4.
const STATUS_BYTE: usize = 14;

/// Reports the first partition that `fault` finds something in, and counts the others.
pub(super) fn each(
    rule: &Rule,
    survey: &Survey,
    report: &mut Report,
    mut fault: impl FnMut(&Part) -> Option<String>,
) {
    report.first_of(rule, survey.parts.iter().filter_map(|part| Some((part.offset, fault(part)?))));
}

pub(super) fn check(
    file: &MxfFile,
    survey: &Survey,
    outline: Option<&Outline>,
    report: &mut Report,
) {
    let is_in_order = check_order(file, survey, report);
    check_offsets(file, survey, is_in_order, report);
    check_byte_counts(survey, report);
    check_grid(survey, report);

    let version = |part: &Part| (part.pack.major_version, part.pack.minor_version);
    let mut versions = survey.parts.iter().map(version);
    let usual = versions.find(|version| matches!(version, (1, 2 | 3))).unwrap_or((1, 3));
    let are_defined = survey.parts.iter().all(|part| matches!(version(part), (1, 2 | 3)));
    each(&VERSION.tolerated_if(are_defined), survey, report, |part| {
        let (major, minor) = Some(version(part)).filter(|&version| version != usual)?;
        Some(format!("the pack's version is {major}.{minor}; expected {}.{}", usual.0, usual.1))
    });
    let Some(outline) = outline else { return };
    if let Some(stated) = report.value(outline.preface, properties::FORMAT_VERSION)
        && matches!(stated.minor, 2 | 3)
        && u16::from(stated.minor) != usual.1
        && survey.parts.iter().all(|part| version(part) == usual)
    {
        let message =
            format_args!("the packs say version 1.{}; the Preface says {stated}", usual.1);
        report.at(&EDITION, file.first_partition().offset, message);
    }
    check_labels(file, survey, outline, report);
}

fn check_order(file: &MxfFile, survey: &Survey, report: &mut Report) -> bool {
    let first = file.first_partition();
    let count = survey.parts.len();
    let misplaced = survey.parts.iter().enumerate().find_map(|(place, part)| {
        let expected = match part.kind {
            PartitionKind::Header if place > 0 => "only the first to be one",
            PartitionKind::Footer if place + 1 < count => "only the last to be one",
            kind if place == 0 && kind != PartitionKind::Header => "a header partition first",
            _ => return None,
        };
        Some((part.offset, format!("this is a {} partition; expected {expected}", part.kind)))
    });
    let is_in_order = misplaced.is_none();
    report.first_of(&ORDER, misplaced.into_iter());
    let mut has_status = true;
    each(&STATUS, survey, report, |part| {
        let fault = match (part.kind, part.key.as_bytes()[STATUS_BYTE]) {
            (PartitionKind::GenericStream, _) => return None,
            (_, status @ (0 | 5..)) => format!("the status is {status:02x}h; expected 01h to 04h"),
            (PartitionKind::Footer, _) if !part.is_closed() => {
                "the footer is open; expected it closed".into()
            }
            _ => return None,
        };
        has_status = false;
        Some(fault)
    });

    let last = survey.parts.last();
    let has_final_copy = |part: &Part| part.metadata.is_some() || part.is_damaged;
    if !survey.has_footer() {
        // The standard of a specialised pattern, which is not applied, may do without a footer.
        let is_excused = survey.is_cut
            || !is_in_order
            || last.is_some_and(|last| {
                survey.is_lost(last.offset..u64::MAX) && survey.random_index.is_some()
            })
            || Pattern::of(first.pack.operational_pattern) == Some(Pattern::Specialised);
        if !is_excused {
            let message = "the file ends with no footer: it is cut short, or still being written";
            report.at(&NO_FOOTER, file.size(), message);
        }
    } else if is_in_order && has_status && !first.is_closed() && !last.is_some_and(has_final_copy) {
        let message = "the header partition is open; expected final header metadata in the footer";
        report.at(&OPEN, first.offset, message);
    }
    if survey.parts.first().is_some_and(|part| is_in_order && !has_final_copy(part)) {
        report.at(&NO_METADATA, first.offset, "the header partition has no header metadata");
    }
    is_in_order
}

fn check_offsets(file: &MxfFile, survey: &Survey, is_in_order: bool, report: &mut Report) {
    let run_in = file.first_partition().offset;
    // Bytes that are put in or taken out move all that follows, and are the one fault.
    let is_moved = |offset: u64| survey.is_lost(0..offset);
    each(&THIS, survey, report, |part| {
        let stated = part.pack.this_partition;
        let real = part.offset - run_in;
        (stated != real && !is_moved(part.offset))
            .then(|| format!("ThisPartition is {stated}; expected {real}"))
    });
    let mut before: Option<(u64, u64)> = None;
    each(&PREVIOUS, survey, report, |part| {
        let (real, claimed) = before.unwrap_or_default();
        before = Some((part.offset - run_in, part.pack.this_partition));
        let stated = part.pack.previous_partition;
        (![real, claimed].contains(&stated) && !is_moved(part.offset))
            .then(|| format!("PreviousPartition is {stated}; expected {real}"))
    });
    let footer =
        survey.parts.last().filter(|part| is_in_order && part.kind == PartitionKind::Footer);
    let Some(footer) = footer.filter(|footer| !is_moved(footer.offset)) else { return };
    let real = footer.offset - run_in;
    let claimed = footer.pack.this_partition;
    each(&FOOTER, survey, report, |part| {
        let stated = part.pack.footer_partition;
        let is_right = stated == real
            || stated == claimed && stated != 0
            || stated == 0 && part.kind != PartitionKind::Footer;
        (!is_right).then(|| format!("FooterPartition is {stated}; expected {real}"))
    });
}

fn check_byte_counts(survey: &Survey, report: &mut Report) {
    type Count = fn(&Part) -> (u64, Option<Run>);
    let counts: [(&Rule, &str, Count); 2] = [
        (&HEADER_BYTES, "HeaderByteCount", |part| (part.pack.header_byte_count, part.metadata)),
        (&INDEX_BYTES, "IndexByteCount", |part| (part.pack.index_byte_count, part.index)),
    ];
    let is_unfinished = |part: &Part| {
        survey.parts.last().is_some_and(|last| last.offset == part.offset)
            && part.kind != PartitionKind::Footer
    };
    for (rule, name, count) in counts {
        for (rule, by_fill) in [(rule, false), (&FILL_BYTES, true)] {
            each(rule, survey, report, |part| {
                let (stated, run) = count(part);
                let real = run.map_or(0, |run| run.end - run.start);
                let is_near = run.is_some_and(|run| {
                    let lead =
                        if run.start == part.content_start { run.start - part.pack_end } else { 0 };
                    [run.bare_end - run.start, real + lead].contains(&stated)
                });
                // Of several fill items, only the first follows "immediately".
                let is_excused = part.is_damaged
                    || is_unfinished(part) && stated > real
                    || run.is_some_and(|run| stated == run.padded_end - run.start);
                (stated != real && is_near == by_fill && !is_excused)
                    .then(|| format!("{name} is {stated}; expected {real}"))
            });
        }
    }
}

fn check_grid(survey: &Survey, report: &mut Report) {
    let mut grids = HashMap::default();
    let mut is_valid = true;
    each(&KAG_SIZE, survey, report, |part| {
        let size = part.pack.kag_size;
        let stream = part.pack.essence_stream_id;
        let fault = match size {
            _ if size > MAX_KAG => format!("KAGSize is {size}; expected at most {MAX_KAG}"),
            1.. if stream != 0 && *grids.entry(stream).or_insert(size) != size => {
                format!("KAGSize is {size}; container {stream} began with {}", grids[&stream])
            }
            _ => return None,
        };
        is_valid = false;
        Some(fault)
    });
    let last = survey.parts.last().map(|last| last.offset);
    each(&KAG_END, survey, report, |part| {
        let size = part.end - part.offset;
        let grid = u64::from(part.pack.kag_size);
        (is_valid && grid > 1 && size % grid != 0 && Some(part.offset) != last && !part.is_damaged)
            .then(|| {
                format!(
                    "the partition has {size} bytes; expected a multiple of its KAGSize, {grid}"
                )
            })
    });
}

fn check_labels(file: &MxfFile, survey: &Survey, outline: &Outline, report: &mut Report) {
    let preface = outline.preface;
    let run_in = file.first_partition().offset;
    if run_in > 0 && pattern::is_generalised(preface) {
        let message = format_args!(
            "{run_in} bytes come before the header partition; this pattern allows none"
        );
        report.at(&RUN_IN, 0, message);
    }
    if let Some(expected) = report.value(preface, properties::OPERATIONAL_PATTERN) {
        each(&PATTERN, survey, report, |part| {
            let stated = part.pack.operational_pattern;
            (part.is_closed() && !stated.matches(expected))
                .then(|| format!("the pack's pattern is {stated}; the Preface has {expected}"))
        });
    }
    let Some(listed) = report.value(preface, properties::ESSENCE_CONTAINERS) else { return };
    let internal = (outline.essence_data.iter())
        .filter(|data| data.value(properties::ESSENCE_STREAM_ID) > Some(0))
        .filter_map(|data| outline.linked(*data, report));
    let mut needed: Vec<_> = internal.flat_map(|package| package.containers(report)).collect();
    // What the Preface may leave out, so may a pack.
    let listed: HashSet<_> = listed.into_iter().map(Auid::canonical).collect();
    let mut seen = HashSet::default();
    needed
        .retain(|(_, label)| listed.contains(&label.canonical()) && seen.insert(label.canonical()));
    each(&CONTAINERS, survey, report, |part| {
        let stated: HashSet<_> =
            part.pack.essence_containers.iter().map(|id| id.canonical()).collect();
        let (descriptor, label) =
            needed.iter().find(|(_, label)| !stated.contains(&label.canonical()))?;
        (part.is_closed() && part.has_valid_labels).then(|| {
            format!("the pack lacks {label}, the container of {}", a(descriptor.class_name()))
        })
    });
}
