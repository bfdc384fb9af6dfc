//! Tells a damaged key by what follows it, by its value, or by the keys around it.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{EssenceData, IndexTableSegment, PrimerPack, RandomIndexPack};
use mxf_model::{Auid, Group, Pack, keys, properties};

use super::{Mender, distance};
use crate::layout::{MAX_PACK_SIZE, decode_pack, pack};
use crate::wire::{KeyKind, LABEL_PREFIX, Triplet, fill, is_in_step};
use crate::{Header, PackageKind, PartitionKind, Result};

/// The byte of a label that gives its version, and so may be anything.
const VERSION_BYTE: usize = 7;
/// Byte 6 of the key of a set whose properties have 2-byte tags and lengths.
const SET_CODING: u8 = 0x53;
/// No real file has more kinds of element.
const MAX_KEYS: usize = 1024;

/// Whether two keys differ in just one byte besides the version.
fn is_near(one: Auid, other: Auid) -> bool {
    let mut one = *one.as_bytes();
    one[VERSION_BYTE] = other.as_bytes()[VERSION_BYTE];
    distance(&one, other.as_bytes()) == 1
}

/// The key of the generic container's element with this track number.
pub(in crate::write::rewrap) fn element_key(number: u32) -> Auid {
    Auid::from_u128(keys::FRAME_WRAPPED_PICTURE_ELEMENT.as_u128() >> 32 << 32 | u128::from(number))
}

fn number(key: Auid) -> u32 {
    key.as_u128() as u32
}

impl Mender<'_> {
    /// What the key of a triplet was, if it is damaged.
    pub(super) fn true_key(&mut self, stated: &Triplet) -> Result<Option<Auid>> {
        let mut restored = *stated.key.as_bytes();
        restored[..4].copy_from_slice(&LABEL_PREFIX);
        let key = match self.pack_key(stated)? {
            Some(key) => Some(key),
            None if is_in_step(stated.key) => self.structure_key(stated)?,
            None if distance(stated.key.as_bytes(), &restored) == 1 => {
                Some(Auid::from_bytes(restored))
            }
            None => None,
        };
        let size = self.walk.window().size();
        Ok(match key.filter(|&key| key != stated.key) {
            Some(key) if stated.end() > size && KeyKind::of(key).is_content() => Some(key),
            Some(key) if self.walk.leads_on(stated)? => Some(key),
            _ => None,
        })
    }

    /// A pack is known by its value, which gives its own offset.
    fn pack_key(&mut self, stated: &Triplet) -> Result<Option<Auid>> {
        if !(pack::length(0)..=MAX_PACK_SIZE).contains(&stated.length)
            || stated.length % 16 != pack::length(0) % 16
        {
            return Ok(None);
        }
        let own_offset = stated.offset - self.start;
        let value = self.walk.window().get(stated.value().start, stated.length as usize)?;
        let Some(pack) = decode_pack(value).filter(|pack| {
            pack.major_version == 1
                && pack.this_partition == own_offset
                && pack::length(pack.essence_containers.len()) == stated.length
        }) else {
            return Ok(None);
        };
        let kind = match PartitionKind::of(stated.key) {
            _ if own_offset == 0 => PartitionKind::Header,
            _ if own_offset == pack.footer_partition => PartitionKind::Footer,
            Some(PartitionKind::GenericStream)
                if self.elements.body_sids.contains(&pack.essence_stream_id) =>
            {
                PartitionKind::Body
            }
            Some(_) => return Ok(None),
            None if is_near(stated.key, pack::key(PartitionKind::GenericStream, true, true))
                && stated.key.as_bytes()[pack::STATUS_BYTE] > 4 =>
            {
                PartitionKind::GenericStream
            }
            None => PartitionKind::Body,
        };
        if PartitionKind::of(stated.key) == Some(kind) {
            return Ok(None);
        }
        // Odd statuses are open, and the upper two complete.
        let status = stated.key.as_bytes()[pack::STATUS_BYTE];
        Ok(Some(pack::key(kind, status != 1 && status != 3, status > 2)))
    }

    fn structure_key(&mut self, stated: &Triplet) -> Result<Option<Auid>> {
        let kind = stated.kind();
        let partition = self.partition.as_ref();
        let starts_metadata = partition
            .is_some_and(|it| it.content_start == stated.offset && it.pack.header_byte_count != 0);
        if starts_metadata && kind != KeyKind::Primer && is_near(stated.key, PrimerPack::KEY) {
            return Ok(Some(PrimerPack::KEY));
        }
        let segment_key = IndexTableSegment::ID.with_coding(SET_CODING);
        let is_unknown = matches!(kind, KeyKind::Other | KeyKind::Set | KeyKind::SystemItem);
        let is_pack = matches!(kind, KeyKind::Partition | KeyKind::Primer | KeyKind::RandomIndex);
        Ok(match stated.key {
            _ if !is_unknown && !is_pack => None,
            key if starts_metadata && kind == KeyKind::Primer => {
                Some(key.with_coding(pack::CODING))
            }
            key if is_near(key, segment_key) => Some(segment_key),
            key if is_pack => Some(key.with_coding(pack::CODING)),
            key if is_near(key, RandomIndexPack::KEY)
                && stated.end() == self.walk.window().size() =>
            {
                Some(RandomIndexPack::KEY)
            }
            // Keys of real data are as near to that of fill.
            key if is_near(key, fill::KEY) => {
                let start = self
                    .walk
                    .window()
                    .get(stated.value().start, stated.length.min(256) as usize)?;
                start.iter().all(|&byte| byte == 0).then_some(fill::KEY)
            }
            _ => None,
        })
    }
}

/// The keys of a file's elements, and which follows which.
#[derive(Default)]
pub(super) struct ElementKeys {
    /// The track numbers and the containers that the header gives.
    numbers: HashSet<u32>,
    body_sids: HashSet<u32>,
    seen: HashMap<Auid, Seen>,
    steps: HashSet<(Auid, Auid)>,
    last: Option<Auid>,
}

/// Where a key first came, and between which.
struct Seen {
    count: u64,
    offset: u64,
    before: Option<Auid>,
    after: Option<Auid>,
}

impl ElementKeys {
    pub(super) fn new(header: Option<&Header>) -> Self {
        let Some(header) = header else { return Self::default() };
        let packages =
            header.packages().into_iter().filter(|it| it.package_kind() == PackageKind::File);
        let tracks = packages.flat_map(|package| package.tracks());
        let numbers = tracks.filter_map(|track| track.value(properties::ESSENCE_TRACK_NUMBER));
        let links = header.sets_of(EssenceData::ID);
        Self {
            numbers: numbers.filter(|&number| number >> 24 != 0).collect(),
            body_sids: links.filter_map(|link| link.value(properties::ESSENCE_STREAM_ID)).collect(),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, triplet: &Triplet) {
        let key = triplet.key;
        if self.seen.len() >= MAX_KEYS && !self.seen.contains_key(&key) {
            return;
        }
        let before = self.last.replace(key);
        if let Some(before) = before {
            self.steps.insert((before, key));
            self.seen.entry(before).and_modify(|seen| seen.after = seen.after.or(Some(key)));
        }
        let first = Seen { count: 0, offset: triplet.offset, before, after: None };
        self.seen.entry(key).or_insert(first).count += 1;
    }

    /// The offset of each key that came once in the place of a usual one, that key, and the usual one.
    pub(super) fn damaged(&self) -> Vec<(u64, Auid, Auid)> {
        let lone = self.seen.iter().filter(|(_, seen)| seen.count == 1);
        let mut damaged: Vec<_> = lone
            .filter_map(|(&key, seen)| {
                let usual = self.usual_key(key, seen).or_else(|| self.described_key(key))?;
                Some((seen.offset, key, usual))
            })
            .collect();
        damaged.sort_by_key(|&(offset, ..)| offset);
        damaged
    }

    fn usual_key(&self, key: Auid, lone: &Seen) -> Option<Auid> {
        // The last byte of a system item's key counts its blocks, and a track may have one element.
        let is_meant = |usual: Auid| match KeyKind::of(key) {
            KeyKind::SystemItem => key.as_u128() >> 8 == usual.as_u128() >> 8,
            _ => number(key) != number(usual) && self.numbers.contains(&number(key)),
        };
        let fits = |usual: Auid| {
            lone.before.is_none_or(|before| self.steps.contains(&(before, usual)))
                && lone.after.is_none_or(|after| self.steps.contains(&(usual, after)))
        };
        let usual = self
            .seen
            .iter()
            .filter(|(usual, seen)| seen.count > 1 && KeyKind::of(**usual).is_content());
        let mut candidates = usual
            .map(|(&usual, _)| usual)
            .filter(|&it| is_near(key, it) && !is_meant(it) && fits(it));
        candidates.next().filter(|_| candidates.next().is_none())
    }

    /// A clip's key comes once, so only its track can say what it was.
    fn described_key(&self, key: Auid) -> Option<Auid> {
        let is_missing = |wanted: &&u32| {
            let mut others = self.seen.keys().filter(|&&other| other != key);
            others
                .all(|&other| number(other) != **wanted && KeyKind::of(other) != KeyKind::Encrypted)
        };
        let described = self.numbers.iter().filter(is_missing);
        let is_anothers =
            |it: Auid| number(it) != number(key) && self.numbers.contains(&number(key));
        let mut candidates = described
            .map(|&number| element_key(number))
            .filter(|&it| is_near(key, it) && !is_anothers(it));
        candidates.next().filter(|_| candidates.next().is_none())
    }
}
