//! Edits in place that fail at every step.

mod faulty;

use std::fs;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use faulty::{Fault, Faulty, Tear};
use mxf_model::classes::{MaterialPackage, WavePcmDescriptor};
use mxf_model::{Rational, properties};
use tempfile::TempDir;

use super::Saved;
use crate::file::journal;
use crate::layout::Piece;
use crate::wire::KeyKind;
use crate::write::{Builder, Mapping, Repeat, WriteOptions};
use crate::{MxfFile, Result};

const FAULTS: [Fault; 4] = [Fault::Passing, Fault::FullDisk, Fault::Crash, Fault::PowerCut];
const TEARS: [Tear; 4] = [Tear::Nothing, Tear::Front, Tear::Stripes, Tear::All];
const OLD: &str = "Old";

fn clip(options: WriteOptions, frames: usize) -> Vec<u8> {
    let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    let mut builder = Builder::op1a(Rational::new(25, 1)).name(OLD);
    let track = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let mut writer = options.writer(Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    for frame in 0..frames {
        writer.write(&[(track, &[frame as u8 | 1; 3840])]).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn two_copies(frames: usize) -> Vec<u8> {
    clip(WriteOptions::new().repeat(Repeat::Footer).partition_seconds(0), frames)
}

/// A file whose footer has a copy with no fill, as many writers leave it.
fn tight_footer(frames: usize) -> Vec<u8> {
    let mut bytes = two_copies(frames);
    let file = MxfFile::read(bytes.clone()).unwrap();
    let (footer, mut header) = (file.footer().unwrap(), file.header().clone());
    header.trim_fill();
    let (range, size) = (footer.metadata_range(), header.to_bytes().unwrap().len());
    bytes.drain(range.start as usize + size..range.end as usize);
    let header_byte_count = footer.offset as usize + 20 + 32;
    bytes[header_byte_count..][..8].copy_from_slice(&(size as u64).to_be_bytes());
    assert_eq!(MxfFile::read(bytes.clone()).unwrap().warnings().count(), 0);
    bytes
}

fn on_disk(bytes: &[u8]) -> (TempDir, PathBuf) {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("clip.mxf");
    fs::write(&path, bytes).unwrap();
    (folder, path)
}

/// Saves a name in place, and returns the outcome with the steps and bytes that it took.
fn rename(
    path: &Path,
    name: &str,
    failure: Option<(usize, Fault, Tear)>,
) -> (Result<Saved>, usize, usize) {
    let file = MxfFile::open(path).unwrap();
    let mut edit = file.edit();
    let package: MaterialPackage = file.header().all().next().unwrap();
    edit.set_property(&package, properties::PACKAGE_NAME, &name.to_owned()).unwrap();
    let mut disk = Faulty::new(path, failure);
    let outcome = (edit.save_on(&mut disk), disk.steps, disk.bytes_written);
    disk.stop();
    outcome
}

/// The name, which every closed copy must have, and the essence.
fn contents(file: &MxfFile) -> (String, Vec<u8>) {
    let closed = file.partitions().unwrap().iter().filter(|partition| partition.is_closed());
    let copies: Vec<_> =
        closed.filter_map(|partition| file.header_in(partition).unwrap()).collect();
    assert!(copies.iter().all(|copy| crate::header::generation::is_same(copy, file.header())));
    assert!(file.random_index().unwrap().is_some_and(|index| index.range.end == file.size()));
    let mut essence = Vec::new();
    for piece in file.walk(0..file.size()) {
        let Piece::Triplet(triplet) = piece.unwrap() else { panic!("the file is damaged") };
        if triplet.kind() == KeyKind::Essence {
            let mut value = vec![0; triplet.length as usize];
            file.source().read_exact_at(triplet.value().start, &mut value).unwrap();
            essence.extend(value);
        }
    }
    (file.header().all::<MaterialPackage>().next().unwrap().package_name.unwrap(), essence)
}

/// Returns how many of the failures left a file that was neither old nor new on the disk.
fn fail_at_every_step(original: &[u8], name: &str, is_laid_out_again: bool) -> usize {
    let (_, essence) = contents(&MxfFile::read(original.to_vec()).unwrap());
    let (_folder, path) = on_disk(original);
    let (saved, steps, _) = rename(&path, name, None);
    assert_eq!(saved.unwrap().is_laid_out_again, is_laid_out_again);

    let mut torn = 0;
    let kinds = FAULTS.iter().flat_map(|&fault| TEARS.map(|tear| (fault, tear)));
    for failure in kinds.flat_map(|(fault, tear)| (0..steps).map(move |step| (step, fault, tear))) {
        let (folder, path) = on_disk(original);
        let (saved, ..) = rename(&path, name, Some(failure));
        let left = fs::read(&path).unwrap();

        let file = MxfFile::open(&path).unwrap();
        let (found, found_essence) = contents(&file);
        assert!(found_essence == essence, "{failure:?}");
        assert!(found == name || found == OLD && saved.is_err(), "{failure:?}");
        assert!(fs::read(&path).unwrap() == left, "opening wrote to the file");
        if found == OLD && left != original {
            torn += 1;
            assert_ne!(failure.1, Fault::Passing, "{failure:?} could have been undone at once");
            assert!(file.warnings().any(|warning| warning.message.contains("--in-place")));
        }

        rename(&path, &found, None).0.unwrap();
        let mended = fs::read(&path).unwrap();
        assert!(if found == OLD { mended == original } else { mended == left }, "{failure:?}");
        assert!(contents(&MxfFile::read(mended).unwrap()) == (found, found_essence), "{failure:?}");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1, "{failure:?}");
    }
    torn
}

#[test]
fn a_single_copy_is_old_or_new_after_any_failure() {
    assert!(fail_at_every_step(&clip(WriteOptions::new(), 2), "New", false) > 0);
}

#[test]
fn two_copies_are_both_old_or_both_new_after_any_failure() {
    assert!(fail_at_every_step(&two_copies(2), "New", false) > 0);
}

#[test]
fn a_footer_that_grows_is_old_or_new_after_any_failure() {
    assert!(fail_at_every_step(&tight_footer(2), "New", false) > 0);
}

#[test]
fn a_file_with_no_room_is_never_half_written() {
    assert_eq!(fail_at_every_step(&clip(WriteOptions::new().padding(0), 2), "New", true), 0);
}

/// A file whose edit crashed in the middle of its second write.
fn interrupted(original: &[u8]) -> (TempDir, PathBuf) {
    let (folder, path) = on_disk(original);
    rename(&path, "New", Some((3, Fault::Crash, Tear::Stripes))).0.unwrap_err();
    assert!(fs::read(&path).unwrap() != original);
    (folder, path)
}

#[test]
fn mending_and_the_edit_after_it_can_fail_at_any_step_too() {
    let original = tight_footer(2);
    let (_, essence) = contents(&MxfFile::read(original.clone()).unwrap());
    let (_folder, path) = interrupted(&original);
    let (_, steps, _) = rename(&path, "Newer", None);
    for (step, tear) in (0..steps).flat_map(|step| TEARS.map(|tear| (step, tear))) {
        let (_folder, path) = interrupted(&original);
        let _ = rename(&path, "Newer", Some((step, Fault::PowerCut, tear)));
        let (name, found) = contents(&MxfFile::open(&path).unwrap());
        assert!([OLD, "Newer"].contains(&&*name) && found == essence, "{step} {tear:?}");
    }
}

#[test]
fn an_undo_file_is_not_applied_to_another_file() {
    let (_folder, path) = interrupted(&two_copies(2));
    let other = two_copies(2);
    fs::write(&path, &other).unwrap();
    let file = MxfFile::open(&path).unwrap();
    assert!(file.warnings().any(|warning| warning.message.contains("other contents")));
    assert!(file.edit().save_in_place().unwrap_err().message().contains("clip.mxf.mxf-undo"));
    assert!(fs::read(&path).unwrap() == other);
    assert!(journal::path_beside(&path).exists());
}

#[cfg(unix)]
#[test]
fn a_second_editor_is_turned_away() {
    let original = two_copies(2);
    let (_folder, path) = on_disk(&original);
    let file = MxfFile::open(&path).unwrap();
    let _first = super::disk::LockedFile::open(&path).unwrap();
    assert!(file.edit().save_in_place().unwrap_err().message().contains("locked"));
}

#[test]
fn the_bytes_written_do_not_depend_on_the_essence() {
    for make in [two_copies, tight_footer] {
        let [small, large] = [2, 2000].map(|frames| {
            let (_folder, path) = on_disk(&make(frames));
            let (saved, steps, bytes) = rename(&path, "New", None);
            assert!(saved.unwrap().is_changed);
            (steps, bytes)
        });
        assert_eq!(small, large);
        assert!(large.1 < 48 << 10, "{large:?}");
    }
}
