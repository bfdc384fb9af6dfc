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
