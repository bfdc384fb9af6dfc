//! What adding and trimming do to labels.

use mxf_model::classes::{TlcSegment, TlcSequence, TlcSt12};
use mxf_model::types::BasicTimecodeCount;
use mxf_model::{Group, labels, properties};
use mxf_runtime::tlc::{
    AddOptions, Derived, Document, Item, LabelSource, PREFERRED_EDIT_RATE, Track, stale_labels,
};
use mxf_runtime::{Header, ReadOptions};

use crate::fixture::{self, NTSC, PAL, assert_valid, at, header, pal, reread};

fn export(header: &Header, track_id: u32) -> Document {
    let timelines = header.tlc_timelines().unwrap();
    let wanted = timelines.iter().filter(|own| own.track().id == track_id);
    Document::new(header, wanted.filter_map(|own| own.set())).unwrap()
}

#[test]
fn a_sequence_lasts_from_its_first_segment_to_its_last() {
    let (mut header, material, _) = header();
    let mut track = Track::new(PAL).segment(10, 5, [pal("01:00:00:00")]);
    track.duration = Some(18);
    header.add_tlc_track(material, &track).unwrap();
    let sequence = header.sets_of(TlcSequence::ID).next().unwrap();
    assert_eq!(sequence.duration(), Some(8));
    assert_eq!(header.tlc_timelines().unwrap()[0].track().duration, Some(18));

    // A duration that counts from the start of the track is still read so, and mended on import.
    header.set_property(sequence.id(), properties::COMPONENT_LENGTH, &18).unwrap();
    let timeline = header.tlc_timelines().unwrap().remove(0);
    assert_eq!(timeline.track().duration, Some(18));
    let (mut other, ..) = self::header();
    other.import_tlc(&export(&header, timeline.track().id), None).unwrap();
    assert_eq!(other.sets_of(TlcSequence::ID).next().unwrap().duration(), Some(8));
}

#[test]
fn imported_segments_name_a_scheme() {
    let unlisted =
        fixture::BASIC_JSON.replace(r#""DescriptiveSchemes": ["TLCBasicTimecodeProfile"],"#, "");
    for text in [fixture::BASIC_JSON, &unlisted] {
        let (mut header, ..) = header();
        header.import_tlc(&Document::parse(text, &ReadOptions::new()).unwrap(), None).unwrap();
        let schemes = header.all::<TlcSegment>().map(|segment| segment.descriptive_metadata_scheme);
        assert!(schemes.eq([Some(labels::TLC_BASIC_TIMECODE_PROFILE)]));
        assert_eq!(
            header.preface().unwrap().descriptive_schemes,
            [labels::TLC_BASIC_TIMECODE_PROFILE]
        );
    }
}

#[test]
fn a_derived_component_finds_its_source_in_the_file_that_it_is_added_to() {
    let (mut header, material, file) = header();
    let id = header.set(file).unwrap().value(properties::PACKAGE_ID).unwrap();
    let timecode = header.timecodes()[1].track.value(properties::TRACK_ID).unwrap();
    let mut source = Track::new(PAL).segment(0, 5, [pal("01:00:00:00")]);
    source.id = 50;
    header.add_tlc_track(file, &source).unwrap();
    for (source, label) in [(50, "01:00:00:01"), (timecode, "10:00:00:01"), (99, "gap")] {
        let mut track = Track::new(PAL).derived(Derived::new(id, source, 1, 4));
        track.id = 60;
        let mut other = header.clone();
        other.add_tlc_track(material, &track).unwrap();
        let mut target = header.clone();
        let warnings =
            target.add_labels(LabelSource::Document(&export(&other, 60)), AddOptions::default());
        assert_eq!(warnings.unwrap().len(), usize::from(label == "gap"));
        let timelines = target.tlc_timelines().unwrap();
        assert_eq!(at(timelines.iter().find(|own| own.track().id == 60).unwrap(), 0), label);
    }
}

#[test]
fn trimming_keeps_the_label_of_every_position() {
    let bits = TlcSt12::new(
        NTSC,
        BasicTimecodeCount::new(7),
        30,
        true,
        (0..20).collect(),
        (50..70).collect(),
    );
    let clocks = [
        Item::ptp(5, 999_999_999).unwrap(),
        Item::ntp(9).unwrap(),
        Item::source_name("A").unwrap(),
    ];
    let (mut original, material, file) = header();
    let id = original.set(file).unwrap().value(properties::PACKAGE_ID).unwrap();
    let mut source =
        Track::new(NTSC).segment(2, 20, [Item::new(&bits).unwrap()]).segment(25, 40, clocks);
    source.id = 50;
    source.origin = 3;
    original.add_tlc_track(file, &source).unwrap();
    let open = Track::new(NTSC).segment(0, 0, [pal("01:00:00:00")]).segment(
        10,
        5,
        [Item::count(NTSC, 0).unwrap()],
    );
    original.add_tlc_track(material, &open.derived(Derived::new(id, 50, 4, 40))).unwrap();

    for range in [0..70, 5..12, 12..30, 20..21, 40..60, -4..9] {
        let mut trimmed = original.clone();
        trimmed.trim_tlc(material, range.clone(), NTSC).unwrap();
        trimmed.trim_tlc(file, range.start.min(4)..70, NTSC).unwrap();
        assert_valid(&trimmed);
        let mut only_file = original.clone();
        only_file.trim_tlc(file, range.clone(), NTSC).unwrap();
        for (header, package) in [(trimmed, material), (only_file, file)] {
            let [old, new] = [&original, &header].map(|header| {
                header
                    .tlc_timelines()
                    .unwrap()
                    .into_iter()
                    .find(|own| own.package() == Some(package))
                    .unwrap()
            });
            for position in range.clone() {
                assert_eq!(
                    at(&new, position - range.start),
                    at(&old, position),
                    "{position} of {range:?}"
                );
            }
            assert_eq!(at(&new, range.end - range.start), "gap");
        }
    }
}

#[test]
fn a_trimmed_timecode_starts_at_zero_at_any_rate() {
    const FRAME: i64 = 76_800_000;
    let (mut header, material, _) = header();
    let track = Track::new(PREFERRED_EDIT_RATE).segment(0, 50 * FRAME, [pal("01:00:00:00")]);
    header.add_tlc_track(material, &track).unwrap();
    header.trim_tlc(material, 30..40, PAL).unwrap();
    let timeline = reread(&header).tlc_timelines().unwrap().remove(0);
    let [span] = timeline.spans() else { panic!() };
    assert_eq!([timeline.track().origin, span.start(), span.end()], [0, 0, 10 * FRAME]);
    assert_eq!(at(&timeline, 0), "01:00:01:05");
}

#[test]
fn shorter_essence_makes_labels_stale_until_they_are_trimmed() {
    let (mut original, material, _) = header();
    original
        .add_tlc_track(material, &Track::new(PAL).segment(0, 5, [Item::ntp(0).unwrap()]))
        .unwrap();
    let mut edited = original.clone();
    for track in
        original.set(material).unwrap().tracks().iter().filter(|own| own.track_kind().is_essence())
    {
        let sequence = track.follow(properties::TRACK_SEGMENT).unwrap().id();
        edited.set_property(sequence, properties::COMPONENT_LENGTH, &3).unwrap();
    }
    assert!(stale_labels(&original, &edited)[0].message.contains("duration"));
    edited.trim_tlc(material, 0..3, PAL).unwrap();
    assert_eq!(stale_labels(&original, &edited), []);
}

/// Each number of a labelled header in turn takes values at the ends of its range.
#[test]
fn extreme_numbers_give_results_or_errors() {
    use mxf_runtime::tlc::{LeapSeconds, Selection};
    let (mut labelled, material, file) = header();
    let bits = TlcSt12::new(
        PAL,
        BasicTimecodeCount::new(0),
        25,
        false,
        vec![1 << 23; 2],
        vec![0x0024_1004; 2],
    );
    let track = Track::new(PAL).segment(1, 2, [Item::new(&bits).unwrap()]).segment(
        4,
        0,
        [Item::ptp(0, 0).unwrap(), pal("01:00:00:00")],
    );
    labelled.add_tlc_track(file, &track).unwrap();
    let mut answers = 0;
    for set in labelled.sets() {
        let numbers = set.raw().items().filter(|item| item.value.len() == 8);
        for (item, number) in numbers.flat_map(|item| {
            [i64::MIN, -1, 1 << 32 | 0x7fff_ffff, i64::MAX].map(|number| (item, number))
        }) {
            let mut header = labelled.clone();
            let mut raw = set.raw().clone();
            raw.set_bytes(item.property.unwrap(), &number.to_be_bytes());
            header.replace_set(set.id(), raw).unwrap();
            if let Ok(tracks) = Selection::default().played(&header) {
                answers += tracks.at(1).iter().flatten().count();
                drop(
                    tracks
                        .find("2024-10-04T00:00:00Z", &LeapSeconds::default())
                        .map(|mut found| found.next()),
                );
                drop(tracks.listing().to_string());
            }
            drop(stale_labels(&labelled, &header));
            let mut options = AddOptions::default();
            options.package = Some(material);
            drop(header.add_labels(LabelSource::Timecode, options));
            drop(header.write_timecode_tracks(&header.tlc_timelines().unwrap()));
            drop(header.trim_tlc(file, 2..i64::MAX, PAL));
        }
    }
    assert!(answers > 50, "{answers}");
}

#[test]
fn user_bits_outgrow_a_two_byte_length() {
    let bits = TlcSt12::new(
        PAL,
        BasicTimecodeCount::new(0),
        25,
        false,
        vec![0; 20_000],
        (0..20_000).collect(),
    );
    let timeline =
        fixture::stored(&Track::new(PAL).segment(0, 20_000, [Item::new(&bits).unwrap()]));
    assert_eq!(timeline.at(19_999).unwrap().unwrap().readings[0].user_bits, Some(19_999));
}
