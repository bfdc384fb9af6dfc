//! Reads WAV files in step, and shares their channels out among tracks.

use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};

use mxf_model::Rational;
use mxf_runtime::write::Cadence;
use mxf_runtime::{Error, ErrorKind, Result};

use super::{Layout, Report, usage};
use crate::codec::wav::{Pcm, Wav};
use crate::codec::{MAX_FRAME_SIZE, unsupported};

/// A WAV file.
pub(super) struct Source {
    pub(super) wav: Wav,
    pub(super) path: PathBuf,
    /// The samples that were last asked for, with silence for any that it lacks.
    chunk: Vec<u8>,
    bytes_read: u64,
}

impl Source {
    pub(super) fn new(wav: Wav, path: &Path) -> Self {
        Self { wav, path: path.into(), chunk: Vec::new(), bytes_read: 0 }
    }

    pub(super) fn rate(&self) -> Rational {
        Rational::new(self.wav.pcm.rate as i32, 1)
    }

    fn samples_read(&self) -> u64 {
        self.bytes_read / self.wav.pcm.block_align() as u64
    }

    fn cadence(&self, edit_rate: Rational) -> Result<Cadence> {
        Cadence::new(edit_rate, self.rate()).ok_or_else(|| usage("--rate must be above zero"))
    }

    /// Returns how many of the samples it had.
    fn read(&mut self, samples: u64) -> Result<u64> {
        let block_align = self.wav.pcm.block_align();
        let size = samples.saturating_mul(block_align as u64);
        if size > MAX_FRAME_SIZE as u64 {
            let message = format!("the sound of a frame is over {} MiB", MAX_FRAME_SIZE >> 20);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.chunk.resize(size as usize, 0);
        let mut rest = &mut self.chunk[..];
        while !rest.is_empty() {
            match self.wav.samples.read(rest) {
                Ok(0) => break,
                Ok(count) => rest = &mut rest[count..],
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        let count = size as usize - rest.len();
        self.bytes_read += count as u64;
        // Samples of one byte have no sign.
        let silence = if self.wav.pcm.width() == 1 { 0x80 } else { 0 };
        self.chunk[count - count % block_align..].fill(silence);
        Ok((count / block_align) as u64)
    }

    /// Says how its length differed from that of the file.
    fn finish(&mut self, wrapped: u64, report: &mut Report) -> Result<()> {
        let samples = self.samples_read();
        if self.read(1)? > 0 {
            let message =
                format!("the sound is longer than the pictures; cut to {samples} samples");
            report.warn_about(&self.path, message);
            return Ok(());
        }
        let has_part = !self.bytes_read.is_multiple_of(self.wav.pcm.block_align() as u64);
        if self.wav.size.map_or(has_part, |size| self.bytes_read < size) {
            report.warn_about(&self.path, format!("it is cut short after {samples} samples"));
        }
        if samples < wrapped {
            let message =
                format!("the sound is padded with {} samples of silence", wrapped - samples);
            report.warn_about(&self.path, message);
        }
        Ok(())
    }
}

/// A sound track of the output.
pub(super) struct Route {
    pub(super) pcm: Pcm,
    /// Sources, by their place, each with the channels that are taken from it.
    parts: Vec<(usize, Range<usize>)>,
    buffer: Vec<u8>,
}

impl Route {
    /// The source whose samples it has just as they are.
    fn whole_source<'a>(&self, sources: &'a [Source]) -> Option<&'a Source> {
        let [(place, channels)] = &self.parts[..] else { return None };
        Some(&sources[*place]).filter(|source| source.wav.pcm.channels == channels.len())
    }

    fn gather(&mut self, sources: &[Source]) {
        let width = self.pcm.width();
        let mut at = 0;
        for (place, channels) in &self.parts {
            let Source { chunk, wav, .. } = &sources[*place];
            let blocks = chunk.chunks_exact(wav.pcm.block_align());
            self.buffer.resize(blocks.len() * self.pcm.block_align(), 0);
            let pairs = blocks.zip(self.buffer.chunks_exact_mut(self.pcm.block_align()));
            let from = channels.start * width;
            let size = channels.len() * width;
            let copy = |size: usize| {
                move |(block, out): (&[u8], &mut [u8])| {
                    out[at..at + size].copy_from_slice(&block[from..from + size]);
                }
            };
            // With the usual sizes known to the compiler, a copy is no call.
            match size {
                2 => pairs.for_each(copy(2)),
                3 => pairs.for_each(copy(3)),
                _ => pairs.for_each(copy(size)),
            }
            at += size;
        }
    }
}

pub(super) struct Sound {
    pub(super) sources: Vec<Source>,
    pub(super) routes: Vec<Route>,
}

impl Sound {
    pub(super) fn new(sources: Vec<Source>, layout: Layout) -> Result<Self> {
        let route = |pcm, parts| Route { pcm, parts, buffer: Vec::new() };
        let formats = sources.iter().map(|source| source.wav.pcm).enumerate();
        let routes = match layout {
            Layout::Op1a => {
                formats.map(|(place, pcm)| route(pcm, vec![(place, 0..pcm.channels)])).collect()
            }
            Layout::Rdd9 => {
                let split = |(place, pcm): (usize, Pcm)| {
                    let mono = Pcm { channels: 1, ..pcm };
                    (0..pcm.channels).map(move |at| route(mono, vec![(place, at..at + 1)]))
                };
                formats.flat_map(split).collect()
            }
            _ => {
                let parts = formats.map(|(place, pcm)| (place, 0..pcm.channels)).collect();
                Vec::from_iter(merged_format(&sources)?.map(|pcm| route(pcm, parts)))
            }
        };
        Ok(Self { sources, routes })
    }

    /// Reads the sound of these edit units, and returns the most samples that any source had.
    pub(super) fn read(&mut self, edit_rate: Rational, units: Range<u64>) -> Result<u64> {
        let mut most = 0;
        for source in &mut self.sources {
            let cadence = source.cadence(edit_rate)?;
            let count = source.read(cadence.start(units.end) - cadence.start(units.start));
            most = most.max(count.map_err(|error| error.in_file(&source.path))?);
        }
        for route in &mut self.routes {
            if route.whole_source(&self.sources).is_none() {
                route.gather(&self.sources);
            }
        }
        Ok(most)
    }

    /// What was last read, for each track.
    pub(super) fn elements(&self) -> impl Iterator<Item = &[u8]> {
        self.routes.iter().map(|route| {
            route.whole_source(&self.sources).map_or(&route.buffer[..], |source| &source.chunk)
        })
    }

    pub(super) fn bytes_read(&self) -> u64 {
        self.sources.iter().map(|source| source.bytes_read).sum()
    }

    pub(super) fn finish(&mut self, edit_rate: Rational, report: &mut Report) -> Result<()> {
        self.sources.iter_mut().try_for_each(|source| {
            let wrapped = source.cadence(edit_rate)?.start(report.edit_units);
            source.finish(wrapped, report).map_err(|error| error.in_file(&source.path))
        })
    }
}

/// The format of one track with the channels of all sources.
fn merged_format(sources: &[Source]) -> Result<Option<Pcm>> {
    let Some((first, rest)) = sources.split_first() else { return Ok(None) };
    let mut merged = first.wav.pcm;
    for Source { wav: Wav { pcm, .. }, path, .. } in rest {
        merged.channels += pcm.channels;
        merged.speakers = 0;
        if pcm.rate != merged.rate || pcm.bits != merged.bits || !merged.is_possible() {
            let message = format!(
                "{} bits at {} Hz cannot be added to a track of {} bits at {} Hz",
                pcm.bits, pcm.rate, merged.bits, merged.rate
            );
            return Err(unsupported(message).in_file(path));
        }
    }
    Ok(Some(merged))
}
