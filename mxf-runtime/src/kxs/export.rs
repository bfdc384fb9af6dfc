//! A header's definitions as registers in SMPTE's XML format.

use std::fmt::{Display, Write};

use foldhash::HashSet;
use mxf_model::dictionary::{Identity, Member, TypeKind};
use mxf_model::{Auid, Dictionary, Value};
use quick_xml::escape::escape;

use super::describe::spelling;
use super::needs::{Known, Needs};
use super::{DefinitionKind, Status, schemes};
use crate::header::definitions::names::is_xml_text;
use crate::header::definitions::statement::{ANY_CODING, Body, read_all};
use crate::{Error, Header, OutputFolder, Result, Warning};

/// One register file.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// The name to save it under. Nothing in the header decides it.
    pub file_name: &'static str,
    /// How many entries it has.
    pub entries: usize,
    /// The document.
    pub xml: String,
}

/// The groups, elements and types that the header describes beyond ST 377-1 and ST 377-2, as
/// registers to layer over the built-in ones.
///
/// Definitions that are unusable are left out. Where one disagrees with a register, the entry is
/// the register's.
pub fn export(header: &Header) -> Vec<Register> {
    let dictionary = header.dictionary();
    let mut needs = Needs::new(header, Known::Baseline);
    let mut classes = Vec::new();
    let mut stated_members = HashSet::default();
    for statement in read_all(header) {
        needs.add(statement.kind, statement.id);
        if let Body::Property { class: Some(class), .. } = statement.body {
            stated_members.insert((class.canonical(), statement.id.canonical()));
            classes.push(class);
        }
    }
    let mut needed = needs.close();
    needed.dedup_by_key(|needed| needed.id);
    let of_kind =
        |kind| needed.iter().filter(move |needed| needed.kind == kind).map(|needed| needed.id);
    let exported: HashSet<_> = needed.iter().map(|needed| needed.id.canonical()).collect();

    let mut groups = Document::new("Groups");
    let mut written = HashSet::default();
    let built_in = Dictionary::default();
    for id in of_kind(DefinitionKind::Class).chain(classes) {
        if !written.insert(id.canonical()) {
            continue;
        }
        // A baseline class is restated only for the properties that it gains.
        let is_gained = |property: Auid| {
            stated_members.contains(&(id.canonical(), property.canonical()))
                && built_in.property(property).is_some()
                && !built_in.own_members(id).any(|own| own.property.matches(property))
        };
        let members: Vec<_> = (dictionary.own_members(id))
            .filter(|own| exported.contains(&own.property.canonical()) || is_gained(own.property))
            .collect();
        if exported.contains(&id.canonical()) || built_in.class(id).is_some() && !members.is_empty()
        {
            groups.group(dictionary, id, &members);
        }
    }

    let mut elements = Document::new("Elements");
    for def in of_kind(DefinitionKind::Property).filter_map(|id| dictionary.property(id)) {
        elements.entry(def, |out| def.type_id.into_iter().for_each(|id| out.field("Type", id)));
    }
    let mut types = Document::new("Types");
    for def in of_kind(DefinitionKind::Type).filter_map(|id| dictionary.type_def(id)) {
        if let Some(kind) = spelling(def) {
            types.entry(def, |out| out.layout(&kind));
        }
    }
    vec![
        groups.finish("Groups.xml", "http://www.smpte-ra.org/ns/395/2016"),
        elements.finish("Elements.xml", "http://www.smpte-ra.org/schemas/335/2012"),
        types.finish("Types.xml", "http://www.smpte-ra.org/schemas/2003/2012"),
    ]
}

/// Writes the registers of [`export`] to a folder, which the caller commits, and says if
/// definitions were left out. It fails if the header has no scheme.
pub fn export_to(
    header: &Header,
    folder: &mut OutputFolder,
) -> Result<(Vec<Register>, Option<Warning>)> {
    let schemes = schemes(header);
    if schemes.is_empty() {
        return Err(Error::not_found("has no extension schemes"));
    }
    let registers = export(header);
    for register in &registers {
        let written = std::fs::write(folder.draft(register.file_name)?, &register.xml);
        written.map_err(|error| Error::from(error).in_file(folder.path()))?;
    }
    let definitions = schemes.iter().flat_map(|scheme| &scheme.definitions);
    let unusable = definitions.filter(|definition| definition.status == Status::Unusable).count();
    let message = format!("unusable definitions left out: {unusable}; validation says why");
    Ok((registers, (unusable > 0).then(|| Warning::new(None, message))))
}

struct Document {
    register: &'static str,
    entries: usize,
    depth: usize,
    body: String,
}

impl Document {
    fn new(register: &'static str) -> Self {
        Self { register, entries: 0, depth: 2, body: String::new() }
    }

    fn line(&mut self, text: impl Display) {
        let _ = writeln!(self.body, "{:1$}{text}", "", 2 * self.depth);
    }

    fn field(&mut self, name: &str, value: impl Display) {
        let text = value.to_string().replace(|c| !is_xml_text(c), " ");
        if !text.is_empty() {
            self.line(format_args!("<{name}>{}</{name}>", escape(&text)));
        }
    }

    fn nest(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.line(format_args!("<{name}>"));
        self.depth += 1;
        content(self);
        self.depth -= 1;
        self.line(format_args!("</{name}>"));
    }

    fn list<T>(&mut self, names: [&str; 2], items: &[T], item: impl Fn(&mut Self, &T)) {
        if !items.is_empty() {
            self.nest(names[0], |out| {
                items.iter().for_each(|value| out.nest(names[1], |out| item(out, value)));
            });
        }
    }

    fn entry(&mut self, identity: &Identity, rest: impl FnOnce(&mut Self)) {
        self.entries += 1;
        self.nest("Entry", |out| {
            out.field("Register", out.register);
            out.field("NamespaceName", &identity.namespace);
            out.field("Symbol", &identity.symbol);
            out.field("UL", identity.id.with_coding(ANY_CODING));
            out.field("Kind", "LEAF");
            out.field("Name", &identity.symbol);
            out.field("Definition", &identity.description);
            out.field("IsDeprecated", false);
            rest(out);
        });
    }

    fn group(&mut self, dictionary: &Dictionary, id: Auid, members: &[&Member]) {
        let Some(class) = dictionary.class(id) else { return };
        self.entry(class, |out| {
            class.parent.into_iter().for_each(|parent| out.field("Parent", parent));
            out.field("IsConcrete", class.is_concrete);
            out.field("KLVSyntax", format_args!("{:02x}", class.pack_coding.unwrap_or(0x53)));
            out.list(["Contents", "Record"], members, |out, member| {
                out.field("UL", member.property);
                if let Some(tag) = dictionary.property(member.property).and_then(|def| def.tag) {
                    out.field("LocalTag", format_args!("{tag:04x}"));
                }
                if member.is_unique_id {
                    out.field("IsUniqueID", true);
                }
                out.field("IsOptional", !member.requirement.is_always_written());
            });
        });
    }

    fn layout(&mut self, kind: &TypeKind) {
        let (name, size, base) = match *kind {
            TypeKind::Unsigned(size) | TypeKind::Signed(size) => {
                ("Integer", Some(size.into()), None)
            }
            TypeKind::Character(_) => ("Character", Some(2), None),
            TypeKind::Series(item) => ("String", None, Some(item)),
            TypeKind::Record(_) => ("Record", None, None),
            TypeKind::Enumeration(base, _) => ("Enumeration", None, Some(base)),
            TypeKind::FixedArray(item, count) => ("FixedArray", Some(count), Some(item)),
            TypeKind::Array(item) => ("VariableArray", None, Some(item)),
            TypeKind::Set(item) => ("Set", None, Some(item)),
            TypeKind::Rename(base) => ("Rename", None, Some(base)),
            TypeKind::StrongReference(class) => ("StrongReference", None, Some(class)),
            TypeKind::WeakReference(class, _) => ("WeakReference", None, Some(class)),
            TypeKind::Indirect => ("Indirect", None, None),
            TypeKind::Stream => ("Stream", None, None),
            _ => ("Opaque", None, None),
        };
        self.field("TypeKind", name);
        size.into_iter().for_each(|size| self.field("TypeSize", size));
        base.into_iter().for_each(|base| self.field("BaseType", base));
        match kind {
            TypeKind::Unsigned(_) => self.field("TypeQualifiers", "isNumeric"),
            TypeKind::Signed(_) => self.field("TypeQualifiers", "isNumeric isSigned"),
            TypeKind::Record(fields) => self.list(["Facets", "Facet"], fields, |out, field| {
                out.field("Symbol", &field.symbol);
                out.field("Type", field.type_id);
                out.field("IsDeprecated", false);
            }),
            TypeKind::Enumeration(_, values) => {
                self.list(["Facets", "Facet"], values, |out, named| {
                    out.field("Symbol", &named.symbol);
                    out.field("Value", Value::from(&named.value));
                    out.field("IsDeprecated", false);
                })
            }
            _ => {}
        }
    }

    fn finish(self, file_name: &'static str, namespace: &str) -> Register {
        let Self { register, entries, body, .. } = self;
        let xml = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
             <{register}Register xmlns=\"{namespace}\">\n  <Entries>\n{body}  </Entries>\n</{register}Register>\n"
        );
        Register { file_name, entries, xml }
    }
}
