//! The first edit unit alone, found without the map of the file or its index.

use std::io::Read;

use mxf_model::classes::{AncDataDescriptor, PictureDescriptor};
use mxf_model::{Auid, Group, Rational};

use super::element::Content;
use super::material::{DEFAULT_RATE, MaterialTimecode, played_tracks};
use super::{Carrier, Frame};
use crate::essence::{Event, Reader};
use crate::time::rates::rounded_rate;
use crate::timecode::{Timecode, frames_per_count};
use crate::wire::{KeyKind, Triplet, is_in_step};
use crate::{Header, MxfFile, Partition, PartitionKind, Result, Warning};

/// A partition pack, a system item and the start of a picture, each on a grid of 512 bytes.
const SMALL_READ: usize = 2 << 10;
/// The most triplets that are looked at.
const MAX_TRIPLETS: usize = 256;

/// The values in the first stored edit unit that may carry something, not yet decoded: the header
/// that gives their rate may come later.
#[derive(Default)]
pub(crate) struct FirstUnit {
    /// Each with its offset.
    values: Vec<(Content, u64, Vec<u8>)>,
    essence_keys: Vec<Auid>,
}

impl FirstUnit {
    /// Steps from the end of the first header metadata. Anything that is not KLV ends the search.
    pub(crate) fn of(file: &MxfFile) -> Result<Self> {
        let mut unit = Self::default();
        let mut window = file.window().with_reads(SMALL_READ, SMALL_READ);
        let mut offset = file.first_partition().index_range().end;
        for _ in 0..MAX_TRIPLETS {
            let triplet = window.triplet(offset)?.filter(|triplet| is_in_step(triplet.key));
            let Some(triplet) = triplet.filter(|triplet| !unit.is_over_at(triplet)) else { break };
            offset = triplet.end();
            if triplet.kind() == KeyKind::Partition {
                match Partition::read(&mut window, triplet.offset)? {
                    Some(next) if next.kind != PartitionKind::Footer => {
                        offset = offset.max(next.index_range().end);
                    }
                    _ => break,
                }
            }
            if let Some(content) = Content::of(triplet.key) {
                let start = triplet.value().start;
                let value = window.get(start, content.wanted(triplet.length))?;
                unit.values.push((content, start, value.to_vec()));
            }
            if unit.is_complete(file.header()) {
                break;
            }
        }
        Ok(unit)
    }

    /// Reads on to the end of the first edit unit.
    pub(crate) fn from_reader(reader: &mut Reader<impl Read>) -> Result<Self> {
        let mut unit = Self::default();
        for _ in 0..MAX_TRIPLETS {
            let Some(event) = reader.next_event()? else { break };
            let Event::Essence { element, .. } = event else { continue };
            if unit.is_over_at(&element.triplet) {
                break;
            }
            if let Some(content) = Content::of(element.triplet.key) {
                let start = element.range.start;
                let mut value = Vec::new();
                reader.copy(
                    start..start + content.wanted(element.triplet.length) as u64,
                    &mut value,
                )?;
                unit.values.push((content, start, value));
            }
            if unit.is_complete(reader.header()) {
                break;
            }
        }
        Ok(unit)
    }

    /// Notes a triplet, and returns whether it belongs to the next edit unit.
    fn is_over_at(&mut self, triplet: &Triplet) -> bool {
        match triplet.kind() {
            KeyKind::SystemItem => !self.essence_keys.is_empty(),
            KeyKind::Essence | KeyKind::Encrypted => {
                let is_repeat = self.essence_keys.contains(&triplet.key);
                self.essence_keys.push(triplet.key);
                is_repeat
            }
            _ => false,
        }
    }

    /// Whether the system item is past, and so is every element that the header promises.
    fn is_complete(&self, header: &Header) -> bool {
        let lacks = |content, descriptor| {
            header.may_have(descriptor) && self.values.iter().all(|(found, ..)| *found != content)
        };
        !self.essence_keys.is_empty()
            && !lacks(Content::Picture, PictureDescriptor::ID)
            && !lacks(Content::Ancillary, AncDataDescriptor::ID)
    }

    /// What it carries, with its timecodes counted on over any precharge.
    pub(crate) fn decode(&self, header: &Header) -> Frame {
        self.decode_after_edit(header, header)
    }

    /// The same under a header that is no longer the one that the essence was recorded with.
    fn decode_after_edit(&self, header: &Header, original: &Header) -> Frame {
        if self.values.is_empty() {
            return Frame { material: header.start_timecode(), ..Frame::default() };
        }
        let (precharge, rate) = header.first_played();
        let base = rounded_rate(rate).unwrap_or(1).max(1);
        let material = MaterialTimecode::of(header).and_then(|timecode| timecode.at(0, rate));
        let mut frame = Frame { material, ..Frame::default() };
        for (content, offset, value) in &self.values {
            content.read(value, *offset, base, &mut frame);
        }
        let step = i64::from(frames_per_count(base));
        let recorded = (step > 1).then(|| original.first_stored_timecode()).flatten();
        for stamp in &mut frame.stamps {
            // The next edit unit is not read, so the track or the kind tells which of a pair this is.
            let by_track = (recorded.filter(|start| start.base() == base))
                .map(|start| stamp.timecode.frames_until(start))
                .filter(|place| (0..step).contains(place));
            let place = by_track.unwrap_or(0).max(stamp.place_by_kind(step));
            let frames = precharge.saturating_add(if stamp.is_unmarked(step) { place } else { 0 });
            stamp.timecode = stamp.timecode.checked_add(frames).unwrap_or(stamp.timecode);
        }
        frame
    }
}

impl Header {
    /// The stored position of the first edit unit that is played, and the rate that it counts at.
    fn first_played(&self) -> (i64, Rational) {
        let tracks = played_tracks(self);
        let played = tracks.first().and_then(|(_, timeline)| timeline.at(0).ok()?);
        let any_rate = || {
            let tracks = self.packages().into_iter().flat_map(|package| package.tracks());
            tracks
                .filter(|track| track.track_kind().is_essence())
                .find_map(|track| track.edit_rate())
        };
        match played {
            Some(played) => (played.position as i64, played.edit_rate),
            None => (0, any_rate().filter(|rate| rate.is_positive()).unwrap_or(DEFAULT_RATE)),
        }
    }

    /// The timecode that the material package implies for the first stored edit unit, which is
    /// before its start by any precharge. It counts one for each edit unit, as [`restamp`](super::restamp)
    /// needs.
    pub fn first_stored_timecode(&self) -> Option<Timecode> {
        let (precharge, rate) = self.first_played();
        self.start_timecode()?.at_base(rounded_rate(rate)?)?.checked_add(-precharge)
    }
}

impl MxfFile {
    /// What the first edit unit carries, at the cost of a small read or a few. With precharge, the
    /// timecodes are counted on to the first edit unit that is played.
    pub fn first_frame(&self) -> Result<Frame> {
        Ok(FirstUnit::of(self).map_err(|error| self.named(error))?.decode(self.header()))
    }

    /// If `edited` starts at another timecode than this file: a warning for each of these carriers
    /// in the essence that disagrees with it.
    pub(crate) fn timecode_conflicts(
        &self,
        edited: &Header,
        carriers: &[Carrier],
    ) -> Result<Vec<Warning>> {
        let start = edited.start_timecode();
        let Some(start) = start.filter(|_| start != self.header().start_timecode()) else {
            return Ok(Vec::new());
        };
        let frame = FirstUnit::of(self)?.decode_after_edit(edited, self.header());
        let stamps = carriers.iter().filter_map(|&carrier| frame.stamp(carrier));
        let warnings = stamps.filter(|stamp| !stamp.timecode.agrees_with(start)).map(|stamp| {
            let remedy = match stamp.carrier {
                Carrier::Gop => "it is part of the coded pictures",
                _ => "`mxf rewrap --timecode` changes that too",
            };
            let message = format!(
                "the {} timecode in the essence still starts at {}, and disagrees with {start}; {remedy}",
                stamp.carrier, stamp.timecode
            );
            Warning::new(None, message)
        });
        Ok(warnings.collect())
    }
}
