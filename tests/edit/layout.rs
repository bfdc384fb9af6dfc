//! Where the new metadata goes, in valid files and odd ones.

use mxf_model::{Auid, RawSet, Uuid, keys, labels, properties};
use mxf_runtime::write::{Repeat, WriteOptions};
use mxf_runtime::{ErrorKind, HeaderCopy, MxfFile, RandomIndex, ReadOptions};

use crate::fixture::*;
use crate::wire;

#[test]
fn every_layout_keeps_its_essence_and_gets_true_offsets() {
    for (kag, padding, run_in) in
        [(1, 8192, 0), (1, 0, 7), (512, 0, 0), (512, 8192, 1000), (7, 30, 0)]
    {
        for repeat in [Repeat::IfNeeded, Repeat::Footer, Repeat::Everywhere] {
            for (seeks, name) in [(true, "New".into()), (true, long_name()), (false, long_name())] {
                let options = WriteOptions::new().kag(kag).padding(padding).repeat(repeat);
                let old = [vec![b'x'; run_in], written(options, seeks)].concat();
                let (new, saved) = rename(&old, &name);
                assert_renamed(&old, &new, &name);
                assert_eq!(saved.warnings, []);
                assert_eq!(
                    saved.is_laid_out_again,
                    read(&old).footer().unwrap().offset != read(&new).footer().unwrap().offset
                );
                assert!(padding < 8192 || name.len() > 3 || new.len() == old.len());
            }
        }
    }
}

#[test]
fn a_partition_that_nothing_leads_to_gets_true_offsets_too() {
    let mut old = written(WriteOptions::new(), true);
    let packs: Vec<_> = wire::partitions(&old)
        .iter()
        .map(|pack| (pack.offset, pack.end - pack.value.len()))
        .collect();
    packs.iter().for_each(|&(_, value)| old[value..][wire::PREVIOUS].fill(0));
    old.truncate(wire::walk(&old).last().unwrap().offset);
    old.extend(RandomIndex::encode(&[(0, 0), (0, packs.last().unwrap().0 as u64)]));
    assert!(read(&old).partitions().unwrap().len() < packs.len());

    let (new, _) = rename(&old, &long_name());
    let moved = wire::partitions(&new);
    assert_eq!(moved.len(), packs.len());
    assert!(moved.iter().all(|pack| pack.number(wire::THIS) == pack.offset));
}

#[test]
fn a_copy_with_a_wrong_set_length_is_not_edited() {
    let mut old = written(WriteOptions::new(), true);
    let set = wire::walk(&old).iter().filter(|klv| klv.key[5] == 0x53).nth(3).unwrap().offset;
    old[set + 18] += 1;
    let error = try_rename(&read(&old), "New").unwrap_err().to_string();
    assert!(error.contains("damaged"), "{error}");
}

#[test]
fn metadata_that_leaves_less_than_a_fill_item_gets_more_room() {
    let old = written(WriteOptions::new().padding(300), true);
    let mut grew = Vec::new();
    for length in 1..80 {
        let (new, saved) = rename(&old, &"x".repeat(length));
        assert_renamed(&old, &new, &"x".repeat(length));
        grew.push(saved.is_laid_out_again);
    }
    assert!(!grew[0] && grew[78]);
}

#[test]
fn a_copy_that_grew_has_room_for_the_next_edit_and_a_shorter_value_wipes_the_old() {
    let (long, _) = rename(&clip(), &long_name());
    assert!(!rename(&long, &(long_name() + " and more")).1.is_laid_out_again);
    let (short, saved) = rename(&long, "Short");
    assert!(!saved.is_laid_out_again);
    assert_renamed(&long, &short, "Short");
    assert!(!short.windows(8).any(|bytes| bytes == b"\0b\0e\0r\0l"));
}

#[test]
fn open_copies_stay_as_they_are_beside_a_closed_one() {
    let old = written(WriteOptions::new(), false);
    assert_eq!(names(&rename(&old, "New").0), [(false, "Old".into()), (true, "New".into())]);

    let open = ReadOptions::new().copy(HeaderCopy::Header).read(old).unwrap();
    assert_eq!(try_rename(&open, "New").unwrap_err().kind(), ErrorKind::Usage);
}

#[test]
fn an_open_first_copy_gets_a_new_timecode_reel_or_comment_if_they_fit() {
    let file = read(&written(WriteOptions::new(), false));
    let first_copy_after =
        |change: &dyn Fn(&mut mxf_runtime::Header) -> mxf_runtime::Result<()>| {
            let (mut edit, mut new) = (file.edit(), Vec::new());
            change(&mut edit).unwrap();
            let saved = edit.write_to(&mut new).unwrap();
            let first = ReadOptions::new().copy(HeaderCopy::Header).read(new).unwrap();
            assert!(!saved.is_laid_out_again && !first.metadata_partition().is_closed());
            (first.into_header(), saved.warnings)
        };
    let start = file.header().parse_timecode("01:02:03:04").unwrap();
    assert_eq!(
        first_copy_after(&|it| it.set_start_timecode(start)).0.start_timecode(),
        Some(start)
    );
    assert_eq!(first_copy_after(&|it| it.set_reel("R")).0.packages().len(), 3);
    let (first, warnings) = first_copy_after(&|it| it.set_comment("Scene", "12"));
    assert!(package(&first).package_user_comments.is_some() && warnings.is_empty());

    let (first, warnings) = first_copy_after(&|it| it.set_comment("Scene", &long_name()));
    assert!(package(&first).package_user_comments.is_none());
    assert!(warnings[0].message.contains("mxf rewrap"));
}

#[test]
fn files_that_end_in_the_essence_stay_cut_and_open() {
    for seeks in [true, false] {
        let whole = written(WriteOptions::new().kag(512).repeat(Repeat::Everywhere), seeks);
        let last = wire::walk(&whole).into_iter().rfind(|it| it.value.len() == 640).unwrap();
        let old = &whole[..last.end - 100];
        let (new, _) = rename(old, &long_name());
        assert_renamed(old, &new, &long_name());
        assert!(names(&new)[0] == (seeks, long_name()));
    }
}

#[test]
fn a_file_cut_anywhere_is_edited_or_refused() {
    let whole = clip();
    let essence = |bytes: &[u8]| {
        let file = read(bytes);
        let pieces = file.walk(0..file.size()).map(Result::unwrap);
        pieces
            .filter(|it| matches!(it, mxf_runtime::klv::Piece::Triplet(it) if it.length == 640))
            .count()
    };
    let sets_end = wire::walk(&whole).iter().find(|it| it.value.len() > 8000).unwrap().offset;
    for cut in (150..whole.len()).step_by(397) {
        let Ok(file) = MxfFile::read(whole[..cut].to_vec()) else { continue };
        let mut edit = file.edit();
        edit.insert_set(RawSet::new(DARK_CLASS)).unwrap();
        let mut new = Vec::new();
        match edit.write_to(&mut new) {
            Ok(_) => {
                assert_eq!(read(&new).header().len(), read(&whole).header().len() + 2, "{cut}")
            }
            Err(_) if cut < sets_end + 25 => continue,
            Err(error) => panic!("cut at {cut}: {error}"),
        }
        assert_eq!(essence(&new), essence(&whole[..cut]), "{cut}");
    }
}

#[test]
fn wrong_offsets_come_out_right() {
    let sound = clip();
    let mut old = sound.clone();
    for klv in wire::walk(&sound) {
        let start = klv.end - klv.value.len();
        if klv.is_partition() {
            old[start..][wire::THIS].fill(0);
            old[start..][wire::PREVIOUS].fill(3);
        } else if klv.is_random_index() {
            old[start + 16..][..8].fill(9);
        }
    }
    assert_renamed(&sound, &rename(&old, &long_name()).0, &long_name());
}

const DARK_CLASS: Auid = Auid::from_u128(0x060e2b34_02530101_0e7f0000_00000001);
const DARK_KEY: Auid = Auid::from_u128(0x060e2b34_01010101_0e7f0000_00000002);

#[test]
fn what_only_one_copy_has_stays_in_it() {
    let mut old = clip();
    let set = klv(DARK_CLASS.as_bytes(), &[&[0x3c, 0x0a, 0, 16][..], &[7; 16]].concat());
    let blob = klv(DARK_KEY.as_bytes(), b"only here");
    add_to_copy(&mut old, 0, &[&set[..], &blob].concat());
    let (new, saved) = rename(&old, &long_name());
    assert_eq!(saved.warnings, []);
    wire::assert_same_but_for_metadata(&old, &new);
    let first_copy = &new[..wire::partitions(&new)[1].offset];
    for kept in [set, blob] {
        assert!(first_copy.windows(kept.len()).any(|bytes| bytes == kept));
    }
}

#[test]
fn a_closed_copy_that_disagreed_is_reported_and_a_damaged_one_is_left() {
    let mut old = clip();
    let name = old.windows(6).position(|bytes| bytes == b"\0O\0l\0d").unwrap();
    old[name + 1] = b'E';
    let (new, saved) = rename(&old, "New");
    assert!(saved.warnings[0].message.contains("header partition differed"), "{saved:?}");
    assert_renamed(&old, &new, "New");

    let (third_set, body) = (wire::walk(&old)[4].offset, wire::partitions(&old)[1].offset);
    old[third_set..][..20].fill(0);
    let (new, saved) = rename(&old, "New");
    assert!(saved.warnings[0].message.contains("damaged"), "{saved:?}");
    assert!(new[..body] == old[..body]);
    assert_eq!(package(read(&new).header()).package_name.unwrap(), "New");
}

#[test]
fn partition_packs_follow_the_preface() {
    for kag in [1, 512] {
        let mut bytes = written(WriteOptions::new().kag(kag), true);
        let first = read(&bytes).header().preface().unwrap().essence_containers;
        let more = [&first[..], &[labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS]].concat();
        for containers in [more, first] {
            let (file, mut new) = (read(&bytes), Vec::new());
            let (mut edit, preface) = (file.edit(), file.header().preface().unwrap());
            edit.set_property(&preface, properties::ESSENCE_CONTAINERS, &containers).unwrap();
            edit.write_to(&mut new).unwrap();
            wire::assert_same_but_for_metadata(&bytes, &new);
            assert!(
                read(&new)
                    .partitions()
                    .unwrap()
                    .iter()
                    .all(|it| it.pack.essence_containers == containers)
            );
            bytes = new;
        }

        let (file, mut new) = (read(&bytes), Vec::new());
        let (mut edit, pattern) = (file.edit(), labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP);
        edit.set_property(
            &file.header().preface().unwrap(),
            properties::OPERATIONAL_PATTERN,
            &pattern,
        )
        .unwrap();
        assert!(!edit.write_to(&mut new).unwrap().is_laid_out_again);
        assert!(
            wire::partitions(&new).iter().all(|pack| pack.value[64..80] == *pattern.as_bytes())
        );
    }
}

#[test]
fn fill_between_sets_is_used_before_essence_is_moved() {
    let mut old = written(WriteOptions::new(), true);
    let triplets = wire::walk(&old);
    let fill = triplets.iter().find(|it| it.value.len() > 8000).unwrap();
    let (second_set, fill) = (triplets[3].offset, fill.offset..fill.end);
    old[second_set..fill.end].rotate_right(fill.len());
    let (new, saved) = rename(&old, "New");
    assert!(!saved.is_laid_out_again);
    assert_renamed(&old, &new, "New");
}

#[test]
fn fill_that_the_byte_count_leaves_out_is_room_too() {
    let mut old = written(WriteOptions::new(), true);
    let triplets = wire::walk(&old);
    let fill = triplets.iter().find(|it| it.value.len() > 8000).unwrap();
    let count = (fill.offset - triplets[1].offset) as u64;
    old[20..][wire::HEADER_BYTES].copy_from_slice(&count.to_be_bytes());
    let (new, saved) = rename(&old, "New");
    assert!(!saved.is_laid_out_again);
    assert_renamed(&old, &new, "New");
    assert_eq!(read(&new).validate().unwrap(), []);
}

#[test]
fn a_cut_footer_is_not_filled_from_an_open_copy() {
    let whole = written(WriteOptions::new(), false);
    let footer = wire::partitions(&whole).last().unwrap().offset;
    let old = &whole[..footer + 2000];
    let (new, saved) = rename(old, "New");
    assert!(new[footer..] == old[footer..] && saved.warnings.len() == 1);
    assert_eq!(package(read(&new).header()).package_name.unwrap(), "New");
}

#[test]
fn avid_offsets_follow_each_copy() {
    for copies in [1, 2] {
        check_avid_offsets_in(copies);
    }
}

/// With one, the copy that has them is not the one that is read.
fn check_avid_offsets_in(copies: usize) {
    let mut old = clip();
    let id = Uuid::from_u128(5);
    let root = [&[0x3c, 0x0a, 0, 16], &id.as_bytes()[..], &[0, 3, 0, 24], &[0; 24]].concat();
    let root = klv(keys::AVID_ROOT.as_bytes(), &root);
    let gone = [&1u64.to_be_bytes()[..], &[25], &[9; 25]].concat();
    let directory = klv(keys::AVID_OBJECT_DIRECTORY.as_bytes(), &gone);
    for partition in [0, wire::partitions(&old).len() - 1].into_iter().take(copies) {
        add_to_copy(&mut old, partition, &[&root[..], &directory].concat());
        // The root goes before the sets.
        let (start, triplets) = (wire::partitions(&old)[partition].offset, wire::walk(&old));
        let mut later = triplets.iter().filter(|it| it.offset > start);
        let sets = later.find(|it| it.is_primer()).unwrap().end;
        let end = later.find(|it| it.key == &root[..16]).unwrap().end;
        old[sets..end].rotate_right(root.len());
    }
    for name in ["New".into(), long_name()] {
        let (new, _) = rename(&old, &name);
        assert_renamed(&old, &new, &name);
        assert_eq!(wire::check_avid_offsets(&new), copies);
    }
}
