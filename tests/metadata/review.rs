//! What the generator tells whoever edits a register: slips, breaks and names.

use mxf_codegen::Config;

use crate::codegen::{UINT8, file, groups, label, member, parent, register};
use crate::common::mxf;

fn elements() -> Config {
    let entries = [("Width", 1), ("Height", 2), ("Depth", 3)];
    let entries = entries.map(|(symbol, number)| (symbol, number, format!("<Type>{UINT8}</Type>")));
    Config::new().register_bytes("e", register("Elements", "01010101", &entries))
}

/// A class whose members are each an element's number, and further XML.
fn picture(syntax: &str, members: &[(u8, &str)]) -> Config {
    let record = |(number, rest): &(u8, &str)| {
        format!("<Record><UL>{}</UL>{rest}</Record>", label("01010101", *number))
    };
    let records: String = members.iter().map(record).collect();
    let rest = format!("<KLVSyntax>{syntax}</KLVSyntax><Contents>{records}</Contents>");
    elements().register_bytes("g", groups(&[("Picture", 1, rest)]))
}

fn notes(config: Config) -> Vec<String> {
    config.render().unwrap().notes().iter().map(ToString::to_string).collect()
}

#[test]
fn a_misspelt_name_gets_its_line_and_the_right_one() {
    let classes = groups(&[
        ("A", 1, member(1, true).replace("IsOptional", "isOptinal")),
        ("B", 2, parent(1).replace("Parent", "Parnet")),
        ("C", 3, member(1, true).replace("Contents", "Content")),
        ("D", 4, member(1, true).replace("Record", "Recrod")),
    ]);
    let classes = classes.replace("</Entries>", "<Entyr/></Entries>");
    assert_eq!(
        notes(elements().register_bytes("g", classes)),
        [
            "g:2: A: isOptinal is unknown in <Record>; did you mean IsOptional?",
            "g:3: B: Parnet is unknown in <Entry>; did you mean Parent?",
            "g:4: C: Content is unknown in <Entry>; did you mean Contents?",
            "g:5: D: Recrod is unknown in <Contents>; did you mean Record?",
            "g:6: Entyr is unknown in <Entries>; did you mean Entry?",
        ]
    );
    let table =
        format!("<WireExceptions><Type ul='{UINT8}' shortsize='1' reason='x'/></WireExceptions>");
    assert!(
        notes(Config::new().register_bytes("w", table))[0].ends_with("did you mean short-size?")
    );
}

#[test]
fn what_is_repeated_or_empty_gets_a_note() {
    let optional = "<IsOptional>true</IsOptional>";
    let classes = groups(&[
        ("A", 1, member(1, true) + &member(2, true)),
        ("B", 2, member(1, true).replace(optional, &optional.repeat(2))),
        ("C", 3, member(1, true).replace("true", " ")),
        ("D", 4, "<Parent/><Notes/><Contents/>".into()),
    ]);
    assert_eq!(
        notes(elements().register_bytes("g", classes)),
        [
            "g:2: A: Contents is repeated in <Entry>, and only one is read",
            "g:3: B: IsOptional is repeated in <Record>, and only one is read",
            "g:4: C: IsOptional is empty, and is read as absent",
            "g:5: D: Parent is empty, and is read as absent",
        ]
    );
}

fn integer(size: u8, qualifiers: &str) -> String {
    format!(
        "<TypeKind>Integer</TypeKind><TypeSize>{size}</TypeSize>\
        <TypeQualifiers>{qualifiers}</TypeQualifiers>"
    )
}

fn types(entries: &[(&str, u8, String)]) -> Config {
    Config::new().register_bytes("t", register("Types", "01040101", entries))
}

#[test]
fn a_misspelt_qualifier_gets_the_right_one() {
    assert_eq!(
        notes(types(&[("Gain", 1, integer(2, "IsNumeric isSinged"))])),
        ["t:2: Gain: isSinged is unknown in <TypeQualifiers>; did you mean isSigned?"]
    );
}

#[test]
fn a_class_with_a_property_or_a_static_tag_twice_gets_a_note() {
    let twice = [(1, ""), (1, "")];
    assert_eq!(notes(picture("53", &twice)), ["g:2: Picture: lists Width twice"]);
    assert!(notes(picture("05", &twice)).is_empty());

    let [tag, dynamic] = ["<LocalTag>7a01</LocalTag>", "<LocalTag>0000</LocalTag>"];
    assert_eq!(
        notes(picture("53", &[(1, tag), (2, tag)])),
        ["g:2: Picture: Height has the tag 7a01, as Width does"]
    );
    assert!(notes(picture("53", &[(1, dynamic), (2, dynamic)])).is_empty());

    let with_child = |number| {
        let own = member(number, true).replace("</Record>", &format!("{tag}</Record>"));
        let child = groups(&[("Still", 2, parent(1) + &own)]);
        notes(picture("53", &[(1, tag)]).register_bytes("c", child))
    };
    assert_eq!(with_child(2), ["c:2: Still: Height has the tag 7a01, as Width does"]);
    assert!(with_child(1).is_empty());
}

#[test]
fn a_change_that_only_the_wire_shows_is_a_break() {
    let assert_break = |old: Config, new: Config, shown: &str| {
        let folder = tempfile::tempdir().unwrap();
        old.render().unwrap().write(folder.path()).unwrap();
        let changes = new.render().unwrap().check(folder.path()).unwrap();
        let is_it = |item: &String| item.contains(shown) && item.ends_with("(break)");
        assert!(changes.items.iter().any(is_it), "{shown}: {changes}");
    };
    let record = |of: &str| {
        let facet = format!("<Facet><Symbol>Part</Symbol><Type>{of}</Type></Facet>");
        ("Whole", 1, format!("<TypeKind>Record</TypeKind><Facets>{facet}</Facets>"))
    };
    let text = |item| types(&[record(&format!("urn:smpte:ul:060e2b34.01040101.{item}.00000000"))]);
    assert_break(text("01100200"), text("01100600"), "Whole.part: String as Utf8");

    let sized = |size| {
        let count = label("01040101", 2);
        let choice = format!("<TypeKind>Enumeration</TypeKind><BaseType>{count}</BaseType>");
        types(&[record(&count), ("Count", 2, integer(size, "")), ("Choice", 3, choice)])
    };
    assert_break(sized(4), sized(3), "Whole.part: u32 as UInt<u32,3>");
    assert_break(sized(4), sized(3), "Choice of u32 as UInt<u32,3>");

    let labelled = |number| types(&[("Count", number, integer(4, ""))]);
    assert_break(labelled(1), labelled(2), "COUNT = 060e2b34.01040101.0f000000.00000002");

    let class = |is_concrete| {
        let rest = format!("<IsConcrete>{is_concrete}</IsConcrete>");
        Config::new().register_bytes("g", groups(&[("Hen", 1, rest)]))
    };
    assert_break(class(true), class(false), "abstract");

    let plain = || picture("53", &[(1, "")]);
    assert_break(plain(), picture("53", &[(1, "<IsUniqueID>true</IsUniqueID>")]), "unique");
    let table = "<RequirementsTable><Property class='Picture' symbol='Width' \
        requirement='best-effort' distinguished='ff'/></RequirementsTable>";
    assert_break(plain(), plain().register_bytes("r", table), "distinguished ff");
}

#[test]
fn a_document_is_picked_however_either_side_spells_it() {
    let picks = |name: &str, document: &str| {
        let class = [("Hen", 1, format!("<DefiningDocument>{document}</DefiningDocument>"))];
        let config = Config::new().standalone(true).register_bytes("g", groups(&class));
        config.document(name).render().is_ok()
    };
    let documents: [&[&str]; 5] = [
        &["ST 429", "SMPTE 429", "SMPTE 429M", "SMPTE ST 429", "SMPTE429M", "SMPTEST 429"],
        &["ST 429-6", "SMPTE 429-6M", "SMPTE 429.6", "429M-6", "SMPTE ST429-6"],
        &["RP 429", "SMPTE RP429", "RP-429"],
        &["RDD 429", "SMPTE RDD 429"],
        &["RFC 429"],
    ];
    for names in documents {
        for name in names {
            for spelling in documents.concat() {
                assert_eq!(picks(name, spelling), names.contains(&spelling), "{name}, {spelling}");
            }
        }
    }
    for text in ["SMPTE 274M &amp; 296M", "SMPTE 296M-2001", "AAF, SMPTE ST 296:2012 Annex A"] {
        assert!(picks("ST 296", text), "{text}");
    }
}

#[test]
fn the_first_editions_decimal_numbers_mean_the_same() {
    let surface = |syntax, tags: [&str; 2]| {
        let tags = tags.map(|tag| format!("<LocalTag>{tag}</LocalTag>"));
        file(picture(syntax, &[(1, &tags[0]), (2, &tags[1])]), "surface.txt")
    };
    let usual = surface("06 53", ["7a01", "1fff"]);
    assert!(usual.contains("tag 7a01") && usual.contains("tag 1fff"), "{usual}");
    assert_eq!(surface("6 83", ["31233", "8191"]), usual);
    assert_eq!(surface("", ["31233", "8191"]), usual);
    assert_eq!(surface("6 83", ["7a01", "1fff"]), usual);
    assert_eq!(surface("6 83", ["4097", "8191"]), surface("6 53", ["1001", "1FFF"]));
}

#[test]
fn each_change_is_an_addition_or_a_break() {
    const OPTIONAL: &str = "<IsOptional>true</IsOptional>";
    let review = |syntax, old: &[(u8, &str)], new: &[(u8, &str)]| {
        let folder = tempfile::tempdir().unwrap();
        picture(syntax, old).render().unwrap().write(folder.path()).unwrap();
        picture(syntax, new).render().unwrap().check(folder.path()).unwrap()
    };
    assert_eq!(
        review("53", &[(1, ""), (2, "")], &[(2, ""), (1, "")]).items,
        ["-   Picture::new(width, height)  (break)", "+   Picture::new(height, width)  (break)"]
    );
    let gained = review("53", &[(1, "")], &[(2, OPTIONAL), (1, "")]);
    assert!(gained.breaks == 0 && gained.items[0].ends_with("00000002  (addition)"), "{gained}");

    let [tag, other_tag] = ["<LocalTag>7a01</LocalTag>", "<LocalTag>7a02</LocalTag>"];
    for changes in [
        review("53", &[], &[(1, "")]),
        review("53", &[(1, tag)], &[(1, other_tag)]),
        review("53", &[(1, "")], &[(1, OPTIONAL)]),
        review("53", &[(1, OPTIONAL)], &[]),
        review("05", &[(1, OPTIONAL), (2, OPTIONAL)], &[(2, OPTIONAL), (1, OPTIONAL)]),
    ] {
        assert!(changes.breaks > 0 && changes.breaks == changes.items.len(), "{changes}");
    }
}

#[test]
fn a_property_that_a_later_layer_gives_to_a_parent_leaves_new_as_it_was() {
    let both =
        member(1, false).replace("</Contents>", "") + &member(2, false).replace("<Contents>", "");
    let first = elements()
        .register_bytes("g", groups(&[("Hen", 1, String::new()), ("Egg", 2, parent(1) + &both)]));
    let later = first.register_bytes("later", groups(&[("Hen", 1, member(2, true))]));
    assert!(file(later, "surface.txt").contains("Egg::new(width, height)"));
}

#[test]
fn a_pick_brings_what_it_needs_and_no_more() {
    let document = |name: &str| format!("<DefiningDocument>ACME {name}</DefiningDocument>");
    let classes = groups(&[
        ("Hen", 1, member(1, true) + &document("ST 1")),
        ("Egg", 2, parent(1) + &member(2, true) + &document("ST 1-2")),
        ("Fox", 3, member(3, true) + &document("ST 12")),
    ]);
    let all = || elements().register_bytes("g", &*classes);
    let items = |config| {
        let surface = file(config, "surface.txt");
        let heads = surface.lines().skip(1).filter(|line| !line.starts_with(' '));
        heads.map(|line| line.split(' ').nth(1).unwrap()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(items(all().class("Egg")), "Egg Hen HEIGHT WIDTH");
    assert_eq!(items(all().document("st 1")), "Hen WIDTH");
    assert_eq!(items(all().document("ST 1").class("Fox")), "Fox Hen DEPTH WIDTH");
    let error = all().class("Eg").render().unwrap_err().to_string();
    assert!(error.ends_with("did you mean Egg?"), "{error}");
}

#[test]
fn lookup_shows_the_rust_name() {
    for (query, name) in [
        ("CDCIDescriptor", "classes::CdciDescriptor"),
        ("StoredWidth", "properties::STORED_WIDTH, field stored_width"),
        ("LayoutType", "types::LayoutType, type_ids::LAYOUT_TYPE"),
        ("DM_AS_11_Core", "labels::smpte_13_1_amwa_as11::DM_AS_11_CORE"),
        ("TypeD10Element", "keys::TYPE_D10_ELEMENT"),
    ] {
        let found = mxf(&[&"lookup", &query]).ok();
        assert!(found.contains(&format!("in Rust: {name}\n")), "{found}");
    }
}
