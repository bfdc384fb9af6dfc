//! A track that becomes one file.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use mxf_model::Rational;
use mxf_runtime::extract::Part;
use mxf_runtime::{Error, ErrorKind, OutputFolder, Result};

use super::Sink;
use crate::codec::wav::Pcm;
use crate::codec::{Format, aes3, quicktime};

const BUFFER_SIZE: usize = 128 << 10;
/// The most that the count in an element of D-10 sound can claim, and some fill.
const MAX_AES3_SIZE: u64 = 4 << 20;

pub(super) enum Form {
    /// The elements, joined.
    Raw,
    /// The same, with headers that it lacks put in at this place of the first.
    Completed {
        place: usize,
        bytes: Vec<u8>,
    },
    Wav(Pcm),
    /// WAV, from samples as AIFF has them, and the bytes of one that is not yet whole.
    Aiff(Pcm, Vec<u8>),
    /// WAV, from the elements of D-10.
    Aes3(Pcm),
    Movie {
        code: &'static [u8; 4],
        format: Format,
        rate: Rational,
    },
}

impl Form {
    /// What comes before `size` bytes of essence.
    fn header(&self, size: u64) -> Vec<u8> {
        match self {
            Self::Wav(pcm) | Self::Aiff(pcm, _) | Self::Aes3(pcm) => pcm.header(size),
            Self::Movie { .. } => quicktime::start_of_file(size),
            _ => Vec::new(),
        }
    }
}

pub(super) struct TrackFile {
    out: BufWriter<File>,
    form: Form,
    /// Of each frame of a movie.
    sizes: Vec<u32>,
}

impl TrackFile {
    pub(super) fn create(path: &Path, form: Form) -> Result<Self> {
        let mut out = BufWriter::with_capacity(BUFFER_SIZE, File::create(path)?);
        out.write_all(&form.header(0))?;
        Ok(Self { out, form, sizes: Vec::new() })
    }
}

impl Sink for TrackFile {
    fn add(&mut self, part: Part, _: &mut OutputFolder) -> Result<()> {
        let range = &part.element.range;
        let size = range.end - range.start;
        let too_large =
            || Error::new(ErrorKind::Invalid, "the element is too large").at(range.start);
        match &mut self.form {
            Form::Aes3(_) if size > MAX_AES3_SIZE => Err(too_large()),
            Form::Aes3(pcm) => {
                let mut element = Vec::new();
                (part.copy)(&mut element)?;
                Ok(self.out.write_all(&aes3::unpack(pcm, &element))?)
            }
            Form::Aiff(pcm, pending) => {
                (part.copy)(&mut FromAiff { out: &mut self.out, width: pcm.width(), pending })
            }
            Form::Completed { place, bytes } => {
                let mut out = Inserting { out: &mut self.out, left: *place, bytes };
                (part.copy)(&mut out)?;
                self.form = Form::Raw;
                Ok(())
            }
            Form::Movie { .. } => {
                self.sizes.push(size.try_into().map_err(|_| too_large())?);
                (part.copy)(&mut self.out)
            }
            Form::Raw | Form::Wav(_) => (part.copy)(&mut self.out),
        }
    }

    fn finish(&mut self) -> Result<()> {
        let size = self.out.stream_position()? - self.form.header(0).len() as u64;
        self.out.write_all(&match &self.form {
            Form::Wav(_) | Form::Aiff(..) | Form::Aes3(_) => vec![0; (size % 2) as usize],
            Form::Movie { code, format, rate } => {
                quicktime::movie_atom(code, format, *rate, &self.sizes)
            }
            _ => Vec::new(),
        })?;
        self.out.rewind()?;
        self.out.write_all(&self.form.header(size))?;
        Ok(self.out.flush()?)
    }
}

/// Turns samples that are big-endian, or signed bytes, into those of WAV.
struct FromAiff<'a, W> {
    out: W,
    width: usize,
    pending: &'a mut Vec<u8>,
}

impl<W: Write> Write for FromAiff<'_, W> {
    fn write(&mut self, given: &[u8]) -> io::Result<usize> {
        self.pending.extend_from_slice(given);
        let whole = self.pending.len() - self.pending.len() % self.width;
        for sample in self.pending.chunks_exact_mut(self.width) {
            match sample {
                [byte] => *byte ^= 0x80,
                bytes => bytes.reverse(),
            }
        }
        self.out.write_all(&self.pending[..whole])?;
        self.pending.drain(..whole);
        Ok(given.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Puts `bytes` in after `left` more have gone by.
struct Inserting<'a, W> {
    out: W,
    left: usize,
    bytes: &'a mut Vec<u8>,
}

impl<W: Write> Write for Inserting<'_, W> {
    fn write(&mut self, given: &[u8]) -> io::Result<usize> {
        if self.left == 0 {
            self.out.write_all(&std::mem::take(self.bytes))?;
            return self.out.write(given);
        }
        let count = self.out.write(&given[..given.len().min(self.left)])?;
        self.left -= count;
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
