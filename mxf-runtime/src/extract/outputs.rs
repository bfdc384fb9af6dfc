//! The files that are being written. They get their names together, once all are whole.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::PathBuf;

use super::{Converter, Part};
use crate::essence::{Element, Track};
use crate::{Error, OutputFolder, Result};

/// Subtitles can have thousands of generic streams, and few files may be open at once.
const MAX_OPEN: usize = 96;
const BUFFER_SIZE: usize = 128 << 10;

/// What a file is written for. Only these numbers go into its name, never text from the input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Stream {
    Track { body_sid: u32, number: u32 },
    Generic { body_sid: u32 },
}

struct Output {
    draft: PathBuf,
    writer: Option<BufWriter<File>>,
    is_encrypted: bool,
    /// The part of its name that says which track it is.
    track_name: Option<String>,
}

pub(super) struct Outputs<'a> {
    folder: &'a mut OutputFolder,
    outputs: BTreeMap<Stream, Output>,
    open: Vec<Stream>,
    /// Whether a converter has made files of its own.
    has_converted: bool,
}

impl<'a> Outputs<'a> {
    pub(super) fn new(folder: &'a mut OutputFolder) -> Self {
        Self { folder, outputs: BTreeMap::new(), open: Vec::new(), has_converted: false }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.outputs.is_empty() && !self.has_converted
    }

    /// Offers an element to a converter, and says whether it was taken.
    pub(super) fn convert(&mut self, converter: &mut dyn Converter, part: Part) -> Result<bool> {
        let is_taken =
            converter.convert(part, self.folder).map_err(|error| match error.io_error() {
                Some(_) => self.named(error),
                None => error,
            })?;
        self.has_converted |= is_taken;
        Ok(is_taken)
    }

    pub(super) fn streams(&self) -> Vec<Stream> {
        self.outputs.keys().copied().collect()
    }

    /// Has `write` append to the file of a stream, and names the folder if writing fails.
    pub(super) fn append<T>(
        &mut self,
        stream: Stream,
        element: &Element,
        write: impl FnOnce(&mut BufWriter<File>) -> Result<T>,
    ) -> Result<T> {
        let result =
            self.writer(stream, element.is_encrypted()).map_err(Error::from).and_then(write);
        result.map_err(|error| self.named(error))
    }

    fn writer(&mut self, stream: Stream, is_encrypted: bool) -> io::Result<&mut BufWriter<File>> {
        if self.outputs.get(&stream).is_none_or(|output| output.writer.is_none()) {
            if self.open.len() >= MAX_OPEN {
                self.close_all()?;
            }
            let mut output = match self.outputs.remove(&stream) {
                Some(output) => output,
                None => Output {
                    draft: self.folder.scratch()?,
                    writer: None,
                    is_encrypted,
                    track_name: None,
                },
            };
            let file = File::options().append(true).create(true).open(&output.draft)?;
            output.writer = Some(BufWriter::with_capacity(BUFFER_SIZE, file));
            self.outputs.insert(stream, output);
            self.open.push(stream);
        }
        let writer = self.outputs.get_mut(&stream).and_then(|output| output.writer.as_mut());
        writer.ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    fn close_all(&mut self) -> io::Result<()> {
        for stream in self.open.drain(..) {
            if let Some(mut writer) =
                self.outputs.get_mut(&stream).and_then(|output| output.writer.take())
            {
                writer.flush()?;
            }
        }
        Ok(())
    }

    /// Drops the file of a stream. Appending starts another.
    pub(super) fn discard(&mut self, stream: Stream) {
        self.outputs.remove(&stream);
    }

    /// The bytes that a stream's file has so far.
    pub(super) fn size(&mut self, stream: Stream) -> Result<u64> {
        let size = self.close_all().and_then(|()| match self.outputs.get(&stream) {
            Some(output) => Ok(fs::metadata(&output.draft)?.len()),
            None => Ok(0),
        });
        size.map_err(|error| self.named(error))
    }

    /// Keeps only `range` of a stream's file, and drops the file if that is empty.
    pub(super) fn trim(&mut self, stream: Stream, range: Range<u64>) -> Result<()> {
        let trimmed = self.close_all().and_then(|()| {
            let Some(mut output) = self.outputs.remove(&stream).filter(|_| !range.is_empty())
            else {
                return Ok(());
            };
            let mut whole = File::options().read(true).write(true).open(&output.draft)?;
            if range.start == 0 {
                whole.set_len(range.end)?;
            } else {
                output.draft = self.folder.scratch()?;
                whole.seek(SeekFrom::Start(range.start))?;
                io::copy(
                    &mut whole.take(range.end - range.start),
                    &mut File::create(&output.draft)?,
                )?;
            }
            self.outputs.insert(stream, output);
            Ok(())
        });
        trimmed.map_err(|error| self.named(error))
    }

    /// Names each file after the first of these tracks that has its elements.
    pub(super) fn name_after<'t>(&mut self, tracks: impl Iterator<Item = &'t Track>) {
        let mut taken = std::collections::HashSet::new();
        for track @ &Track { body_sid, number, .. } in tracks {
            if let Some(id) = track.id
                && let Some(output) = self.outputs.get_mut(&Stream::Track { body_sid, number })
                && output.track_name.is_none()
                && taken.insert((body_sid, id))
            {
                output.track_name = Some(format!("track{id}-{}", track.kind));
            }
        }
    }

    /// Hands the files to the folder, under their names.
    pub(super) fn finish(mut self) -> Result<()> {
        self.close_all().map_err(|error| self.named(error))?;
        for (stream, output) in &self.outputs {
            let named = self.folder.draft(output.name(*stream))?;
            fs::rename(&output.draft, named).map_err(|error| self.named(error))?;
        }
        Ok(())
    }

    fn named(&self, error: impl Into<Error>) -> Error {
        error.into().in_file(self.folder.path())
    }
}

impl Output {
    fn name(&self, stream: Stream) -> String {
        let extension = if self.is_encrypted { "klv" } else { "bin" };
        match (stream, &self.track_name) {
            (Stream::Track { body_sid, .. }, Some(track)) => {
                format!("body{body_sid}-{track}.{extension}")
            }
            (Stream::Track { body_sid, number }, None) => {
                format!("body{body_sid}-element{number:08x}.{extension}")
            }
            (Stream::Generic { body_sid }, _) => format!("generic{body_sid}.{extension}"),
        }
    }
}
