use std::marker::PhantomData;

use super::{Codec, take};
use crate::CodecError;

/// How the characters of a string are coded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// Big-endian UTF-16.
    Utf16,
    /// Seven-bit ASCII.
    Iso7,
    /// UTF-8.
    Utf8,
}

impl Encoding {
    pub(crate) const fn unit(self) -> usize {
        match self {
            Self::Utf16 => 2,
            Self::Iso7 | Self::Utf8 => 1,
        }
    }

    /// Reads up to and past the first NUL, or to the end. What is not a character becomes U+FFFD.
    pub(crate) fn read(self, input: &mut &[u8]) -> Result<String, CodecError> {
        let nul = match self {
            Self::Utf16 => input.as_chunks::<2>().0.iter().position(|unit| *unit == [0, 0]),
            Self::Iso7 | Self::Utf8 => input.iter().position(|&byte| byte == 0),
        };
        let text = take(input, nul.map_or(input.len(), |at| at * self.unit()))?;
        *input = input.get(self.unit()..).unwrap_or_default();
        match (self, text.as_chunks::<2>()) {
            // Some writers end UTF-16 with one zero byte.
            (Self::Utf16, (units, [] | [0])) => Ok(from_utf16(units)),
            (Self::Utf16, _) => Err(CodecError::Invalid("is UTF-16 of an odd number of bytes")),
            _ => Ok(String::from_utf8_lossy(text).into_owned()),
        }
    }

    pub(crate) fn write(self, text: &str, end: bool, out: &mut Vec<u8>) -> Result<(), CodecError> {
        if text.contains('\0') {
            return Err(CodecError::Invalid("holds a NUL, which would end the string"));
        }
        self.write_units(text, out)?;
        if end {
            out.resize(out.len() + self.unit(), 0);
        }
        Ok(())
    }

    fn write_units(self, text: &str, out: &mut Vec<u8>) -> Result<(), CodecError> {
        match self {
            Self::Utf16 if text.is_ascii() => out.extend(text.bytes().flat_map(|byte| [0, byte])),
            Self::Utf16 => out.extend(text.encode_utf16().flat_map(u16::to_be_bytes)),
            Self::Iso7 if !text.is_ascii() => {
                return Err(CodecError::Invalid("holds a character outside 7-bit ASCII"));
            }
            Self::Iso7 | Self::Utf8 => out.extend_from_slice(text.as_bytes()),
        }
        Ok(())
    }

    pub(crate) fn read_character(self, input: &mut &[u8]) -> Result<char, CodecError> {
        Ok(self.read(&mut take(input, self.unit())?)?.chars().next().unwrap_or('\0'))
    }

    pub(crate) fn write_character(self, value: char, out: &mut Vec<u8>) -> Result<(), CodecError> {
        let start = out.len();
        self.write_units(value.encode_utf8(&mut [0; 4]), out)?;
        if out.len() - start != self.unit() {
            return Err(CodecError::Invalid("is a character of more than one code unit"));
        }
        Ok(())
    }
}

fn from_utf16(units: &[[u8; 2]]) -> String {
    if units.iter().all(|unit| u16::from_be_bytes(*unit) < 0x80) {
        // Nearly all text in real files is ASCII, and this path has no branch per character.
        if let Ok(text) = String::from_utf8(units.iter().map(|unit| unit[1]).collect()) {
            return text;
        }
    }
    char::decode_utf16(units.iter().map(|unit| u16::from_be_bytes(*unit)))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// The codec of a string.
pub trait Text: Codec<Value = String> {
    /// How its characters are coded.
    const ENCODING: Encoding;
}

macro_rules! string {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        ///
        /// As a property it ends at its length or its first NUL. Inside another value it ends in NUL.
        #[derive(Debug)]
        pub enum $name {}

        impl Text for $name {
            const ENCODING: Encoding = Encoding::$name;
        }

        impl Codec for $name {
            type Value = String;
            const SIZE: Option<usize> = None;

            fn read(input: &mut &[u8]) -> Result<String, CodecError> {
                Self::ENCODING.read(input)
            }

            fn write(value: &String, out: &mut Vec<u8>) -> Result<(), CodecError> {
                Self::ENCODING.write(value, true, out)
            }

            fn decode(mut bytes: &[u8]) -> Result<String, CodecError> {
                Self::read(&mut bytes)
            }

            fn encode(value: &String, out: &mut Vec<u8>) -> Result<(), CodecError> {
                Self::ENCODING.write(value, false, out)
            }
        }
    };
}
string! {
    /// A string in big-endian UTF-16.
    Utf16
}
string! {
    /// A string in 7-bit ASCII.
    Iso7
}
string! {
    /// A string in UTF-8.
    Utf8
}

/// One code unit of the encoding of `T`.
#[derive(Debug)]
pub struct Character<T>(PhantomData<T>);

impl<T: Text> Codec for Character<T> {
    type Value = char;
    const SIZE: Option<usize> = Some(T::ENCODING.unit());

    fn read(input: &mut &[u8]) -> Result<char, CodecError> {
        T::ENCODING.read_character(input)
    }

    fn write(value: &char, out: &mut Vec<u8>) -> Result<(), CodecError> {
        T::ENCODING.write_character(*value, out)
    }
}

/// Strings one after another, each ended by NUL, with no count.
pub type StringArray<T> = super::Series<T>;
