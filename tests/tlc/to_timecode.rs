//! Labels that are written back to the timecode tracks of a package.

use mxf_model::properties;
use mxf_runtime::timecode::{Timecode, TimecodeTrack};
use mxf_runtime::tlc::{Item, Track};
use mxf_runtime::{Header, SetId};

use crate::common::{mxf, shared};
use crate::fixture::{PAL, assert_valid, code, header, pal};

/// Adds labels to a package, writes them back, and gives the warnings.
fn write(header: &mut Header, package: SetId, tracks: &[Track]) -> String {
    for track in tracks {
        header.add_tlc_track(package, track).unwrap();
    }
    let warnings = header.write_timecode_tracks(&header.tlc_timelines().unwrap()).unwrap();
    warnings.iter().map(|warning| format!("{warning}\n")).collect()
}

/// Each timecode track, the material package's first: its origin, and each run with its length.
fn tracks(header: &Header) -> Vec<String> {
    let text = |set| {
        let track = TimecodeTrack::read(set).unwrap().track;
        track.runs.iter().fold(track.origin.to_string(), |text, run| {
            let start = run.start.map_or("filler".into(), |start| start.to_string());
            format!("{text} {start}+{}", run.duration)
        })
    };
    header.timecodes().iter().map(|source| text(source.track)).collect()
}

fn labels(segments: &[(i64, i64, &str)]) -> Track {
    let add = |track: Track, &(start, length, text)| track.segment(start, length, [pal(text)]);
    segments.iter().fold(Track::new(PAL), add)
}

#[test]
fn a_count_past_the_rate_keeps_its_first_digits() {
    for (start, expected) in
        [("05:06:07:00", "0 05:06:07:00+5"), ("05:06:07;29", "0 05:06:07:24+5")]
    {
        let (mut header, material, _) = header();
        let item = Item::timecode(PAL, code(start, 30)).unwrap();
        let warnings = write(&mut header, material, &[Track::new(PAL).segment(0, 5, [item])]);
        assert_eq!(tracks(&header)[0], expected);
        assert!(
            warnings.contains("a count to 30 at 25") && !warnings.contains("filler"),
            "{warnings}"
        );
    }
}

#[test]
fn the_track_has_the_origin_and_length_of_the_essence() {
    for (segments, expected, loss) in [
        (&[(0, 3, "01:00:00:00")][..], "2 00:59:59:23+5", None),
        (&[(0, 250, "01:00:00:00")], "2 00:59:59:23+5", Some("beyond the essence")),
        (&[(1, 1, "00:00:00:01")], "2 23:59:59:23+5", Some("a gap")),
        (&[(0, 1, "01:00:00:00"), (2, 1, "01:00:00:02")], "2 00:59:59:23+5", Some("a gap")),
        (
            &[(0, 1, "01:00:00:00"), (2, 1, "02:00:00:00")],
            "2 00:59:59:23+3 filler+1 02:00:00:00+1",
            None,
        ),
    ] {
        let (mut header, _, file) = header();
        for track in Vec::from_iter(header.set(file).unwrap().tracks().iter().map(|it| it.id())) {
            header.set_property(track, properties::ORIGIN, &2).unwrap();
        }
        let warnings = write(&mut header, file, &[labels(segments)]);
        assert_eq!(tracks(&header)[1], expected);
        assert_eq!(warnings.contains("does not carry"), loss.is_some(), "{warnings}");
        assert!(warnings.contains(loss.unwrap_or("replaces")), "{warnings}");
    }
    let (mut header, material, _) = header();
    header.add_tlc_track(material, &labels(&[(10, 5, "01:00:00:00")])).unwrap();
    let error = header.write_timecode_tracks(&header.tlc_timelines().unwrap()).unwrap_err();
    assert!(error.message().contains("essence"), "{error}");
}

#[test]
fn a_gap_in_unbroken_timecode_is_no_break() {
    let (mut header, material, _) = header();
    let gappy = labels(&[(1, 1, "10:00:00:01"), (3, 2, "10:00:00:03")]);
    let warnings = write(&mut header, material, &[gappy]);
    assert_eq!(tracks(&header), ["0 10:00:00:00+5"; 2]);
    assert!(warnings.lines().count() == 1 && warnings.contains("a gap"), "{warnings}");
}

#[test]
fn a_material_package_gets_one_timecode_and_what_stays_behind_is_named() {
    let (mut header, material, _) = header();
    let both = ["01:00:00:00", "02:00:00:00"].map(|start| labels(&[(0, 5, start)]));
    let warnings = write(&mut header, material, &both);
    assert_eq!(tracks(&header), ["0 01:00:00:00+5", "0 10:00:00:00+5"]);
    assert!(warnings.contains("--track") && warnings.contains("file package keeps"), "{warnings}");
    assert_valid(&header);
}

#[test]
#[ignore = "needs ../shared"]
fn the_timecode_of_the_essence_comes_back_where_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.mxf");
    for (name, package) in [("system-item-st405", "material"), ("trimmed-long-gop", "file")] {
        let input = shared(&format!("cases/whole/{name}.mxf"));
        mxf(&[&"tlc", &"add", &input, &"--from-essence", &"--package", &package, &"-o", &out]).ok();
        let start = || mxf(&[&"tlc", &"at", &out, &"0", &"--package", &package]).ok();
        let label = start();
        mxf(&[&"tlc", &"to-timecode", &out, &"--in-place"]).ok();
        mxf(&[&"tlc", &"remove", &out, &"--in-place"]).ok();
        assert_eq!(start(), label);
        let header = mxf_runtime::MxfFile::open(&out).unwrap().into_header();
        assert!(
            package == "material" || tracks(&header)[1] == "7 00:00:00:10+22",
            "{:?}",
            tracks(&header)
        );
    }
}

#[test]
fn a_count_from_an_epoch_is_written_as_one_from_midnight() {
    let (mut header, material, _) = header();
    let ten_o_clock = 10 * 3600 * 25;
    let start = Timecode::new(1000 * 24 * 3600 * 25 + ten_o_clock, 25, false).unwrap();
    let item = Item::timecode(PAL, start).unwrap();
    write(&mut header, material, &[Track::new(PAL).segment(0, 5, [item])]);
    let component = header.timecodes()[0].track.components()[0];
    assert_eq!(component.value(properties::START_TIMECODE), Some(ten_o_clock));
}
