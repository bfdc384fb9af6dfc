//! Small OP-Atom files of one clip, at 30000/1001.

use std::io::Cursor;
use std::path::PathBuf;

use mxf_model::classes::{CdciDescriptor, WavePcmDescriptor};
use mxf_model::types::LayoutType;
use mxf_model::{Auid, Rational, Umid, Uuid, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Mapping, Writer};
use mxf_runtime::{Header, MxfFile};

use crate::common::shared;

pub(crate) const RATE: Rational = Rational::new(30_000, 1001);
const HERTZ: Rational = Rational::new(48_000, 1);

pub(crate) fn case(name: &str) -> PathBuf {
    shared(&format!("cases/whole/{name}.mxf"))
}

pub(crate) fn picture(position: u8) -> [u8; 64] {
    [position + 1; 64]
}

/// Of 16 bits, none of them silent.
pub(crate) fn samples(count: usize) -> Vec<u8> {
    (0..2 * count).map(|at| (at % 251 + 1) as u8).collect()
}

fn of_clip(builder: Builder, clip: u128) -> Header {
    let start = Timecode::new(1000, 30, true).unwrap();
    let mut header = builder.name("Take 1").start_timecode(start).build().unwrap();
    let id = Umid::from_material_number(Uuid::from_u128(clip));
    let material = header.material_package().unwrap().id();
    header.set_property(material, properties::PACKAGE_ID, &id).unwrap();
    header
}

/// The clip starts at the picture `start`.
pub(crate) fn picture_atom(clip: u128, count: u8, start: i64) -> Vec<u8> {
    let mut builder = Builder::op_atom(RATE);
    let aspect = Rational::new(1, 1);
    let descriptor = CdciDescriptor::new(8, 8, LayoutType::FULL_FRAME, vec![1, 0], aspect, 8, 2);
    let track = builder.track(&descriptor, Mapping::VC3_CLIP).unwrap();
    let mut header = of_clip(builder, clip);
    let played = header.material_package().unwrap().track(track.track_id()).unwrap();
    let played = played.components()[0].id();
    header.set_property(played, properties::START_POSITION, &start).unwrap();
    let mut writer = Writer::new(Cursor::new(Vec::new()), header).unwrap();
    (0..count).for_each(|position| writer.write(&[(track, &picture(position))]).unwrap());
    writer.finish().unwrap().into_inner()
}

/// One picture, whose descriptor has this PictureCompression.
pub(crate) fn coded_atom(compression: Auid, mapping: Mapping, frame: &[u8]) -> Vec<u8> {
    let mut builder = Builder::op_atom(RATE);
    let aspect = Rational::new(1, 1);
    let mut cdci = CdciDescriptor::new(8, 8, LayoutType::FULL_FRAME, vec![1, 0], aspect, 8, 2);
    cdci.picture_compression = Some(compression);
    let track = builder.track(&cdci, mapping).unwrap();
    let mut writer = Writer::new(Cursor::new(Vec::new()), of_clip(builder, 1)).unwrap();
    writer.write(&[(track, frame)]).unwrap();
    writer.finish().unwrap().into_inner()
}

pub(crate) fn sound_atom(clip: u128, count: usize) -> Vec<u8> {
    let mut builder = Builder::op_atom(HERTZ);
    let descriptor = WavePcmDescriptor::new(HERTZ, 1, 16, 2, 96_000);
    let track = builder.track(&descriptor, Mapping::WAVE_CLIP).unwrap();
    let mut writer = Writer::new(Cursor::new(Vec::new()), of_clip(builder, clip)).unwrap();
    writer.write(&[(track, &samples(count))]).unwrap();
    writer.finish().unwrap().into_inner()
}

pub(crate) fn read(bytes: Vec<u8>) -> MxfFile {
    MxfFile::read(bytes).unwrap()
}
