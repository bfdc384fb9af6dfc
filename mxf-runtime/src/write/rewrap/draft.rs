//! The partitions of the copy. Each starts as one of the input, with all that it holds.

use std::collections::BTreeMap;
use std::ops::Range;

use super::copies::PlannedCopy;
use super::input::is_lost;
use super::report::{CUT_SHORT, DAMAGED};
use super::stretches::Stretches;
use super::{Repair, Report};
use crate::essence::index::Outline;
use crate::layout::{Piece, Region, Walk};
use crate::wire::{KeyKind, LENGTH_SIZE, Triplet, encode_head};
use crate::{MxfFile, PartitionKind, Result};

/// What puts a partition in order: an offset in the input, and a rank among those that share it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place(u64, u64);

impl Place {
    pub(super) const HEADER: Self = Self(0, 0);
    pub(super) const FOOTER: Self = Self(u64::MAX, u64::MAX);

    /// That of a pack at this offset.
    fn of_pack(offset: u64) -> Self {
        Self(offset, 1)
    }

    /// That of a new partition whose essence starts at this offset.
    pub(super) fn of_body(offset: u64) -> Self {
        Self(offset, u64::MAX)
    }

    /// That of a new partition with the index of a container, just before this one.
    pub(super) fn index_before(self, body_sid: u32) -> Self {
        match self.1 {
            u64::MAX => Self(self.0, 2 + u64::from(body_sid)),
            _ => Self(self.0.saturating_sub(1), 2 + u64::from(body_sid)),
        }
    }
}

pub(super) type Drafts<'a> = BTreeMap<Place, Draft<'a>>;

/// What stands between a partition's header metadata and its body.
pub(super) enum Item {
    Segment(Triplet),
    /// An index segment that is made again.
    NewSegment(Vec<u8>),
    Fill(Triplet),
    Dark(Triplet),
}

pub(super) struct Draft<'a> {
    /// What it is made from. A partition that is new has nothing.
    pub(super) old: Option<&'a Region>,
    pub(super) kind: PartitionKind,
    pub(super) kag: u32,
    pub(super) metadata: Option<PlannedCopy>,
    pub(super) items: Vec<Item>,
    pub(super) index_sid: u32,
    pub(super) body_sid: u32,
    pub(super) body_offset: u64,
    pub(super) body: Stretches,
    /// Whether bytes before its body have gone, so that what follows must be aligned again.
    pub(super) has_lost_bytes: bool,
}

impl Item {
    pub(super) fn is_segment(&self) -> bool {
        matches!(self, Self::Segment(_) | Self::NewSegment(_))
    }
}

impl<'a> Draft<'a> {
    pub(super) fn new(kind: PartitionKind, kag: u32) -> Self {
        Self {
            old: None,
            kind,
            kag,
            metadata: None,
            items: Vec::new(),
            index_sid: 0,
            body_sid: 0,
            body_offset: 0,
            body: Stretches::default(),
            has_lost_bytes: false,
        }
    }

    /// Whether it has header metadata or dark data, besides any index and body.
    pub(super) fn has_own_content(&self) -> bool {
        self.old.is_some_and(|old| old.extent.is_some())
            || self.items.iter().any(|item| matches!(item, Item::Dark(_)))
    }

    pub(super) fn has_index(&self) -> bool {
        self.items.iter().any(Item::is_segment)
    }

    /// Puts segments after those that it has.
    pub(super) fn add_segments(
        &mut self,
        index_sid: u32,
        segments: impl IntoIterator<Item = Item>,
    ) {
        let last = self.items.iter().rposition(Item::is_segment);
        let is_fill = |item: &&Item| matches!(item, Item::Fill(_));
        let end = last
            .map_or(0, |last| last + 1 + self.items[last + 1..].iter().take_while(is_fill).count());
        self.items.splice(end..end, segments);
        self.index_sid = index_sid;
    }

    /// Takes what lies between the header metadata and the body of its old partition.
    fn take_items(&mut self, walk: &mut Walk, region: &Region, report: &mut Report) -> Result<()> {
        let declared = region.partition.metadata_range();
        let size = walk.window().size();
        let mut follows_damage = false;
        walk.restart(region.metadata.end..region.body.start);
        while let Some(piece) = walk.next().transpose()? {
            let Piece::Triplet(triplet) = piece else {
                drop_piece(&piece, size, report);
                follows_damage = true;
                continue;
            };
            match triplet.kind() {
                KeyKind::Fill => self.items.push(Item::Fill(triplet)),
                KeyKind::IndexSegment => self.take_segment(walk, triplet, report)?,
                KeyKind::RandomIndex => {}
                KeyKind::Partition => {
                    report.drop_bytes(triplet.range(), "a partition pack that cannot be read")
                }
                KeyKind::Primer | KeyKind::Set
                    if follows_damage || declared.contains(&triplet.offset) =>
                {
                    report.drop_bytes(triplet.range(), DAMAGED);
                    follows_damage = true;
                }
                _ => self.items.push(Item::Dark(triplet)),
            }
        }
        let stops_before_fill = region.partition.kind != PartitionKind::Footer
            && matches!(self.items.last(), Some(Item::Segment(last)) if last.end() == size);
        self.has_lost_bytes = follows_damage || stops_before_fill;
        Ok(())
    }

    fn take_segment(
        &mut self,
        walk: &mut Walk,
        segment: Triplet,
        report: &mut Report,
    ) -> Result<()> {
        if self.index_sid == 0 {
            let outline = super::unless_damaged(Outline::read(walk.window(), &segment))?;
            self.index_sid = outline.map_or(0, |outline| outline.segment.index_sid);
        }
        if usize::from(segment.length_size) < LENGTH_SIZE {
            report.repair(Repair::ShortLengths, segment.offset, SHORT_LENGTHS);
        }
        self.items.push(Item::Segment(segment));
        Ok(())
    }

    /// Keeps the whole triplets of a body that is no essence container's, such as a generic stream.
    pub(super) fn keep_body(
        &mut self,
        walk: &mut Walk,
        body: Range<u64>,
        is_regridded: bool,
        report: &mut Report,
    ) -> Result<()> {
        let size = walk.window().size();
        let mut has_lost_bytes = false;
        self.body = Stretches::default();
        walk.restart(body);
        for piece in walk {
            match piece? {
                Piece::Triplet(fill) if is_regridded && fill.kind() == KeyKind::Fill => {}
                Piece::Triplet(index)
                    if index.kind() == KeyKind::RandomIndex && index.end() == size => {}
                Piece::Triplet(triplet) => self.body.copy(triplet.range()),
                damage => {
                    drop_piece(&damage, size, report);
                    has_lost_bytes = true;
                }
            }
        }
        if is_regridded || has_lost_bytes {
            self.body.align(0, self.grid());
        }
        Ok(())
    }

    pub(super) fn grid(&self) -> u64 {
        crate::wire::fill::grid(self.kag)
    }
}

pub(super) const SHORT_LENGTHS: &str =
    "short lengths on sets, which some readers refuse, now have four bytes";

/// The head of a triplet, with a length that every reader takes.
pub(super) fn usual_head(triplet: &Triplet) -> Vec<u8> {
    encode_head(triplet.key, triplet.length, LENGTH_SIZE.max(triplet.length_size.into()))
}

pub(super) fn drop_piece(piece: &Piece, file_size: u64, report: &mut Report) {
    let Range { start, end } = piece.range();
    report.drop_bytes(start..end.min(file_size), if end > file_size { CUT_SHORT } else { DAMAGED });
}

/// A draft for each region, and the header and footer if the input lacks them. Also returns the
/// place that each region's body has gone to.
pub(super) fn from_regions<'a>(
    file: &MxfFile,
    regions: &'a [Region],
    kag: Option<u32>,
    report: &mut Report,
) -> Result<(Drafts<'a>, Vec<Place>)> {
    let mut drafts = Drafts::new();
    let mut body_places = Vec::new();
    let mut walk = file.walk(0..0);
    for (number, region) in regions.iter().enumerate() {
        let partition = &region.partition;
        let pack = &partition.pack;
        let (kind, place) = match partition.kind {
            _ if number == 0 && pack.this_partition == 0 => (PartitionKind::Header, Place::HEADER),
            PartitionKind::Header if number == 0 => (PartitionKind::Header, Place::HEADER),
            PartitionKind::Footer if number + 1 == regions.len() => {
                (PartitionKind::Footer, Place::FOOTER)
            }
            PartitionKind::GenericStream => (partition.kind, Place::of_pack(partition.offset)),
            _ => (PartitionKind::Body, Place::of_pack(partition.offset)),
        };
        if is_lost(partition) {
            report.repair(
                Repair::Partition,
                partition.offset,
                "the header partition is lost, and is made again",
            );
        } else if kind != partition.kind {
            let reason = format!(
                "a {} partition stands where a {kind} partition must, and now is one",
                partition.kind
            );
            report.repair(Repair::Partition, partition.offset, reason);
        }
        let mut draft = Draft::new(kind, kag.unwrap_or(pack.kag_size));
        draft.old = Some(region);
        draft.index_sid = pack.index_stream_id;
        draft.body_sid = pack.essence_stream_id;
        draft.body_offset = pack.body_offset;
        draft.take_items(&mut walk, region, report)?;

        let has_lost_pack = !region.body.is_empty()
            && super::kind::unfinished_interop(file, regions).is_none()
            && (kind == PartitionKind::Footer
                || kind == PartitionKind::Header && draft.body_sid == 0);
        let body_place = if has_lost_pack { Place::of_body(region.body.start) } else { place };
        if has_lost_pack {
            let reason = "essence that has no partition pack of its own is given one";
            report.repair(Repair::Partition, region.body.start, reason);
            drafts.insert(body_place, Draft::new(PartitionKind::Body, draft.kag));
            draft.body_sid = 0;
        }
        drafts.insert(place, draft);
        body_places.push(body_place);
    }
    let usual_kag = kag.unwrap_or(file.metadata_partition().pack.kag_size);
    for (place, kind) in
        [(Place::HEADER, PartitionKind::Header), (Place::FOOTER, PartitionKind::Footer)]
    {
        drafts.entry(place).or_insert_with(|| {
            report.repair(
                Repair::Partition,
                None,
                format!("there was no {kind} partition, and one is added"),
            );
            Draft::new(kind, usual_kag)
        });
    }
    Ok((drafts, body_places))
}
