//! What the packs of a file that is being written say, until they can be closed (ST 377-1 7.1).

use mxf_model::Auid;
use mxf_model::classes::PartitionPack;

use crate::layout::pack;
use crate::wire::fill;
use crate::{PartitionKind, Result};

/// What every pack of a file says alike.
pub(super) struct FileLabels {
    pub(super) minor_version: u16,
    pub(super) pattern: Auid,
    pub(super) containers: Vec<Auid>,
}

/// What one pack says of its own partition.
#[derive(Clone, Copy)]
pub(super) struct PartitionFacts {
    pub(super) kind: PartitionKind,
    pub(super) kag: u32,
    pub(super) body_sid: u32,
    pub(super) body_offset: u64,
    pub(super) offset: u64,
    pub(super) previous: u64,
    pub(super) metadata_start: u64,
    pub(super) metadata_size: u64,
    pub(super) index_sid: u32,
    pub(super) index_size: u64,
    pub(super) is_complete: bool,
}

impl PartitionFacts {
    pub(super) fn new(kind: PartitionKind, kag: u32) -> Self {
        Self {
            kind,
            kag,
            body_sid: 0,
            body_offset: 0,
            offset: 0,
            previous: 0,
            metadata_start: 0,
            metadata_size: 0,
            index_sid: 0,
            index_size: 0,
            is_complete: true,
        }
    }

    /// The size of the fill that leads from `offset` in it to a gridline.
    pub(super) fn gap_at(&self, offset: u64) -> u64 {
        fill::to_grid(offset, self.kag.into())
    }

    /// The same partition, with a segment of a container or generic stream in it.
    pub(super) fn holding(self, body_sid: u32, body_offset: u64) -> Self {
        Self { body_sid, body_offset, ..self }
    }

    /// The whole triplet. A pack is closed once it can say where the footer is (6.2.7).
    pub(super) fn encode(&self, labels: &FileLabels, footer: Option<u64>) -> Result<Vec<u8>> {
        let value = PartitionPack::new(
            1,
            labels.minor_version,
            self.kag,
            self.offset,
            self.previous,
            footer.unwrap_or(0),
            self.metadata_size,
            self.index_size,
            self.index_sid,
            self.body_offset,
            self.body_sid,
            labels.pattern,
            labels.containers.clone(),
        );
        pack::encode(pack::key(self.kind, footer.is_some(), self.is_complete), &value)
    }
}
