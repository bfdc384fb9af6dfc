//! Records, enumerations and renames.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::codecs::RustType;
use super::names::{Case, Scope, variant_symbol};
use super::{Emitter, docs, format, ident};
use crate::schema::{Constant, Facet, Id, Type, TypeKind};

/// The Rust names of a record's members.
pub(super) fn field_names(fields: &[Facet<Id>]) -> Vec<String> {
    let mut scope = Scope::default();
    (0..).zip(fields).map(|(index, field)| scope.claim(Case::Field, &field.symbol, index)).collect()
}

/// The named values of an enumeration, each with the Rust name of its constant.
pub(super) fn constants<'a>(
    def: &Type,
    facets: &'a [Facet<Constant>],
) -> Vec<(String, &'a Facet<Constant>)> {
    let mut scope = Scope::default();
    let named = (0..).zip(facets).filter(|(_, facet)| !facet.symbol.is_empty());
    named
        .map(|(index, facet)| {
            (
                scope.claim(
                    Case::Constant,
                    variant_symbol(&def.entry.symbol, &facet.symbol),
                    index,
                ),
                facet,
            )
        })
        .collect()
}

impl Emitter<'_> {
    pub(super) fn types(&self) -> String {
        let new = self.schema.types.iter().filter(|def| !def.entry.is_built_in());
        let with_items = self.schema.types.iter().filter(|def| {
            matches!(
                def.kind,
                TypeKind::Record(_) | TypeKind::Enumeration(..) | TypeKind::Rename(_)
            )
        });
        let restated = self.restated("types", with_items.map(|def| &def.entry));
        format::file_by_namespace(restated.chain(new.filter_map(|def| {
            let name = self.names.of(def.entry.id);
            let docs = docs::entry(&def.entry);
            let item = ident(&name.item);
            let items = match &def.kind {
                TypeKind::Record(fields) => self.record(docs, &item, fields),
                TypeKind::Enumeration(base, facets) => {
                    self.enumeration(docs, &item, def, *base, facets)
                }
                TypeKind::Rename(base) => {
                    let value = self.rust_type(*base).value;
                    vec![quote!(#docs pub type #item = #value;)]
                }
                _ => return None,
            };
            Some((name, items))
        })))
    }

    fn record(&self, docs: TokenStream, name: &Ident, fields: &[Facet<Id>]) -> Vec<TokenStream> {
        let names: Vec<_> = field_names(fields).iter().map(|name| ident(name)).collect();
        let field_docs =
            fields.iter().map(|field| docs::paragraph(&field.definition, &field.symbol));
        let types = fields.iter().map(|field| self.rust_type(field.value));
        let (values, codecs): (Vec<_>, Vec<_>) = types.map(|rust| (rust.value, rust.codec)).unzip();

        vec![
            quote! {
                #docs
                #[derive(Debug, Clone, Default, PartialEq)]
                #[non_exhaustive]
                pub struct #name { #(#field_docs pub #names: #values,)* }
            },
            quote! {
                impl #name {
                    #[doc = " A value with these members."]
                    pub const fn new(#(#names: #values),*) -> Self { Self { #(#names),* } }
                }
            },
            codec(
                name,
                quote!(codec::total_size(&[#(<#codecs as codec::Codec>::SIZE),*])),
                quote!(Ok(Self { #(#names: <#codecs as codec::Codec>::read(input)?),* })),
                quote!(#(<#codecs as codec::Codec>::write(&value.#names, out)?;)* Ok(())),
                quote!(),
            ),
            quote!(mxf::impl_serde!(#name: #(#names),*);),
        ]
    }

    /// A newtype with constants, so that a value that the register lacks is still a value.
    fn enumeration(
        &self,
        docs: TokenStream,
        name: &Ident,
        def: &Type,
        base: Id,
        facets: &[Facet<Constant>],
    ) -> Vec<TokenStream> {
        let RustType { value: base_value, codec: base_codec } = self.rust_type(base);
        let base_codec = quote!(<#base_codec as codec::Codec>);
        let constants = constants(def, facets);
        let names: Vec<_> = constants.iter().map(|(name, _)| ident(name)).collect();
        let symbols = constants.iter().map(|(_, facet)| &facet.symbol);
        let constant_docs =
            constants.iter().map(|(_, facet)| docs::paragraph(&facet.definition, &facet.symbol));
        let values = constants.iter().map(|(_, facet)| constant(&facet.value));

        let base_kind = self.schema.base_type(base).map(|def| &def.kind);
        let is_same = match base_kind {
            Some(TypeKind::Core(_)) => quote!(value.0.matches(self.0)),
            _ => quote!(value == self),
        };
        let (copy, inner, codec) = if matches!(base_kind, Some(TypeKind::String(_))) {
            let whole = quote! {
                fn decode(bytes: &[u8]) -> Result<Self, mxf::CodecError> {
                    #base_codec::decode(bytes).map(|text| Self(text.into()))
                }
                fn encode(value: &Self, out: &mut Vec<u8>) -> Result<(), mxf::CodecError> {
                    #base_codec::encode(&value.0.to_string(), out)
                }
            };
            let read = quote!(#base_codec::read(input).map(|text| Self(text.into())));
            let write = quote!(#base_codec::write(&value.0.to_string(), out));
            (quote!(), quote!(Cow<'static, str>), codec(name, quote!(None), read, write, whole))
        } else {
            let read = quote!(#base_codec::read(input).map(Self));
            let write = quote!(#base_codec::write(&value.0, out));
            (
                quote!(Copy,),
                base_value,
                codec(name, quote!(#base_codec::SIZE), read, write, quote!()),
            )
        };
        vec![
            quote! {
                #docs
                #[derive(Debug, Clone, #copy Default, PartialEq, Eq, Hash)]
                pub struct #name(pub #inner);
            },
            quote! {
                impl #name {
                    #(#constant_docs pub const #names: Self = Self(#values);)*
                    #[doc = " The register's symbol for this value, if it has one."]
                    pub fn symbol(&self) -> Option<&'static str> {
                        static SYMBOLS: &[(#name, &str)] = &[#((#name::#names, #symbols)),*];
                        SYMBOLS.iter().find(|(value, _)| #is_same).map(|(_, symbol)| *symbol)
                    }
                }
            },
            codec,
            quote!(mxf::impl_serde!(#name);),
        ]
    }
}

fn constant(value: &Constant) -> TokenStream {
    match value {
        Constant::Integer(number) => {
            let number = format::number(*number);
            quote!(#number)
        }
        Constant::Id(id) => {
            let id = format::id(*id);
            quote!(mxf::Auid::from_u128(#id))
        }
        Constant::Text(text) => quote!(Cow::Borrowed(#text)),
    }
}

fn codec(
    name: &Ident,
    size: TokenStream,
    read: TokenStream,
    write: TokenStream,
    more: TokenStream,
) -> TokenStream {
    quote! {
        impl codec::Codec for #name {
            type Value = Self;
            const SIZE: Option<usize> = #size;
            fn read(input: &mut &[u8]) -> Result<Self, mxf::CodecError> { #read }
            fn write(value: &Self, out: &mut Vec<u8>) -> Result<(), mxf::CodecError> { #write }
            #more
        }
    }
}
