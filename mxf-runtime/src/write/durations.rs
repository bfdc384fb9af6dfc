//! Brings the durations of a header into line with the essence that was written (ST 377-1 9.5).

use foldhash::HashMap;
use mxf_model::classes::{PictureDescriptor, SourceClip, TimelineTrack};
use mxf_model::{Rational, Umid, properties};

use super::containers::{Container, all_descriptors};
use crate::{Header, PackageKind, Result, SetId, SetView, TrackKind};

/// What to do with a duration that the header gives. Unknown ones are always filled in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stated {
    /// Leave it.
    Keep,
    /// Cut it to the essence that there is.
    Shorten,
    /// It dates from when the file was growing, so it is as good as unknown.
    Replace,
}

/// How many edit units a container holds.
#[derive(Debug, Clone, Copy)]
pub(super) struct StoredLength {
    pub(super) container: Container,
    pub(super) count: i64,
    pub(super) stated: Stated,
}

/// A length in edit units at some rate.
#[derive(Debug, Clone, Copy)]
struct Span {
    count: i64,
    rate: Rational,
    stated: Stated,
}

impl Span {
    /// The edit units at `rate` that it touches.
    fn at(self, rate: Rational) -> i64 {
        self.rate.rescale(-self.count, rate).map_or(self.count, i64::saturating_neg)
    }

    fn longer(self, other: Self) -> Self {
        if other.at(self.rate) > self.count { other } else { self }
    }

    /// What a length at `rate` becomes.
    fn fit(self, old: Option<i64>, rate: Rational) -> i64 {
        match (old.filter(|&old| old >= 0), self.stated) {
            (Some(old), Stated::Keep) => old,
            (Some(old), Stated::Shorten) => old.min(self.at(rate)),
            _ => self.at(rate),
        }
    }
}

#[derive(Default)]
struct Changes {
    components: Vec<(SetId, i64)>,
    descriptors: Vec<(SetId, i64)>,
    /// What each essence track of a file package has from its zero point on.
    playable: HashMap<(Umid, u32), Span>,
}

pub(super) fn settle(header: &mut Header, lengths: &[StoredLength]) -> Result<()> {
    let mut changes = Changes::default();
    let mut spans = HashMap::default();
    for stored in lengths {
        let span =
            Span { count: stored.count, rate: stored.container.edit_rate, stated: stored.stated };
        if let Some(package) = stored.container.package(header)
            && spans.insert(package.id(), span).is_none()
        {
            changes.file_package(package, span);
        }
    }
    let stored = lengths.iter().filter_map(|stored| spans.get(&stored.container.package?));
    let Some(longest) = stored.copied().reduce(Span::longer) else { return Ok(()) };
    for package in header.packages().into_iter().filter(|set| !spans.contains_key(&set.id())) {
        let rest = Span { stated: Stated::Keep, ..longest };
        match package.package_kind() {
            PackageKind::Material => changes.material_package(package, rest),
            _ => {
                timeline_tracks(package).for_each(|(track, rate)| changes.track(track, rate, rest))
            }
        }
    }

    for (set, length) in changes.components {
        header.set_property(set, properties::COMPONENT_LENGTH, &length)?;
    }
    for (set, length) in changes.descriptors {
        header.set_property(set, properties::ESSENCE_LENGTH, &length)?;
    }
    Ok(())
}

/// Marks as unknown the durations that a writer left at zero until it should know them, or with
/// `is_any_guess` all those of a writer that left junk.
pub(super) fn forget_provisional(header: &mut Header, is_any_guess: bool) -> Result<()> {
    for property in [properties::COMPONENT_LENGTH, properties::ESSENCE_LENGTH] {
        let is_guess = |length: i64| length == 0 || is_any_guess;
        let guesses = header.sets().filter(|set| set.value(property).is_some_and(is_guess));
        let guesses: Vec<_> = guesses.map(|set| set.id()).collect();
        guesses.into_iter().try_for_each(|set| header.set_property(set, property, &-1))?;
    }
    Ok(())
}

fn timeline_tracks(package: SetView<'_>) -> impl Iterator<Item = (SetView<'_>, Rational)> {
    let tracks = package.tracks().into_iter().filter(SetView::is::<TimelineTrack>);
    tracks.map(|track| (track, track.edit_rate().unwrap_or_default()))
}

impl Changes {
    fn file_package(&mut self, package: SetView, span: Span) {
        let package_id = package.value(properties::PACKAGE_ID).unwrap_or_default();
        let mut old_length = None;
        for (track, rate) in timeline_tracks(package) {
            self.track(track, rate, span);
            if track.track_kind().is_essence() {
                old_length = old_length.or(track.duration());
                let origin = track.value(properties::ORIGIN).unwrap_or(0).max(0);
                let count = span.at(rate).saturating_sub(origin).max(0);
                let track_id = track.value(properties::TRACK_ID).unwrap_or(0);
                self.playable.insert((package_id, track_id), Span { count, rate, ..span });
            }
        }
        for descriptor in all_descriptors(package) {
            let old = descriptor.value(properties::ESSENCE_LENGTH);
            // Some writers give the audio rate here, and still count edit units.
            let rate = (descriptor.value(properties::SAMPLE_RATE))
                .filter(|_| old.is_none_or(|old| old <= 0) || old != old_length)
                // That of stereoscopic pictures is doubled, and their length counts pairs.
                .filter(|_| !descriptor.is::<PictureDescriptor>())
                .unwrap_or(span.rate);
            if old.is_some() || span.stated != Stated::Keep || old_length.is_none() {
                self.descriptors.push((descriptor.id(), span.fit(old, rate)));
            }
        }
    }

    /// Essence tracks follow what their clips refer to, and the others follow the longest of those.
    fn material_package(&mut self, package: SetView, rest: Span) {
        let (essence, others): (Vec<_>, Vec<_>) =
            timeline_tracks(package).partition(|(track, _)| track.track_kind().is_essence());
        let mut longest: Option<Span> = None;
        for (track, rate) in essence {
            let mut count = 0i64;
            let mut stated = Stated::Keep;
            let components = track.components();
            for component in &components {
                let mut span = self.source_of(*component, rate).unwrap_or(rest);
                if span.stated == Stated::Replace && components.len() > 1 {
                    span.stated = Stated::Shorten;
                }
                let length = span.fit(component.duration(), rate);
                if Some(length) != component.duration() {
                    self.components.push((component.id(), length));
                    stated = if span.stated == Stated::Keep { stated } else { span.stated };
                }
                count = count.saturating_add(length);
            }
            let span = Span { count, rate, stated };
            if let Some(segment) = track.follow(properties::TRACK_SEGMENT) {
                self.components.push((segment.id(), span.fit(segment.duration(), rate)));
            }
            longest = Some(longest.map_or(span, |longest| longest.longer(span)));
        }
        for (track, rate) in others {
            self.track(track, rate, longest.unwrap_or(rest));
        }
    }

    /// What a clip's source has from the clip's start on, if that source was written.
    fn source_of(&self, clip: SetView, rate: Rational) -> Option<Span> {
        let package_id =
            clip.value(properties::SOURCE_PACKAGE_ID).filter(|_| clip.is::<SourceClip>());
        let source = self.playable.get(&(package_id?, clip.value(properties::SOURCE_TRACK_ID)?))?;
        let start = clip.value(properties::START_POSITION).unwrap_or(0).max(0);
        let whole = source.rate.rescale(source.count, rate).unwrap_or(source.count);
        Some(Span { count: whole.saturating_sub(start).max(0), rate, stated: source.stated })
    }

    /// Fits a track to `span`. Components past the end are kept, with no length.
    fn track(&mut self, track: SetView, rate: Rational, mut span: Span) {
        let Some(segment) = track.follow(properties::TRACK_SEGMENT) else { return };
        let kind = track.track_kind();
        if !kind.is_essence() && kind != TrackKind::Timecode {
            span.stated = Stated::Keep;
        }
        let components = track.components();
        let total = span.fit(segment.duration(), rate);
        let sum =
            components.iter().try_fold(0i64, |sum, it| Some(sum.saturating_add(it.duration()?)));
        let is_settled = sum.is_some_and(|sum| sum == total || span.stated == Stated::Keep);
        if Some(total) == segment.duration() && is_settled {
            return;
        }
        let mut left = total;
        for (place, component) in components.iter().enumerate() {
            let stated = component.duration().filter(|_| place + 1 < components.len());
            let length = stated.map_or(left, |length| length.min(left));
            self.components.push((component.id(), length));
            left -= length;
        }
        self.components.push((segment.id(), total));
    }
}
