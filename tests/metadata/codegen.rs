//! `mxf codegen` on registers that are broken, layered, or saved in odd ways.

use std::fs;
use std::path::Path;

use mxf_codegen::Config;

use crate::common::{mxf, project, shared};

const UINT8: &str = "urn:smpte:ul:060e2b34.01040101.01010100.00000000";

fn label(category: &str, number: u8) -> String {
    format!("urn:smpte:ul:060e2b34.{category}.0f000000.000000{number:02x}")
}

/// A register with one entry a line, from line 2.
fn register(root: &str, category: &str, entries: &[(&str, u8, String)]) -> String {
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

fn groups(entries: &[(&str, u8, String)]) -> String {
    register("Groups", "027f0101", entries)
}

fn parent(number: u8) -> String {
    format!("<Parent>{}</Parent>", label("027f0101", number))
}

fn member(number: u8, is_optional: bool) -> String {
    format!(
        "<Contents><Record><UL>{}</UL><IsOptional>{is_optional}</IsOptional></Record></Contents>",
        label("01010101", number)
    )
}

fn files(config: Config) -> Vec<(String, String)> {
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
    assert_eq!(surface.matches("\nclass ").count(), 1);
    assert!(
        surface.contains("class smpte_14_9::IsxdDataEssenceDescriptor extends EssenceDescriptor"),
        "{surface}"
    );
    assert!(surface.contains("key smpte_14_9::FRAME_WRAPPED_ISXD_DATA"), "{surface}");
}
