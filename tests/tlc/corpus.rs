use std::path::Path;
use std::process::Command;

use mxf_runtime::timecode::TimecodeTrack;
use mxf_runtime::validate::Severity;
use mxf_runtime::{Header, MxfFile};

use crate::common::{Run, corpus, expected, mxf, shared};
use crate::fixture::at;

#[test]
#[ignore = "needs ../shared"]
fn the_discontinuous_file() {
    let file = MxfFile::open(shared("corpus/mxflib-tlc-discontinuous.mxf")).unwrap();
    let timeline = file.header().tlc_timelines().unwrap().remove(0);
    assert_eq!(
        [0, 121, 119].map(|position| at(&timeline, position)),
        ["09:00:00;00", "09:00:04;01", "gap"]
    );
    let drops = timeline
        .spans()
        .iter()
        .map(|span| span.label(span.start()).unwrap().timecode().unwrap().is_drop_frame());
    assert!(drops.eq([true, true, true, true, false, true]));
    let findings = file.header().validate();
    let ours = findings
        .iter()
        .map(|finding| finding.rule)
        .filter(|rule| rule.starts_with("tlc") || rule.starts_with("profile"));
    assert!(ours.eq(["tlc-touching"]));
}

/// How FFmpeg ends, and the hash of each frame that it decodes, or else of each packet.
fn frames(path: &Path) -> (Option<i32>, String) {
    let run = |codec: &[&str]| {
        let mut command = Command::new("ffmpeg");
        command.args(["-v", "error", "-i"]).arg(path).args(["-map", "0:v?", "-map", "0:a?"]);
        Run::of(command.args(codec).args(["-f", "framemd5", "-"]))
    };
    let run =
        Some(run(&[])).filter(|run| run.code == Some(0)).unwrap_or_else(|| run(&["-c", "copy"]));
    (run.code, run.stdout)
}

fn complaints(header: &Header) -> Vec<&'static str> {
    let findings =
        header.validate().into_iter().filter(|finding| finding.severity > Severity::Note);
    findings.map(|finding| finding.rule).collect()
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn every_timecode_track_is_translated_and_removed() {
    let folder = tempfile::tempdir().unwrap();
    let (out, mut translated, mut decoded) = (folder.path().join("out.mxf"), 0, 0);
    for path in corpus() {
        let original = MxfFile::open(&path).unwrap().into_header();
        let sources = original.timecodes();
        if expected(&path)["truncated"] == true || sources.is_empty() {
            continue;
        }
        println!("{}", path.display());
        mxf(&[&"tlc", &"add", &path, &"--from-timecode", &"-o", &out]).ok();
        let header = MxfFile::open(&out).unwrap().into_header();
        let timelines = header.tlc_timelines().unwrap();
        assert_eq!(timelines.len(), sources.len());
        for source in sources {
            let in_package =
                |id| header.set(id).unwrap().instance_id() == source.package.instance_id();
            let timeline =
                timelines.iter().find(|timeline| in_package(timeline.package().unwrap())).unwrap();
            let track = TimecodeTrack::read(source.track).unwrap().track;
            for position in 0..source.track.duration().unwrap() {
                assert_eq!(timeline.at(position).unwrap().unwrap().timecode(), track.at(position));
            }
            assert_eq!(timeline.to_timecode().unwrap().track, track);
        }
        if let Some(start) = expected(&path)["start_timecode"].as_str() {
            assert_eq!(original.start_timecode().unwrap().to_string(), start);
        }
        let known = complaints(&original);
        assert_eq!(complaints(&header).into_iter().find(|rule| !known.contains(rule)), None);
        let before = frames(&path);
        assert_eq!(frames(&out), before);
        decoded += usize::from(before.0 == Some(0));

        mxf(&[&"tlc", &"remove", &out, &"--in-place"]).ok();
        let header = MxfFile::open(&out).unwrap().into_header();
        assert!(header.sets().all(|set| !set.class_name().starts_with("TLC")));
        assert_eq!(header.len(), original.len() + 2, "each edit adds an Identification");
        translated += 1;
    }
    println!("{translated} files translated, {decoded} read by FFmpeg");
    assert!(translated >= 20 && decoded >= 15);
}
