use mxf_model::classes::{
    BodyPartitionPack, EncryptedTriplet, FooterPartitionPack, HeaderPartitionPack,
    IndexTableSegment, PrimerPack, RandomIndexPack,
};
use mxf_model::{Auid, Group, RawSet, keys, properties};

/// The bytes that every label starts with.
pub(crate) const LABEL_PREFIX: [u8; 4] = ((PrimerPack::ID.as_u128() >> 96) as u32).to_be_bytes();

/// What a key says that its triplet is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeyKind {
    /// A partition pack.
    Partition,
    /// A primer pack.
    Primer,
    /// A set of header metadata.
    Set,
    /// An index table segment.
    IndexSegment,
    /// A system item of the generic container (ST 379).
    SystemItem,
    /// An essence element, with a registered or a private key.
    Essence,
    /// An encrypted essence element (ST 429-6).
    Encrypted,
    /// Data of a generic stream (ST 410).
    GenericStream,
    /// Fill.
    Fill,
    /// The random index pack.
    RandomIndex,
    /// Anything else: dark data.
    Other,
}

impl KeyKind {
    /// The kind of `key`, whatever its version byte.
    #[inline]
    pub fn of(key: Auid) -> Self {
        let key_has = |like: Auid, bytes: std::ops::Range<usize>| {
            let bits = u128::MAX >> (8 * bytes.start) ^ u128::MAX >> (8 * bytes.end);
            (key.as_u128() ^ like.as_u128()) & bits == 0
        };
        match key {
            _ if key_has(keys::TYPE_D10_ELEMENT, 0..6) => Self::Essence,
            _ if key.matches(properties::FILLER_DATA.id()) => Self::Fill,
            _ if key_has(keys::GENERIC_STREAM_DATA_ELEMENT, 0..6)
                && key_has(keys::GENERIC_STREAM_DATA_ELEMENT, 8..11) =>
            {
                Self::GenericStream
            }
            _ if !key.is_group() => Self::Other,
            _ if key.matches(EncryptedTriplet::ID) => Self::Encrypted,
            _ if key_has(keys::TYPE_D10_ELEMENT, 8..12) => Self::SystemItem,
            _ if is_partition(key) => Self::Partition,
            _ if key.matches(PrimerPack::ID) => Self::Primer,
            _ if key.matches(IndexTableSegment::ID) => Self::IndexSegment,
            _ if key.matches(RandomIndexPack::ID) => Self::RandomIndex,
            _ if RawSet::is_set_key(key) => Self::Set,
            _ => Self::Other,
        }
    }

    /// Whether only an essence container or a generic stream can hold such a triplet.
    pub(crate) fn is_content(self) -> bool {
        matches!(self, Self::SystemItem | Self::Essence | Self::Encrypted | Self::GenericStream)
    }

    /// Whether header metadata can hold such a triplet after its primer.
    pub(crate) fn can_be_metadata(self) -> bool {
        matches!(self, Self::Set | Self::Fill | Self::Other)
    }
}

/// The last two bytes of a pack's key give its status.
fn is_partition(key: Auid) -> bool {
    let without_status = |key: Auid| key.canonical().as_u128() >> 16;
    [HeaderPartitionPack::ID, BodyPartitionPack::ID, FooterPartitionPack::ID]
        .into_iter()
        .any(|pack| without_status(pack) == without_status(key))
}

/// Whether `key` shows that a walk is in step: a label, or one of Avid's two keys that are not.
pub(crate) fn is_in_step(key: Auid) -> bool {
    key.is_label() || [keys::AVID_ROOT, keys::AVID_OBJECT_DIRECTORY].contains(&key)
}

#[cfg(test)]
mod tests {
    use mxf_model::classes::{GenericStreamPartition, Preface};

    use super::*;

    #[test]
    fn keys_have_their_kind_in_any_version() {
        for (key, kind) in [
            (GenericStreamPartition::ID, KeyKind::Partition),
            (PrimerPack::ID, KeyKind::Primer),
            (Preface::ID, KeyKind::Set),
            (properties::FILLER_DATA.id(), KeyKind::Fill),
            (keys::TYPE_D10_ELEMENT, KeyKind::Essence),
            (properties::INSTANCE_ID.id(), KeyKind::Other),
        ] {
            let other_version = Auid::from_u128(key.as_u128() ^ 4 << 64);
            assert_eq!([key, other_version].map(KeyKind::of), [kind; 2]);
        }
    }
}
