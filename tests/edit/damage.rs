//! Damaged files are edited with nothing lost, or refused.

use std::fs;

use mxf_model::classes::MaterialPackage;
use mxf_runtime::MxfFile;
use mxf_runtime::klv::{KeyKind, Piece};
use mxf_runtime::write::{Repeat, WriteOptions};

use crate::common::corpus;
use crate::fixture::*;
use crate::wire;

/// Whether the bytes of every essence element are still there, in order.
fn keeps_essence(old: &[u8], sound: &[wire::Klv], new: &[u8]) -> bool {
    let is_essence = |it: &&wire::Klv| it.key[4..6] == [1, 2] && it.end <= old.len();
    let mut shift = 0;
    sound.iter().filter(is_essence).all(|element| {
        let (start, bytes) = (element.offset, &old[element.offset..element.end]);
        let found = (shift..=new.len().saturating_sub(element.end))
            .find(|it| new[start + it..].starts_with(bytes));
        found.inspect(|&found| shift = found).is_some()
    })
}

/// Changes a byte in the keys, lengths and first members of triplets. Returns how many were edited.
fn edit_mutants(sound: &[u8], count: u64) -> u64 {
    let triplets = wire::walk(sound);
    let structure: Vec<_> =
        triplets.iter().filter(|it| it.key[4..6] != [2, 0x53] && it.key[4..6] != [1, 2]).collect();
    let mut state = 0x9e37_79b9_7f4a_7c15 ^ sound.len() as u64;
    let mut random = |below: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % below
    };
    let mut edited = 0;
    for round in 0..count {
        let triplet = if round % 3 == 0 {
            &triplets[random(triplets.len())]
        } else {
            structure[random(structure.len())]
        };
        let place = triplet.offset + random((triplet.end - triplet.offset).min(80));
        let mut old = sound.to_vec();
        old[place] = [0, 0xff, random(256) as u8][random(3)];
        let Ok(file) = MxfFile::read(old.clone()) else { continue };
        let name = if round % 2 == 0 { "New".into() } else { long_name() };
        let Ok((new, saved)) = try_rename(&file, &name) else { continue };
        let context = format!("byte {place} = {:#x}, {} bytes of name", old[place], name.len());
        assert!(keeps_essence(&old, &triplets, &new), "{context}");
        let after = read(&new);
        let package = after.header().all::<MaterialPackage>().next();
        assert!(
            !saved.is_changed || package.and_then(|it| it.package_name) == Some(name),
            "{context}"
        );
        let elements = |file: &MxfFile| {
            let is_element =
                |it: &Piece| matches!(it, Piece::Triplet(it) if it.kind() == KeyKind::Essence);
            file.walk(0..file.size()).map(Result::unwrap).filter(is_element).count()
        };
        assert!(elements(&after) >= elements(&file), "{context}");
        edited += 1;
    }
    edited
}

#[test]
fn a_mutated_file_keeps_its_essence() {
    for seeks in [true, false] {
        let sound = written(WriteOptions::new().kag(64).repeat(Repeat::Everywhere), seeks);
        assert!(edit_mutants(&sound, 30) > 15);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_mutated_corpus_file_keeps_its_essence() {
    let (files, mut edited) = (corpus(), 0);
    for path in &files {
        println!("{}", path.display());
        edited += edit_mutants(&fs::read(path).unwrap(), 3);
    }
    assert!(edited > files.len() as u64);
}

#[test]
fn fill_that_has_lost_bytes_is_not_taken_for_room() {
    let mut file = fs::read(crate::common::project("samples/tone.mxf")).unwrap();
    let triplets = wire::walk(&file);
    let fill = triplets.iter().find(|it| it.is_fill()).unwrap().offset;
    let essence = triplets.iter().find(|it| it.key[4..6] == [1, 2]).unwrap();
    let (lost, end) = (fill + 100..essence.offset, essence.end);
    // The fill's length now reaches over a whole element, and past the end of the file.
    file.truncate(end);
    file.drain(lost);
    let error = try_rename(&read(&file), "New").map(drop).unwrap_err();
    assert!(error.to_string().contains("damaged"), "{error}");
}
