//! The generated API, one fact a line, so that a change of registers is a diff that people can read.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;

use super::Emitter;
use super::groups::arguments;
use super::types::{constants, field_names};
use crate::output::MARK;
use crate::schema::{Constant, Entry, Group, Id, Member, Type, TypeKind};

pub(crate) const SURFACE_FILE: &str = "surface.txt";

fn short(rust_type: &TokenStream) -> String {
    let text = rust_type.to_string().replace(' ', "");
    ["mxf::", "classes::", "types::", "codec::"]
        .iter()
        .fold(text, |text, path| text.replace(path, ""))
}

fn list(names: impl IntoIterator<Item = impl ToString>) -> String {
    names.into_iter().map(|name| name.to_string()).collect::<Vec<_>>().join(", ")
}

/// What a class says of one of its properties, besides its tag and whether it is optional.
fn marks(member: &Member) -> String {
    let bytes = |what: &str, value: &Option<Vec<u8>>| {
        let digits: String = value.as_ref()?.iter().map(|byte| format!("{byte:02x}")).collect();
        Some(format!(", {what} {digits}"))
    };
    let marks = [
        member.is_unique_id.then(|| ", unique".into()),
        bytes("distinguished", &member.distinguished),
        bytes("default", &member.default),
    ];
    marks.into_iter().flatten().collect()
}

impl<'a> Emitter<'a> {
    pub(super) fn surface(&self) -> String {
        let schema = self.schema;
        let mut lines: Vec<_> =
            self.groups.iter().flat_map(|(group, _)| self.group_lines(group)).collect();

        let mut types: Vec<_> =
            schema.types.iter().filter(|def| !def.entry.is_built_in()).collect();
        types.sort_by_key(|def| self.names.of(def.entry.id));
        lines.extend(types.iter().flat_map(|def| self.type_lines(def)));
        lines.extend(types.iter().map(|def| self.type_id_line(def)));

        let constant = |kind: &str, entry: &Entry| {
            (!entry.is_built_in())
                .then(|| format!("{kind} {} = {}", self.names.of(entry.id), entry.id))
        };
        let properties = schema.elements.iter().filter_map(|element| {
            let line = constant("property", &element.entry)?;
            Some(format!("{line} as {}", short(&self.codec_of(element))))
        });
        let labels = schema.labels.iter().filter_map(|entry| constant("label", entry));
        let keys = schema
            .essence_keys
            .iter()
            .chain(&schema.private_keys)
            .filter_map(|entry| constant("key", entry));
        lines.extend(properties.collect::<BTreeSet<_>>());
        lines.extend(labels.collect::<BTreeSet<_>>());
        lines.extend(keys.collect::<BTreeSet<_>>());
        format!("{MARK}\n{}\n", lines.join("\n"))
    }

    fn group_lines(&self, group: &'a Group) -> Vec<String> {
        let name = self.names.of(group.entry.id);
        let kind = if group.pack_coding.is_some() { "pack" } else { "class" };
        let parent = group.parent.map(|parent| format!(" extends {}", self.names.of(parent)));
        let parent = parent.unwrap_or_default();
        let mark = if group.is_concrete { "" } else { ", abstract" };
        let mut lines = vec![format!("{kind} {name}{parent} = {}{mark}", group.entry.id)];

        let fields = self.fields(group);
        let arguments = arguments(&fields);
        if !arguments.is_empty() {
            lines.push(format!(
                "  {name}::new({})",
                list(arguments.iter().map(|field| &field.name))
            ));
        }
        if let Some(coding) = group.pack_coding {
            lines.push(format!(
                "  {name} is coded {coding:02x}: {}",
                list(fields.iter().map(|field| &field.name))
            ));
        }
        for field in &fields {
            let id = field.element.entry.id.canonical();
            let member = group.members.iter().find(|member| member.element.canonical() == id);
            let marks = member.map(marks).unwrap_or_default();
            if marks.is_empty() && !std::ptr::eq(field.declared_in, group) {
                continue;
            }
            let tag = match (field.fixed_tag, field.element.tag) {
                (Some(tag), _) => format!(", fixed tag {tag:04x}"),
                (None, Some(tag)) if group.pack_coding.is_none() => format!(", tag {tag:04x}"),
                _ => String::new(),
            };
            let value = short(&self.field_type(field));
            lines.push(format!(
                "  {name}.{}: {value} = {}{tag}{marks}",
                field.name, field.element.entry.id
            ));
        }
        lines
    }

    /// The Rust type, and its codec where that has another name.
    fn value_and_codec(&self, id: Id) -> String {
        let rust = self.rust_type(id);
        let [value, codec] = [&rust.value, &rust.codec].map(short);
        if value == codec { value } else { format!("{value} as {codec}") }
    }

    fn type_id_line(&self, def: &Type) -> String {
        let id = def.entry.id;
        let key = match def.kind {
            TypeKind::WeakReference(_, key) => format!(", by {key:?}"),
            _ => String::new(),
        };
        let codec = short(&self.rust_type(id).codec);
        format!("type_id {} = {id} as {codec}{key}", self.names.of_type_id(id))
    }

    fn type_lines(&self, def: &Type) -> Vec<String> {
        let name = self.names.of(def.entry.id);
        let value = |id| self.value_and_codec(id);
        match &def.kind {
            TypeKind::Rename(base) => vec![format!("type {name} = {}", value(*base))],
            TypeKind::Record(fields) => {
                let names = field_names(fields);
                let head = [format!("record {name}"), format!("  {name}::new({})", list(&names))];
                let members = (names.iter().zip(fields))
                    .map(|(field, facet)| format!("  {name}.{field}: {}", value(facet.value)));
                head.into_iter().chain(members).collect()
            }
            TypeKind::Enumeration(base, facets) => {
                let values =
                    constants(def, facets).into_iter().map(|(constant, facet)| {
                        match &facet.value {
                            Constant::Integer(number) => format!("  {name}::{constant} = {number}"),
                            Constant::Id(id) => format!("  {name}::{constant} = {id}"),
                            Constant::Text(text) => format!("  {name}::{constant} = {text:?}"),
                        }
                    });
                [format!("enumeration {name} of {}", value(*base))]
                    .into_iter()
                    .chain(values)
                    .collect()
            }
            _ => Vec::new(),
        }
    }
}
