//! The generated API, one fact a line, so that a change of registers is a diff that people can read.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;

use super::Emitter;
use super::types::{constants, field_names};
use crate::output::MARK;
use crate::schema::{Constant, Entry, TypeKind};

pub(crate) const SURFACE_FILE: &str = "surface.txt";

fn short(rust_type: &TokenStream) -> String {
    let text = rust_type.to_string().replace(' ', "");
    ["mxf::", "classes::", "types::", "codec::"]
        .iter()
        .fold(text, |text, path| text.replace(path, ""))
}

impl Emitter<'_> {
    pub(super) fn surface(&self) -> String {
        let mut lines = Vec::new();
        for (group, _) in &self.groups {
            let name = self.names.of(group.entry.id);
            let kind = if group.pack_coding.is_some() { "pack" } else { "class" };
            let parent = group
                .parent
                .map(|parent| format!(" extends {}", self.names.of(parent)))
                .unwrap_or_default();
            lines.push(format!("{kind} {name}{parent} = {}", group.entry.id));
            for field in
                self.fields(group).iter().filter(|field| std::ptr::eq(field.declared_in, *group))
            {
                lines.push(format!("  {name}.{}: {}", field.name, short(&self.field_type(field))));
            }
        }

        let mut types: Vec<_> =
            self.schema.types.iter().filter(|def| !def.entry.is_built_in()).collect();
        types.sort_by_key(|def| self.names.of(def.entry.id));
        for def in types {
            let name = self.names.of(def.entry.id);
            match &def.kind {
                TypeKind::Rename(base) => {
                    lines.push(format!("type {name} = {}", short(&self.rust_type(*base).value)))
                }
                TypeKind::Record(fields) => {
                    lines.push(format!("record {name}"));
                    let members = field_names(fields).into_iter().zip(fields);
                    lines.extend(members.map(|(field, facet)| {
                        format!("  {name}.{field}: {}", short(&self.rust_type(facet.value).value))
                    }));
                }
                TypeKind::Enumeration(base, facets) => {
                    lines.push(format!(
                        "enumeration {name} of {}",
                        short(&self.rust_type(*base).value)
                    ));
                    lines.extend(constants(def, facets).into_iter().map(|(constant, facet)| {
                        match &facet.value {
                            Constant::Integer(number) => format!("  {name}::{constant} = {number}"),
                            Constant::Id(id) => format!("  {name}::{constant} = {id}"),
                            Constant::Text(text) => format!("  {name}::{constant} = {text:?}"),
                        }
                    }));
                }
                _ => {}
            }
        }

        let mut list = |kind: &str, entries: &mut dyn Iterator<Item = &Entry>| {
            let new = entries.filter(|entry| !entry.is_built_in());
            lines.extend(
                new.map(|entry| format!("{kind} {} = {}", self.names.of(entry.id), entry.id))
                    .collect::<BTreeSet<_>>(),
            );
        };
        list("property", &mut self.schema.elements.iter().map(|element| &element.entry));
        list("label", &mut self.schema.labels.iter());
        list("key", &mut self.schema.essence_keys.iter().chain(&self.schema.private_keys));
        format!("{MARK}\n{}\n", lines.join("\n"))
    }
}
