//! What FFmpeg writes we read, and what we change FFmpeg, MediaInfo and bmx show.

use std::path::Path;
use std::process::Command;

use mxf_runtime::MxfFile;
use mxf_runtime::frames::Carrier;

use crate::common::{Run, mxf, project, shared};
use crate::frames::all;

fn run(line: &str, path: &Path) -> String {
    let mut words = line.split(' ');
    Run::of(Command::new(words.next().unwrap()).args(words).arg(path)).ok()
}

#[test]
#[ignore = "needs FFmpeg"]
fn system_items_and_groups_from_ffmpeg_count_with_its_track_at_every_rate() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("clip.mxf");
    for (rate, start) in [
        ("24000/1001", "00:59:59:20"),
        ("25", "23:59:59:10"),
        ("30000/1001", "00:00:59;20"),
        ("50", "09:59:59:41"),
        ("60000/1001", "00:00:59;51"),
    ] {
        let source = format!("-f lavfi -i testsrc2=size=64x64:rate={rate} -frames:v 40");
        run(
            &format!("ffmpeg -v error -y {source} -c:v mpeg2video -g 12 -bf 2 -timecode {start}"),
            &path,
        );
        let frames = all(&MxfFile::open(&path).unwrap());
        assert_eq!((frames.len(), frames[0].material.unwrap().to_string()), (40, start.into()));
        for frame in frames {
            let parts = |carrier| frame.timecode(carrier).unwrap().parts();
            let expected = [frame.material.unwrap().parts(); 2];
            assert_eq!(
                [Carrier::SystemItem, Carrier::Gop].map(parts),
                expected,
                "{rate}: {frame:?}"
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared, FFmpeg, MediaInfo and mxfuse"]
fn other_readers_show_the_new_timecode_reel_and_comment() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("edited.mxf");
    for (name, start) in [
        ("rdd9-5994", "01:02:03;05"),
        ("trimmed-long-gop", "01:02:03:04"),
        ("avid-2997-picture", "01:02:03;04"),
        ("avid-2997-picture", "00:10:00;04"),
        ("imf-picture", "01:02:03:04"),
        ("footer-metadata", "01:02:03:04"),
    ] {
        let input = shared(&format!("cases/whole/{name}.mxf"));
        let flags = ["--reel=A001", "--comment=Scene=Twelve"];
        mxf(&[&"edit", &input, &"-o", &path, &"--timecode", &start, &flags[0], &flags[1]]).ok();

        let tags = run("ffprobe -v error -show_entries format_tags:stream_tags", &path);
        for tag in [&format!("timecode={start}"), "reel_name=A001", "comment_Scene=Twelve"] {
            assert!(tags.contains(tag), "{name} lacks {tag}: {tags}");
        }
        let first_frames = run("mediainfo --Inform=Other;%TimeCode_FirstFrame%,", &path);
        assert!(first_frames.contains(start), "{name}: {first_frames}");
        let mut bmx = Command::new("python3");
        assert_eq!(Run::of(bmx.arg(project("tests/time/bmx.py")).arg(&path)).ok().trim(), start);
    }
}
