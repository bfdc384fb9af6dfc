//! The summary, of the cases whose right values are known.

use std::fs;

use mxf_model::classes::{StereoscopicPictureSubDescriptor, SubDescriptor};
use mxf_model::{Group, properties};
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
