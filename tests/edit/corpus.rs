//! Edits of other programs' files.

use std::fs;

use crate::common::{corpus, mxf};
use crate::fixture::*;
use crate::wire;

#[test]
#[ignore = "needs ../shared"]
fn every_file_takes_a_short_and_a_long_name_and_keeps_all_else() {
    let (folder, mut avid_directories) = (Folder::new(), 0);
    assert_eq!(long_name().chars().count(), 30_000);
    for source in corpus() {
        let old = fs::read(&source).unwrap();
        for name in ["Take 2".into(), long_name()] {
            println!("{}, {} bytes of name", source.display(), name.len());
            let (path, out) = (folder.with("in.mxf", &old), folder.path("out.mxf"));
            let set = format!("MaterialPackage.PackageName={name}");
            mxf(&[&"edit", &path, &"-o", &out, &"--set", &set]).ok();
            mxf(&[&"edit", &path, &"--in-place", &"--set", &set]).ok();
            for new in [out, path].map(|path| fs::read(path).unwrap()) {
                assert_renamed(&old, &new, &name);
                avid_directories += wire::check_avid_offsets(&new);
            }
        }
    }
    assert!(avid_directories > 0);
}

#[test]
#[ignore = "needs ../shared"]
fn a_dump_read_back_in_changes_only_what_was_edited() {
    let folder = Folder::new();
    let out = folder.path("out.mxf");
    for source in corpus() {
        let (old, _) = rename(&fs::read(&source).unwrap(), "First name");
        let path = folder.with("in.mxf", &old);
        for format in ["regxml", "json"] {
            println!("{}, {format}", source.display());
            let dump = mxf(&[&"dump", &path, &"--format", &format]).ok();
            mxf(&[&"edit", &path, &"-o", &out, &"--header", &folder.with("dump", &dump)]).ok();
            assert!(fs::read(&out).unwrap() == old);
            let edited = folder.with("dump", dump.replace("First name", "Second name"));
            mxf(&[&"edit", &path, &"-o", &out, &"--header", &edited]).ok();
            assert_renamed(&old, &fs::read(&out).unwrap(), "Second name");
        }
    }
}
