//! Streams that have their sequence header or parameter sets only once.

use std::path::{Path, PathBuf};
use std::process::Command;

use mxf_runtime::MxfFile;
use mxf_runtime::essence::Order;

use crate::common::{Run, mxf, project};
use crate::library::trim;
use crate::peers::pictures;

/// Wraps a stream with sound. Of the units that have one of `codes`, only the first of each stay.
fn wrap_with_one(codes: &[u8], raw: &Path, layout: &str, folder: &Path) -> PathBuf {
    let bytes = std::fs::read(raw).unwrap();
    let mut starts =
        Vec::from_iter((0..bytes.len()).filter(|&at| bytes[at..].starts_with(&[0, 0, 1])));
    starts.push(bytes.len());
    let mut kept = Vec::new();
    let mut seen = Vec::new();
    for unit in starts.windows(2).map(|pair| &bytes[pair[0]..pair[1]]) {
        // Only the extension of an MPEG-2 sequence goes with it.
        let is_header = codes.contains(&unit[3]) && (unit[3] != 0xb5 || unit[4] >> 4 == 1);
        if !is_header || !seen.contains(&unit[3]) {
            kept.extend_from_slice(unit);
        }
        seen.extend(is_header.then_some(unit[3]));
    }
    let [once, out] = ["once", "once.mxf"].map(|name| folder.join(name));
    std::fs::write(&once, kept).unwrap();
    let sound = project("samples/raw/tone.wav");
    mxf(&[&"wrap", &once, &sound, &"--layout", &layout, &"-o", &out]).ok();
    out
}

#[test]
fn the_first_picture_is_given_the_parameter_sets() {
    let folder = tempfile::tempdir().unwrap();
    let raw = project("samples/raw/bars.h264");
    let old = MxfFile::open(wrap_with_one(&[0x67, 0x68], &raw, "op1a", folder.path())).unwrap();
    let (bytes, report) = trim(&old, &(9..12)).unwrap();
    assert_eq!(report.precharge, 1);
    let new = MxfFile::read(bytes).unwrap();
    assert_eq!(new.validate().unwrap(), []);
    let essence = new.essence().unwrap();
    let first = essence.frame(essence.tracks().next().unwrap(), 0, Order::Stored).unwrap();
    let first = first.read().unwrap();
    let units = first.windows(4).filter(|it| it[..3] == [0, 0, 1]).map(|it| it[3] & 0x1f);
    assert!(units.take(3).eq([7, 8, 5]));
}

#[test]
#[ignore = "needs FFmpeg"]
fn the_result_decodes_without_what_came_before() {
    let folder = tempfile::tempdir().unwrap();
    let pyramid = "-x264-params keyint=8:bframes=3:b-adapt=0:scenecut=0:aud=1";
    for (name, coding, codes, layout, precharge) in [
        ("intra.h264", "-g 1", [0x67, 0x68], "op1a", 0),
        ("long.h264", pyramid, [0x67, 0x68], "op1a", 2),
        ("intra.m2v", "-g 1", [0xb3, 0xb5], "rdd9", 0),
    ] {
        let raw = folder.path().join(name);
        let source = format!("-v error -f lavfi -i testsrc2=s=64x64:d=2.4 {coding}");
        Run::of(Command::new("ffmpeg").args(source.split(' ')).arg(&raw)).ok();
        let old = MxfFile::open(wrap_with_one(&codes, &raw, layout, folder.path())).unwrap();
        let (bytes, report) = trim(&old, &(50..56)).unwrap();
        assert_eq!(report.precharge, precharge, "{name}");
        let out = folder.path().join("trimmed.mxf");
        std::fs::write(&out, bytes).unwrap();
        assert_eq!(MxfFile::open(&out).unwrap().validate().unwrap(), [], "{name}");
        assert_eq!(pictures(&out)[precharge as usize..], pictures(&raw)[50..56], "{name}");
    }
}
