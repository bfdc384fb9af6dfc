//! For each group, a struct of the values that `new` takes. Its literal names each of them, and
//! does not compile without one.

use quote::quote;

use super::groups::arguments;
use super::{Emitter, format, ident};

impl Emitter<'_> {
    pub(super) fn required(&self) -> String {
        let restated = self.schema.groups.iter().filter(|group| {
            group.entry.restated_in.is_some() && !arguments(&self.fields(group)).is_empty()
        });
        let restated = self.restated("required", restated.map(|group| &group.entry));
        let new = self.groups.iter().filter_map(|(group, _)| {
            let fields = self.fields(group);
            let arguments = arguments(&fields);
            let name = self.names.of(group.entry.id);
            let item = ident(&name.item);
            let class = name.path("classes");
            let doc = format!(" What `classes::{name}::from` needs.");
            let declarations = arguments.iter().map(|field| self.field_declaration(field));
            let names = arguments.iter().map(|field| &field.name);
            let declaration = quote!(#[doc = #doc] pub struct #item { #(#declarations)* });
            let conversion = quote! {
                impl From<#item> for #class {
                    #[inline]
                    fn from(values: #item) -> Self { Self::new(#(values.#names),*) }
                }
            };
            (!arguments.is_empty()).then(|| (name, vec![declaration, conversion]))
        });
        format::file_by_namespace(restated.chain(new))
    }
}
