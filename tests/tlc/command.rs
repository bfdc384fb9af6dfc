use std::fs;
use std::path::PathBuf;

use mxf_model::classes::TlcSourceName;
use mxf_model::{Auid, Group};
use mxf_runtime::tlc::Document;
use tempfile::TempDir;

use crate::common::mxf;
use crate::fixture;

/// A folder with the clip in it, and the paths of that and of an output.
fn folder() -> (TempDir, PathBuf, PathBuf) {
    let folder = TempDir::new().unwrap();
    let [clip, out] = ["clip.mxf", "out.mxf"].map(|name| folder.path().join(name));
    fs::write(&clip, fixture::clip()).unwrap();
    (folder, clip, out)
}

fn labelled(document: &str) -> (TempDir, PathBuf) {
    let (folder, clip, out) = folder();
    let path = folder.path().join("labels.xml");
    fs::write(&path, document).unwrap();
    let run = mxf(&[&"tlc", &"add", &clip, &"--from", &path, &"-o", &out]);
    assert_eq!((run.code, &*run.stderr), (Some(0), ""));
    (folder, out)
}

#[test]
fn list_marks_gaps_and_jumps() {
    let (_folder, file) = labelled(&fixture::discontinuous());
    let listing = mxf(&[&"tlc", &"list", &file]).ok();
    let rows: Vec<_> = listing
        .lines()
        .skip(2)
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        rows,
        [
            "0 119 09:00:00;00 to 09:00:03;28",
            "119 2 (gap)",
            "121 117 09:00:04;01 to 09:00:07;27",
            "238 4 (gap)",
            "242 118 15:36:57;29 to 15:37:01;28 (jump)",
            "360 118 23:29:57;28 to 23:30:01;25 (jump)",
            "478 8 09:00:59:27 to 09:01:00:04 (jump)",
            "486 114 00:00:02;04 to 00:00:05;27 (jump)",
        ]
    );
    let json: serde_json::Value =
        serde_json::from_str(&mxf(&[&"tlc", &"list", &file, &"--json"]).ok()).unwrap();
    let segment = &json["tracks"][0]["segments"][2];
    assert_eq!((&segment["gap_before"], &segment["jump"]), (&4.into(), &true.into()));
    assert_eq!(segment["first"][0]["value"], "15:36:57;29");
}

#[test]
fn at_and_find() {
    let (_folder, file) = labelled(&fixture::discontinuous());
    assert_eq!(mxf(&[&"tlc", &"at", &file, &"121"]).ok(), "09:00:04;01\n");
    for gap in ["119", "-1", "600"] {
        assert!(mxf(&[&"tlc", &"at", &file, &gap]).fails(1).contains("gap"));
    }
    assert_eq!(mxf(&[&"tlc", &"find", &file, &"09:00:04;01"]).ok(), "121\n");
    assert_eq!(mxf(&[&"tlc", &"find", &file, &"09:01:00:00"]).ok(), "481\n");
    for (label, reason) in [
        ("00:01:00;00", "cannot exist"),
        ("09:00:00;30", "a second has 30 frames"),
        ("09:00:04;00", "does not occur"),
        ("09:00:04:01", "\"09:00:04;01\" does"),
    ] {
        assert!(mxf(&[&"tlc", &"find", &file, &label]).fails(1).contains(reason), "{label}");
    }
    let (_folder, file) = labelled(&fixture::basic());
    assert_eq!(mxf(&[&"tlc", &"find", &file, &"01:00:01:00"]).ok(), "30\n");
}

#[test]
fn tracks_go_back_to_their_packages_in_every_format() {
    let (folder, clip, out) = folder();
    assert!(mxf(&[&"tlc", &"list", &clip]).fails(1).contains("no time labels"));
    mxf(&[
        &"tlc",
        &"add",
        &clip,
        &"--from-timecode",
        &"--embed-profiles",
        &"--embed-scheme",
        &"-o",
        &out,
    ])
    .ok();
    let listing = mxf(&[&"tlc", &"list", &out]).ok();
    assert!(listing.contains("(material)") && listing.contains("(file)"));
    assert_eq!(mxf(&[&"tlc", &"at", &out, &"4"]).ok(), "10:00:00:04\n");
    assert_eq!(mxf(&[&"tlc", &"at", &out, &"4", &"--package", &"all"]).ok().lines().count(), 2);

    let labels = folder.path().join("labels");
    for format in ["regxml", "json", "klv"] {
        let mut export = std::process::Command::new(env!("CARGO_BIN_EXE_mxf"));
        fs::write(
            &labels,
            export.args(["tlc", "export", "--format", format]).arg(&out).output().unwrap().stdout,
        )
        .unwrap();
        assert_eq!(mxf(&[&"tlc", &"list", &labels]).ok(), listing);
        mxf(&[&"tlc", &"remove", &out, &"--in-place"]).ok();
        assert!(!mxf(&[&"dump", &out]).ok().contains("TLC"));
        mxf(&[&"tlc", &"add", &out, &"--from", &labels, &"--in-place"]).ok();
        assert_eq!(mxf(&[&"tlc", &"list", &out]).ok(), listing);
    }
    mxf(&[&"tlc", &"remove", &out, &"--package", &"material", &"--in-place"]).ok();
    assert!(mxf(&[&"tlc", &"at", &out, &"0", &"--json"]).ok().contains(r#""kind":"file""#));
    assert_eq!(mxf(&[&"tlc", &"at", &out, &"0", &"--package", &"file"]).ok(), "10:00:00:00\n");
}

#[test]
fn bad_input_writes_nothing_and_names_stay_text() {
    let (folder, clip, out) = folder();
    let path = folder.path().join("labels.xml");
    fs::write(&path, fixture::basic().replace("<ItemRate>30000", "<ItemRate>0")).unwrap();
    let error = mxf(&[&"tlc", &"add", &clip, &"--from", &path, &"-o", &out]).fails(1);
    assert!(error.contains("labels.xml") && error.contains("ItemRate is 0/1001") && !out.exists());
    assert!(mxf(&[&"tlc", &"at", &path, &"0"]).fails(1).contains("ItemRate is 0/1001"));
    assert!(mxf(&[&"tlc", &"list", &path]).fails(1).contains("ItemRate is 0/1001"));
    fs::write(&path, "```json\n{}\n```").unwrap();
    assert!(mxf(&[&"tlc", &"list", &path]).fails(1).contains("nor XML or JSON"));
    mxf(&[&"tlc", &"add", &clip, &"-o", &out]).fails(2);
    assert!(mxf(&[&"tlc", &"list", &"-"]).fails(2).contains("cannot read standard input"));

    let (_folder, file) = labelled(&fixture::annotated().replace("P1060225", "a&#x9b;2J"));
    for shown in [mxf(&[&"tlc", &"list", &file]), mxf(&[&"tlc", &"at", &file, &"0"])] {
        assert!(shown.ok().contains("a\\u{9b}2J"));
    }
}

/// The document that the manual gives as a pattern.
fn manual() -> &'static str {
    let (_, rest) = include_str!("../../docs/time-labels.md").split_once("```json").unwrap();
    rest.split_once("```").unwrap().0
}

#[test]
fn the_manuals_document_is_added() {
    let (_folder, file) = labelled(manual());
    assert_eq!(mxf(&[&"tlc", &"at", &file, &"30"]).ok(), "10:00:01:05 | A001\n");
}

#[test]
fn remove_keeps_the_other_metadata_of_a_track() {
    let marker = r#"{"DescriptiveMarker": {"EventPosition": -5, "EventComment": "slate"}},"#;
    let mixed = (manual().replace("TLCTrack", "EventTrack").replace("TLCSequence", "Sequence"))
        .replace("{\"TLCSegment\"", &format!("{marker}{{\"TLCSegment\""));
    let (folder, clip, out) = folder();
    let path = folder.path().join("labels.json");
    fs::write(&path, mixed).unwrap();
    assert_eq!(mxf(&[&"tlc", &"add", &clip, &"--from", &path, &"-o", &out]).code, Some(0));
    for package in ["all", "material"] {
        let rest = folder.path().join(package);
        mxf(&[&"tlc", &"remove", &out, &"--package", &package, &"-o", &rest]).ok();
        let dump = mxf(&[&"dump", &rest]).ok();
        assert!(dump.contains("slate") && !dump.contains("TLC"), "{dump}");
    }
}

#[test]
fn removing_from_all_packages_takes_the_definitions_too() {
    let (_folder, clip, out) = folder();
    mxf(&[&"tlc", &"add", &clip, &"--from-timecode", &"--embed-scheme", &"-o", &out]).ok();
    mxf(&[&"tlc", &"remove", &out, &"--package", &"all", &"--in-place"]).ok();
    assert!(!mxf(&[&"dump", &out]).ok().contains("TLC"));
}

#[test]
fn export_warns_of_what_reg_xml_leaves_out() {
    let options = mxf_runtime::ReadOptions::new();
    let mut header = Document::parse(manual(), &options).unwrap().into_header();
    let (folder, ..) = folder();
    let path = folder.path().join("labels.klv");
    let warnings = |header: &mxf_runtime::Header, format: &str| {
        fs::write(&path, header.to_bytes().unwrap()).unwrap();
        let run = mxf(&[&"tlc", &"export", &path, &"--format", &format]);
        assert_eq!(run.code, Some(0));
        run.stderr
    };
    assert_eq!(warnings(&header, "regxml"), "");
    let item = header.sets_of(TlcSourceName::ID).next().unwrap();
    let (id, mut raw) = (item.id(), item.raw().clone());
    raw.set_bytes(Auid::from_u128(0x060e2b34_01010101_0e7f0000_00000001), b"dark");
    header.replace_set(id, raw).unwrap();
    assert!(warnings(&header, "regxml").contains("leaves out dark data"));
    assert_eq!(warnings(&header, "json"), "");
}

#[test]
fn the_definitions_of_private_items_travel_with_them() {
    use mxf_model::dictionary::{ClassDef, Identity, Tables};

    let class = Auid::from_u128(0x060e2b34_027f0101_0e7f0000_00000001);
    let mut tables = Tables::default();
    let identity = Identity::new(class, "urn:example", "Reel", "");
    tables.classes.push(ClassDef::new(identity, Some(TlcSourceName::ID), true));
    let dictionary = mxf_model::Dictionary::default().with_owned(tables.into());
    let options = mxf_runtime::ReadOptions::new().dictionary(dictionary);
    let document = Document::parse(manual().replace("TLCSourceName", "Reel"), &options).unwrap();

    let (folder, clip, out) = folder();
    let (file, source) = (options.open(&clip).unwrap(), folder.path().join("source.mxf"));
    let mut editor = file.edit();
    editor.import_tlc(&document, None).unwrap();
    mxf_runtime::kxs::embed(&mut editor).unwrap();
    editor.save_as(&source).unwrap();
    let exports = ["regxml", "json", "klv"].map(|format| {
        let mut export = std::process::Command::new(env!("CARGO_BIN_EXE_mxf"));
        let output = export.args(["tlc", "export", "--format", format]).arg(&source).output();
        let path = folder.path().join(format);
        fs::write(&path, output.unwrap().stdout).unwrap();
        path
    });
    for from in exports.iter().chain([&source]) {
        let run = mxf(&[&"tlc", &"add", &clip, &"--from", from, &"-o", &out]);
        assert_eq!((run.code, &*run.stderr), (Some(0), ""), "{from:?}");
        assert_eq!(mxf(&[&"tlc", &"at", &out, &"0"]).ok(), "10:00:00:00 | A001\n");
        assert!(mxf(&[&"tlc", &"at", &out, &"0", &"--json"]).ok().contains(r#""class":"Reel""#));
    }
}

#[test]
fn csv_has_a_row_for_each_segment_and_no_formula() {
    let (_folder, file) = labelled(&fixture::discontinuous());
    let csv = mxf(&[&"tlc", &"export", &file, &"--format", &"csv"]).ok();
    let rows: Vec<_> = csv.lines().collect();
    assert_eq!(rows.len(), 7);
    assert!(rows[3].contains(r#",242,118,"15:36:57;29","15:37:01;28",,true,false,"#), "{csv}");

    let named = manual().replacen("{\"EventTrack", "{\"TrackName\": \"=SUM(A1)\", \"EventTrack", 1);
    let (_folder, file) = labelled(&named);
    assert!(mxf(&[&"tlc", &"export", &file, &"--format", &"csv"]).ok().contains(",'=SUM(A1),"));
}

#[test]
fn an_edit_says_when_it_leaves_labels_stale_and_replace_renews_them() {
    let (_folder, clip, _) = folder();
    let run = |words: &[&str]| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_mxf"));
        let run = crate::common::Run::of(command.args(words).arg(&clip).arg("--in-place"));
        assert_eq!(run.code, Some(0), "{}", run.stderr);
        run.stderr
    };
    run(&["tlc", "add", "--from-timecode", "--package", "all"]);
    assert_eq!(run(&["edit", "--set", "MaterialPackage.PackageName=A"]), "");
    assert_eq!(run(&["edit", "--timecode", "01:00:00:00"]).matches("stale").count(), 2);
    assert_eq!(run(&["tlc", "add", "--from-timecode", "--replace", "--package", "material"]), "");
    let labels = mxf(&[&"tlc", &"at", &clip, &"0", &"--package", &"all"]).ok();
    assert!(labels.lines().map(|line| &line[..11]).eq(["01:00:00:00", "10:00:00:00"]), "{labels}");

    let back = run(&["tlc", "to-timecode"]);
    assert!(back.lines().count() == 1 && back.contains("replaces"), "{back}");
    let header = mxf_runtime::MxfFile::open(&clip).unwrap().into_header();
    let starts = header.timecodes().into_iter().map(|source| source.start.to_string());
    assert!(starts.eq(["01:00:00:00", "10:00:00:00"]));
}
