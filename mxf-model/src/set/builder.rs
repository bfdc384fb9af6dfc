use std::sync::Arc;

use super::items::TRAILING_MARK;
use super::{
    BER_LENGTHS, Item, RawSet, SetBuffer, Storage, TWO_BYTE_LENGTHS, USUAL_LENGTH_SIZE, length_form,
};
use crate::Auid;

/// Makes a [`RawSet`] item by item. It picks 2-byte or BER item lengths as ST 377-1 9.3 says.
#[derive(Debug)]
pub struct SetBuilder {
    key: Auid,
    bytes: Vec<u8>,
    length_size: u8,
    longest: usize,
    trailing: Vec<u8>,
}

impl SetBuilder {
    /// Starts a set of this class.
    pub fn new(class: Auid) -> Self {
        Self::with_key(class.with_coding(TWO_BYTE_LENGTHS), USUAL_LENGTH_SIZE.into())
    }

    /// Starts a set with exactly this key, and a BER length of at least `length_size` bytes.
    pub fn with_key(key: Auid, length_size: usize) -> Self {
        let mut bytes = Vec::with_capacity(256);
        bytes.extend_from_slice(key.as_bytes());
        let length_size = length_size.clamp(1, 0x80) as u8;
        Self { key, bytes, length_size, longest: 0, trailing: Vec::new() }
    }

    /// Starts a changed copy of `set`: its key, length size and trailing bytes, but no items yet.
    pub fn like(set: &RawSet) -> Self {
        let mut key = set.key();
        // BER lengths that a long value forced go when that value does.
        if set.items().any(|item| item.value.len() > usize::from(u16::MAX)) {
            key = key.with_coding(TWO_BYTE_LENGTHS);
        }
        Self { trailing: set.trailing().to_vec(), ..Self::with_key(key, set.length_size()) }
    }

    /// Appends a property.
    #[inline]
    pub fn push(&mut self, item: Item<'_>) {
        self.longest = self.longest.max(item.value.len());
        item.store(&mut self.bytes);
    }

    /// The set.
    pub fn build(mut self) -> RawSet {
        if !length_form(self.key).holds(self.longest) {
            self.bytes[..16].copy_from_slice(self.key.with_coding(BER_LENGTHS).as_bytes());
        }
        if !self.trailing.is_empty() {
            self.bytes.push(TRAILING_MARK);
            self.bytes.append(&mut self.trailing);
        }
        let end = self.bytes.len();
        let buffer = SetBuffer(Arc::new(Storage { bytes: self.bytes, primer: None }));
        RawSet { buffer, start: 0, end, length_size: self.length_size }
    }
}
