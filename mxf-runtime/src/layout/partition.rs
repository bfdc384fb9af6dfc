//! Partitions (ST 377-1 clause 7).

use std::ops::Range;

use mxf_model::classes::{
    BodyPartitionPack, FooterPartitionPack, GenericStreamPartition, HeaderPartitionClosedComplete,
    HeaderPartitionClosedIncomplete, HeaderPartitionOpenComplete, HeaderPartitionPack,
    PartitionPack,
};
use mxf_model::{Auid, Group, Pack};

use super::pack::{self, FIXED_SIZE, KIND_BYTE, STATUS_BYTE};
use crate::Result;
use crate::wire::{KeyKind, USUAL_HEAD_SIZE, Window, fill};

/// A pack is 88 bytes and 16 for each container label, so a longer one has a damaged length.
pub(crate) const MAX_PACK_SIZE: u64 = 64 << 10;

/// Where in a file a partition stands, and what it may hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartitionKind {
    /// The first.
    Header,
    /// One in between.
    Body,
    /// One that holds a generic stream (ST 410).
    GenericStream,
    /// The last.
    Footer,
}

impl PartitionKind {
    /// The kind of partition that a pack with this key starts.
    pub(crate) fn of(key: Auid) -> Option<Self> {
        let key = key.canonical();
        let is_like =
            |pack: Auid| key.as_bytes()[..=KIND_BYTE] == pack.canonical().as_bytes()[..=KIND_BYTE];
        let kinds = [
            (HeaderPartitionPack::ID, Self::Header),
            (BodyPartitionPack::ID, Self::Body),
            (FooterPartitionPack::ID, Self::Footer),
        ];
        let kind = kinds.into_iter().find(|(pack, _)| is_like(*pack))?.1;
        Some(if key.matches(GenericStreamPartition::ID) { Self::GenericStream } else { kind })
    }
}

/// `header`, `body`, `generic stream` or `footer`.
impl std::fmt::Display for PartitionKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Header => "header",
            Self::Body => "body",
            Self::GenericStream => "generic stream",
            Self::Footer => "footer",
        })
    }
}

/// A partition. Its offsets count from the start of the file; those in its pack leave out a run-in.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Partition {
    /// What kind it is.
    pub kind: PartitionKind,
    /// The key of its pack, exactly as it is written.
    pub key: Auid,
    /// Its pack.
    pub pack: PartitionPack,
    /// The offset of its pack's key.
    pub offset: u64,
    /// The offset of the first byte after its pack.
    pub pack_end: u64,
    /// The offset of the first triplet after its pack that is not fill.
    pub content_start: u64,
}

impl Partition {
    /// The partition at `offset`, if a whole pack is there.
    pub(crate) fn read(window: &mut Window, offset: u64) -> Result<Option<Self>> {
        let Some(triplet) = window.triplet(offset)? else { return Ok(None) };
        let is_whole = triplet.length <= MAX_PACK_SIZE && triplet.end() <= window.size();
        let Some(kind) = PartitionKind::of(triplet.key).filter(|_| is_whole) else {
            return Ok(None);
        };
        let Some(pack) = decode_pack(window.get(triplet.value().start, triplet.length as usize)?)
        else {
            return Ok(None);
        };

        let mut content_start = triplet.end();
        while let Some(fill) = window
            .triplet(content_start)?
            .filter(|next| next.kind() == KeyKind::Fill && next.end() <= window.size())
        {
            content_start = fill.end();
        }
        Ok(Some(Self {
            kind,
            key: triplet.key,
            pack,
            offset,
            pack_end: triplet.end(),
            content_start,
        }))
    }

    fn has_status_of(&self, packs: [Auid; 2]) -> bool {
        packs.iter().any(|pack| pack.as_bytes()[STATUS_BYTE] == self.key.as_bytes()[STATUS_BYTE])
    }

    /// Whether its key says that its values are final (ST 377-1 6.2.3).
    pub fn is_closed(&self) -> bool {
        self.has_status_of([HeaderPartitionClosedIncomplete::ID, HeaderPartitionClosedComplete::ID])
    }

    /// Whether its key says that no best-effort property is unknown.
    pub fn is_complete(&self) -> bool {
        self.has_status_of([HeaderPartitionOpenComplete::ID, HeaderPartitionClosedComplete::ID])
    }

    /// Whether it is the first of a file, wherever it stands.
    pub(crate) fn starts_file(&self) -> bool {
        self.kind == PartitionKind::Header && self.pack.this_partition == 0
    }

    /// The size of its grid; 1 if it has none, or one that is not allowed.
    pub(crate) fn grid(&self) -> u64 {
        fill::grid(self.pack.kag_size)
    }

    /// Whether its pack is as long as its labels need, with a length of any size.
    pub(crate) fn has_usual_length(&self) -> bool {
        let head = (self.pack_end - self.offset)
            .checked_sub(pack::length(self.pack.essence_containers.len()));
        head.is_some_and(|head| (fill::SHORTEST..=USUAL_HEAD_SIZE).contains(&head))
    }

    /// A step that keeps the grid of each of these where it is in the file's own blocks.
    pub(crate) fn common_grid<'a>(all: impl Iterator<Item = &'a Self> + Clone) -> Option<u64> {
        let mut grids = all.map(Self::grid);
        let largest = grids.clone().max()?;
        grids.all(|grid| largest.is_multiple_of(grid)).then_some(largest)
    }

    /// Where its pack says that its header metadata is. The pack may be wrong.
    pub fn metadata_range(&self) -> Range<u64> {
        self.content_start..self.content_start.saturating_add(self.pack.header_byte_count)
    }

    /// Where its pack says that its index table segments are. The pack may be wrong.
    pub fn index_range(&self) -> Range<u64> {
        let start = self.metadata_range().end;
        start..start.saturating_add(self.pack.index_byte_count)
    }
}

/// A faulty batch of container labels, the last member, costs only that batch.
pub(crate) fn decode_pack(value: &[u8]) -> Option<PartitionPack> {
    let without_batch =
        || PartitionPack::decode(&[value.get(..FIXED_SIZE)?, &[0; 8]].concat()).ok();
    PartitionPack::decode(value).ok().or_else(without_batch)
}
