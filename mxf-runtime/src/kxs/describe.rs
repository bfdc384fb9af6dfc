//! A definition of the dictionary, as a meta-definition set (ST 377-2 clause 8).

use foldhash::HashSet;
use mxf_model::classes::*;
use mxf_model::codec::Encoding;
use mxf_model::dictionary::{Identity, TypeDef, TypeKind, Variant, VariantValue};
use mxf_model::{
    Auid, Class, Dictionary, Group, PropertyError, RawSet, SetBuilder, properties, type_ids,
};

use super::DefinitionKind;
use super::needs::Needed;
use crate::Result;
use crate::header::definitions::alias_id;
use crate::header::definitions::names::Taken;
use crate::header::definitions::statement::ANY_CODING;

/// A type in the terms of clause 8 and of the registers' format, where a string is a series of
/// characters. What those have no words for becomes another name for the registered type of that
/// form. `None` for such a registered type itself, which a reader has to know.
pub(super) fn spelling(def: &TypeDef) -> Option<TypeKind> {
    let registered = match def.kind {
        TypeKind::String(of) => return Some(TypeKind::Series(character(of))),
        TypeKind::StringArray(of) => return Some(TypeKind::Array(character(of))),
        TypeKind::Character(of @ (Encoding::Iso7 | Encoding::Utf8)) => character(of),
        TypeKind::Float(2) => type_ids::HALF_FLOAT,
        TypeKind::Float(4) => type_ids::FLOAT,
        TypeKind::Float(_) => type_ids::DOUBLE,
        TypeKind::Boolean => type_ids::BOOLEAN,
        TypeKind::Auid => type_ids::AUID,
        TypeKind::Uuid => type_ids::UUID,
        TypeKind::Umid => type_ids::PACKAGE_ID_TYPE,
        TypeKind::Rational => type_ids::RATIONAL,
        TypeKind::Timestamp => type_ids::TIME_STAMP,
        TypeKind::Date => type_ids::DATE_STRUCT,
        TypeKind::Time => type_ids::TIME_STRUCT,
        TypeKind::Version => type_ids::VERSION_TYPE,
        TypeKind::Bytes => type_ids::DATA_VALUE,
        _ => return Some(def.kind.clone()),
    };
    (!registered.matches(def.id)).then_some(TypeKind::Rename(registered))
}

fn character(encoding: Encoding) -> Auid {
    match encoding {
        Encoding::Iso7 => type_ids::CHAR,
        Encoding::Utf8 => type_ids::UTF8_CHARACTER,
        _ => type_ids::CHARACTER,
    }
}

/// The set for a definition. `path_to` gives the properties that lead to the sets of a class.
pub(super) fn describe(
    dictionary: &Dictionary,
    needed: &Needed,
    path_to: impl FnOnce(Auid) -> Vec<Auid>,
) -> Result<Option<RawSet>> {
    let Some(identity) = needed.kind.identity(dictionary, needed.id) else { return Ok(None) };
    let id = identity.id.with_coding(ANY_CODING);
    let name = identity.symbol.to_string();
    let set = match needed.kind {
        DefinitionKind::Class => dictionary.class(id).map(|class| {
            let parent = class.parent.unwrap_or(InterchangeObject::ID).with_coding(ANY_CODING);
            ClassDefinition::new(id, name, parent.into(), class.is_concrete).to_set()
        }),
        DefinitionKind::Property => dictionary.property(id).map(|property| {
            let member = needed.member;
            let is_optional = member.is_none_or(|member| !member.requirement.is_always_written());
            let type_id = property.type_id.unwrap_or(type_ids::OPAQUE);
            let mut set = PropertyDefinition::new(id, name, type_id, is_optional);
            set.member_of = member.map(|member| member.class.with_coding(ANY_CODING).into());
            set.is_unique_identifier = Some(member.is_some_and(|member| member.is_unique_id));
            match member.filter(|_| needed.is_alias) {
                Some(member) => alias(&set, member.class),
                None => set.to_set(),
            }
        }),
        DefinitionKind::Type => (dictionary.type_def(id).and_then(spelling))
            .map(|kind| type_set(dictionary, identity, &kind, path_to)),
    };
    let Some(mut set) = set.transpose()? else { return Ok(None) };
    if !identity.description.is_empty() {
        set.set(properties::META_DEFINITION_DESCRIPTION, &identity.description.to_string())?;
    }
    Ok(Some(set))
}

/// The reuse in `class` of the property that `original` describes.
fn alias(original: &PropertyDefinition, class: Auid) -> Result<RawSet, PropertyError> {
    let id = original.meta_definition_identification;
    let mut builder = SetBuilder::new(PropertyAliasDefinition::ID);
    original.to_set()?.items().for_each(|item| builder.push(item));
    let mut set = builder.build();
    set.set(properties::META_DEFINITION_IDENTIFICATION, &alias_id(id, class))?;
    set.set(properties::ORIGINAL_PROPERTY, &id.into())?;
    Ok(set)
}

fn type_set(
    dictionary: &Dictionary,
    identity: &Identity,
    kind: &TypeKind,
    path_to: impl FnOnce(Auid) -> Vec<Auid>,
) -> Result<RawSet, PropertyError> {
    let id = identity.id;
    let name = identity.symbol.to_string();
    let class_id = |class: Auid| class.with_coding(ANY_CODING).into();
    match *kind {
        TypeKind::Unsigned(size) => TypeDefinitionInteger::new(id, name, size, false).to_set(),
        TypeKind::Signed(size) => TypeDefinitionInteger::new(id, name, size, true).to_set(),
        TypeKind::Character(_) => TypeDefinitionCharacter::new(id, name).to_set(),
        TypeKind::Series(item) => TypeDefinitionString::new(id, name, item.into()).to_set(),
        TypeKind::Stream => TypeDefinitionStream::new(id, name).to_set(),
        TypeKind::Indirect => TypeDefinitionIndirect::new(id, name).to_set(),
        TypeKind::Rename(base) => TypeDefinitionRename::new(id, name, base.into()).to_set(),
        TypeKind::Array(item) => TypeDefinitionVariableArray::new(id, name, item.into()).to_set(),
        TypeKind::Set(item) => TypeDefinitionSet::new(id, name, item.into()).to_set(),
        TypeKind::FixedArray(item, count) => {
            TypeDefinitionFixedArray::new(id, name, item.into(), count).to_set()
        }
        TypeKind::StrongReference(class) => {
            TypeDefinitionStrongObjectReference::new(id, name, class_id(class)).to_set()
        }
        TypeKind::WeakReference(class, _) => {
            TypeDefinitionWeakObjectReference::new(id, name, class_id(class), path_to(class))
                .to_set()
        }
        TypeKind::Record(ref fields) => {
            let types = fields.iter().map(|field| field.type_id.into()).collect();
            let names = fields.iter().map(|field| field.symbol.to_string()).collect();
            TypeDefinitionRecord::new(id, name, types, names).to_set()
        }
        TypeKind::Enumeration(base, ref variants) => match dictionary.base_type(base) {
            Some(TypeDef { kind: TypeKind::Auid, .. }) => extendible(id, name, variants),
            _ => enumeration(id, name, base, variants),
        },
        _ => TypeDefinitionOpaque::new(id, name).to_set(),
    }
}

/// The members are listed in the type (8.15.2), since clause 8 gives the sets of 8.16 no owner.
fn extendible(id: Auid, name: String, variants: &[Variant]) -> Result<RawSet, PropertyError> {
    let member = |variant: &Variant| match variant.value {
        VariantValue::Auid(id) => Some((variant.symbol.to_string(), id)),
        _ => None,
    };
    let (names, values) = variants.iter().filter_map(member).unzip();
    let mut set = TypeDefinitionExtendibleEnumeration::new(id, name);
    set.extendible_enumeration_element_names = Some(names);
    set.extendible_enumeration_element_values = Some(values);
    set.to_set()
}

/// The names of an enumeration of strings are its values, and its numbers only count them.
fn enumeration(
    id: Auid,
    name: String,
    base: Auid,
    variants: &[Variant],
) -> Result<RawSet, PropertyError> {
    let mut texts = HashSet::default();
    let member = |(variant, place): (&Variant, i64)| match &variant.value {
        VariantValue::Integer(number) => {
            let wrapped = u64::try_from(*number).map(|number| number as i64);
            Some((variant.symbol.to_string(), wrapped.or(i64::try_from(*number)).ok()?))
        }
        VariantValue::Text(text) if texts.insert(text.clone()) => Some((text.to_string(), place)),
        _ => None,
    };
    // Names and values are unique (8.14.3). A value that was left out would become a wrong one.
    let mut names = Taken::default();
    let mut values = HashSet::default();
    let (names, values) = (variants.iter().zip(0..).filter_map(member))
        .filter(|(_, value)| values.insert(*value))
        .map(|(name, value)| (names.claim(name), value))
        .unzip();
    TypeDefinitionEnumeration::new(id, name, base.into(), names, values).to_set()
}
