use std::fmt::Debug;
use std::marker::PhantomData;

use super::{Codec, fixed_size, take};
use crate::CodecError;

const OUT_OF_RANGE: CodecError = CodecError::Invalid("is out of range for its type");

macro_rules! big_endian {
    ($($name:ty),+) => {
        $(fixed_size!($name, size_of::<$name>(), <$name>::from_be_bytes, <$name>::to_be_bytes);)+
    };
}
big_endian!(u8, u16, u32, u64, u128, i8, i16, i32, i64, i128, f32, f64);

/// Reads an unsigned integer of 1 to 16 bytes.
pub(crate) fn read_unsigned(input: &mut &[u8], size: usize) -> Result<u128, CodecError> {
    Ok(take(input, checked(size)?)?.iter().fold(0, |value, &byte| value << 8 | u128::from(byte)))
}

pub(crate) fn read_signed(input: &mut &[u8], size: usize) -> Result<i128, CodecError> {
    let value = read_unsigned(input, size)?;
    let unused = 128 - 8 * size;
    Ok(((value << unused) as i128) >> unused)
}

pub(crate) fn write_unsigned(
    value: u128,
    size: usize,
    out: &mut Vec<u8>,
) -> Result<(), CodecError> {
    if checked(size)? < 16 && value >> (8 * size) != 0 {
        return Err(OUT_OF_RANGE);
    }
    out.extend_from_slice(&value.to_be_bytes()[16 - size..]);
    Ok(())
}

pub(crate) fn write_signed(value: i128, size: usize, out: &mut Vec<u8>) -> Result<(), CodecError> {
    let unused = 128 - 8 * checked(size)?;
    if value << unused >> unused != value {
        return Err(OUT_OF_RANGE);
    }
    out.extend_from_slice(&value.to_be_bytes()[16 - size..]);
    Ok(())
}

fn checked(size: usize) -> Result<usize, CodecError> {
    match size {
        1..=16 => Ok(size),
        _ => Err(CodecError::Invalid("is an integer of a size other than 1 to 16 bytes")),
    }
}

macro_rules! odd_width {
    ($(#[$doc:meta])* $name:ident, $wide:ty, $read:ident, $write:ident) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<T, const N: usize>(PhantomData<T>);

        impl<T, const N: usize> Codec for $name<T, N>
        where
            T: Copy + Debug + Default + PartialEq + TryFrom<$wide> + Into<$wide>,
        {
            type Value = T;
            const SIZE: Option<usize> = Some(N);

            fn read(input: &mut &[u8]) -> Result<T, CodecError> {
                $read(input, N)?.try_into().map_err(|_| OUT_OF_RANGE)
            }

            fn write(value: &T, out: &mut Vec<u8>) -> Result<(), CodecError> {
                $write((*value).into(), N, out)
            }
        }
    };
}
odd_width! {
    /// An unsigned integer of `N` bytes, held in the wider type `T`.
    UInt, u128, read_unsigned, write_unsigned
}
odd_width! {
    /// A signed integer of `N` bytes, held in the wider type `T`.
    Int, i128, read_signed, write_signed
}

/// The number `C`, which some writers cut to `N` bytes. It is always written in full.
#[derive(Debug)]
pub struct Short<C, const N: usize>(PhantomData<C>);

/// `bytes` after enough zeros to make `size`.
pub(crate) fn widen(bytes: &[u8], size: usize) -> Vec<u8> {
    let mut wide = vec![0; size.saturating_sub(bytes.len())];
    wide.extend_from_slice(bytes);
    wide
}

impl<C: Codec, const N: usize> Codec for Short<C, N> {
    type Value = C::Value;
    const SIZE: Option<usize> = C::SIZE;

    #[inline]
    fn read(input: &mut &[u8]) -> Result<C::Value, CodecError> {
        match C::SIZE {
            Some(size) if input.len() == N => C::decode(&widen(std::mem::take(input), size)),
            _ => C::read(input),
        }
    }

    #[inline]
    fn write(value: &C::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        C::write(value, out)
    }
}

/// An IEEE 754 half-precision number, as its bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Half(pub u16);

impl Half {
    /// The nearest half to `value`, ties to even.
    pub fn from_f64(value: f64) -> Self {
        let sign = if value.is_sign_negative() { 0x8000 } else { 0 };
        if value.is_nan() {
            return Self(sign | 0x7e00);
        }
        let exponent = ((value.abs().to_bits() >> 52) as i32 - 1023).clamp(-14, 16);
        // A significand that rounds up to 2048 carries into the exponent, as it should.
        let significand = (value.abs() * 2f64.powi(10 - exponent)).round_ties_even();
        let bits = f64::from((exponent + 14) << 10) + significand;
        Self(sign | bits.min(f64::from(0x7c00)) as u16)
    }

    /// The number, exactly.
    pub fn to_f64(self) -> f64 {
        let fraction = f64::from(self.0 & 0x3ff);
        let size = match i32::from(self.0 >> 10 & 0x1f) {
            0 => fraction * 2f64.powi(-24),
            31 if fraction == 0.0 => f64::INFINITY,
            31 => f64::NAN,
            exponent => (1024.0 + fraction) * 2f64.powi(exponent - 25),
        };
        if self.0 & 0x8000 == 0 { size } else { -size }
    }
}

fixed_size!(Half, 2, |bytes| Half(u16::from_be_bytes(bytes)), |half| half.0.to_be_bytes());
