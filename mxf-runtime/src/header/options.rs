use mxf_model::Dictionary;

use crate::Limits;

/// Which copy of the header metadata to read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum HeaderCopy {
    /// The final one (ST 377-1 7.5): that of a closed footer, or else of a closed header, or else
    /// the last closed one, or else the last that is whole.
    #[default]
    Best,
    /// That of the header partition.
    Header,
    /// That of the footer partition.
    Footer,
}

/// How to read a file or a header.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct ReadOptions {
    pub(crate) dictionary: Dictionary,
    pub(crate) limits: Limits,
    pub(crate) copy: HeaderCopy,
}

impl ReadOptions {
    /// The built-in dictionary, the default limits and the best copy.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads with this dictionary, such as `Dictionary::default().with(&generated::DEFINITIONS)`.
    pub fn dictionary(mut self, dictionary: Dictionary) -> Self {
        self.dictionary = dictionary;
        self
    }

    /// Reads within these limits.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Reads this copy of the header metadata.
    pub fn copy(mut self, copy: HeaderCopy) -> Self {
        self.copy = copy;
        self
    }
}
