use mxf_model::{Rational, properties};
use mxf_runtime::timecode::{Run, Timecode, TimecodeTrack};
use mxf_runtime::{Header, MxfFile, PackageKind, TrackKind};

use crate::common::{mxf, shared};
use crate::frames::with_precharge;
use crate::recording::*;

const NTSC: Rational = Rational::new(30_000, 1001);

fn starts(header: &Header) -> Vec<String> {
    header.timecodes().iter().map(|source| source.start.to_string()).collect()
}

fn set(header: &mut Header, text: &str) {
    header.set_start_timecode(header.parse_timecode(text).unwrap()).unwrap();
}

#[test]
fn timecodes_are_taken_as_people_type_them_and_refused_with_the_reason() {
    let ntsc = header(NTSC, 1);
    for text in ["01:00:00;02", "1:00:00.02", "1:0:0,2", " 01;00;00;02 "] {
        assert_eq!(ntsc.parse_timecode(text).unwrap().to_string(), "01:00:00;02");
    }
    let refusal = |header: &Header, text| header.parse_timecode(text).unwrap_err().to_string();
    assert!(refusal(&ntsc, "01:01:00;00").contains("leaves out"));
    assert!(refusal(&header(PAL, 1), "01:00:00:25").contains("25 frames"));
    assert!(refusal(&header(PAL, 1), "01:00:00;00").contains("no frames are dropped"));
}

#[test]
fn the_start_allows_for_origins_and_leaves_other_timecodes() {
    let mut header = with_precharge(header(NTSC, 20), 7);
    let file = header
        .packages()
        .into_iter()
        .find(|it| it.package_kind() == PackageKind::File)
        .unwrap()
        .id();
    let run = |text, duration| Run { start: Timecode::parse(text, 30).ok(), duration };
    let other = TimecodeTrack::new(NTSC, [run("05:00:00:00", 20)]);
    let alike = TimecodeTrack::new(NTSC, [run("10:00:00:00", 10), run("10:00:01:00", 10)]);
    header.add_timecode_track(file, &other).unwrap();
    let alike = header.add_timecode_track(file, &alike).unwrap();

    set(&mut header, "00:00:00;02");
    assert_eq!(starts(&header), ["00:00:00;02", "00:00:00;02", "05:00:00:00", "00:00:00;02"]);
    let stored = header.timecodes()[1].track.components()[0].value(properties::START_TIMECODE);
    assert_eq!(stored, Some(2_589_408 - 5));
    let jumping = TimecodeTrack::read(header.set(alike).unwrap()).unwrap().track;
    assert_eq!(jumping.at(10).unwrap().to_string(), "00:00:01;02");
}

#[test]
fn packages_without_a_timecode_get_one_and_a_reel_is_added_once() {
    let mut header = with_precharge(header(PAL, 20), 3);
    let packages: Vec<_> = header.packages().iter().map(|package| package.id()).collect();
    for package in packages {
        let first = header.set(package).unwrap().tracks()[0];
        assert_eq!(first.track_kind(), TrackKind::Timecode);
        let tracks = header.set(package).unwrap().value(properties::PACKAGE_TRACKS).unwrap();
        header.remove_tree(first.id()).unwrap();
        header.set_property(package, properties::PACKAGE_TRACKS, &tracks[1..].to_vec()).unwrap();
    }
    let rules =
        |header: &Header| header.validate().into_iter().map(|it| it.rule).collect::<Vec<_>>();
    let before = rules(&header);

    set(&mut header, "01:02:03:04");
    header.set_reel("A001").unwrap();
    header.set_reel("A002").unwrap();
    assert_eq!(starts(&header), ["01:02:03:04"; 3]);
    let tape = header.timecodes()[2].package;
    assert_eq!((tape.package_kind(), header.packages().len()), (PackageKind::Physical, 3));
    assert_eq!(tape.value(properties::PACKAGE_NAME).unwrap(), "A002");
    assert!(rules(&header).iter().all(|rule| before.contains(rule)), "{:?}", header.validate());
}

#[test]
fn a_comment_replaces_one_of_its_name() {
    let mut header = header(PAL, 1);
    for (name, text) in [("Scene", "1"), ("Take", "2"), ("Scene", "12 é")] {
        header.set_comment(name, text).unwrap();
    }
    let comments = header.material_package().unwrap().follow_all(properties::PACKAGE_USER_COMMENTS);
    let text = |comment: &mxf_runtime::SetView| {
        let value = comment.value(properties::INDIRECT_VALUE).unwrap().value(header.dictionary());
        format!("{}={}", comment.value(properties::TAG).unwrap(), value.unwrap())
    };
    assert_eq!(comments.iter().map(text).collect::<Vec<_>>(), ["Scene=12 é", "Take=2"]);
}

#[test]
fn start_timecode_is_set_by_a_count_or_by_a_timecode() {
    let mut header = header(NTSC, 1);
    for (text, start) in [
        ("30", "00:00:01:00"),
        ("1:00:00:00", "01:00:00:00"),
        ("0:10:00;00", "00:10:00;00"),
        ("2:00:00:00", "02:00:00;00"),
    ] {
        header.set_by_path("Timecode[*].StartTimecode", text).unwrap();
        assert_eq!(starts(&header), [start; 2]);
    }
    let error = header.set_by_path("Timecode[*].StartTimecode", "00:01:00:00").unwrap_err();
    assert!(error.to_string().contains("leaves out"), "{error}");
}

#[test]
fn the_command_warns_of_timecode_in_the_essence_that_now_disagrees() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("clip.mxf");
    std::fs::write(&path, bytes(&header(PAL, 3), (0..3).map(unit))).unwrap();
    let edit = |start: &str| mxf(&[&"edit", &path, &"--in-place", &"--timecode", &start]);

    let warnings = edit("1:00:00:00").fails(0);
    for carrier in ["system item", "ATC", "GOP"] {
        assert!(warnings.contains(&format!("the {carrier} timecode in the essence")), "{warnings}");
    }
    assert_eq!(starts(MxfFile::open(&path).unwrap().header()), ["01:00:00:00"; 2]);
    assert!(!edit("10:00:00:00").fails(0).contains("essence"));
    assert!(edit("10:00:00:25").fails(1).contains("a second has 25 frames"));

    let copy = folder.path().join("copy.mxf");
    let warnings = mxf(&[&"rewrap", &path, &"-o", &copy, &"--timecode=2:00:00:00"]).fails(0);
    assert_eq!(warnings.matches("timecode in the essence").count(), 1, "{warnings}");
    assert!(warnings.contains("the GOP timecode"), "{warnings}");
}

#[test]
fn the_old_track_tells_which_of_a_pair_the_essence_starts_on() {
    let mut header = header(Rational::new(50, 1), 1);
    set(&mut header, "10:00:00:09");
    let file = file(&header, [[system_pack(word(0x1000_0004, 0)), picture(None, 20)].concat()]);
    let mut edit = file.edit();
    set(&mut edit, "00:00:00:00");
    let warnings = edit.write_to(std::io::sink()).unwrap().warnings;
    assert!(warnings[0].message.contains("still starts at 10:00:00:09"), "{warnings:?}");
}

#[test]
fn restamping_says_once_that_labels_of_the_essence_are_stale() {
    let folder = tempfile::tempdir().unwrap();
    let [path, labelled, out] = ["a", "b", "c"].map(|name| folder.path().join(name));
    let units = [0, 1, 24, 25].map(unit);
    std::fs::write(&path, bytes(&header(PAL, 4), units)).unwrap();
    for (source, package, start, count) in [
        ("--from-essence", "material", "10:00:00:00", 1),
        ("--from-essence", "file", "10:00:00:00", 1),
        ("--from-essence", "material", "11:00:00:00", 1),
        ("--from-timecode", "material", "10:00:00:00", 0),
    ] {
        mxf(&[&"tlc", &"add", &path, &source, &"--package", &package, &"-o", &labelled]).ok();
        let warnings = mxf(&[&"rewrap", &labelled, &"-o", &out, &"--timecode", &start]).fails(0);
        assert_eq!(warnings.matches("stale").count(), count, "{warnings}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn sets_that_photon_cannot_parse_are_warned_of_in_imf_alone() {
    let folder = tempfile::tempdir().unwrap();
    let [out, framework] = ["out.mxf", "framework.json"].map(|name| folder.path().join(name));
    std::fs::write(&framework, r#"{"ProductionFramework": {}}"#).unwrap();
    for (name, count) in
        [("imf-picture", 2), ("resolve-imf-sound", 2), ("dcp-picture", 0), ("rdd9-5994", 0)]
    {
        let input = crate::common::shared(&format!("cases/whole/{name}.mxf"));
        let run = mxf(&[&"edit", &input, &"-o", &out, &"--reel=A", &"--attach", &framework]);
        assert_eq!(run.fails(0).matches("Photon").count(), count, "{name}");
    }
    let input = crate::common::shared("cases/whole/resolve-imf-sound.mxf");
    assert_eq!(mxf(&[&"tlc", &"add", &input, &"-o", &out, &"--from-timecode"]).fails(0), "");
}

#[test]
#[ignore = "needs ../shared"]
fn restamping_says_that_a_break_in_the_essence_is_gone() {
    let warnings = |name: &str| {
        let file = MxfFile::open(shared(&format!("cases/whole/{name}.mxf"))).unwrap();
        let rewrap = mxf_runtime::write::Rewrap::new(&file).timecode("01:00:00:00");
        format!("{:?}", rewrap.write_to(Vec::new()).unwrap().warnings)
    };
    assert!(warnings("timecode-break").contains("system item timecode jumped at position 24"));
    assert!(!warnings("rdd9-5994").contains("jumped"));
}
