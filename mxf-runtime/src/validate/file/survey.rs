//! One walk over every key and length, which finds what each partition really holds.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Deref, Range};

use super::container::Container;
use crate::layout::{Ending, Met, PartitionWalk, Piece};
use crate::validate::{Report, rules};
use crate::wire::{KeyKind, Triplet, Window};
use crate::{Error, MxfFile, Partition, PartitionKind, Result};

rules! {
    /// The file is KLV triplets with no gaps between them.
    DAMAGE: Error, "klv-damage", "ST 377-1 6.3.1";
    /// The file does not end inside a triplet, or inside what its last pack declares.
    TRUNCATED: Error, "file-truncated", "ST 377-1 6.3.1";
    /// No other file is appended to the file. One that is has not been checked.
JOINED: Error, "file-joined", "ST 377-1 6.1";
/// A BER length takes at most 9 bytes.
    LENGTH: Error, "klv-length", "ST 377-1 6.3.4";
    /// A partition pack has all its fields, and its batch of labels fills it.
    PACK: Error, "partition-pack", "ST 377-1 7.1";
    /// A partition has header metadata, index segments and essence in that order.
    ORDER: Error, "partition-content-order", "ST 377-1 6.4";
    /// Header metadata starts with the primer pack.
    PRIMER: Error, "primer-first", "ST 377-1 9.1";
}

/// The bytes of a pack with no container labels, and of each label.
const PACK_SIZE: u64 = 88;
const LABEL_SIZE: u64 = 16;
const MAX_LENGTH_SIZE: u8 = 9;
/// A key and the longest length that is allowed.
const MAX_HEAD: u64 = 16 + MAX_LENGTH_SIZE as u64;

/// A run of triplets of one purpose.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) start: u64,
    /// Where it ends without the fill after it, with the first fill item, and with all of them.
    pub(super) bare_end: u64,
    pub(super) padded_end: u64,
    pub(super) end: u64,
}

/// A partition, and what was found in it.
pub(super) struct Part {
    pub(super) partition: Partition,
    pub(super) end: u64,
    /// Where the map has its header metadata end.
    metadata_end: u64,
    pub(super) metadata: Option<Run>,
    pub(super) index: Option<Run>,
    pub(super) segments: Vec<Triplet>,
    pub(super) essence: Option<Run>,
    /// The bytes of its container before it: all of them, and those in the values of elements.
    pub(super) essence_before: [u64; 2],
    /// Whether bytes of it are lost or out of order, which has been reported.
    pub(super) is_damaged: bool,
    pub(super) is_metadata_damaged: bool,
    pub(super) has_valid_labels: bool,
}

impl Deref for Part {
    type Target = Partition;

    fn deref(&self) -> &Partition {
        &self.partition
    }
}

#[derive(Default)]
pub(super) struct Survey {
    pub(super) parts: Vec<Part>,
    /// By BodySID.
    pub(super) containers: BTreeMap<u32, Container>,
    pub(super) random_index: Option<Triplet>,
    /// The stretches that could not be read, in order. Any of them may have held a partition pack.
    pub(super) lost: Vec<Range<u64>>,
    /// Whether the file ends inside a triplet or in damage, which has been reported.
    pub(super) is_cut: bool,
}

impl Survey {
    pub(super) fn of(
        file: &MxfFile,
        progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
        report: &mut Report,
    ) -> Result<Self> {
        let mut survey = Self::default();
        let mut long_lengths = None;
        let mut walk = PartitionWalk::new(file.map(), file.size());
        while let Some(met) = walk.next()? {
            if let Met::Partition(_, triplet) | Met::Piece(Piece::Triplet(triplet)) = met {
                Error::cancel_if(progress(triplet.offset))?;
                if triplet.length_size > MAX_LENGTH_SIZE {
                    long_lengths.get_or_insert((triplet, 0)).1 += 1;
                }
            }
            match met {
                Met::NextFile(offset) => {
                    report.at(
                        &JOINED,
                        offset,
                        format_args!("another file starts at byte {offset}"),
                    );
                }
                Met::Partition(partition, pack) => {
                    survey.open(file, walk.window(), partition, pack, report)?
                }
                Met::BrokenPack(pack) => {
                    let message = format_args!(
                        "it has {} bytes; expected 88, and 16 for each label",
                        pack.length
                    );
                    report.at(&PACK, pack.offset, message);
                    survey.lose(pack.range(), false);
                }
                Met::Piece(Piece::Triplet(triplet)) => survey.add(file, triplet, report),
                Met::Piece(Piece::Truncated(triplet)) => {
                    let length = triplet.length;
                    let held = file.size() - triplet.value().start;
                    let message = format_args!(
                        "the file ends after {held} of the {length} bytes of this triplet's value"
                    );
                    report.at(&TRUNCATED, triplet.offset, message);
                    survey.lose(triplet.offset..file.size(), true);
                }
                Met::Piece(Piece::Skipped(range)) => {
                    let count = range.end - range.start;
                    let is_last = range.end == file.size();
                    if is_last && count < MAX_HEAD && survey.random_index.is_none() {
                        let message = format_args!("the file ends {count} bytes into a triplet");
                        report.at(&TRUNCATED, range.start, message);
                    } else {
                        let message =
                            format_args!("{count} bytes are not KLV, up to byte {}", range.end);
                        report.at(&DAMAGE, range.start, message);
                    }
                    survey.lose(range, is_last);
                }
            }
        }
        // A file that ends between two sets has no triplet to show for it.
        if let Some(last) = survey.parts.last_mut().filter(|_| !survey.is_cut)
            && last.end == file.size()
            && last.index_range().end > file.size()
            && survey.random_index.is_none()
            && last.essence.is_none()
        {
            let missing = last.index_range().end - file.size();
            let message = format_args!(
                "the file ends {missing} bytes before the end of the header metadata and index that its last pack declares"
            );
            report.at(&TRUNCATED, file.size(), message);
            survey.lose(file.size()..file.size() + 1, true);
        }
        if let Some((first, count)) = long_lengths {
            let size = first.length_size;
            let message =
                format_args!("a length takes {size} bytes; expected at most 9 ({count} do not)");
            report.at(&LENGTH, first.offset, message);
        }
        Ok(survey)
    }

    pub(super) fn has_footer(&self) -> bool {
        self.parts.iter().any(|part| part.kind == PartitionKind::Footer)
    }

    /// Whether something that is not to be found may have stood in this range.
    pub(super) fn is_lost(&self, range: Range<u64>) -> bool {
        let next = self.lost.partition_point(|lost| lost.end <= range.start);
        self.lost.get(next).is_some_and(|lost| lost.start < range.end)
    }

    fn lose(&mut self, range: Range<u64>, is_last: bool) {
        // Bytes after the random index pack take nothing from the file.
        if self.random_index.is_some() && is_last {
            return;
        }
        if let Some(part) = self.parts.last_mut() {
            part.is_damaged = true;
            part.is_metadata_damaged |=
                part.index.is_none() && part.essence.is_none() && range.start < part.metadata_end;
        }
        self.is_cut |= is_last;
        self.lost.push(range);
    }

    fn add(&mut self, file: &MxfFile, triplet: Triplet, report: &mut Report) {
        let kind = triplet.kind();
        if kind == KeyKind::RandomIndex {
            if *self.random_index.get_or_insert(triplet) != triplet
                && let Some(part) = self.parts.last_mut()
            {
                part.end = triplet.end();
            }
            return;
        }
        let Some(part) = self.parts.last_mut() else { return };
        part.end = triplet.end();
        let had_essence = part.essence.is_some();
        let is_known_set =
            kind == KeyKind::Set && file.header().dictionary().class(triplet.key).is_some();
        if part.place(&triplet, is_known_set, report) && part.kind != PartitionKind::GenericStream {
            let container = self.containers.entry(part.pack.essence_stream_id).or_default();
            if !had_essence {
                part.essence_before = [container.length, container.payload];
            }
            let max_units = file.limits().index_bytes / size_of::<u64>() as u64;
            container.add(&triplet, !had_essence, max_units);
        }
    }

    fn open(
        &mut self,
        file: &MxfFile,
        window: &mut Window,
        partition: Partition,
        triplet: Triplet,
        report: &mut Report,
    ) -> Result<()> {
        let length = triplet.length;
        let extent = file.map().metadata(&mut file.walk(0..0), &partition)?;
        // What damage has cut off is known only by the pack's count.
        let metadata_end = match extent {
            Some(extent) if extent.ending == Ending::Whole => extent.range.end,
            _ => partition.metadata_range().end,
        };
        let labels = partition.pack.essence_containers.len() as u64;
        let has_valid_labels = length == PACK_SIZE + LABEL_SIZE * labels
            && (labels == 0
                || window.get(triplet.value().start + PACK_SIZE - 4, 4)?
                    == (LABEL_SIZE as u32).to_be_bytes());
        if !has_valid_labels {
            let message = format_args!(
                "its batch does not declare labels of 16 bytes that fill its {length} bytes"
            );
            report.at(&PACK, triplet.offset, message);
        }
        self.parts.push(Part {
            partition,
            metadata_end,
            end: triplet.end(),
            metadata: None,
            index: None,
            segments: Vec::new(),
            essence: None,
            essence_before: [0; 2],
            is_damaged: false,
            is_metadata_damaged: false,
            has_valid_labels,
        });
        Ok(())
    }
}

fn extend(run: &mut Option<Run>, triplet: &Triplet) {
    let start = run.map_or(triplet.offset, |run| run.start);
    let end = triplet.end();
    *run = Some(Run { start, bare_end: end, padded_end: end, end });
}

impl Part {
    /// Counts a triplet to the run that it belongs to, and returns whether that is the essence.
    fn place(&mut self, triplet: &Triplet, is_known_set: bool, report: &mut Report) -> bool {
        let kind = triplet.kind();
        let has_essence = self.essence.is_some();
        let is_past_metadata = has_essence || self.index.is_some();
        let is_in_metadata = triplet.offset < self.metadata_end;
        // A generic stream may carry any triplets, from its first on (ST 410).
        let is_payload =
            has_essence || self.kind == PartitionKind::GenericStream && self.metadata.is_none();
        let is_metadata = kind == KeyKind::Primer
            || is_known_set && !(is_payload && self.pack.header_byte_count == 0)
            || kind.can_be_metadata() && is_in_metadata && !is_past_metadata;
        match kind {
            KeyKind::Fill => {
                let runs = [&mut self.essence, &mut self.index, &mut self.metadata];
                if let Some(run) =
                    runs.into_iter().flatten().next().filter(|run| run.end == triplet.offset)
                {
                    if run.end == run.bare_end {
                        run.padded_end = triplet.end();
                    }
                    run.end = triplet.end();
                }
                return has_essence;
            }
            KeyKind::IndexSegment => {
                self.segments.push(*triplet);
                if has_essence {
                    self.misplace(triplet, "an index segment follows essence", report);
                } else {
                    extend(&mut self.index, triplet);
                }
            }
            _ if is_metadata && is_past_metadata => {
                self.misplace(
                    triplet,
                    "header metadata follows an index segment or essence",
                    report,
                );
            }
            _ if is_metadata => {
                if self.metadata.is_none() && kind != KeyKind::Primer && !self.is_damaged {
                    let message =
                        format_args!("it starts with {}; expected the primer", triplet.key);
                    report.at(&PRIMER, triplet.offset, message);
                }
                extend(&mut self.metadata, triplet);
            }
            KeyKind::Set | KeyKind::Other if self.pack.essence_stream_id == 0 && !has_essence => {}
            _ => {
                extend(&mut self.essence, triplet);
                return true;
            }
        }
        false
    }

    fn misplace(&mut self, triplet: &Triplet, what: &str, report: &mut Report) {
        if !std::mem::replace(&mut self.is_damaged, true) {
            report.at(
                &ORDER,
                triplet.offset,
                format_args!("{what}; expected a partition pack between"),
            );
        }
    }
}
