//! `mxf codegen` on registers that are broken, layered, or saved in odd ways.

use std::fs;
use std::path::Path;

use mxf_codegen::Config;

use crate::common::{mxf, project, shared};

pub(crate) const UINT8: &str = "urn:smpte:ul:060e2b34.01040101.01010100.00000000";

pub(crate) fn label(category: &str, number: u8) -> String {
    format!("urn:smpte:ul:060e2b34.{category}.0f000000.000000{number:02x}")
}

/// A register with one entry a line, from line 2.
pub(crate) fn register(root: &str, category: &str, entries: &[(&str, u8, String)]) -> String {
    let line = |(symbol, number, rest): &(&str, u8, String)| {
        format!(
            "<Entry><Symbol>{symbol}</Symbol><UL>{}</UL>{rest}</Entry>\n",
            label(category, *number)
        )
    };
    format!(
        "<{root}Register><Entries>\n{}</Entries></{root}Register>",
        entries.iter().map(line).collect::<String>()
    )
}

pub(crate) fn groups(entries: &[(&str, u8, String)]) -> String {
    register("Groups", "027f0101", entries)
}

pub(crate) fn parent(number: u8) -> String {
    format!("<Parent>{}</Parent>", label("027f0101", number))
}

pub(crate) fn member(number: u8, is_optional: bool) -> String {
    format!(
        "<Contents><Record><UL>{}</UL><IsOptional>{is_optional}</IsOptional></Record></Contents>",
        label("01010101", number)
    )
}

pub(crate) fn files(config: Config) -> Vec<(String, String)> {
    config
        .render()
        .unwrap()
        .files()
        .map(|(path, text)| (path.to_owned(), text.to_owned()))
        .collect()
}

fn surface(folder: &Path) -> String {
    fs::read_to_string(folder.join("surface.txt")).unwrap()
}

#[test]
fn a_broken_register_gives_every_problem_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (input, output) = (folder.path(), folder.path().join("out"));
    let of_type = |id: &str| format!("<Type>{id}</Type>");
    let elements = [
        ("Sound", 1, of_type(UINT8)),
        ("Dangling", 2, of_type(&label("01040101", 9))),
        ("Twin", 1, of_type(UINT8)),
        ("Garbled", 3, of_type("x")),
    ];
    fs::write(input.join("e.xml"), register("Elements", "01010101", &elements)).unwrap();
    let classes = [
        ("Hen", 1, parent(2)),
        ("Egg", 2, parent(1)),
        ("Needy", 3, member(2, false)),
        ("Relaxed", 4, member(2, true)),
        ("Fine", 5, member(1, false)),
    ];
    fs::write(input.join("g.xml"), groups(&classes)).unwrap();
    let itself =
        format!("<TypeKind>Rename</TypeKind><BaseType>{}</BaseType>", label("01040101", 1));
    fs::write(input.join("t.xml"), register("Types", "01040101", &[("Loop", 1, itself)])).unwrap();

    let report = mxf(&[&"codegen", &"--registers", &input, &"-o", &output]).fails(1);
    let problems = [
        "e.xml:3: Dangling: its type 060e2b34.01040101.0f000000.00000009 is not defined",
        "e.xml:4: Twin: 060e2b34.01010101.0f000000.00000001 already means Sound",
        "e.xml:5: Garbled: Type \"x\" is not a 16-byte label",
        "g.xml:2: Hen: its parents form a cycle: Hen -> Egg -> Hen",
        "g.xml:3: Egg: its parents form a cycle",
        "t.xml:2: Loop: is built on a cycle",
        "(problems: 6)",
    ];
    assert!(
        problems.iter().all(|problem| report.contains(problem)) && !output.exists(),
        "{report}"
    );

    let run = mxf(&[&"codegen", &"--registers", &input, &"-o", &output, &"--skip-unresolved"]);
    assert!(
        run.stderr.contains("g.xml:4: Needy: not generated: it needs Dangling"),
        "{}",
        run.stderr
    );
    assert!(
        run.stderr.ends_with("7 entries were left out; the notes above say why\n"),
        "{}",
        run.stderr
    );
    run.ok();
    let classes: Vec<_> = surface(&output)
        .lines()
        .filter_map(|line| Some(line.strip_prefix("class ")?.split(' ').next()?.to_owned()))
        .collect();
    assert_eq!(classes, ["Fine", "Relaxed"]);
}

#[test]
fn bad_xml_and_entities_are_refused_with_their_line() {
    let bomb =
        "<!DOCTYPE x [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>\n<GroupsRegister>&b;</GroupsRegister>";
    let cases: [(&[u8], &str); 5] = [
        (b"<GroupsRegister>\n<Entries>\n</Entry>", "r.xml:3: "),
        (b"<GroupsRegister>\n<Entries>", "r.xml:2: <Entries> is never closed"),
        (bomb.as_bytes(), "r.xml:2: uses the unknown entity &b;"),
        (b"<GroupsRegister>\n\xe9</GroupsRegister>", "r.xml:2: is not valid UTF-8"),
        (b"<html/>", "r.xml: holds no register"),
    ];
    for (xml, problem) in cases {
        let error = Config::new()
            .register_bytes("r.xml", xml)
            .skip_unresolved(true)
            .render()
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(problem), "{error}");
    }
}

#[test]
fn registers_give_the_same_code_however_they_were_saved() {
    let utf16 = |text: String, unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{}", text.replace("UTF-8", "UTF-16"))
            .encode_utf16()
            .flat_map(unit)
            .collect()
    };
    let upper_labels = |text: String| {
        text.split("urn:smpte:ul:")
            .enumerate()
            .map(|(n, part)| {
                if n == 0 {
                    part.into()
                } else {
                    format!("URN:SMPTE:UL:{}{}", part[..35].to_uppercase(), &part[35..])
                }
            })
            .collect::<String>()
            .into_bytes()
    };
    let ways: [&dyn Fn(String) -> Vec<u8>; 9] = [
        &|text| format!("\u{feff}{text}").into(),
        &|text| utf16(text, u16::to_le_bytes),
        &|text| utf16(text, u16::to_be_bytes),
        &|text| text.replace('\n', "\r\n").into(),
        &upper_labels,
        &|text| {
            text.replace("</", " \n\t</")
                .replace("<Symbol>", "<Symbol>  ")
                .replace("<UL>", "<UL>\n")
                .into()
        },
        &|text| {
            text.replace("<Entry>", "<!-- <Entry> --><Entry >")
                .replace("<Symbol>S", "<Symbol><![CDATA[S]]><!-- -->")
                .into()
        },
        &|text| {
            text.replace("/ns/395", "/schemas/395").replace("org/schemas/335", "org/ns/335").into()
        },
        &|text| {
            text.replace("<", "<r:")
                .replace("<r:/", "</r:")
                .replace("<r:?", "<?")
                .replace("xmlns=", "xmlns:r=")
                .into()
        },
    ];
    let folder = project("examples/private-class/registers");
    let clean = files(Config::new().registers(&folder));
    for (number, way) in ways.iter().enumerate() {
        let saved = tempfile::tempdir().unwrap();
        // A register is known by its root, whatever its file is called.
        for (name, new_name) in
            [("Types.xml", "c.XML"), ("Elements.xml", "b.xml"), ("Groups.xml", "a.xml")]
        {
            fs::write(
                saved.path().join(new_name),
                way(fs::read_to_string(folder.join(name)).unwrap()),
            )
            .unwrap();
        }
        assert!(files(Config::new().registers(saved.path())) == clean, "way {number}");
    }
}

#[test]
fn a_name_does_not_change_when_entries_are_added() {
    let namespace =
        |name: &str| format!("<NamespaceName>https://example.com/{name}</NamespaceName>");
    let names = |entries: &[(&str, u8, String)]| {
        files(Config::new().register_bytes("g", groups(entries)))
            .into_iter()
            .find(|file| file.0 == "surface.txt")
            .unwrap()
            .1
    };
    let alone = names(&[("track", 5, namespace("a"))]);
    let among = names(&[
        ("Track", 1, namespace("b")),
        ("Track", 2, String::new()),
        ("track", 5, namespace("a")),
    ]);
    assert!(
        alone.lines().all(|line| among.contains(line)) && among.lines().count() == 4,
        "{among}"
    );
}

pub(crate) fn file(config: Config, path: &str) -> String {
    files(config).into_iter().find(|file| file.0 == path).unwrap().1
}

#[test]
fn a_property_added_to_a_parent_does_not_rename_a_field() {
    let of_byte = || format!("<Type>{UINT8}</Type>");
    let elements =
        register("Elements", "01010101", &[("Take", 1, of_byte()), ("TAKE", 2, of_byte())]);
    let config = (Config::new().register_bytes("e", elements))
        .register_bytes(
            "g",
            groups(&[("Hen", 1, String::new()), ("Egg", 2, parent(1) + &member(1, false))]),
        )
        .register_bytes("later", groups(&[("Hen", 1, member(2, false))]));
    let surface = file(config, "surface.txt");
    assert!(
        surface.contains("Egg.take: u8") && surface.contains("Hen.take: Option<u8>"),
        "{surface}"
    );
}

#[test]
fn every_file_has_a_name_that_any_system_takes() {
    let long = "Long".repeat(80);
    let classes = groups(&[("Aux", 1, String::new()), (&long, 2, String::new())]);
    let paths: Vec<_> =
        files(Config::new().register_bytes("g", classes)).into_iter().map(|file| file.0).collect();
    assert!(
        paths.contains(&"groups/aux_.rs".into()) && paths.iter().all(|path| path.len() < 200),
        "{paths:?}"
    );
}

#[test]
fn a_label_can_say_that_a_group_is_a_pack() {
    let pack = register("Groups", "02050101", &[("Bare", 1, String::new())]);
    assert!(file(Config::new().register_bytes("g", pack), "surface.txt").contains("pack Bare ="));
}

#[test]
fn types_that_cannot_be_all_they_say_are_generated_with_a_note() {
    let standard = |item: &str| format!("urn:smpte:ul:060e2b34.01040101.{item}.00000000");
    let (uuid, bytes) = (standard("01030300"), standard("04100100"));
    let facet = |symbol: &str, of: &str| {
        format!("<Facet><Symbol>{symbol}</Symbol><Type>{of}</Type></Facet>")
    };
    let record = |facets: String| format!("<TypeKind>Record</TypeKind><Facets>{facets}</Facets>");
    let types = [
        ("Choice", 1, format!("<TypeKind>Enumeration</TypeKind><BaseType>{uuid}</BaseType>")),
        ("Unsound", 2, record(facet("Data", &bytes) + &facet("Count", UINT8))),
        ("Sound", 3, record(facet("Count", UINT8) + &facet("Data", &bytes))),
    ];
    let config = Config::new().register_bytes("t", register("Types", "01040101", &types));
    let notes: Vec<_> = config.render().unwrap().notes().iter().map(ToString::to_string).collect();
    assert!(
        matches!(&notes[..], [first, second] if first.starts_with("t:2: Choice: has no named values")
            && second.starts_with("t:3: Unsound: nothing marks the end of Data")),
        "{notes:?}"
    );
    assert!(file(config, "surface.txt").contains("type Choice = Uuid"));
}

#[test]
fn files_that_the_generator_did_not_write_are_safe() {
    let (folder, registers) =
        (tempfile::tempdir().unwrap(), project("examples/private-class/registers"));
    let run = || mxf(&[&"codegen", &"--registers", &registers, &"-o", &folder.path()]);
    fs::write(folder.path().join("mod.rs"), "mine").unwrap();
    assert!(run().fails(2).contains("mod.rs: is not a generated file"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);

    fs::rename(folder.path().join("mod.rs"), folder.path().join("mine.rs")).unwrap();
    run().ok();
    assert_eq!(fs::read_to_string(folder.path().join("mine.rs")).unwrap(), "mine");

    let again =
        mxf(&[&"codegen", &"--registers", &registers, &"-o", &folder.path(), &"--no-clobber"]);
    assert!(again.fails(2).contains("exists"));
    mxf(&[&"codegen", &"--registers", &registers, &"-o", &"-"]).fails(2);
}

#[test]
#[ignore = "needs ../shared"]
fn the_development_registers_fail_unless_unresolved_entries_are_skipped() {
    let folder = tempfile::tempdir().unwrap();
    let (published, development, output) =
        (shared("registers/2025"), shared("registers/development"), folder.path().join("out"));
    let arguments: [&dyn AsRef<std::ffi::OsStr>; 9] = [
        &"codegen",
        &"--standalone",
        &"--registers",
        &published,
        &"--registers",
        &development,
        &"-o",
        &output,
        &"--skip-unresolved",
    ];
    assert!(
        mxf(&arguments[..8]).fails(1).contains("BasicTimecodeStart: its type") && !output.exists()
    );

    let run = mxf(&arguments);
    assert!(
        run.stderr.contains("TLCBasicTimecode: not generated: it needs BasicTimecodeStart"),
        "{}",
        run.stderr
    );
    assert!(
        surface(&output).contains("class TlcTrack ")
            && !surface(&output).contains("class TlcBasicTimecode ")
    );
}

#[test]
#[ignore = "needs ../shared"]
fn a_vendors_register_generates_only_what_is_new() {
    let folder = tempfile::tempdir().unwrap();
    mxf(&[&"codegen", &"--registers", &shared("registers/vendor-isxd"), &"-o", &folder.path()])
        .ok();
    let surface = surface(folder.path());
    assert_eq!(surface.matches("\nclass ").count(), 0);
    // The model has gained these entries, and a program that names them here still compiles.
    let classes = fs::read_to_string(folder.path().join("classes.rs")).unwrap();
    assert!(classes.contains("pub use mxf::classes::smpte_14_9::IsxdDataEssenceDescriptor;"));
}

#[test]
fn a_slip_is_named_beside_the_error_that_it_causes() {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path();
    let element = register("Elements", "01010101", &[("Take", 1, format!("<Type>{UINT8}</Type>"))]);
    fs::write(input.join("e.xml"), element.replace("Entry>", "Entri>")).unwrap();
    fs::write(input.join("g.xml"), groups(&[("Slate", 1, member(1, false))])).unwrap();
    let report = mxf(&[&"codegen", &"--registers", &input, &"-o", &input.join("out")]).fails(1);
    assert!(
        report.contains("is not defined") && report.contains("did you mean Entry?"),
        "{report}"
    );
}
