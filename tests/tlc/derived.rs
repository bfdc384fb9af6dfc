//! Derived components, and references that go round or multiply.

use mxf_model::classes::{TlcLabel, TlcSequence};
use mxf_model::{Group, Rational, Umid, properties};
use mxf_runtime::tlc::{Component, Derived, Document, Item, Segment, Track};
use mxf_runtime::{ErrorKind, Header, Limits, ReadOptions, SetId};

use crate::fixture::{PAL, assert_valid, at, find, header, pal, reread, stored};

fn umid(header: &Header, package: SetId) -> Umid {
    header.set(package).unwrap().value(properties::PACKAGE_ID).unwrap()
}

fn numbered(id: u32, mut track: Track) -> Track {
    track.id = id;
    track
}

#[test]
fn the_source_start_is_in_the_sources_units_and_outranks_the_copy() {
    let (mut header, material, file) = header();
    let mut source = Track::new(Rational::new(50, 1)).segment(0, 24, [pal("01:00:00:00")]).segment(
        30,
        100,
        [pal("02:00:00:00")],
    );
    source.origin = 4;
    header.add_tlc_track(file, &numbered(50, source)).unwrap();
    let mut derived = Derived::new(umid(&header, file), 50, 11, 20);
    derived.copy.push(Component::Segment(Segment::new(11, 20, [pal("09:00:00:00")])));
    header.add_tlc_track(material, &Track::new(PAL).segment(0, 5, []).derived(derived)).unwrap();
    assert_valid(&header);

    // Exported and put in another file, whose packages have other UMIDs, it still resolves.
    let tracks: Vec<_> =
        header.tlc_timelines().unwrap().iter().filter_map(|timeline| timeline.set()).collect();
    let (mut other, ..) = self::header();
    other.import_tlc(&Document::new(&header, tracks).unwrap(), None).unwrap();
    for header in [reread(&header), other] {
        let timelines = header.tlc_timelines().unwrap();
        let timeline = timelines.iter().find(|timeline| timeline.track().id != 50).unwrap();
        // Position 5 is unit 15 of the source, half way through its eighth frame.
        let labels = [4, 5, 9, 10, 12, 13, 24, 25].map(|position| at(timeline, position));
        assert_eq!(
            labels,
            [
                "gap",
                "01:00:00:07",
                "01:00:00:11",
                "gap",
                "gap",
                "02:00:00:00",
                "02:00:00:11",
                "gap"
            ]
        );
        assert_eq!(find(timeline, "02:00:00:01"), [(14, 14)]);
    }
}

#[test]
fn without_its_source_the_copy_serves() {
    for (source_start, first) in [(102, "01:00:00:02"), (0, "01:00:00:00")] {
        let mut derived = Derived::new(Umid::from_bytes([1; 32]), 3, source_start, 5);
        derived.copy.push(Component::Segment(Segment::new(100, 10, [pal("01:00:00:00")])));
        let timeline = stored(&Track::new(PAL).derived(derived));
        assert_eq!([0, 5].map(|position| at(&timeline, position)), [first, "gap"]);
    }
}

#[test]
fn a_circle_is_a_gap_and_a_warning() {
    let (mut header, material, _) = header();
    let track = Track::new(PAL).derived(Derived::new(umid(&header, material), 9, 0, 5)).segment(
        5,
        5,
        [pal("01:00:00:00")],
    );
    header.add_tlc_track(material, &numbered(9, track)).unwrap();
    let timeline = header.tlc_timelines().unwrap().remove(0);
    assert_eq!([0, 5].map(|position| at(&timeline, position)), ["gap", "01:00:00:00"]);
    assert!(timeline.warnings()[0].message.contains("has no copy"));
}

fn within(header: &Header, sets: usize) -> Header {
    let mut limits = Limits::default();
    limits.sets = sets;
    Header::parse(header.to_bytes().unwrap(), &ReadOptions::new().limits(limits)).unwrap()
}

#[test]
fn tracks_that_double_each_other_meet_the_limit() {
    let (mut header, material, _) = header();
    header
        .add_tlc_track(
            material,
            &numbered(100, Track::new(PAL).segment(0, 1, [pal("01:00:00:00")])),
        )
        .unwrap();
    for id in 100..160 {
        let half = Derived::new(umid(&header, material), id, 0, 0);
        header
            .add_tlc_track(
                material,
                &numbered(id + 1, Track::new(PAL).derived(half.clone()).derived(half)),
            )
            .unwrap();
    }
    assert_eq!(within(&header, 5000).tlc_timelines().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(within(&header, 5000).tlc_summaries().len(), 61);
}

#[test]
fn shared_sets_count_each_time_they_are_used() {
    let (mut header, material, _) = header();
    header
        .add_tlc_track(material, &Track::new(PAL).segment(0, 1, [Item::ntp(0).unwrap()]))
        .unwrap();
    let [sequence, label] =
        [TlcSequence::ID, TlcLabel::ID].map(|class| header.sets_of(class).next().unwrap().id());
    header.update(label, |set: &mut TlcLabel| set.tlc_items = set.tlc_items.repeat(1000)).unwrap();
    header
        .update(sequence, |set: &mut TlcSequence| {
            set.component_objects = set.component_objects.repeat(1000)
        })
        .unwrap();
    assert_eq!(within(&header, 5000).tlc_timelines().unwrap_err().kind(), ErrorKind::Limit);
}
