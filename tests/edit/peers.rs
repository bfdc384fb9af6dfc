//! Other readers must make the same of a file after an edit as before.

use std::fs;
use std::path::Path;
use std::process::Command;

use mxf_runtime::write::{Repeat, WriteOptions};

use crate::common::{Run, corpus};
use crate::fixture::*;

/// What a reader makes of a file, with its complaints; `None` if it cannot read it.
type Reader = fn(&Path) -> Option<String>;

/// The decoded frames, and the stored ones after a seek.
fn ffmpeg(path: &Path) -> Option<String> {
    let frames = |input: &[&str], output: &[&str]| {
        let mut command = Command::new("ffmpeg");
        command
            .args(["-nostdin", "-v", "warning", "-threads", "1"])
            .args(input)
            .arg("-i")
            .arg(path);
        let run = Run::of(command.args(output).args(["-f", "framemd5", "-"]));
        // Each line starts with the address of what logged it.
        let complaints = run.stderr.lines().map(|line| line.rsplit("] ").next().unwrap());
        (run.code == Some(0)).then(|| run.stdout + &complaints.collect::<String>())
    };
    let decoded = frames(&[], &["-map", "0:v?", "-map", "0:a?"]);
    let stored = frames(&["-ss", "0.5"], &["-map", "0", "-c", "copy"]);
    [decoded, stored].into_iter().flatten().reduce(|decoded, stored| decoded + &stored)
}

fn mediainfo(path: &Path) -> Option<String> {
    let fields = "General;%Format% %Format_Profile% %Duration% %IsTruncated% %ConformanceErrors%\\n\n\
        Video;%Format% %Width% %Height% %FrameCount%\\n\n\
        Audio;%Format% %Channels% %SamplingCount%\\n\n\
        Other;%TimeCode_FirstFrame%\\n";
    let folder = Folder::new();
    let template = format!("--Inform=file://{}", folder.with("fields", fields).display());
    Some(Run::of(Command::new("mediainfo").arg(template).arg(path)).ok())
        .filter(|it| it.starts_with("MXF"))
}

/// Every frame in order, and one after a seek.
fn bmx(path: &Path) -> Option<String> {
    const SCRIPT: &str = "
import hashlib, sys, mxfuse
try:
    clip = mxfuse.open_mxf(open(sys.argv[1], 'rb'))
    print(clip.duration, clip.edit_rate)
    for start, count in (0, clip.duration), (clip.duration // 2, 1):
        clip.seek(start)
        frames = [frame.data for package in clip.read(count) for frame in package.frames]
        print(len(frames), hashlib.md5(b''.join(frames)).hexdigest())
except Exception:
    sys.exit(3)";
    let run = Run::of(Command::new("python3").args(["-c", SCRIPT]).arg(path));
    (run.code != Some(3)).then(|| run.stderr.clone() + &run.ok())
}

/// Returns whether the reader can read the file at all.
fn is_read_alike(reader: Reader, old: &[u8]) -> bool {
    let folder = Folder::new();
    let Some(before) = reader(&folder.with("clip.mxf", old)) else { return false };
    for name in ["Take 2".into(), long_name()] {
        let after = reader(&folder.with("clip.mxf", rename(old, &name).0));
        assert_eq!(after.as_ref(), Some(&before), "{} bytes of name", name.len());
    }
    true
}

/// Long-GOP pictures and sound, from FFmpeg.
fn long_gop() -> Vec<u8> {
    let folder = Folder::new();
    let arguments = "-v error -f lavfi -i testsrc=s=64x64:d=2 -f lavfi -i sine=r=48000:d=2 \
        -c:v mpeg2video -g 12 -bf 2 -c:a pcm_s16le";
    Run::of(Command::new("ffmpeg").args(arguments.split_whitespace()).arg(folder.path("gop.mxf")))
        .ok();
    fs::read(folder.path("gop.mxf")).unwrap()
}

#[test]
#[ignore = "needs FFmpeg, MediaInfo and Python's mxfuse"]
fn edited_files_are_read_as_before() {
    let repeated = written(WriteOptions::new().kag(512).repeat(Repeat::Everywhere), true);
    for old in [long_gop(), repeated, written(WriteOptions::new(), false)] {
        assert!([ffmpeg, mediainfo, bmx].into_iter().all(|reader| is_read_alike(reader, &old)));

        let folder = Folder::new();
        let path = folder.with("clip.mxf", rename(&old, &long_name()).0);
        let arguments = [
            "-v",
            "error",
            "-of",
            "default=nw=1:nk=1",
            "-show_entries",
            "format_tags=material_package_name",
        ];
        let name = Run::of(Command::new("ffprobe").args(arguments).arg(path)).ok();
        assert!(name.trim_end_matches('\n') == long_name());
    }
}

fn corpus_is_read_alike(reader: Reader, least: usize) {
    let is_read = |path: &Path| {
        println!("{}", path.display());
        is_read_alike(reader, &fs::read(path).unwrap())
    };
    let count = corpus().iter().filter(|path| is_read(path)).count();
    println!("{count} files were read");
    assert!(count >= least);
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn ffmpeg_reads_the_edited_corpus() {
    corpus_is_read_alike(ffmpeg, 15);
}

#[test]
#[ignore = "needs ../shared and MediaInfo"]
fn mediainfo_reads_the_edited_corpus() {
    corpus_is_read_alike(mediainfo, 25);
}

#[test]
#[ignore = "needs ../shared and Python's mxfuse"]
fn bmx_reads_the_edited_corpus() {
    corpus_is_read_alike(bmx, 10);
}
