use std::io::{Seek, Write};

use super::sink::Sink;
use super::{Writer, misuse};
use crate::wire::fill::{MAX_GRID, SPARE_ROOM};
use crate::{Header, Result};

/// Which kind of index table each essence container gets.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indexing {
    /// One short segment at the end if all edit units turn out to have one size; else as `Variable`.
    #[default]
    Automatic,
    /// An entry for each edit unit, written after each partition. Clip-wrapped PCM never needs them.
    Variable,
    /// No index.
    None,
}

/// Which partitions the essence and its index go in. OP-Atom has its index in the footer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Placement {
    /// Each partition holds one thing, and an index follows its essence, as IMF asks.
    #[default]
    Apart,
    /// The index of one partition's essence starts the next, or the footer, as RDD 9 asks.
    Shared,
    /// The header partition holds the index and then all the essence, as D-10 asks. There must be
    /// one container, of frame-wrapped edit units that stand alone and are all of one size.
    Header,
}

/// Where the header metadata is repeated.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repeat {
    /// In the footer, and only if the first copy cannot be brought up to date.
    #[default]
    IfNeeded,
    /// In the footer.
    Footer,
    /// In the footer, and in every partition that has essence.
    Everywhere,
}

/// How to lay out a file.
#[derive(Debug, Clone)]
#[must_use]
pub struct WriteOptions {
    pub(super) kag: u32,
    pub(super) partition_seconds: u32,
    pub(super) indexing: Indexing,
    pub(super) placement: Placement,
    pub(super) repeat: Repeat,
    pub(super) padding: u32,
    pub(super) embeds_extensions: bool,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self {
            kag: 1,
            partition_seconds: 60,
            indexing: Indexing::default(),
            placement: Placement::default(),
            repeat: Repeat::default(),
            padding: SPARE_ROOM as u32,
            embeds_extensions: false,
        }
    }
}

impl WriteOptions {
    /// No alignment, a partition a minute, an index, and 8,192 bytes of fill after the metadata.
    pub fn new() -> Self {
        Self::default()
    }

    /// Aligns partitions, metadata, index segments and elements to a grid of this many bytes, from
    /// 1 to 1,048,576.
    pub fn kag(self, kag: u32) -> Self {
        Self { kag, ..self }
    }

    /// Starts a body partition at the first key frame after this many seconds; never, if it is zero.
    /// Clip-wrapped and OP-Atom essence always stays in one partition.
    pub fn partition_seconds(self, partition_seconds: u32) -> Self {
        Self { partition_seconds, ..self }
    }

    /// Chooses the kind of index.
    pub fn indexing(self, indexing: Indexing) -> Self {
        Self { indexing, ..self }
    }

    /// Chooses the partitions that essence and index go in.
    pub fn placement(self, placement: Placement) -> Self {
        Self { placement, ..self }
    }

    /// Chooses where the header metadata is repeated.
    pub fn repeat(self, repeat: Repeat) -> Self {
        Self { repeat, ..self }
    }

    /// Leaves at least this many bytes of fill after each copy of the header metadata.
    pub fn padding(self, padding: u32) -> Self {
        Self { padding, ..self }
    }

    /// Has the file describe the extension classes and properties that its header uses (ST 377-2),
    /// as [`kxs::embed`](crate::kxs::embed) does.
    pub fn embed_extensions(self, embeds_extensions: bool) -> Self {
        Self { embeds_extensions, ..self }
    }

    /// As [`Writer::new`], with these options.
    pub fn writer<W: Write + Seek>(&self, out: W, header: Header) -> Result<Writer<W>> {
        Writer::start(Sink::seekable(out), header, self.clone())
    }

    /// As [`Writer::streaming`], with these options.
    pub fn streaming<W: Write>(&self, out: W, header: Header) -> Result<Writer<W>> {
        Writer::start(Sink::forward(out), header, self.clone())
    }
}

pub(super) fn check_kag(kag: u32) -> Result<()> {
    if (1..=MAX_GRID).contains(&kag.into()) {
        return Ok(());
    }
    Err(misuse(format!("the KAG must be from 1 to {MAX_GRID} bytes, not {kag}")))
}
