use std::io::{self, Write};

use mxf_codegen::{Case, rust_path};
use mxf_model::dictionary::{Identity, TypeKind};
use mxf_model::{Auid, Dictionary, Value};
use mxf_runtime::printable;

use crate::context::{GlobalArgs, with_stdout};
use crate::failure::{FAULT, Failure, Outcome};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A label in any usual spelling, a static local tag, or part of a symbol or name
    #[arg(value_name = "LABEL|WORD")]
    query: String,
}

struct Entry<'a> {
    kind: &'static str,
    identity: &'a Identity,
    name: &'a str,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let dictionary = global.dictionary()?;
    let (exact, others) = search(&dictionary, args.query.trim());
    if exact.is_empty() && others.is_empty() {
        return Err(Failure::new(
            FAULT,
            format!("nothing in the registers matches {:?}", args.query),
        ));
    }
    with_stdout(|out| {
        for entry in &exact {
            write_line(out, entry)?;
            details(&dictionary, entry)
                .iter()
                .try_for_each(|line| writeln!(out, "    {}", printable(line)))?;
        }
        Ok(others.iter().try_for_each(|entry| write_line(out, entry))?)
    })
}

fn write_line(out: &mut impl Write, entry: &Entry) -> io::Result<()> {
    writeln!(
        out,
        "{:#}  {:8}  {}",
        entry.identity.id,
        entry.kind,
        printable(&entry.identity.symbol)
    )
}

/// The entries that the query names, and those that merely contain it.
fn search<'a>(dictionary: &'a Dictionary, query: &str) -> (Vec<Entry<'a>>, Vec<Entry<'a>>) {
    let entry = |kind, identity, name| Entry { kind, identity, name };
    let entries = (dictionary.classes().map(|def| entry("class", &def.identity, "")))
        .chain(dictionary.properties().map(|def| entry("property", &def.identity, "")))
        .chain(dictionary.types().map(|def| entry("type", &def.identity, "")))
        .chain(dictionary.labels().map(|def| entry("label", &def.identity, &def.name)))
        .chain(dictionary.essence_keys().map(|def| entry("key", &def.identity, &def.name)));

    let digits = query.trim_start_matches("0x").replace('.', "");
    let tag = u16::from_str_radix(&digits, 16).ok().filter(|_| digits.len() == 4);
    let mut ids: Vec<Auid> = tag
        .and_then(|tag| dictionary.property_with_tag(tag))
        .map(|def| def.id)
        .into_iter()
        .collect();
    if let Ok(id) = query.trim_start_matches("0x").parse::<Auid>() {
        ids.extend(
            [id, id.swap_halves()].into_iter().chain(dictionary.essence_key(id).map(|def| def.id)),
        );
    }
    let fold = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let word = fold(query);
    let is_exact = |entry: &Entry| {
        ids.iter().any(|id| id.matches(entry.identity.id)) || fold(&entry.identity.symbol) == word
    };
    let (exact, mut others): (Vec<_>, Vec<_>) = entries.partition(is_exact);
    others.retain(|entry| {
        !word.is_empty()
            && [&entry.identity.symbol, entry.name].iter().any(|text| fold(text).contains(&word))
    });
    (exact, others)
}

/// The generated items of an entry, in `mxf_model` or in the module made from its register.
fn rust_names(dictionary: &Dictionary, entry: &Entry) -> String {
    let Identity { id, namespace, symbol, .. } = entry.identity;
    let item = rust_path(Case::Type, namespace, symbol);
    let constant = rust_path(Case::Constant, namespace, symbol);
    match (entry.kind, dictionary.type_def(*id).map(|def| &def.kind)) {
        ("class", _) => format!("classes::{item}"),
        ("property", _) => {
            format!("properties::{constant}, field {}", rust_path(Case::Field, "", symbol))
        }
        (_, Some(TypeKind::Record(_) | TypeKind::Enumeration(..) | TypeKind::Rename(_))) => {
            format!("types::{item}, type_ids::{constant}")
        }
        (_, Some(_)) => format!("type_ids::{constant}"),
        (kind, None) => format!("{kind}s::{constant}"),
    }
}

fn details(dictionary: &Dictionary, entry: &Entry) -> Vec<String> {
    let id = entry.identity.id;
    let type_name = |id: Option<Auid>| {
        id.and_then(|id| dictionary.type_def(id)).map_or("bytes", |def| &def.symbol)
    };
    let mut lines: Vec<_> = [entry.name, &entry.identity.description, &entry.identity.namespace]
        .map(String::from)
        .into();
    lines.push(format!("in Rust: {}", rust_names(dictionary, entry)));
    lines.extend(dictionary.lineage(id).nth(1).map(|parent| format!("extends {}", parent.symbol)));
    for member in dictionary.members(id) {
        let property = dictionary.property(member.property);
        lines.extend(property.map(|def| {
            format!("{}: {} ({:?})", def.symbol, type_name(def.type_id), member.requirement)
        }));
    }
    if let Some(property) = dictionary.property(id) {
        lines.push(format!("type {}", type_name(property.type_id)));
        lines.extend(property.tag.map(|tag| format!("local tag {tag:04x}")));
        let owners = dictionary.classes().filter(|class| {
            dictionary.own_members(class.id).any(|member| member.property.matches(id))
        });
        lines.extend(owners.map(|class| format!("member of {}", class.symbol)));
    }
    match dictionary.type_def(id).map(|def| &def.kind) {
        Some(TypeKind::Record(fields)) => lines.extend(
            fields
                .iter()
                .map(|field| format!("{}: {}", field.symbol, type_name(Some(field.type_id)))),
        ),
        Some(TypeKind::Enumeration(_, values)) => lines.extend(
            values.iter().map(|value| format!("{} = {}", value.symbol, Value::from(&value.value))),
        ),
        _ => {}
    }
    lines.retain(|line| !line.is_empty());
    lines
}
