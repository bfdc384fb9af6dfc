//! Identifiers that follow from what they identify, so that every run gives the same.

use mxf_model::{Auid, Uuid};

/// A UUID of version 8 from the 128-bit FNV-1a hash of `bytes`. Files hold these: never change it.
pub(crate) fn derived_id(bytes: &[u8]) -> Uuid {
    const BASIS: u128 = 0x6c62272e_07bb0142_62b82175_6295c58d;
    const PRIME: u128 = (1 << 88) + 0x13b;
    let hash =
        bytes.iter().fold(BASIS, |hash, &byte| (hash ^ u128::from(byte)).wrapping_mul(PRIME));
    uuid::Builder::from_custom_bytes(hash.to_be_bytes()).into_uuid()
}

/// The identifier of the alias by which `class` reuses `property` (ST 377-2 8.7).
pub(crate) fn alias_id(property: Auid, class: Auid) -> Auid {
    derived_id([property, class].map(|id| *id.canonical().as_bytes()).as_flattened()).into()
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_is_the_published_hash_with_the_version_and_variant_set() {
        assert_eq!(super::derived_id(b"a").to_string(), "d228cb69-6f1a-8caf-b891-2b704e4a8964");
    }
}
