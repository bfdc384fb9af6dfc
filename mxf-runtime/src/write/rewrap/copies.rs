//! What each copy of the header metadata is to hold, and the room after it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use mxf_model::classes::PrimerPack;
use mxf_model::{Auid, Pack};

use super::draft::{Draft, Place, SHORT_LENGTHS, usual_head};
use super::metadata::Corrected;
use super::plan::Job;
use super::report::DAMAGED;
use super::stretches::Stretches;
use super::{Repair, Report, unless_damaged};
use crate::edit::extras;
use crate::header::avid;
use crate::layout::{Ending, MetadataExtent, Region};
use crate::wire::fill::{self, SPARE_ROOM};
use crate::wire::{KeyKind, LENGTH_SIZE, encode_head, triplets};
use crate::{Header, MxfFile, Partition, PartitionKind, Result};

pub(super) struct PlannedCopy {
    /// Its sets in the input, unless they change.
    kept: Option<Range<u64>>,
    /// Its sets, if they change or hold offsets that may.
    bytes: Option<Rc<[u8]>>,
    /// The fill after them in the input, unless that changes.
    kept_fill: Option<Range<u64>>,
    fill_key: Auid,
    /// Its size with that fill.
    pub(super) size: u64,
    /// Whether it has the final values, in place of its own.
    pub(super) is_replaced: bool,
}

impl PlannedCopy {
    /// Its bytes, for a copy that starts at `offset` in the output.
    pub(super) fn at(&self, offset: u64) -> Stretches {
        let mut stretches = Stretches::default();
        match (&self.kept, &self.bytes) {
            (Some(kept), bytes) if bytes.is_none() || kept.start == offset => {
                stretches.copy(kept.clone())
            }
            (_, Some(bytes)) if avid::has_offsets(bytes) => {
                let mut moved = bytes.to_vec();
                avid::correct_offsets(&mut moved, offset);
                stretches.write(moved);
            }
            (_, bytes) => stretches.write(bytes.clone().unwrap_or_default()),
        }
        match self
            .kept_fill
            .clone()
            .filter(|fill| stretches.size() + fill.end - fill.start == self.size)
        {
            Some(fill) => stretches.copy(fill),
            None => stretches.fill(self.fill_key, self.size - stretches.size()),
        }
        stretches
    }
}

pub(super) fn plan_all(job: &mut Job, corrected: &Corrected) -> Result<()> {
    let partitions = job.regions.iter().map(|region| &region.partition);
    let read =
        job.regions.iter().find(|it| it.partition.offset == job.file.metadata_partition().offset);
    let read = read.and_then(|region| region.extent.as_ref());
    let mut planner = Planner {
        is_read_whole: read.is_some_and(MetadataExtent::has_all_sets),
        file: job.file,
        corrected,
        is_regridded: job.options.kag.is_some(),
        common_grid: Partition::common_grid(partitions),
        last: None,
        report: &mut job.report,
    };
    for (&place, draft) in &mut job.drafts {
        let old = draft.old.and_then(|old| Some((old, old.extent.as_ref()?)));
        if old.is_some() || place == Place::HEADER {
            draft.metadata = Some(planner.plan(draft, old)?);
        }
    }
    Ok(())
}

struct Planner<'a> {
    file: &'a MxfFile,
    corrected: &'a Corrected,
    /// Whether the copy that was read has all its sets.
    is_read_whole: bool,
    is_regridded: bool,
    common_grid: Option<u64>,
    /// Shared with the next copy if that is to hold the same.
    last: Option<Rc<[u8]>>,
    report: &'a mut Report,
}

impl Planner<'_> {
    fn plan(
        &mut self,
        draft: &Draft,
        old: Option<(&Region, &MetadataExtent)>,
    ) -> Result<PlannedCopy> {
        let offset = old.map(|(_, extent)| extent.range.start);
        let extent = old.map(|(_, extent)| extent);
        let (header, mut bytes, is_replaced) = self.content(old)?;
        let is_mended = mend_for_readers(
            &mut bytes,
            header.as_ref().unwrap_or(&self.corrected.header),
            offset,
            self.report,
        )?;
        let is_kept = !is_replaced && !is_mended && !self.is_regridded;

        let fill_key = extent.and_then(|extent| extent.fill_key).unwrap_or(fill::KEY);
        let grid = draft.grid();
        if self.is_regridded {
            bytes = fill::squeezed(&bytes);
        }
        let was_aligned = old.is_none_or(|(region, extent)| {
            extent
                .first_set
                .is_some_and(|first| (first - region.partition.offset).is_multiple_of(grid))
        });
        if !is_kept && grid > 1 && (was_aligned || self.is_regridded) {
            fill::align_first_set(&mut bytes, fill_key, 0, grid);
        }
        let has_offsets = avid::has_offsets(&bytes);
        let mut sized = bytes.clone();
        avid::correct_offsets(&mut sized, 0);
        // Avid's directory changes size if it was out of date, and is then made again.
        let is_kept = is_kept && sized.len() == bytes.len();
        let size = self.size(draft, extent, sized.len() as u64);
        if self.last.as_deref() != Some(&sized) {
            self.last = Some(sized.into());
        }
        let whole = extent.filter(|extent| extent.ending == Ending::Whole);
        Ok(PlannedCopy {
            kept: whole.filter(|_| is_kept).map(|extent| extent.range.start..extent.used_end),
            bytes: self.last.clone().filter(|_| has_offsets || !is_kept || whole.is_none()),
            kept_fill: whole.map(|extent| extent.used_end..extent.room_end),
            fill_key,
            size,
            is_replaced,
        })
    }

    /// The bytes of a copy without its last fill, and whether they are those of the final metadata.
    /// Also returns the header that they are, unless that is the final one.
    fn content(
        &mut self,
        old: Option<(&Region, &MetadataExtent)>,
    ) -> Result<(Option<Header>, Vec<u8>, bool)> {
        let Corrected { header, is_changed, closes_file, .. } = self.corrected;
        let Some((region, extent)) = old else {
            self.report.repair(
                Repair::Metadata,
                None,
                "the header partition is given the final header metadata",
            );
            return Ok((None, header.to_bytes()?, true));
        };
        let partition = &region.partition;
        let read = self.file.metadata_partition();
        extent.gaps.iter().for_each(|gap| self.report.drop_bytes(gap.clone(), DAMAGED));
        if extent.ending == Ending::Cut {
            self.report.drop_bytes(extent.range.end..extent.room_end, super::report::CUT_SHORT);
        }
        let own = unless_damaged(self.file.header_in(partition))?.flatten();
        let is_whole = extent.has_all_sets()
            && extent.corrected.is_empty()
            && own.as_ref().is_some_and(|own| own.preface_set().is_ok());
        let is_read = partition.offset == read.offset;
        let is_final = partition.is_closed() && (partition.is_complete() || !read.is_complete());
        let is_replaced = !is_whole
            || *is_changed && (is_read || partition.is_closed() || *closes_file)
            || *closes_file && !is_final && !is_read;
        let mut own = match own {
            Some(own) if !is_replaced => own,
            own => {
                let state = match () {
                    () if !is_whole => Some("damaged"),
                    () if !is_final && !is_read => Some("provisional"),
                    () => None,
                };
                if let Some(state) = state {
                    let reason =
                        format!("{state} header metadata is replaced with the final values");
                    self.report.repair(Repair::Metadata, extent.range.start, reason);
                }
                let own = own.filter(|_| !is_read);
                let are_whole = is_whole && self.is_read_whole;
                let reason =
                    if are_whole { "the final header metadata has no such set" } else { DAMAGED };
                for range in
                    own.iter().flat_map(|it| extras::left_out(it, self.file.header(), are_whole))
                {
                    self.report.drop_bytes(range, reason);
                }
                let kept = own.map(|own| extras::keep(&own, self.file.header(), header));
                let bytes = kept.transpose()?.flatten().map_or_else(|| header.to_bytes(), Ok)?;
                return Ok((None, bytes, true));
            }
        };
        own.trim_fill();
        let bytes = own.to_bytes()?;
        Ok((Some(own), bytes, false))
    }

    /// The size of a copy with its fill. That fill never shrinks, and what follows keeps its grid.
    fn size(&mut self, draft: &Draft, extent: Option<&MetadataExtent>, used: u64) -> u64 {
        let old_room = extent.map_or(0, |extent| match extent.ending {
            Ending::Whole => extent.room_end - extent.used_end,
            _ => extent.range.end.saturating_sub(extent.used_end),
        });
        let mut room = old_room;
        if draft.kind == PartitionKind::Header && old_room < SPARE_ROOM {
            room = SPARE_ROOM + fill::SHORTEST_USUAL;
            if let Some(extent) = extent {
                let reason = format!(
                    "the header metadata had {old_room} bytes of room, and now has {SPARE_ROOM}"
                );
                self.report.repair(Repair::Room, extent.used_end, reason);
            }
        }
        let whole = extent.filter(|extent| extent.ending == Ending::Whole && !self.is_regridded);
        let Some(old_size) = whole.map(|extent| extent.room_end - extent.range.start) else {
            return fill::room_for(used + room, 0, draft.grid());
        };
        if used + room <= old_size && fill::fits(used, old_size) {
            return old_size;
        }
        let step = self.common_grid.filter(|_| draft.kind != PartitionKind::Footer);
        fill::room_for(used + room, old_size, step.unwrap_or(draft.grid()))
    }
}

/// Mends what stops other readers and changes no value: short lengths, and tags that the primer
/// lacks. `bytes` are those of `header`. Returns whether it did.
fn mend_for_readers(
    bytes: &mut Vec<u8>,
    header: &Header,
    offset: Option<u64>,
    report: &mut Report,
) -> Result<bool> {
    let value = |triplet: &crate::wire::Triplet| {
        &bytes[triplet.value().start as usize..triplet.end() as usize]
    };
    let primer = triplets(bytes).find(|triplet| triplet.kind() == KeyKind::Primer);
    let listed = primer.and_then(|primer| PrimerPack::decode(value(&primer)).ok());
    let mut tags = listed.as_ref().map(mxf_model::Primer::from).unwrap_or_default();
    let items = header.sets().flat_map(|set| set.raw().items());
    let used = items.filter_map(|item| item.tag.zip(item.property));
    let lacking: BTreeMap<_, _> = used
        .filter(|&(tag, property)| {
            tags.listed(tag).is_none() && tags.resolve(tag) == Some(property)
        })
        .collect();
    let is_short = |triplet: &crate::wire::Triplet| {
        matches!(triplet.kind(), KeyKind::Set | KeyKind::Primer)
            && usize::from(triplet.length_size) < LENGTH_SIZE
    };
    let has_short = triplets(bytes).any(|triplet| is_short(&triplet));
    if has_short {
        report.repair(Repair::ShortLengths, offset, SHORT_LENGTHS);
    }
    if !lacking.is_empty() {
        let reason = format!("the primer gains {} tags that sets use", lacking.len());
        report.repair(Repair::Primer, offset, reason);
    } else if !has_short {
        return Ok(false);
    }

    let mut mended = Vec::with_capacity(bytes.len());
    if !lacking.is_empty() {
        lacking.iter().for_each(|(&tag, &property)| tags.push(tag, property));
        let value = tags.to_pack().encode_value()?;
        let length_size = primer.map_or(0, |primer| primer.length_size.into()).max(LENGTH_SIZE);
        mended.extend(encode_head(
            primer.map_or(PrimerPack::KEY, |it| it.key),
            value.len() as u64,
            length_size,
        ));
        mended.extend(value);
    }
    for triplet in triplets(bytes).filter(|&triplet| lacking.is_empty() || Some(triplet) != primer)
    {
        mended.extend(if is_short(&triplet) { usual_head(&triplet) } else { triplet.head() });
        mended.extend(value(&triplet));
    }
    *bytes = mended;
    Ok(true)
}
