use foldhash::{HashMap, HashSet};
use mxf_model::classes::{SourceClip, StaticTrack};
use mxf_model::properties::{self, SOURCE_PACKAGE_ID, SOURCE_TRACK_ID, START_POSITION};
use mxf_model::{Rational, Umid};

use super::{Outline, Package, Track, pattern};
use crate::validate::{Report, rules};
use crate::{PackageKind, SetId, SetView, TrackKind};

rules! {
    /// The essence clips of a material package refer to source packages: in a generalised pattern, to
    /// file packages of this file.
    PACKAGE: Error, "clip-package", "ST 377-1 8.3.2, 9.5.3";
    /// A clip refers to a track that its package has, and of the clip's own kind.
    TRACK: Error, "clip-track", "ST 377-1 9.5.3, 9.5.7";
    /// A clip has a start position, unless it refers to a static track.
    START: Error, "clip-start", "ST 377-1 B.10";
    /// A material package's clip lies within the track that it plays.
    RANGE: Error, "clip-range", "ST 377-1 9.4.1, 9.5.7";
    /// A clip that ends a chain has a SourceTrackID of zero.
    END: Error, "clip-chain-end", "ST 377-1 9.5.7";
    /// A chain of clips ends, and does not return to a track that it has passed.
    CYCLE: Error, "clip-cycle", "ST 377-1 9.5.7";
    /// A clip has ChannelIDs or MonoSourceTrackIDs, and not both.
    CHANNELS: Error, "clip-channels", "ST 377-1 B.23";
}

/// For each track, its clips that lead to another track of the file, and that track.
type Chains<'a> = HashMap<SetId, Vec<(SetView<'a>, SetId)>>;

pub(super) fn check(outline: &Outline, report: &mut Report) {
    let is_generalised = pattern::is_generalised(outline.preface);
    let mut chains = Chains::default();
    let mut lost = outline.lost.clone();
    for package in &outline.packages {
        for track in &package.tracks {
            let is_played = package.kind == PackageKind::Material && track.kind.is_essence();
            for &clip in track.components.iter().filter(|set| set.is::<SourceClip>()) {
                let source =
                    check_package(outline, clip, is_played, is_generalised, &mut lost, report);
                let target = source.and_then(|source| check_track(track, clip, source, report));
                check_properties(clip, target, report);
                if let Some(target) = target {
                    let next = chains.entry(track.set.id()).or_default();
                    if next.last().is_none_or(|(_, last)| *last != target.set.id()) {
                        next.push((clip, target.set.id()));
                    }
                    if is_played {
                        check_range(track, clip, target, report);
                    }
                }
            }
        }
    }
    check_cycles(outline, chains, report);
}

fn check_package<'o, 'a>(
    outline: &'o Outline<'a>,
    clip: SetView,
    is_played: bool,
    is_generalised: bool,
    lost: &mut HashSet<Umid>,
    report: &mut Report,
) -> Option<&'o Package<'a>> {
    let id = report.value(clip, SOURCE_PACKAGE_ID)?;
    if id == Umid::NIL {
        if is_played && is_generalised {
            let message = "it is zero; expected a file package, or a Filler for this clip";
            report.property(&PACKAGE, clip, SOURCE_PACKAGE_ID, message);
        } else if let Some(track @ 1..) = report.value(clip, SOURCE_TRACK_ID) {
            let message = format_args!("it is {track}; expected 0, as SourcePackageID is zero");
            report.property(&END, clip, SOURCE_TRACK_ID, message);
        }
        return None;
    }
    let source = outline.package(id);
    let fault = match source.map(|source| source.kind) {
        _ if !is_played => return source,
        None if is_generalised && outline.has_all_packages && lost.insert(id) => {
            format!("no package has {id}")
        }
        Some(PackageKind::Material) => "it names a material package".to_owned(),
        Some(PackageKind::Physical) if is_generalised => "it names a physical package".to_owned(),
        _ => return source,
    };
    report.property(
        &PACKAGE,
        clip,
        SOURCE_PACKAGE_ID,
        format_args!("{fault}; expected a file package"),
    );
    None
}

fn check_track<'o, 'a>(
    track: &Track,
    clip: SetView,
    source: &'o Package<'a>,
    report: &mut Report,
) -> Option<&'o Track<'a>> {
    // Where several mono tracks are named, SourceTrackID means nothing (B.23.2).
    if clip.raw().bytes_of(properties::MONO_SOURCE_TRACK_IDS).is_some() {
        return None;
    }
    let id = report.value(clip, SOURCE_TRACK_ID)?;
    let kind = track.kind;
    let fault = match source.track(id) {
        None if source.has_all_tracks && report.misses_track(source.set, id) => {
            "which its source package lacks".to_owned()
        }
        Some(target) if kind.is_essence() && ![kind, TrackKind::Other].contains(&target.kind) => {
            format!("a {} track; expected a {kind} track", target.kind)
        }
        target => return target,
    };
    report.property(&TRACK, clip, SOURCE_TRACK_ID, format_args!("it names track {id}, {fault}"));
    None
}

fn check_properties(clip: SetView, target: Option<&Track>, report: &mut Report) {
    let raw = clip.raw();
    let is_static = |set: SetView| set.is::<StaticTrack>();
    // Where the target is not to be seen, a clip with no duration may well refer to a static track.
    let is_timed = target.map_or(clip.duration().is_some(), |target| !is_static(target.set));
    if is_timed && report.lacks(clip, START_POSITION) {
        let message = "it is absent; only a clip of a static track lacks it";
        report.property(&START, clip, START_POSITION, message);
    }
    if raw.bytes_of(properties::CHANNEL_IDS).is_some()
        && raw.bytes_of(properties::MONO_SOURCE_TRACK_IDS).is_some()
    {
        report.set(&CHANNELS, clip, "it has both ChannelIDs and MonoSourceTrackIDs; expected one");
    }
}

/// A clip and the track that it plays, in the clip's edit units from the source's zero point.
pub(super) struct Excerpt {
    pub(super) start: i64,
    pub(super) end: i64,
    pub(super) source_start: i64,
    pub(super) source_end: i64,
    /// What is allowed for rounding, where the rates differ.
    pub(super) slack: i64,
}

impl Excerpt {
    pub(super) fn of(
        track: &Track,
        clip: SetView,
        target: &Track,
        report: &Report,
    ) -> Option<Self> {
        // A sequence that disagrees with its clips leaves their lengths in doubt.
        track.duration(report)?;
        let rate = track.rate(report)?;
        let source_rate = target.rate(report)?;
        let start = report.value(clip, START_POSITION)?;
        let length =
            report.value(clip, properties::COMPONENT_LENGTH).filter(|&length| length >= 0)?;
        let origin = target.origin(report)?;
        let convert = |count| Rational::rescale(source_rate, count, rate);
        Some(Self {
            start,
            end: start.saturating_add(length),
            source_start: convert(origin.checked_neg()?)?,
            source_end: convert(target.duration(report)?.checked_sub(origin)?)?,
            slack: if rate.matches(source_rate) { 0 } else { convert(1)?.saturating_add(1) },
        })
    }
}

fn check_range(track: &Track, clip: SetView, target: &Track, report: &mut Report) {
    let Some(Excerpt { start, end, source_start, source_end, slack }) =
        Excerpt::of(track, clip, target, report)
    else {
        return;
    };
    // Some writers leave the pre-charge out of a track's duration.
    let last = source_end.saturating_sub(source_start).saturating_add(slack);
    if start < source_start || end > last {
        let message = format_args!(
            "it plays edit units {start} to {end}; its source has {source_start} to {source_end}"
        );
        report.property(&RANGE, clip, START_POSITION, message);
    }
}

/// A search in depth, without recursion. A track leaves `chains` when it is entered.
fn check_cycles(outline: &Outline, mut chains: Chains, report: &mut Report) {
    let mut open = HashSet::default();
    for first in outline.packages.iter().flat_map(|package| &package.tracks) {
        let first = first.set.id();
        let mut path = Vec::from_iter(chains.remove(&first).map(|next| (first, next)));
        while let Some((track, next)) = path.last_mut() {
            open.insert(*track);
            match next.pop() {
                Some((clip, target)) if open.contains(&target) => {
                    let message = "it leads back to a track that leads here; expected an end";
                    report.property(&CYCLE, clip, SOURCE_PACKAGE_ID, message);
                }
                Some((_, target)) => path.extend(chains.remove(&target).map(|next| (target, next))),
                None => {
                    open.remove(track);
                    path.pop();
                }
            }
        }
    }
}
