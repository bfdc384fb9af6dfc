//! Definitions in hand-made bytes: each type of clause 8, and all that can be wrong with them.

use mxf_model::classes::{DescriptiveFramework, TextLocator};
use mxf_model::dictionary::Requirement;
use mxf_model::{Value, properties};
use mxf_runtime::kxs::{self, Status};
use mxf_runtime::{Header, exchange};

use crate::wire::*;

const THING: &str = "060e2b34 027f0101 0f010100 00000000";
const FIELD: &str = "060e2b34 01010101 0f010100 00000000";
const FRAMEWORK: &str = "060e2b34 027f0101 0d010401 00000000";
const LOCATOR: &str = "060e2b34 027f0101 0d010101 01013300";
const ISO7: &str = "060e2b34 01040101 01100400 00000000";

fn type_id(number: usize) -> String {
    format!("060e2b34 01040101 0f010100 {number:08x}")
}

fn of_type(kind: u8, number: usize) -> Set {
    meta(kind, &type_id(number), &format!("Type{number}"))
}

fn rename(number: usize, base: usize) -> Set {
    of_type(0x0e, number).with(0x001e, bytes(&type_id(base)))
}

fn integer(number: usize, size: u8, is_signed: bool) -> Set {
    of_type(0x04, number).with(0x000f, [size]).with(0x0010, [is_signed.into()])
}

fn enumeration(base: &str, names: &str, values: &[i64]) -> Set {
    let values: Vec<_> = values.iter().map(|value| value.to_be_bytes().to_vec()).collect();
    of_type(0x07, 0)
        .with(0x0014, bytes(base))
        .with(0x0015, utf16(names))
        .with(0x0016, batch(&values))
}

/// A header with a Thing whose Field is of type 0 and holds `value`.
fn with_field(types: &[Set], value: &str) -> Header {
    let thing = [
        class(THING, "Thing", FRAMEWORK, true),
        property(FIELD, "Field", &type_id(0), THING, true),
    ];
    let data = Set::new(THING).numbered(1).with(0xffff, bytes(value));
    parse(described(&[&thing, types].concat(), &[(0xffff, FIELD)], &[data]))
}

#[test]
fn every_type_of_clause_8_is_read_in_any_order() {
    let (one, uint8) = (|| bytes(&type_id(1)), || bytes(UINT8));
    let record =
        of_type(0x0d, 0).with(0x001c, batch(&[one(), uint8()])).with(0x001d, utf16("A\0B\0"));
    let weak = of_type(0x06, 0).with(0x0012, bytes("060e2b34 027f0101 0d010101 01011b00"));
    let reference = of_type(0x05, 1).with(0x0011, bytes(THING));
    let (label, urn) =
        ("060e2b34 04010101 0f010100 00000000", "urn:smpte:ul:060e2b34.04010101.0f010100.00000000");
    let cases = [
        (vec![integer(0, 6, true)], "ffff fffffffe", "-2"),
        (vec![integer(0, 8, false)], "ffffffff ffffffff", "18446744073709551615"),
        (vec![of_type(0x23, 0)], "00e9", "é"),
        (vec![of_type(0x0b, 0).with(0x001b, one()), of_type(0x23, 1)], "0048 0069 0000", "Hi"),
        (vec![of_type(0x0b, 0).with(0x001b, bytes(UINT16))], "0001 0002", "[1, 2]"),
        (vec![of_type(0x0c, 0)], "010203", "010203"),
        (vec![record, integer(1, 2, true)], "fffd 04", "{-3, 4}"),
        (vec![enumeration(UINT8, "Off\0On\0", &[0, 9])], "09", "9"),
        (vec![of_type(0x20, 0)], label, urn),
        (vec![rename(0, 1), rename(1, 2), integer(2, 1, false)], "80", "128"),
        (vec![of_type(0x21, 0)], "42 01010200 00000000 060e2b34 01040101 0102", "258"),
        (vec![of_type(0x22, 0)], "cafe", "cafe"),
        (vec![weak], label, urn),
        (
            vec![of_type(0x08, 0).with(0x0017, uint8()).with(0x0018, bytes("00000002"))],
            "0506",
            "[5, 6]",
        ),
        (vec![of_type(0x09, 0).with(0x0019, uint8())], "00000002 00000001 0506", "[5, 6]"),
        (vec![of_type(0x09, 0).with(0x0019, bytes(UTF16))], "0061 0000 0062 0000", "[a, b]"),
        (vec![of_type(0x0a, 0).with(0x001a, one()), reference], "00000000 00000010", "[]"),
    ];
    for (mut types, bytes, expected) in cases {
        assert_eq!(shown(&with_field(&types, bytes), "Thing", "Field"), expected);
        types.reverse();
        assert_eq!(shown(&with_field(&types, bytes), "Thing", "Field"), expected);
    }
}

#[test]
fn enumerations_name_their_values() {
    let name = |header: Header| {
        let value = value(&header, "Thing", "Field").unwrap();
        header.dictionary().type_def(id(&type_id(0))).unwrap().name_of(&value).map(str::to_owned)
    };
    let numbers = [enumeration(UINT8, "Off\0Full On\0", &[0, 9])];
    assert_eq!(name(with_field(&numbers, "09")).unwrap(), "FullOn");
    assert_eq!(name(with_field(&numbers, "08")), None);
    let strings = of_type(0x07, 0).with(0x0014, bytes(ISO7)).with(0x0015, utf16("None\0TAI\0"));
    assert_eq!(name(with_field(&[strings], "544149")).unwrap(), "TAI");

    let names: String = (0..200).map(|at| format!("N{at}\0")).collect();
    let long = [enumeration(
        UINT8,
        &names,
        &(0..200).map(|at| (299 - at) % 150 * 3 / 2).collect::<Vec<_>>(),
    )];
    assert_eq!(name(with_field(&long, "df")).unwrap(), "N0");
    assert_eq!(name(with_field(&long, "00")).unwrap(), "N149");
    assert_eq!([name(with_field(&long, "02")), name(with_field(&long, "ff"))], [None, None]);

    let label = "060e2b34 04010101 0f010100 00000000";
    let nameless = of_type(0x20, 0).with(0x0020, batch(&[bytes(label)]));
    assert_eq!(name(with_field(&[nameless], label)).unwrap(), "");
    let legacy = of_type(0x20, 0).with(0x001f, utf16("Old\0")).with(0x0020, batch(&[bytes(label)]));
    assert_eq!(name(with_field(&[legacy], label)).unwrap(), "Old");
    let element = (Set::new("060e2b34 02530101 0d010101 02280000").with(0x1b01, bytes(label)))
        .with(0x1b02, utf16("New one"))
        .with(0x002a, batch(&[bytes(&type_id(0))]));
    assert_eq!(name(with_field(&[of_type(0x20, 0), element], label)).unwrap(), "Newone");
}

#[test]
fn a_bad_definition_leaves_its_data_dark_and_is_blamed_once() {
    let fixed = |count| of_type(0x08, 0).with(0x0017, bytes(UINT8)).with(0x0018, bytes(count));
    let record = |types: &[Vec<u8>], names| {
        of_type(0x0d, 0).with(0x001c, batch(types)).with(0x001d, utf16(names))
    };
    let chain: Vec<_> =
        (0..3000).map(|at| rename(at, at + 1)).chain([integer(3000, 1, false)]).collect();
    let cases = [
        (vec![rename(0, 0)], "kxs-circular"),
        (vec![rename(0, 1), rename(1, 2), rename(2, 1)], "kxs-circular"),
        (vec![record(&[bytes(&type_id(0))], "Again\0")], "kxs-circular"),
        (chain, "kxs-circular"),
        (vec![], "kxs-unresolved"),
        (vec![rename(0, 1), rename(1, 2)], "kxs-unresolved"),
        (vec![of_type(0x0e, 0).with(0x001e, bytes(THING))], "kxs-unresolved"),
        (vec![rename(0, 1), integer(1, 0, false)], "kxs-malformed"),
        (vec![fixed("00000000")], "kxs-malformed"),
        (vec![record(&[], "")], "kxs-malformed"),
        (vec![record(&[bytes(UINT8)], "A\0B\0")], "kxs-malformed"),
        (vec![enumeration(UINT8, "Big\0", &[256])], "kxs-malformed"),
    ];
    for (types, rule) in cases {
        let header = with_field(&types, "07");
        let thing = header.sets().last().unwrap();
        let field = thing.properties().last().unwrap();
        assert_eq!((&*thing.class_name(), field.definition()), ("Thing", None));
        assert_eq!(field.value(), Ok(Value::Bytes(vec![7])));
        assert_eq!(kxs_findings(&header), [rule]);
        assert_eq!(kxs::schemes(&header)[0].definitions[1].status, Status::Unusable);
    }

    let huge = with_field(&[fixed("ffffffff")], "07");
    assert!(huge.sets().last().unwrap().properties().last().unwrap().value().is_err());
}

#[test]
fn a_class_with_a_bad_parent_stays_dark() {
    let other = "060e2b34 027f0101 0f010200 00000000";
    let cases = [
        (vec![class(THING, "Thing", THING, true)], "kxs-circular"),
        (
            vec![class(THING, "Thing", other, true), class(other, "Other", THING, true)],
            "kxs-circular",
        ),
        (vec![class(THING, "Thing", other, true)], "kxs-unresolved"),
        (vec![class(THING, "Thing", "060e2b34 027f0101 0d010101 02010000", true)], "kxs-malformed"),
    ];
    for (classes, rule) in cases {
        let header = parse(described(&classes, &[], &[Set::new(THING).numbered(1)]));
        assert_eq!(header.sets().last().unwrap().class(), None);
        assert_eq!(kxs_findings(&header), [rule]);
    }
}

#[test]
fn a_file_never_overrides_a_register() {
    let name = hex::encode(properties::LOCATION_NAME.id().as_bytes());
    let definitions = [
        class(LOCATOR, "Mine", FRAMEWORK, true),
        property(&name, "Count", UINT16, LOCATOR, false),
        meta(0x04, UTF16, "Number").with(0x000f, [2]).with(0x0010, [0]),
        property(FIELD, "Field", UINT8, LOCATOR, false),
    ];
    let header = parse(described(&definitions, &[], &[Set::new(LOCATOR).with(0x4101, utf16("A"))]));
    assert_eq!(shown(&header, "TextLocator", "LocationName"), "A");
    assert_eq!(header.all::<TextLocator>().count(), 1);
    assert_eq!(header.all::<DescriptiveFramework>().count(), 0);
    assert_eq!(kxs_findings(&header), ["kxs-conflict"; 3]);
    let gained = header.dictionary().members(id(LOCATOR)).pop().unwrap();
    assert_eq!((gained.property, gained.requirement), (id(FIELD), Requirement::Optional));
}

#[test]
fn names_become_valid_and_distinct() {
    let names =
        ["Two Words", "TwoWords", "3D <&> \u{1b}", "", "Größe", "a.b:c", "TwoWords_2", "type"];
    let expected =
        ["TwoWords", "TwoWords_2", "_3D____", "Unnamed", "Größe", "a_b_c", "TwoWords_2_2", "type"];
    let labels: Vec<_> =
        (0..names.len()).map(|at| format!("060e2b34 01010101 0f010100 {at:08x}")).collect();
    let mut definitions = vec![class(THING, "A thing", FRAMEWORK, true)];
    definitions
        .extend(labels.iter().zip(names).map(|(id, name)| property(id, name, UINT8, THING, true)));
    let tags: Vec<_> = (0xff00..).zip(labels.iter().map(String::as_str)).collect();
    let thing = tags.iter().fold(Set::new(THING), |set, (tag, _)| set.with(*tag, [1]));
    let header = parse(described(&definitions, &tags, &[thing]));

    let mut xml = Vec::new();
    exchange::write_regxml(&[header.sets().last().unwrap()], &mut xml).unwrap();
    let xml = String::from_utf8(xml).unwrap();
    let document = roxmltree::Document::parse(&xml).unwrap();
    assert!(document.root_element().has_tag_name((NAMESPACE, "Athing")), "{xml}");
    assert!(xml.contains("<kxs-example:Athing"), "{xml}");
    let elements = document.root_element().children().filter(|node| node.is_element());
    assert_eq!(elements.map(|node| node.tag_name().name()).collect::<Vec<_>>(), expected);

    let registers = kxs::export(&header).into_iter();
    let config = registers.fold(mxf_codegen::Config::new(), |config, register| {
        config.register_bytes(register.file_name, register.xml)
    });
    assert_eq!(config.render().unwrap().notes().len(), 0);
}

#[test]
fn a_class_with_a_uuid_is_read_from_its_key_or_its_object_class() {
    let uuid = "9aa1a2a3 a4a5a6a7 11223344 55664788";
    let definitions =
        [class(uuid, "Thing", FRAMEWORK, true), property(FIELD, "Field", UINT8, uuid, true)];
    for set in [Set::new(uuid), Set::new(FRAMEWORK).with(0x0101, bytes(uuid))] {
        let set = set.numbered(1).with(0xffff, [5]);
        let mut header =
            parse(described(&definitions, &[(0xffff, FIELD)], std::slice::from_ref(&set)));
        assert_eq!(shown(&header, "Thing", "Field"), "5");

        let thing = header.sets().last().unwrap();
        let mut raw = thing.raw().clone();
        raw.set_bytes(id(FIELD), &[6]);
        header.replace_set(thing.id(), raw).unwrap();
        let header = parse(header.to_bytes().unwrap());
        assert_eq!(shown(&header, "Thing", "Field"), "6");
        assert_eq!(header.sets().last().unwrap().raw().key().as_bytes()[..], set.key);
    }
}

#[test]
fn a_shared_mixin_is_owned_once_and_found_by_weak_references() {
    let (storage, uuid) =
        ("060e2b34 027f0101 0d010101 01011800", "060e2b34 01040101 01030300 00000000");
    let (host, user) =
        ("060e2b34 01010101 0f010200 00000000", "060e2b34 01010101 0f010300 00000000");
    let definitions = [
        class(THING, "Thing", INTERCHANGE_OBJECT, true),
        property(FIELD, "Key", uuid, THING, false).with(0x000e, [1]),
        of_type(0x05, 0).with(0x0011, bytes(THING)),
        of_type(0x0a, 1).with(0x001a, bytes(&type_id(0))),
        of_type(0x06, 2).with(0x0012, bytes(THING)).with(0x0013, batch(&[])),
        property(host, "Things", &type_id(1), storage, true),
        property(user, "Favourite", &type_id(2), LOCATOR, true),
    ];
    let data = [
        Set::new(LOCATOR).with(0xfffd, instance(77)),
        Set::new(storage).with(0xfffe, batch(&[instance(1)])),
        Set::new(THING).numbered(1).with(0xffff, instance(77)),
    ];
    let header =
        parse(described(&definitions, &[(0xffff, FIELD), (0xfffe, host), (0xfffd, user)], &data));
    assert_eq!(header.sets().last().unwrap().path(), "ContentStorage/Things[0]");
    assert_eq!(value(&header, "TextLocator", "Favourite"), value(&header, "Thing", "Key"));
}

#[test]
fn no_change_to_a_byte_of_the_definitions_makes_anything_panic() {
    let record =
        of_type(0x0d, 0).with(0x001c, batch(&[bytes(&type_id(1))])).with(0x001d, utf16("A\0"));
    let array = of_type(0x08, 1).with(0x0017, bytes(&type_id(2))).with(0x0018, bytes("00000001"));
    let sound = with_field(&[record, array, integer(2, 1, true)], "07").to_bytes().unwrap();
    let mut read = 0;
    for at in (0..sound.len()).step_by(3) {
        let mut bytes = sound.clone();
        bytes[at] ^= [0x01, 0x02, 0xff][at / 3 % 3];
        let Ok(mut header) = Header::parse(bytes.clone(), &Default::default()) else { continue };
        assert_eq!(header.to_bytes().unwrap(), bytes);
        let _ =
            (header.validate(), kxs::schemes(&header), exchange::write_json(&header, Vec::new()));
        let _ = (kxs::export(&header), kxs::embed(&mut header));
        read += 1;
    }
    assert!(read > 200, "{read}");
}

#[test]
fn what_classes_inherit_is_bounded_and_no_value_goes_dark() {
    let field = |at: usize| format!("060e2b34 01010101 0f010100 {:08x}", at + 1);
    let heir = |at: usize| format!("060e2b34 027f0101 0f010100 {:08x}", at + 1);
    let mut definitions = vec![class(THING, "Thing", FRAMEWORK, true)];
    definitions.extend((0..1000).map(|at| class(&heir(at), &format!("C{at}"), THING, true)));
    definitions
        .extend((0..600).map(|at| property(&field(at), &format!("P{at}"), UINT8, THING, false)));
    let data = Set::new(&heir(0)).numbered(1).with(0xffff, [7]);
    let mut header = parse(described(&definitions, &[(0xffff, &field(599))], &[data]));
    assert_eq!(shown(&header, "C0", "P599"), "7");

    assert_eq!(header.dictionary().own_members(id(THING)).count(), 250);
    header.set_dictionary(Default::default());
    let [warning] = header.warnings() else { panic!("{:?}", header.warnings()) };
    assert!(warning.message.contains(" 350 "), "{warning}");
}
