//! Digests of essence that do not depend on its wrapping, to show that a rewrap or an edit changed
//! none. A track's digest is that of the file that [`mxf_runtime::extract`] writes for it.
//!
//! ```no_run
//! use mxf_media::checksum::{Algorithm, Checksum};
//!
//! let file = mxf_runtime::MxfFile::open("clip.mxf")?;
//! for track in Checksum::new(Algorithm::Md5).of(&file)?.tracks {
//!     println!("{:?} {}", track.id, track.digest);
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod algorithm;
mod feed;

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};

pub use algorithm::Algorithm;
use feed::Feed;
use mxf_model::Rational;
use mxf_runtime::essence::{Container, Copier, Element, Loss, Wrapping};
use mxf_runtime::extract::payload;
use mxf_runtime::write::Cadence;
use mxf_runtime::{Error, Header, MxfFile, Result, Warning};
use serde::Serialize;

use crate::frame_rate::{frame_rate, is_frame_rate};

/// Progress is reported after this many bytes of a long clip.
const STEP: u64 = 8 << 20;

/// The digests of one file. Serialized, it is the JSON of `mxf checksum`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Checksums {
    /// Its path. It is empty if the file was not opened by one.
    pub file: String,
    /// What made the digests.
    pub algorithm: Algorithm,
    /// Its stored tracks. Those that share an element have one digest.
    pub tracks: Vec<Stream>,
    /// Its generic streams, such as the fonts and images of subtitles.
    pub generic_streams: Vec<Stream>,
    /// What was odd, and the damage that the digests leave out.
    pub warnings: Vec<String>,
}

/// The digest of a track or a generic stream.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Stream {
    /// A track's TrackID in its file package, if it has one, or a generic stream's BodySID.
    pub id: Option<u32>,
    /// What a track carries, such as `picture`.
    pub kind: Option<String>,
    /// How many bytes went into the digest.
    pub size: u64,
    /// The digest, in lower-case hex.
    pub digest: String,
    /// That of each frame, in stored order, if they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frames: Option<Vec<String>>,
}

/// The making of [`Checksums`].
#[must_use]
pub struct Checksum<'a> {
    algorithm: Algorithm,
    by_frame: bool,
    progress: Box<dyn FnMut(u64) -> ControlFlow<()> + 'a>,
    done: u64,
    losses: Vec<Loss>,
}

impl<'a> Checksum<'a> {
    /// Prepares to make a digest of each track.
    pub fn new(algorithm: Algorithm) -> Self {
        let progress = Box::new(|_| ControlFlow::Continue(()));
        Self { algorithm, by_frame: false, progress, done: 0, losses: Vec::new() }
    }

    /// Makes one of each frame too. Sound whose edit units are samples is cut at the frames of the
    /// clip's pictures or timecode, or into seconds if it has none.
    pub fn frames(self, by_frame: bool) -> Self {
        Self { by_frame, ..self }
    }

    /// Has `report` called with the bytes that are done. `Break` cancels.
    pub fn progress(self, report: impl FnMut(u64) -> ControlFlow<()> + 'a) -> Self {
        Self { progress: Box::new(report), ..self }
    }

    /// Reads all the essence of `file`.
    pub fn of(mut self, file: &MxfFile) -> Result<Checksums> {
        let essence = file.essence()?;
        let mut copier = file.copier();
        let mut tracks = Vec::new();
        for container in essence.containers() {
            let streams = feed::digest(self.algorithm, self.by_frame, |feed| {
                self.container(container, file.header(), &mut copier, feed)
            })?;
            tracks.extend(named(container, &streams));
        }
        let generic = feed::digest(self.algorithm, false, |feed| {
            for stream in essence.generic_streams() {
                let stream = stream?;
                feed.current = stream.body_sid;
                stream.elements.iter().try_for_each(|it| self.element(it, &mut copier, feed))?;
                self.losses.extend(stream.losses);
            }
            Ok(())
        })?;
        let generic_streams: Vec<_> =
            generic.into_iter().map(|(id, stream)| Stream { id: Some(id), ..stream }).collect();
        self.losses.dedup();
        let odd = file.warnings().chain(essence.warnings()).map(Warning::to_string);
        let mut warnings: Vec<_> = odd.chain(self.losses.iter().map(Loss::to_string)).collect();
        if tracks.is_empty() && generic_streams.is_empty() {
            warnings.push("the file holds no whole essence".to_owned());
        }
        let file = file.path().map(|path| path.to_string_lossy().into()).unwrap_or_default();
        Ok(Checksums { file, algorithm: self.algorithm, tracks, generic_streams, warnings })
    }

    fn container(
        &mut self,
        container: &Container,
        header: &Header,
        copier: &mut Copier,
        feed: &mut Feed,
    ) -> Result<()> {
        if !self.by_frame || container.wrapping() != Wrapping::Clip {
            return self.units(container, 0..u64::MAX, copier, feed);
        }
        // A clip has no more frames than bytes, whatever its metadata claims.
        let count = container.unit_count()?.min(container.size()).max(1);
        let sample_rate = container.edit_rate().filter(|&rate| !is_frame_rate(rate));
        let frames = frame_rate(header).unwrap_or(Rational::new(1, 1));
        let cadence = sample_rate.and_then(|sample_rate| Cadence::new(frames, sample_rate));
        let start = |frame| cadence.map_or(frame, |cadence| cadence.start(frame));
        for frame in (0..count).take_while(|&frame| start(frame) < count) {
            let is_last = start(frame + 1) >= count || frame + 1 == count;
            let end = if is_last { u64::MAX } else { start(frame + 1) };
            self.units(container, start(frame)..end, copier, feed)?;
            feed.end_frame();
        }
        Ok(())
    }

    fn units(
        &mut self,
        container: &Container,
        positions: Range<u64>,
        copier: &mut Copier,
        feed: &mut Feed,
    ) -> Result<()> {
        let mut units = container.units(positions)?;
        for unit in &mut units {
            let unit = unit?;
            for element in &unit.elements {
                let Some(number) = element.track_number else { continue };
                feed.current = number;
                self.element(element, copier, feed)?;
            }
            if self.by_frame && unit.count > 0 && container.wrapping() == Wrapping::Frame {
                feed.end_frame();
            }
        }
        self.losses.extend_from_slice(units.losses());
        Ok(())
    }

    fn element(&mut self, element: &Element, copier: &mut Copier, to: &mut Feed) -> Result<()> {
        let range = payload(element);
        for start in range.clone().step_by(STEP as usize) {
            let end = range.end.min(start.saturating_add(STEP));
            copier.copy(start..end, to)?;
            self.done += end - start;
            Error::cancel_if((self.progress)(self.done))?;
        }
        Ok(())
    }
}

/// The streams of a container's tracks, and then those of elements that no track describes.
fn named(container: &Container, by_number: &BTreeMap<u32, Stream>) -> Vec<Stream> {
    let described = container.tracks().iter().filter_map(|track| {
        let stream = by_number.get(&track.number)?.clone();
        Some(Stream { id: track.id, kind: Some(track.kind.to_string()), ..stream })
    });
    let others = (by_number.iter())
        .filter(|(number, _)| container.tracks().iter().all(|track| track.number != **number));
    described.chain(others.map(|(_, stream)| stream.clone())).collect()
}

impl std::fmt::Debug for Checksum<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Checksum").field("algorithm", &self.algorithm).finish_non_exhaustive()
    }
}
