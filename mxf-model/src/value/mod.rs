//! Values of any type, read and written through the dictionary.

mod decode;
mod encode;
mod size;

use std::fmt;

pub(crate) use decode::decode;
pub(crate) use encode::encode;
pub(crate) use size::size_of;

use crate::{Auid, CodecError, Date, Rational, Time, Timestamp, Umid, Uuid, Version};

const TOO_DEEP: CodecError = CodecError::Invalid("is of a type that is circular or nests too deep");

/// The value of a property whose type is known only at run time.
///
/// An enumeration is its integer, AUID or string;
/// [`TypeDef::name_of`](crate::dictionary::TypeDef::name_of) names it. A weak reference is the
/// identifier that it holds.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// An integer. One that does not fit is [`Bytes`](Self::Bytes).
    Integer(i128),
    /// A floating-point number.
    Float(f64),
    /// A truth value.
    Boolean(bool),
    /// A string or one character.
    Text(String),
    /// A label or other AUID.
    Auid(Auid),
    /// A UUID.
    Uuid(Uuid),
    /// A UMID.
    Umid(Umid),
    /// A ratio.
    Rational(Rational),
    /// A date and time.
    Timestamp(Timestamp),
    /// A date.
    Date(Date),
    /// A time of day.
    Time(Time),
    /// A version number.
    Version(Version),
    /// Bare bytes.
    Bytes(Vec<u8>),
    /// The members of a record, in the order of its type's fields.
    Record(Vec<Value>),
    /// The items of an array or set.
    Array(Vec<Value>),
    /// The InstanceID of an owned set.
    StrongRef(Uuid),
    /// A value that names its own type.
    Indirect(Auid, Box<Value>),
}

impl Value {
    /// The number, if this is an integer.
    pub fn as_integer(&self) -> Option<i128> {
        match self {
            Self::Integer(number) => Some(*number),
            _ => None,
        }
    }

    /// The string, if this is one or is an indirect value that holds one.
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Indirect(_, value) => value.as_text(),
            _ => None,
        }
    }

    /// The InstanceIDs of the strong references in this value, at any depth, in order.
    pub fn strong_refs(&self) -> Vec<Uuid> {
        match self {
            Self::StrongRef(target) => vec![*target],
            Self::Record(parts) | Self::Array(parts) => {
                parts.iter().flat_map(Self::strong_refs).collect()
            }
            Self::Indirect(_, value) => value.strong_refs(),
            _ => Vec::new(),
        }
    }
}

/// A simple value in its Reg-XML form; a record in braces and an array in brackets. Text is written
/// as it is, control characters included.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(number) => number.fmt(f),
            Self::Float(number) if number.is_infinite() => {
                f.write_str(if *number > 0.0 { "INF" } else { "-INF" })
            }
            Self::Float(number) => write!(f, "{number:?}"),
            Self::Boolean(value) => f.write_str(if *value { "True" } else { "False" }),
            Self::Text(text) => f.write_str(text),
            Self::Auid(id) => write!(f, "{id}"),
            Self::Uuid(id) | Self::StrongRef(id) => write!(f, "{}", id.urn()),
            Self::Umid(id) => id.fmt(f),
            Self::Rational(ratio) => ratio.fmt(f),
            Self::Timestamp(stamp) => stamp.fmt(f),
            Self::Date(date) => date.fmt(f),
            Self::Time(time) => time.fmt(f),
            Self::Version(version) => version.fmt(f),
            Self::Bytes(bytes) => f.write_str(&hex::encode(bytes)),
            Self::Record(members) => write_list(f, "{", members, "}"),
            Self::Array(items) => write_list(f, "[", items, "]"),
            Self::Indirect(_, value) => value.fmt(f),
        }
    }
}

fn write_list(f: &mut fmt::Formatter<'_>, open: &str, parts: &[Value], close: &str) -> fmt::Result {
    f.write_str(open)?;
    for (index, part) in parts.iter().enumerate() {
        write!(f, "{}{part}", if index == 0 { "" } else { ", " })?;
    }
    f.write_str(close)
}
