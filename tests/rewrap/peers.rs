//! Whatever FFmpeg, GStreamer and bmx read from a file, they read from its copy.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Run, corpus, project};
use crate::{cases, round_trip};

/// The checksum of each packet. Times are left out, since a mended index changes those.
fn ffmpeg(path: &Path) -> Option<Vec<String>> {
    let mut command = Command::new("ffmpeg");
    command
        .args(["-v", "quiet", "-i"])
        .arg(path)
        .args(["-map", "0:v?", "-map", "0:a?", "-c", "copy"]);
    let run = Run::of(command.args(["-f", "streamhash", "-hash", "md5", "-"]));
    (run.code == Some(0)).then(|| run.stdout.lines().map(str::to_owned).collect())
}

fn gstreamer(path: &Path) -> Option<Vec<String>> {
    let mut command = Command::new("timeout");
    command
        .args(["20", "gst-launch-1.0", "-q", "--no-fault", "filesrc"])
        .arg(format!("location={}", path.display()));
    let run = Run::of(command.args(["!", "mxfdemux", "!", "checksumsink", "sync=false"]));
    assert_ne!(run.code, Some(127), "this test needs GStreamer");
    let checksums = run.stdout.lines().filter_map(|line| line.rsplit(' ').next());
    (run.code == Some(0)).then(|| checksums.map(str::to_owned).collect())
}

fn bmx(path: &Path) -> Option<Vec<String>> {
    let run =
        Run::of(Command::new("python3").arg(project("tests/write/bmx.py")).arg(path).arg("0"));
    assert!(!run.stderr.contains("ModuleNotFoundError"), "this test needs mxfuse");
    (run.code == Some(0))
        .then(|| run.stdout.lines().last().map(str::to_owned).into_iter().collect())
}

/// What a program reads from a file, or nothing if it fails.
type Peer = fn(&Path) -> Option<Vec<String>>;

const PEERS: [(&str, Peer); 3] = [("FFmpeg", ffmpeg), ("GStreamer", gstreamer), ("bmx", bmx)];

#[test]
#[ignore = "needs ../shared, FFmpeg, GStreamer and mxfuse"]
fn each_peer_reads_from_a_copy_what_it_read_from_the_input() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("copy.mxf");
    let mut readings = 0;
    for path in cases("whole").into_iter().chain(corpus()) {
        let file = fs::read(&path).unwrap();
        // The same bytes cannot be read in another way.
        let changed = round_trip::rewrap(&file)
            .filter(|(copy, report)| *copy != file && report.dropped.is_empty());
        let Some((copy, _)) = changed else { continue };
        fs::write(&output, copy).unwrap();
        for (name, peer) in PEERS {
            if let Some(before) = peer(&path).filter(|read| !read.is_empty()) {
                assert_eq!(peer(&output), Some(before), "{name} on {}", path.display());
                readings += 1;
            }
        }
    }
    println!("{readings} readings");
    assert!(readings >= 20);
}

#[test]
#[ignore = "needs ../shared, FFmpeg, GStreamer and mxfuse"]
fn each_peer_reads_what_is_saved_of_a_damaged_file() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("copy.mxf");
    for path in cases("damaged") {
        let Some((copy, _)) = round_trip::rewrap(&fs::read(&path).unwrap()) else { continue };
        fs::write(&output, copy).unwrap();
        for (name, peer) in PEERS {
            assert!(
                peer(&output).is_some_and(|read| !read.is_empty()),
                "{name} on {}",
                path.display()
            );
        }
    }
}
