//! Encodes partition packs (ST 377-1 7.1).

use mxf_model::classes::{
    BodyPartitionPack, FooterPartitionPack, GenericStreamPartition, HeaderPartitionClosedComplete,
    HeaderPartitionClosedIncomplete, HeaderPartitionOpenComplete, HeaderPartitionOpenIncomplete,
    HeaderPartitionPack, PartitionPack,
};
use mxf_model::{Auid, Group, Pack};

use super::{Partition, PartitionKind};
use crate::wire::{LENGTH_SIZE, Triplet, Window, encode_head};
use crate::{Error, Result};

/// The byte of a pack's key that gives its kind, and the one that gives its status.
pub(crate) const KIND_BYTE: usize = 13;
pub(crate) const STATUS_BYTE: usize = 14;
/// Byte 6 of the key of any pack.
pub(crate) const CODING: u8 = HeaderPartitionPack::KEY.as_bytes()[5];
/// The bytes of a pack's value before its batch of container labels.
pub(crate) const FIXED_SIZE: usize = 80;

/// The length of a pack with this many container labels.
pub(crate) fn length(labels: usize) -> u64 {
    FIXED_SIZE as u64 + 8 + 16 * labels as u64
}

/// The key of a pack. A footer is always closed, and a generic stream's partition has no status.
pub(crate) fn key(kind: PartitionKind, is_closed: bool, is_complete: bool) -> Auid {
    let like = match kind {
        PartitionKind::Header => HeaderPartitionPack::ID,
        PartitionKind::Body => BodyPartitionPack::ID,
        PartitionKind::Footer => FooterPartitionPack::ID,
        PartitionKind::GenericStream => return GenericStreamPartition::KEY,
    };
    let mut key = *HeaderPartitionClosedComplete::KEY.as_bytes();
    key[KIND_BYTE] = like.as_bytes()[KIND_BYTE];
    with_status(Auid::from_bytes(key), is_closed || kind == PartitionKind::Footer, is_complete)
}

/// The key with another status, and its other bytes as they are.
pub(crate) fn with_status(key: Auid, is_closed: bool, is_complete: bool) -> Auid {
    let like = match (is_closed, is_complete) {
        (true, true) => HeaderPartitionClosedComplete::ID,
        (true, false) => HeaderPartitionClosedIncomplete::ID,
        (false, true) => HeaderPartitionOpenComplete::ID,
        (false, false) => HeaderPartitionOpenIncomplete::ID,
    };
    let mut key = *key.as_bytes();
    key[STATUS_BYTE] = like.as_bytes()[STATUS_BYTE];
    Auid::from_bytes(key)
}

/// A pack that says of the whole file what `model` does, and nothing of its own partition.
pub(crate) fn with_labels_of(model: &PartitionPack) -> PartitionPack {
    let mut pack = model.clone();
    pack.this_partition = 0;
    pack.previous_partition = 0;
    pack.footer_partition = 0;
    pack.header_byte_count = 0;
    pack.index_byte_count = 0;
    pack.index_stream_id = 0;
    pack.body_offset = 0;
    pack.essence_stream_id = 0;
    pack
}

/// The whole triplet of a pack.
pub(crate) fn encode(key: Auid, pack: &PartitionPack) -> Result<Vec<u8>> {
    let value = pack.encode_value()?;
    Ok([encode_head(key, value.len() as u64, LENGTH_SIZE), value].concat())
}

/// What takes the place of the start of an old pack, up to its labels. Its length keeps its form.
pub(crate) fn encode_start(
    window: &mut Window,
    old: &Partition,
    key: Auid,
    pack: &PartitionPack,
) -> Result<Vec<u8>> {
    let gone = || Error::invalid("the partition pack is no longer there").at(old.offset);
    let triplet = window.triplet(old.offset)?.ok_or_else(gone)?;
    let mut bytes = Triplet { key, ..triplet }.head();
    bytes.extend(&pack.encode_value()?[..FIXED_SIZE]);
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use mxf_model::classes::{BodyPartitionOpenComplete, FooterPartitionClosedIncomplete};

    use super::*;

    #[test]
    fn keys_are_the_registered_ones() {
        assert_eq!(key(PartitionKind::Header, false, false), HeaderPartitionOpenIncomplete::KEY);
        assert_eq!(key(PartitionKind::Body, false, true), BodyPartitionOpenComplete::KEY);
        assert_eq!(key(PartitionKind::Footer, false, false), FooterPartitionClosedIncomplete::KEY);
    }
}
