//! Registers loaded at run time: the generator's schema, turned into a dictionary.

use std::path::Path;

use mxf_codegen::schema::{self, Constant, CoreType, Entry, Id, Schema};
use mxf_model::codec::Encoding;
use mxf_model::dictionary::{
    ClassDef, Definitions, Field, Identity, LabelDef, Member, PropertyDef, Requirement,
    SpecialValues, Tables, TypeDef, TypeKind, Variant, VariantValue, WeakKey,
};
use mxf_model::{Auid, Dictionary};

use crate::{Error, Result, Warning};

/// A dictionary of the built-in registers with these files or folders layered over them, in order.
///
/// Entries that are broken, or need one that is, are left out with a warning. A file that is not
/// well-formed XML is an error.
pub fn load_registers(paths: &[impl AsRef<Path>]) -> Result<(Dictionary, Vec<Warning>)> {
    let config = paths
        .iter()
        .fold(mxf_codegen::Config::new(), |config, path| config.registers(path.as_ref()));
    let mut schema = config.skip_unresolved(true).schema().map_err(|error| match error {
        mxf_codegen::Error::Io { path, cause, .. } => Error::from(cause).in_file(path),
        broken => Error::invalid(broken.to_string().replace('\n', "; ")),
    })?;
    let warnings =
        schema.notes.drain(..).map(|note| Warning::new(None, note.to_string())).collect();
    Ok((Definitions::from(tables(schema)).into(), warnings))
}

fn auid(id: Id) -> Auid {
    Auid::from_u128(id.0)
}

fn identity(entry: Entry) -> Identity {
    let is_baseline = entry.is_baseline();
    let identity = Identity::new(auid(entry.id), entry.namespace, entry.symbol, entry.definition);
    if is_baseline { identity.baseline() } else { identity }
}

fn label(mut entry: Entry) -> LabelDef {
    let name =
        if entry.name.is_empty() { entry.symbol.clone() } else { std::mem::take(&mut entry.name) };
    LabelDef::new(identity(entry), name.into())
}

fn tables(schema: Schema) -> Tables {
    let mut tables = Tables::default();
    for group in schema.groups {
        let class = auid(group.entry.id);
        for member in &group.members {
            let mut row = Member::new(class, auid(member.element), requirement(member.requirement));
            row.is_unique_id = member.is_unique_id;
            row.fixed_tag = group.fixed_tag(member);
            tables.members.push(row);
            if member.distinguished.is_some() || member.default.is_some() {
                tables.special_values.push(SpecialValues::new(
                    class,
                    row.property,
                    member.distinguished.clone().map(Into::into),
                    member.default.clone().map(Into::into),
                ));
            }
        }
        let mut def =
            ClassDef::new(identity(group.entry), group.parent.map(auid), group.is_concrete);
        def.pack_coding = group.pack_coding;
        tables.classes.push(def);
    }
    for element in schema.elements {
        tables.properties.push(PropertyDef::new(
            identity(element.entry),
            element.type_id.map(auid),
            element.tag,
        ));
    }
    for registered in schema.types {
        let mut def = TypeDef::new(identity(registered.entry), type_kind(registered.kind));
        def.short_size = registered.short_size;
        tables.types.push(def);
    }
    tables.labels.extend(schema.labels.into_iter().map(label));
    tables.essence_keys.extend(schema.essence_keys.into_iter().map(label));
    tables
}

fn requirement(requirement: schema::Requirement) -> Requirement {
    match requirement {
        schema::Requirement::Required => Requirement::Required,
        schema::Requirement::EncoderRequired => Requirement::EncoderRequired,
        schema::Requirement::DecoderRequired => Requirement::DecoderRequired,
        schema::Requirement::BestEffort => Requirement::BestEffort,
        schema::Requirement::Optional => Requirement::Optional,
    }
}

fn encoding(encoding: schema::Encoding) -> Encoding {
    match encoding {
        schema::Encoding::Iso7 => Encoding::Iso7,
        schema::Encoding::Utf8 => Encoding::Utf8,
        _ => Encoding::Utf16,
    }
}

fn type_kind(kind: schema::TypeKind) -> TypeKind {
    use schema::TypeKind as From;
    match kind {
        From::Unsigned(size) => TypeKind::Unsigned(size),
        From::Signed(size) => TypeKind::Signed(size),
        From::Float(size) => TypeKind::Float(size),
        From::Character(of) => TypeKind::Character(encoding(of)),
        From::String(of) => TypeKind::String(encoding(of)),
        From::StringArray(of) => TypeKind::StringArray(encoding(of)),
        From::Core(CoreType::Boolean) => TypeKind::Boolean,
        From::Core(CoreType::Auid) => TypeKind::Auid,
        From::Core(CoreType::Uuid) => TypeKind::Uuid,
        From::Core(CoreType::Umid) => TypeKind::Umid,
        From::Core(CoreType::Rational) => TypeKind::Rational,
        From::Core(CoreType::Timestamp) => TypeKind::Timestamp,
        From::Core(CoreType::Date) => TypeKind::Date,
        From::Core(CoreType::Time) => TypeKind::Time,
        From::Core(CoreType::Version) => TypeKind::Version,
        From::Core(CoreType::Stream) => TypeKind::Stream,
        From::Core(CoreType::Opaque) => TypeKind::Opaque,
        From::Core(CoreType::Indirect) => TypeKind::Indirect,
        From::Record(fields) => TypeKind::Record(
            fields
                .into_iter()
                .map(|field| Field::new(field.symbol.into(), auid(field.value)))
                .collect(),
        ),
        From::Enumeration(base, values) => {
            TypeKind::Enumeration(auid(base), values.into_iter().filter_map(variant).collect())
        }
        From::FixedArray(item, count) => TypeKind::FixedArray(auid(item), count),
        From::Array(item) => TypeKind::Array(auid(item)),
        From::Set(item) => TypeKind::Set(auid(item)),
        From::Series(item) => TypeKind::Series(auid(item)),
        From::Rename(base) => TypeKind::Rename(auid(base)),
        From::StrongReference(class) => TypeKind::StrongReference(auid(class)),
        From::WeakReference(class, schema::WeakKey::Auid) => {
            TypeKind::WeakReference(auid(class), WeakKey::Auid)
        }
        From::WeakReference(class, schema::WeakKey::Uuid) => {
            TypeKind::WeakReference(auid(class), WeakKey::Uuid)
        }
        From::WeakReference(class, _) => TypeKind::WeakReference(auid(class), WeakKey::Instance),
        _ => TypeKind::Bytes,
    }
}

fn variant(facet: schema::Facet<Constant>) -> Option<Variant> {
    let value = match facet.value {
        Constant::Integer(number) => VariantValue::Integer(number),
        Constant::Id(id) => VariantValue::Auid(auid(id)),
        Constant::Text(text) => VariantValue::Text(text.into()),
        _ => return None,
    };
    Some(Variant::new(facet.symbol.into(), value))
}
