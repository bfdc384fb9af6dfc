//! The sample that the README reads. `UPDATE_SAMPLES=1 cargo test --test write sample` remakes it.

use std::fs;
use std::io::Cursor;

use mxf_model::properties;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Mapping, Writer};

use crate::common::project;
use crate::fixtures::{RATE, findings, pcm, read};
use crate::wire;

/// Four frames of 1 kHz at -18 dBFS, from 10:00:00:00.
fn tone() -> Vec<u8> {
    let sample = |at: u16| (4125.0 * (std::f64::consts::TAU * f64::from(at) / 48.0).sin()).round();
    let frame: Vec<u8> = (0..1920).flat_map(|at| (sample(at % 48) as i16).to_le_bytes()).collect();
    let start = Timecode::new(10 * 3600 * 25, 25, false).unwrap();
    let mut builder = Builder::op1a(RATE).name("1 kHz tone").start_timecode(start);
    let track = builder.track(&pcm(), Mapping::WAVE_FRAMES).unwrap();
    let mut writer = Writer::new(Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    (0..4).for_each(|_| writer.write(&[(track, &frame)]).unwrap());
    writer.finish().unwrap().into_inner()
}

#[test]
fn the_sample_is_what_the_writer_makes() {
    let (path, made) = (project("samples/tone.mxf"), tone());
    if std::env::var_os("UPDATE_SAMPLES").is_some() {
        fs::write(&path, &made).unwrap();
    }
    let kept = fs::read(path).unwrap();
    // Identifiers and dates are new each time.
    let outline = |file| {
        let triplets = wire::triplets(file);
        triplets.iter().filter(|klv| !klv.is_fill()).map(|klv| klv.key).collect::<Vec<_>>()
    };
    assert_eq!((outline(&kept), wire::streams(&kept)), (outline(&made), wire::streams(&made)));
    let file = read(&kept);
    let name = file.header().material_package().unwrap().value(properties::PACKAGE_NAME);
    assert_eq!((name.as_deref(), findings(&kept)), (Some("1 kHz tone"), vec![]));
    assert!(kept.len() < 30_000);
}
