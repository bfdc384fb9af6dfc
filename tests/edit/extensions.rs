//! Edits of a file that describes its extensions (ST 377-2).

use mxf_model::classes::{MetaDefinition, TaggedValue};
use mxf_model::{Group, Indirect, Value, properties, type_ids};
use mxf_runtime::{MxfFile, kxs};

use crate::fixture::*;

/// The file with a comment, whose class is not a baseline one.
fn commented(file: &MxfFile) -> MxfFile {
    let (mut edit, mut out) = (file.edit(), Vec::new());
    let text =
        Indirect::new(type_ids::UTF16_STRING, &Value::Text("A001".into()), edit.dictionary());
    let comment = edit.insert(&TaggedValue::new("Reel".into(), text.unwrap())).unwrap();
    let package = package(file.header());
    edit.set_property(&package, properties::PACKAGE_USER_COMMENTS, &vec![comment]).unwrap();
    edit.write_to(&mut out).unwrap();
    read(&out)
}

fn undescribed(file: &MxfFile) -> usize {
    kxs::embed(&mut file.edit()).unwrap()
}

#[test]
fn an_extensions_header_is_kept_complete_and_none_is_added_unasked() {
    let (plain, mut out) = (read(&clip()), Vec::new());
    assert!(undescribed(&commented(&plain)) > undescribed(&plain));
    assert_eq!(commented(&plain).header().sets_of(MetaDefinition::ID).count(), 0);

    let mut edit = plain.edit();
    assert!(kxs::embed(&mut edit).unwrap() > 0);
    edit.write_to(&mut out).unwrap();
    let edited = commented(&read(&out));
    assert_eq!(undescribed(&edited), 0);
    assert_no_new_findings(&plain, &edited);
}

#[test]
fn an_edit_that_brings_in_nothing_leaves_a_partial_extensions_header_alone() {
    let (plain, mut old) = (read(&clip()), Vec::new());
    let mut edit = plain.edit();
    edit.embed_tlc_scheme().unwrap();
    edit.write_to(&mut old).unwrap();
    assert!(undescribed(&read(&old)) > 0);
    assert_renamed(&old, &rename(&old, "New").0, "New");
}
