//! Asking a file that has its labels, or only timecode, further down its source clips.

use mxf_model::classes::{Sequence, SourceClip};
use mxf_model::properties;
use mxf_runtime::MxfFile;
use mxf_runtime::tlc::{AddOptions, Item, LabelSource, Selection, Track, stale_labels};

use crate::common::{corpus, mxf, shared};
use crate::fixture::{PAL, at, find, header, pal};

#[test]
fn each_clip_shows_its_own_stretch_of_the_source() {
    let (mut header, material, file) = header();
    let played = |header: &_| Selection::default().played(header).unwrap().timelines()[0].clone();
    assert_eq!(at(&played(&header), 4), "10:00:00:04");

    let labels =
        Track::new(PAL).segment(0, 2, [pal("01:00:00:00")]).segment(2, 3, [pal("02:00:00:00")]);
    header.add_tlc_track(file, &labels).unwrap();
    let track = header
        .set(material)
        .unwrap()
        .tracks()
        .into_iter()
        .find(|own| own.track_kind().is_essence())
        .unwrap();
    let sequence = track.follow(properties::TRACK_SEGMENT).unwrap().id();
    let whole: SourceClip = track.components()[0].decode().unwrap();
    let clips = [(3, 2), (1, 2)].map(|(start, length)| {
        let mut clip = whole.clone();
        clip.instance_id = None;
        clip.start_position = Some(start);
        clip.component_length = Some(length);
        let mut raw = mxf_model::Class::to_set(&clip).unwrap();
        raw.remove(properties::INSTANCE_ID);
        let clip = header.insert_set(raw).unwrap();
        header.set(clip).unwrap().reference().unwrap()
    });
    header.update(sequence, |set: &mut Sequence| set.component_objects = clips.into()).unwrap();

    let timeline = played(&header);
    let labels = [0, 1, 2, 3, 4].map(|position| at(&timeline, position));
    assert_eq!(labels, ["02:00:00:01", "02:00:00:02", "01:00:00:01", "02:00:00:00", "gap"]);
    assert_eq!(find(&timeline, "02:00:00:00"), [(3, 3)]);
    assert_eq!(header.tlc_summaries()[0].first_label.as_deref(), Some("02:00:00:01"));
}

#[test]
#[ignore = "needs ../shared"]
fn every_file_answers_with_its_start_timecode_before_and_after_it_gets_labels() {
    let cases =
        std::fs::read_dir(shared("cases/whole")).unwrap().map(|entry| entry.unwrap().path());
    let mut asked = 0;
    for path in corpus().into_iter().chain(cases) {
        let header = MxfFile::open(&path).unwrap().into_header();
        let is_whole = header.timecodes().first().is_some_and(|own| own.track.duration() > Some(0));
        let Some(start) =
            header.start_timecode().filter(|_| is_whole && header.tlc_summaries().is_empty())
        else {
            continue;
        };
        let mut in_material = AddOptions::default();
        in_material.package = header.material_package().map(|package| package.id());
        for options in [None, Some(AddOptions::default()), Some(in_material)] {
            let mut header = header.clone();
            if let Some(options) = options {
                header.add_labels(LabelSource::Timecode, options).unwrap();
                let mut starts =
                    header.tlc_summaries().into_iter().filter_map(|own| own.first_label);
                assert!(starts.any(|label| label == start.to_string()), "{path:?}");
            }
            let tracks = Selection::default().played(&header).unwrap();
            assert_eq!(at(&tracks.timelines()[0], 0), start.to_string(), "{path:?}");
            assert_eq!(find(&tracks.timelines()[0], &start.to_string())[0].0, 0, "{path:?}");
        }
        asked += 1;
    }
    assert!(asked >= 40, "{asked}");
    let never_closed = shared("cases/damaged/crashed-avid-dv.mxf");
    assert!(mxf(&[&"tlc", &"at", &never_closed, &"2"]).ok().ends_with("02\n"));
    for name in ["picture", "sound"] {
        let path = shared(&format!("cases/whole/avid-2997-{name}.mxf"));
        assert!(mxf(&[&"tlc", &"at", &path, &"0"]).ok().starts_with("00:59:59;20"));
    }
}

#[test]
fn a_timecode_is_found_on_timecode_tracks_if_no_label_has_one() {
    let (mut header, material, _) = header();
    let search = |header: &_, label| {
        let tracks = Selection::default().played(header).unwrap();
        let found = tracks.find(label, &Default::default()).map_err(|error| error.to_string());
        found.map(|mut found| found.next().unwrap().position)
    };
    let clock = Track::new(PAL).segment(0, 5, [Item::ptp(0, 0).unwrap()]);
    header.add_tlc_track(material, &clock).unwrap();
    assert_eq!([search(&header, "10:00:00:03"), search(&header, "0.04")], [Ok(3), Ok(1)]);
    for (label, reason) in [
        ("2022-13-14T17:30:00", "month"),
        ("2022-10-14T17:30:00[Europe/Berln]", "time zone"),
        ("2022-10-14", "no time of day"),
    ] {
        assert!(search(&header, label).unwrap_err().contains(reason), "{label}");
    }
    assert!(search(&header, "a-b-c").unwrap_err().ends_with("does not occur"));

    header.add_tlc_track(material, &Track::new(PAL).segment(0, 5, [pal("01:00:00:00")])).unwrap();
    assert!(search(&header, "10:00:00:03").is_err());
}

#[test]
fn labels_that_the_material_package_plays_go_stale_with_its_timecode() {
    for (start, count) in [("10:00:00:00", 1), ("07:00:00:00", 0)] {
        let (mut original, _, file) = header();
        original.add_tlc_track(file, &Track::new(PAL).segment(0, 5, [pal(start)])).unwrap();
        let mut edited = original.clone();
        let component = edited.timecodes()[0].track.components()[0].id();
        edited.set_property(component, properties::START_TIMECODE, &0).unwrap();
        assert_eq!(stale_labels(&original, &edited).len(), count);
    }
}
