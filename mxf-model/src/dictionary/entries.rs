use std::borrow::Cow;
use std::ops::Deref;

use super::table::UNNAMED;
use super::{Str, TypeDef};
use crate::Auid;

/// What every definition has. Each kind of definition dereferences to it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The label or UUID.
    pub id: Auid,
    /// The XML namespace that the symbol belongs to.
    pub namespace: Str,
    /// The name in Reg-XML.
    pub symbol: Str,
    /// What it means, in a line or two; may be empty.
    pub description: Str,
    /// Whether ST 377-1 or ST 377-2 defines it, so that a file need not describe it.
    pub is_baseline: bool,
}

impl Identity {
    /// An identity made at run time.
    pub fn new(
        id: Auid,
        namespace: impl Into<Str>,
        symbol: impl Into<Str>,
        description: impl Into<Str>,
    ) -> Self {
        Self {
            id,
            namespace: namespace.into(),
            symbol: symbol.into(),
            description: description.into(),
            is_baseline: false,
        }
    }

    /// An identity for a static table.
    pub const fn from_static(
        id: u128,
        namespace: &'static str,
        symbol: &'static str,
        description: &'static str,
    ) -> Self {
        Self {
            id: Auid::from_u128(id),
            namespace: Cow::Borrowed(namespace),
            symbol: Cow::Borrowed(symbol),
            description: Cow::Borrowed(description),
            is_baseline: false,
        }
    }

    /// For a generated table, which has its text apart.
    #[doc(hidden)]
    pub const fn unnamed(id: u128) -> Self {
        Self {
            id: Auid::from_u128(id),
            namespace: UNNAMED,
            symbol: UNNAMED,
            description: UNNAMED,
            is_baseline: false,
        }
    }

    /// The same, as defined by ST 377-1 or ST 377-2.
    #[must_use]
    pub const fn baseline(mut self) -> Self {
        self.is_baseline = true;
        self
    }
}

/// A class or pack. Its properties are [`Member`]s.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassDef {
    /// Its identifier and names.
    pub identity: Identity,
    /// The class that it extends.
    pub parent: Option<Auid>,
    /// Whether sets may be of this very class.
    pub is_concrete: bool,
    /// Byte 6 of its key if it is a pack; `None` if it is a local set.
    pub pack_coding: Option<u8>,
}

impl ClassDef {
    /// A class that is coded as a local set.
    pub const fn new(identity: Identity, parent: Option<Auid>, is_concrete: bool) -> Self {
        Self { identity, parent, is_concrete, pack_coding: None }
    }

    /// The same, coded as a pack with this byte 6.
    #[must_use]
    pub const fn pack(mut self, coding: u8) -> Self {
        self.pack_coding = Some(coding);
        self
    }
}

/// A property, in whatever class it occurs.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PropertyDef {
    /// Its identifier and names.
    pub identity: Identity,
    /// The type that it has on the wire; `None` if its register gives none, so that it is bare bytes.
    pub type_id: Option<Auid>,
    /// Its static local tag.
    pub tag: Option<u16>,
}

impl PropertyDef {
    /// A property of this type.
    pub const fn new(identity: Identity, type_id: Option<Auid>, tag: Option<u16>) -> Self {
        Self { identity, type_id, tag }
    }
}

/// A label, or the key of an essence element.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LabelDef {
    /// Its identifier and names.
    pub identity: Identity,
    /// A name to show to people.
    pub name: Str,
}

impl LabelDef {
    /// A label with this name.
    pub const fn new(identity: Identity, name: Str) -> Self {
        Self { identity, name }
    }
}

macro_rules! identified {
    ($($name:ty),+) => {$(
        impl Deref for $name {
            type Target = Identity;

            #[inline]
            fn deref(&self) -> &Identity {
                &self.identity
            }
        }
    )+};
}
identified!(ClassDef, PropertyDef, TypeDef, LabelDef);

/// How far a property is required (ST 377-1 Table 3).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Requirement {
    /// Encoders write it and decoders read it.
    Required,
    /// Encoders write it; decoders may ignore it.
    EncoderRequired,
    /// Encoders may leave it out; decoders read it.
    DecoderRequired,
    /// Encoders write it, with its distinguished value while they do not know the real one.
    BestEffort,
    /// Encoders may leave it out and decoders may ignore it.
    Optional,
}

impl Requirement {
    /// Whether an encoder must write the property.
    pub const fn is_always_written(self) -> bool {
        matches!(self, Self::Required | Self::EncoderRequired | Self::BestEffort)
    }
}

/// Says that a class has a property.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// The class. Its subclasses have the property too.
    pub class: Auid,
    /// The property.
    pub property: Auid,
    /// How far the class requires it.
    pub requirement: Requirement,
    /// Whether its value identifies the set, so that weak references hold it.
    pub is_unique_id: bool,
    /// The local tag that stands for it in this class, if the class is written without a primer.
    pub fixed_tag: Option<u16>,
}

impl Member {
    /// `class` has `property`.
    pub const fn new(class: Auid, property: Auid, requirement: Requirement) -> Self {
        Self { class, property, requirement, is_unique_id: false, fixed_tag: None }
    }

    /// The same, as the class's unique identifier.
    #[must_use]
    pub const fn unique_id(mut self) -> Self {
        self.is_unique_id = true;
        self
    }

    /// The same, always under this local tag.
    #[must_use]
    pub const fn fixed(mut self, tag: u16) -> Self {
        self.fixed_tag = Some(tag);
        self
    }
}

/// The values that a standard gives a meaning to, for one property of one class, as wire bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpecialValues {
    /// The class. They hold for its subclasses too.
    pub class: Auid,
    /// The property.
    pub property: Auid,
    /// What a best-effort property holds while its value is not known.
    pub distinguished: Option<Cow<'static, [u8]>>,
    /// What to assume when the property is absent.
    pub default: Option<Cow<'static, [u8]>>,
}

impl SpecialValues {
    /// The special values of `property` in `class`.
    pub const fn new(
        class: Auid,
        property: Auid,
        distinguished: Option<Cow<'static, [u8]>>,
        default: Option<Cow<'static, [u8]>>,
    ) -> Self {
        Self { class, property, distinguished, default }
    }
}
