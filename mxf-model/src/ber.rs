//! BER lengths, as KLV uses them (ST 377-1 6.3.4).

use crate::CodecError;
use crate::codec::{take, take_array};

/// Reads a length in short or long form from the front of `input`, and moves past it.
///
/// Long forms of more than nine bytes are not allowed in MXF, and are read if their value fits.
#[inline]
pub fn read(input: &mut &[u8]) -> Result<u64, CodecError> {
    match take(input, 1)?[0] {
        short @ ..0x80 => Ok(short.into()),
        0x80 => Err(CodecError::Invalid("has the indefinite BER length 80h")),
        // What nearly every set has.
        0x83 => take_array(input).map(|[a, b, c]| u32::from_be_bytes([0, a, b, c]).into()),
        long => take(input, usize::from(long & 0x7f))?.iter().try_fold(0u64, |length, &byte| {
            (length.checked_mul(256).map(|length| length | u64::from(byte)))
                .ok_or(CodecError::Invalid("has a BER length of more than 64 bits"))
        }),
    }
}

/// The bytes that [`write()`] takes for the same arguments.
#[inline]
pub fn size(length: u64, least_size: usize) -> usize {
    let needed = if length < 0x80 { 1 } else { 9 - length.leading_zeros() as usize / 8 };
    needed.max(least_size.min(0x80))
}

/// Appends `length` in `least_size` bytes, or in as many more as it needs.
#[inline]
pub fn write(length: u64, least_size: usize, out: &mut Vec<u8>) {
    match size(length, least_size) - 1 {
        0 => out.push(length as u8),
        digits => {
            out.push(0x80 | digits as u8);
            out.resize(out.len() + digits.saturating_sub(8), 0);
            out.extend_from_slice(&length.to_be_bytes()[8usize.saturating_sub(digits)..]);
        }
    }
}

/// How the length of each item in a set or variable-length pack is coded (ST 336).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LengthForm {
    Ber,
    Fixed(usize),
}

impl LengthForm {
    /// The form that byte 6 of a group's key gives.
    #[inline]
    pub(crate) fn of(coding: u8) -> Self {
        match coding >> 5 & 3 {
            0 => Self::Ber,
            1 => Self::Fixed(1),
            2 => Self::Fixed(2),
            _ => Self::Fixed(4),
        }
    }

    /// Reads a length, and returns that many bytes and the size of the length itself.
    #[inline]
    pub(crate) fn read<'a>(self, input: &mut &'a [u8]) -> Result<(&'a [u8], u8), CodecError> {
        let before = input.len();
        let length = match self {
            Self::Ber => read(input)?,
            Self::Fixed(size) => take(input, size)?.iter().fold(0, |n, &b| n << 8 | u64::from(b)),
        };
        let size = (before - input.len()) as u8;
        Ok((take(input, length.try_into().unwrap_or(usize::MAX))?, size))
    }

    pub(crate) fn holds(self, length: usize) -> bool {
        match self {
            Self::Ber => true,
            Self::Fixed(size) => (length as u64) >> (8 * size) == 0,
        }
    }

    /// Appends a length that this form [`holds`](Self::holds).
    #[inline]
    pub(crate) fn write(self, length: usize, ber_size: u8, out: &mut Vec<u8>) {
        match self {
            Self::Ber => write(length as u64, ber_size.into(), out),
            Self::Fixed(2) => out.extend_from_slice(&(length as u16).to_be_bytes()),
            Self::Fixed(size) => out.extend_from_slice(&(length as u64).to_be_bytes()[8 - size..]),
        }
    }
}
