//! What this toolkit once wrote still opens whole. The files in `1/` are never written again.

use std::fs;

use mxf_runtime::essence::Order;
use mxf_runtime::exchange::{self, Document};
use mxf_runtime::{Header, MxfFile, ReadOptions, kxs, tlc};

fn stored(name: &str) -> Vec<u8> {
    fs::read(format!("tests/stored/1/{name}")).unwrap()
}

fn from_klv(name: &str) -> Header {
    Header::parse(stored(name), &ReadOptions::new()).unwrap()
}

fn from_document(name: &str) -> Header {
    Document::parse(&stored(name)).unwrap().to_header(&ReadOptions::new()).unwrap()
}

fn regxml(header: &Header) -> String {
    let mut text = Vec::new();
    exchange::write_regxml(&[header.preface_set().unwrap()], &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn files_give_their_frames() {
    let frame = |name, track: usize, position| {
        let file = MxfFile::read(stored(name)).unwrap();
        let essence = file.essence().unwrap();
        let track = &essence.containers()[0].tracks()[track];
        essence.frame(track, position, Order::Display).unwrap().read().unwrap()
    };
    for position in 0..30 {
        assert_eq!(frame("long-gop.mxf", 0, position), vec![7; 3 + position as usize % 3]);
        assert_eq!(frame("long-gop.mxf", 1, position), [1; 8]);
    }
    assert_eq!(frame("clip.mxf", 0, 9), [1; 8]);
}

#[test]
fn a_header_is_the_same_from_each_form() {
    assert_eq!(from_document("header.json").to_bytes().unwrap(), stored("header.klv"));
    let expected = regxml(&from_klv("header.klv"));
    assert!(expected.contains("A001"));
    assert_eq!(regxml(&from_document("header.xml")), expected);

    let with_kxs = from_klv("header-with-kxs.klv");
    assert!(!kxs::schemes(&with_kxs).is_empty());
    assert_eq!(with_kxs.to_bytes().unwrap(), stored("header-with-kxs.klv"));
}

#[test]
fn time_labels_are_read_from_each_form() {
    for name in ["labels.klv", "labels.xml", "labels.json"] {
        let document = tlc::Document::parse(stored(name), &ReadOptions::new()).unwrap();
        let timelines = document.header().tlc_timelines().unwrap();
        let label = |position| timelines[0].at(position).unwrap().map(|label| label.to_string());
        assert!(label(5).unwrap().contains("00:00:00:00"), "{name}");
        assert_eq!(label(11), None, "{name}");
        assert!(label(16).is_some(), "{name}");
    }
}
