//! An MXF file that is open for reading.

mod choose;
pub(crate) mod extent;
pub(crate) mod interrupted;
pub(crate) mod journal;
pub(crate) mod metadata;

use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

pub(crate) use choose::{no_copy, no_footer, not_final, second_header};

use crate::layout::Walk;
use crate::wire::Window;
use crate::{
    Error, Header, Limits, Partition, RandomIndex, ReadOptions, Result, Source, Warning, layout,
};

/// Enough for the header metadata of many files. Each page more shows in the time to open one.
const FIRST_READ: usize = 12 << 10;

/// An MXF file. Opening it reads the header metadata and nothing else.
///
/// It sees the file as it was when it was opened. To see more of a growing one, open it again.
pub struct MxfFile {
    input: Input,
    header: Header,
    header_partition: Partition,
    footer: Option<Partition>,
    warnings: Vec<Warning>,
}

/// What is known of a file before its header metadata is read.
struct Input {
    source: Arc<dyn Source>,
    size: u64,
    path: Option<PathBuf>,
    options: ReadOptions,
    first: Partition,
    partitions: OnceLock<Vec<Partition>>,
}

impl Input {
    fn window(&self) -> Window<'_> {
        Window::new(&*self.source, self.size)
    }

    fn partitions(&self) -> Result<&[Partition]> {
        if let Some(partitions) = self.partitions.get() {
            return Ok(partitions);
        }
        let found = layout::find_all(&*self.source, self.size, &self.first, &self.options.limits)?;
        Ok(self.partitions.get_or_init(|| found))
    }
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
        let path = path.map(Path::to_owned);
        let input = Input {
            source: source.clone(),
            size,
            path,
            options: options.clone(),
            first,
            partitions: OnceLock::new(),
        };
        let choose::Choice { header, partition, footer, warnings } =
            choose::choose(&input, &mut head)?;
        let warnings = interrupted.into_iter().chain(warnings).collect();
        Ok(Self { input, header, header_partition: partition, footer, warnings })
    }

    /// The header metadata.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// The header metadata, without the file.
    pub fn into_header(self) -> Header {
        self.header
    }

    /// The partition whose copy of the metadata [`header`](Self::header) is.
    pub fn metadata_partition(&self) -> &Partition {
        &self.header_partition
    }

    /// The first partition. Its offset is the length of the run-in.
    pub fn first_partition(&self) -> &Partition {
        &self.input.first
    }

    /// The footer, if opening came across one. [`partitions`](Self::partitions) searches further.
    pub fn footer(&self) -> Option<&Partition> {
        self.footer.as_ref()
    }

    /// Every partition, in order. The first call finds them, by walking the file if its offsets are
    /// wrong.
    pub fn partitions(&self) -> Result<&[Partition]> {
        self.input.partitions().map_err(|error| self.named(error))
    }

    /// Every partition, with the offset at which it ends.
    pub(crate) fn partition_extents(&self) -> Result<impl Iterator<Item = (&Partition, u64)>> {
        let partitions = self.partitions()?;
        let ends = partitions.iter().skip(1).map(|next| next.offset).chain([self.size()]);
        Ok(partitions.iter().zip(ends))
    }

    /// The copy of the header metadata in a partition, if it has one.
    pub fn header_in(&self, partition: &Partition) -> Result<Option<Header>> {
        let copy = metadata::read(&mut self.input.window(), partition, &self.input.options);
        Ok(copy.map_err(|error| self.named(error))?.map(|copy| copy.header))
    }

    /// The random index pack, if the file has one.
    pub fn random_index(&self) -> Result<Option<RandomIndex>> {
        RandomIndex::find(&mut self.window(), self.limits()).map_err(|error| self.named(error))
    }

    /// Walks the triplets in a range of the file, which starts with one.
    pub fn walk(&self, range: Range<u64>) -> Walk<'_> {
        Walk::range(self.source(), self.size(), range)
    }

    /// What was odd about the file's structure and its header metadata. Faults in single properties
    /// show when they are decoded.
    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.warnings.iter().chain(self.header.warnings())
    }

    /// The size of the file when it was opened.
    pub fn size(&self) -> u64 {
        self.input.size
    }

    /// Its path, if it was opened by one.
    pub fn path(&self) -> Option<&Path> {
        self.input.path.as_deref()
    }

    /// Its bytes.
    pub fn source(&self) -> &dyn Source {
        &*self.input.source
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.input.options.limits
    }

    pub(crate) fn window(&self) -> Window<'_> {
        self.input.window()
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
