//! Makes one OP1a file of the OP-Atom files of a clip.
//!
//! ```no_run
//! use mxf_media::join::Join;
//! use mxf_runtime::MxfFile;
//!
//! let files = [MxfFile::open("clip_a1.mxf")?, MxfFile::open("clip_v1.mxf")?];
//! let mut join = Join::new(&files);
//! join.write(std::fs::File::create("clip.mxf")?)?;
//! for warning in join.warnings() {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod atom;
mod mapping;
mod metadata;
mod source;
mod timing;

use std::io::{Seek, Write};
use std::ops::ControlFlow;

use atom::Atom;
use mxf_runtime::write::{Builder, Writer};
use mxf_runtime::{Error, MxfFile, Result, Warning};
use source::Source;
use timing::Timing;

/// The joining of some files, which [`write`](Self::write) does.
#[must_use]
pub struct Join<'a> {
    files: &'a [MxfFile],
    progress: Box<dyn FnMut(u64) -> ControlFlow<()> + 'a>,
    warnings: Vec<Warning>,
}

impl<'a> Join<'a> {
    /// Prepares to join `files`, which may be in any order.
    pub fn new(files: &'a [MxfFile]) -> Self {
        Self { files, progress: Box::new(|_| ControlFlow::Continue(())), warnings: Vec::new() }
    }

    /// Has `report` called with the bytes of essence that are done. `Break` cancels.
    pub fn progress(self, report: impl FnMut(u64) -> ControlFlow<()> + 'a) -> Self {
        Self { progress: Box::new(report), ..self }
    }

    /// The tracks that are missing, and what was cut or padded.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Writes the joined file, and returns `out`. It refuses files of different clips before it
    /// writes anything.
    pub fn write<W: Write + Seek>(&mut self, out: W) -> Result<W> {
        let atoms = Atom::all(self.files, &mut self.warnings)?;
        let timing = Timing::of(&atoms, &mut self.warnings)?;
        let mut builder = metadata::named(Builder::op1a(timing.rate), &atoms[0]);
        let mut tracks = Vec::new();
        let mut sources = Vec::new();
        for atom in &atoms {
            let added = builder.track_from(atom.descriptor, mapping::of(atom)?);
            tracks.push(added.map_err(|error| atom.refuse(error.message()))?);
            sources.push(Source::new(atom, &timing, &mut self.warnings)?);
        }
        let mut header = builder.build()?;
        metadata::carry_over(&mut header, &atoms, &tracks, &timing)?;

        let mut writer = Writer::new(out, header)?;
        let mut done = 0;
        for position in 0..timing.stored {
            sources.iter_mut().try_for_each(|source| source.load(position))?;
            let bytes = sources.iter().map(|source| source.bytes.as_slice());
            let elements: Vec<_> = tracks.iter().copied().zip(bytes).collect();
            match sources[0].picture {
                Some(picture) => writer.write_long_gop(picture.kind, picture.display, &elements)?,
                None => writer.write(&elements)?,
            }
            done += elements.iter().map(|(_, bytes)| bytes.len() as u64).sum::<u64>();
            Error::cancel_if((self.progress)(done))?;
        }
        writer.finish()
    }
}

impl std::fmt::Debug for Join<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Join").field("files", &self.files).finish_non_exhaustive()
    }
}
