//! Edits of other programs' files.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

use mxf_model::properties;
use mxf_runtime::exchange::{Document, write_json, write_regxml};

use crate::common::{corpus, mxf};
use crate::fixture::*;
use crate::wire;

/// The corpus, renamed in place by the command, once for all tests.
pub(crate) static CORPUS: LazyLock<Versions> = LazyLock::new(|| {
    let load = |path: PathBuf| {
        (path.file_name().unwrap().to_str().unwrap().to_owned(), fs::read(&path).unwrap())
    };
    let folder = Folder::new();
    Versions::of(corpus().into_iter().map(load), |old, name| {
        let (path, set) =
            (folder.with("in.mxf", old), format!("MaterialPackage.PackageName={name}"));
        let run = mxf(&[&"edit", &path, &"--in-place", &"--set", &set]);
        assert!(run.code == Some(0) && !run.stderr.contains("breaks the rule"), "{run:?}");
        fs::read(path).unwrap()
    })
});

#[test]
#[ignore = "needs ../shared"]
fn every_file_takes_a_short_and_a_long_name_and_keeps_all_else() {
    assert_eq!(long_name().chars().count(), 30_000);
    let mut avid_directories = 0;
    for (file, [old, short, long]) in CORPUS.names.iter().zip(&CORPUS.bytes) {
        for (new, name) in [(short, Versions::SHORT_NAME), (long, &long_name())] {
            println!("{file}, {} bytes of name", name.len());
            assert_renamed(old, new, name);
            avid_directories += wire::check_avid_offsets(new);
        }
    }
    assert!(avid_directories > 0);
}

#[test]
#[ignore = "needs ../shared"]
fn a_dump_read_back_in_changes_only_what_was_edited() {
    for (file, [_, renamed, _]) in CORPUS.names.iter().zip(&CORPUS.bytes) {
        let header = read(renamed).into_header();
        let mut expected = header.clone();
        expected
            .set_property(&package(&header), properties::PACKAGE_NAME, &"Other".into())
            .unwrap();
        let (mut xml, mut json) = (Vec::new(), Vec::new());
        write_regxml(&[header.preface_set().unwrap()], &mut xml).unwrap();
        write_json(&header, &mut json).unwrap();
        for dump in [xml, json] {
            let dump = String::from_utf8(dump).unwrap().replace(Versions::SHORT_NAME, "Other");
            let mut edited = header.clone();
            edited.import(&Document::parse(dump.as_bytes()).unwrap()).expect(file);
            assert!(edited.to_bytes().unwrap() == expected.to_bytes().unwrap(), "{file}");
        }
    }
}
