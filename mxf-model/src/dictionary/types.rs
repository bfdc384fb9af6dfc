use std::borrow::Cow;

use super::{Identity, Str};
use crate::codec::Encoding;
use crate::{Auid, Value};

/// An enumeration with more values than this is indexed.
const FEW_VARIANTS: usize = 64;

/// A type, as it is on the wire.
#[derive(Debug, Clone, Eq)]
#[non_exhaustive]
pub struct TypeDef {
    /// Its identifier and names.
    pub identity: Identity,
    /// How its values are laid out.
    pub kind: TypeKind,
    /// A smaller size that some writers use for this number, and that is read too.
    pub short_size: Option<u8>,
    /// For a long enumeration of integers, each value and its place, sorted.
    by_value: Vec<(i128, usize)>,
}

impl PartialEq for TypeDef {
    fn eq(&self, other: &Self) -> bool {
        let Self { identity, kind, short_size, by_value: _ } = self;
        (identity, kind, short_size) == (&other.identity, &other.kind, &other.short_size)
    }
}

impl TypeDef {
    /// A type of this kind.
    pub const fn new(identity: Identity, kind: TypeKind) -> Self {
        Self { identity, kind, short_size: None, by_value: Vec::new() }
    }

    /// The same, also read from `size` bytes.
    #[must_use]
    pub const fn short(mut self, size: u8) -> Self {
        self.short_size = Some(size);
        self
    }

    /// The name that this enumeration gives to `value`.
    pub fn name_of(&self, value: &Value) -> Option<&str> {
        let TypeKind::Enumeration(_, variants) = &self.kind else { return None };
        let is_named = |variant: &&Variant| variant.value.is(value);
        let variant = match value.as_integer().filter(|_| !self.by_value.is_empty()) {
            Some(number) => {
                let first = self.by_value.partition_point(|entry| entry.0 < number);
                variants.get(self.by_value.get(first)?.1).filter(is_named)
            }
            None => variants.iter().find(is_named),
        };
        Some(&variant?.symbol)
    }

    /// A file can have any number of values of an enumeration that has any number of names.
    pub(super) fn index_variants(&mut self) {
        self.by_value.clear();
        if let TypeKind::Enumeration(_, variants) = &self.kind
            && variants.len() > FEW_VARIANTS
        {
            let entry = |(place, variant): (usize, &Variant)| match variant.value {
                VariantValue::Integer(number) => Some((number, place)),
                _ => None,
            };
            self.by_value.extend(variants.iter().enumerate().filter_map(entry));
            self.by_value.sort_unstable();
        }
    }
}

/// How the values of a type are laid out. Other types and classes are named by identifier.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum TypeKind {
    /// An unsigned integer of this many bytes.
    Unsigned(u8),
    /// A signed integer of this many bytes.
    Signed(u8),
    /// An IEEE 754 number of 2, 4 or 8 bytes.
    Float(u8),
    /// One byte; any but zero is true.
    Boolean,
    /// One code unit.
    Character(Encoding),
    /// A string.
    String(Encoding),
    /// Strings one after another, each ended by NUL.
    StringArray(Encoding),
    /// An [`Auid`].
    Auid,
    /// A [`Uuid`](crate::Uuid).
    Uuid,
    /// A [`Umid`](crate::Umid).
    Umid,
    /// A [`Rational`](crate::Rational).
    Rational,
    /// A [`Timestamp`](crate::Timestamp).
    Timestamp,
    /// A [`Date`](crate::Date).
    Date,
    /// A [`Time`](crate::Time).
    Time,
    /// A [`Version`](crate::Version).
    Version,
    /// Bare bytes.
    Bytes,
    /// Bytes whose order has meaning.
    Stream,
    /// Bytes of a type that their writer did not know.
    Opaque,
    /// An [`Indirect`](crate::Indirect).
    Indirect,
    /// Named members, one after another.
    Record(Cow<'static, [Field]>),
    /// A value of an integer, AUID or string type, some of whose values have names.
    Enumeration(Auid, Cow<'static, [Variant]>),
    /// This many items of this type, with no header.
    FixedArray(Auid, u32),
    /// Ordered items of this type, after a count and size.
    Array(Auid),
    /// Unordered, distinct items of this type, after a count and size: a batch.
    Set(Auid),
    /// Items of this type up to the end of the value, with no header.
    Series(Auid),
    /// This type under another name.
    Rename(Auid),
    /// The InstanceID of an owned set of this class.
    StrongReference(Auid),
    /// A reference to a set or definition of this class.
    WeakReference(Auid, WeakKey),
}

/// What a weak reference holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum WeakKey {
    /// Its target's unique identifier, which is an AUID.
    Auid,
    /// Its target's unique identifier, which is a UUID.
    Uuid,
    /// Its target's InstanceID.
    Instance,
}

/// A member of a record.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// Its name.
    pub symbol: Str,
    /// Its type.
    pub type_id: Auid,
}

impl Field {
    /// A member with this name and type.
    pub const fn new(symbol: Str, type_id: Auid) -> Self {
        Self { symbol, type_id }
    }
}

/// A named value of an enumeration.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant {
    /// Its name; empty for a label that no register names.
    pub symbol: Str,
    /// Its value.
    pub value: VariantValue,
}

impl Variant {
    /// A value with this name.
    pub const fn new(symbol: Str, value: VariantValue) -> Self {
        Self { symbol, value }
    }
}

/// The value of a [`Variant`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum VariantValue {
    /// In an enumeration of integers.
    Integer(i128),
    /// In an extendible enumeration.
    Auid(Auid),
    /// In an enumeration of strings.
    Text(Str),
}

impl VariantValue {
    fn is(&self, value: &Value) -> bool {
        match (self, value) {
            (Self::Integer(own), _) => value.as_integer() == Some(*own),
            (Self::Auid(own), Value::Auid(other)) => own.matches(*other),
            (Self::Text(own), Value::Text(other)) => own == other,
            _ => false,
        }
    }
}

impl From<&VariantValue> for Value {
    fn from(value: &VariantValue) -> Self {
        match value {
            VariantValue::Integer(number) => Self::Integer(*number),
            VariantValue::Auid(id) => Self::Auid(*id),
            VariantValue::Text(text) => Self::Text(text.to_string()),
        }
    }
}
