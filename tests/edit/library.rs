//! What the command does, done by a program.

use std::fs;
use std::ops::ControlFlow;

use mxf_model::classes::TextLocator;
use mxf_runtime::extract::{Extract, Selection};
use mxf_runtime::{ErrorKind, MxfFile, OutputFolder, ReadOptions};

use crate::fixture::*;

#[test]
fn a_property_is_set_by_its_path_and_an_unclear_path_lists_the_choices() {
    let file = read(&clip());
    let mut edit = file.edit();
    edit.set_by_path("materialpackage.PackageName", "New").unwrap();
    let unclear = edit.set_by_path("Package.PackageName", "Other").unwrap_err();
    assert_eq!((unclear.kind(), unclear.choices().len()), (ErrorKind::Usage, 2));
    assert_eq!(package(&edit).package_name.unwrap(), "New");
    assert!(edit.new_findings().is_empty());
    edit.set_by_path("Track[*].TrackID", "1").unwrap();
    assert!(!edit.new_findings().is_empty());
}

#[test]
fn a_cancelled_edit_leaves_everything_as_it_was() {
    let folder = Folder::new();
    let old = clip();
    let path = folder.with("clip.mxf", &old);
    let file = MxfFile::open(&path).unwrap();
    let mut edit = file.edit();
    edit.set_by_path("MaterialPackage.PackageName", &long_name()).unwrap();
    edit.on_progress_or_cancel(|done, total| match done > total / 2 {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    });
    for saved in [edit.save_as(folder.path("out.mxf")), edit.save_in_place()] {
        assert_eq!(saved.unwrap_err().kind(), ErrorKind::Cancelled);
    }
    assert!(fs::read(path).unwrap() == old && folder.count() == 1);
}

#[test]
fn extracting_gives_the_selection_or_if_it_is_cancelled_nothing() {
    let clip = clip();
    let mut selection = Selection::default();
    selection.start = Some(7);
    selection.count = Some(2);
    for is_piped in [false, true] {
        let folder = Folder::new();
        let extract = |answer| {
            let mut out = OutputFolder::new(folder.0.path(), None);
            let mut extract = Extract::new(selection.clone()).progress(move |_, _| answer);
            match is_piped {
                true => extract.pipe(ReadOptions::new().reader(&clip[..])?, &mut out)?,
                false => extract.file(&read(&clip), &mut out)?,
            }
            out.commit()
        };
        assert_eq!(extract(ControlFlow::Break(())).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(folder.count(), 0);
        let paths = extract(ControlFlow::Continue(())).unwrap();
        assert!(
            fs::read(&paths[0]).unwrap() == [[7; 640], [8; 640]].concat() && folder.count() == 1
        );
    }
}

#[test]
fn a_set_id_holds_in_clones_and_names_nothing_in_another_header() {
    let clip = clip();
    let mut header = read(&clip).into_header();
    let preface = header.preface_set().unwrap().id();
    let mut clone = header.clone();
    assert!(clone.set(preface).is_ok());
    assert!(read(&clip).into_header().remove_set(preface).is_err());

    let [here, there] = [&mut header, &mut clone].map(|header| {
        let added = header.insert(&TextLocator::new("A".into())).unwrap();
        header.set(added).unwrap().id()
    });
    assert!(header.set(here).is_ok() && header.set(there).is_err());
}
