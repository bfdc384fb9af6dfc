use mxf_model::Group;
use mxf_model::classes::{
    DcTimedTextDescriptor, DescriptiveClip, DescriptiveMarker, Event, EventTrack, Filler, Sequence,
    SourceClip, StaticTrack, Timecode, TimelineTrack, TlcSequence, TlcTrack, Transition,
};
use mxf_model::properties::{self, COMPONENT_LENGTH, EVENT_POSITION};

use super::Track;
use crate::validate::{Report, Scope, a, rules};
use crate::{SetView, TrackKind};

rules! {
    /// A track holds a Sequence, and not a component by itself as AAF allows.
    NO_SEQUENCE: Tolerated, "track-sequence", "ST 377-1 B.6";
    /// Source clips stand on essence tracks, timecode on timecode tracks, and markers on descriptive
    /// tracks. Fillers and descriptive clips stand on timeline tracks. A marker on the essence track
    /// of DCP subtitles is a warning ‡.
    CONTENT: Error, "sequence-content", "ST 377-1 B.9, B.11, B.33";
    /// A component has the data definition of its sequence.
    DATA_DEFINITION: Warning, "component-data-definition", "ST 377-1 B.8";
    /// On a timeline track every component has a duration, which is known if the partition is
    /// complete, and is above zero for a filler.
    DURATION: Error, "component-duration", "ST 377-1 B.8, B.11";
    /// On a timeline track a sequence is as long as its components together.
    SUM: Error, "sequence-duration", "ST 377-1 B.9";
    /// An event on an event track has a position.
    POSITION: Error, "event-position", "ST 377-1 B.30";
    /// Nothing on a static track has a duration, and only on an event track has anything a position.
    UNTIMED: Tolerated, "component-untimed", "ST 377-1 B.8, B.30";
    /// A timecode track in a package has at least one component, and that has a base above zero.
    TIMECODE: Error, "timecode-component", "ST 377-1 9.5.5, B.17";
    /// Drop frame goes with a base that is a multiple of 30.
    DROP_FRAME: Warning, "timecode-drop-frame", "ST 377-1 B.17";
}

/// The distinguished value of a duration.
const UNKNOWN: i64 = -1;

pub(super) fn check(scope: Scope, track: &Track, report: &mut Report) {
    let Some(segment) = track.segment else { return };
    // ST 2134 has its own rules for what stands on its tracks.
    if track.set.is::<TlcTrack>() || segment.is::<TlcSequence>() {
        return;
    }
    let is_sequence = segment.is::<Sequence>();
    if !is_sequence && segment.class().is_some() {
        let message = format!("it leads to {}; expected a Sequence", a(segment.class_name()));
        report.property(&NO_SEQUENCE, track.set, properties::TRACK_SEGMENT, message);
    }
    if track.kind == TrackKind::Timecode && track.has_all_components && track.components.is_empty()
    {
        let message = "it is empty; expected at least one timecode component";
        return report.property(&TIMECODE, segment, properties::COMPONENT_OBJECTS, message);
    }
    for &component in &track.components {
        check_place(track, component, report);
        check_timecode(component, report);
    }
    let all = || is_sequence.then_some(segment).into_iter().chain(track.components.iter().copied());
    if track.set.is::<TimelineTrack>() {
        check_durations(scope, all(), report);
        if is_sequence {
            check_sum(track, segment, report);
        }
    }
    let is_static = track.set.is::<StaticTrack>();
    let is_eventful = track.set.is::<EventTrack>() || track.set.class().is_none();
    let mut timed = all().filter_map(|set| {
        let has = |property| set.raw().bytes_of(property).map(|_| (set, property));
        let length = is_static.then(|| has(COMPONENT_LENGTH)).flatten();
        length.or_else(|| (!is_eventful && set.is::<Event>()).then(|| has(EVENT_POSITION))?)
    });
    if let Some((set, property)) = timed.next() {
        let message = format!("it is present; expected none on {}", a(track.set.class_name()));
        report.property(&UNTIMED, set, property, message);
    }
}

/// Classes from other standards may stand wherever those say.
fn check_place(track: &Track, component: SetView, report: &mut Report) {
    let kind = track.kind;
    let own_kind = component.track_kind();
    let needs_timeline = component.is::<Filler>() || component.is::<DescriptiveClip>();
    let is_at_home = match kind {
        TrackKind::Other => true,
        _ if component.is::<DescriptiveMarker>() || component.is::<DescriptiveClip>() => {
            kind == TrackKind::Descriptive
        }
        _ if component.is::<Timecode>() => kind == TrackKind::Timecode,
        // AAF takes timecode from another package through a clip.
        _ if component.is::<SourceClip>() => kind.is_essence() || own_kind == kind,
        _ => true,
    };
    let class = || a(component.class_name());
    if !is_at_home {
        let is_subtitle = kind.is_essence()
            && component.is::<DescriptiveMarker>()
            && component.header().may_have(DcTimedTextDescriptor::ID);
        report.set(
            &CONTENT.tolerated_if(is_subtitle),
            component,
            format_args!("{} cannot stand on a {kind} track", class()),
        );
    } else if needs_timeline && (track.set.is::<StaticTrack>() || track.set.is::<EventTrack>()) {
        let class = class();
        let found = a(track.set.class_name());
        let message = format_args!("{class} stands on {found}; expected a TimelineTrack");
        report.set(&CONTENT, component, message);
    } else if own_kind != kind && ![own_kind, kind].contains(&TrackKind::Other) {
        let message = format_args!("it says {own_kind}; its sequence says {kind}");
        report.property(
            &DATA_DEFINITION,
            component,
            properties::COMPONENT_DATA_DEFINITION,
            message,
        );
    }
    if track.set.is::<EventTrack>()
        && component.is::<Event>()
        && report.lacks(component, EVENT_POSITION)
    {
        let message = "it is absent; an event on an event track has it";
        report.property(&POSITION, component, EVENT_POSITION, message);
    }
}

fn check_timecode(set: SetView, report: &mut Report) {
    if !set.is::<Timecode>() {
        return;
    }
    match report.value(set, properties::FRAMES_PER_SECOND) {
        Some(0) => {
            let message = "it is 0; expected the nearest whole number of frames a second";
            report.property(&TIMECODE, set, properties::FRAMES_PER_SECOND, message);
        }
        Some(base) if base % 30 != 0 && report.value(set, properties::DROP_FRAME) == Some(true) => {
            let message = format_args!("it is set at a base of {base}; expected a multiple of 30");
            report.property(&DROP_FRAME, set, properties::DROP_FRAME, message);
        }
        _ => {}
    }
}

/// A sequence whose length is not known and the component that makes it so are one fault.
fn check_durations<'a>(scope: Scope, sets: impl Iterator<Item = SetView<'a>>, report: &mut Report) {
    let mut has_unknown = false;
    for set in sets.filter(|set| set.class().is_some()) {
        let length = set.value(COMPONENT_LENGTH);
        let fault = match length {
            _ if !report.trusts(set, COMPONENT_LENGTH) => continue,
            None if !report.lacks(set, COMPONENT_LENGTH) => continue,
            Some(UNKNOWN) if !scope.is_complete => continue,
            None | Some(UNKNOWN) if std::mem::replace(&mut has_unknown, true) => continue,
            None => "it is absent; on a timeline track every component has it".to_owned(),
            Some(UNKNOWN) => "it is -1 for \"not known\", in a complete partition".to_owned(),
            Some(length @ ..0) => format!("it is {length}; expected 0 or more"),
            Some(0) if set.is::<Filler>() => "it is 0; a filler lasts longer".to_owned(),
            Some(_) => continue,
        };
        report.property(&DURATION, set, COMPONENT_LENGTH, fault);
    }
}

fn check_sum(track: &Track, sequence: SetView, report: &mut Report) {
    let length = |set: &SetView| {
        let length =
            i128::from(report.value(*set, COMPONENT_LENGTH).filter(|&length| length >= 0)?);
        // An AAF transition overlaps the segments on both its sides.
        Some(if set.is::<Transition>() { -length } else { length })
    };
    let sum: Option<i128> = track.components.iter().map(length).sum();
    if let Some((stated, sum)) = track.duration(report).zip(sum)
        && track.has_all_components
        && i128::from(stated) != sum
    {
        let message = format_args!("it is {stated}; its components last {sum} together");
        report.property(&SUM, sequence, COMPONENT_LENGTH, message);
    }
}
