//! The struct and codec of a class or pack.

use std::collections::BTreeMap;
use std::ptr;

use foldhash::HashMap;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::names::{Case, Scope};
use super::{Emitter, docs, format, ident};
use crate::schema::{CoreType, Element, Group, Member, TypeKind};

pub(super) const DEFINED_LENGTH_PACK: u8 = 0x05;

/// A field of a generated struct.
pub(super) struct Field<'a> {
    pub(super) name: Ident,
    pub(super) element: &'a Element,
    pub(super) declared_in: &'a Group,
    pub(super) is_optional: bool,
    pub(super) fixed_tag: Option<u16>,
    /// Orders the arguments of `new`.
    rank: usize,
}

/// A member as one class of a lineage states it.
#[derive(Clone, Copy)]
struct Statement<'a> {
    owner: &'a Group,
    member: &'a Member,
    is_optional: bool,
    rank: usize,
}

/// The arguments of `new`, in order.
pub(super) fn arguments<'f, 'a>(fields: &'f [Field<'a>]) -> Vec<&'f Field<'a>> {
    let mut required: Vec<_> = fields.iter().filter(|field| !field.is_optional).collect();
    required.sort_by_key(|field| field.rank);
    required
}

impl<'a> Emitter<'a> {
    /// Inherited members come first. As in the dictionary, a restated one keeps its place.
    fn statements(&self, group: &'a Group) -> Vec<Statement<'a>> {
        let lineage: Vec<_> = self.schema.lineage(group).collect();
        let members = lineage
            .into_iter()
            .rev()
            .flat_map(|owner| owner.members.iter().map(move |member| (owner, member)));
        let mut statements = Vec::<Statement>::new();
        let mut places = HashMap::default();
        for (rank, (owner, member)) in members.enumerate() {
            let statement = Statement { owner, member, is_optional: member.is_optional, rank };
            let place = *places.entry(member.element.canonical()).or_insert(statements.len());
            match statements.get_mut(place) {
                // A pack may list one element twice, because it finds its members by position.
                Some(first) if !(group.pack_coding.is_some() && ptr::eq(first.owner, owner)) => {
                    let is_optional = first.is_optional && member.is_optional;
                    // A later layer that gives a parent the property must not reorder `new`.
                    let holds = if member.layer < first.member.layer { statement } else { *first };
                    *first = Statement { is_optional, ..holds };
                }
                _ => statements.push(statement),
            }
        }
        statements
    }

    pub(super) fn fields(&self, group: &'a Group) -> Vec<Field<'a>> {
        // Earlier layers choose first, so that what a later one adds to a parent renames nothing.
        let mut statements: Vec<_> = self.statements(group).into_iter().enumerate().collect();
        statements.sort_by_key(|(_, statement)| statement.member.layer);
        let mut scope = Scope::default();
        let fields = statements.into_iter().filter_map(|(place, statement)| {
            let Statement { owner, member, is_optional, rank } = statement;
            let element = self.schema.element(member.element)?;
            let name = ident(&scope.claim(Case::Field, &element.entry.symbol, element.entry.id.0));
            let fixed_tag = owner.fixed_tag(member);
            Some((place, Field { name, element, declared_in: owner, is_optional, fixed_tag, rank }))
        });
        fields.collect::<BTreeMap<_, _>>().into_values().collect()
    }

    pub(super) fn field_type(&self, field: &Field) -> TokenStream {
        let value = self.rust_type(field.element.type_id).value;
        if field.is_optional { quote!(Option<#value>) } else { value }
    }

    pub(super) fn group(&self, group: &'a Group) -> String {
        let name = ident(&self.names.of(group.entry.id).item);
        let fields = self.fields(group);
        let id = format::id(group.entry.id);
        let symbol = &group.entry.symbol;
        let mut items = vec![format::use_scope(2), self.declaration(group, &name, &fields)];
        items.extend(self.constructor(&name, &fields));
        items.push(quote! {
            impl mxf::Group for #name {
                const ID: mxf::Auid = mxf::Auid::from_u128(#id);
                const SYMBOL: &'static str = #symbol;
            }
        });
        let ancestors = self
            .schema
            .lineage(group)
            .map(|ancestor| self.names.of(ancestor.entry.id).path("classes"));
        items.push(quote!(#(impl mxf::IsA<#ancestors> for #name {})*));
        items.push(match group.pack_coding {
            None => self.set_codec(&name, &fields),
            Some(coding) => self.pack_codec(&name, coding, &fields),
        });
        let names = fields.iter().map(|field| &field.name);
        items.push(quote!(mxf::impl_serde!(#name: #(#names),*; residue);));
        format::file(items)
    }

    fn declaration(&self, group: &Group, name: &Ident, fields: &[Field]) -> TokenStream {
        let docs = docs::entry(&group.entry);
        let is_abstract = (!group.is_concrete).then(|| quote!(#[doc = " It is abstract."]));
        let parent = group.parent.map(|parent| {
            let doc = format!(" It extends `{}`, whose fields come first.", self.names.of(parent));
            quote!(#[doc = #doc])
        });
        let fields = fields.iter().map(|field| self.field_declaration(field));
        let residue = if group.pack_coding.is_some() {
            quote!(mxf::support::PackResidue)
        } else {
            quote!(mxf::Residue)
        };
        quote! {
            #docs #is_abstract #parent
            #[derive(Debug, Clone, PartialEq)]
            #[non_exhaustive]
            pub struct #name { #(#fields)* residue: #residue }
        }
    }

    pub(super) fn field_declaration(
        &self,
        field @ Field { name, element, .. }: &Field,
    ) -> TokenStream {
        let docs = docs::paragraph(&element.entry.definition, &element.entry.symbol);
        let value = self.field_type(field);
        quote!(#docs pub #name: #value,)
    }

    fn constructor(&self, name: &Ident, fields: &[Field]) -> [TokenStream; 2] {
        let parameters: Vec<_> = arguments(fields)
            .into_iter()
            .map(|field| {
                let name = &field.name;
                let value = self.field_type(field);
                quote!(#name: #value)
            })
            .collect();
        let values =
            fields.iter().map(
                |Field { name, is_optional, .. }| {
                    if *is_optional { quote!(#name: None) } else { quote!(#name) }
                },
            );
        let new = quote! {
                    impl #name {
                        #[doc = " An instance with these required properties, and no optional ones. The module"]
        #[doc = " `required` has a way to give them by name."]
                        #[inline]
                        pub fn new(#(#parameters),*) -> Self { Self { #(#values,)* residue: Default::default() } }
                    }
                };
        let default = quote!(impl Default for #name { fn default() -> Self { Self::new() } });
        [new, if parameters.is_empty() { default } else { quote!() }]
    }

    /// The method that reads and writes a field, its name, and its property's constant.
    fn accessor<'f>(&self, field: &'f Field) -> (Ident, &'f Ident, TokenStream) {
        let method = ident(if field.is_optional { "optional" } else { "required" });
        (method, &field.name, self.names.of(field.element.entry.id).path("properties"))
    }

    fn set_codec(&self, name: &Ident, fields: &[Field]) -> TokenStream {
        let accessors = fields.iter().map(|field| self.accessor(field));
        let (reads, writes): (Vec<_>, Vec<_>) = accessors
            .map(|(method, name, property)| {
                (
                    quote!(#name: set.#method(&#property)),
                    quote!(set.#method(&#property, &self.#name);),
                )
            })
            .unzip();
        let fixed_tags = fields.iter().filter_map(|field| {
            let tag = format::hex(field.fixed_tag?, 4);
            let property = self.names.of(field.element.entry.id).path("properties");
            Some(quote!((#tag, #property.id())))
        });
        let fixed_tags: Vec<_> = fixed_tags.collect();
        let fixed_tags = (!fixed_tags.is_empty())
            .then(|| quote!(const FIXED_TAGS: &'static [(u16, mxf::Auid)] = &[#(#fixed_tags),*];));
        // Inline, so that a program pays the compiler only for the classes that it uses.
        quote! {
            impl mxf::Class for #name {
                #fixed_tags
                #[inline]
                fn read(set: &mut mxf::support::SetReader<'_>) -> Self {
                    Self { #(#reads,)* residue: set.residue(<Self as mxf::Group>::ID) }
                }
                #[inline]
                fn write(&self, set: &mut mxf::support::SetWriter<'_>) { #(#writes)* }
                fn residue(&self) -> &mxf::Residue { &self.residue }
                fn residue_mut(&mut self) -> &mut mxf::Residue { &mut self.residue }
                fn definitions() -> &'static mxf::dictionary::Definitions { &super::super::DEFINITIONS }
            }
        }
    }

    fn pack_codec(&self, name: &Ident, coding: u8, fields: &[Field]) -> TokenStream {
        let mut reads = Vec::new();
        let mut writes = Vec::new();
        for (index, field) in fields.iter().enumerate() {
            let (method, name, property) = self.accessor(field);
            let before = fields[..index]
                .last()
                .filter(|before| coding == DEFINED_LENGTH_PACK && self.gives_size(before, field));
            if let Some(Field { name: size, .. }) = before {
                reads.push(quote!(let #name = pack_.counted(#property, #size)?;));
                writes.push(quote!(pack_.counted(#property, &self.#name, self.#size)?;));
            } else {
                reads.push(quote!(let #name = pack_.#method(#property)?;));
                writes.push(quote!(pack_.#method(#property, &self.#name)?;));
            }
        }
        let names = fields.iter().map(|field| &field.name);
        let coding = format::hex(coding, 2);
        // No field is called `pack_`: only reserved names end in an underscore.
        quote! {
            impl mxf::Pack for #name {
                const CODING: u8 = #coding;
                fn read(pack_: &mut mxf::support::PackReader<'_>) -> Result<Self, mxf::PropertyError> {
                    #(#reads)*
                    Ok(Self { #(#names,)* residue: pack_.residue() })
                }
                fn write(&self, pack_: &mut mxf::support::PackWriter<'_>) -> Result<(), mxf::PropertyError> {
                    #(#writes)*
                    Ok(())
                }
                fn residue(&self) -> &mxf::support::PackResidue { &self.residue }
            }
        }
    }

    /// Registers delimit bare bytes in a defined-length pack by a member before them that has their
    /// symbol and `Length`.
    pub(super) fn gives_size(&self, before: &Field, field: &Field) -> bool {
        let kind = |field: &Field| Some(&self.schema.base_type(field.element.type_id?)?.kind);
        !before.is_optional
            && !field.is_optional
            && before.element.entry.symbol.strip_suffix("Length")
                == Some(&field.element.entry.symbol)
            && matches!(kind(before), Some(TypeKind::Unsigned(..=16)))
            && matches!(
                kind(field),
                None | Some(TypeKind::Core(CoreType::Bytes) | TypeKind::String(_))
            )
    }
}
