use std::io::Cursor;
use std::ops::ControlFlow;
use std::path::Path;
use std::process::Command;

use mxf_media::checksum::Checksum;
use mxf_media::join::Join;
use mxf_media::profile::Profile;
use mxf_model::classes::CdciDescriptor;
use mxf_model::properties::PACKAGE_NAME;
use mxf_model::{Auid, labels};
use mxf_runtime::essence::Order;
use mxf_runtime::write::Mapping;
use mxf_runtime::{ErrorKind, MxfFile, Result, TrackKind};

use crate::common::{Run, mxf, project};
use crate::fixture::*;

fn join(inputs: Vec<Vec<u8>>) -> Result<(MxfFile, Vec<String>)> {
    let files = inputs.into_iter().map(MxfFile::read).collect::<Result<Vec<_>>>()?;
    let mut join = Join::new(&files);
    let bytes = join.write(Cursor::new(Vec::new()))?.into_inner();
    Ok((MxfFile::read(bytes)?, join.warnings().iter().map(ToString::to_string).collect()))
}

fn elements(file: &MxfFile, kind: TrackKind) -> Vec<Vec<u8>> {
    let essence = file.essence().unwrap();
    let track = essence.tracks().find(|track| track.kind == kind).unwrap();
    let frames = (0..).map_while(|at| essence.frame(track, at, Order::Stored).ok());
    frames.map(|frame| frame.read().unwrap()).collect()
}

#[test]
fn sound_is_cut_on_the_cadence_and_follows_the_picture() {
    let (file, warnings) = join(vec![sound_atom(1, 8008), picture_atom(1, 5, 0)]).unwrap();
    assert_eq!((file.validate().unwrap(), warnings), (vec![], vec![]));
    assert_eq!(file.essence().unwrap().tracks().next().unwrap().kind, TrackKind::Picture);
    assert_eq!(elements(&file, TrackKind::Picture), [0, 1, 2, 3, 4].map(picture));
    let sound = elements(&file, TrackKind::Sound);
    assert!(sound.iter().map(|it| it.len() / 2).eq([1602, 1601, 1602, 1601, 1602]));
    assert_eq!(sound.concat(), samples(8008));
    assert_eq!(file.header().start_timecode().unwrap().to_string(), "00:00:33;10");
    assert_eq!(file.header().material_package().unwrap().value(PACKAGE_NAME).unwrap(), "Take 1");
}

#[test]
fn pictures_before_the_clip_become_precharge_with_silence() {
    let (file, _) = join(vec![picture_atom(1, 5, 2), sound_atom(1, 4805)]).unwrap();
    assert_eq!(file.validate().unwrap(), []);
    assert!(file.essence().unwrap().tracks().all(|track| track.origin == 2));
    assert_eq!(
        elements(&file, TrackKind::Sound).concat(),
        [vec![0; 2 * 3203], samples(4805)].concat()
    );
    let material = file.header().material_package().unwrap();
    assert!(material.tracks().iter().all(|track| track.duration() == Some(3)));
    assert!(file.header().timecodes().iter().all(|it| it.start.to_string() == "00:00:33;10"));
}

#[test]
fn sound_of_another_length_is_cut_or_padded_with_a_warning() {
    for (count, expected) in [(8000, "8 samples of silence"), (8010, "2 samples outside")] {
        let (file, warnings) = join(vec![picture_atom(1, 5, 0), sound_atom(1, count)]).unwrap();
        assert!(matches!(&warnings[..], [only] if only.contains(expected)), "{warnings:?}");
        assert_eq!(elements(&file, TrackKind::Sound).concat().len(), 2 * 8008);
    }
}

#[test]
fn pictures_get_the_labels_that_readers_of_op1a_know() {
    let labels_of = |atom| {
        let (file, _) = join(vec![atom]).unwrap();
        let picture = file.header().all::<CdciDescriptor>().next().unwrap();
        (picture.picture_compression.unwrap(), picture.container_format.unwrap().auid())
    };
    let avid = Auid::from_u128(0x060e2b34_04010101_0e040201_02040100);
    let frames = std::fs::read(project("samples/raw/bars.dnxhd")).unwrap();
    let (compression, _) = labels_of(coded_atom(avid, Mapping::VC3_CLIP, &frames[..8192]));
    assert_eq!(compression, labels::SMPTEVC3ID1274);

    let d10 = coded_atom(labels::SMPTED1050_MBPS625X50_I, Mapping::MPEG_FRAMES, &picture(0));
    assert_eq!(labels_of(d10).1, labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_PICTURE_ONLY);
}

#[test]
fn what_is_not_one_clip_is_refused() {
    let refusal = |inputs| join(inputs).unwrap_err().to_string();
    let atom = picture_atom(1, 2, 0);
    assert!(refusal(vec![atom.clone(), sound_atom(2, 100)]).contains("another clip"));
    assert!(refusal(vec![atom.clone(), atom.clone()]).contains("the same track"));
    let op1a = std::fs::read(project("tests/stored/1/long-gop.mxf")).unwrap();
    assert!(refusal(vec![op1a]).contains("not an OP-Atom"));

    let files = [read(atom)];
    let mut cancelled = Join::new(&files).progress(|_| ControlFlow::Break(()));
    assert_eq!(cancelled.write(Cursor::new(Vec::new())).unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn no_changed_byte_makes_a_job_panic() {
    let atoms = [picture_atom(1, 3, 1), sound_atom(1, 3000)];
    let mut state = 1u32;
    let mut joined = 0;
    for round in 0..200 {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let mut inputs = atoms.to_vec();
        // The header metadata is in the first 3,500 bytes.
        inputs[round % 2][(state >> 8) as usize % 3500] ^= (state >> 24) as u8 | 1;
        if let Ok(file) = MxfFile::read(inputs[round % 2].clone()) {
            let _ = Checksum::new(Default::default()).frames(true).of(&file);
            let _ = mxf_report::Report::of(&file, |_| ControlFlow::Continue(()));
            let _ = Profile::ALL[round % 5].check(&file, |_| ControlFlow::Continue(()));
        }
        joined += usize::from(join(inputs).is_ok());
    }
    assert!((50..200).contains(&joined), "{joined}");
}

fn decoded(path: &Path, stream: &str) -> String {
    let mut ffmpeg = Command::new("ffmpeg");
    ffmpeg.args(["-v", "error", "-i"]).arg(path).args(["-map", stream, "-f", "md5", "-"]);
    Run::of(&mut ffmpeg).ok()
}

fn read_by_bmx(path: &Path) -> Vec<String> {
    let mut python = Command::new("python3");
    let line = Run::of(python.arg(project("tests/write/bmx.py")).arg(path).arg("0")).ok();
    line.split_whitespace().skip(1).map(str::to_owned).collect()
}

#[test]
#[ignore = "needs ../shared, FFmpeg and Python with mxfuse"]
fn peers_read_from_an_avid_clip_what_they_read_from_its_files() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("clip.mxf");
    let [picture, sound] = ["avid-2997-picture", "avid-2997-sound"].map(case);
    let run = mxf(&[&"join", &sound, &picture, &"-o", &out]);
    assert_eq!((run.code, run.stderr.as_str()), (Some(0), ""));
    mxf(&[&"validate", &"--strict", &out]).ok();
    assert_eq!(decoded(&out, "0:v:0"), decoded(&picture, "0:v:0"));
    assert_eq!(decoded(&out, "0:a:0"), decoded(&sound, "0:a:0"));
    assert_eq!(read_by_bmx(&out), [read_by_bmx(&picture), read_by_bmx(&sound)].concat());
    let tags = Run::of(Command::new("ffprobe").arg("-show_streams").arg(&out)).ok();
    for tag in ["reel_name=T1", "timecode=00:59:59;20", "file_package_name=C", "track_name=A1"] {
        assert!(tags.contains(tag), "{tag}");
    }

    let alone = mxf(&[&"join", &picture, &"-o", &out]);
    assert!(alone.stderr.contains("sound track 2 \"A1\" is missing"), "{}", alone.stderr);
    let long_gop = case("avid-long-gop");
    let none = folder.path().join("none.mxf");
    assert!(mxf(&[&"join", &long_gop, &sound, &"-o", &none]).fails(1).contains("another clip"));
    assert!(!none.exists());

    mxf(&[&"join", &long_gop, &"-o", &out]).ok();
    mxf(&[&"validate", &"--strict", &out]).ok();
    let file = MxfFile::open(&out).unwrap();
    let index = file.index_table(2).unwrap().unwrap();
    assert_eq!(
        [0, 1, 2, 3].map(|at| index.entry(at).unwrap().unwrap().temporal_offset),
        [0, 1, 1, -2]
    );
    assert_eq!(read_by_bmx(&out), read_by_bmx(&long_gop));
}
