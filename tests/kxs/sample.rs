//! A small sound file to put extensions in.

use std::io::Cursor;

use mxf_model::classes::{MaterialPackage, WavePcmDescriptor};
use mxf_model::{Group, Rational};
use mxf_runtime::write::{Builder, Mapping, Writer};
use mxf_runtime::{Header, SetId};

/// A file of one second of sound, whose header `change` has had.
pub(crate) fn file(change: impl FnOnce(&mut Header)) -> Vec<u8> {
    let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    let mut builder = Builder::op1a(Rational::new(25, 1));
    let sound = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let mut header = builder.build().unwrap();
    change(&mut header);
    let mut writer = Writer::new(Cursor::new(Vec::new()), header).unwrap();
    for frame in 0..25 {
        writer.write(&[(sound, &[frame; 3840])]).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

pub(crate) fn header() -> Header {
    mxf_runtime::MxfFile::read(file(|_| {})).unwrap().into_header()
}

pub(crate) fn material(header: &Header) -> SetId {
    header.sets_of(MaterialPackage::ID).next().unwrap().id()
}

/// The header, written and read again with the built-in registers alone.
pub(crate) fn reread(header: &Header) -> Header {
    Header::parse(header.to_bytes().unwrap(), &Default::default()).unwrap()
}
