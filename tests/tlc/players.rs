//! Labelled files still play.

use std::path::Path;
use std::process::Command;

use mxf_model::Group;
use mxf_model::classes::{EventTrack, TlcTrack};
use mxf_runtime::MxfFile;

use crate::common::{Run, mxf, project, shared};
use crate::fixture::{at, clip};

/// How GStreamer ends, and a checksum for each buffer of the first track.
fn gstreamer(path: &Path) -> (Option<i32>, String) {
    let mut command = Command::new("gst-launch-1.0");
    command.args(["-q", "--no-fault", "filesrc"]).arg(format!("location={}", path.display()));
    let run = Run::of(command.args(["!", "mxfdemux", "!", "checksumsink", "sync=false"]));
    (run.code, run.stdout)
}

#[test]
#[ignore = "needs ../shared and GStreamer"]
fn gstreamer_reads_the_same_with_labels_in_every_package() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.mxf");
    let labels = shared("cases/labels/ptp.json");
    for name in ["rdd9-5994", "as11", "hdr", "dcp-sound", "avid-2997-picture", "timecode-break"] {
        let input = shared(&format!("cases/whole/{name}.mxf"));
        let before = gstreamer(&input);
        assert!(before.0 == Some(0) && !before.1.is_empty(), "{name}");
        mxf(&[&"tlc", &"add", &input, &"--from-timecode", &"-o", &out]).ok();
        assert_eq!(gstreamer(&out), before, "{name}");
        let from = |package: &str| {
            mxf(&[
                &"tlc",
                &"add",
                &out,
                &"--from",
                &labels,
                &"--package",
                &package,
                &"--embed-scheme",
                &"--embed-profiles",
                &"--in-place",
            ])
            .ok()
        };
        from("file");
        from("material");
        assert_eq!(gstreamer(&out), before, "{name}");
    }
}

#[test]
fn a_file_has_the_form_for_players_and_a_document_the_plain_one() {
    let mut header = MxfFile::read(clip()).unwrap().into_header();
    header.translate_timecodes().unwrap();
    let header = crate::fixture::reread(&header);
    assert!(header.sets_of(TlcTrack::ID).all(|track| track.raw().key().matches(EventTrack::ID)));
    let timelines = header.tlc_timelines().unwrap();
    assert!(
        timelines.iter().all(|own| at(own, 1) == "10:00:00:01" && !own.spans()[0].is_derived())
    );

    let document =
        mxf_runtime::tlc::Selection::default().stored(&header).unwrap().to_document().unwrap();
    let sets = document.header().sets().filter(|set| !set.class_name().contains("Package"));
    let mut classes: Vec<_> = sets
        .map(|set| header.dictionary().class(set.raw().key()).unwrap().symbol.to_string())
        .collect();
    classes.sort();
    classes.dedup();
    assert_eq!(classes, ["TLCBasicTimecode", "TLCLabel", "TLCSegment", "TLCSequence", "TLCTrack"]);

    let mut unplugged = header.clone();
    mxf_runtime::plugin::remove_named(&mut unplugged, "TLCBasicTimecodeProfile").unwrap();
    assert!(unplugged.sets().all(|set| !set.class_name().starts_with("TLC")));
}

#[test]
fn the_stored_sample_of_that_form_is_read() {
    let header = MxfFile::open(project("tests/stored/2/labelled.mxf")).unwrap().into_header();
    let timelines = header.tlc_timelines().unwrap();
    assert_eq!(timelines.len(), header.timecodes().len());
    for (timeline, source) in timelines.iter().zip(header.timecodes()) {
        assert_eq!(at(timeline, 0), source.start.to_string());
        assert!(!timeline.spans()[0].is_derived());
    }
}
