//! Edits of a file that describes its extensions (ST 377-2).

use mxf_model::classes::{AudioChannelLabelSubDescriptor, MetaDefinition, WavePcmDescriptor};
use mxf_model::{Auid, Group, Uuid, properties};
use mxf_runtime::{MxfFile, kxs};

use crate::fixture::*;

/// The file with a channel label, whose class is not a baseline one.
fn labelled(file: &MxfFile) -> MxfFile {
    let (mut edit, mut out) = (file.edit(), Vec::new());
    let kind = Auid::from_u128(0x060e2b34_04010101_0e7f0000_00000001);
    let label = AudioChannelLabelSubDescriptor::new(kind, Uuid::new_v4(), "chM1".into());
    let label = edit.insert(&label).unwrap();
    let sound: WavePcmDescriptor = edit.all().next().unwrap();
    edit.set_property(&sound, properties::SUB_DESCRIPTORS, &vec![label.upcast()]).unwrap();
    edit.write_to(&mut out).unwrap();
    read(&out)
}

fn undescribed(file: &MxfFile) -> usize {
    kxs::embed(&mut file.edit()).unwrap()
}

#[test]
fn an_extensions_header_is_kept_complete_and_none_is_added_unasked() {
    let (plain, mut out) = (read(&clip()), Vec::new());
    assert!(undescribed(&labelled(&plain)) > undescribed(&plain));
    assert_eq!(labelled(&plain).header().sets_of(MetaDefinition::ID).count(), 0);

    let mut edit = plain.edit();
    assert!(kxs::embed(&mut edit).unwrap() > 0);
    edit.write_to(&mut out).unwrap();
    let edited = labelled(&read(&out));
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
