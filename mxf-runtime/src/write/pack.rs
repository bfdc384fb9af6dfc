//! Partition packs (ST 377-1 7.1).

use mxf_model::classes::{
    BodyPartitionClosedComplete, BodyPartitionClosedIncomplete, BodyPartitionOpenComplete,
    BodyPartitionOpenIncomplete, FooterPartitionClosedComplete, FooterPartitionClosedIncomplete,
    GenericStreamPartition, HeaderPartitionClosedComplete, HeaderPartitionClosedIncomplete,
    HeaderPartitionOpenComplete, HeaderPartitionOpenIncomplete, PartitionPack,
};
use mxf_model::{Auid, Pack};

use super::sink::{LENGTH_SIZE, head};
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
        )
        .encode_value()?;
        Ok([head(self.key(footer.is_some()), value.len() as u64, LENGTH_SIZE), value].concat())
    }

    fn key(&self, is_closed: bool) -> Auid {
        use PartitionKind::{Body, Footer, GenericStream, Header};
        match (self.kind, is_closed, self.is_complete) {
            (Header, false, false) => HeaderPartitionOpenIncomplete::KEY,
            (Header, false, true) => HeaderPartitionOpenComplete::KEY,
            (Header, true, false) => HeaderPartitionClosedIncomplete::KEY,
            (Header, true, true) => HeaderPartitionClosedComplete::KEY,
            (Body, false, false) => BodyPartitionOpenIncomplete::KEY,
            (Body, false, true) => BodyPartitionOpenComplete::KEY,
            (Body, true, false) => BodyPartitionClosedIncomplete::KEY,
            (Body, true, true) => BodyPartitionClosedComplete::KEY,
            (GenericStream, ..) => GenericStreamPartition::KEY,
            (Footer, _, false) => FooterPartitionClosedIncomplete::KEY,
            (Footer, _, true) => FooterPartitionClosedComplete::KEY,
        }
    }
}
