//! A stream of pictures, a frame at a time, in one file or many.

use std::path::{Path, PathBuf};

use mxf_runtime::essence::pictures::{Picture, PictureOrder};
use mxf_runtime::{Error, Result};

use super::{Report, inputs};
use crate::codec::{Codec, Coding, Format, Gops, Input, Next, invalid};

/// It stands at a frame from the start.
pub(super) struct Pictures {
    pub(super) codec: Box<dyn Codec>,
    pub(super) format: Format,
    pub(super) gops: Gops,
    /// The size of the largest frame that has gone by.
    pub(super) largest: usize,
    order: PictureOrder,
    input: Input<'static>,
    path: PathBuf,
    later_paths: std::vec::IntoIter<PathBuf>,
    /// Of the current frame.
    position: u64,
    size: usize,
}

impl Pictures {
    pub(super) fn open(
        mut codec: Box<dyn Codec>,
        mut input: Input<'static>,
        path: &Path,
        later_paths: Vec<PathBuf>,
    ) -> Result<Self> {
        let first = codec.read(&mut input).and_then(|first| match first {
            Next::Frame(_, Format { width: 0, .. } | Format { height: 0, .. }) => {
                Err(invalid("the picture has no width or no height"))
            }
            Next::Frame(size, format) => Ok((size, format)),
            _ => Err(invalid("the stream ends before its first frame does")),
        });
        let (size, format) = first.map_err(|error| error.at(input.offset()).in_file(path))?;
        Ok(Self {
            codec,
            format,
            gops: Gops::default(),
            largest: 0,
            order: PictureOrder::default(),
            input,
            path: path.into(),
            later_paths: later_paths.into_iter(),
            position: 0,
            size,
        })
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn frame(&self) -> &[u8] {
        &self.input.buffered()[..self.size]
    }

    /// Gives an error the place of the current frame.
    pub(super) fn place(&self, error: Error) -> Error {
        error.at(self.input.offset()).in_file(&self.path)
    }

    /// How the current frame is coded, if its codec predicts pictures. Ask once for each.
    pub(super) fn read_order(&mut self) -> Result<Option<Picture>> {
        if !matches!(self.format.coding, Coding::Mpeg2 | Coding::Avc) {
            return Ok(None);
        }
        let picture = self.order.read(&self.input.buffered()[..self.size]).ok_or_else(|| {
            self.place(invalid(format!("the headers of frame {} are wrong", self.position)))
        })?;
        self.gops.add(picture);
        Ok(Some(picture))
    }

    /// Goes on to the next frame, if there is a whole one.
    pub(super) fn advance(&mut self, report: &mut Report) -> Result<bool> {
        self.find_next(report).map_err(|error| self.place(error))
    }

    fn find_next(&mut self, report: &mut Report) -> Result<bool> {
        self.largest = self.largest.max(self.size);
        self.input.skip(std::mem::take(&mut self.size) as u64)?;
        self.position += 1;
        let mut next = self.codec.read(&mut self.input);
        if !matches!(next, Ok(Next::Frame(..) | Next::End))
            && !self.input.buffered().is_empty()
            && self.input.is_padding()?
        {
            next = Ok(Next::End);
        }
        if matches!(next, Ok(Next::End))
            && let Some(path) = self.later_paths.next()
        {
            self.input.restart(inputs::open(&path)?);
            self.path = path;
            next = self.codec.read(&mut self.input);
            next = next.map(|it| if matches!(it, Next::End) { Next::CutShort } else { it });
        }
        let Self { position, format: old, .. } = *self;
        match next? {
            Next::Frame(size, format) if format == old => self.size = size,
            Next::Frame(_, new) => {
                let change = format!("the format changes at frame {position}, from {old} to {new}");
                return Err(invalid(change));
            }
            Next::CutShort if self.later_paths.len() > 0 => {
                return Err(invalid(format!("frame {position} is cut short, and is not the last")));
            }
            Next::CutShort => {
                let offset = self.input.offset();
                let message = format!(
                    "byte {offset}: the stream is cut short; wrapped its {position} whole frames"
                );
                report.warn_about(&self.path, message);
            }
            Next::End if old.coding == Coding::Avc && self.gops.ends_with_gap() => {
                let message = "the stream seems cut short: pictures that are shown before its \
                               last are missing, and the last that it has may be broken";
                report.warn_about(&self.path, message);
            }
            Next::End => {}
        }
        Ok(self.size > 0)
    }
}
