//! Tokens to text.

use std::collections::BTreeMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::names::{Name, ident};
use crate::output::MARK;
use crate::schema::Id;

/// A source file of these items, each formatted, with an empty line between them.
pub(super) fn file(items: impl IntoIterator<Item = TokenStream>) -> String {
    let mut text = format!("{MARK}\n");
    for item in items.into_iter().filter(|item| !item.is_empty()) {
        text.push('\n');
        text += &prettyplease::unparse(&syn::parse2(item).expect("the emitter makes valid Rust"));
    }
    text
}

/// Brings the shared names into a module that is `depth` levels below the generated root.
pub(super) fn use_scope(depth: usize) -> TokenStream {
    let parents = std::iter::repeat_n(quote!(super), depth);
    quote!(use #(#parents::)* scope::*;)
}

/// A file whose items are sorted by name, each in the module of its namespace. Of two with one
/// name, the later is kept.
pub(super) fn file_by_namespace<'a>(
    items: impl Iterator<Item = (&'a Name, Vec<TokenStream>)>,
) -> String {
    let mut modules = BTreeMap::<&str, BTreeMap<&str, Vec<TokenStream>>>::new();
    for (name, tokens) in items {
        modules.entry(&name.module).or_default().insert(&name.item, tokens);
    }
    let top = modules.remove("").into_iter().flat_map(BTreeMap::into_values).flatten();
    let nested = modules.into_iter().map(|(module, items)| {
        let doc = format!(" The entries of the namespace that `{module}` is short for.");
        let module = ident(module);
        let scope = use_scope(2);
        let items = items.into_values().flatten();
        quote!(#[doc = #doc] pub mod #module { #scope #(#items)* })
    });
    file([use_scope(1)].into_iter().chain(top).chain(nested))
}

fn literal(text: &str) -> Literal {
    text.parse().expect("the emitter makes valid literals")
}

pub(super) fn id(id: Id) -> Literal {
    literal(&format!("0x{}", id.to_string().replace('.', "_")))
}

pub(super) fn hex(number: impl Into<u16>, digits: usize) -> Literal {
    literal(&format!("0x{:0digits$x}", number.into()))
}

pub(super) fn number(number: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(number.into())
}

pub(super) fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}
