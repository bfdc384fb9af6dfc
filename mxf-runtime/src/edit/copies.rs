//! Finds the copies of the header metadata that an edit replaces, and what each is to hold.

use std::ops::Range;
use std::rc::Rc;

use mxf_model::Auid;

use super::extras;
use crate::header::Part;
use crate::header::avid;
use crate::layout::Piece;
use crate::wire::fill;
use crate::wire::fill::is_fill;
use crate::wire::{KeyKind, Triplet};
use crate::{Error, ErrorKind, Header, MxfFile, Partition, PartitionKind, Result, Source, Warning};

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
    let mut finder = Finder { file, header, last: content.clone(), content, warnings };
    partitions.iter().map(|partition| finder.slot(partition)).collect()
}

struct Finder<'a> {
    file: &'a MxfFile,
    header: &'a Header,
    content: Rc<Vec<u8>>,
    /// Shared with the next slot if that is to hold the same, as thousands in a row may.
    last: Rc<Vec<u8>>,
    warnings: &'a mut Vec<Warning>,
}

impl Finder<'_> {
    fn slot(&mut self, partition: &Partition) -> Result<Option<Slot>> {
        let read = self.file.metadata_partition();
        if partition.offset == read.offset {
            let damaged = "the header metadata is damaged or cut short, so it cannot be edited";
            let extent = Extent::of(self.file, partition, self.file.header())?;
            if extent.state != State::Whole {
                return Err(Error::invalid(damaged).at(partition.content_start + extent.used));
            }
            return Ok(Some(self.fit(partition, &extent, self.content.clone())));
        }
        if !partition.is_closed() && (read.is_closed() || partition.kind != PartitionKind::Header) {
            return Ok(None);
        }
        let old = match self.file.header_in(partition) {
            Ok(Some(old)) => old,
            Ok(None) => return Ok(None),
            Err(error) if error.kind() == ErrorKind::Invalid => return Ok(self.leave(partition)),
            Err(error) => return Err(error),
        };
        let extent = Extent::of(self.file, partition, &old)?;
        match extent.state {
            State::Damaged => return Ok(self.leave(partition)),
            // Values that may not be final must not come to stand in a closed partition.
            State::Cut if !read.is_closed() => return Ok(self.leave(partition)),
            State::Whole if old.preface_set().is_err() => return Ok(self.leave(partition)),
            State::Whole if partition.is_closed() && !read.is_closed() => {
                let reason =
                    "the metadata that was read is open, and must not replace this closed copy";
                return Err(Error::new(ErrorKind::Usage, reason).at(partition.offset));
            }
            State::Whole if partition.is_closed() && disagrees(&old, self.file.header()) => {
                let (this, that) = (partition.kind, read.kind);
                self.warnings.push(Warning::new(
                    partition.offset,
                    format!("the metadata of this {this} partition differed from that of the {that} partition, whose values it now has"),
                ));
            }
            State::Whole | State::Cut => {}
        }
        let content = extras::keep(&old, self.file.header(), self.header)?;
        let content = content.map_or_else(|| self.content.clone(), Rc::new);
        Ok(Some(self.fit(partition, &extent, content)))
    }

    fn leave(&mut self, partition: &Partition) -> Option<Slot> {
        let kind = partition.kind;
        let message =
            format!("the metadata of this {kind} partition is damaged, and is left as it is");
        self.warnings.push(Warning::new(partition.offset, message));
        None
    }

    fn fit(&mut self, partition: &Partition, extent: &Extent, content: Rc<Vec<u8>>) -> Slot {
        let (start, grid) = (partition.content_start, fill::grid(partition));
        let fill_key = extent.fill_key.unwrap_or(fill::KEY);
        let was_aligned =
            grid > 1 && (start - partition.offset + extent.first_set).is_multiple_of(grid);
        let finish = |mut bytes: Vec<u8>| {
            if was_aligned {
                fill::align_first_set(&mut bytes, fill_key, extent.first_set, grid);
            }
            avid::correct_offsets(&mut bytes, start);
            bytes
        };
        let fits = |bytes: &Vec<u8>| fill::fits(bytes.len() as u64, extent.size);
        let mut bytes = finish(content.to_vec());
        if !fits(&bytes) {
            bytes = Some(finish(fill::squeezed(&content))).filter(fits).unwrap_or(bytes);
        }
        if bytes != *self.last {
            self.last = Rc::new(bytes);
        }
        let range = start..start + extent.size;
        Slot { range, used: extent.used, fill_key, content: self.last.clone() }
    }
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

#[derive(PartialEq)]
enum State {
    Whole,
    /// The file ends before its last set does.
    Cut,
    Damaged,
}

/// How a copy lies in the file, counted from its start. HeaderByteCount is not relied on.
struct Extent {
    size: u64,
    used: u64,
    first_set: u64,
    fill_key: Option<Auid>,
    state: State,
}

impl Extent {
    fn of(file: &MxfFile, partition: &Partition, header: &Header) -> Result<Self> {
        let (mut size, mut used, mut first_set, mut fill_key) = (0, 0, None, None);
        let mut window = file.window();
        for part in header.parts() {
            let bytes = wire_bytes(&part);
            let is_fill = is_fill(bytes);
            // The reader holds fill in the place of damage, and corrects lengths.
            let at = partition.content_start + size;
            if window.triplet(at)? != Triplet::parse(bytes, at).ok() {
                return Ok(Self {
                    size,
                    used: size,
                    first_set: 0,
                    fill_key,
                    state: State::Damaged,
                });
            }
            if is_fill {
                fill_key = bytes.first_chunk().copied().map(Auid::from_bytes);
            } else if !matches!(part, Part::Primer(_)) {
                first_set.get_or_insert(size);
            }
            size += bytes.len() as u64;
            used = if is_fill { used } else { size };
        }

        let (start, declared) = (partition.content_start, partition.pack.header_byte_count);
        let available = file.size() - start;
        let next = window.triplet(start + size)?;
        let state = match next.map(|next| (next.kind(), next.end())) {
            _ if size >= declared || size + (start - partition.pack_end) == declared => {
                State::Whole
            }
            Some((kind, _)) if !kind.can_be_metadata() => State::Whole,
            Some((kind, end))
                if end > file.size() && declared > available && is_last(file, start + size)? =>
            {
                size = available;
                if kind == KeyKind::Fill { State::Whole } else { State::Cut }
            }
            None if available - size < 25 => {
                size = available;
                State::Cut
            }
            _ => State::Damaged,
        };
        if state == State::Whole {
            size = end_of_uncounted_fill(file, partition, start + size)? - start;
        }
        Ok(Self { size, used, first_set: first_set.unwrap_or(0), fill_key, state })
    }
}

/// Whether nothing sound follows the triplet at `offset`. If bytes have been lost from the middle of
/// a file, its length runs past the end too, but over essence that must stay.
fn is_last(file: &MxfFile, offset: u64) -> Result<bool> {
    let mut pieces = file.walk(offset + 1..file.size());
    pieces.try_fold(true, |is_last, piece| Ok(is_last && matches!(piece?, Piece::Skipped(_))))
}

/// Some writers leave the last fill out of HeaderByteCount. It is room all the same, unless it may be
/// the start of the essence, from which index tables count.
fn end_of_uncounted_fill(file: &MxfFile, partition: &Partition, counted_end: u64) -> Result<u64> {
    let (mut window, mut end) = (file.window(), counted_end);
    loop {
        match window.triplet(end)?.map(|next| (next.kind(), next.end())) {
            Some((KeyKind::Fill, fill_end)) if fill_end <= file.size() => end = fill_end,
            Some((KeyKind::IndexSegment, _)) => return Ok(end),
            Some((KeyKind::Partition | KeyKind::RandomIndex, _)) | None
                if partition.pack.essence_stream_id == 0 =>
            {
                return Ok(end);
            }
            _ => return Ok(counted_end),
        }
    }
}

pub(super) fn wire_bytes<'a>(part: &Part<'a>) -> &'a [u8] {
    match *part {
        Part::Set(set) => set.raw().wire_bytes().unwrap_or_default(),
        Part::Primer(bytes) | Part::Other(bytes) => bytes,
    }
}

/// Fails unless `now` still has the metadata that `file` was opened with, where it was.
pub(super) fn check_unchanged(file: &MxfFile, now: &dyn Source) -> Result<()> {
    if now.size()? < file.size() {
        return Err(changed_meanwhile());
    }
    let parts = || file.header().parts().map(|part| wire_bytes(&part));
    let mut found = vec![0; parts().map(<[u8]>::len).sum()];
    now.read_exact_at(file.metadata_partition().content_start, &mut found)?;
    let mut rest = found.as_slice();
    // The reader holds fill in the place of damage, and corrects lengths, so those are not compared.
    let is_same = parts().all(|part| {
        let value = Triplet::parse(part, 0).map_or(0, |triplet| triplet.value().start as usize);
        let found = rest.split_off(..part.len()).unwrap_or_default();
        is_fill(part)
            || found.get(..16) == part.get(..16) && found.get(value..) == part.get(value..)
    });
    if is_same { Ok(()) } else { Err(changed_meanwhile()) }
}

pub(super) fn changed_meanwhile() -> Error {
    let reason = "the file has changed since it was opened, so the edit was not saved";
    std::io::Error::other(reason).into()
}
