//! The static dictionary: tables sorted so that the model can search them without setting them up.
//! Their text stands apart, a line for each row, so that the rows hold no addresses.

use std::collections::BTreeMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{Emitter, format, ident};
use crate::schema::{Constant, Entry, Facet, Group, Id, Member, TypeKind};

/// A file of tables.
struct Tables {
    items: Vec<TokenStream>,
}

impl Tables {
    fn new() -> Self {
        Self {
            items: vec![quote!(
                use super::*;
            )],
        }
    }

    /// Adds a table of the new entries among `rows`, each made by `row` from its identity.
    /// `describe` gives a row's entry, and what it has for text beyond that of its identity.
    fn add<T>(
        &mut self,
        name: &str,
        of: &str,
        rows: &[T],
        describe: fn(&T) -> (&Entry, Vec<&String>),
        row: impl Fn(&T, TokenStream) -> TokenStream,
    ) {
        let mut rows: Vec<_> = rows.iter().map(|row| (row, describe(row))).collect();
        rows.retain(|(_, (entry, _))| !entry.is_built_in());
        rows.sort_by_key(|(_, (entry, _))| entry.id.canonical());
        let values = rows.iter().map(|(item, (entry, _))| {
            let id = format::id(entry.id);
            let baseline = entry.is_baseline().then(|| quote!(.baseline()));
            row(item, quote!(Identity::unnamed(#id) #baseline))
        });
        self.items.push(table(name, of, values));

        let lines = rows.iter().map(|(_, (entry, more))| {
            let texts = [&entry.symbol, &entry.namespace, &entry.definition]
                .into_iter()
                .chain(more.iter().copied());
            texts.map(|text| text.replace('\t', " ")).collect::<Vec<_>>().join("\t")
        });
        let name = ident(&format!("{name}_TEXT"));
        let of = ident(of);
        self.items.push(quote!(pub(super) static #name: TableText<#of> = mxf_model::table_text!(#of: #(#lines),*);));
    }
}

fn table(name: &str, of: &str, rows: impl Iterator<Item = TokenStream>) -> TokenStream {
    let name = ident(name);
    let of = ident(of);
    quote!(pub(super) static #name: &[#of] = &[#(#rows),*];)
}

fn auid(id: Id) -> TokenStream {
    let id = format::id(id);
    quote!(id(#id))
}

/// The schema's enumerations are named as the model's are.
fn variant(value: impl std::fmt::Debug) -> proc_macro2::Ident {
    ident(&format!("{value:?}"))
}

impl Emitter<'_> {
    pub(super) fn dictionary(&self) -> String {
        format::file([
            quote!(
                mod classes;
                mod labels;
                mod properties;
                mod types;
            ),
            quote! {
                use mxf_model::Auid;
                use mxf_model::codec::Encoding;
                use mxf_model::dictionary::*;
                use mxf_model::support::{TableText, UNNAMED};
                use std::borrow::Cow::Borrowed;
            },
            quote! {
                #[doc = " The generated classes, properties, types and labels, as a layer of a dictionary."]
                pub static DEFINITIONS: Definitions = Definitions::from_sorted(
                    classes::CLASSES, classes::MEMBERS, classes::SPECIAL_VALUES,
                    properties::PROPERTIES, properties::TAGS, types::TYPES,
                    labels::LABELS, labels::ESSENCE_KEYS,
                ).with_text(
                    &classes::CLASSES_TEXT, &properties::PROPERTIES_TEXT, &types::TYPES_TEXT,
                    &labels::LABELS_TEXT, &labels::ESSENCE_KEYS_TEXT,
                );
            },
            quote!(
                const fn id(value: u128) -> Auid {
                    Auid::from_u128(value)
                }
            ),
        ])
    }

    pub(super) fn class_tables(&self) -> String {
        let groups = &self.schema.groups;
        let mut tables = Tables::new();
        tables.add(
            "CLASSES",
            "ClassDef",
            groups,
            |group| (&group.entry, vec![]),
            |group, identity| {
                let parent = format::option(group.parent.map(auid));
                let is_concrete = group.is_concrete;
                let coding = group.pack_coding.map(|coding| format::hex(coding, 2)).into_iter();
                quote!(ClassDef::new(#identity, #parent, #is_concrete) #(.pack(#coding))*)
            },
        );

        let mut members: Vec<(&Group, &Member)> = groups
            .iter()
            .flat_map(|group| group.members.iter().map(move |member| (group, member)))
            .collect();
        members.retain(|(_, member)| !member.layer.is_built_in());
        members.sort_by_key(|(group, _)| group.entry.id.canonical());
        let rows = members.iter().map(|(group, member)| {
            let class = auid(group.entry.id);
let property = auid(member.element);
let requirement = variant(member.requirement);
            let unique = member.is_unique_id.then(|| quote!(.unique_id()));
            let tag = group.fixed_tag(member).map(|tag| format::hex(tag, 4)).into_iter();
            quote!(Member::new(#class, #property, Requirement::#requirement) #unique #(.fixed(#tag))*)
        });
        tables.items.push(table("MEMBERS", "Member", rows));

        let special = members
            .iter()
            .filter(|(_, member)| member.distinguished.is_some() || member.default.is_some());
        let rows = special.map(|(group, member)| {
            let class = auid(group.entry.id);
            let property = auid(member.element);
            let values = [&member.distinguished, &member.default].map(|bytes| {
                format::option(
                    bytes
                        .as_deref()
                        .map(Literal::byte_string)
                        .map(|bytes| quote!(Borrowed(#bytes))),
                )
            });
            quote!(SpecialValues::new(#class, #property, #(#values),*))
        });
        tables.items.push(table("SPECIAL_VALUES", "SpecialValues", rows));
        // A zero byte before a digit looks like an octal escape to clippy.
        tables.items.insert(0, quote!(#![allow(clippy::octal_escapes)]));
        format::file(tables.items)
    }

    pub(super) fn property_table(&self) -> String {
        let elements = &self.schema.elements;
        let mut tables = Tables::new();
        tables.add(
            "PROPERTIES",
            "PropertyDef",
            elements,
            |element| (&element.entry, vec![]),
            |element, identity| {
                let type_id = format::option(element.type_id.map(auid));
                let tag = format::option(element.tag.map(|tag| format::hex(tag, 4)));
                quote!(PropertyDef::new(#identity, #type_id, #tag))
            },
        );
        // Reversed, so that the first element with a tag keeps it.
        let new = elements.iter().rev().filter(|element| !element.entry.is_built_in());
        let tags: BTreeMap<_, _> =
            new.filter_map(|element| Some((element.tag?, element.entry.id))).collect();
        let ids = tags.values().map(|id| auid(*id));
        let tags = tags.keys().map(|tag| format::hex(*tag, 4));
        tables.items.push(quote!(pub(super) static TAGS: &[(u16, Auid)] = &[#((#tags, #ids)),*];));
        format::file(tables.items)
    }

    pub(super) fn type_table(&self) -> String {
        let types = &self.schema.types;
        let mut tables = Tables::new();
        tables.add(
            "TYPES",
            "TypeDef",
            types,
            |def| (&def.entry, facet_symbols(&def.kind)),
            |def, identity| {
                let kind = type_kind(&def.kind);
                let short = def.short_size.map(format::number).into_iter();
                quote!(TypeDef::new(#identity, TypeKind::#kind) #(.short(#short))*)
            },
        );
        format::file(tables.items)
    }

    pub(super) fn label_table(&self) -> String {
        let mut tables = Tables::new();
        for (name, entries) in
            [("LABELS", &self.schema.labels), ("ESSENCE_KEYS", &self.schema.essence_keys)]
        {
            tables.add(
                name,
                "LabelDef",
                entries,
                |entry| {
                    (entry, vec![if entry.name.is_empty() { &entry.symbol } else { &entry.name }])
                },
                |_, identity| quote!(LabelDef::new(#identity, UNNAMED)),
            );
        }
        format::file(tables.items)
    }
}

fn type_kind(kind: &TypeKind) -> TokenStream {
    let with = |name: &str, arguments: &[TokenStream]| {
        let name = ident(name);
        quote!(#name(#(#arguments),*))
    };
    let number = |number: u32| quote::ToTokens::into_token_stream(format::number(number));
    let member_of = |of: &str, value: proc_macro2::Ident| {
        let of = ident(of);
        quote!(#of::#value)
    };
    match kind {
        TypeKind::Unsigned(size) => with("Unsigned", &[number((*size).into())]),
        TypeKind::Signed(size) => with("Signed", &[number((*size).into())]),
        TypeKind::Float(size) => with("Float", &[number((*size).into())]),
        TypeKind::Character(encoding) => {
            with("Character", &[member_of("Encoding", variant(encoding))])
        }
        TypeKind::String(encoding) => with("String", &[member_of("Encoding", variant(encoding))]),
        TypeKind::StringArray(encoding) => {
            with("StringArray", &[member_of("Encoding", variant(encoding))])
        }
        TypeKind::Core(core) => quote::ToTokens::into_token_stream(variant(core)),
        TypeKind::Record(fields) => with("Record", &[facets("Field", fields, |id| auid(*id))]),
        TypeKind::Enumeration(base, values) => {
            with("Enumeration", &[auid(*base), facets("Variant", values, variant_value)])
        }
        TypeKind::FixedArray(item, count) => with("FixedArray", &[auid(*item), number(*count)]),
        TypeKind::Array(item) => with("Array", &[auid(*item)]),
        TypeKind::Set(item) => with("Set", &[auid(*item)]),
        TypeKind::Series(item) => with("Series", &[auid(*item)]),
        TypeKind::Rename(base) => with("Rename", &[auid(*base)]),
        TypeKind::StrongReference(class) => with("StrongReference", &[auid(*class)]),
        TypeKind::WeakReference(class, key) => {
            with("WeakReference", &[auid(*class), member_of("WeakKey", variant(key))])
        }
    }
}

fn facet_symbols(kind: &TypeKind) -> Vec<&String> {
    match kind {
        TypeKind::Record(fields) => fields.iter().map(|field| &field.symbol).collect(),
        TypeKind::Enumeration(_, values) => values.iter().map(|value| &value.symbol).collect(),
        _ => Vec::new(),
    }
}

fn facets<T>(of: &str, facets: &[Facet<T>], value: fn(&T) -> TokenStream) -> TokenStream {
    let of = ident(of);
    let values = facets.iter().map(|facet| value(&facet.value));
    quote!(Borrowed(const { &[#(#of::new(UNNAMED, #values)),*] }))
}

fn variant_value(value: &Constant) -> TokenStream {
    match value {
        Constant::Integer(number) => {
            let number = format::number(*number);
            quote!(VariantValue::Integer(#number))
        }
        Constant::Id(id) => {
            let id = auid(*id);
            quote!(VariantValue::Auid(#id))
        }
        Constant::Text(text) => quote!(VariantValue::Text(Borrowed(#text))),
    }
}
