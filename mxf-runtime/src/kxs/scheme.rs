//! The extension schemes of a header, as a list.

use std::fmt;

use foldhash::HashMap;
use mxf_model::classes::{ExtensionScheme, MetaDictionary};
use mxf_model::dictionary::Identity;
use mxf_model::{Auid, Dictionary, properties as p};

use super::{Reading, Verdict, conflicts, names};
use crate::{Header, SetView};

/// The namespace of definitions that no ExtensionScheme holds, such as those of a MetaDictionary.
pub(super) const LEGACY_NAMESPACE: &str = "urn:mxf-toolkit:meta-dictionary";
pub(super) const LEGACY_PREFIX: &str = "meta";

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

/// What a [`Definition`] defines.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DefinitionKind {
    /// A class.
    Class,
    /// A property, or an alias of one.
    Property,
    /// A type.
    Type,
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

impl fmt::Display for DefinitionKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Class => "class",
            Self::Property => "property",
            Self::Type => "type",
        })
    }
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

impl DefinitionKind {
    pub(super) fn identity(self, dictionary: &Dictionary, id: Auid) -> Option<&Identity> {
        match self {
            Self::Class => dictionary.class(id).map(|def| &def.identity),
            Self::Property => dictionary.property(id).map(|def| &def.identity),
            Self::Type => dictionary.type_def(id).map(|def| &def.identity),
        }
    }
}

pub(super) fn is_scheme(set: &SetView) -> bool {
    set.is::<ExtensionScheme>() || set.is::<MetaDictionary>()
}

impl Scheme {
    /// A scheme to [embed](super::embed_scheme).
    pub fn new(id: impl Into<Auid>, namespace: impl Into<String>) -> Self {
        Self { id: Some(id.into()), namespace: namespace.into(), ..Self::legacy() }
    }

    fn legacy() -> Self {
        let namespace = LEGACY_NAMESPACE.into();
        Self { id: None, namespace, prefix: None, description: None, definitions: Vec::new() }
    }

    /// What a set says of itself. Its identifier stands in for a namespace that XML cannot bind.
    pub(super) fn of(set: SetView) -> Self {
        let id = set.value(p::EXTENSION_SCHEME_ID);
        let stated = set.value(p::SYMBOL_SPACE_URI).unwrap_or_default();
        let namespace = names::namespace(&stated).map(str::to_owned);
        let namespace = namespace.or_else(|| Some(id?.to_string()));
        Self {
            id,
            namespace: namespace.unwrap_or_else(|| LEGACY_NAMESPACE.into()),
            prefix: set.value(p::PREFERRED_PREFIX).filter(|text| names::prefix(text).is_some()),
            description: set.value(p::EXTENSION_DESCRIPTION),
            definitions: Vec::new(),
        }
    }
}

/// The header's schemes, in wire order. Definitions that none holds come last, as a legacy one.
pub fn schemes(header: &Header) -> Vec<Scheme> {
    let reading = Reading::of(header);
    let (mut schemes, mut places) = (Vec::new(), HashMap::default());
    for set in header.sets().filter(is_scheme) {
        places.insert(Some(set.id()), schemes.len());
        schemes.push(Scheme::of(set));
    }
    let conflicting: HashMap<_, _> = conflicts(&reading).collect();
    for (index, statement) in reading.statements.iter().enumerate() {
        let status = match reading.verdicts[index] {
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
            schemes.push(Scheme::legacy());
            schemes.len() - 1
        });
        let definition = Definition { kind: statement.kind, id: statement.id, symbol, status };
        schemes[place].definitions.push(definition);
    }
    schemes
}
