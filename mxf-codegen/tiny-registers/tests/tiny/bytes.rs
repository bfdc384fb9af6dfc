//! The expected bytes are worked out from ST 336 and ST 377-1 4.2, 4.3 and 9.3, not by our encoder.

use mxf_model::codec::Half;
use mxf_model::{
    Auid, Class, CodecError, Dictionary, Indirect, Pack, Primer, RawSet, SetBuffer, StrongRef,
    Uuid, Value, type_ids,
};
use tiny_registers::{
    arrays, dynamic, enumerations, layering, names, numbers, packs, records, references, text,
};

fn hex(text: &str) -> Vec<u8> {
    hex::decode(text.replace(char::is_whitespace, "")).unwrap()
}

/// Tag 80nn stands for element nn of a tiny register.
fn primer() -> Primer {
    let mut primer = Primer::default();
    (1..=9).for_each(|n| {
        primer.push(
            0x8000 + n,
            Auid::from_u128(0x060e2b34_01010101_0f000000_00000000 + u128::from(n)),
        )
    });
    primer
}

/// The triplet of group `number` of a tiny register, with these items.
fn triplet(number: u8, items: &str) -> Vec<u8> {
    hex(&format!(
        "060e2b34 02530101 0f000000 000000{number:02x} 83{:06x} {items}",
        hex(items).len()
    ))
}

fn read(bytes: Vec<u8>) -> RawSet {
    SetBuffer::new(bytes, primer()).set_at(0).unwrap()
}

fn write(value: &impl Class) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.to_set().unwrap().encode(&mut primer(), &mut bytes).unwrap();
    let mut direct = vec![0xee];
    value.encode(&mut primer(), &mut direct).unwrap();
    assert!(direct[1..] == bytes);
    bytes
}

#[track_caller]
fn both_ways<T: Class>(value: &T, number: u8, items: &str) {
    assert_eq!(hex::encode(write(value)), hex::encode(triplet(number, items)));
    let decoded = T::from_set(&read(triplet(number, items)));
    assert_eq!((&decoded, decoded.faults()), (value, &[][..]));
}

#[test]
fn numbers_of_any_width() {
    let mut value = numbers::classes::Sample::new(
        -2,
        0x0102_0304_0506,
        u128::MAX - 1,
        Half::from_f64(-2.5),
        0.5,
        258,
    );
    let items =
        "8001 0003 fffffe  8002 0006 010203040506  8003 0010 fffffffffffffffffffffffffffffffe
                 8004 0002 c100  8005 0008 3fe0000000000000  8006 0002 0102";
    both_ways(&value, 1, items);

    value.small = 1 << 23;
    assert_eq!(value.to_set().unwrap_err().to_string(), "Small is out of range for its type");
}

#[test]
fn characters_and_strings() {
    let value = text::classes::Sample::new(
        'é',
        "a😀".into(),
        "ok".into(),
        "é".into(),
        vec!["a".into(), "bc".into()],
    );
    let items = "8001 0002 00e9  8002 0006 0061d83dde00  8003 0002 6f6b  8004 0002 c3a9  8005 000a 00610000 006200630000";
    both_ways(&value, 1, items);
}

#[test]
fn a_string_inside_a_record_ends_in_nul() {
    use records::types::{NamedPoint, Point};
    let value = records::classes::Sample::new(NamedPoint::new("A".into(), Point::new(-12, 7)));
    both_ways(&value, 1, "8001 0007 4100 fffffff4 07");
}

#[test]
fn enumerations_are_open() {
    use enumerations::types::{LightType, UnitType, VerdictType};
    let named =
        enumerations::classes::Sample::new(VerdictType::BAD, LightType::DAYLIGHT, UnitType::METRE);
    both_ways(
        &named,
        1,
        "8001 0002 0102  8002 0010 060e2b34040101010f00000000000001  8003 0001 6d",
    );
    assert_eq!(named.verdict.symbol(), Some("Verdict_Bad"));

    let unnamed = enumerations::classes::Sample::new(
        VerdictType(9),
        LightType(Auid::NIL),
        UnitType("ft".into()),
    );
    both_ways(
        &unnamed,
        1,
        "8001 0002 0009  8002 0010 00000000000000000000000000000000  8003 0002 6674",
    );
    assert_eq!(
        [unnamed.verdict.symbol(), unnamed.light.symbol(), unnamed.unit.symbol()],
        [None; 3]
    );
}

#[test]
fn arrays_with_and_without_a_header() {
    let value = arrays::classes::Sample::new([1, 2], vec![9; 33], vec![3, 4], vec![], vec![5, 6]);
    let long = "09".repeat(33);
    let items = format!(
        "8001 0004 00010002  8002 0021 {long}  8003 000c 00000002 00000002 00030004  8004 0008 00000000 00000001  8005 0004 00050006"
    );
    both_ways(&value, 1, &items);
}

#[test]
fn indirect_opaque_stream_and_untyped() {
    let dictionary = Dictionary::default();
    let any = Indirect::new(type_ids::INT32, &Value::Integer(258), &dictionary).unwrap();
    let value = dynamic::classes::Sample::new(any, vec![1], vec![2], vec![3]);
    let rest = "8002 0001 01  8003 0001 02  8004 0001 03";
    both_ways(
        &value,
        1,
        &format!("8001 0015 42 0101070000000000 060e2b3401040101 00000102 {rest}"),
    );

    let little_endian = read(triplet(
        1,
        &format!("8001 0015 4c 0007010100000000 060e2b3401040101 02010000 {rest}"),
    ));
    assert_eq!(
        dynamic::classes::Sample::from_set(&little_endian).any.value(&dictionary),
        Ok(Value::Integer(258))
    );
}

#[test]
fn references_and_inheritance() {
    use references::classes::{Machine, Part, Wheel};
    let (id, instance) = (Auid::from_bytes([0x11; 16]), Uuid::from_bytes([0x22; 16]));
    let mut machine = Machine::new(vec![StrongRef::<Wheel>::new(instance).upcast()]);
    machine.favourite = Some(id.into());
    both_ways(
        &machine,
        3,
        &format!("8003 0018 00000001 00000010 {}  8004 0010 {}", "22".repeat(16), "11".repeat(16)),
    );

    // The primer lacks the static tag, as Avid's do.
    let wheel = triplet(2, &format!("8001 0010 {}  7001 0001 20", "11".repeat(16)));
    assert_eq!(Wheel::from_set(&read(wheel.clone())).spokes, Some(32));
    let as_parent = Part::from_set(&read(wheel.clone()));
    assert_eq!((as_parent.part_id, write(&as_parent)), (id, wheel));
}

#[test]
fn packs_of_each_coding() {
    use packs::classes::{Defined, TwoByte, Variable};
    let mut defined = Defined::new(2, vec![0xaa, 0xbb]);
    assert_eq!(defined.encode_value().unwrap(), hex("02 aabb"));
    defined.code = Some(7);
    let mut triplet = Vec::new();
    defined.encode(&mut triplet).unwrap();
    assert_eq!(triplet, hex("060e2b34 02050101 0f000000 00000001 83000005 02 aabb 0007"));
    assert_eq!(Defined::decode(&triplet[20..]), Ok(defined));
    assert!(Defined::new(3, vec![0xaa]).encode_value().is_err());
    assert_eq!(
        Defined::decode(&hex("05 aabb")).unwrap_err().to_string(),
        "Note needs 5 bytes but has 2"
    );

    let mut variable = Variable::new(vec![0xaa]);
    variable.note_length = Some(9);
    assert_eq!(variable.encode_value().unwrap(), hex("83000001 aa  83000000  83000001 09"));
    let odd = hex("01 aa  8100  00  ffff");
    assert_eq!(Variable::decode(&odd).unwrap().encode_value().unwrap(), odd);
    assert_eq!(TwoByte::new(vec![0xaa]).encode_value().unwrap(), hex("0001 aa"));
}

#[test]
fn a_long_value_makes_a_set_use_ber_lengths() {
    let value = dynamic::classes::Sample::new(Indirect::default(), vec![], vec![5; 65_536], vec![]);
    let bytes = write(&value);
    assert_eq!(bytes[5], 0x13);
    assert_eq!(bytes[43..55], hex("8002 83000000  8003 83010000"));

    let mut decoded = dynamic::classes::Sample::from_set(&read(bytes));
    assert_eq!(decoded, value);
    decoded.flow.pop();
    assert_eq!(write(&decoded)[5], 0x53);
}

#[test]
fn a_bad_property_costs_only_itself() {
    use names::properties::{N3D_MODE, TRACK_IDS, TYPE};
    let items = |last: &str| format!("8009 0001 ee  8002 0002 0505  9999 0000  8003 0001 {last}");
    let mut value = names::classes::Option_::from_set(&read(triplet(1, &items("00"))));
    assert_eq!([value.type_, value.n3d_mode, value.track_ids], [0; 3]);
    assert_eq!([value.has(TYPE), value.has(N3D_MODE), value.has(TRACK_IDS)], [false, false, true]);
    let causes: Vec<_> = value.faults().iter().map(|fault| fault.cause.clone()).collect();
    assert_eq!(causes, [CodecError::Absent, CodecError::TooLong(1), CodecError::Absent]);

    // The stand-ins are not written, and the rest keeps its bytes and its order.
    value.track_ids = 4;
    assert_eq!(write(&value), triplet(1, &items("04")));
}

#[test]
fn a_later_layer_adds_a_subclass_and_a_property() {
    use mxf_model::Group;
    use mxf_model::classes::{Locator, TextLocator};
    both_ways(&layering::classes::ShelfLocator::new(3), 1, "8001 0001 03");

    let dictionary = Dictionary::default().with(&layering::DEFINITIONS);
    assert!(dictionary.is_a(layering::classes::ShelfLocator::ID, Locator::ID));
    let added = *dictionary.members(TextLocator::ID).last().unwrap();
    assert_eq!(
        (added.property, added.requirement.is_always_written()),
        (layering::properties::AISLE.id(), false)
    );
}

#[test]
fn serde_keeps_dark_properties() {
    let plain = layering::classes::ShelfLocator::new(3);
    assert_eq!(serde_json::to_value(&plain).unwrap()["shelf"], 3);
    assert!(serde_json::to_value(&plain).unwrap().get("residue").is_none());

    let bytes = triplet(1, "8009 0001 ee  8001 0001 03");
    let json =
        serde_json::to_string(&layering::classes::ShelfLocator::from_set(&read(bytes.clone())))
            .unwrap();
    assert_eq!(
        write(&serde_json::from_str::<layering::classes::ShelfLocator>(&json).unwrap()),
        bytes
    );
}

#[test]
fn serde_takes_fields_by_name_or_by_position() {
    use tiny_registers::awkward::{classes::Me, types::Pair};

    let pair = |json| serde_json::from_str::<Pair>(json).map_err(|error| error.to_string());
    assert_eq!(pair(r#"{"u64": 2, "newer": [], "str": 1}"#), Ok(Pair::new(1, 2)));
    assert_eq!(pair("[1, 2]"), Ok(Pair::new(1, 2)));
    assert!(pair(r#"{"str": 1}"#).unwrap_err().starts_with("missing field `u64`"));
    assert!(pair(r#"{"str": 1, "str": 1}"#).unwrap_err().starts_with("duplicate field `str`"));

    let me = serde_json::from_str::<Me>(r#"{"base": 4}"#).unwrap();
    assert_eq!((me.base, me.next), (Some(4), None));
}

#[test]
fn a_restated_property_is_one_field_and_may_become_required() {
    use mxf_model::Pack;
    use tiny_registers::awkward::classes::{PackRestates, Restates};

    assert_eq!(Restates::new(7).base, 7);
    assert_eq!(PackRestates::new(1, 2).encode_value().unwrap(), [1, 2]);
}
