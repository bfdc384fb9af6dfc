//! A header's schemes and plug-ins, as `mxf kxs list` shows them.

use std::fmt;

use mxf_model::Dictionary;
use serde::Serialize;

use super::{Definition, DefinitionKind, Scheme, Status, schemes};
use crate::plugin::{self, Plugin};
use crate::{Header, Warning, printable};

/// The schemes and plug-ins of a header. `Display` gives text for a terminal, and `Serialize` the
/// fields of `mxf kxs list --json`.
#[derive(Debug, Clone, Serialize)]
pub struct Listing {
    schemes: Vec<SchemeEntry>,
    plugins: Vec<PluginEntry>,
}

#[derive(Debug, Clone, Serialize)]
struct SchemeEntry {
    id: Option<String>,
    namespace: String,
    prefix: Option<String>,
    description: Option<String>,
    definitions: Vec<DefinitionEntry>,
    left_out: usize,
}

#[derive(Debug, Clone, Serialize)]
struct DefinitionEntry {
    kind: String,
    status: String,
    id: String,
    symbol: String,
    parent: Option<String>,
    r#type: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
struct PluginEntry {
    kind: String,
    id: String,
    scheme: Option<String>,
    environment: Option<String>,
    path: String,
}

impl Listing {
    /// A legacy dictionary restates hundreds of registered entries, which only `all` lists.
    pub fn of(header: &Header, all: bool) -> Self {
        let scheme = |scheme| SchemeEntry::of(scheme, header.dictionary(), all);
        let plugin = |plugin| PluginEntry::of(plugin, header);
        Self {
            schemes: schemes(header).into_iter().map(scheme).collect(),
            plugins: plugin::list(header).into_iter().filter_map(plugin).collect(),
        }
    }

    /// Whether the header has no scheme and no plug-in.
    pub fn is_empty(&self) -> bool {
        self.schemes.is_empty() && self.plugins.is_empty()
    }
}

impl SchemeEntry {
    fn of(scheme: Scheme, dictionary: &Dictionary, all: bool) -> Self {
        let Scheme { id, namespace, prefix, description, mut definitions } = scheme;
        let count = definitions.len();
        definitions.retain(|own| all || id.is_some() || own.status != Status::Known);
        let left_out = count - definitions.len();
        let entry = |Definition { kind, id, symbol, status }| {
            let parent = dictionary.lineage(id).nth(1).filter(|_| kind == DefinitionKind::Class);
            let property = dictionary.property(id).filter(|_| kind == DefinitionKind::Property);
            let type_def = property.and_then(|property| dictionary.type_def(property.type_id?));
            DefinitionEntry {
                kind: kind.to_string(),
                status: status.to_string(),
                id: id.to_string(),
                symbol,
                parent: parent.map(|class| class.symbol.to_string()),
                r#type: type_def.map(|def| def.symbol.to_string()),
            }
        };
        let definitions = definitions.into_iter().map(entry).collect();
        Self {
            id: id.map(|id| id.to_string()),
            namespace,
            prefix,
            description,
            definitions,
            left_out,
        }
    }
}

impl PluginEntry {
    fn of(plugin: Plugin, header: &Header) -> Option<Self> {
        let set = header.set(plugin.set).ok()?;
        Some(Self {
            kind: plugin.kind.to_string(),
            id: plugin.id.or(set.instance_id()).unwrap_or_default().urn().to_string(),
            scheme: plugin.scheme.map(|id| {
                let label = header.dictionary().label(id);
                label.map_or_else(|| id.to_string(), |label| label.symbol.to_string())
            }),
            environment: plugin.environment,
            path: set.path(),
        })
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.schemes.iter().try_for_each(|scheme| scheme.fmt(f))?;
        if !self.plugins.is_empty() {
            writeln!(f, "Plug-ins")?;
        }
        for PluginEntry { kind, id, scheme, environment, path } in &self.plugins {
            let scheme = scheme.as_deref().unwrap_or("no scheme");
            let text = format!("{scheme}{}  at {path}", after(" for ", environment));
            writeln!(f, "  {kind:11}  {id}  {}", printable(&text))?;
        }
        Ok(())
    }
}

impl fmt::Display for SchemeEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.id {
            Some(id) => writeln!(f, "ExtensionScheme {id}")?,
            None => writeln!(f, "MetaDictionary (legacy)")?,
        }
        for (name, text) in [
            ("namespace", Some(&self.namespace)),
            ("prefix", self.prefix.as_ref()),
            ("about", self.description.as_ref()),
        ] {
            if let Some(text) = text {
                writeln!(f, "  {name:9}  {}", printable(text))?;
            }
        }
        for DefinitionEntry { kind, status, id, symbol, parent, r#type } in &self.definitions {
            let text = format!("{symbol}{}{}", after(" extends ", parent), after(": ", r#type));
            writeln!(f, "  {kind:9}  {status:11}  {id:48}  {}", printable(&text))?;
        }
        match self.left_out {
            0 => Ok(()),
            count => writeln!(f, "  and {count} known definitions, which --all shows"),
        }
    }
}

fn after(lead: &str, text: &Option<String>) -> String {
    text.as_ref().map(|text| format!("{lead}{text}")).unwrap_or_default()
}

/// Says how many sets and properties neither a register nor the header describes, if there are any.
pub fn undescribed(header: &Header) -> Option<Warning> {
    let sets = header.sets().filter(|set| set.class().is_none()).count();
    let properties = header.sets().flat_map(|set| set.properties());
    let properties = properties.filter(|property| property.definition().is_none()).count();
    let message =
        format!("no register describes some data (sets: {sets}, properties: {properties})");
    (sets + properties > 0).then(|| Warning::new(None, message))
}
