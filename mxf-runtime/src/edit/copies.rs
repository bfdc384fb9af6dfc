//! Finds the copies of the header metadata that an edit replaces, and what each is to hold.

use std::ops::Range;
use std::rc::Rc;

use mxf_model::{Auid, properties};

use super::extras;
use crate::header::avid;
use crate::layout::{Ending, MetadataExtent, Walk};
use crate::wire::{KeyKind, Triplet, Window, fill, triplets};
use crate::{
    Error, ErrorKind, Header, MxfFile, PackageKind, Partition, PartitionKind, Result, Source,
    Warning, kxs,
};

/// The place of a copy in the file, and the metadata that goes there.
pub(super) struct Slot {
    /// From the primer to the end of the fill.
    pub(super) range: Range<u64>,
    /// The bytes of that before the last fill.
    pub(super) used: u64,
    pub(super) fill_key: Auid,
    /// The new metadata, with no fill at its end.
    pub(super) content: Rc<Vec<u8>>,
}

impl Slot {
    pub(super) fn room(&self) -> u64 {
        self.range.end - self.range.start
    }

    pub(super) fn has_room(&self) -> bool {
        fill::fits(self.content.len() as u64, self.room())
    }
}

/// A slot for each partition whose copy is replaced: the closed ones, or in a file that has none,
/// the one that was read and the first.
pub(super) fn slots(
    file: &MxfFile,
    partitions: &[Partition],
    header: &Header,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Option<Slot>>> {
    let content = Rc::new(header.to_bytes()?);
    let mut finder =
        Finder { file, walk: file.walk(0..0), header, last: content.clone(), content, warnings };
    partitions.iter().map(|partition| finder.slot(partition)).collect()
}

struct Finder<'a> {
    file: &'a MxfFile,
    walk: Walk<'a>,
    header: &'a Header,
    content: Rc<Vec<u8>>,
    /// Shared with the next slot if that is to hold the same, as thousands in a row may.
    last: Rc<Vec<u8>>,
    warnings: &'a mut Vec<Warning>,
}

impl Finder<'_> {
    fn slot(&mut self, partition: &Partition) -> Result<Option<Slot>> {
        let read = self.file.metadata_partition();
        let is_read = partition.offset == read.offset;
        let is_first_of_open = !read.is_closed() && partition.kind == PartitionKind::Header;
        if !is_read && !partition.is_closed() && !is_first_of_open {
            return self.open_slot(partition);
        }
        let Some(extent) = self.file.map().metadata(&mut self.walk, partition)? else {
            return Ok(None);
        };
        let is_cut = extent.ending == Ending::Cut;
        if is_read {
            if let Some(offset) = extent.first_damage().or(is_cut.then_some(extent.used_end)) {
                let damaged = "the header metadata is damaged or cut short, so it cannot be edited";
                return Err(Error::invalid(damaged).at(offset));
            }
            return Ok(Some(self.fit(partition, &extent, self.content.clone())));
        }
        let old = match self.file.header_in(partition) {
            Ok(Some(old)) if extent.first_damage().is_none() => old,
            Err(error) if error.kind() != ErrorKind::Invalid => return Err(error),
            _ => return Ok(self.leave(partition)),
        };
        match is_cut {
            // Values that may not be final must not come to stand in a closed partition.
            true if !read.is_closed() => return Ok(self.leave(partition)),
            false if old.preface_set().is_err() => return Ok(self.leave(partition)),
            false if partition.is_closed() && !read.is_closed() => {
                let reason =
                    "the metadata that was read is open, and must not replace this closed copy";
                return Err(Error::new(ErrorKind::Usage, reason).at(partition.offset));
            }
            false if partition.is_closed() && disagrees(&old, self.file.header()) => {
                self.warnings.push(Warning::new(
                    partition.offset,
                    format!("the metadata of this {} partition differed from that of the {} partition, whose values it now has", partition.kind, read.kind),
                ));
            }
            _ => {}
        }
        let content = extras::keep(&old, self.file.header(), self.header)?;
        let content = content.map_or_else(|| self.content.clone(), Rc::new);
        Ok(Some(self.fit(partition, &extent, content)))
    }

    /// An open header partition keeps its provisional values, unless the edit changes what others
    /// show from the first copy alone. It gets the edit's definitions for the same reason. It never
    /// grows for either.
    fn open_slot(&mut self, partition: &Partition) -> Result<Option<Slot>> {
        let read = self.file.header();
        if partition.kind != PartitionKind::Header {
            return Ok(None);
        }
        let has_new_slate = slate(self.header) != slate(read);
        let has_new_schemes = !kxs::has_same_schemes(self.header, read);
        if !has_new_slate && !has_new_schemes {
            return Ok(None);
        }
        let Some(extent) = self.file.map().metadata(&mut self.walk, partition)? else {
            return Ok(None);
        };
        let is_whole = extent.ending != Ending::Cut && extent.first_damage().is_none();
        let old = is_whole.then(|| self.file.header_in(partition).ok()?).flatten();
        if has_new_slate {
            if let Some(old) = &old {
                let content = extras::keep(old, read, self.header)?;
                let content = content.map_or_else(|| self.content.clone(), Rc::new);
                let slot = self.fit(partition, &extent, content);
                if slot.has_room() {
                    return Ok(Some(slot));
                }
            }
            let message = "this open copy of the metadata cannot take the new timecode, reel or comments, so readers of the first copy, such as MediaInfo, show the old ones; `mxf rewrap` replaces it";
            self.warnings.push(Warning::new(partition.offset, message));
        }
        let content = (old.filter(|_| has_new_schemes))
            .and_then(|old| kxs::with_schemes_of(old, self.header).ok()?.to_bytes().ok());
        let slot = content.map(|content| self.fit(partition, &extent, Rc::new(content)));
        Ok(slot.filter(Slot::has_room))
    }

    fn leave(&mut self, partition: &Partition) -> Option<Slot> {
        let kind = partition.kind;
        let message =
            format!("the metadata of this {kind} partition is damaged, and is left as it is");
        self.warnings.push(Warning::new(partition.offset, message));
        None
    }

    fn fit(
        &mut self,
        partition: &Partition,
        extent: &MetadataExtent,
        content: Rc<Vec<u8>>,
    ) -> Slot {
        let range = extent.range.start..extent.room_end;
        let start = range.start;
        let grid = partition.grid();
        let fill_key = extent.fill_key.unwrap_or(fill::KEY);
        let first_set = extent.first_set.unwrap_or(start);
        let was_aligned = grid > 1 && (first_set - partition.offset).is_multiple_of(grid);
        let finish = |content: &[u8]| {
            // The sets may be large, so they are copied once, after the fill before them is settled.
            let is_head = |it: &Triplet| matches!(it.kind(), KeyKind::Primer | KeyKind::Fill);
            let head_end = triplets(content).take_while(is_head).last().map_or(0, |it| it.end());
            let (head, sets) = content.split_at(head_end as usize);
            let mut bytes = head.to_vec();
            if was_aligned {
                fill::align_first_set(&mut bytes, fill_key, first_set - start, grid);
            }
            bytes.extend_from_slice(sets);
            avid::correct_offsets(&mut bytes, start);
            bytes
        };
        let fits = |bytes: &Vec<u8>| fill::fits(bytes.len() as u64, range.end - start);
        let mut bytes = finish(&content);
        // Large metadata is not copied again unless that may help.
        let sets = triplets(&content).filter(|triplet| triplet.kind() != KeyKind::Fill);
        if !fits(&bytes) && sets.map(|it| it.end() - it.offset).sum::<u64>() <= range.end - start {
            bytes = Some(finish(&fill::squeezed(&content))).filter(fits).unwrap_or(bytes);
        }
        if bytes != *self.last {
            self.last = Rc::new(bytes);
        }
        Slot { range, used: extent.used_end - start, fill_key, content: self.last.clone() }
    }
}

/// The timecodes, the reels and the user comments.
fn slate(header: &Header) -> impl PartialEq + use<> {
    let packages = header.packages();
    let starts = header.timecodes().into_iter().map(|source| source.start);
    let physical = packages.iter().filter(|it| it.package_kind() == PackageKind::Physical);
    let reels = physical.map(|package| package.value(properties::PACKAGE_NAME));
    let comments = (packages
        .iter()
        .flat_map(|it| it.follow_all(properties::PACKAGE_USER_COMMENTS)))
    .map(|comment| (comment.value(properties::TAG), comment.value(properties::INDIRECT_VALUE)));
    (Vec::from_iter(starts), Vec::from_iter(reels), Vec::from_iter(comments))
}

/// Copies may order their sets and choose their InstanceIDs freely (ST 377-1 6.2.3).
fn disagrees(one: &Header, other: &Header) -> bool {
    let size = |header: &Header| header.preface_set().map_or(0, |preface| preface.tree().len());
    size(one) != size(other)
        || one.sets().any(|set| {
            let twin = set.instance_id().and_then(|id| other.find(id));
            twin.is_some_and(|twin| twin.raw() != set.raw())
        })
}

/// Fails unless `now` still has the metadata that `file` was opened with, where it was.
pub(super) fn check_unchanged(file: &MxfFile, now: &dyn Source) -> Result<()> {
    if now.size()? < file.size() {
        return Err(changed_meanwhile());
    }
    let partition = file.metadata_partition();
    let extent = file.map().metadata(&mut file.walk(0..0), partition)?;
    let Some(extent) = extent else { return Ok(()) };
    let found = extent.read(&Window::new(now, file.size()))?;
    let mut rest = found.as_slice();
    let is_same = file.header().parts().all(|part| {
        let bytes = part.bytes();
        rest.split_off(..bytes.len()) == Some(bytes)
    });
    if is_same { Ok(()) } else { Err(changed_meanwhile()) }
}

pub(super) fn changed_meanwhile() -> Error {
    let reason = "the file has changed since it was opened, so the edit was not saved";
    std::io::Error::other(reason).into()
}
