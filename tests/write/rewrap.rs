//! Rewrapping whole files.

use std::fs::{self, File};
use std::process::Command;

use mxf_model::classes::{EssenceData, Identification};
use mxf_model::{Group, Rational, properties};
use mxf_runtime::index::{Delta, Entry, Segment};
use mxf_runtime::write::{Indexing, Repeat, WriteOptions};

use crate::common::{Run, mxf};
use crate::fixtures::*;
use crate::wire;

fn sets(file: &[u8]) -> Vec<mxf_model::RawSet> {
    read(file).header().sets().map(|set| set.raw().clone()).collect()
}

fn triplet(key: u128, value: &[u8]) -> Vec<u8> {
    [&key.to_be_bytes()[..], &[value.len() as u8], value].concat()
}

#[test]
fn a_sound_file_keeps_its_header_essence_and_codings_in_any_layout() {
    let file = long_gop(WriteOptions::new().kag(128).partition_seconds(2), 100);
    for (kag, seconds, partitions) in
        [(None, None, 2), (Some(1), Some(1), 4), (Some(999), Some(0), 1)]
    {
        let (copy, report) = rewrapped(&file, |rewrap| match kag.zip(seconds) {
            Some((kag, seconds)) => rewrap.kag(kag).partition_seconds(seconds),
            None => rewrap,
        });
        assert_eq!((report.edit_units, report.warnings), (vec![(1, 100)], vec![]));
        assert_eq!(wire::check(&copy), [(1, 100)].into());
        assert_eq!(wire::streams(&copy), wire::streams(&file));
        assert_eq!((wire::codings(&copy), sets(&copy)), (wire::codings(&file), sets(&file)));
        assert_eq!(findings(&copy), [""; 0]);
        let all = wire::partitions(&copy);
        assert!(all.iter().all(|at| at.status().1 == 4 && at.kag() == kag.unwrap_or(128) as usize));
        assert_eq!(all.iter().filter(|at| at.body_sid() == 1).count(), partitions);
    }
}

#[test]
fn a_streamed_file_gets_a_closed_header() {
    let (header, tracks) = picture_and_sound();
    let options = WriteOptions::new().repeat(Repeat::Everywhere).partition_seconds(1);
    let mut writer = options.streaming(Vec::new(), header).unwrap();
    write_long_gop(&mut writer, tracks, 40);
    let file = writer.finish().unwrap();
    let copy = rewrapped(&file, |rewrap| rewrap).0;
    assert_eq!((wire::partitions(&copy)[0].status(), sets(&copy)), ((2, 4), sets(&file)));
}

#[test]
fn an_unindexed_file_gets_the_index_that_its_writer_would_have_made() {
    let file = long_gop(WriteOptions::new().indexing(Indexing::None), 40);
    let (copy, report) = rewrapped(&file, |rewrap| rewrap);
    assert_eq!(wire::codings(&copy), wire::codings(&long_gop(WriteOptions::new(), 40)));
    assert_eq!((report.warnings, findings(&copy)), (vec![], vec![]));

    // The new IndexSID is a change to the header, and is recorded as one.
    let header = read(&copy).into_header();
    let generations: Vec<_> = header.all::<Identification>().map(|it| it.generation_id).collect();
    let link = header.sets_of(EssenceData::ID).next().unwrap();
    assert_eq!(link.value(properties::LINKED_GENERATION_ID), Some(generations[1]));
}

#[test]
fn dark_data_system_items_encrypted_triplets_and_the_run_in_are_kept() {
    const DARK: u128 = 0x060e2b34_01010101_0e7f0000_00000000;
    let plain = long_gop(WriteOptions::new().indexing(Indexing::None), 4);
    let (mut file, mut expected) = (Vec::new(), Vec::<u8>::new());
    for klv in wire::triplets(&plain).into_iter().filter(|klv| klv.key[13] != 0x11) {
        let bytes = match klv.key[12] {
            0x15 if klv.is_element() => [
                triplet(0x060e2b34_02050101_0d010301_04010100, &[1; 57]),
                plain[klv.offset..klv.end].to_vec(),
                triplet(DARK, &klv.offset.to_be_bytes()),
            ]
            .concat(),
            0x16 if klv.is_element() => {
                let members = [&[16][..], &[9; 16], &[8], &[0; 8], &[16], klv.key, &[1, 7]];
                triplet(0x060e2b34_02040101_0d010301_027e0100, &members.concat())
            }
            _ => plain[klv.offset..klv.end].to_vec(),
        };
        expected.extend(bytes.iter().filter(|_| klv.is_element()));
        file.extend(bytes);
    }
    file.extend(triplet(DARK, b"after the footer"));

    let run_in = b"thirteen byte";
    let (copy, report) = rewrapped(&[&run_in[..], &file].concat(), |rewrap| rewrap);
    let copy = copy.strip_prefix(run_in).unwrap();
    assert_eq!((wire::check(copy), report.dropped), ([(1, 4)].into(), vec![]));
    assert!(copy.windows(expected.len()).any(|window| window == expected));
    let aligned = rewrapped(&file, |rewrap| rewrap.kag(256)).0;
    assert_eq!(wire::check(&aligned), [(1, 4)].into());
    assert_eq!(
        [wire::streams(copy), wire::streams(&aligned)],
        [(); 2].map(|()| wire::streams(&file))
    );
}

/// `file`, whose footer is its last partition, with an index there in place of the random index pack.
fn with_footer_index(file: &[u8], segment: &Segment) -> Vec<u8> {
    let footer = wire::partitions(file).pop().unwrap().pack;
    let mut file = file[..footer.end].to_vec();
    segment.encode(&mut file).unwrap();
    let (size, fields) = ((file.len() - footer.end) as u64, footer.end - footer.value.len());
    file[fields + 40..][..8].copy_from_slice(&size.to_be_bytes());
    file[fields + 48..][..4].copy_from_slice(&segment.index_sid.to_be_bytes());
    file
}

fn segments(file: &[u8]) -> Vec<Segment> {
    let triplets = wire::triplets(file).into_iter().filter(wire::Klv::is_segment);
    triplets.map(|klv| Segment::decode(&file[klv.offset..klv.end]).unwrap()).collect()
}

#[test]
fn position_tables_are_kept() {
    let file = long_gop(WriteOptions::new().indexing(Indexing::None), 4);
    let body = wire::partitions(&file).swap_remove(1).body;
    let mut segment = Segment::new(2, 1, RATE, 0);
    segment.deltas =
        vec![Delta::default(), Delta { position_index: 1, slice: 1, element_delta: 0 }];
    let late = |unit| Rational::new(unit as i32, 8);
    for (unit, pair) in body.chunks(2).enumerate() {
        let entry = Entry::new((pair[0].offset - body[0].offset) as u64);
        segment.push(entry, &[(pair[1].offset - pair[0].offset) as u32], &[late(unit)]).unwrap();
    }
    let copy = rewrapped(&with_footer_index(&file, &segment), |rewrap| rewrap.kag(64)).0;
    let new = &segments(&copy)[0];
    assert_eq!(new.deltas[1].position_index, 1);
    assert!((0..4).all(|unit| new.positions(unit).eq([late(unit)])));
}

#[test]
fn the_index_of_external_essence_is_kept() {
    let mut header = picture_and_sound().0;
    let link = header.sets_of(EssenceData::ID).next().unwrap().id();
    header.set_property(link, properties::ESSENCE_STREAM_ID, &0).unwrap();
    let file = WriteOptions::new().streaming(Vec::new(), header).unwrap().finish().unwrap();
    let mut segment = Segment::new(2, 0, RATE, 0);
    (segment.unit_size, segment.ext_start_offset) = (1000, Some(44));
    let copy = rewrapped(&with_footer_index(&file, &segment), |rewrap| rewrap).0;
    assert_eq!(segments(&copy), [segment]);
}

#[test]
fn the_command_reads_a_file_or_standard_input_and_spares_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.mxf", "out.mxf"].map(|name| folder.path().join(name));
    let file = long_gop(WriteOptions::new(), 40);
    fs::write(&input, &file).unwrap();

    let run = mxf(&[&"rewrap", &input, &"-o", &output, &"--kag=512", &"--partition-seconds=1"]);
    assert_eq!((run.stderr.clone(), run.ok()), Default::default());
    let copy = fs::read(&output).unwrap();
    let bodies = wire::partitions(&copy).into_iter().filter(|at| at.body_sid() == 1);
    assert_eq!(bodies.map(|at| at.kag()).collect::<Vec<_>>(), [512; 2]);

    let piped = || {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
        Run::of(command.args(["rewrap", "-", "-o"]).arg(&output).stdin(File::open(&input).unwrap()))
    };
    piped().ok();
    let copy = fs::read(&output).unwrap();
    assert_eq!(
        (wire::streams(&copy), wire::codings(&copy)),
        (wire::streams(&file), wire::codings(&file))
    );

    assert!(mxf(&[&"rewrap", &input, &"-o", &input]).fails(2).contains("replace the input"));
    assert!(mxf(&[&"rewrap", &input, &"-o", &output, &"--kag=0"]).fails(2).contains("--kag"));
    assert_eq!(fs::read(&input).unwrap(), file);
    fs::write(&input, &file[..2000]).unwrap();
    assert!(
        piped().fails(1).contains("standard input: byte 2000: the file ends inside its header")
    );
    assert_eq!(fs::read(&output).unwrap(), copy);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
