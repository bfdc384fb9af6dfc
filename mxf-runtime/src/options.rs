use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use mxf_model::Dictionary;

use crate::{Error, MxfFile, Result, Source};

/// How much input is taken on. Each is far above real use; past it, reading fails at once with
/// [`ErrorKind::Limit`](crate::ErrorKind::Limit).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in one copy of the header metadata.
    pub header_bytes: u64,
    /// Sets and other triplets in one copy of the header metadata.
    pub sets: usize,
    /// Sets that own one another in a chain, where they are shown or read nested.
    pub nesting: usize,
    /// Bytes of index table that are held for one essence container.
    pub index_bytes: u64,
    /// Partitions in a file.
    pub partitions: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            header_bytes: 256 << 20,
            sets: 2_000_000,
            nesting: 100,
            index_bytes: 256 << 20,
            partitions: 1_000_000,
        }
    }
}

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

    /// Opens the file at `path`.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<MxfFile> {
        let path = path.as_ref();
        let file = File::open(path).map_err(Error::from);
        file.and_then(|file| MxfFile::load(Arc::new(file), Some(path), self))
            .map_err(|error| error.in_file(path))
    }

    /// Reads a file from bytes, or from any other [`Source`].
    pub fn read(&self, source: impl Source + 'static) -> Result<MxfFile> {
        MxfFile::load(Arc::new(source), None, self)
    }
}
