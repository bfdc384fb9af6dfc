//! The extension schemes of a header, as a list.

use std::fmt;

use foldhash::HashMap;
use mxf_model::{Auid, properties as p};

use super::conflicts;
use crate::header::definitions::{
    DefinitionKind, LEGACY_NAMESPACE, Resolution, Verdict, is_scheme, names, namespace_of,
    prefix_of,
};
use crate::{Header, SetView};

/// A collection of definitions: an ExtensionScheme (ST 377-2 8.3), or a legacy MetaDictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scheme {
    /// Its identifier; a MetaDictionary has none.
    pub id: Option<Auid>,
    /// The XML namespace of its symbols.
    pub namespace: String,
    /// The XML prefix that it prefers.
    pub prefix: Option<String>,
    /// What it is for.
    pub description: Option<String>,
    /// What it defines, in wire order.
    pub definitions: Vec<Definition>,
}

/// A class, property or type that a file describes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Definition {
    /// What it defines.
    pub kind: DefinitionKind,
    /// Its identifier, by which the header's dictionary has the rest.
    pub id: Auid,
    /// The symbol that the dictionary has for it, or that its name would give.
    pub symbol: String,
    /// What became of it.
    pub status: Status,
}

/// What became of a [`Definition`]. Validation gives the reasons.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It extends the dictionary.
    New,
    /// It restates a register, or an earlier definition.
    Known,
    /// It disagrees with a register or an earlier definition, which holds.
    Conflicting,
    /// It is circular, dangling or absurd, so its data stays dark.
    Unusable,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::New => "new",
            Self::Known => "known",
            Self::Conflicting => "conflicting",
            Self::Unusable => "unusable",
        })
    }
}

impl Scheme {
    /// A scheme to [embed](super::embed_scheme).
    pub fn new(id: impl Into<Auid>, namespace: impl Into<String>) -> Self {
        Self { id: Some(id.into()), ..Self::unidentified(namespace.into()) }
    }

    /// Embedding gives it an identifier that follows from its definitions.
    pub(super) fn unidentified(namespace: String) -> Self {
        Self { id: None, namespace, prefix: None, description: None, definitions: Vec::new() }
    }

    /// What a set says of itself.
    pub(super) fn of(set: SetView) -> Self {
        Self {
            id: set.value(p::EXTENSION_SCHEME_ID),
            namespace: namespace_of(set),
            prefix: prefix_of(set),
            description: set.value(p::EXTENSION_DESCRIPTION),
            definitions: Vec::new(),
        }
    }
}

/// The header's schemes, in wire order. Definitions that none holds come last, as a legacy one.
pub fn schemes(header: &Header) -> Vec<Scheme> {
    let resolution = Resolution::of(header);
    let mut schemes = Vec::new();
    let mut places = HashMap::default();
    for set in header.sets().filter(is_scheme) {
        places.insert(Some(set.id()), schemes.len());
        schemes.push(Scheme::of(set));
    }
    let conflicting: HashMap<_, _> = conflicts(&resolution).collect();
    for (index, statement) in resolution.statements.iter().enumerate() {
        let status = match resolution.verdicts[index] {
            Verdict::Holds => Status::New,
            _ if conflicting.contains_key(&index) => Status::Conflicting,
            Verdict::Registered | Verdict::Repeats(_) => Status::Known,
            _ => Status::Unusable,
        };
        let symbol = match statement.kind.identity(header.dictionary(), statement.id) {
            Some(identity) => identity.symbol.to_string(),
            None => names::symbol(&statement.name()),
        };
        let place = *places.entry(statement.scheme.map(|set| set.id())).or_insert_with(|| {
            schemes.push(Scheme::unidentified(LEGACY_NAMESPACE.into()));
            schemes.len() - 1
        });
        let definition = Definition { kind: statement.kind, id: statement.id, symbol, status };
        schemes[place].definitions.push(definition);
    }
    schemes
}
