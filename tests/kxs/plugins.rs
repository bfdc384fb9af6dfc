//! Adding, listing and removing plug-ins, whose content is dark.

use mxf_model::classes::*;
use mxf_model::{Auid, Class, Group, Rational, RawSet, StrongRef, Uuid, labels, properties as p};
use mxf_runtime::plugin::{self, PluginKind};
use mxf_runtime::{ErrorKind, Header, SetId};

use crate::sample::{self, material, reread};

const ONE: Auid = Auid::from_u128(0x060e2b34_04010101_0f010000_01000000);
const TWO: Auid = Auid::from_u128(0x060e2b34_04010101_0f010000_02000000);
const DARK_CLASS: Auid = Auid::from_u128(0x060e2b34_027f0101_0f010000_01000000);
const DARK_PROPERTY: Auid = Auid::from_u128(0x060e2b34_01010101_0f010000_01000000);

/// A chain of three dark sets, written last first. The last points back at its owner.
fn dark_content(header: &mut Header) -> SetId {
    let ids = [Uuid::new_v4(), Uuid::new_v4(), Uuid::new_v4()];
    let mut last = None;
    for (own, target) in [(2, 1), (1, 2), (0, 1)] {
        let mut set = RawSet::new(DARK_CLASS);
        set.set(p::INSTANCE_ID, &ids[own]).unwrap();
        set.set_bytes(DARK_PROPERTY, ids[target].as_bytes());
        last = header.insert_set(set).ok();
    }
    last.unwrap()
}

fn sets(header: &Header) -> Vec<RawSet> {
    header.sets().map(|set| set.raw().clone()).collect()
}

fn plugin_findings(header: &Header) -> Vec<String> {
    let findings =
        header.validate().into_iter().filter(|finding| finding.rule.starts_with("plugin-"));
    findings.map(|finding| finding.to_string()).collect()
}

/// A chain of two dark sets.
fn dark_pair(header: &mut Header) -> SetId {
    let child = header.insert_set(RawSet::new(DARK_CLASS)).unwrap();
    let mut parent = RawSet::new(DARK_CLASS);
    parent.set_bytes(DARK_PROPERTY, header.set(child).unwrap().instance_id().unwrap().as_bytes());
    header.insert_set(parent).unwrap()
}

#[test]
fn application_plug_ins_come_and_go_without_a_trace() {
    let original = sample::header();
    let mut header = original.clone();
    let ids = [(ONE, "urn:a"), (ONE, "urn:b"), (TWO, "urn:b"), (TWO, "urn:c")].map(
        |(scheme, environment)| {
            let (host, content) = (material(&header), dark_pair(&mut header));
            plugin::add_application(&mut header, host, content, scheme, Some(environment)).unwrap()
        },
    );
    let mut header = reread(&header);
    assert_eq!(plugin_findings(&header), [""; 0]);
    let listed: Vec<_> =
        plugin::list(&header).iter().map(|own| (own.kind, own.id.unwrap())).collect();
    assert_eq!(listed, ids.map(|id| (PluginKind::Application, id)));
    let object = header.all::<ApplicationReferencedObject>().next().unwrap();
    assert_eq!(
        (object.object_class.unwrap().auid(), object.linked_application_plugin_instance_id.uuid()),
        (DARK_CLASS, ids[0])
    );

    let schemes = |header: &Header| header.preface().unwrap().application_schemes;
    assert_eq!(plugin::remove_named(&mut header, &ids[0].to_string()).unwrap().len(), 1);
    assert_eq!(schemes(&header).unwrap(), [ONE, TWO]);
    assert_eq!(plugin::remove_named(&mut header, "urn:b").unwrap().len(), 2);
    assert_eq!(schemes(&header).unwrap(), [TWO]);
    assert_eq!(
        plugin::remove_named(&mut header, &ONE.to_string()).unwrap_err().kind(),
        ErrorKind::NotFound
    );
    plugin::remove_named(&mut header, &TWO.to_string()).unwrap();
    assert_eq!(sets(&header), sets(&original));
}

#[test]
fn descriptive_plug_ins_come_and_go_without_a_trace() {
    let original = sample::header();
    let mut header = original.clone();
    let ids = [ONE, ONE].map(|scheme| {
        let (package, framework) = (material(&header), dark_pair(&mut header));
        plugin::add_descriptive(&mut header, package, framework, scheme, None).unwrap()
    });
    let mut header = reread(&header);
    assert_eq!(plugin_findings(&header), [""; 0]);
    plugin::remove_named(&mut header, &ids[1].urn().to_string()).unwrap();
    assert_eq!(header.preface().unwrap().descriptive_schemes, [ONE]);
    plugin::remove_named(&mut header, &ONE.to_string()).unwrap();
    assert_eq!(sets(&header), sets(&original));
}

#[test]
fn a_linked_set_goes_even_if_nothing_shows_who_owns_it() {
    let mut header = sample::header();
    let (count, package, framework) = (header.len(), material(&header), dark_pair(&mut header));
    plugin::add_descriptive(&mut header, package, framework, ONE, None).unwrap();
    let mut hidden = header.set(framework).unwrap().raw().clone();
    hidden.set_bytes(DARK_PROPERTY, b"a reference in a form of its own");
    header.replace_set(framework, hidden).unwrap();
    plugin::remove(&mut header, |_| true).unwrap();
    assert_eq!(header.len(), count);
}

/// Adds a track of this class with segments as old files have them: no identifier and no scheme.
fn old_track(
    header: &mut Header,
    class: Auid,
    spans: &[(i64, i64)],
) -> (StrongRef<Sequence>, Vec<SetId>) {
    let kind = labels::DESCRIPTIVE_METADATA_TRACK.into();
    let mut sequence = Sequence::new(kind, Vec::new());
    for &(start, length) in spans {
        let framework = dark_content(header);
        let mut segment = DescriptiveMarker::new(kind).to_set().unwrap();
        segment.set(p::EVENT_POSITION, &start).unwrap();
        segment.set(p::COMPONENT_LENGTH, &length).unwrap();
        let framework = StrongRef::new(header.set(framework).unwrap().instance_id().unwrap());
        segment.set(p::DESCRIPTIVE_FRAMEWORK_OBJECT, &framework).unwrap();
        let segment = header.insert_set(segment).unwrap();
        sequence.component_objects.push(header.set(segment).unwrap().reference().unwrap());
    }
    sequence.component_length = spans.last().map(|(start, length)| start + length);
    let segments =
        sequence.component_objects.iter().map(|own| header.set(*own).unwrap().id()).collect();
    let sequence = header.insert(&sequence).unwrap();
    let mut track = RawSet::new(class);
    track.set(p::TRACK_SEGMENT, &sequence.upcast()).unwrap();
    track.set(p::EDIT_RATE, &Rational::new(25, 1)).unwrap();
    let track = header.insert_set(track).unwrap();
    let track = header.set(track).unwrap().reference().unwrap();
    header
        .update(material(header), |package: &mut Package| package.package_tracks.push(track))
        .unwrap();
    (sequence, segments)
}

#[test]
fn a_timeline_keeps_its_length_and_goes_with_its_last_segment() {
    let original = sample::header();
    let mut header = original.clone();
    let (sequence, segments) = old_track(&mut header, TimelineTrack::ID, &[(0, 10), (10, 15)]);
    plugin::remove(&mut header, |plugin| plugin.set == segments[0]).unwrap();
    let left = header.get(sequence).unwrap();
    let filler = header.get_as::<Filler>(left.component_objects[0]).unwrap();
    assert_eq!((filler.component_length, left.component_length), (Some(10), Some(25)));
    plugin::remove(&mut header, |_| true).unwrap();
    assert_eq!(sets(&header), sets(&original));
}

#[test]
fn a_sequence_of_events_spans_those_that_are_left() {
    let mut header = sample::header();
    let (sequence, segments) = old_track(&mut header, EventTrack::ID, &[(0, 2), (5, 1), (20, 4)]);
    plugin::remove(&mut header, |plugin| plugin.set == segments[0]).unwrap();
    let left = header.get(sequence).unwrap();
    assert_eq!((left.component_objects.len(), left.component_length), (2, Some(19)));
}

#[test]
fn an_old_segment_has_the_scheme_that_its_framework_implies() {
    let mut header = sample::header();
    let other = Auid::from_u128(0x060e2b34_04010101_0d010401_01010100);
    let preface = header.preface_set().unwrap().id();
    header.set_property(preface, p::DESCRIPTIVE_SCHEMES, &vec![other, ONE]).unwrap();
    old_track(&mut header, StaticTrack::ID, &[(0, 0)]);
    plugin::remove_named(&mut header, &ONE.to_string()).unwrap();
    assert_eq!(header.preface().unwrap().descriptive_schemes, [other]);
}

#[test]
fn a_framework_that_another_segment_shares_stays() {
    let mut header = sample::header();
    let (_, segments) = old_track(&mut header, EventTrack::ID, &[(0, 1), (1, 1)]);
    let shared = header.set(segments[0]).unwrap().value(p::DESCRIPTIVE_FRAMEWORK_OBJECT).unwrap();
    header.set_property(segments[1], p::DESCRIPTIVE_FRAMEWORK_OBJECT, &shared).unwrap();
    plugin::remove(&mut header, |plugin| plugin.set == segments[0]).unwrap();
    assert_eq!(header.set(shared).unwrap().tree().len(), 3);
}

#[test]
fn a_set_in_use_cannot_become_a_plug_in() {
    let mut header = sample::header();
    let (before, package) = (sets(&header), material(&header));
    let preface = header.preface_set().unwrap().id();
    for (host, object) in [(preface, package), (package, preface)] {
        let error = plugin::add_application(&mut header, host, object, ONE, None).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Usage);
    }
    assert_eq!(sets(&header), before);
}

#[test]
fn schemes_of_one_kind_are_told_apart_by_their_later_bytes() {
    // The core and segmentation schemes of AS-11.
    let label = |last: u128| Auid::from_u128(0x060e2b34_04010101_0d010701_0b000000 | last);
    let key = |last: u128| Auid::from_u128(0x060e2b34_027f0101_0d010701_0b000000 | last);
    let mut header = sample::header();
    for last in [0x01_0000, 0x02_0000] {
        let framework = header.insert_set(RawSet::new(key(last | 0x100))).unwrap();
        let package = material(&header);
        plugin::add_descriptive(&mut header, package, framework, label(last), None).unwrap();
        let segment = header.set(framework).unwrap().parent().unwrap();
        let (segment, mut raw) = (segment.id(), segment.raw().clone());
        raw.remove(p::DESCRIPTIVE_METADATA_SCHEME);
        header.replace_set(segment, raw).unwrap();
    }
    assert_eq!(plugin::remove_named(&mut header, &label(0x02_0000).to_string()).unwrap().len(), 1);
    assert_eq!(header.preface().unwrap().descriptive_schemes, [label(0x01_0000)]);
    assert_eq!(plugin::list(&header)[0].scheme, Some(label(0x01_0000)));
}

#[test]
fn dark_data_that_stays_keeps_what_it_refers_to() {
    let mut header = sample::header();
    let (_, segments) = old_track(&mut header, EventTrack::ID, &[(0, 1), (1, 1)]);
    let [first, second] = [0, 1].map(|at| {
        header.set(segments[at]).unwrap().follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT).unwrap()
    });
    let shared = first.children()[0].instance_id().unwrap();
    let (second, mut raw) = (second.id(), second.raw().clone());
    raw.set_bytes(DARK_PROPERTY, shared.as_bytes());
    header.replace_set(second, raw).unwrap();
    plugin::remove(&mut header, |plugin| plugin.set == segments[0]).unwrap();
    assert_eq!(header.set(second).unwrap().tree().len(), 3);
}

#[test]
fn a_framework_is_attached_from_a_document() {
    use crate::common::mxf;
    let folder = tempfile::tempdir().unwrap();
    let [file, document] = ["clip.mxf", "framework"].map(|name| folder.path().join(name));
    std::fs::write(&file, sample::file(|_| {})).unwrap();
    let registers = crate::embedding::registers();
    let attach = |text: &str| {
        std::fs::write(&document, text).unwrap();
        mxf(&[&"edit", &file, &"--in-place", &"--attach", &document, &"--registers", &registers])
    };
    for text in [
        r#"{"LightingFramework": {"Gaffer": "Ann", "Lamps": [{"Lamp": {"Aim": {"Pan": 1, "Tilt": 2}, "Dimmer": 0.5}}]}}"#,
        r#"<LightingFramework xmlns="urn:example:lighting"><Gaffer>Bo</Gaffer></LightingFramework>"#,
    ] {
        let run = attach(text);
        assert_eq!((run.code, &*run.stderr), (Some(0), ""));
    }
    assert!(attach(r#"{"Fog": {}}"#).fails(1).contains("not a descriptive framework"));
    mxf(&[&"kxs", &"embed", &file, &"--in-place", &"--registers", &registers]).ok();
    let dump = mxf(&[&"dump", &file]).ok();
    assert!(dump.contains("Ann") && dump.contains("Dimmer: 0.5"), "{dump}");

    let header = mxf_runtime::MxfFile::open(&file).unwrap().into_header();
    let plugins = plugin::list(&header);
    assert_eq!(plugins.len(), 2);
    assert_eq!(header.preface().unwrap().descriptive_schemes, [plugins[0].scheme.unwrap()]);
    let track = header.set(plugins[1].set).unwrap().parent().unwrap().parent().unwrap();
    assert_eq!(track.class_name(), "StaticTrack");
    mxf(&[&"validate", &file]).ok();
}
