//! The key-length-value triplets that a file is made of (ST 377-1 6.3).

use std::ops::Range;

use mxf_model::codec::Codec;
use mxf_model::{Auid, CodecError, ber};

use super::KeyKind;

/// The length of a clip until the real one is known. If writing stops, the file reads as cut short.
pub(crate) const OPEN_LENGTH: u64 = (1 << 55) - 1;

/// The most bytes that a key and its BER length can take.
pub(crate) const MAX_HEAD_SIZE: usize = 16 + 128;

/// A key and the longest length that MXF allows.
pub(crate) const USUAL_HEAD_SIZE: u64 = 25;

/// The size of a length that every reader takes (ST 377-1 6.3.4).
pub(crate) const LENGTH_SIZE: usize = 4;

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
        let key = Auid::read(&mut rest)?;
        let length = ber::read(&mut rest)?;
        Ok(Self { offset, key, length_size: (bytes.len() - rest.len() - 16) as u8, length })
    }

    /// Its key and length, as they are written.
    pub(crate) fn head(&self) -> Vec<u8> {
        encode_head(self.key, self.length, self.length_size.into())
    }

    /// Where all of it is.
    #[inline]
    pub(crate) fn range(&self) -> Range<u64> {
        self.offset..self.end()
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

/// A key, and a length in at least `length_size` bytes.
pub(crate) fn encode_head(key: Auid, length: u64, length_size: usize) -> Vec<u8> {
    let mut head = Vec::with_capacity(USUAL_HEAD_SIZE as usize);
    head.extend_from_slice(key.as_bytes());
    ber::write(length, length_size, &mut head);
    head
}

/// The whole triplets that `bytes` start with.
pub(crate) fn triplets(bytes: &[u8]) -> impl Iterator<Item = Triplet> {
    let at = |offset: u64| {
        let triplet = Triplet::parse(&bytes[offset as usize..], offset).ok()?;
        (triplet.end() <= bytes.len() as u64).then_some(triplet)
    };
    std::iter::successors(at(0), move |triplet| at(triplet.end()))
}
