//! The files of other writers, against the values that are known to be right.

use mxf_model::classes::SourcePackage;
use mxf_runtime::MxfFile;
use mxf_runtime::frames::Carrier;
use serde_json::json;

use crate::common::{corpus, shared};
use crate::frames::{all, texts};

fn case(name: &str) -> MxfFile {
    MxfFile::open(shared(&format!("cases/whole/{name}.mxf"))).unwrap()
}

fn every_file() -> impl Iterator<Item = MxfFile> {
    let folders = ["cases/whole", "cases/damaged"].map(|folder| shared(folder).read_dir().unwrap());
    let cases = folders.into_iter().flatten().map(|entry| entry.unwrap().path());
    cases.chain(corpus()).filter_map(|path| MxfFile::open(path).ok())
}

#[test]
#[ignore = "needs ../shared"]
fn each_carrier_has_its_known_values() {
    use Carrier::*;
    for (name, carrier, position, expected) in [
        ("anc-timecode-camera", Atc, 0, ["11:22:33:04", "11:22:33:05"]),
        ("system-item-st405", SystemItem, 0, ["05:06:07:00", "05:06:07:01"]),
        ("system-item-st405", SystemItem, 24, ["05:06:07:24", "05:06:07:25"]),
        ("timecode-break", SystemItem, 23, ["10:00:00:23", "15:00:00:00"]),
        ("rdd9-5994", SystemItem, 9, ["00:00:59;59", "00:01:00;04"]),
        ("rdd9-5994", Gop, 0, ["00:00:00:00", "00:00:00:01"]),
        ("ffmpeg-avc-50", SystemItem, 9, ["09:59:59:49", "10:00:00:00"]),
        ("ffmpeg-avc-50", Gop, 0, ["-", "-"]),
        ("trimmed-long-gop", Gop, 0, ["00:00:00:17", "00:00:00:18"]),
        ("avid-long-gop", Gop, 0, ["00:00:00:00", "00:00:00:01"]),
    ] {
        assert_eq!(texts(&all(&case(name)), carrier)[position..][..2], expected, "{name}");
    }
    for name in ["rdd9-5994", "ffmpeg-avc-50", "d10"] {
        assert!(all(&case(name)).iter().all(|frame| frame.timecode(SystemItem) == frame.material));
    }
    assert_eq!(all(&case("trimmed-long-gop")).len(), 15);
}

#[test]
#[ignore = "needs ../shared"]
fn a_hole_is_reported_once_and_keeps_its_positions() {
    let file = MxfFile::open(shared("cases/damaged/hole.mxf")).unwrap();
    let mut frames = file.frames(..).unwrap();
    let stored: Vec<_> =
        frames.by_ref().filter_map(|frame| frame.unwrap().stored_position).collect();
    assert_eq!(stored, [0, 1, 2, 3, 7, 8, 9, 10, 11]);
    assert!(matches!(frames.warnings(), [only] if only.message.ends_with("position 4")));
}

#[test]
#[ignore = "needs ../shared"]
fn camera_metadata_is_in_its_units() {
    let expected = json!({
        "IrisFNumber": 4, "FocusPositionFromImagePlane": 2.5, "LensZoomActualFocalLength": 0.05,
        "ISOSensitivity": 800, "WhiteBalance": 5600, "ShutterSpeedAngle": 180,
        "CameraMasterGainAdjustment": 6, "NeutralDensityFilterWheelSetting": 4,
        "ImageSensorDimensionEffectiveWidth": 23600,
    });
    assert_eq!(json!(all(&case("anc-timecode-camera"))[1].camera), expected);
}

#[test]
#[ignore = "needs ../shared"]
fn avid_sound_starts_with_its_picture() {
    for name in ["avid-2997-picture", "avid-2997-sound"] {
        assert_eq!(case(name).header().start_timecode().unwrap().to_string(), "00:59:59;20");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_first_frame_alone_is_the_first_of_all() {
    for file in every_file() {
        let path = file.path().unwrap();
        let Some(listed) = file.frames(..).unwrap().next() else { continue };
        let [listed, alone] = [listed, file.first_frame()].map(|frame| json!(frame.unwrap()));
        assert_eq!(alone, listed, "{}", path.display());
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_file_takes_a_timecode_a_reel_and_a_comment_without_a_new_fault() {
    for file in every_file() {
        let path = file.path().unwrap().display();
        let mut edit = file.edit();
        let start = edit.parse_timecode("01:02:03:04").unwrap();
        edit.set_start_timecode(start).unwrap_or_else(|error| panic!("{path}: {error}"));
        let has_essence = file.header().all::<SourcePackage>().next().is_some();
        assert_eq!(edit.set_reel("A001").is_ok(), has_essence, "{path}");
        edit.set_comment("Scene", "12").unwrap();
        assert_eq!(edit.start_timecode(), Some(start), "{path}");
        // A track that is added to a crashed recording has no known length either.
        let before = file.header().validate();
        let mut faults = edit.new_findings();
        faults.retain(|new| before.iter().all(|old| old.message != new.message));
        assert_eq!(faults, [], "{path}");
    }
}
