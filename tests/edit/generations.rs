//! The record of a change (ST 377-1 7.5.2), and what saving refuses.

use std::fs;

use mxf_model::classes::{Identification, SourcePackage, TextLocator, WavePcmDescriptor};
use mxf_model::{Version, properties};
use mxf_runtime::{ErrorKind, MxfFile};

use crate::fixture::*;
use crate::wire;

#[test]
fn an_edit_that_changes_nothing_changes_no_byte() {
    let old = clip();
    assert!(rename(&old, "Old").0 == old);

    let (file, mut new) = (read(&old), Vec::new());
    let (mut edit, package) = (file.edit(), package(file.header()));
    for name in ["New", "Old"] {
        edit.set_property(&package, properties::PACKAGE_NAME, &name.to_owned()).unwrap();
    }
    let locator = edit.insert(&TextLocator::new("Shelf".into())).unwrap();
    edit.remove_set(locator).unwrap();
    assert!(!edit.write_to(&mut new).unwrap().is_changed);
    assert!(new == old);
}

#[test]
fn each_set_names_the_edit_that_last_changed_it() {
    let (file, mut new) = (read(&rename(&clip(), "New").0), Vec::new());
    let mut edit = file.edit();
    let locator = edit.insert(&TextLocator::new("Shelf".into())).unwrap();
    let sound: WavePcmDescriptor = edit.all().next().unwrap();
    edit.update(&sound, |it: &mut WavePcmDescriptor| it.locators = Some(vec![locator.upcast()]))
        .unwrap();
    edit.write_to(&mut new).unwrap();

    let header = read(&new).into_header();
    let preface = header.preface().unwrap();
    let generation = |place: usize| {
        let identification: Identification =
            header.get(preface.identification_list[place]).unwrap();
        Some(identification.generation_id)
    };
    assert_ne!(generation(1), generation(2));
    assert_eq!(header.all::<SourcePackage>().next().unwrap().linked_generation_id, None);
    assert_eq!(package(&header).linked_generation_id, generation(1));
    assert_eq!(preface.linked_generation_id, generation(2));
    assert_eq!(header.get(locator).unwrap().linked_generation_id, generation(2));
    assert_eq!(
        header.get_as::<WavePcmDescriptor>(&sound).unwrap().linked_generation_id,
        generation(2)
    );
}

#[test]
fn the_version_numbers_of_2004_are_kept() {
    let modern = clip();
    let mut old = modern.clone();
    for pack in wire::partitions(&modern) {
        old[pack.end - pack.value.len() + 3] = 2;
    }
    for (place, bytes) in modern.windows(6).enumerate() {
        if bytes == [0x3b, 0x05, 0, 2, 1, 3] {
            old[place + 5] = 2;
        }
    }
    let (new, _) = rename(&old, &long_name());
    assert_eq!(read(&new).header().preface().unwrap().format_version, Version::new(1, 2));
    assert!(wire::partitions(&new).iter().all(|pack| pack.number(2..4) == 2));
}

#[test]
fn a_file_that_changed_since_it_was_opened_is_left_alone() {
    let (folder, old) = (Folder::new(), clip());
    let grown = [&old[..], &klv(properties::FILLER_DATA.id().as_bytes(), &[0; 9])].concat();
    for meanwhile in [rename(&old, "Theirs").0, grown] {
        for name in ["Ours".into(), long_name()] {
            let path = folder.with("clip.mxf", &old);
            let file = MxfFile::open(&path).unwrap();
            let mut edit = file.edit();
            edit.set_property(&package(file.header()), properties::PACKAGE_NAME, &name).unwrap();
            fs::write(&path, &meanwhile).unwrap();
            assert!(edit.save_in_place().unwrap_err().message().contains("changed since"));
            assert!(fs::read(&path).unwrap() == meanwhile);
        }
    }
}

#[test]
fn bytes_cannot_be_saved_in_place() {
    assert_eq!(read(&clip()).edit().save_in_place().unwrap_err().kind(), ErrorKind::Usage);
}
