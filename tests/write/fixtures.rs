//! Small files with made-up essence.

use std::io::{Cursor, Write};

use mxf_model::classes::{CdciDescriptor, MpegVideoDescriptor, WavePcmDescriptor};
use mxf_model::types::LayoutType;
use mxf_model::{Rational, properties};
use mxf_runtime::write::{
    Builder, Mapping, PictureType, Report, Rewrap, Track, WriteOptions, Writer,
};
use mxf_runtime::{Header, MxfFile};

pub(crate) const RATE: Rational = Rational::new(25, 1);

pub(crate) fn pcm() -> WavePcmDescriptor {
    let mut pcm = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    pcm.locked = Some(true);
    pcm
}

pub(crate) fn mpeg(width: u32, height: u32) -> MpegVideoDescriptor {
    let aspect = Rational::new(width as i32, height as i32);
    MpegVideoDescriptor::new(height, width, LayoutType::FULL_FRAME, vec![1, 0], aspect, 8, 2)
}

pub(crate) fn vc3(width: u32, height: u32) -> CdciDescriptor {
    let aspect = Rational::new(width as i32, height as i32);
    CdciDescriptor::new(height, width, LayoutType::FULL_FRAME, vec![1, 0], aspect, 8, 2)
}

/// The sound has 32 bytes in each edit unit.
pub(crate) fn picture_and_sound() -> (Header, [Track; 2]) {
    let mut builder = Builder::op1a(RATE);
    let picture = builder.track(&mpeg(64, 64), Mapping::MPEG_FRAMES).unwrap();
    let mut slow = WavePcmDescriptor::new(Rational::new(400, 1), 1, 16, 2, 800);
    slow.locked = Some(true);
    let sound = builder.track(&slow, Mapping::WAVE_FRAMES).unwrap();
    (builder.build().unwrap(), [picture, sound])
}

/// The type and display position of each stored picture: a closed GOP of four, then open ones of six.
pub(crate) fn gop(stored: i64) -> (PictureType, i64) {
    match (stored, (stored + 2) % 6) {
        (0, _) => (PictureType::ClosedKey, 0),
        (_, 0) => (PictureType::OpenKey, stored + 2),
        (_, 3) => (PictureType::Predicted, stored + 2),
        _ => (PictureType::Bidirectional, stored - 1),
    }
}

/// The headers of an MPEG-2 picture, and junk of varying size for its slices.
fn coded(picture: PictureType, stored: i64) -> Vec<u8> {
    let key = |flags| vec![0, 0, 1, 0xb3, 4, 0, 0x40, 0x13, 0, 0, 1, 0xb8, 0, 8, 0, flags];
    let (mut bytes, coding_type) = match picture {
        PictureType::ClosedKey => (key(0x40), 1),
        PictureType::OpenKey => (key(0), 1),
        PictureType::Predicted => (Vec::new(), 2),
        _ => (Vec::new(), 3),
    };
    bytes.extend([0, 0, 1, 0, 0, coding_type << 3 | 7]);
    bytes.extend(std::iter::repeat_n(stored as u8 | 0x80, 40 + stored as usize % 7));
    bytes
}

pub(crate) fn write_long_gop<W: Write>(writer: &mut Writer<W>, tracks: [Track; 2], count: i64) {
    for stored in 0..count {
        let (picture, display) = gop(stored);
        let elements = [(tracks[0], &coded(picture, stored)[..]), (tracks[1], &[stored as u8; 32])];
        writer.write_long_gop(picture, display, &elements).unwrap();
    }
}

pub(crate) fn long_gop(options: WriteOptions, count: i64) -> Vec<u8> {
    let (header, tracks) = picture_and_sound();
    let mut writer = options.writer(Cursor::new(Vec::new()), header).unwrap();
    write_long_gop(&mut writer, tracks, count);
    writer.finish().unwrap().into_inner()
}

pub(crate) fn pcm_clip(samples: &[u8]) -> Vec<u8> {
    let mut builder = Builder::op_atom(pcm().audio_sample_rate);
    let track = builder.track(&pcm(), Mapping::WAVE_CLIP).unwrap();
    let mut writer = Writer::new(Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    samples.chunks(200).for_each(|chunk| writer.write(&[(track, chunk)]).unwrap());
    writer.finish().unwrap().into_inner()
}

pub(crate) fn read(bytes: &[u8]) -> MxfFile {
    MxfFile::read(bytes.to_vec()).unwrap()
}

pub(crate) fn rewrapped(bytes: &[u8], set: impl Fn(Rewrap) -> Rewrap) -> (Vec<u8>, Report) {
    let (file, mut out) = (read(bytes), Cursor::new(Vec::new()));
    let report = set(Rewrap::new(&file)).write_to(&mut out).unwrap();
    (out.into_inner(), report)
}

/// The distinct lengths of all components and descriptors.
pub(crate) fn lengths(header: &Header) -> Vec<i64> {
    let kinds = [properties::COMPONENT_LENGTH, properties::ESSENCE_LENGTH];
    let lengths = header.sets().flat_map(|set| kinds.map(|kind| set.value(kind))).flatten();
    lengths.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

/// What `mxf validate` says of a file that is more than a note.
pub(crate) fn findings(bytes: &[u8]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file.mxf");
    std::fs::write(&path, bytes).unwrap();
    let run = crate::common::mxf(&[&"validate", &"--json", &path]);
    let report: serde_json::Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
    let findings = report["findings"].as_array().unwrap().iter();
    findings
        .filter(|finding| finding["severity"] != "note")
        .map(|finding| format!("{}: {}", finding["rule"], finding["message"]))
        .collect()
}
