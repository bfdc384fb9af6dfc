//! What `mxf info` says about a file. The field names are those of its JSON, and so are fixed.

use std::collections::HashSet;
use std::path::Path;

use mxf_model::{Auid, Dictionary, Rational, Timestamp, Umid, labels, properties};
use mxf_runtime::{Header, PackageKind, SetId, SetView};
use serde::{Serialize, Serializer};

use super::descriptor::Descriptor;
use crate::input;

/// A value that is its text in JSON.
#[derive(Clone, Copy)]
pub(super) struct AsText<T>(pub(super) T);

impl<T: std::fmt::Display> Serialize for AsText<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

#[derive(Serialize)]
pub(super) struct Summary {
    pub(super) file: String,
    pub(super) size: u64,
    pub(super) operational_pattern: Label,
    pub(super) format_version: Option<String>,
    pub(super) metadata: Metadata,
    pub(super) writers: Vec<Writer>,
    pub(super) essence_containers: Vec<Label>,
    pub(super) duration_seconds: Option<f64>,
    pub(super) start_timecode: Option<String>,
    pub(super) timecodes: Vec<Timecode>,
    pub(super) packages: Vec<Package>,
    pub(super) warnings: Vec<String>,
}

#[derive(Serialize)]
pub(super) struct Label {
    pub(super) id: AsText<Auid>,
    pub(super) name: Option<String>,
}

#[derive(Serialize)]
pub(super) struct Metadata {
    pub(super) partition: String,
    pub(super) closed: bool,
    pub(super) complete: bool,
    pub(super) sets: usize,
    pub(super) dark_sets: usize,
}

#[derive(Serialize)]
pub(super) struct Writer {
    pub(super) company: Option<String>,
    pub(super) product: Option<String>,
    pub(super) version: Option<String>,
    pub(super) date: Option<AsText<Timestamp>>,
}

#[derive(Serialize)]
pub(super) struct Timecode {
    pub(super) start: String,
    /// The frames that a timecode track counts in a second.
    pub(super) base: Option<u32>,
    /// `timecode` for a timecode track, `tlc` for a track of time labels.
    pub(super) kind: &'static str,
    pub(super) package_kind: String,
    pub(super) package_name: Option<String>,
    pub(super) package_id: Option<AsText<Umid>>,
    pub(super) track_id: Option<u32>,
    pub(super) track_name: Option<String>,
    pub(super) segments: usize,
}

#[derive(Serialize)]
pub(super) struct Package {
    pub(super) kind: String,
    pub(super) name: Option<String>,
    pub(super) id: Option<AsText<Umid>>,
    pub(super) tracks: Vec<Track>,
    /// Those that describe no one track.
    pub(super) descriptors: Vec<Descriptor>,
}

#[derive(Serialize)]
pub(super) struct Track {
    pub(super) id: Option<u32>,
    pub(super) name: Option<String>,
    pub(super) kind: String,
    pub(super) number: Option<u32>,
    pub(super) edit_rate: Option<AsText<Rational>>,
    pub(super) origin: Option<i64>,
    pub(super) duration: Option<i64>,
    pub(super) duration_seconds: Option<f64>,
    pub(super) descriptor: Option<Descriptor>,
}

impl Summary {
    pub(super) fn of(path: &Path, file: &input::Metadata) -> Self {
        let (header, partition) = (&file.header, &file.partition);
        let (dictionary, preface) = (header.dictionary(), header.preface_set().ok());
        let pattern = preface.and_then(|preface| preface.value(properties::OPERATIONAL_PATTERN));
        let containers = preface.and_then(|preface| preface.value(properties::ESSENCE_CONTAINERS));
        let writers = preface.map(|preface| preface.follow_all(properties::IDENTIFICATION_LIST));
        let material_tracks =
            header.material_package().map(|package| package.tracks()).unwrap_or_default();
        let timecodes = timecodes(header);
        let (mut packages, mut shown) = (header.packages(), HashSet::new());
        // In the order in which they refer to each other; that of the file means nothing.
        let order = [PackageKind::Material, PackageKind::File, PackageKind::Physical];
        packages.sort_by_cached_key(|set| {
            let kind = set.package_kind();
            order.iter().position(|&first| first == kind).unwrap_or(order.len())
        });
        Self {
            file: path.to_string_lossy().into(),
            size: file.size,
            operational_pattern: pattern_label(
                dictionary,
                pattern.unwrap_or(partition.pack.operational_pattern),
            ),
            format_version: preface
                .and_then(|preface| preface.value(properties::FORMAT_VERSION))
                .map(|version| version.to_string()),
            metadata: Metadata {
                partition: partition.kind.to_string(),
                closed: partition.is_closed(),
                complete: partition.is_complete(),
                sets: header.len(),
                dark_sets: header.sets().filter(|set| set.class().is_none()).count(),
            },
            writers: writers.unwrap_or_default().iter().map(writer).collect(),
            essence_containers: containers
                .iter()
                .flatten()
                .map(|id| Label::new(dictionary, *id))
                .collect(),
            duration_seconds: material_tracks
                .iter()
                .filter(|track| track.track_kind().is_essence())
                .filter_map(seconds)
                .reduce(f64::max),
            start_timecode: timecodes
                .iter()
                .find(|timecode| timecode.kind == "timecode")
                .map(|timecode| timecode.start.clone()),
            timecodes,
            packages: packages.iter().map(|set| package(set, &mut shown)).collect(),
            warnings: file.warnings.iter().map(ToString::to_string).collect(),
        }
    }
}

impl Label {
    pub(super) fn new(dictionary: &Dictionary, id: Auid) -> Self {
        Self { id: AsText(id), name: dictionary.label(id).map(|label| label.name.to_string()) }
    }
}

/// The registers name only the usual qualifiers of each pattern. ST 377-1 8.3.3 gives the rest.
fn pattern_label(dictionary: &Dictionary, id: Auid) -> Label {
    let atom = labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP.canonical();
    let is_pattern = id.canonical().as_bytes()[..12] == atom.as_bytes()[..12];
    let worked_out = match id.as_bytes()[12..] {
        [item @ 1..=3, package @ 1..=3, ..] if is_pattern => {
            Some(format!("OP{item}{}", char::from(b'a' + package - 1)))
        }
        [item, ..] if is_pattern && item == atom.as_bytes()[12] => Some("OP-Atom".to_owned()),
        _ => None,
    };
    let label = Label::new(dictionary, id);
    Label { name: label.name.or(worked_out), ..label }
}

fn writer(identification: &SetView) -> Writer {
    Writer {
        company: identification.value(properties::APPLICATION_SUPPLIER_NAME),
        product: identification.value(properties::APPLICATION_NAME),
        version: identification.value(properties::APPLICATION_VERSION_STRING),
        date: identification
            .value(properties::FILE_MODIFICATION_DATE)
            .filter(|date| *date != Timestamp::default())
            .map(AsText),
    }
}

fn timecodes(header: &Header) -> Vec<Timecode> {
    let row = |kind, package: SetView, track: SetView, start: String, segments| Timecode {
        start,
        base: None,
        kind,
        package_kind: package.package_kind().to_string(),
        package_name: package.value(properties::PACKAGE_NAME),
        package_id: package.value(properties::PACKAGE_ID).map(AsText),
        track_id: track.value(properties::TRACK_ID),
        track_name: track.value(properties::TRACK_NAME),
        segments,
    };
    let tracks = header.timecodes().into_iter().map(|source| {
        let start = source.start.to_string();
        Timecode {
            base: Some(source.start.base()),
            ..row("timecode", source.package, source.track, start, source.components)
        }
    });
    let labelled = header.tlc_summaries().into_iter().filter_map(|tlc| {
        Some(row(
            "tlc",
            tlc.package?,
            tlc.track,
            tlc.first_label.unwrap_or_else(|| "(no label)".into()),
            tlc.segments,
        ))
    });
    tracks.chain(labelled).collect()
}

fn seconds(track: &SetView) -> Option<f64> {
    let rate = track.edit_rate().filter(|rate| rate.is_positive())?;
    Some(track.duration()? as f64 * f64::from(rate.denominator) / f64::from(rate.numerator))
}

/// `shown` has the tracks and descriptors listed so far. One that several share is listed once.
fn package(package: &SetView, shown: &mut HashSet<SetId>) -> Package {
    let mut tracks = Vec::new();
    for (track, descriptor) in package.described_tracks() {
        if shown.insert(track.id()) {
            tracks.push(Track {
                id: track.value(properties::TRACK_ID),
                name: track.value(properties::TRACK_NAME),
                kind: track.track_kind().to_string(),
                number: track.value(properties::ESSENCE_TRACK_NUMBER),
                edit_rate: track.edit_rate().map(AsText),
                origin: track.value(properties::ORIGIN),
                duration: track.duration(),
                duration_seconds: seconds(&track),
                descriptor: descriptor
                    .filter(|descriptor| shown.insert(descriptor.id()))
                    .map(Descriptor::of),
            });
        }
    }
    Package {
        kind: package.package_kind().to_string(),
        name: package.value(properties::PACKAGE_NAME),
        id: package.value(properties::PACKAGE_ID).map(AsText),
        tracks,
        descriptors: package
            .descriptors()
            .into_iter()
            .filter(|descriptor| shown.insert(descriptor.id()))
            .map(Descriptor::of)
            .collect(),
    }
}
