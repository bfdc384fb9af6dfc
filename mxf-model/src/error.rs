//! Written by hand, because a derive would put `syn` into the build of everyone who links the model.

use std::error::Error;
use std::fmt;

use crate::Auid;

/// Why bytes are not a value of their type, or a value cannot be written as its type.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum CodecError {
    /// The bytes end before the value does.
    TooShort {
        /// Bytes that the next part of the value takes.
        needed: usize,
        /// Bytes that were left.
        found: usize,
    },
    /// Bytes are left after the value.
    TooLong(usize),
    /// The value was read, from a size that some writers use in place of the right one.
    OddSize {
        /// The size of the type.
        expected: usize,
        /// The size on the wire.
        found: usize,
    },
    /// A required property is not in its set.
    Absent,
    /// The count and item size of an array do not fit its bytes.
    ArrayHeader {
        /// The declared number of items.
        count: u32,
        /// The declared size of each.
        size: u32,
        /// Bytes after the array's header.
        found: usize,
    },
    /// The dictionary does not define a type that the value needs.
    UnknownType(Auid),
    /// The value is not one that its type can hold.
    Invalid(&'static str),
}

/// A [`CodecError`], and the property that has it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PropertyError {
    /// The property's identifier.
    pub property: Auid,
    /// The property's symbol.
    pub symbol: &'static str,
    /// What is wrong with it.
    pub cause: CodecError,
}

/// Text that is not the written form of a value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    text: String,
    expected: &'static str,
}

impl ParseError {
    pub(crate) fn new(text: &str, expected: &'static str) -> Self {
        let text = text.chars().take(100).collect();
        Self { text, expected }
    }
}

impl fmt::Display for CodecError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooShort { needed, found } => write!(f, "needs {needed} bytes but has {found}"),
            Self::TooLong(extra) => write!(f, "has {extra} bytes too many"),
            Self::OddSize { expected, found } => {
                write!(f, "has {found} bytes in place of {expected}")
            }
            Self::Absent => f.write_str("is required but absent"),
            Self::ArrayHeader { count, size, found } => {
                write!(f, "declares {count} items of {size} bytes but has {found} bytes")
            }
            Self::UnknownType(id) => write!(f, "is of the unknown type {id}"),
            Self::Invalid(reason) => f.write_str(reason),
        }
    }
}

impl fmt::Display for PropertyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.symbol, self.cause)
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} is not {}", self.text, self.expected)
    }
}

impl Error for CodecError {}
impl Error for PropertyError {}
impl Error for ParseError {}
