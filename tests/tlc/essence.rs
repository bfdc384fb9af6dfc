//! Labels from the timecode in the essence.

use std::ops::ControlFlow;

use mxf_runtime::frames::Carrier;
use mxf_runtime::{ErrorKind, MxfFile};

use crate::common::{mxf, shared};
use crate::fixture::{at, clip};

fn go_on(_: u64, _: u64) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

#[test]
fn essence_without_timecode_is_an_error_and_reading_can_be_cancelled() {
    let file = MxfFile::read(clip()).unwrap();
    assert_eq!(file.essence_labels(None, None, go_on).unwrap_err().kind(), ErrorKind::NotFound);
    let cancelled = file.essence_labels(None, None, |_, _| ControlFlow::Break(()));
    assert_eq!(cancelled.unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
#[ignore = "needs ../shared"]
fn each_run_is_a_segment_in_either_package_and_goes_back_to_timecode() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.mxf");
    let input = shared("cases/whole/timecode-break.mxf");
    for package in ["material", "file"] {
        let run =
            mxf(&[&"tlc", &"add", &input, &"--from-essence", &"--package", &package, &"-o", &out]);
        assert_eq!((run.code, &*run.stderr), (Some(0), ""));
        let listing = mxf(&[&"tlc", &"list", &out]).ok();
        assert!(listing.lines().count() == 4 && listing.contains(package), "{listing}");
        assert_eq!(mxf(&[&"tlc", &"at", &out, &"23"]).ok(), "10:00:00:23\n");
        assert_eq!(mxf(&[&"tlc", &"find", &out, &"15:00:00:00"]).ok(), "24\n");
    }
    mxf(&[&"tlc", &"remove", &out, &"--in-place"]).ok();
    for _ in 0..2 {
        mxf(&[&"tlc", &"add", &out, &"--from-essence", &"--in-place"]).ok();
    }
    assert_eq!(mxf(&[&"tlc", &"list", &out]).ok().lines().count(), 4);
    let run = mxf(&[&"tlc", &"to-timecode", &out, &"--in-place"]);
    assert!(run.stderr.contains("does not carry breaks"), "{}", run.stderr);
    mxf(&[&"tlc", &"remove", &out, &"--in-place"]).ok();
    mxf(&[&"validate", &out]).ok();
    assert_eq!(mxf(&[&"tlc", &"at", &out, &"25"]).ok(), "10:00:01:00\n");
    assert_eq!(mxf(&[&"tlc", &"at", &out, &"25", &"--package", &"file"]).ok(), "15:00:00:01\n");
}

#[test]
#[ignore = "needs ../shared"]
fn every_carrier_gives_one_unbroken_run() {
    for (name, carrier, start) in [
        ("anc-timecode-camera", Carrier::Atc, "11:22:33:04"),
        ("system-item-st405", Carrier::SystemItem, "05:06:07:00"),
        ("rdd9-5994", Carrier::SystemItem, "00:00:59;50"),
        ("rdd9-5994", Carrier::Gop, "00:00:00"),
    ] {
        let file = MxfFile::open(shared(&format!("cases/whole/{name}.mxf"))).unwrap();
        let timeline =
            file.essence_labels(Some(carrier), None, go_on).unwrap().track.timeline().unwrap();
        assert_eq!(timeline.spans().len(), 1, "{name}");
        assert!(at(&timeline, 0).starts_with(start), "{name}");
        for frame in file.frames(..).unwrap().map(Result::unwrap) {
            assert_eq!(
                at(&timeline, frame.position as i64),
                frame.timecode(carrier).unwrap().to_string()
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn user_bits_are_kept_and_a_timecode_that_stands_still_is_one_segment() {
    const SYSTEM_PACK: [u8; 16] = 0x060e2b34_02050101_0d010301_04010100_u128.to_be_bytes();
    let mut bytes = std::fs::read(shared("cases/whole/timecode-break.mxf")).unwrap();
    let packs: Vec<_> =
        (0..bytes.len()).filter(|&at| bytes[at..].starts_with(&SYSTEM_PACK)).collect();
    for (position, pack) in packs.into_iter().enumerate() {
        let length_size =
            if bytes[pack + 16] < 0x80 { 1 } else { usize::from(bytes[pack + 16] - 0x7f) };
        let word = &mut bytes[pack + 16 + length_size + 41..][..8];
        match position {
            ..24 => word[4..].copy_from_slice(&[position as u8, 0x34, 0x56, 0x78]),
            _ => word.fill(0),
        }
    }
    let labels = MxfFile::read(bytes).unwrap().essence_labels(None, None, go_on).unwrap();
    let timeline = crate::fixture::stored(&labels.track);
    assert_eq!(timeline.spans().len(), 2);
    assert_eq!(at(&timeline, 17), "10:00:00:17 (time bits 10000017, user bits 78563411)");
    assert_eq!(at(&timeline, 30), "00:00:00:00");
}
