//! One essence container of a [`Writer`](super::Writer), from its first edit unit on.

use std::io::Write;

use mxf_model::{Auid, properties};

use super::containers::Container;
use super::indexer::{Column, Indexer, Layout};
use super::mapping::check_descriptor;
use super::muxer::Muxer;
use super::pcm::Pcm;
use super::{Indexing, Track, WriteOptions, misuse};
use crate::essence::pictures::Coding;
use crate::wire::{LENGTH_SIZE, OPEN_LENGTH, encode_head, fill};
use crate::{Header, Result, SetView, TrackKind};

/// A clip may grow to any size.
const CLIP_LENGTH_SIZE: usize = 8;

/// An edit unit, as it is handed to the writer.
#[derive(Clone, Copy)]
pub(super) struct Unit<'a> {
    /// Whole triplets, or nothing.
    pub(super) system_item: &'a [u8],
    pub(super) elements: &'a [(Track, &'a [u8])],
    /// `None` if it stands alone.
    pub(super) coding: Option<Coding>,
}

/// The one element of a clip-wrapped container.
#[derive(Default)]
pub(super) struct Clip {
    /// Where its key is, once that is written.
    pub(super) start: Option<u64>,
    pub(super) declared_size: Option<u64>,
}

/// A track's place in every edit unit.
struct Slot {
    track: Track,
    key: Auid,
    pcm: Option<Pcm>,
}

pub(super) struct Stream {
    pub(super) container: Container,
    pub(super) indexer: Option<Indexer>,
    kag: u64,
    system_item_size: usize,
    slots: Vec<Slot>,
    pub(super) clip: Clip,
    pub(super) count: i64,
    /// The bytes of the container so far.
    pub(super) size: u64,
    /// The edit unit that the last partition started with.
    pub(super) partition_start: i64,
}

impl Stream {
    pub(super) fn new(container: Container, options: &WriteOptions) -> Self {
        let may_be_constant = options.indexing == Indexing::Automatic;
        let is_indexed = options.indexing != Indexing::None;
        Self {
            container,
            indexer: is_indexed.then(|| Indexer::new(&container, may_be_constant)),
            kag: options.kag.into(),
            system_item_size: 0,
            slots: Vec::new(),
            clip: Clip::default(),
            count: 0,
            size: 0,
            partition_start: 0,
        }
    }

    pub(super) fn is_clip(&self) -> bool {
        self.slots.iter().any(|slot| slot.track.is_clip)
    }

    /// The size of every edit unit, for a clip of PCM.
    fn clip_unit_size(&self) -> Option<u64> {
        Some(self.slots.first().filter(|slot| slot.track.is_clip)?.pcm?.sizes()[0])
    }

    /// Learns the tracks from the first edit unit.
    pub(super) fn learn(&mut self, header: &Header, unit: Unit) -> Result<()> {
        let body_sid = self.container.body_sid;
        let described = self.container.package(header).map(|package| package.described_tracks());
        let described = described.unwrap_or_default();
        let id_of = |set: &SetView| set.value(properties::TRACK_ID);
        let number_of = |set: &SetView| set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
        let mut slots = Vec::<Slot>::new();
        let mut columns = Vec::new();
        if !unit.system_item.is_empty() {
            columns.push(Column { starts_slice: false, position_index: 0 });
        }
        for &(track, _) in unit.elements {
            let name = format!("track {} of container {body_sid}", track.track_id);
            let found = described.iter().find(|(set, _)| id_of(set) == Some(track.track_id));
            let (set, descriptor) = found
                .filter(|(set, _)| number_of(set) != 0 && track.body_sid == body_sid)
                .ok_or_else(|| misuse(format!("the header has no {name} with a TrackNumber")))?;
            let key = track.key(number_of(set));
            if slots.iter().any(|slot| slot.key == key) {
                return Err(misuse(format!(
                    "the edit unit has two elements with the key of {name}"
                )));
            }
            if track.is_clip && (unit.elements.len() > 1 || !unit.system_item.is_empty()) {
                return Err(misuse(format!("{name} is clip-wrapped, and cannot be interleaved")));
            }
            let pcm = descriptor.map(|it| self.pcm_of(it, track)).transpose()?.flatten();
            let is_reordered = unit.coding.is_some() && set.track_kind() == TrackKind::Picture;
            let starts_slice = slots.last().is_some_and(|before| !self.has_one_size(before));
            columns.push(Column { starts_slice, position_index: -i8::from(is_reordered) });
            slots.push(Slot { track, key, pcm });
        }
        // Several tracks may share one compound element.
        let is_left_out = |set: &SetView| {
            set.track_kind().is_essence()
                && number_of(set) != 0
                && slots.iter().all(|slot| slot.track.key(number_of(set)) != slot.key)
        };
        if let Some((set, _)) = described.iter().find(|(set, _)| is_left_out(set)) {
            let track_id = id_of(set).unwrap_or(0);
            return Err(misuse(format!("the edit unit has no element for track {track_id}")));
        }
        self.slots = slots;
        self.system_item_size = unit.system_item.len();
        // GStreamer aborts on a delta entry in the index of a clip.
        if self.is_clip() {
            columns.clear();
        }
        if let Some(indexer) = &mut self.indexer {
            indexer.columns = columns;
        }
        Ok(())
    }

    fn pcm_of(&self, descriptor: SetView, track: Track) -> Result<Option<Pcm>> {
        let label = descriptor.value(properties::CONTAINER_FORMAT).map(|format| format.auid());
        check_descriptor(descriptor, label)?;
        let edit_rate = self.container.edit_rate;
        let pcm = Pcm::of(descriptor, edit_rate)?;
        match pcm.map(Pcm::sizes) {
            Some([least, most]) if track.is_clip && least != most => Err(misuse(format!(
                "clip-wrapped PCM needs whole samples in each edit unit, \
                 so an edit rate such as its sample rate, not {edit_rate}"
            ))),
            _ => Ok(pcm),
        }
    }

    fn has_one_size(&self, slot: &Slot) -> bool {
        let sizes = slot.pcm.map(|pcm| pcm.sizes().map(|size| self.element_size(slot.key, size)));
        sizes.is_some_and(|[least, most]| least == most)
    }

    /// With its key, its length and the fill after it.
    fn element_size(&self, key: Auid, length: u64) -> u64 {
        self.filled(length.saturating_add(encode_head(key, length, LENGTH_SIZE).len() as u64))
    }

    fn filled(&self, size: u64) -> u64 {
        size.saturating_add(fill::to_grid(size % self.kag, self.kag))
    }

    /// Refuses what cannot be written, before any of it is.
    pub(super) fn check(&self, unit: Unit, can_seek: bool) -> Result<()> {
        if !unit.elements.iter().map(|given| given.0).eq(self.slots.iter().map(|slot| slot.track)) {
            return Err(misuse(
                "every edit unit of a container needs the same tracks, in one order",
            ));
        }
        if unit.system_item.len() != self.system_item_size {
            return Err(misuse("every edit unit of a container needs a system item of one size"));
        }
        if let [(Track { is_clip: true, .. }, bytes)] = unit.elements {
            return self.check_clip(bytes.len() as u64, can_seek);
        }
        for (slot, (track, bytes)) in self.slots.iter().zip(unit.elements) {
            if let Some(pcm) = slot.pcm {
                pcm.check(self.count as u64, bytes.len() as u64)
                    .map_err(|fault| misuse(format!("track {} {fault}", track.track_id)))?;
            }
        }
        Ok(())
    }

    fn check_clip(&self, size: u64, can_seek: bool) -> Result<()> {
        match (self.clip_unit_size(), self.clip.declared_size) {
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

    /// Where the parts of an edit unit will be, from its start.
    pub(super) fn layout(&self, unit: Unit) -> Layout {
        let mut layout = Layout::default();
        if !unit.system_item.is_empty() {
            layout.add(self.filled(unit.system_item.len() as u64));
        }
        for (slot, (track, bytes)) in self.slots.iter().zip(unit.elements) {
            let length = bytes.len() as u64;
            layout.add(if track.is_clip { length } else { self.element_size(slot.key, length) });
        }
        layout
    }

    /// Writes one edit unit, or any number of them for clip-wrapped PCM.
    pub(super) fn write<W: Write>(&mut self, muxer: &mut Muxer<W>, unit: Unit) -> Result<()> {
        if !unit.system_item.is_empty() {
            muxer.sink.write(unit.system_item)?;
            muxer.align()?;
        }
        for (slot, &(track, bytes)) in self.slots.iter_mut().zip(unit.elements) {
            if track.is_clip {
                if self.clip.start.is_none() {
                    self.clip.start = Some(muxer.sink.position());
                    let length = self.clip.declared_size.unwrap_or(OPEN_LENGTH);
                    muxer.sink.write(&encode_head(slot.key, length, CLIP_LENGTH_SIZE))?;
                }
                muxer.sink.write(bytes)?;
            } else {
                muxer.sink.triplet(slot.key, bytes)?;
                muxer.align()?;
                slot.pcm.iter_mut().for_each(|pcm| pcm.add(bytes.len() as u64));
            }
        }
        let layout = self.layout(unit);
        let coding = unit.coding.unwrap_or(Coding::intra(self.count));
        let offset = self.size;
        let unit_size = self.clip_unit_size();
        self.size += layout.size;
        self.count = unit_size.map_or(self.count + 1, |unit| (self.size / unit) as i64);
        match (&mut self.indexer, unit_size) {
            (Some(indexer), Some(size)) => indexer.set_run(self.count, Layout { size, ..layout }),
            (Some(indexer), None) => indexer.push(offset, &layout, coding)?,
            (None, _) => {}
        }
        Ok(())
    }

    /// Gives the clip, if there is one, its true length, before another partition starts.
    pub(super) fn end_clip<W: Write>(&mut self, muxer: &mut Muxer<W>) -> Result<()> {
        let (Some(start), Some(slot)) = (self.clip.start, self.slots.first()) else {
            return Ok(());
        };
        match self.clip.declared_size {
            Some(declared) if declared == self.size => Ok(()),
            Some(declared) if !muxer.sink.can_seek() => Err(misuse(format!(
                "the clip has {} bytes, not the {declared} declared",
                self.size
            ))),
            _ => muxer.sink.patch(start, &encode_head(slot.key, self.size, CLIP_LENGTH_SIZE)),
        }
    }
}
