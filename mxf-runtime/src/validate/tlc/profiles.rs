//! Scheme definitions, and the descriptive metadata that names them (ST 2134 clause 6).

use std::collections::BTreeMap;

use foldhash::HashMap;
use mxf_model::classes::{
    DescriptiveFramework, DescriptiveFrameworkDefinition, DescriptiveMarker, DescriptiveObject,
    DescriptiveSchemeDefinition, ObjectConstraintDefinition, TlcSchemeDefinition, TlcSegment,
    Track,
};
use mxf_model::{Auid, Group, Property, labels, properties as p};

use super::{PROFILE, PROFILE_ASSUMED, PROFILE_DEFINITION};
use crate::tlc::{Profile, is_tlc_scheme, label_sequence};
use crate::validate::Report;
use crate::{Header, SetView};

pub(super) fn check(header: &Header, report: &mut Report) {
    for set in header.sets() {
        if set.is::<DescriptiveFrameworkDefinition>() {
            check_class(set, p::TRACK_ALLOWED_CLASS, Track::ID, report);
            check_class(set, p::FRAMEWORK_ALLOWED_CLASS, DescriptiveFramework::ID, report);
            check_count(set, p::FRAMEWORK_IS_REQUIRED, p::FRAMEWORK_MAX_OCCURS, report);
        } else if set.is::<ObjectConstraintDefinition>() {
            check_class(set, p::OBJECT_ALLOWED_CLASS, DescriptiveObject::ID, report);
            check_count(set, p::OBJECT_IS_REQUIRED, p::OBJECT_MAX_OCCURS, report);
        }
    }
    // A faulty definition holds its place, so that nothing is checked against it or instead of it.
    let mut defined = HashMap::default();
    for set in header.sets_of(DescriptiveSchemeDefinition::ID) {
        let is_valid = || {
            let parts =
                set.children().into_iter().flat_map(|rule| [vec![rule], rule.children()].concat());
            !parts.chain([set]).any(|set| report.is_faulty(set))
        };
        if let Some(id) = set.value(p::DEFINITION_OBJECT_IDENTIFICATION) {
            let entry =
                || (is_valid().then(|| Profile::read(set)), set.is::<TlcSchemeDefinition>());
            defined.entry(id.canonical()).or_insert_with(entry);
        }
    }
    let listed = header.preface_set().ok().and_then(|set| set.value(p::DESCRIPTIVE_SCHEMES));
    let mut listed = listed.unwrap_or_default();
    listed.retain(|&id| {
        is_tlc_scheme(id) || defined.get(&id.canonical()).is_some_and(|(_, is_tlc)| *is_tlc)
    });
    let implied = listed.first().copied().filter(|_| listed.len() == 1);

    for track in header.sets_of(Track::ID) {
        for (scheme, segments) in segments_by_scheme(track, implied) {
            let built_in;
            let (profile, rule) = match defined.get(&scheme) {
                Some((profile, _)) => (profile, &PROFILE),
                None => {
                    built_in = Profile::built_in(scheme);
                    let is_stated = scheme.matches(labels::TLC_BASIC_TIMECODE_PROFILE);
                    (&built_in, if is_stated { &PROFILE } else { &PROFILE_ASSUMED })
                }
            };
            let mut violations = profile
                .as_ref()
                .map_or_else(Vec::new, |profile| profile.check_segments(track, &segments));
            let is_explained = |set: SetView| {
                report.is_faulty(set) || set.parent().is_some_and(|set| report.is_faulty(set))
            };
            violations.retain(|violation| !is_explained(violation.set));
            violations
                .iter()
                .for_each(|violation| report.set(rule, violation.set, &violation.message));
        }
    }
}

/// A TLC segment that names no scheme has the Preface's, if that lists only one of DMS-TLC.
fn segments_by_scheme(
    track: SetView<'_>,
    implied: Option<Auid>,
) -> BTreeMap<Auid, Vec<SetView<'_>>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    let sequence = label_sequence(track).filter(|set| set.parent().is_some());
    let owned = sequence.into_iter().flat_map(|set| [vec![set], set.children()].concat());
    for segment in owned.filter(SetView::is::<DescriptiveMarker>) {
        let has_label =
            segment.is::<TlcSegment>() && segment.follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT).is_some();
        if let Some(scheme) =
            segment.value(p::DESCRIPTIVE_METADATA_SCHEME).or(implied.filter(|_| has_label))
        {
            groups.entry(scheme.canonical()).or_default().push(segment);
        }
    }
    groups
}

fn check_class(set: SetView, property: Property<Auid>, ancestor: Auid, report: &mut Report) {
    let dictionary = set.header().dictionary();
    if let Some(class) = set.value(property).and_then(|id| dictionary.class(id))
        && let Some(ancestor) = dictionary.class(ancestor)
        && !dictionary.is_a(class.id, ancestor.id)
    {
        let message =
            format_args!("it is {}; expected a subclass of {}", class.symbol, ancestor.symbol);
        report.property(&PROFILE_DEFINITION, set, property.id(), message);
    }
}

fn check_count(
    set: SetView,
    is_required: Property<bool>,
    most: Property<u32>,
    report: &mut Report,
) {
    if set.value(is_required) == Some(true) && set.value(most) == Some(0) {
        let message = "it is 0; expected at least 1 of what is required";
        report.property(&PROFILE_DEFINITION, set, most.id(), message);
    }
}
