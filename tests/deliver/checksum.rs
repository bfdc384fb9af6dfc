use std::io::Cursor;
use std::ops::ControlFlow;
use std::process::Command;

use mxf_media::checksum::{Algorithm, Checksum};
use mxf_media::join::Join;
use mxf_runtime::{ErrorKind, MxfFile};
use serde_json::Value;

use crate::common::{Run, corpus, mxf, project, shared};
use crate::fixture::*;

fn md5(bytes: &[u8]) -> String {
    format!("{:x}", md5::compute(bytes))
}

#[test]
fn frames_have_the_same_digests_in_a_clip_and_in_elements() {
    let atoms = [read(picture_atom(1, 5, 0)), read(sound_atom(1, 8008))];
    let joined = read(Join::new(&atoms).write(Cursor::new(Vec::new())).unwrap().into_inner());
    let of = |file: &MxfFile| {
        let tracks = Checksum::new(Algorithm::Md5).frames(true).of(file).unwrap().tracks;
        tracks.into_iter().map(|track| (track.digest, track.frames.unwrap())).collect::<Vec<_>>()
    };
    let digests = of(&joined);
    assert_eq!(digests, [of(&atoms[0]), of(&atoms[1])].concat());
    assert_eq!(digests[0].1, [0, 1, 2, 3, 4].map(|position| md5(&picture(position))));
    assert_eq!(digests[1].0, md5(&samples(8008)));

    let cancelled = Checksum::new(Algorithm::Md5).progress(|_| ControlFlow::Break(())).of(&joined);
    assert_eq!(cancelled.unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn the_command_prints_lines_or_json() {
    let path = project("tests/stored/1/clip.mxf");
    let json = mxf(&[&"checksum", &"--json", &"--algorithm", &"sha256", &path]).ok();
    let json: Value = serde_json::from_str(&json).unwrap();
    assert_eq!((&json["file"], &json["algorithm"]), (&path.to_str().into(), &"sha256".into()));
    let track = &json["tracks"][0];
    let line = format!(
        "{}  {}: track {} (sound)\n",
        track["digest"].as_str().unwrap(),
        path.display(),
        track["id"]
    );
    assert_eq!(mxf(&[&"checksum", &"--algorithm", &"sha256", &path]).ok(), line);
    assert!(mxf(&[&"checksum", &"--algorithm", &"crc", &path]).fails(2).contains("md5, sha1"));
}

#[test]
#[ignore = "needs ../shared"]
fn digests_are_those_of_the_extracted_files_by_frame_or_not() {
    let cases = ["dcp-stereo", "avid-long-gop", "d10", "adm"].map(case);
    for path in corpus().into_iter().chain(cases).chain([shared("cases/damaged/hole.mxf")]) {
        let folder = tempfile::tempdir().unwrap();
        let listed = mxf(&[&"extract", &path, &"-o", &folder.path()]).stdout;
        let mut expected: Vec<_> =
            listed.lines().map(|it| md5(&std::fs::read(it).unwrap())).collect();
        expected.sort();
        expected.dedup();
        for by_frame in [false, true] {
            let file = MxfFile::open(&path).unwrap();
            let sums = Checksum::new(Algorithm::Md5).frames(by_frame).of(&file).unwrap();
            let streams = sums.tracks.into_iter().chain(sums.generic_streams);
            let mut found: Vec<_> = streams.map(|stream| stream.digest).collect();
            found.sort();
            found.dedup();
            assert_eq!(found, expected, "{}", path.display());
        }
    }
}

#[test]
#[ignore = "needs ../shared and Python with mxfuse"]
fn bmx_reads_the_same_bytes() {
    for path in ["rdd9-5994", "imf-sound", "prores", "avid-2997-picture"].map(case) {
        let mut python = Command::new("python3");
        let line = Run::of(python.arg(project("tests/write/bmx.py")).arg(&path).arg("0")).ok();
        let sums = Checksum::new(Algorithm::Md5).of(&MxfFile::open(&path).unwrap()).unwrap();
        let ours = sums.tracks.iter().map(|track| track.digest.as_str());
        assert!(ours.eq(line.split_whitespace().skip(1)), "{}", path.display());
    }
}
