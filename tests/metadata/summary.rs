//! The summary, of the cases whose right values are known.

use std::fs;

use mxf_model::classes::{
    PictureDescriptor, StereoscopicPictureSubDescriptor, SubDescriptor, WavePcmDescriptor,
};
use mxf_model::types::LayoutType;
use mxf_model::{Group, Rational, labels, properties};
use mxf_runtime::summary::Summary;
use mxf_runtime::{MxfFile, ReadOptions};
use serde_json::{Value, json};

use crate::common::{mxf, project, shared};

fn case(name: &str) -> MxfFile {
    MxfFile::open(shared(&format!("cases/whole/{name}.mxf"))).unwrap()
}

/// Asserts these fields of the first descriptor's `picture` or `sound`.
#[track_caller]
fn assert_facts(file: &MxfFile, kind: &str, expected: Value) {
    let tracks = Summary::of(file).packages.into_iter().flat_map(|package| package.tracks);
    let mut all = tracks.map(|track| json!(track.descriptor)[kind].take());
    let facts = all.find(Value::is_object).unwrap();
    for (pointer, value) in expected.as_object().unwrap() {
        assert_eq!(facts.pointer(&format!("/{pointer}")), Some(value), "{pointer}");
    }
}

#[test]
fn the_summary_of_a_file_or_a_pipe_is_what_info_prints() {
    let path = project("tests/stored/1/long-gop.mxf");
    let printed: Value = serde_json::from_str(&mxf(&[&"info", &"--json", &path]).ok()).unwrap();
    assert_eq!(json!(Summary::of(&MxfFile::open(&path).unwrap())), printed);
    let reader = ReadOptions::new().reader(fs::File::open(&path).unwrap()).unwrap();
    assert_eq!(json!(Summary::of_pipe(reader).unwrap().packages), printed["packages"]);
}

#[test]
fn separate_fields_are_doubled_unless_the_height_is_that_of_the_frame() {
    let file = MxfFile::open(project("tests/stored/1/long-gop.mxf")).unwrap();
    let id = file.header().sets_of(PictureDescriptor::ID).next().unwrap().id();
    let [wide, narrow] = [Rational::new(16, 9), Rational::new(4, 3)];
    for (width, height, ratio, of_frame) in [
        (1920, 1080, wide, 1080),
        (1440, 1080, wide, 1080),
        (720, 576, narrow, 576),
        (640, 480, narrow, 480),
        (720, 480, narrow, 480),
        (720, 486, wide, 486),
        (720, 243, narrow, 486),
        (720, 304, wide, 608),
        (3840, 1080, wide, 2160),
        (1920, 540, wide, 1080),
        (1280, 540, wide, 1080),
        (544, 288, wide, 576),
        (352, 288, wide, 576),
        (352, 288, narrow, 576),
    ] {
        let mut edit = file.edit();
        edit.set_property(id, properties::FRAME_LAYOUT, &LayoutType::SEPARATE_FIELDS).unwrap();
        edit.set_property(id, properties::DISPLAY_WIDTH, &width).unwrap();
        edit.set_property(id, properties::DISPLAY_HEIGHT, &height).unwrap();
        edit.set_property(id, properties::IMAGE_ASPECT_RATIO, &ratio).unwrap();
        let mut bytes = Vec::new();
        edit.write_to(&mut bytes).unwrap();
        assert_facts(&MxfFile::read(bytes).unwrap(), "picture", json!({"height": of_frame}));
    }
}

#[test]
fn sound_without_labels_shows_its_channel_assignment() {
    let file = MxfFile::open(project("samples/tone.mxf")).unwrap();
    let id = file.header().sets_of(WavePcmDescriptor::ID).next().unwrap().id();
    let mut edit = file.edit();
    let assignment = labels::SMPTE4292_CHANNEL_CONFIGURATION1;
    edit.set_property(id, properties::CHANNEL_ASSIGNMENT, &assignment).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("assigned.mxf");
    edit.save_as(&path).unwrap();

    let name = "Cinema configuration 1 (5.1)";
    assert_facts(&MxfFile::open(&path).unwrap(), "sound", json!({"channel_assignment/name": name}));
    let screen = mxf(&[&"info", &path]).ok();
    assert!(screen.contains(name), "{screen}");
}

#[test]
#[ignore = "needs ../shared"]
fn timed_text_has_its_language_and_immersive_sound_its_soundfield() {
    let text = shared("corpus/timed-text-images.mxf");
    assert!(mxf(&[&"info", &text]).ok().contains("DCTimedTextDescriptor: language en"));
    assert!(mxf(&[&"info", &"--json", &text]).ok().contains(r#""text_language":"en""#));
    let iab = MxfFile::open(shared("corpus/dolby-iab.mxf")).unwrap();
    assert_facts(&iab, "sound", json!({"soundfields/0/id": labels::IAB_SOUNDFIELD.to_string()}));
}

#[test]
#[ignore = "needs ../shared"]
fn channels_are_in_the_order_of_their_ids() {
    let labels = ["sg51", "chL", "chR", "chC", "chLFE", "chLs", "chRs"];
    let expected = json!({"labels": labels, "language": "it", "soundfields/0/name": "5.1"});
    assert_facts(&case("channels-listed-backwards"), "sound", expected);
}

#[test]
#[ignore = "needs ../shared"]
fn pictures_have_their_real_size_scanning_and_colour() {
    let fields = json!({"layout": "SeparateFields", "height": 576, "color_range": "limited"});
    assert_facts(&case("j2k-fields"), "picture", fields);
    assert_facts(&case("dcp-mpeg2"), "picture", json!({"width": 1920, "height": 1080}));
    let zero = json!({"width": 256, "height": 128, "stereoscopic": false, "color_range": "full"});
    assert_facts(&case("display-size-zero"), "picture", zero);
    let hdr = json!({
        "mastering_display/max_luminance": 1000.0,
        "mastering_display/min_luminance": 0.005,
        "mastering_display/white_point": [0.3127, 0.329],
        "color_matrix/id": "urn:smpte:ul:060e2b34.0401010d.04010101.02060000",
    });
    assert_facts(&case("hdr"), "picture", hdr);
    let screen = mxf(&[&"info", &shared("cases/whole/hdr.mxf")]).ok();
    assert!(screen.contains("1000 to 0.005 cd/m²"), "{screen}");
}

#[test]
#[ignore = "needs ../shared"]
fn stereoscopy_shows_with_its_sub_descriptor_or_without() {
    let file = case("dcp-stereo");
    assert_facts(&file, "picture", json!({"stereoscopic": true}));

    let mut edit = file.edit();
    let mark = file.header().sets_of(StereoscopicPictureSubDescriptor::ID).next().unwrap();
    let descriptor = mark.parent().unwrap();
    let mut others = descriptor.value(properties::SUB_DESCRIPTORS).unwrap();
    others.retain(|other| Some(*other) != mark.reference::<SubDescriptor>());
    edit.set_property(descriptor.id(), properties::SUB_DESCRIPTORS, &others).unwrap();
    edit.remove_set(mark.id()).unwrap();
    let mut interop = Vec::new();
    edit.write_to(&mut interop).unwrap();
    assert_facts(&MxfFile::read(interop).unwrap(), "picture", json!({"stereoscopic": true}));
}
