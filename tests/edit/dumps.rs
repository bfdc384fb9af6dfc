//! Slips that people make in a dump, and what becomes of data that the dump does not show.

use std::fs;

use mxf_model::classes::{TextLocator, WavePcmDescriptor};
use mxf_model::{Auid, Group, RawSet, StrongRef, properties};
use mxf_runtime::exchange::{Document, write_json, write_regxml};
use mxf_runtime::{Header, Result};
use serde_json::Value;

use crate::common::mxf;
use crate::fixture::*;

fn regxml(header: &Header) -> String {
    let mut out = Vec::new();
    write_regxml(&[header.preface_set().unwrap()], &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

/// The JSON dump, after a change to its list of sets.
fn json(header: &Header, change: impl FnOnce(&mut Vec<Value>)) -> String {
    let mut out = Vec::new();
    write_json(header, &mut out).unwrap();
    let mut dump: Value = serde_json::from_slice(&out).unwrap();
    change(dump["sets"].as_array_mut().unwrap());
    format!("{dump:#}")
}

fn row<'a>(sets: &'a mut [Value], class: &str) -> &'a mut Value {
    sets.iter_mut().find(|set| set["class"] == class).unwrap()
}

fn imported(header: &Header, dump: &str) -> Result<Header> {
    let mut header = header.clone();
    header.import(&Document::parse(dump.as_bytes())?).map(|()| header)
}

/// The text with `instead` in place of the first element of this name.
fn replace_element(xml: &str, name: &str, instead: &str) -> String {
    let close = format!("</{name}>");
    let (start, end) = (xml.find(&format!("<{name}>")).unwrap(), xml.find(&close).unwrap());
    [&xml[..start], instead, &xml[end + close.len()..]].concat()
}

#[test]
fn a_dump_that_would_ruin_the_header_is_refused() {
    let [header, other] = [(); 2].map(|()| read(&clip()).into_header());
    let xml = regxml(&header);
    for (dump, cause) in [
        (regxml(&other), "not a dump of the file"),
        (json(&other, |_| {}), "not a dump of the file"),
        (replace_element(&xml, "r1:EditRate", ""), "TimelineTrack requires EditRate"),
        (replace_element(&xml, "r0:Sequence", ""), "TrackSegment must hold a set"),
        (
            json(&header, |sets| row(sets, "TimelineTrack")["properties"]["Origin"] = Value::Null),
            "TimelineTrack requires Origin",
        ),
        (
            json(&header, |sets| sets.retain(|set| set["class"] != "Sequence")),
            "TrackSegment: no set has the InstanceID",
        ),
        (
            json(&header, |sets| row(sets, "TimelineTrack")["TrackName"] = "A1".into()),
            "a property goes in",
        ),
    ] {
        let error = imported(&header, &dump).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        assert!(error.starts_with("line ") || cause.starts_with("not a dump"), "{error}");
    }
}

#[test]
fn a_reference_cut_from_json_takes_its_sets_along() {
    let header = read(&clip()).into_header();
    let track = header.set(package(&header).package_tracks[0]).unwrap();
    let dump = json(&header, |sets| {
        row(sets, "MaterialPackage")["properties"]["PackageTracks"]
            .as_array_mut()
            .unwrap()
            .remove(0);
    });
    let edited = imported(&header, &dump).unwrap();
    assert!(track.tree().iter().all(|set| edited.set(set.id()).is_err()));
    assert_eq!(edited.len(), header.len() - 3);
}

#[test]
fn a_dark_set_keeps_its_place_among_its_neighbours() {
    let mut header = read(&clip()).into_header();
    let [first, last] = ["A", "B"].map(|it| header.insert(&TextLocator::new(it.into())).unwrap());
    let dark = RawSet::new(Auid::from_u128(0x060e2b34_027f0101_0f000000_000000bb));
    let dark = header.insert_set(dark).unwrap();
    let dark = StrongRef::new(header.set(dark).unwrap().instance_id().unwrap());
    let sound: WavePcmDescriptor = header.all().next().unwrap();
    let locators = vec![first.upcast(), dark, last.upcast()];
    header.set_property(&sound, properties::LOCATORS, &locators).unwrap();

    let edited = imported(&header, &replace_element(&regxml(&header), "r0:TextLocator", ""));
    let sound: WavePcmDescriptor = edited.unwrap().all().next().unwrap();
    assert_eq!(sound.locators.unwrap(), locators[1..]);
}

/// As when the dump was made without `--registers`, and is read back with it.
#[test]
fn what_was_dark_in_the_dump_stays_though_it_is_known_now() {
    let mut header = read(&clip()).into_header();
    let locator = header.insert(&TextLocator::new("A".into())).unwrap();
    let sound: WavePcmDescriptor = header.all().next().unwrap();
    header.set_property(&sound, properties::LOCATORS, &vec![locator.upcast()]).unwrap();

    let set = format!(
        "<!-- dark set {}, InstanceID {} -->",
        TextLocator::ID,
        locator.instance_id().urn()
    );
    let property = format!("<!-- dark property {}: 004f -->", properties::PACKAGE_NAME.id());
    let dump = replace_element(&regxml(&header), "r0:TextLocator", &set);
    let dump = replace_element(&dump, "r1:PackageName", &property);
    assert!(imported(&header, &dump).unwrap().to_bytes().unwrap() == header.to_bytes().unwrap());
}

#[test]
fn a_dump_that_is_used_twice_keeps_the_history() {
    let folder = Folder::new();
    for format in ["regxml", "json"] {
        let path = folder.with("clip.mxf", clip());
        let dump = mxf(&[&"dump", &path, &"--format", &format]).ok();
        for (name, is_stale) in [("First", false), ("Second", true)] {
            let old = fs::read(&path).unwrap();
            let edited = folder.with("dump", dump.replacen("Old", name, 1));
            let run = mxf(&[&"edit", &path, &"--in-place", &"--header", &edited]);
            assert_eq!(run.stderr.contains("before the file's last edit"), is_stale, "{run:?}");
            assert_renamed(&old, &fs::read(&path).unwrap(), name);
        }
    }
}
