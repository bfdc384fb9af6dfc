//! Turns a [`Schema`] into Rust. It knows no class by name, and does no I/O.

mod codecs;
mod constants;
mod dictionary;
mod docs;
mod format;
mod groups;
mod names;
mod open_ended;
mod required;
mod surface;
mod types;

use proc_macro2::TokenStream;
use quote::quote;
use rayon::prelude::*;

use crate::Generated;
use crate::schema::{Entry, Group, Schema};
use names::{Name, Names, Scope, ident};

pub use names::{Case, rust_path};
pub(crate) use surface::SURFACE_FILE;

/// How much of a group's name goes into that of its file, which a file system limits.
const LONGEST_STEM: usize = 100;

struct Emitter<'a> {
    schema: &'a Schema,
    names: Names,
    /// The groups to generate, by name, each with the name of its file.
    groups: Vec<(&'a Group, String)>,
}

type EmitFile<'a> = fn(&Emitter<'a>) -> String;

pub(crate) fn emit<'a>(schema: &'a Schema) -> Generated {
    let names = Names::new(schema);
    let mut groups: Vec<_> =
        schema.groups.iter().filter(|group| !group.entry.is_built_in()).collect();
    groups.sort_by_key(|group| names.of(group.entry.id));
    let mut stems = Scope::default();
    let stem = |group: &'a Group| {
        let name: String =
            names.of(group.entry.id).to_string().chars().take(LONGEST_STEM).collect();
        (group, stems.claim(Case::Module, &name, group.entry.id.0))
    };
    let emitter = Emitter { schema, groups: groups.into_iter().map(stem).collect(), names };

    let tables: [(&str, EmitFile); 12] = [
        ("dictionary/labels.rs", Emitter::label_table),
        ("dictionary/properties.rs", Emitter::property_table),
        ("labels.rs", Emitter::labels),
        ("properties.rs", Emitter::properties),
        ("dictionary/classes.rs", Emitter::class_tables),
        ("dictionary/types.rs", Emitter::type_table),
        ("dictionary/mod.rs", Emitter::dictionary),
        ("types.rs", Emitter::types),
        ("required.rs", Emitter::required),
        ("type_ids.rs", Emitter::type_ids),
        ("keys.rs", Emitter::keys),
        (SURFACE_FILE, Emitter::surface),
    ];
    let tables = tables.par_iter().map(|(path, emit)| (path.to_string(), emit(&emitter)));
    let groups = emitter
        .groups
        .par_iter()
        .map(|(group, stem)| (format!("groups/{stem}.rs"), emitter.group(group)));
    let mut files: Vec<_> = tables.chain(groups).collect();
    files.push(("groups/mod.rs".into(), emitter.group_modules()));
    files.push(("classes.rs".into(), emitter.classes()));
    files.push(("mod.rs".into(), root()));

    let mut notes =
        [schema.notes.clone(), emitter.open_ended_members(), emitter.names.notes].concat();
    notes.sort();
    Generated { files: files.into_iter().collect(), notes, left_out: schema.left_out }
}

impl Emitter<'_> {
    fn group_modules(&self) -> String {
        let stems = self.groups.iter().map(|(_, stem)| ident(stem));
        let visits = self.groups.iter().map(|(group, _)| {
            let path = self.names.of(group.entry.id).path("classes");
            let kind = if group.pack_coding.is_some() { quote!(pack) } else { quote!(class) };
            quote!(visitor.#kind::<#path>();)
        });
        format::file([
            quote!(#(pub(super) mod #stems;)*),
            format::use_scope(1),
            quote! {
                #[doc = " Shows `visitor` each generated class and pack."]
                pub fn visit_groups(visitor: &mut impl mxf::GroupVisitor) { #(#visits)* }
            },
        ])
    }

    fn classes(&self) -> String {
        let restated =
            self.restated("classes", self.schema.groups.iter().map(|group| &group.entry));
        format::file_by_namespace(restated.chain(self.groups.iter().map(|(group, stem)| {
            let name = self.names.of(group.entry.id);
            let parent = (!name.module.is_empty()).then(|| quote!(super::));
            let stem = ident(stem);
            let item = ident(&name.item);
            (name, vec![quote!(pub use #parent super::groups::#stem::#item;)])
        })))
    }

    /// Re-exports the items of mxf-model that the given registers state too, so that a program keeps
    /// compiling when the model gains one of its entries.
    fn restated<'a>(
        &'a self,
        table: &'a str,
        entries: impl Iterator<Item = &'a Entry>,
    ) -> impl Iterator<Item = (&'a Name, Vec<TokenStream>)> {
        entries.filter(|entry| entry.restated_in.is_some()).map(move |entry| {
            let name = if table == "type_ids" {
                self.names.of_type_id(entry.id)
            } else {
                self.names.of(entry.id)
            };
            let path = name.path(table);
            (name, vec![quote!(pub use #path;)])
        })
    }
}

/// Has no inner attributes, so that `include!` can take it.
fn root() -> String {
    // Which of these fire depends on the registers and on the crate that holds the code.
    let allow = quote! {
        #[allow(dead_code, unreachable_pub, unused_imports, unused_variables)]
        #[allow(clippy::too_many_arguments, clippy::type_complexity, clippy::upper_case_acronyms)]
        #[allow(clippy::disallowed_names, clippy::module_inception, clippy::self_named_constructors)]
    };
    let public = [
        ("classes", " A struct for each class and pack."),
        (
            "keys",
            " Keys of essence elements, in which 7Fh stands for any byte, and vendors' own keys.",
        ),
        ("labels", " Labels, such as those of patterns, containers and codings."),
        ("properties", " A typed constant for each property."),
        (
            "required",
            " The required values of each class and pack, by name. `From` makes an instance of them.",
        ),
        ("type_ids", " The identifier of each type."),
        ("types", " Records, enumerations and renamed types."),
    ];
    let public = public.map(|(module, doc)| {
        let module = ident(module);
        quote!(#[doc = #doc] #allow pub mod #module;)
    });
    format::file(public.into_iter().chain([
        quote!(#allow mod dictionary;),
        quote!(#allow mod groups;),
        quote! {
            #allow
            mod scope {
                pub(crate) use super::{classes, properties, types};
                pub(crate) use mxf_model::{self as mxf, codec};
                pub(crate) use std::borrow::Cow;
            }
        },
        quote! {
            #[allow(unreachable_pub, unused_imports)]
            pub use self::{dictionary::DEFINITIONS, groups::visit_groups};
        },
    ]))
}
