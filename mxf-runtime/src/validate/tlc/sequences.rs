//! Tracks, sequences and derived components (ST 2134 4.3 to 4.7).

use foldhash::HashSet;
use mxf_model::Group;
use mxf_model::classes::{
    DescriptiveClip, DescriptiveMarker, EventTrack, Filler, Sequence, TlcDerivedComponent,
    TlcSegment, TlcSequence, TlcTrack,
};
use mxf_model::properties::{
    self, COMPONENT_DATA_DEFINITION, COMPONENT_LENGTH, COPIED_COMPONENT, EVENT_POSITION,
};

use super::{
    CONTENT, COPY, DATA_DEFINITION, DURATION, ORDER, OVERLAP, POSITION, SEQUENCE_DURATION, SOURCE,
    TOUCHING,
};
use crate::tlc::label_sequence;
use crate::validate::{Report, Scope};
use crate::{SetView, TrackKind};

/// Returns whether the header has a track with time labels.
pub(super) fn check(scope: Scope, report: &mut Report) -> bool {
    let tracks = scope.header.tlc_tracks();
    if tracks.is_empty() {
        return false;
    }
    let mut seen = HashSet::default();
    for (_, track) in &tracks {
        let Some(segment) = label_sequence(*track) else { continue };
        // Other tracks that hold labels have had the rules of ST 377-1.
        if !track.is::<TlcTrack>() && !segment.is::<TlcSequence>() || !seen.insert(segment.id()) {
            continue;
        }
        if segment.is::<Sequence>() {
            check_sequence(scope, segment, track.is::<EventTrack>(), report);
        } else if segment.class().is_some() && !report.is_faulty(*track) {
            let message = format!("it leads to a {}; expected a TLCSequence", segment.class_name());
            report.property(&CONTENT, *track, properties::TRACK_SEGMENT.id(), message);
        }
    }

    let name = |(package, track): &(Option<SetView>, SetView)| {
        (*package)?.value(properties::PACKAGE_ID).zip(track.value(properties::TRACK_ID))
    };
    let sources: HashSet<_> = tracks.iter().filter_map(name).collect();
    for set in scope.header.sets_of(TlcDerivedComponent::ID) {
        let source =
            set.value(properties::SOURCE_PACKAGE_ID).zip(set.value(properties::SOURCE_TRACK_ID));
        match set.follow(COPIED_COMPONENT) {
            _ if report.is_faulty(set) => {}
            Some(copy) if !seen.insert(copy.id()) => {}
            Some(copy) if copy.is::<TlcSequence>() => check_sequence(scope, copy, false, report),
            Some(copy) if copy.is::<TlcSegment>() => drop(check_definition(copy, report)),
            Some(copy) if copy.class().is_some() => {
                let found = copy.class_name();
                let message =
                    format_args!("it is a {found}; expected a TLCSequence or a TLCSegment");
                report.property(&COPY, set, COPIED_COMPONENT.id(), message);
            }
            None if !source.is_some_and(|source| sources.contains(&source)) => {
                let message = "its source is not a TLC track in this file, and it has no copy";
                report.set(&SOURCE, set, message);
            }
            _ => {}
        }
    }
    true
}

/// Returns whether it was reported.
fn check_definition(set: SetView, report: &mut Report) -> bool {
    let Some(definition) = set.value(COMPONENT_DATA_DEFINITION) else { return false };
    let is_wrong = set.track_kind() != TrackKind::Descriptive && !report.is_faulty(set);
    if is_wrong {
        let id = definition.auid();
        let label = set.header().dictionary().label(id);
        let found = label.map_or_else(|| id.to_string(), |label| label.symbol.to_string());
        let message = format_args!("it is {found}; expected DescriptiveMetadataTrack");
        report.property(&DATA_DEFINITION, set, COMPONENT_DATA_DEFINITION.id(), message);
    }
    is_wrong
}

/// The duration of a component, which is zero if it has none; `None` if it is of no use.
fn duration(scope: Scope, set: SetView, report: &mut Report) -> Option<i64> {
    match set.get(COMPONENT_LENGTH).ok()?.unwrap_or(0) {
        -1 if !scope.is_complete => None,
        length @ ..0 => {
            let message = format_args!("it is {length}; expected 0 or more");
            report.property(&DURATION, set, COMPONENT_LENGTH.id(), message);
            None
        }
        length => Some(length),
    }
}

fn check_sequence(scope: Scope, sequence: SetView, needs_positions: bool, report: &mut Report) {
    let is_misdefined = check_definition(sequence, report);
    let mut previous = None::<(i64, i64)>;
    let mut extent = None::<(i64, i64)>;
    let mut touching = Vec::new();
    for set in sequence.follow_all(properties::COMPONENT_OBJECTS) {
        if set.class().is_none() || report.is_faulty(set) {
            previous = None;
            continue;
        }
        let is_event = set.is::<DescriptiveMarker>();
        if !(is_event || set.is::<DescriptiveClip>() || set.is::<Filler>() && !needs_positions) {
            if !report.is_faulty(sequence) {
                let found = set.class_name();
                let message =
                    format_args!("it is a {found}; expected a segment or a derived component");
                report.set(&CONTENT, set, message);
            }
            continue;
        }
        if !is_misdefined {
            check_definition(set, report);
        }
        let position = set.value(EVENT_POSITION);
        if is_event && needs_positions && position.is_none() {
            let message = "it is absent; a segment on a TLC track has it";
            report.property(&POSITION, set, EVENT_POSITION.id(), message);
            continue;
        }
        let start = position.unwrap_or(previous.map_or(0, |(_, end)| end));
        let Some(length) = duration(scope, set, report) else { continue };
        let Some(end) = start.checked_add(length) else {
            let message =
                format_args!("it is {length} from {start}, and its end overflows 64 bits");
            report.property(&DURATION, set, COMPONENT_LENGTH.id(), message);
            continue;
        };
        match previous.replace((start, end)).filter(|_| position.is_some()) {
            Some((earlier, _)) if start < earlier => {
                let message = format_args!("it is {start}; the segment before starts at {earlier}");
                report.property(&ORDER, set, EVENT_POSITION.id(), message);
            }
            Some((_, earlier)) if start < earlier => {
                let message = format_args!("it is {start}; the segment before ends at {earlier}");
                report.property(&OVERLAP, set, EVENT_POSITION.id(), message);
            }
            Some((_, earlier)) if start == earlier => touching.push(set),
            _ => {}
        }
        extent =
            Some(extent.map_or((start, end), |(first, last)| (first.min(start), last.max(end))));
    }
    if let Some(&first) = touching.first() {
        let count = touching.len();
        let message =
            format_args!("it is where the segment before ends, as for {count} in this sequence");
        report.property(&TOUCHING, first, EVENT_POSITION.id(), message);
    }
    if let (Some(stated @ 1..), Some((start, end))) = (duration(scope, sequence, report), extent)
        && stated.unsigned_abs() < end.abs_diff(start)
    {
        let message = format_args!("it is {stated}; its components run from {start} to {end}");
        report.property(&SEQUENCE_DURATION, sequence, COMPONENT_LENGTH.id(), message);
    }
}
