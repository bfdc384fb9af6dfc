//! One essence container of a [`Writer`](super::Writer), from its first edit unit on.

use std::io::Write;

use mxf_model::classes::WavePcmDescriptor;
use mxf_model::{Auid, Rational, properties};

use super::containers::Container;
use super::indexer::{Column, Indexer, Layout};
use super::muxer::Muxer;
use super::order::Coding;
use super::sink::{LONG_LENGTH_SIZE, head};
use super::{Indexing, Track, misuse};
use crate::wire::OPEN_LENGTH;
use crate::{Header, Result, SetView, TrackKind};

/// The one element of a clip-wrapped container.
#[derive(Default)]
pub(super) struct Clip {
    /// Where its key is, once that is written.
    pub(super) start: Option<u64>,
    pub(super) declared_size: Option<u64>,
    /// The size of every edit unit, for PCM.
    unit_size: Option<u64>,
}

pub(super) struct Stream {
    pub(super) container: Container,
    pub(super) indexer: Option<Indexer>,
    /// The tracks of every edit unit, in order, and their keys.
    elements: Vec<(Track, Auid)>,
    pub(super) clip: Clip,
    pub(super) count: i64,
    /// The bytes of the container so far.
    pub(super) size: u64,
    /// The edit unit that the last partition started with.
    pub(super) partition_start: i64,
}

impl Stream {
    pub(super) fn new(container: Container, indexing: Indexing) -> Self {
        let is_indexed = indexing != Indexing::None;
        Self {
            container,
            indexer: is_indexed.then(|| Indexer::new(&container, indexing == Indexing::Automatic)),
            elements: Vec::new(),
            clip: Clip::default(),
            count: 0,
            size: 0,
            partition_start: 0,
        }
    }

    pub(super) fn is_clip(&self) -> bool {
        self.elements.iter().any(|(track, _)| track.is_clip)
    }

    /// Learns the tracks from the first edit unit.
    pub(super) fn learn(
        &mut self,
        header: &Header,
        tracks: &[Track],
        reorders: bool,
    ) -> Result<()> {
        let body_sid = self.container.body_sid;
        let described = self.container.package(header).map(|package| package.described_tracks());
        let described = described.unwrap_or_default();
        let id_of = |set: &SetView| set.value(properties::TRACK_ID);
        let number_of = |set: &SetView| set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
        let (mut elements, mut columns) = (Vec::<(Track, Auid)>::new(), Vec::new());
        for &track in tracks {
            let name = format!("track {} of container {body_sid}", track.track_id);
            let found = described.iter().find(|(set, _)| id_of(set) == Some(track.track_id));
            let (set, descriptor) = found
                .filter(|(set, _)| number_of(set) != 0 && track.body_sid == body_sid)
                .ok_or_else(|| misuse(format!("the header has no {name} with a TrackNumber")))?;
            let key = track.key(number_of(set));
            if elements.iter().any(|&(_, other)| other == key) {
                return Err(misuse(format!(
                    "the edit unit has two elements with the key of {name}"
                )));
            }
            if track.is_clip && tracks.len() > 1 {
                return Err(misuse(format!("{name} is clip-wrapped, and cannot be interleaved")));
            }
            self.clip.unit_size = match descriptor.filter(|_| track.is_clip) {
                Some(descriptor) => pcm_unit_size(descriptor, self.container.edit_rate)?,
                None => None,
            };
            let is_reordered = reorders && set.track_kind() == TrackKind::Picture;
            columns.push(Column { starts_slice: true, position_index: -i8::from(is_reordered) });
            elements.push((track, key));
        }
        // Several tracks may share one compound element.
        let is_left_out = |set: &SetView| {
            set.track_kind().is_essence()
                && number_of(set) != 0
                && elements.iter().all(|(track, key)| track.key(number_of(set)) != *key)
        };
        if let Some((set, _)) = described.iter().find(|(set, _)| is_left_out(set)) {
            let track_id = id_of(set).unwrap_or(0);
            return Err(misuse(format!("the edit unit has no element for track {track_id}")));
        }
        if let Some(indexer) = &mut self.indexer {
            indexer.columns = columns;
        }
        self.elements = elements;
        Ok(())
    }

    /// Refuses what cannot be written, before any of it is.
    pub(super) fn check(&self, elements: &[(Track, &[u8])], can_seek: bool) -> Result<()> {
        if !elements.iter().map(|given| given.0).eq(self.elements.iter().map(|known| known.0)) {
            return Err(misuse(
                "every edit unit of a container needs the same tracks, in one order",
            ));
        }
        let [(Track { is_clip: true, .. }, bytes)] = elements else { return Ok(()) };
        let size = bytes.len() as u64;
        match (self.clip.unit_size, self.clip.declared_size) {
            (Some(unit), _) if !size.is_multiple_of(unit) => {
                Err(misuse(format!("{size} bytes are not whole edit units of {unit} bytes")))
            }
            (_, Some(declared)) if self.size + size > declared => {
                Err(misuse(format!("the clip would be longer than the {declared} bytes declared")))
            }
            (_, None) if !can_seek => {
                Err(misuse("the output cannot seek, so a clip needs declare_clip_size first"))
            }
            _ => Ok(()),
        }
    }

    /// Writes one edit unit, or any number of them for clip-wrapped PCM.
    pub(super) fn write<W: Write>(
        &mut self,
        muxer: &mut Muxer<W>,
        elements: &[(Track, &[u8])],
        coding: Coding,
    ) -> Result<()> {
        let mut layout = Layout::default();
        for (&(track, bytes), &(_, key)) in elements.iter().zip(&self.elements) {
            layout.starts.push(layout.size);
            if track.is_clip {
                if self.clip.start.is_none() {
                    self.clip.start = Some(muxer.sink.position());
                    let length = self.clip.declared_size.unwrap_or(OPEN_LENGTH);
                    muxer.sink.write(&head(key, length, LONG_LENGTH_SIZE))?;
                }
                muxer.sink.write(bytes)?;
                layout.size += bytes.len() as u64;
            } else {
                let start = muxer.sink.position();
                muxer.sink.triplet(key, bytes)?;
                muxer.align()?;
                layout.size += muxer.sink.position() - start;
            }
        }
        let offset = self.size;
        self.size += layout.size;
        self.count = self.clip.unit_size.map_or(self.count + 1, |unit| (self.size / unit) as i64);
        match (&mut self.indexer, self.clip.unit_size) {
            (Some(indexer), Some(size)) => indexer.set_run(self.count, Layout { size, ..layout }),
            (Some(indexer), None) => indexer.push(offset, &layout, coding, &[])?,
            (None, _) => {}
        }
        Ok(())
    }

    /// Gives the clip, if there is one, its true length, before another partition starts.
    pub(super) fn end_clip<W: Write>(&mut self, muxer: &mut Muxer<W>) -> Result<()> {
        let (Some(start), Some(&(_, key))) = (self.clip.start, self.elements.first()) else {
            return Ok(());
        };
        match self.clip.declared_size {
            Some(declared) if declared == self.size => Ok(()),
            Some(declared) if !muxer.sink.can_seek() => Err(misuse(format!(
                "the clip has {} bytes, not the {declared} declared",
                self.size
            ))),
            _ => muxer.sink.patch(start, &head(key, self.size, LONG_LENGTH_SIZE)),
        }
    }
}

/// The bytes in an edit unit, if the descriptor is one of PCM.
fn pcm_unit_size(descriptor: SetView, edit_rate: Rational) -> Result<Option<u64>> {
    let Ok(pcm) = descriptor.decode::<WavePcmDescriptor>() else { return Ok(None) };
    let sample_rate = pcm.audio_sample_rate;
    let samples = (edit_rate.rescale(1, sample_rate))
        .filter(|&samples| sample_rate.rescale(samples, edit_rate) == Some(1));
    let size = samples
        .and_then(|samples| u32::try_from(samples).ok()?.checked_mul(pcm.block_align.into()));
    match size.filter(|&size| size > 0) {
        Some(size) => Ok(Some(size.into())),
        None => Err(misuse(format!(
            "clip-wrapped PCM needs a BlockAlign and whole samples in each edit unit, \
             so an edit rate such as {sample_rate}, not {edit_rate}"
        ))),
    }
}
