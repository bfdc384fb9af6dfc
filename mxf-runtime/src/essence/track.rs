//! What the header metadata says of the tracks in each essence container.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};
use mxf_model::classes::EssenceData;
use mxf_model::{Auid, Group, Rational, Umid, properties};

use super::wrapping::{Coding, Pairing};
use crate::{Header, PackageKind, Pattern, SetId, SetView, TrackKind};

/// A track of stored essence: one of a file package, or elements that no track describes.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Track {
    /// The container that holds it.
    pub body_sid: u32,
    /// The last four bytes of its elements' key. Tracks that share an element share this.
    pub number: u32,
    /// Its TrackID in its file package.
    pub id: Option<u32>,
    /// The PackageID of its file package.
    pub package_id: Option<Umid>,
    /// What it carries.
    pub kind: TrackKind,
    /// The rate of its edit units.
    pub edit_rate: Option<Rational>,
    /// The edit units that are stored before the first one to play.
    pub origin: i64,
    /// How many edit units are stored, as the header metadata has it.
    pub duration: Option<u64>,
    /// Its descriptor.
    pub descriptor: Option<SetId>,
    /// Whether its edit units may be stored in another order than they are shown in, as its index
    /// says. A [`Reader`](super::Reader) leaves it false.
    pub is_reordered: bool,
    pub(super) coding: Coding,
}

impl Track {
    /// Whether its format gives all edit units one size.
    pub(crate) fn has_one_size(&self) -> bool {
        self.coding.is_constant
    }

    fn described(package: SetView, track: SetView, descriptor: Option<SetView>) -> Self {
        let kind = match track.track_kind() {
            TrackKind::Other => {
                kind_of_number(track.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0))
            }
            kind => kind,
        };
        Self {
            body_sid: 0,
            number: track.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0),
            id: track.value(properties::TRACK_ID),
            package_id: package.value(properties::PACKAGE_ID),
            kind,
            edit_rate: track.edit_rate().filter(|rate| rate.is_positive()),
            origin: track.value(properties::ORIGIN).unwrap_or(0),
            duration: stored_duration(track, descriptor)
                .and_then(|duration| duration.try_into().ok()),
            descriptor: descriptor.map(|descriptor| descriptor.id()),
            is_reordered: false,
            coding: descriptor.map(|it| Coding::of(it, track.edit_rate())).unwrap_or_default(),
        }
    }

    fn undescribed(body_sid: u32, number: u32) -> Self {
        Self {
            body_sid,
            number,
            id: None,
            package_id: None,
            kind: kind_of_number(number),
            edit_rate: None,
            origin: 0,
            duration: None,
            descriptor: None,
            is_reordered: false,
            coding: Coding::default(),
        }
    }
}

/// Whether each edit unit of a container with these tracks has two elements of one key.
pub(super) fn pairing(tracks: &[Track]) -> Pairing {
    if let [only] = tracks { only.coding.pairing } else { Pairing::Single }
}

/// A track may last longer than what is stored, as one that holds a still picture does. The
/// descriptor counts what is stored, but its rate may be that of the samples.
fn stored_duration(track: SetView, descriptor: Option<SetView>) -> Option<i64> {
    let has_same_rate = |descriptor: &SetView| {
        let rates = descriptor.value(properties::SAMPLE_RATE).zip(track.edit_rate());
        rates.is_some_and(|(own, edit_rate)| own.matches(edit_rate))
    };
    let stored = descriptor
        .filter(has_same_rate)
        .and_then(|descriptor| descriptor.value(properties::ESSENCE_LENGTH));
    stored
        .filter(|&length| length > 0)
        .into_iter()
        .chain(track.duration().filter(|&length| length > 0))
        .min()
        .or(track.duration())
}

/// By the item type of the generic container (ST 379), which a track number starts with.
fn kind_of_number(number: u32) -> TrackKind {
    match number >> 24 {
        0x05 | 0x15 | 0x18 => TrackKind::Picture,
        0x06 | 0x16 => TrackKind::Sound,
        0x07 | 0x17 => TrackKind::Data,
        _ => TrackKind::Other,
    }
}

/// The essence tracks of a header, by container (ST 377-1 9.4.3).
#[derive(Debug, Default)]
pub(super) struct Links {
    linked: BTreeMap<u32, Vec<Track>>,
    /// Of each file package that is played and may be internal, but that no BodySID is given for.
    /// The first is last.
    unlinked: Vec<Vec<Track>>,
    /// The BodySIDs that each IndexSID is given with. Zero is that of external essence.
    indexed: HashMap<u32, Vec<u32>>,
    pub(super) is_atom: bool,
}

impl Links {
    pub(super) fn of(header: &Header, pattern: Auid) -> Self {
        let mut links = Self { is_atom: Pattern::is_atom(pattern), ..Self::default() };
        let mut body_sids = HashMap::default();
        for data in header.sets_of(EssenceData::ID) {
            let body_sid = data.value(properties::ESSENCE_STREAM_ID).unwrap_or(0);
            let index_sid = data.value(properties::INDEX_STREAM_ID).unwrap_or(0);
            links.indexed.entry(index_sid).or_default().push(body_sid);
            if let Some(id) = data.value(properties::LINKED_PACKAGE_ID) {
                body_sids.entry(id).or_insert(body_sid);
            }
        }
        links.indexed.values_mut().for_each(|sids| sids.sort_unstable());
        for package in header.packages() {
            if package.package_kind() != PackageKind::File {
                continue;
            }
            let tracks = package.described_tracks().into_iter();
            let tracks =
                tracks.map(|(track, descriptor)| Track::described(package, track, descriptor));
            let tracks = tracks.filter(|track| {
                track.kind.is_essence() || track.kind == TrackKind::Other && track.number != 0
            });
            match package.value(properties::PACKAGE_ID).and_then(|id| body_sids.get(&id)) {
                Some(&body_sid) if body_sid != 0 => {
                    links.linked.entry(body_sid).or_default().extend(tracks)
                }
                _ if package.locators().is_empty() => links.unlinked.push(tracks.collect()),
                _ => {}
            }
        }
        links.unlinked.reverse();
        links
    }

    /// The containers that the header gives.
    pub(super) fn body_sids(&self) -> impl Iterator<Item = u32> {
        self.linked.keys().copied()
    }

    /// Whether the header gives a container an index.
    pub(super) fn has_index(&self, body_sid: u32) -> bool {
        self.indexed
            .iter()
            .any(|(&index_sid, sids)| index_sid != 0 && sids.binary_search(&body_sid).is_ok())
    }

    /// The BodySID that the header gives, if it gives just one.
    pub(super) fn only_body_sid(&self) -> Option<u32> {
        self.linked.keys().next().copied().filter(|_| self.linked.len() == 1)
    }

    /// The container that an index segment belongs to. Its own BodySID may be wrong or zero.
    pub(super) fn indexed_by(&self, index_sid: u32, body_sid: u32) -> u32 {
        match self.indexed.get(&index_sid).filter(|_| index_sid != 0).map(Vec::as_slice) {
            Some(sids) if sids.binary_search(&body_sid).is_ok() => body_sid,
            Some(&[linked]) => linked,
            _ if self.linked.contains_key(&body_sid) => body_sid,
            _ => self.only_body_sid().unwrap_or(body_sid),
        }
    }

    /// Hands over the tracks of a container. One that no package is linked to gets the tracks of a
    /// package that has no container; `is_alone` says that the file has no other container.
    pub(super) fn take(&mut self, body_sid: u32, is_alone: bool) -> Vec<Track> {
        let mislinked = self.only_body_sid().filter(|_| is_alone);
        let tracks = self.linked.get_mut(&mislinked.unwrap_or(body_sid)).map(std::mem::take);
        let mut tracks = tracks.or_else(|| self.unlinked.pop()).unwrap_or_default();
        tracks.iter_mut().for_each(|track| track.body_sid = body_sid);
        tracks
    }
}

/// Matches the track numbers found at the start of a container with its tracks. A number that no
/// track has goes to the next track of its kind whose own number was not found, or to a new track.
pub(super) fn adopt(tracks: &mut Vec<Track>, body_sid: u32, found: &[u32]) {
    let is_found: HashSet<_> = found.iter().copied().collect();
    let mut is_known: HashSet<_> = tracks.iter().map(|track| track.number).collect();
    let mut vacant: Vec<_> =
        (0..tracks.len()).filter(|&index| !is_found.contains(&tracks[index].number)).collect();
    for &number in found {
        if !is_known.insert(number) {
            continue;
        }
        let kind = kind_of_number(number);
        match vacant
            .iter()
            .position(|&index| tracks[index].kind == kind || kind == TrackKind::Other)
        {
            Some(place) => tracks[vacant.remove(place)].number = number,
            None => tracks.push(Track::undescribed(body_sid, number)),
        }
    }
}
