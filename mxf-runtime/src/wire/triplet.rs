//! The key-length-value triplets that a file is made of (ST 377-1 6.3).

use std::ops::Range;

use mxf_model::codec::Codec;
use mxf_model::{Auid, CodecError, ber};

use super::KeyKind;

/// The length of a clip until the real one is known. If writing stops, the file reads as cut short.
pub(crate) const OPEN_LENGTH: u64 = (1 << 55) - 1;

/// The most bytes that a key and its BER length can take.
pub(crate) const MAX_HEAD_SIZE: usize = 16 + 128;

/// Where a triplet is, and its key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Triplet {
    /// The offset of its key.
    pub offset: u64,
    /// Its key, exactly as it is written.
    pub key: Auid,
    /// The bytes that its BER length takes.
    pub length_size: u8,
    /// The length of its value, as it declares it.
    pub length: u64,
}

impl Triplet {
    /// Reads the key and length at the front of `bytes`, which are at `offset`.
    #[inline]
    pub(crate) fn parse(bytes: &[u8], offset: u64) -> Result<Self, CodecError> {
        let mut rest = bytes;
        let (key, length) = (Auid::read(&mut rest)?, ber::read(&mut rest)?);
        Ok(Self { offset, key, length_size: (bytes.len() - rest.len() - 16) as u8, length })
    }

    /// What its key says that it is.
    #[inline]
    pub fn kind(&self) -> KeyKind {
        KeyKind::of(self.key)
    }

    /// Where its value is.
    #[inline]
    pub fn value(&self) -> Range<u64> {
        self.offset + 16 + u64::from(self.length_size)..self.end()
    }

    /// The offset of whatever follows it.
    #[inline]
    pub fn end(&self) -> u64 {
        (self.offset + 16 + u64::from(self.length_size)).saturating_add(self.length)
    }
}
