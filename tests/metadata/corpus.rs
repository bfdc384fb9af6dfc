//! Against files from other writers, and the results of other readers.

use std::fs;

use mxf_model::{Class, GroupVisitor, Pack, Residue};
use mxf_runtime::exchange::{Document, write_json, write_regxml};
use mxf_runtime::{Header, MxfFile, ReadOptions};
use roxmltree::Node;

use crate::common::{corpus, expected, expected_path, mxf, shared};

fn text(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// Lists what `theirs` has and `ours` lacks. Ours may have more, in the same order.
fn compare(theirs: Node, ours: Node, path: &str, missing: &mut Vec<String>) {
    let path = format!("{path}/{}", theirs.tag_name().name());
    for attribute in theirs.attributes().filter(|attribute| attribute.name() != "uid") {
        if ours.attribute((attribute.namespace().unwrap(), attribute.name()))
            != Some(attribute.value())
        {
            missing.push(format!("{path}: the attribute {}", attribute.name()));
        }
    }

    let (their_text, our_text) = (text(theirs), text(ours));
    let is_same =
        their_text == our_text || their_text.starts_with('\n') && their_text.trim() == our_text;
    if !their_text.trim().is_empty() && !is_same {
        missing.push(format!("{path}: {their_text:?}, not {our_text:?}"));
    }
    let mut our_children = ours.children();
    for child in theirs.children().filter(Node::is_element) {
        match our_children.find(|ours| ours.tag_name() == child.tag_name()) {
            Some(ours) => compare(child, ours, &path, missing),
            None => return missing.push(format!("{path}: the element {:?}", child.tag_name())),
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn regxml_holds_all_that_regxmllib_writes() {
    let published = shared("registers/2025");
    let (mut missing, mut compared) = (Vec::new(), 0);
    for file in corpus().iter().filter(|file| expected_path(file, "xml").exists()) {
        let theirs = fs::read_to_string(expected_path(file, "xml")).unwrap();
        let mut dumps = vec![mxf(&[&"dump", file, &"--format", &"regxml"]).ok()];
        if compared % 9 == 0 {
            dumps.push(
                mxf(&[&"dump", file, &"--format", &"regxml", &"--registers", &published]).ok(),
            );
        }
        for ours in dumps {
            let [theirs, ours] =
                [&theirs, &ours].map(|xml| roxmltree::Document::parse(xml).unwrap());
            assert_eq!(theirs.root_element().tag_name(), ours.root_element().tag_name());
            compare(
                theirs.root_element(),
                ours.root_element(),
                &file.display().to_string(),
                &mut missing,
            );
        }
        compared += 1;
    }
    assert!(compared > 0 && missing.is_empty(), "{}", missing.join("\n"));
}

#[test]
#[ignore = "needs ../shared"]
fn info_agrees_with_other_readers() {
    for file in corpus() {
        let (expected, name) = (expected(&file), file.display());
        let info: serde_json::Value =
            serde_json::from_str(&mxf(&[&"info", &file, &"--json"]).ok()).unwrap();
        assert_eq!(info["metadata"]["partition"], expected["header_copy"], "{name}");
        assert_eq!(info["metadata"]["sets"], expected["sets"], "{name}");
        assert_eq!(
            info["warnings"].to_string().contains("cut short"),
            expected["truncated"] == true,
            "{name}"
        );
        if let Some(start) = expected["start_timecode"].as_str() {
            assert_eq!(info["start_timecode"], start, "{name}");
            assert!(mxf(&[&"info", &file]).ok().contains(start), "{name}");
        }
    }
}

/// Sends each set of exactly each class through that class's struct.
struct ThroughStructs {
    header: Header,
    decoded: usize,
}

impl GroupVisitor for ThroughStructs {
    fn class<T: Class>(&mut self) {
        let sets: Vec<_> = self
            .header
            .sets()
            .filter(|set| set.class_id().matches(T::ID))
            .map(|set| set.id())
            .collect();
        for id in sets {
            let set = self.header.set(id).unwrap();
            let mut value: T = set.decode().unwrap();
            assert!(value.to_set().unwrap() == *set.raw(), "{set:?}");

            // Written from its fields alone, it holds the values that the dictionary reads.
            *value.residue_mut() = Residue::default();
            let (fresh, dictionary) = (value.to_set().unwrap(), self.header.dictionary());
            let members = dictionary.members(T::ID);
            for property in set.properties() {
                let (Some(def), Ok(read)) = (property.definition(), property.value()) else {
                    continue;
                };
                let is_field = mxf_model::Dictionary::default().property(def.id).is_some()
                    && members.iter().any(|member| member.property.matches(def.id));
                if let (Some(type_id), true) =
                    (def.type_id, is_field && !matches!(read, mxf_model::Value::Indirect(..)))
                {
                    let written = fresh
                        .bytes_of(def.id)
                        .map(|bytes| dictionary.decode(type_id, bytes).unwrap());
                    assert_eq!(written, Some(read), "{set:?} {}", def.symbol);
                }
            }
            self.header.update(id, |_: &mut T| {}).unwrap();
            self.decoded += 1;
        }
    }

    fn pack<T: Pack>(&mut self) {}
}

#[test]
#[ignore = "needs ../shared"]
fn every_known_set_decodes_and_the_header_is_written_back_the_same() {
    for path in corpus() {
        let (file, bytes) = (MxfFile::open(&path).unwrap(), fs::read(&path).unwrap());
        let range = file.metadata_partition().metadata_range();
        let original = &bytes[range.start as usize..range.end as usize];

        let mut visitor = ThroughStructs { header: file.header().clone(), decoded: 0 };
        mxf_model::visit_groups(&mut visitor);
        let built_in = mxf_model::Dictionary::default();
        assert_eq!(
            visitor.decoded,
            file.header().sets().filter(|set| built_in.class(set.class_id()).is_some()).count()
        );
        assert!(visitor.header.to_bytes().unwrap() == original, "{}", path.display());

        // The same again without the copy of whole triplets that an unchanged header is written by.
        let mut primer = file.header().primer().clone();
        for set in file.header().sets() {
            let mut encoded = Vec::new();
            set.raw().encode(&mut primer, &mut encoded).unwrap();
            assert!(
                bytes[set.offset().unwrap() as usize..].starts_with(&encoded),
                "{}: {set:?}",
                path.display()
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn dumps_read_back_as_the_same_header() {
    for path in corpus() {
        let header = MxfFile::open(&path).unwrap().into_header();
        let (original, name) = (header.to_bytes().unwrap(), path.display());
        let (mut json, mut xml) = (Vec::new(), Vec::new());
        write_json(&header, &mut json).unwrap();
        write_regxml(&[header.preface_set().unwrap()], &mut xml).unwrap();
        serde_json::from_slice::<serde_json::Value>(&json).unwrap();

        let rebuilt = Document::parse(&json).unwrap().to_header(&ReadOptions::new()).unwrap();
        assert!(rebuilt.to_bytes().unwrap() == original, "{name}: from JSON alone");
        for dump in [json, xml] {
            let mut merged = header.clone();
            merged
                .import(&Document::parse(&dump).unwrap())
                .unwrap_or_else(|error| panic!("{name}: {error}"));
            let changed: Vec<_> = merged.sets().filter(|set| set.is_changed()).collect();
            assert!(merged.to_bytes().unwrap() == original, "{name}: merged, {changed:?}");
        }
    }
}
