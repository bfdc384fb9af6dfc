use std::fmt::Display;

use mxf_model::classes::TimelineTrack;
use mxf_model::{Auid, properties};

use super::{Package, Track};
use crate::validate::{Report, Rule, rules};
use crate::{PackageKind, SetView, TrackKind};

rules! {
    /// A track has a TrackID that no other track of its package has. Only in the 2004 edition may it
    /// be zero or absent.
    ID: Error, "track-id", "ST 377-1 B.7";
    /// A track's edit rate is above zero.
    RATE: Error, "track-edit-rate", "ST 377-1 B.12, B.13";
    /// The tracks that a marker or a descriptive clip names are in its package.
    TRACK_LINK: Error, "track-link", "ST 377-1 B.32 to B.34";
    /// The essence and timecode tracks of a material package have an origin of zero.
    MATERIAL_ORIGIN: Error, "material-origin", "ST 377-1 9.5.3";
    /// A material package has at most one timecode track, of one component.
    MATERIAL_TIMECODE: Error, "material-timecode", "ST 377-1 9.5.3";
    /// Of several timecode tracks in a top-level file package, one has number 1 and the others 0.
    DEFAULT_TIMECODE: Error, "timecode-default", "ST 377-1 B.15";
    /// The essence tracks of a top-level file package have one edit rate.
    FILE_RATE: Error, "file-track-rate", "ST 377-1 9.5.5";
    /// The essence tracks of a top-level file package have one origin, which is not negative.
    FILE_ORIGIN: Error, "file-track-origin", "ST 377-1 9.4.2, 9.5.5";
    /// The essence tracks of a top-level file package have one duration.
    FILE_DURATION: Error, "file-track-duration", "ST 377-1 9.5.5";
}

/// Checks what each track says of itself, and indexes the tracks by identifier.
pub(super) fn identify(package: &mut Package, report: &mut Report) {
    for (place, &Track { set, .. }) in package.tracks.iter().enumerate() {
        match set.value(properties::TRACK_ID).unwrap_or(0) {
            _ if !report.trusts(set, properties::TRACK_ID) => {}
            0 if set.value(properties::TRACK_ID).is_none()
                && !report.lacks(set, properties::TRACK_ID) =>
            {
                report.distrust(set, properties::TRACK_ID);
            }
            0 if package.is_2004 => drop(package.places.entry(0).or_insert(place)),
            0 => {
                let message = "it is zero or absent; expected a number that clips can refer to";
                report.property(&ID, set, properties::TRACK_ID, message);
            }
            id if package.places.insert(id, place).is_some() => {
                let message = format_args!("an earlier track of the package has {id} too");
                report.property(&ID, set, properties::TRACK_ID, message);
                package.places.insert(id, usize::MAX);
            }
            _ => {}
        }
        package.has_all_tracks &= report.trusts(set, properties::TRACK_ID);
        for property in [properties::EDIT_RATE, properties::EVENT_TRACK_EDIT_RATE] {
            if let Some(rate) = report.value(set, property).filter(|rate| !rate.is_positive()) {
                let message = format_args!("it is {rate}; expected a rate above zero");
                report.property(&RATE, set, property, message);
            }
        }
    }
}

pub(super) fn check(package: &Package, report: &mut Report) {
    if package.kind == PackageKind::Material {
        check_material(package, report);
    } else if package.is_top_level {
        check_file(package, report);
    }
    if package.has_all_tracks {
        check_links(package, report);
    }
}

fn timecode_tracks<'p, 'a>(package: &'p Package<'a>) -> impl Iterator<Item = &'p Track<'a>> {
    package.tracks.iter().filter(|track| track.kind == TrackKind::Timecode)
}

fn check_material(package: &Package, report: &mut Report) {
    for track in package.essence_tracks().chain(timecode_tracks(package)) {
        if let Some(origin) = track.origin(report).filter(|&origin| origin != 0) {
            let message = format_args!("it is {origin}; expected 0 in a material package");
            report.property(&MATERIAL_ORIGIN, track.set, properties::ORIGIN, message);
        }
    }
    let mut timecodes = timecode_tracks(package);
    if let Some(track) = timecodes.next().filter(|track| track.components.len() > 1) {
        let count = track.components.len();
        let message = format_args!("it has {count} components; expected 1 in a material package");
        report.set(&MATERIAL_TIMECODE, track.set, message);
    }
    if let Some(track) = timecodes.next() {
        let message = "it is a second timecode track; a material package has at most one";
        report.set(&MATERIAL_TIMECODE, track.set, message);
    }
}

fn check_file(package: &Package, report: &mut Report) {
    let number = |track: &Track| track.set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
    let numbers: Vec<_> = timecode_tracks(package).map(number).collect();
    if numbers.len() > 1
        && numbers.iter().copied().map(u64::from).sum::<u64>() != 1
        && !package.is_2004
    {
        let count = numbers.len();
        let message = format_args!(
            "its {count} timecode tracks are not numbered 1 for the default, 0 for the rest"
        );
        report.set(&DEFAULT_TIMECODE, package.set, message);
    }
    for track in package.essence_tracks() {
        if let Some(origin @ ..0) = track.origin(report) {
            let message = format_args!("it is {origin}; expected 0 or more");
            report.property(&FILE_ORIGIN, track.set, properties::ORIGIN, message);
        }
    }

    let tracks = package.essence_tracks();
    let rates = tracks.clone().filter_map(|track| Some((track.set, track.rate(report)?))).collect();
    // At different rates, origins and durations are bound to differ.
    if agree(&FILE_RATE, properties::EDIT_RATE, rates, |a, b| a.matches(b), report) {
        let origins = tracks.clone().filter_map(|track| Some((track.set, track.origin(report)?)));
        agree(&FILE_ORIGIN, properties::ORIGIN, origins.collect(), |a, b| a == b, report);
        let lengths = tracks.filter_map(|track| Some((track.segment?, track.duration(report)?)));
        agree(
            &FILE_DURATION,
            properties::COMPONENT_LENGTH,
            lengths.collect(),
            |a, b| a == b,
            report,
        );
    }
}

/// Reports the first value that differs from the first. Which is wrong is not known, so none of
/// them is relied on afterwards.
fn agree<T: Copy + Display>(
    rule: &Rule,
    property: impl Into<Auid> + Copy,
    values: Vec<(SetView, T)>,
    same: fn(T, T) -> bool,
    report: &mut Report,
) -> bool {
    let Some(&(_, first)) = values.first() else { return true };
    let Some(&(set, other)) = values.iter().find(|(_, value)| !same(*value, first)) else {
        return true;
    };
    let message = format_args!("it is {other}; the package's first essence track has {first}");
    report.property(rule, set, property, message);
    values.iter().for_each(|(set, _)| report.distrust(*set, property));
    false
}

fn check_links(package: &Package, report: &mut Report) {
    let lists = [properties::DESCRIBED_TRACK_IDS, properties::DESCRIPTIVE_CLIP_DESCRIBED_TRACK_IDS];
    let descriptive = package.tracks.iter().filter(|track| track.kind == TrackKind::Descriptive);
    for &set in descriptive.flat_map(|track| &track.components) {
        for property in lists {
            let mut ids = report.value(set, property).into_iter().flatten();
            if let Some(id) = ids.find(|&id| package.track(id).is_none()) {
                let message = format_args!("it names track {id}, which the package lacks");
                report.property(&TRACK_LINK, set, property, message);
            }
        }
    }
    if let Some(marker) = report.child(package.set, properties::PACKAGE_MARKER_OBJECT)
        && let Some(id) = report.value(marker, properties::TIMEBASE_REFERENCE_TRACK_ID)
        && !package.track(id).is_some_and(|track| track.set.is::<TimelineTrack>())
    {
        let message = format_args!("it is {id}; expected a timeline track of the package");
        report.property(&TRACK_LINK, marker, properties::TIMEBASE_REFERENCE_TRACK_ID, message);
    }
}
