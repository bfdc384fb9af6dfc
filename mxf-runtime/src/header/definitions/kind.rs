use std::fmt;

use mxf_model::dictionary::Identity;
use mxf_model::{Auid, Dictionary};

/// What a definition defines.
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

impl DefinitionKind {
    /// What `dictionary` has under this identifier.
    pub(crate) fn of(dictionary: &Dictionary, id: Auid) -> Option<Self> {
        (dictionary.property(id).map(|_| Self::Property))
            .or_else(|| dictionary.type_def(id).map(|_| Self::Type))
            .or_else(|| dictionary.class(id).map(|_| Self::Class))
    }

    pub(crate) fn identity(self, dictionary: &Dictionary, id: Auid) -> Option<&Identity> {
        match self {
            Self::Class => dictionary.class(id).map(|def| &def.identity),
            Self::Property => dictionary.property(id).map(|def| &def.identity),
            Self::Type => dictionary.type_def(id).map(|def| &def.identity),
        }
    }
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
