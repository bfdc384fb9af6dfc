use foldhash::HashSet;
use mxf_model::classes::SourceClip;
use mxf_model::properties::{self, OPERATIONAL_PATTERN, SOURCE_PACKAGE_ID};
use mxf_model::{Auid, Umid};

use super::clips::Excerpt;
use super::{Outline, Track};
use crate::validate::{Report, rules};
use crate::{Pattern, SetView, TrackKind};

rules! {
    /// The pattern's label has the form of a generalised or a specialised one.
    LABEL: Error, "pattern-label", "ST 377-1 8.2 to 8.4";
    /// The packages are no more complex than the pattern allows.
    STRUCTURE: Error, "pattern-structure", "ST 377-1 8.3.1, 8.3.2";
    /// Below OP3, a material package's clip plays all of its source.
    EXTENT: Tolerated, "pattern-extent", "ST 377-1 8.3.1";
    /// The label is that of the simplest pattern that fits.
    SIMPLEST: Error, "pattern-simplest", "ST 377-1 8.3.2";
    /// The label's bits for external essence and for several tracks in a container are true.
    QUALIFIER: Tolerated, "pattern-qualifier", "ST 377-1 8.3.3";
}

/// The pattern that the Preface names, unless its label is malformed.
fn pattern_of(label: Auid) -> Option<Pattern> {
    Pattern::of(label)
        .filter(|pattern| !matches!(pattern, Pattern::Generalised { has_marker: false, .. }))
}

pub(in crate::validate) fn is_generalised(preface: SetView) -> bool {
    let pattern = preface.value(OPERATIONAL_PATTERN).and_then(pattern_of);
    matches!(pattern, Some(Pattern::Generalised { .. }))
}

fn name(item: u8, package: u8) -> String {
    format!("OP{item}{}", char::from(b'a' + package - 1))
}

pub(super) fn check(outline: &Outline, report: &mut Report) {
    let preface = outline.preface;
    let Some(label) = report.value(preface, OPERATIONAL_PATTERN) else { return };
    match pattern_of(label) {
        None => {
            let message = format_args!("{label} is not the label of an operational pattern");
            report.property(&LABEL, preface, OPERATIONAL_PATTERN, message);
        }
        Some(Pattern::Generalised { item, package, is_external, is_multi_track, .. }) => {
            check_axes(outline, item, package, report);
            if report.trusts(preface, OPERATIONAL_PATTERN) {
                check_qualifiers(outline, is_external, is_multi_track, report);
            }
        }
        Some(Pattern::Atom) => {
            let has_stream = |data: &&SetView| data.value(properties::ESSENCE_STREAM_ID) > Some(0);
            let count = outline.essence_data.iter().filter(has_stream).count();
            if count > 1 {
                let message = format_args!("it says OP-Atom, and the file has {count} containers");
                report.property(&STRUCTURE, preface, OPERATIONAL_PATTERN, message);
            }
        }
        Some(Pattern::Specialised) => {}
    }
}

/// What the material packages play.
#[derive(Default)]
struct Play<'a> {
    has_several_clips: bool,
    /// Whether a track has more than one component, fillers included.
    has_several_components: bool,
    is_ganged: bool,
    sources: HashSet<Umid>,
    first_partial: Option<(SetView<'a>, Excerpt)>,
    /// Whether a fault elsewhere hides part of it.
    is_in_doubt: bool,
}

impl<'a> Play<'a> {
    fn of(outline: &Outline<'a>, report: &Report) -> Self {
        let mut play = Self { is_in_doubt: !outline.has_all_packages, ..Self::default() };
        for material in outline.materials() {
            let mut opening = HashSet::default();
            play.is_in_doubt |= !material.has_all_tracks;
            for track in material.essence_tracks() {
                let source = |clip: &SetView| {
                    report
                        .value(*clip, SOURCE_PACKAGE_ID)
                        .filter(|&id| outline.package(id).is_some())
                };
                opening.extend(track.components.first().and_then(source));
                play.sources.extend(track.components.iter().filter_map(source));
                play.add(outline, track, report);
            }
            play.is_ganged |= opening.len() > 1;
        }
        play
    }

    fn add(&mut self, outline: &Outline, track: &Track<'a>, report: &Report) {
        self.is_in_doubt |= !track.has_all_components;
        self.has_several_components |= track.components.len() > 1;
        for (count, &clip) in
            track.components.iter().filter(|set| set.is::<SourceClip>()).enumerate()
        {
            self.has_several_clips |= count > 0;
            let excerpt = || {
                let source = outline.package(report.value(clip, SOURCE_PACKAGE_ID)?)?;
                let target = source.track(report.value(clip, properties::SOURCE_TRACK_ID)?)?;
                Excerpt::of(track, clip, target, report)
            };
            match excerpt() {
                Some(excerpt) => {
                    let is_partial = excerpt.start > 0
                        || excerpt.end.saturating_add(excerpt.slack) < excerpt.source_end;
                    if is_partial && self.first_partial.is_none() {
                        self.first_partial = Some((clip, excerpt));
                    }
                }
                None => self.is_in_doubt = true,
            }
        }
    }
}

fn check_axes(outline: &Outline, item: u8, package: u8, report: &mut Report) {
    let preface = outline.preface;
    let stated = name(item, package);
    let play = Play::of(outline, report);
    let materials = outline.materials().count();
    let excess = match () {
        _ if package < 3 && materials > 1 => Some(format!("has {materials} material packages")),
        _ if package < 2 && play.is_ganged => {
            Some("plays several file packages at once".to_owned())
        }
        _ if item < 2 && play.has_several_clips => {
            Some("plays several clips on a track".to_owned())
        }
        _ => None,
    };
    if let Some(excess) = excess {
        let message = format_args!("it says {stated}, and the file {excess}");
        return report.property(&STRUCTURE, preface, OPERATIONAL_PATTERN, message);
    }
    if let Some((clip, Excerpt { start, end, source_end, .. })) = play.first_partial {
        if item < 3 {
            let message = format_args!(
                "it plays edit units {start} to {end} of {source_end}; in {stated} it plays all"
            );
            report.set(&EXTENT, clip, message);
        }
    } else if !play.is_in_doubt && !play.sources.is_empty() {
        // With several clips, OP3 may be needed for cuts that differ from track to track.
        let least_item = if play.has_several_components { item } else { 1 };
        let least_package = if materials > 1 { 3 } else { play.sources.len().min(2) as u8 };
        if least_item < item || least_package < package {
            let least = name(least_item, least_package.min(package));
            let message = format_args!("it says {stated}; the file fits {least}");
            report.property(&SIMPLEST, preface, OPERATIONAL_PATTERN, message);
        }
    }
}

fn check_qualifiers(
    outline: &Outline,
    says_external: bool,
    says_multi_track: bool,
    report: &mut Report,
) {
    let top_level = || outline.packages.iter().filter(|package| package.is_top_level);
    let is_valid = |data: &SetView| !report.is_faulty(*data);
    let is_known = outline.has_all_packages
        && outline.has_all_essence_data
        && outline.essence_data.iter().all(is_valid)
        && top_level().next().is_some()
        && top_level().all(|package| {
            package.has_all_tracks
                && package.tracks.iter().all(|track| track.kind != TrackKind::Other)
        });
    if !is_known {
        return;
    }
    let internal: HashSet<_> = (outline.essence_data.iter())
        .filter(|data| data.value(properties::ESSENCE_STREAM_ID) > Some(0))
        .filter_map(|data| data.value(properties::LINKED_PACKAGE_ID))
        .collect();
    let is_internal =
        |set: SetView| set.value(properties::PACKAGE_ID).is_some_and(|id| internal.contains(&id));
    let has_locator =
        |set: SetView| set.value(properties::LOCATORS).is_some_and(|list| !list.is_empty());
    let is_located = top_level().any(|package| package.descriptor.is_some_and(has_locator));
    let is_external = top_level()
        .any(|package| !is_internal(package.set) && package.descriptor.is_some_and(has_locator));
    let is_multi_track = top_level().any(|package| package.essence_tracks().count() > 1);
    let fault = match () {
        _ if !says_external && is_external => "internal essence, and some is external",
        _ if says_external
            && !is_located
            && top_level().all(|package| is_internal(package.set)) =>
        {
            "external essence, and all is internal"
        }
        _ if !says_multi_track && is_multi_track => "one track a container, and one has more",
        _ if says_multi_track && !is_multi_track => "several tracks in a container, and none has",
        _ => return,
    };
    report.property(
        &QUALIFIER,
        outline.preface,
        OPERATIONAL_PATTERN,
        format_args!("it says {fault}"),
    );
}
