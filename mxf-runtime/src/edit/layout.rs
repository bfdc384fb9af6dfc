//! Gives each copy of the metadata its room, and corrects every offset that this moves.
//!
//! Index tables and BodyOffset count within an essence container, so they hold wherever it goes.

use std::rc::Rc;

use mxf_model::Auid;
use mxf_model::classes::{PartitionPack, Preface};

use super::Saved;
use super::copies::{self, Slot};
use super::plan::{Plan, Splice};
use crate::header::avid;
use crate::layout::pack;
use crate::wire::fill::{self, SPARE_ROOM};
use crate::wire::is_in_step;
use crate::{Error, Header, MxfFile, Partition, PartitionKind, RandomIndex, Result};

/// A partition, and what becomes of it.
struct Placed<'a> {
    old: &'a Partition,
    pack: PartitionPack,
    offset: u64,
    /// The size of the pack with the fill that follows it.
    pack_room: u64,
    /// Its metadata, and the size of that with its fill.
    copy: Option<(Slot, u64)>,
}

/// The plan that puts `header`, which ends with no fill, in `file`.
pub(super) fn lay_out<'a>(file: &'a MxfFile, header: &Header) -> Result<Plan<'a>> {
    let plan = lay_out_with(file, header, file.every_partition()?)?;
    if !plan.saved.is_laid_out_again || file.map().is_walked() {
        return Ok(plan);
    }
    // It holds the metadata, which may be large.
    drop(plan);
    // Every pack that moves must be corrected, and all of the file is about to be read anyway.
    file.map().find_unlisted()?;
    lay_out_with(file, header, file.partitions()?)
}

fn lay_out_with<'a>(file: &'a MxfFile, header: &Header, known: &[Partition]) -> Result<Plan<'a>> {
    let mut partitions = known.to_vec();
    partitions
        .extend([Some(file.metadata_partition()), file.footer()].into_iter().flatten().cloned());
    partitions.sort_by_key(|partition| partition.offset);
    partitions.dedup_by_key(|partition| partition.offset);

    let mut warnings = Vec::new();
    let slots = copies::slots(file, &partitions, header, &mut warnings)?;
    let prefaces = (file.header().preface()?, header.preface()?);
    let (mut placed, growth) = place(&partitions, slots, &prefaces)?;
    let is_laid_out_again =
        placed.iter().any(|new| new.old.kind != PartitionKind::Footer && new.growth() != 0);

    let mut splices = Vec::new();
    if is_laid_out_again {
        link(&mut placed, growth);
        splices.extend(random_index(file, &placed)?);
    }
    for partition in &placed {
        splices.extend(partition.pack_splice(file)?);
        splices.extend(partition.metadata_splice());
    }
    let plan = Plan::new(file, splices, Saved { is_changed: true, is_laid_out_again, warnings })?;
    refuse_wrong_length(&plan)?;
    Ok(plan)
}

/// A wrong length that reaches over a change may end on a key afterwards. A reader that must walk
/// the file would then believe it, and miss what it covers.
fn refuse_wrong_length(plan: &Plan) -> Result<()> {
    let mut window = plan.file.window();
    for damage in plan.file.map().known_damage() {
        let next = plan.splices.partition_point(|splice| splice.old.start < damage.start);
        let end = window.triplet(damage.start)?.filter(|it| is_in_step(it.key)).map(|it| it.end());
        if let Some((end, splice)) = end.zip(plan.splices.get(next))
            && (splice.old.start..=plan.size()).contains(&end)
        {
            let reason = "this triplet's length is damaged, so the file cannot be edited until `mxf rewrap` has mended it";
            return Err(Error::invalid(reason).at(damage.start));
        }
    }
    Ok(())
}

/// Where each partition goes, and by how much the file grows.
fn place<'a>(
    partitions: &'a [Partition],
    slots: Vec<Option<Slot>>,
    (old_preface, preface): &(Preface, Preface),
) -> Result<(Vec<Placed<'a>>, i64)> {
    let common_grid = Partition::common_grid(partitions.iter());
    let mut placed = Vec::new();
    let mut growth = 0;
    for (old, slot) in partitions.iter().zip(slots) {
        let step = common_grid.filter(|_| old.kind != PartitionKind::Footer);
        let step = step.unwrap_or_else(|| old.grid());
        let mut pack = old.pack.clone();
        follow_preface(&mut pack, old_preface, preface);

        let mut pack_room = old.content_start - old.offset;
        if pack.essence_containers != old.pack.essence_containers {
            let size = pack::encode(old.key, &pack)?.len() as u64;
            if !fill::fits(size, pack_room) {
                pack_room = fill::room_for(size, pack_room, step);
            }
        }
        let copy = slot.map(|slot| {
            let grown =
                || fill::room_for(slot.content.len() as u64 + SPARE_ROOM, slot.room(), step);
            pack.header_byte_count = if slot.has_room() { slot.room() } else { grown() };
            (slot, pack.header_byte_count)
        });
        let offset = old.offset.saturating_add_signed(growth);
        let new = Placed { old, pack, offset, pack_room, copy };
        growth += new.growth();
        placed.push(new);
    }
    Ok((placed, growth))
}

/// Each pack repeats the Preface's pattern and containers (ST 377-1 7.1), so it changes as they do.
fn follow_preface(pack: &mut PartitionPack, old: &Preface, new: &Preface) {
    if new.operational_pattern != old.operational_pattern {
        pack.operational_pattern = new.operational_pattern;
    }
    let (old, new) = (&old.essence_containers, &new.essence_containers);
    if old != new {
        let has = |labels: &[Auid], label: &Auid| labels.iter().any(|other| other.matches(*label));
        let labels = &mut pack.essence_containers;
        labels.retain(|label| has(new, label) || !has(old, label));
        for label in new.iter().filter(|label| !has(old, label)) {
            if !has(labels, label) {
                labels.push(*label);
            }
        }
    }
}

/// Gives each pack the true offsets, whatever it had. An unknown FooterPartition stays unknown, and
/// in a file that is cut short it goes on saying how much is missing.
fn link(placed: &mut [Placed], growth: i64) {
    let run_in = placed[0].offset;
    let footer = placed.iter().rfind(|new| new.old.kind == PartitionKind::Footer);
    let footer = footer.map(|footer| footer.offset - run_in);
    let mut previous = 0;
    for Placed { old, pack, offset, .. } in placed {
        pack.this_partition = *offset - run_in;
        pack.previous_partition = std::mem::replace(&mut previous, pack.this_partition);
        if pack.footer_partition != 0 || old.kind == PartitionKind::Footer {
            pack.footer_partition =
                footer.unwrap_or(pack.footer_partition.saturating_add_signed(growth));
        }
    }
}

fn random_index(file: &MxfFile, placed: &[Placed]) -> Result<Option<Splice>> {
    let (Some(index), Some(last)) = (file.random_index()?, placed.last()) else { return Ok(None) };
    let run_in = placed[0].offset;
    let listed = index.entries.iter().map(|entry| entry.1);
    let was_right = listed.eq(placed.iter().map(|new| new.old.offset - run_in));
    // The essence of a file that is cut short can end with the pack of another file.
    let is_after_footer =
        last.old.kind == PartitionKind::Footer && index.range.start >= last.old.pack_end;
    if !was_right && !is_after_footer {
        return Ok(None);
    }
    let entry = |(place, new): (usize, &Placed)| {
        let stream = if was_right { index.entries[place].0 } else { new.pack.essence_stream_id };
        (stream, new.pack.this_partition)
    };
    let entries: Vec<_> = placed.iter().enumerate().map(entry).collect();
    Ok(Some(Splice::new(index.range, RandomIndex::encode(&entries))))
}

impl Placed<'_> {
    fn growth(&self) -> i64 {
        let metadata =
            self.copy.as_ref().map_or(0, |(slot, room)| *room as i64 - slot.room() as i64);
        metadata + self.pack_room as i64 - (self.old.content_start - self.old.offset) as i64
    }

    /// A copy is as complete as the one that it is made from.
    fn key(&self, read: &Partition) -> Auid {
        if self.copy.is_none() || self.old.is_complete() == read.is_complete() {
            return self.old.key;
        }
        pack::with_status(self.old.key, self.old.is_closed(), read.is_complete())
    }

    fn pack_splice(&self, file: &MxfFile) -> Result<Option<Splice>> {
        let old = self.old;
        let key = self.key(file.metadata_partition());
        if self.pack.essence_containers != old.pack.essence_containers {
            let mut bytes = pack::encode(key, &self.pack)?;
            fill::pad(&mut bytes, fill::KEY, self.pack_room);
            return Ok(Some(Splice::new(old.offset..old.content_start, bytes)));
        }
        if key == old.key && self.pack == old.pack {
            return Ok(None);
        }
        let bytes = pack::encode_start(&mut file.window(), old, key, &self.pack)?;
        Ok(Some(Splice::new(old.offset..old.offset + bytes.len() as u64, bytes)))
    }

    fn metadata_splice(&self) -> Option<Splice> {
        let (slot, room) = self.copy.as_ref()?;
        let mut bytes = slot.content.clone();
        let start = self.offset + self.pack_room;
        if start != slot.range.start && avid::has_offsets(&bytes) {
            avid::correct_offsets(Rc::make_mut(&mut bytes), start);
        }
        let fill_head = fill::head(slot.fill_key, room - bytes.len() as u64);
        if *room != slot.room() {
            return Some(Splice { old: slot.range.clone(), bytes, fill_head, size: *room });
        }
        // Old values are wiped, but what was fill and still is need not be written.
        let size = slot.used.max((bytes.len() + fill_head.len()) as u64);
        Some(Splice { old: slot.range.start..slot.range.start + size, bytes, fill_head, size })
    }
}
