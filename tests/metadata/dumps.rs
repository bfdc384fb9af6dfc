//! Dumps of odd headers, edited and read back.

use mxf_model::classes::{ContentStorage, MaterialPackage, Preface, Sequence, TaggedValue};
use mxf_model::{
    Auid, Class, Indirect, Item, RawSet, SetBuilder, StrongRef, Umid, Uuid, Value, properties,
    type_ids,
};
use mxf_runtime::exchange::{
    Document, parse_value, write_json, write_json_tree, write_regxml, write_text,
};
use mxf_runtime::{ErrorKind, Header, ReadOptions};

const DARK_PROPERTY: Auid = Auid::from_u128(0x060e2b34_01010101_0f000000_000000aa);
const DARK_CLASS: Auid = Auid::from_u128(0x060e2b34_027f0101_0f000000_000000bb);
const AWKWARD: &str = " <a & \"b\">\t$#x1;\r\n\u{1b}[0m\u{202e}\u{ffff}😀 ";

/// A header with a dark property, a dark set, a dangling reference, a faulty value and a padded string.
fn odd_header() -> Header {
    let mut header = Header::default();
    let text =
        Indirect::new(type_ids::UTF16_STRING, &Value::Text(AWKWARD.into()), header.dictionary())
            .unwrap();
    let comment = header.insert(&TaggedValue::new("Comment".into(), text)).unwrap();
    let dark = header.insert_set(RawSet::new(DARK_CLASS)).unwrap();
    let dark = StrongRef::new(header.set(dark).unwrap().instance_id().unwrap());

    let mut package = MaterialPackage::new(
        Umid::from_bytes([7; 32]),
        Vec::new(),
        Default::default(),
        Default::default(),
    );
    package.package_user_comments = Some(vec![dark, comment, StrongRef::new(Uuid::max())]);
    let mut raw = package.to_set().unwrap();
    raw.set_bytes(properties::PACKAGE_NAME, b"\0O\0l\0d\0\0junk");
    raw.set_bytes(properties::PACKAGE_USAGE, b"short");
    raw.set_bytes(DARK_PROPERTY, b"dark");
    let package = header.insert_set(raw).unwrap();
    let package: StrongRef<MaterialPackage> = header.set(package).unwrap().reference().unwrap();

    let storage = header.insert(&ContentStorage::new(vec![package.upcast()])).unwrap();
    let mut preface = Preface::new(
        Default::default(),
        storage,
        Default::default(),
        Vec::new(),
        Auid::NIL,
        Vec::new(),
        Vec::new(),
    );
    preface.primary_package = Some(package.into());
    header.insert(&preface).unwrap();
    Header::parse(header.to_bytes().unwrap(), &ReadOptions::new()).unwrap()
}

fn dumps(header: &Header) -> [String; 3] {
    let (mut xml, mut json, mut tree) = (Vec::new(), Vec::new(), Vec::new());
    write_regxml(&[header.preface_set().unwrap()], &mut xml).unwrap();
    write_json(header, &mut json).unwrap();
    write_json_tree(&[header.preface_set().unwrap()], &mut tree).unwrap();
    [xml, json, tree].map(|dump| String::from_utf8(dump).unwrap())
}

fn imported(header: &Header, dump: &str) -> mxf_runtime::Result<Header> {
    let mut header = header.clone();
    header.import(&Document::parse(dump.as_bytes())?).map(|()| header)
}

#[test]
fn an_unedited_dump_changes_nothing() {
    let header = odd_header();
    let [xml, json, tree] = dumps(&header);
    roxmltree::Document::parse(&xml).unwrap();
    assert!(xml.contains("PrimaryPackage>urn:smpte:umid:07070707"), "{xml}");
    for dump in [&json, &tree] {
        assert!(
            serde_json::from_str::<serde_json::Value>(dump)
                .unwrap()
                .to_string()
                .contains(&serde_json::to_string(AWKWARD).unwrap())
        );
    }
    // Tools that sort the members of an object must not matter either.
    let sorted = serde_json::from_str::<serde_json::Value>(&json).unwrap().to_string();
    let floats = json.replace("\": 1,", "\": 1.0,").replace("\": 4,", "\": 4.0,");
    for dump in [&xml, &json, &tree, &sorted, &floats] {
        assert!(
            imported(&header, dump).unwrap().to_bytes().unwrap() == header.to_bytes().unwrap(),
            "{dump}"
        );
    }
    let alone = Document::parse(json.as_bytes()).unwrap().to_header(&ReadOptions::new()).unwrap();
    assert!(alone.to_bytes().unwrap() == header.to_bytes().unwrap());
}

#[test]
fn an_edit_changes_one_property_and_keeps_the_dark_data() {
    let header = odd_header();
    let mut expected = header.clone();
    expected
        .set_property(
            header.material_package().unwrap().id(),
            properties::PACKAGE_NAME,
            &"Newer".into(),
        )
        .unwrap();
    for dump in dumps(&header) {
        assert!(
            imported(&header, &dump.replace("Old", "Newer")).unwrap().to_bytes().unwrap()
                == expected.to_bytes().unwrap(),
            "{dump}"
        );
    }
}

#[test]
fn a_set_that_is_cut_from_regxml_goes_and_its_dark_neighbours_stay() {
    let header = odd_header();
    let [xml, ..] = dumps(&header);
    let (start, end) =
        (xml.find("<r0:TaggedValue>").unwrap(), xml.find("</r0:TaggedValue>").unwrap());
    let edited =
        imported(&header, &format!("{}{}", &xml[..start], &xml[end + "</r0:TaggedValue>".len()..]))
            .unwrap();
    assert_eq!((edited.all::<TaggedValue>().count(), edited.sets_of(DARK_CLASS).count()), (0, 1));
    assert_eq!(
        edited.all::<MaterialPackage>().next().unwrap().package_user_comments.unwrap().len(),
        2
    );
}

#[test]
fn a_fragment_gets_new_instance_ids_where_they_are_taken() {
    let mut header = odd_header();
    let mut json = Vec::new();
    write_json_tree(&[header.material_package().unwrap()], &mut json).unwrap();
    let (before, tops) =
        (header.len(), header.import_fragment(&Document::parse(&json).unwrap()).unwrap());
    let copy = header.set(tops[0]).unwrap();
    assert_eq!((header.len(), copy.tree().len()), (before + 3, 3));
    assert_eq!(copy.raw().bytes_of(DARK_PROPERTY), Some(&b"dark"[..]));
}

#[test]
fn a_bad_document_names_its_line_and_cause() {
    let header = odd_header();
    let cases = [
        (
            "<Preface>\n  <FormatVersion>one</FormatVersion>\n</Preface>",
            "line 2, column 3: FormatVersion: \"one\" is not a version",
        ),
        ("<Preface>\n<Nonsense/></Preface>", "line 2, column 1: no property is called Nonsense"),
        (
            "<Preface>\n<ByteOrder>70000</ByteOrder></Preface>",
            "line 2, column 1: ByteOrder is out of range",
        ),
        (
            "<Preface>\n<ByteOrder>1</ByteOrder>\n<ByteOrder>1</ByteOrder></Preface>",
            "line 3, column 1: ByteOrder is given twice",
        ),
        ("<Preface>\n</Oops>", "line 2, column 1: "),
        (
            "<!DOCTYPE a [<!ENTITY e SYSTEM 'absent.txt'>]>\n<Preface>&e;</Preface>",
            "line 2, column 10: the entity &e; is not one of XML's own",
        ),
        (
            "{\"Preface\": {\n  \"IsRIPPresent\": true,\n}}",
            "line 3, column 1: expected a name in double quotes, found '}'",
        ),
        (
            "{\"Preface\": {\n  \"IsRIPPresent\": 7}}",
            "line 2, column 3: IsRIPPresent: \"7\" is not a truth value",
        ),
        (
            "{\"format\": \"mxf-header\", \"version\": 2, \"sets\": []}",
            "line 1, column 1: this is not the format",
        ),
        ("{}", "the document has no sets"),
        ("hello", "line 1, column 1: this is neither XML nor JSON"),
    ];
    for (document, message) in cases {
        let error = imported(&header, document).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn typed_text_becomes_a_value() {
    let header = odd_header();
    let parse = |property: Auid, text| {
        hex::encode(
            parse_value(&header, header.dictionary().property(property).unwrap(), text).unwrap(),
        )
    };
    assert_eq!(parse(properties::PACKAGE_NAME.id(), "[a]"), "005b0061005d");
    for text in ["SeparateFields", "separatefields", "1.00"] {
        assert_eq!(parse(properties::FRAME_LAYOUT.id(), text), "01");
    }
    for time in
        ["2023-12-31T23:30:01.2Z", "2024-01-01T05:00:01.2+05:30", "2023-12-31 18:30:01.2-0500"]
    {
        assert_eq!(parse(properties::FILE_LAST_MODIFIED.id(), time), "07e70c1f171e0132");
    }
    assert_eq!(
        parse(properties::VIDEO_LINE_MAP.id(), "21, 584"),
        "00000002000000040000001500000248"
    );
    assert_eq!(
        parse(properties::COMPONENT_DATA_DEFINITION.id(), "PictureEssenceTrack"),
        "060e2b34040101010103020201000000"
    );
    assert_eq!(
        parse(properties::MASTERING_DISPLAY_WHITE_POINT_CHROMATICITY.id(), r#"{"Y": 2, "X": 1}"#),
        "00010002"
    );
}

/// A sequence that holds the one below it `width` times, `depth` levels down to one that holds itself.
fn tower(depth: usize, width: usize) -> (Header, StrongRef<Sequence>) {
    let mut header = Header::default();
    let mut top = header.insert(&Sequence::new(Default::default(), Vec::new())).unwrap();
    header
        .update(top, |bottom: &mut Sequence| bottom.component_objects.push(top.upcast()))
        .unwrap();
    for _ in 0..depth {
        top = header.insert(&Sequence::new(Default::default(), vec![top.upcast(); width])).unwrap();
    }
    (header, top)
}

#[test]
fn shared_references_and_cycles_do_not_multiply_the_output() {
    let (header, top) = tower(60, 10);
    let (top, mut out) = ([header.set(top).unwrap()], Vec::new());
    write_text(&header, &mut out).unwrap();
    write_json_tree(&top, &mut out).unwrap();
    write_regxml(&top, &mut out).unwrap();
    assert!(out.len() < 20 << 20, "{}", out.len());
}

#[test]
fn nesting_past_the_limit_is_refused_by_name() {
    let (header, top) = tower(5_000, 1);
    let top = [header.set(top).unwrap()];
    let deep = ["<a>".repeat(100_000), "[".repeat(100_000)]
        .map(|text| Document::parse(text.as_bytes()).map(drop));
    let written = [
        write_regxml(&top, Vec::new()),
        write_json_tree(&top, Vec::new()),
        write_text(&header, Vec::new()),
    ];
    for error in deep.into_iter().chain(written).map(Result::unwrap_err) {
        assert!(
            error.kind() == ErrorKind::Limit && error.to_string().contains("nesting = 100"),
            "{error}"
        );
    }
    write_json(&header, Vec::new()).unwrap();

    // Whatever is written within the limit is read again.
    let (header, top) = tower(98, 1);
    for write in [
        |sets: &[_], out: &mut Vec<u8>| write_regxml(sets, out),
        |sets: &[_], out: &mut Vec<u8>| write_json_tree(sets, out),
    ] {
        let mut out = Vec::new();
        write(&[header.set(top).unwrap()], &mut out).unwrap();
        assert_eq!(
            Document::parse(&out).unwrap().to_header(&ReadOptions::new()).unwrap().len(),
            99
        );
    }
}

#[test]
fn json_keeps_repeated_properties_and_tags_that_the_primer_lacks() {
    let mut builder = SetBuilder::with_key(<Sequence as mxf_model::Group>::ID.with_coding(0x13), 9);
    for item in [
        Item::new(properties::COMPONENT_LENGTH.id(), &[1; 8]),
        Item::with_tag(0x9abc, b"?"),
        Item::new(properties::COMPONENT_LENGTH.id(), &[2; 8]),
    ] {
        builder.push(item);
    }
    let mut header = Header::default();
    header.insert_set(builder.build()).unwrap();
    let mut json = Vec::new();
    write_json(&header, &mut json).unwrap();
    assert_eq!(
        Document::parse(&json).unwrap().to_header(&ReadOptions::new()).unwrap().to_bytes().unwrap(),
        header.to_bytes().unwrap()
    );
}
