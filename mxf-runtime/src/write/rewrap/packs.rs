//! Joins the drafts into a file: their packs, the fill between their parts, and the random index pack.

use mxf_model::Auid;
use mxf_model::classes::PartitionPack;

use super::draft::{Draft, Item, usual_head};
use super::input::is_lost;
use super::kind::is_track_file;
use super::metadata::Corrected;
use super::plan::Job;
use super::stretches::Stretches;
use super::{Repair, Report};
use crate::layout::{RUN_IN_LIMIT, Region, pack};
use crate::wire::LENGTH_SIZE;
use crate::{MxfFile, Partition, PartitionKind, RandomIndex, Result};

/// A partition with all but its pack written.
struct Laid<'a> {
    /// The pack that it keeps, but for the fields that change.
    old: Option<&'a Partition>,
    key: Auid,
    pack: PartitionPack,
    rest: Stretches,
}

pub(super) fn join(job: &mut Job, corrected: &Corrected) -> Result<Stretches> {
    let file = job.file;
    let run_in =
        Some(file.first_partition().offset).filter(|&it| it < RUN_IN_LIMIT as u64).unwrap_or(0);
    check_offsets(job.regions, &mut job.report);
    let model = model(file, corrected)?;
    let is_rearranged = job.options.kag.is_some() || job.options.partition_seconds.is_some();

    let mut laid: Vec<Laid> = Vec::new();
    let mut offset = 0;
    for draft in std::mem::take(&mut job.drafts).into_values() {
        let (mut next, pack_size) = start(&draft, &model, corrected, &mut job.report)?;
        next.pack.this_partition = offset;
        next.pack.previous_partition = laid.last().map_or(0, |last| last.pack.this_partition);
        lay_out(
            draft,
            &mut next,
            pack_size,
            run_in + offset,
            job.options.kag.is_some(),
            &mut job.report,
        );
        offset += pack_size + next.rest.size();
        laid.push(next);
    }

    let footer = laid.last().map_or(0, |footer| footer.pack.this_partition);
    let entries: Vec<_> =
        laid.iter().map(|it| (it.pack.essence_stream_id, it.pack.this_partition)).collect();
    let mut output = Stretches::default();
    output.copy(0..run_in);
    let mut window = file.window();
    for Laid { old, key, mut pack, rest } in laid {
        // Writers that cannot go back leave it zero, which is no fault.
        if pack.footer_partition != 0
            || pack.this_partition == footer
            || old.is_none()
            || corrected.closes_file
            || is_rearranged
        {
            pack.footer_partition = footer;
        }
        match old {
            Some(old) if old.key == key && old.pack == pack => {
                output.copy(old.offset..old.pack_end)
            }
            Some(old) => {
                let start = pack::encode_start(&mut window, old, key, &pack)?;
                let labels = old.offset + start.len() as u64..old.pack_end;
                output.write(start);
                output.copy(labels);
            }
            None => output.write(pack::encode(key, &pack)?),
        }
        output.append(rest);
    }
    add_random_index(job, corrected, &entries, &mut output)?;
    Ok(output)
}

/// What a new pack says of the whole file.
fn model(file: &MxfFile, corrected: &Corrected) -> Result<PartitionPack> {
    let mut model = pack::with_labels_of(&file.metadata_partition().pack);
    if !model.operational_pattern.is_label() {
        let preface = corrected.header.preface()?;
        model.operational_pattern = preface.operational_pattern;
        model.essence_containers = preface.essence_containers;
    }
    Ok(model)
}

/// The key and labels of a partition, and the size of its pack.
fn start<'a>(
    draft: &Draft<'a>,
    model: &PartitionPack,
    corrected: &Corrected,
    report: &mut Report,
) -> Result<(Laid<'a>, u64)> {
    let is_complete = draft.metadata.is_none() || corrected.is_complete;
    let mut key = pack::key(draft.kind, true, is_complete);
    let mut old = draft.old.map(|old| &old.partition).filter(|old| !is_lost(old));
    let is_blank =
        |old: &mut &Partition| !old.has_usual_length() && !old.pack.operational_pattern.is_label();
    if let Some(blank) = old.take_if(is_blank) {
        report.repair(Repair::Pack, blank.offset, "a partition pack had lost its labels");
    }
    let mut pack = old.map_or(model, |old| &old.pack).clone();
    if let Some(partition) = old.filter(|old| old.kind == draft.kind) {
        let closes =
            corrected.closes_file || draft.kind == PartitionKind::Footer && !partition.is_closed();
        let is_replaced = draft.metadata.as_ref().is_some_and(|copy| copy.is_replaced);
        key = match draft.kind {
            PartitionKind::GenericStream => partition.key,
            _ if closes || is_replaced => {
                pack::with_status(partition.key, closes || partition.is_closed(), is_complete)
            }
            _ => partition.key,
        };
        if key != partition.key {
            report.repair(
                Repair::Close,
                partition.offset,
                "a partition is marked as having its final values",
            );
        }
        // An open pack need not know all its containers yet.
        let is_listed =
            |label: &Auid| pack.essence_containers.iter().any(|own| own.matches(*label));
        if key != partition.key
            && !partition.is_closed()
            && !model.essence_containers.iter().all(is_listed)
        {
            pack.essence_containers.clone_from(&model.essence_containers);
            old = None;
        }
    }
    pack.operational_pattern = corrected.new_pattern.unwrap_or(pack.operational_pattern);
    pack.kag_size = draft.kag;
    pack.essence_stream_id = draft.body_sid;
    pack.body_offset = draft.body_offset;
    let size = match old {
        Some(old) => old.pack_end - old.offset,
        None => pack::encode(key, &pack)?.len() as u64,
    };
    Ok((Laid { old, key, pack, rest: Stretches::default() }, size))
}

/// Writes all that follows the pack of a partition at `offset` in the output, and counts it.
fn lay_out(
    draft: Draft,
    laid: &mut Laid,
    pack_size: u64,
    offset: u64,
    is_regridded: bool,
    report: &mut Report,
) {
    let grid = draft.grid();
    let rest = &mut laid.rest;
    let old = laid.old.filter(|_| !is_regridded);
    match old.filter(|old| old.content_start > old.pack_end || !draft.has_lost_bytes) {
        Some(old) => rest.copy(old.pack_end..old.content_start),
        None => rest.align(pack_size, grid),
    }
    // A footer that had nothing in it may have had no fill either.
    let has_new_start =
        matches!(draft.items.first(), Some(Item::NewSegment(_))) && draft.metadata.is_none();
    if has_new_start && rest.size() == 0 {
        rest.align(pack_size, grid);
    }
    if let Some(copy) = &draft.metadata {
        rest.append(copy.at(offset + pack_size + rest.size()));
    }

    let mut index = None;
    let mut replaces_fill = is_regridded || draft.has_lost_bytes;
    for item in &draft.items {
        let start = rest.size();
        let mut is_new = is_regridded || draft.has_lost_bytes;
        match item {
            Item::Fill(_) if replaces_fill => continue,
            Item::Segment(old) if usize::from(old.length_size) < LENGTH_SIZE => {
                rest.write(usual_head(old));
                rest.copy(old.value());
                is_new = true;
            }
            Item::NewSegment(bytes) => {
                rest.write(&bytes[..]);
                is_new = true;
            }
            Item::Segment(old) | Item::Fill(old) | Item::Dark(old) => rest.copy(old.range()),
        }
        if is_new {
            rest.align(pack_size, grid);
        }
        replaces_fill = is_new;
        index = match index {
            Some((first, _)) if item.is_segment() => Some((first, rest.size())),
            Some((first, end)) if end == start && matches!(item, Item::Fill(_)) => {
                Some((first, rest.size()))
            }
            None if item.is_segment() => Some((start, rest.size())),
            index => index,
        };
    }

    let pack = &mut laid.pack;
    pack.header_byte_count = draft.metadata.as_ref().map_or(0, |copy| copy.size);
    pack.index_byte_count = index.map_or(0, |(start, end)| end - start);
    let had_index = draft.old.is_some_and(|old| !old.index.is_empty());
    let declared_index = draft.old.is_some_and(|old| old.partition.pack.index_byte_count > 0);
    if index.is_some() || had_index || declared_index {
        pack.index_stream_id = if index.is_some() { draft.index_sid } else { 0 };
    }
    if let Some(old) = draft.old.filter(|old| had_index && old.partition.pack.index_stream_id == 0)
    {
        report_field(report, old, "IndexSID");
    }
    rest.append(draft.body);
}

fn report_field(report: &mut Report, region: &Region, field: &str) {
    let reason = format!("a partition pack had the wrong {field}");
    report.repair(Repair::Pack, region.partition.offset, reason);
}

/// Reports the offsets and counts that were wrong in the input. Those that only move are no repair.
fn check_offsets(regions: &[Region], report: &mut Report) {
    let start = regions.first().map_or(0, |first| first.partition.offset);
    let footer =
        regions.last().map(|last| &last.partition).filter(|it| it.kind == PartitionKind::Footer);
    let footer = footer.map(|footer| footer.offset - start);
    let mut previous = 0;
    for region in regions.iter().filter(|region| !is_lost(&region.partition)) {
        let pack = &region.partition.pack;
        let own = region.partition.offset - start;
        let is_footer = Some(own) == footer;
        let is_whole = region.unaccounted.is_empty()
            && region.extent.as_ref().is_none_or(|it| it.has_all_sets());
        let fields = [
            ("ThisPartition", pack.this_partition == own),
            ("PreviousPartition", pack.previous_partition == previous),
            (
                "FooterPartition",
                footer.is_none_or(|it| pack.footer_partition == it)
                    || pack.footer_partition == 0 && !is_footer,
            ),
            (
                "HeaderByteCount",
                !is_whole || pack.header_byte_count == region.metadata.end - region.metadata.start,
            ),
            ("IndexByteCount", pack.index_byte_count == region.index.end - region.index.start),
        ];
        fields
            .iter()
            .filter(|(_, is_right)| !is_right)
            .for_each(|(field, _)| report_field(report, region, field));
        previous = own;
    }
}

/// The pack is optional, so a file that is otherwise as it should be gains one only if it is a track
/// file, which asdcplib cannot open without it.
fn add_random_index(
    job: &mut Job,
    corrected: &Corrected,
    entries: &[(u32, u64)],
    output: &mut Stretches,
) -> Result<()> {
    let file = job.file;
    let start = file.first_partition().offset;
    let stated = |region: &Region| {
        (region.partition.pack.essence_stream_id, region.partition.offset - start)
    };
    let Some(old) = file.random_index()?.filter(|old| {
        job.regions.last().is_some_and(|last| old.range.start >= last.partition.pack_end)
    }) else {
        let is_promised =
            corrected.header.preface_set()?.value(mxf_model::properties::IS_RIP_PRESENT)
                == Some(true);
        let is_mended = |change: &super::Change| {
            !matches!(change.repair, Repair::Room | Repair::ShortLengths | Repair::Primer)
        };
        let is_rearranged = job.options.kag.is_some() || job.options.partition_seconds.is_some();
        if is_promised
            || is_track_file(file)
            || is_rearranged
            || !job.report.losses.is_empty()
            || job.report.changed.iter().any(is_mended)
        {
            job.report.repair(Repair::RandomIndex, None, "a random index pack is added");
            output.write(RandomIndex::encode(entries));
        }
        return Ok(());
    };
    let is_right = old.entries.iter().copied().eq(job.regions.iter().map(stated))
        && u64::from(old.stated_length) == old.range.end - old.range.start
        && old.range.end == file.size();
    if !is_right {
        let reason =
            "the random index pack did not list the partitions rightly at the end of the file";
        job.report.repair(Repair::RandomIndex, old.range.start, reason);
    }
    match file.window().triplet(old.range.start)? {
        _ if is_right && old.entries == entries => output.copy(old.range),
        Some(triplet) if is_right => output.write(RandomIndex::encode_like(entries, &triplet)),
        _ => output.write(RandomIndex::encode(entries)),
    }
    Ok(())
}
