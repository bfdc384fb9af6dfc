use foldhash::HashSet;
use mxf_model::Rational;
use mxf_model::classes::{MultipleDescriptor, PictureDescriptor};
use mxf_model::properties::{self, ESSENCE_LENGTH, LINKED_TRACK_ID};

use super::{Package, Track, picture};
use crate::validate::{Report, a, rules};
use crate::{SetView, TrackKind};

rules! {
    /// Each essence track of a top-level file package has a descriptor.
    MISSING: Error, "descriptor-missing", "ST 377-1 9.5.5";
    /// A descriptor within a multiple descriptor has a LinkedTrackID.
    UNLINKED: Error, "descriptor-unlinked", "ST 377-1 F.2";
    /// A descriptor is linked to a track that its package has, and of the descriptor's own kind.
    TRACK: Error, "descriptor-track", "ST 377-1 9.5.5, F.2";
    /// A multiple descriptor holds at least two descriptors.
    MULTIPLE: Tolerated, "descriptor-multiple", "ST 377-1 9.5.5";
    /// A descriptor within a multiple descriptor has no locators.
    LOCATORS: Error, "descriptor-locators", "ST 377-1 10.5.3";
    /// A descriptor's container label is that of a mapping for its kind of essence and its coding.
    MAPPING: Error, "descriptor-mapping", "ST 377-1 F.2, G.2.25";
    /// BlockAlign is the size of one sample of all channels.
    BLOCK_ALIGN: Error, "descriptor-block-align", "ST 382";
    /// In a top-level file package, SampleRate and AudioSampleRate are above zero. GStreamer's
    /// SampleRate of 0/0 is a warning ‡.
    RATE: Error, "descriptor-rate", "ST 377-1 F.2, F.5";
    /// A descriptor's duration, in edit units or at its sample rate, covers what its track plays.
    DURATION: Tolerated, "descriptor-duration", "ST 377-1 9.5.5, F.2";
}

pub(super) fn check(package: &Package, report: &mut Report) {
    for descriptor in package.descriptors().filter(SetView::is::<PictureDescriptor>) {
        picture::check(descriptor, report);
    }
    for &descriptor in &package.inner_descriptors {
        if descriptor.raw().bytes_of(properties::LOCATORS).is_some() {
            let message = "it is present; only the package's own descriptor has locators";
            report.property(&LOCATORS, descriptor, properties::LOCATORS, message);
        }
    }
    let Some(top) = package.descriptor.filter(|_| package.is_top_level) else { return };
    for descriptor in package.descriptors() {
        check_contradictions(descriptor, report);
        for property in [properties::SAMPLE_RATE, properties::AUDIO_SAMPLE_RATE] {
            if let Some(rate) =
                report.value(descriptor, property).filter(|rate| !rate.is_positive())
            {
                let message = format_args!("it is {rate}; expected a rate above zero");
                let is_unset =
                    rate == Rational::new(0, 0) && property.id() == properties::SAMPLE_RATE.id();
                report.property(&RATE.tolerated_if(is_unset), descriptor, property, message);
            }
        }
    }
    if top.is::<MultipleDescriptor>() {
        check_multiple(package, top, report);
    } else if top.class().is_some() {
        check_single(package, top, report);
    }
}

fn check_contradictions(descriptor: SetView, report: &mut Report) {
    let label = report.value(descriptor, properties::CONTAINER_FORMAT);
    if let Some(fault) = label.and_then(|label| descriptor.mapping_fault(label.auid())) {
        report.property(&MAPPING, descriptor, properties::CONTAINER_FORMAT, fault);
    }
    if let Some(fault) = descriptor.block_align_fault() {
        report.property(&BLOCK_ALIGN, descriptor, properties::BLOCK_ALIGN, fault);
    }
}

fn fits(descriptor: SetView, track: &Track) -> bool {
    track.kind == TrackKind::Other
        || descriptor.described_kind().is_none_or(|kind| kind == track.kind)
}

/// The track that a descriptor names, if that is one that it can describe.
fn linked<'p, 'a>(
    package: &'p Package<'a>,
    descriptor: SetView,
    report: &mut Report,
) -> Option<&'p Track<'a>> {
    let id = report.value(descriptor, LINKED_TRACK_ID)?;
    let fault = match package.track(id) {
        None if package.has_all_tracks && report.misses_track(package.set, id) => {
            "which the package lacks".to_owned()
        }
        Some(track) if !fits(descriptor, track) => {
            format!("a {} track, which {} cannot describe", track.kind, a(descriptor.class_name()))
        }
        track => return track,
    };
    report.property(
        &TRACK,
        descriptor,
        LINKED_TRACK_ID,
        format_args!("it names track {id}, {fault}"),
    );
    None
}

/// Tracks with one number share an element, such as DV or 8-channel AES3, and its descriptor.
fn number(track: &Track) -> Option<u32> {
    track.set.value(properties::ESSENCE_TRACK_NUMBER)
}

fn report_missing(track: &Track, report: &mut Report) {
    let message = format_args!("no descriptor describes this {} track; expected one", track.kind);
    report.set(&MISSING, track.set, message);
}

fn check_single(package: &Package, descriptor: SetView, report: &mut Report) {
    let track = linked(package, descriptor, report);
    if !report.trusts(descriptor, LINKED_TRACK_ID) {
        return;
    }
    let track = track.or_else(|| package.essence_tracks().find(|track| fits(descriptor, track)));
    let mut others = package
        .essence_tracks()
        .filter(|other| track.is_none_or(|track| number(track) != number(other)));
    if let Some(other) = others.next() {
        report_missing(other, report);
    }
    if let Some(track) = track {
        check_duration(descriptor, track, report);
    }
}

fn check_multiple(package: &Package, multiple: SetView, report: &mut Report) {
    let mut described = HashSet::default();
    let mut has_all = package.has_all_descriptors;
    let mut elements = HashSet::default();
    for &descriptor in &package.inner_descriptors {
        if descriptor.class().is_some() && report.lacks(descriptor, LINKED_TRACK_ID) {
            let message = "it is absent; within a multiple descriptor it names the track";
            report.property(&UNLINKED, descriptor, LINKED_TRACK_ID, message);
        }
        match linked(package, descriptor, report) {
            Some(track) => {
                described.insert(track.set.id());
                elements.extend(number(track).filter(|&number| number != 0));
                check_duration(descriptor, track, report);
            }
            None => has_all = false,
        }
    }
    if !has_all {
        return;
    }
    let mut bare = package.essence_tracks().filter(|track| {
        !described.contains(&track.set.id())
            && number(track).is_none_or(|number| !elements.contains(&number))
    });
    if let Some(track) = bare.next() {
        report_missing(track, report);
    } else if let count @ ..2 = package.inner_descriptors.len() {
        let message =
            format_args!("it has {count}; expected at least 2, or no multiple descriptor");
        report.property(&MULTIPLE, multiple, properties::FILE_DESCRIPTORS, message);
    }
}

/// F.2 counts it in edit units and the register at the sample rate, and writers do both.
fn check_duration(descriptor: SetView, track: &Track, report: &mut Report) {
    let Some(stated) = report.value(descriptor, ESSENCE_LENGTH) else { return };
    let played = || track.duration(report)?.checked_sub(track.origin(report)?);
    let at_sample_rate =
        || report.value(descriptor, properties::SAMPLE_RATE)?.rescale(stated, track.rate(report)?);
    if let Some(played) = played().filter(|&played| stated < played)
        && at_sample_rate().is_none_or(|units| units == stated || units < played - 1)
    {
        let message = format_args!("it is {stated}; its track plays {played} edit units");
        report.property(&DURATION, descriptor, ESSENCE_LENGTH, message);
    }
}
