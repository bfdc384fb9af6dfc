//! What mxf-model offers beside the structs' codecs. It is here because this crate turns on serde.

use mxf_model::classes::{CameraUnitAcquisitionMetadata, PictureDescriptor, SystemScheme1Element};
use mxf_model::types::LayoutType;
use mxf_model::{
    Class, Dictionary, Indirect, Primer, Rational, RawSet, SetBuffer, properties, required,
    type_ids,
};
use serde_json::json;

fn set(wire: &str, primer: Primer) -> RawSet {
    SetBuffer::new(hex::decode(wire.replace(' ', "")).unwrap(), primer).set_at(0).unwrap()
}

#[test]
fn fixed_tags_hold_whatever_the_primer_says_and_are_written_back() {
    // ISO 800, a tag that no register has, and 5600 K.
    let wire = "060e2b34025301010c02010102010000 11 810b00020320 81ff000107 810e000215e0";
    let mut foreign = Primer::default();
    foreign.push(0x810b, properties::MCA_TITLE.id());
    for mut primer in [Primer::default(), foreign] {
        let raw = set(wire, primer.clone());
        let named = raw.with_fixed_tags(&Dictionary::default());
        assert_eq!(named.get(properties::ISO_SENSITIVITY), Ok(Some(800)));
        let mut camera = CameraUnitAcquisitionMetadata::from_set(&raw);
        assert_eq!((camera.iso_sensitivity, camera.white_balance), (Some(800), Some(5600)));

        camera.white_balance = Some(3200);
        let mut out = Vec::new();
        camera.encode(&mut primer, &mut out).unwrap();
        assert_eq!(hex::encode(out), wire.replace(' ', "").replace("15e0", "0c80"));
    }
}

#[test]
fn a_fixed_tag_may_have_another_meaning_in_header_metadata() {
    let wire = "060e2b34025301010d01030114020100 14 0102 0010 00000001 00000008 0007060500000000";
    let element = SystemScheme1Element::from_set(&set(wire, Primer::default()));
    assert_eq!(element.timecode_array, Some(vec![0x0007_0605_0000_0000]));
    assert_eq!(Primer::default().resolve(0x0102), Some(properties::LINKED_GENERATION_ID.id()));
}

#[test]
fn required_values_go_where_their_names_say() {
    let picture = PictureDescriptor::from(required::PictureDescriptor {
        stored_width: 1920,
        stored_height: 1080,
        frame_layout: LayoutType::FULL_FRAME,
        video_line_map: vec![42, 0],
        image_aspect_ratio: Rational::new(16, 9),
    });
    assert_eq!((picture.stored_width, picture.stored_height), (1920, 1080));
}

#[test]
fn tagged_text_is_serialized_as_text_and_keeps_its_bytes() {
    let cases: [(_, _, &[u8], _); 5] = [
        (type_ids::UTF16_STRING, false, b"\0A\0\xe9", json!({"text": "Aé"})),
        (type_ids::UTF16_STRING, true, b"A\0\0\0?\0", json!({"text": "A", "padding": "00003f00"})),
        (type_ids::UTF8_STRING, false, b"", json!({"text": ""})),
        (type_ids::UTF16_STRING, false, b"\xd8\0", json!({"data": [216, 0]})),
        (type_ids::U_INT16, false, b"\0A", json!({"data": [0, 65]})),
    ];
    for (type_id, little_endian, data, mut expected) in cases {
        // As the first release wrote every value.
        let stored = json!({"type_id": type_id, "little_endian": little_endian, "data": data});
        let value: Indirect = serde_json::from_value(stored).unwrap();
        assert_eq!(value.data, data);

        expected["type_id"] = json!(type_id);
        expected["little_endian"] = json!(little_endian);
        assert_eq!(json!(value), expected);
        assert_eq!(serde_json::from_value::<Indirect>(expected).unwrap(), value);
    }
}
