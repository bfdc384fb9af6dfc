//! An MXF file that is open for reading.

mod choose;
pub(crate) mod interrupted;
pub(crate) mod journal;
mod metadata;

use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use choose::{Choice, next_file, no_copy, no_footer, not_final};
pub(crate) use metadata::MetadataCopy;

use crate::layout::{self, Layout, Map, Walk};
use crate::wire::{Held, Window};
use crate::{Error, Header, Limits, Partition, RandomIndex, ReadOptions, Result, Source, Warning};

/// Enough for the header metadata of many files. Each page more shows in the time to open one.
const FIRST_READ: usize = 12 << 10;

/// An MXF file. Opening it reads the header metadata and nothing else.
///
/// It sees the file as it was when it was opened. To see more of a growing one, open it again.
pub struct MxfFile {
    map: Map,
    path: Option<PathBuf>,
    /// Where `path` led when it was opened. The working directory may have changed since.
    absolute_path: Option<PathBuf>,
    options: ReadOptions,
    chosen: Choice,
}

impl ReadOptions {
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

    /// As [`read`](Self::read), with a name such as a URL for its errors and its summary.
    pub fn read_named(
        &self,
        source: impl Source + 'static,
        name: impl AsRef<Path>,
    ) -> Result<MxfFile> {
        let name = name.as_ref();
        MxfFile::load(Arc::new(source), Some(name), self).map_err(|error| error.in_file(name))
    }
}

impl Map {
    /// Reads the best copy of the header metadata. `head` may hold the start of the file.
    pub(crate) fn choose_header(&self, options: &ReadOptions, mut head: Held) -> Result<Choice> {
        let mut window = self.window().with_reads(FIRST_READ, FIRST_READ);
        window.swap_held(&mut head);
        choose::choose(self, options, Walk::new(window, 0..0))
    }
}

impl MxfFile {
    /// Opens the file at `path`. [`ReadOptions`] has other ways.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        ReadOptions::new().open(path)
    }

    /// Reads a file from bytes, or from any other [`Source`].
    pub fn read(source: impl Source + 'static) -> Result<Self> {
        ReadOptions::new().read(source)
    }

    pub(crate) fn load(
        source: Arc<dyn Source>,
        path: Option<&Path>,
        options: &ReadOptions,
    ) -> Result<Self> {
        let (source, interrupted) =
            interrupted::as_before_interruption(source, path, &options.limits)?;
        let size = source.size()?;
        let mut head = Window::new(&*source, size).with_reads(FIRST_READ, FIRST_READ);
        let run_in = layout::find_first(&mut head)?;
        let damaged =
            || Error::invalid("the first partition pack is cut short or damaged").at(run_in);
        let first = Partition::read(&mut head, run_in)?.ok_or_else(damaged)?;
        let mut held = Held::default();
        head.swap_held(&mut held);
        let map = Map::new(source, size, first, options.limits);
        let mut chosen = map.choose_header(options, held)?;
        chosen.warnings.splice(..0, interrupted);
        Ok(Self::from_parts(map, chosen, path, options))
    }

    pub(crate) fn from_parts(
        map: Map,
        chosen: Choice,
        path: Option<&Path>,
        options: &ReadOptions,
    ) -> Self {
        let absolute_path = path.map(|path| std::path::absolute(path).unwrap_or(path.to_owned()));
        Self {
            map,
            path: path.map(Path::to_owned),
            absolute_path,
            options: options.clone(),
            chosen,
        }
    }

    /// The header metadata.
    pub fn header(&self) -> &Header {
        &self.chosen.header
    }

    /// The header metadata, without the file.
    pub fn into_header(self) -> Header {
        self.chosen.header
    }

    /// The partition whose copy of the metadata [`header`](Self::header) is.
    pub fn metadata_partition(&self) -> &Partition {
        &self.chosen.partition
    }

    /// The first partition. Its offset is the length of the run-in.
    pub fn first_partition(&self) -> &Partition {
        &self.map.first
    }

    /// The footer, if opening came across one. [`partitions`](Self::partitions) searches further.
    pub fn footer(&self) -> Option<&Partition> {
        self.chosen.footer.as_ref()
    }

    /// The partitions, in order. The first call finds them by the file's offsets, or by walking the
    /// file if those are wrong or leave a gap. Only [`layout`](Self::layout) is sure to find one that
    /// nothing points to, and after it this has them too.
    pub fn partitions(&self) -> Result<&[Partition]> {
        self.map.partitions().map_err(|error| self.named(error))
    }

    /// Where every partition and its parts are, and what is damaged. It walks all the file's keys.
    pub fn layout(&self) -> Result<Layout> {
        self.map.layout().map_err(|error| self.named(error))
    }

    /// The copy of the header metadata in a partition, if it has one.
    pub fn header_in(&self, partition: &Partition) -> Result<Option<Header>> {
        let mut walk = self.walk(0..0);
        let copy = self.map.metadata(&mut walk, partition).and_then(|extent| {
            let read =
                |extent| MetadataCopy::read(walk.window(), partition, &extent, &self.options);
            extent.map(read).transpose()
        });
        Ok(copy.map_err(|error| self.named(error))?.map(|copy| copy.header))
    }

    /// The random index pack, if the file has one.
    pub fn random_index(&self) -> Result<Option<RandomIndex>> {
        self.map.random_index().map_err(|error| self.named(error))
    }

    /// Walks the triplets in a range of the file, which starts with one.
    pub fn walk(&self, range: Range<u64>) -> Walk<'_> {
        self.map.walk(range)
    }

    /// What was odd about the file's structure and its header metadata. Faults in single properties
    /// show when they are decoded.
    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.chosen.warnings.iter().chain(self.header().warnings())
    }

    /// The size of the file when it was opened.
    pub fn size(&self) -> u64 {
        self.map.size
    }

    /// Its path, if it was opened by one.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(crate) fn absolute_path(&self) -> Option<&Path> {
        self.absolute_path.as_deref()
    }

    /// Its bytes.
    pub fn source(&self) -> &dyn Source {
        &*self.map.source
    }

    pub(crate) fn map(&self) -> &Map {
        &self.map
    }

    pub(crate) fn options(&self) -> &ReadOptions {
        &self.options
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.map.limits
    }

    pub(crate) fn window(&self) -> Window<'_> {
        self.map.window()
    }

    /// `error`, with this file's name.
    pub(crate) fn named(&self, error: Error) -> Error {
        match self.path() {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}

impl std::fmt::Debug for MxfFile {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("MxfFile")
            .field("path", &self.path())
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}
