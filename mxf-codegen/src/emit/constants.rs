//! The constants for properties, labels, keys and type identifiers.

use proc_macro2::TokenStream;
use quote::quote;

use super::names::{Name, Names};
use super::{Emitter, docs, format, ident};
use crate::schema::{Element, Entry, Id};

impl Emitter<'_> {
    pub(super) fn properties(&self) -> String {
        let elements = self.schema.elements.iter();
        let restated = self.restated("properties", elements.clone().map(|element| &element.entry));
        let new = elements.filter(|element| !element.entry.is_built_in());
        format::file_by_namespace(restated.chain(new.map(|element| self.property(element))))
    }

    fn property(&self, element: &Element) -> (&Name, Vec<TokenStream>) {
        let entry @ Entry { symbol, .. } = &element.entry;
        let name = self.names.of(entry.id);
        let docs = docs::entry(entry);
        let item = ident(&name.item);
        let codec = self.codec_of(element);
        let id = format::id(entry.id);
        let tag = format::option(element.tag.map(|tag| format::hex(tag, 4)));
        let value = quote!(mxf::Property::new(#symbol, #id, #tag));
        (name, vec![quote!(#docs pub const #item: mxf::Property<#codec> = #value;)])
    }

    pub(super) fn codec_of(&self, element: &Element) -> TokenStream {
        let codec = self.rust_type(element.type_id).codec;
        match element.block_size.map(format::number) {
            Some(size) if codec.to_string() == quote!(codec::Batch<u8>).to_string() => {
                quote!(codec::Blocks<#size>)
            }
            _ => codec,
        }
    }

    pub(super) fn labels(&self) -> String {
        self.identifiers("labels", self.schema.labels.iter(), Names::of)
    }

    pub(super) fn keys(&self) -> String {
        let keys = self.schema.essence_keys.iter().chain(&self.schema.private_keys);
        self.identifiers("keys", keys, Names::of)
    }

    pub(super) fn type_ids(&self) -> String {
        let types = self.schema.types.iter().map(|def| &def.entry);
        self.identifiers("type_ids", types, Names::of_type_id)
    }

    fn identifiers<'a>(
        &'a self,
        table: &'a str,
        entries: impl Iterator<Item = &'a Entry> + Clone,
        name_of: fn(&Names, Id) -> &Name,
    ) -> String {
        let new = entries.clone().filter(|entry| !entry.is_built_in()).map(|entry| {
            let name = name_of(&self.names, entry.id);
            let docs = docs::entry(entry);
            let item = ident(&name.item);
            let id = format::id(entry.id);
            (name, vec![quote!(#docs pub const #item: mxf::Auid = mxf::Auid::from_u128(#id);)])
        });
        format::file_by_namespace(self.restated(table, entries).chain(new))
    }
}
