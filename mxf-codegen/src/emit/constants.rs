//! The constants for properties, labels, keys and type identifiers.

use proc_macro2::TokenStream;
use quote::quote;

use super::names::Name;
use super::{Emitter, docs, format, ident};
use crate::schema::Entry;

impl Emitter<'_> {
    pub(super) fn properties(&self) -> String {
        let elements = self.schema.elements.iter().filter(|element| !element.entry.is_built_in());
        format::file_by_namespace(elements.map(|element| {
            let entry = &element.entry;
            let name = self.names.of(entry.id);
            let (docs, item, symbol, id) = (docs::entry(entry), ident(&name.item), &entry.symbol, format::id(entry.id));
            let rust = self.rust_type(element.type_id);
 let blocks = element.block_size.filter(|_| rust.codec.to_string() == quote!(codec::Batch<u8>).to_string()).map(format::number);
 let codec = blocks.map_or(rust.codec, |size| quote!(codec::Blocks<#size>));
            let tag = format::option(element.tag.map(|tag| format::hex(tag, 4)));
            (name, vec![quote!(#docs pub const #item: mxf::Property<#codec> = mxf::Property::new(#symbol, #id, #tag);)])
        }))
    }

    pub(super) fn labels(&self) -> String {
        identifiers(self.schema.labels.iter().map(|entry| (entry, self.names.of(entry.id))))
    }

    pub(super) fn keys(&self) -> String {
        let keys = self.schema.essence_keys.iter().chain(&self.schema.private_keys);
        identifiers(keys.map(|entry| (entry, self.names.of(entry.id))))
    }

    pub(super) fn type_ids(&self) -> String {
        identifiers(
            self.schema.types.iter().map(|def| (&def.entry, self.names.of_type_id(def.entry.id))),
        )
    }
}

fn identifiers<'a>(entries: impl Iterator<Item = (&'a Entry, &'a Name)>) -> String {
    let constant = |entry: &Entry, name: &Name| -> TokenStream {
        let (docs, item, id) = (docs::entry(entry), ident(&name.item), format::id(entry.id));
        quote!(#docs pub const #item: mxf::Auid = mxf::Auid::from_u128(#id);)
    };
    let new = entries.filter(|(entry, _)| !entry.is_built_in());
    format::file_by_namespace(new.map(|(entry, name)| (name, vec![constant(entry, name)])))
}
