use foldhash::HashSet;
use mxf_model::{Rational, Umid, properties};
use serde::Serialize;

use super::{Descriptor, as_optional_text};
use crate::{Header, PackageKind, SetId, SetView};

/// A package, with its tracks.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Package {
    /// Its [`PackageKind`], as text.
    pub kind: String,
    /// Its name.
    pub name: Option<String>,
    /// Its UMID.
    #[serde(serialize_with = "as_optional_text")]
    pub id: Option<Umid>,
    /// Its tracks.
    pub tracks: Vec<Track>,
    /// The descriptors that describe no one track.
    pub descriptors: Vec<Descriptor>,
}

/// A track of a package.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Track {
    /// Its TrackID.
    pub id: Option<u32>,
    /// Its name.
    pub name: Option<String>,
    /// Its [`TrackKind`](crate::TrackKind), as text.
    pub kind: String,
    /// The number that ends the keys of its elements.
    pub number: Option<u32>,
    /// Edit units in a second.
    #[serde(serialize_with = "as_optional_text")]
    pub edit_rate: Option<Rational>,
    /// The edit units before its zero point.
    pub origin: Option<i64>,
    /// Its length in edit units.
    pub duration: Option<i64>,
    /// Its length in seconds.
    pub duration_seconds: Option<f64>,
    /// What its essence is.
    pub descriptor: Option<Descriptor>,
}

/// In the order in which they refer to each other; that of the file means nothing.
pub(super) fn all(header: &Header) -> Vec<Package> {
    let order = [PackageKind::Material, PackageKind::File, PackageKind::Physical];
    let mut packages = header.packages();
    packages.sort_by_cached_key(|set| {
        let kind = set.package_kind();
        order.iter().position(|&first| first == kind).unwrap_or(order.len())
    });
    let mut listed = HashSet::default();
    packages.iter().map(|set| Package::of(set, &mut listed)).collect()
}

pub(super) fn material_seconds(header: &Header) -> Option<f64> {
    let tracks = header.material_package()?.tracks();
    let essence = tracks.iter().filter(|track| track.track_kind().is_essence());
    essence.filter_map(seconds).reduce(f64::max)
}

/// A hundred years. Only the provisional header of a writer that died claims more.
const JUNK_SECONDS: f64 = 100.0 * 365.0 * 86_400.0;

fn seconds(track: &SetView) -> Option<f64> {
    let rate = track.edit_rate().filter(|rate| rate.is_positive())?;
    let seconds =
        track.duration()? as f64 * f64::from(rate.denominator) / f64::from(rate.numerator);
    Some(seconds).filter(|&seconds| seconds < JUNK_SECONDS)
}

impl Package {
    /// `listed` has the tracks and descriptors so far. One that several share is listed once.
    fn of(package: &SetView, listed: &mut HashSet<SetId>) -> Self {
        let mut tracks = Vec::new();
        for (track, descriptor) in package.described_tracks() {
            if listed.insert(track.id()) {
                tracks.push(Track::of(track, descriptor.filter(|set| listed.insert(set.id()))));
            }
        }
        let others = package.descriptors().into_iter().filter(|set| listed.insert(set.id()));
        Self {
            kind: package.package_kind().to_string(),
            name: package.value(properties::PACKAGE_NAME),
            id: package.value(properties::PACKAGE_ID),
            tracks,
            descriptors: others.map(|set| Descriptor::of(set, None)).collect(),
        }
    }
}

impl Track {
    fn of(track: SetView, descriptor: Option<SetView>) -> Self {
        let edit_rate = track.edit_rate();
        Self {
            id: track.value(properties::TRACK_ID),
            name: track.value(properties::TRACK_NAME),
            kind: track.track_kind().to_string(),
            number: track.value(properties::ESSENCE_TRACK_NUMBER),
            edit_rate,
            origin: track.value(properties::ORIGIN),
            duration: track.duration(),
            duration_seconds: seconds(&track),
            descriptor: descriptor.map(|set| Descriptor::of(set, edit_rate)),
        }
    }
}
