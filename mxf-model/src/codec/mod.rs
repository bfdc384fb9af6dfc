//! How each kind of type is laid out on the wire.
//!
//! A type with one layout, such as `u32`, is its own [`Codec`]. Where one Rust type has several,
//! as `String` has, a marker such as [`Utf16`] names the layout.

mod array;
mod fixed;
mod number;
mod text;

use std::fmt::Debug;

pub use array::{Batch, Blocks, Bytes, Fixed, LongFixed, Series};
pub(crate) use array::{read_batch, write_batch};
pub use number::{Half, Int, Short, UInt};
pub(crate) use number::{read_signed, read_unsigned, widen, write_signed, write_unsigned};
pub use text::{Character, Encoding, Iso7, StringArray, Text, Utf8, Utf16};

use crate::CodecError;

/// Reads and writes one type.
pub trait Codec {
    /// The Rust type of a value.
    type Value: Clone + Debug + Default + PartialEq;

    /// The size of every value, if all have the same.
    const SIZE: Option<usize>;

    /// Reads a value from the front of `input`, and moves past it.
    fn read(input: &mut &[u8]) -> Result<Self::Value, CodecError>;

    /// Appends a value that other values may follow.
    fn write(value: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError>;

    /// Reads a value that fills `bytes`, as that of a property does.
    #[inline]
    fn decode(mut bytes: &[u8]) -> Result<Self::Value, CodecError> {
        let value = Self::read(&mut bytes)?;
        match bytes.len() {
            0 => Ok(value),
            extra => Err(CodecError::TooLong(extra)),
        }
    }

    /// Appends a value whose length is given elsewhere, as that of a property is.
    #[inline]
    fn encode(value: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        Self::write(value, out)
    }
}

/// The [`Codec::SIZE`] of a record with members of these sizes.
pub const fn total_size(mut sizes: &[Option<usize>]) -> Option<usize> {
    let mut total = 0usize;
    while let [first, rest @ ..] = sizes {
        let Some(size) = first else { return None };
        total = total.saturating_add(*size);
        sizes = rest;
    }
    Some(total)
}

#[inline]
pub(crate) fn take<'a>(input: &mut &'a [u8], needed: usize) -> Result<&'a [u8], CodecError> {
    let found = input.len();
    match input.split_off(..needed) {
        Some(bytes) => Ok(bytes),
        None => Err(CodecError::TooShort { needed, found }),
    }
}

#[inline]
pub(crate) fn take_array<const N: usize>(input: &mut &[u8]) -> Result<[u8; N], CodecError> {
    let mut bytes = [0; N];
    bytes.copy_from_slice(take(input, N)?);
    Ok(bytes)
}

/// Implements [`Codec`] for a type of one size, from conversions from and to its bytes.
macro_rules! fixed_size {
    ($name:ty, $size:expr, $from_bytes:expr, $to_bytes:expr) => {
        impl $crate::codec::Codec for $name {
            type Value = Self;
            const SIZE: Option<usize> = Some($size);

            #[inline]
            fn read(input: &mut &[u8]) -> Result<Self, $crate::CodecError> {
                $crate::codec::take_array::<{ $size }>(input).map($from_bytes)
            }

            #[inline]
            fn write(value: &Self, out: &mut Vec<u8>) -> Result<(), $crate::CodecError> {
                let to_bytes: fn(Self) -> [u8; $size] = $to_bytes;
                out.extend_from_slice(&to_bytes(*value));
                Ok(())
            }
        }
    };
}
use fixed_size;
