//! The entries of SMPTE's register formats (ST 335, ST 395, ST 400, ST 2003, ST 2088).

use super::fields::Fields;
use super::spelling::{self, Spelling};
use crate::Problem;
use crate::schema::{
    Constant, CoreType, Element, Encoding, Entry, Facet, Group, Member, Requirement, Type,
    TypeKind, WeakKey,
};

pub(super) fn entry(fields: Fields) -> Result<Entry, Problem> {
    Ok(Entry {
        symbol: fields.required_text("Symbol")?.to_owned(),
        id: fields.required_id("UL")?,
        namespace: fields.text("NamespaceName").unwrap_or_default().to_owned(),
        name: fields.prose("Name"),
        definition: fields.prose("Definition"),
        document: fields.prose("DefiningDocument"),
        restated_in: None,
        place: fields.place(),
        layer: fields.layer(),
    })
}

pub(super) fn element(fields: Fields) -> Result<Element, Problem> {
    Ok(Element { entry: entry(fields)?, type_id: fields.id("Type")?, tag: None, block_size: None })
}

pub(super) fn group(fields: Fields, spelling: &Spelling) -> Result<Group, Problem> {
    let codings = |text: &str| text.split_whitespace().map(spelling::coding).collect();
    let entry = entry(fields)?;
    let pack_in_label = match entry.id.0.to_be_bytes() {
        [0x06, 0x0e, 0x2b, 0x34, 0x02, coding @ (0x04 | 0x05 | 0x24 | 0x44 | 0x64), ..] => {
            vec![coding]
        }
        _ => Vec::new(),
    };
    Ok(Group {
        entry,
        parent: fields.id("Parent")?,
        is_concrete: fields.flag("IsConcrete")?.unwrap_or(true),
        pack_coding: None,
        has_fixed_tags: false,
        syntax: fields.parsed("KLVSyntax", "a list of bytes", codings)?.unwrap_or(pack_in_label),
        members: fields
            .list("Contents")
            .map(|fields| member(fields, spelling))
            .collect::<Result<_, _>>()?,
    })
}

fn member(fields: Fields, spelling: &Spelling) -> Result<Member, Problem> {
    let is_optional = fields.flag("IsOptional")?.unwrap_or(false);
    let tag = fields.parsed("LocalTag", "hexadecimal", |text| spelling.tag(text))?;
    Ok(Member {
        element: fields.required_id("UL")?,
        is_optional,
        is_unique_id: fields.flag("IsUniqueID")?.unwrap_or(false),
        tag: tag.and_then(|tag| tag.try_into().ok()),
        requirement: if is_optional { Requirement::Optional } else { Requirement::Required },
        distinguished: None,
        default: None,
        place: fields.place(),
        layer: fields.layer(),
    })
}

/// Strings start as a [`TypeKind::Series`] and enumeration values as text: what they are depends on
/// their base type, which the resolver knows.
pub(super) fn type_entry(fields: Fields) -> Result<Type, Problem> {
    let entry = entry(fields)?;
    let base = || fields.required_id("BaseType");
    let qualifiers = fields.text("TypeQualifiers").unwrap_or_default();
    let is = |qualifier: &str| {
        qualifiers.split_whitespace().any(|word| word.eq_ignore_ascii_case(qualifier))
    };
    let size = |expected: &str, fits: fn(u32) -> bool| {
        let size = fields
            .parsed("TypeSize", expected, |text| text.parse().ok().filter(|&size| fits(size)))?;
        fields.need("TypeSize", size)
    };
    let width = || {
        size("a size of 1 to 255 bytes", |size| (1..=255).contains(&size)).map(|size| size as u8)
    };

    let kind = match fields.required_text("TypeKind")?.to_ascii_lowercase().as_str() {
        "integer" if is("isSigned") => TypeKind::Signed(width()?),
        "integer" => TypeKind::Unsigned(width()?),
        "float" => TypeKind::Float(size("2, 4 or 8", |size| matches!(size, 2 | 4 | 8))? as u8),
        "character" if fields.text("TypeSize") == Some("1") => TypeKind::Character(Encoding::Iso7),
        "character" => TypeKind::Character(Encoding::Utf16),
        "string" => TypeKind::Series(base()?),
        "record" => {
            let members = facets(fields, |facet| {
                facet.required_text("Symbol").and_then(|_| facet.required_id("Type"))
            })?;
            TypeKind::Record(
                fields.need("Facets", Some(members).filter(|members| !members.is_empty()))?,
            )
        }
        "enumeration" => {
            let value = |facet: Fields| {
                fields
                    .need("Facet Value", facet.text("Value").or(facet.text("Symbol")))
                    .map(|text| Constant::Text(text.into()))
            };
            TypeKind::Enumeration(base()?, facets(fields, value)?)
        }
        "fixedarray" => {
            TypeKind::FixedArray(base()?, size("a count of 1 or more", |count| count > 0)?)
        }
        "variablearray" | "set" if is("isCountImplicit") => TypeKind::Series(base()?),
        "variablearray" => TypeKind::Array(base()?),
        "set" => TypeKind::Set(base()?),
        "rename" => TypeKind::Rename(base()?),
        "strongreference" => TypeKind::StrongReference(base()?),
        "weakreference" => TypeKind::WeakReference(base()?, WeakKey::Auid),
        "indirect" => TypeKind::Core(CoreType::Indirect),
        "opaque" => TypeKind::Core(CoreType::Opaque),
        "stream" => TypeKind::Core(CoreType::Stream),
        other => return Err(fields.problem(format!("TypeKind {other:?} is not a kind of type"))),
    };
    Ok(Type { entry, kind, short_size: None })
}

fn facets<T>(
    fields: Fields,
    value: impl Fn(Fields) -> Result<T, Problem>,
) -> Result<Vec<Facet<T>>, Problem> {
    let facet = |facet: Fields| {
        let symbol = facet.text("Symbol").unwrap_or_default().to_owned();
        Ok(Facet { symbol, definition: facet.prose("Definition"), value: value(facet)? })
    };
    fields.list("Facets").map(facet).collect()
}
