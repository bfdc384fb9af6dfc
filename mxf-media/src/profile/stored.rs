//! What the checks need to know of a file's partitions and essence, from one walk over its keys.

use std::ops::{ControlFlow, RangeInclusive};

use mxf_model::keys;
use mxf_runtime::essence::{Container, Element, Unit, Wrapping};
use mxf_runtime::klv::{KeyKind, Piece};
use mxf_runtime::{Error, MxfFile, Partition, PartitionKind, Result, TrackKind};

/// Where the system metadata pack has its continuity count.
const CONTINUITY_COUNT: u64 = 5;
/// Where a D-10 sound element has its valid bits, and the byte that starts its track number.
const VALID_CHANNELS: u64 = 3;
const D10_SOUND: u32 = 0x06;

/// An `Option<u64>` is the offset of the first place that has what its name says.
#[derive(Default)]
pub(super) struct Stored {
    pub(super) partitions: Vec<Partition>,
    pub(super) size: u64,
    pub(super) has_random_index: bool,
    /// The bytes of fill after the first copy of the header metadata.
    pub(super) header_room: u64,
    pub(super) wrapping: Option<Wrapping>,
    pub(super) essence_start: u64,
    pub(super) unit_count: u64,
    /// How many edit units are indexed ahead of the essence.
    pub(super) indexed_ahead: u64,
    /// The fewest and the most bytes of picture in an edit unit.
    pub(super) picture_sizes: Option<RangeInclusive<u64>>,
    pub(super) unindexed_unit: Option<u64>,
    pub(super) unit_of_other_size: Option<u64>,
    pub(super) unit_out_of_order: Option<u64>,
    pub(super) count_out_of_step: Option<u64>,
    pub(super) element_off_grid: Option<u64>,
    pub(super) odd_length_size: Option<u64>,
    /// The channels that the first D-10 sound element marks as valid, a bit for each.
    pub(super) valid_channels: Option<u8>,
    first_unit_size: Option<u64>,
    last_count: Option<u16>,
}

pub(super) fn holds_essence(partition: &Partition) -> bool {
    partition.pack.essence_stream_id != 0 && partition.kind != PartitionKind::GenericStream
}

impl Stored {
    pub(super) fn read(
        file: &MxfFile,
        progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
    ) -> Result<Self> {
        let mut stored = Self {
            partitions: file.partitions()?.to_vec(),
            size: file.size(),
            has_random_index: file.random_index()?.is_some(),
            ..Self::default()
        };
        stored.read_start(file)?;
        let essence = file.essence()?;
        let Some(container) = essence.containers().first() else { return Ok(stored) };
        stored.wrapping = Some(container.wrapping());
        for unit in container.units(..)? {
            let unit = unit?;
            let Some(first) = unit.elements.first().filter(|_| unit.count > 0) else { continue };
            Error::cancel_if(progress(first.triplet.offset))?;
            stored.add_unit(container, &unit, first.triplet.offset);
            stored.add_count(file, first)?;
            stored.add_channels(file, &unit)?;
        }
        Ok(stored)
    }

    /// Walks up to the first essence.
    fn read_start(&mut self, file: &MxfFile) -> Result<()> {
        let metadata = file.first_partition().metadata_range();
        for piece in file.walk(metadata.start..file.size()) {
            let Piece::Triplet(triplet) = piece? else { break };
            match triplet.kind() {
                KeyKind::Fill if metadata.contains(&triplet.offset) => {
                    self.header_room += triplet.end() - triplet.offset;
                }
                _ if metadata.contains(&triplet.offset) => self.header_room = 0,
                KeyKind::IndexSegment => {
                    let segment = file.index_segment(&triplet)?;
                    let is_open_ended = segment.unit_size > 0 && segment.duration <= 0;
                    let end = segment.start.saturating_add(segment.duration).max(0) as u64;
                    self.indexed_ahead =
                        if is_open_ended { u64::MAX } else { end.max(self.indexed_ahead) };
                }
                KeyKind::SystemItem | KeyKind::Essence | KeyKind::Encrypted => {
                    self.essence_start = triplet.offset;
                    break;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn add_unit(&mut self, container: &Container, unit: &Unit, offset: u64) {
        let note = |place: &mut Option<u64>, is_found: bool| {
            *place = place.or(is_found.then_some(offset));
        };
        self.unit_count = unit.position.saturating_add(unit.count);
        note(&mut self.unindexed_unit, unit.entry.is_none());
        let size = unit.elements.iter().map(|it| it.triplet.end() - it.triplet.offset).sum();
        note(&mut self.unit_of_other_size, *self.first_unit_size.get_or_insert(size) != size);

        let kind_of = |element: &Element| {
            let mut tracks = container.tracks().iter();
            Some(tracks.find(|track| Some(track.number) == element.track_number)?.kind)
        };
        let items = || unit.elements.iter().filter(|it| it.triplet.kind() != KeyKind::Fill);
        let ranks = items().map(|element| match kind_of(element) {
            None => 0,
            Some(TrackKind::Picture) => 1,
            Some(TrackKind::Sound) => 2,
            Some(_) => 3,
        });
        note(&mut self.unit_out_of_order, !ranks.is_sorted() || !items().any(is_system_pack));
        note(&mut self.odd_length_size, items().any(|it| it.triplet.length_size != 4));

        let after = self.partitions.partition_point(|partition| partition.offset <= offset);
        let Some(partition) = self.partitions[..after].last() else { return };
        let grid = u64::from(partition.pack.kag_size.max(1));
        let mut aligned = items().filter(|it| it.track_number.is_some() || is_system_pack(it));
        let is_off_grid = aligned.any(|it| (it.triplet.offset - partition.offset) % grid != 0);
        note(&mut self.element_off_grid, is_off_grid);

        let pictures = items().filter(|it| kind_of(it) == Some(TrackKind::Picture));
        let size = pictures.map(|it| it.range.end - it.range.start).sum::<u64>();
        if size > 0 {
            let known = self.picture_sizes.get_or_insert(size..=size);
            *known = size.min(*known.start())..=size.max(*known.end());
        }
    }

    fn add_channels(&mut self, file: &MxfFile, unit: &Unit) -> Result<()> {
        let is_d10_sound = |it: &&Element| {
            it.track_number.is_some_and(|number| number >> 24 == D10_SOUND)
                && it.triplet.length > VALID_CHANNELS
        };
        if self.valid_channels.is_none()
            && let Some(sound) = unit.elements.iter().find(is_d10_sound)
        {
            let mut bits = [0];
            file.source().read_exact_at(sound.range.start + VALID_CHANNELS, &mut bits)?;
            self.valid_channels = Some(bits[0]);
        }
        Ok(())
    }

    fn add_count(&mut self, file: &MxfFile, first: &Element) -> Result<()> {
        if is_system_pack(first) && first.triplet.length >= CONTINUITY_COUNT + 2 {
            let mut count = [0; 2];
            file.source().read_exact_at(first.range.start + CONTINUITY_COUNT, &mut count)?;
            let count = u16::from_be_bytes(count);
            if self.last_count.replace(count).is_some_and(|last| last.wrapping_add(1) != count) {
                self.count_out_of_step.get_or_insert(first.triplet.offset);
            }
        }
        Ok(())
    }
}

fn is_system_pack(element: &Element) -> bool {
    element.triplet.key.matches(keys::SYSTEM_METADATA_PACK)
}
