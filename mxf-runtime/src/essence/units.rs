use std::fmt;

use super::clip_units::ClipUnits;
use super::frame_units::FrameUnits;
use super::{Element, Loss};
use crate::essence::index::Entry;
use crate::{MxfFile, Result};

/// An edit unit of a container, or a run of them in a clip. Its values are not read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unit {
    /// Its position in stored order, counted from the start of the container.
    pub position: u64,
    /// How many edit units it is: one, unless it is part of a clip whose edit units have one size
    /// or cannot be told apart. Zero for triplets that belong to no edit unit.
    pub count: u64,
    /// Where it starts, as an index should give it (ST 377-1 11.1.4).
    pub stream_offset: u64,
    /// What the index says of this position. Its offset may be wrong.
    pub entry: Option<Entry>,
    /// Its triplets in order, with system items and dark data, and with fill unless it is in a clip.
    pub elements: Vec<Element>,
    /// False if damage or the end of the file has taken some of it.
    pub is_whole: bool,
}

impl Unit {
    pub(super) fn new(position: u64, stream_offset: u64) -> Self {
        Self {
            position,
            count: 1,
            stream_offset,
            entry: None,
            elements: Vec::new(),
            is_whole: true,
        }
    }
}

/// The edit units of a container, in stored order. It picks up again after damage.
pub struct Units<'a> {
    file: &'a MxfFile,
    source: Option<UnitSource<'a>>,
    losses: Vec<Loss>,
}

pub(super) enum UnitSource<'a> {
    Frames(Box<FrameUnits<'a>>),
    Clips(ClipUnits<'a>),
}

impl<'a> Units<'a> {
    pub(super) fn new(file: &'a MxfFile, source: UnitSource<'a>) -> Self {
        Self { file, source: Some(source), losses: Vec::new() }
    }

    /// The bytes at `offset` that the walk has read already, if any.
    pub(crate) fn held(&self, offset: u64) -> &[u8] {
        match &self.source {
            Some(UnitSource::Frames(frames)) => frames.held(offset),
            _ => &[],
        }
    }

    /// What has been left out so far.
    pub fn losses(&self) -> &[Loss] {
        &self.losses
    }
}

impl Iterator for Units<'_> {
    type Item = Result<Unit>;

    fn next(&mut self) -> Option<Result<Unit>> {
        let unit = match self.source.as_mut()? {
            UnitSource::Frames(frames) => frames.next(&mut self.losses),
            UnitSource::Clips(clips) => clips.next(&mut self.losses),
        };
        if !matches!(unit, Ok(Some(_))) {
            self.source = None;
        }
        unit.map_err(|error| self.file.named(error)).transpose()
    }
}

impl fmt::Debug for Units<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Units").field("losses", &self.losses).finish_non_exhaustive()
    }
}
