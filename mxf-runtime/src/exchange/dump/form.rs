//! What all three dumps make of a value.

use std::borrow::Cow;

use mxf_model::dictionary::{Field, TypeDef, TypeKind, WeakKey};
use mxf_model::{Auid, Umid, Uuid, Value, properties};

use crate::exchange::BYTE_ORDERS;
use crate::{Header, PropertyView};

pub(super) enum Form<'a> {
    /// Shown as its `Display` says.
    Simple(Cow<'a, Value>),
    /// A value of an enumeration, by name.
    Named(&'a str),
    Record(&'a TypeDef, &'a [Field], &'a [Value]),
    /// The type of the items, if they have one, and the items.
    List(Option<&'a TypeDef>, &'a [Value]),
    Owned(Uuid),
    Indirect(&'a TypeDef, &'a Value),
}

impl<'a> Form<'a> {
    pub(super) fn of_property(
        header: &'a Header,
        property: &PropertyView,
        value: &'a Value,
    ) -> Self {
        let is_byte_order =
            property.definition().is_some_and(|def| def.id.matches(properties::BYTE_ORDER.id()));
        match BYTE_ORDERS
            .iter()
            .find(|(number, _)| is_byte_order && value.as_integer() == Some(*number))
        {
            Some((_, name)) => Self::Named(name),
            None => Self::of(header, property.type_id(), value),
        }
    }

    pub(super) fn of(
        header: &'a Header,
        type_id: impl Into<Option<Auid>>,
        value: &'a Value,
    ) -> Self {
        let dictionary = header.dictionary();
        let simple = Self::Simple(Cow::Borrowed(value));
        let Some(def) = type_id.into().and_then(|id| dictionary.base_type(id)) else {
            return simple;
        };
        match (&def.kind, value) {
            (_, Value::StrongRef(target)) => Self::Owned(*target),
            (_, Value::Indirect(actual, inner)) => {
                dictionary.type_def(*actual).map_or(simple, |actual| Self::Indirect(actual, inner))
            }
            (TypeKind::Record(fields), Value::Record(members)) => {
                Self::Record(def, fields, members)
            }
            (
                TypeKind::Array(item)
                | TypeKind::Set(item)
                | TypeKind::Series(item)
                | TypeKind::FixedArray(item, _),
                Value::Array(items),
            ) => Self::List(dictionary.base_type(*item), items),
            (_, Value::Array(items)) => Self::List(None, items),
            (TypeKind::Enumeration(..), Value::Integer(_)) => {
                def.name_of(value).map_or(simple, Self::Named)
            }
            (TypeKind::WeakReference(_, WeakKey::Instance), Value::Uuid(target)) => {
                package_id(header, *target)
                    .map_or(simple, |id| Self::Simple(Cow::Owned(Value::Umid(id))))
            }
            _ => simple,
        }
    }
}

/// Reg-XML shows a reference to a package by its UMID. That must lead back to the same set.
fn package_id(header: &Header, instance_id: Uuid) -> Option<Umid> {
    let package = header.find(instance_id)?;
    let id = package.value(properties::PACKAGE_ID)?;
    header
        .find_weak(package.class_id(), id.as_bytes())
        .filter(|found| found.id() == package.id())
        .map(|_| id)
}
