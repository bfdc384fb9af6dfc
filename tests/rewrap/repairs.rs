//! Each repair is made when it is needed, is named, and changes nothing else.

use std::ops::ControlFlow;

use mxf_model::classes::PrimerPack;
use mxf_model::{Pack, properties};
use mxf_runtime::write::{Repair, Repeat, Rewrap, WriteOptions};
use mxf_runtime::{ErrorKind, RandomIndex};

use crate::fixtures::{long_gop, read};
use crate::{elements, judged, repairs, wire};

fn sets(file: &[u8]) -> Vec<mxf_model::RawSet> {
    read(file).header().sets().map(|set| set.raw().clone()).collect()
}

/// Where a field of each partition pack is.
fn fields(file: &[u8], at: usize) -> Vec<usize> {
    wire::partitions(file).iter().map(|it| it.pack.end - it.pack.value.len() + at).collect()
}

#[test]
fn a_file_with_nothing_wrong_comes_out_byte_for_byte() {
    for kag in [1, 512] {
        let file = long_gop(
            WriteOptions::new().kag(kag).partition_seconds(1).repeat(Repeat::Everywhere),
            60,
        );
        let (copy, report) = judged(&file);
        assert!(copy == file && report.changed.is_empty());
        let without_random_index = &file[..wire::triplets(&file).pop().unwrap().offset];
        assert!(judged(without_random_index).0 == without_random_index);
    }
}

#[test]
fn with_too_little_room_only_the_room_and_the_offsets_after_it_change() {
    let file = long_gop(WriteOptions::new().kag(64).padding(100), 10);
    let (copy, report) = judged(&file);
    assert_eq!(repairs(&report), [Repair::Room]);
    wire::check(&copy);
    let pairs = wire::triplets(&file).into_iter().zip(wire::triplets(&copy));
    let changed: Vec<_> =
        pairs.filter(|(old, new)| old.value != new.value && !old.is_pack()).collect();
    assert!(
        matches!(&changed[..], [(_, fill), (_, index)] if fill.value.len() >= 8192 && index.end == copy.len())
    );
}

#[test]
fn wrong_offsets_and_counts_in_packs_are_corrected() {
    let file = long_gop(WriteOptions::new().partition_seconds(1), 60);
    // ThisPartition, PreviousPartition, FooterPartition, the two byte counts, and BodyOffset.
    for (field, partition) in [(8, 2), (16, 3), (24, 0), (32, 0), (40, 2), (52, 3)] {
        let mut damaged = file.clone();
        damaged[fields(&file, field)[partition] + 7] ^= 2;
        let (copy, report) = judged(&damaged);
        assert!(copy == file && repairs(&report) == [Repair::Pack], "{field}: {report:?}");
    }
}

#[test]
fn a_wrong_index_entry_is_corrected_and_other_segments_stay() {
    let file = long_gop(WriteOptions::new().partition_seconds(1), 60);
    let segment = wire::triplets(&file).into_iter().find(wire::Klv::is_segment).unwrap();
    // The last entry's offset, and the offset of its slice.
    for from_end in [5, 1] {
        let mut damaged = file.clone();
        damaged[segment.end - from_end] ^= 1;
        let (copy, report) = judged(&damaged);
        assert!(copy == file && repairs(&report) == [Repair::Index], "{report:?}");
    }
}

#[test]
fn a_partition_that_nothing_points_to_is_listed_again() {
    let file = long_gop(WriteOptions::new().partition_seconds(1).repeat(Repeat::Everywhere), 90);
    let partitions = wire::partitions(&file);
    let listed: Vec<_> =
        partitions.iter().map(|it| (it.body_sid() as u32, it.pack.offset as u64)).collect();
    for hidden in 1..partitions.len() - 1 {
        let mut damaged = file[..wire::triplets(&file).pop().unwrap().offset].to_vec();
        damaged[fields(&file, 16)[hidden + 1]..][..8]
            .copy_from_slice(&listed[hidden - 1].1.to_be_bytes());
        damaged.extend(RandomIndex::encode(&[&listed[..hidden], &listed[hidden + 1..]].concat()));
        assert!(judged(&damaged).0 == file, "{hidden}");

        let opened = read(&damaged);
        let mut edit = opened.edit();
        let package = opened.header().material_package().unwrap().id();
        edit.set_property(package, properties::PACKAGE_NAME, &"Found".into()).unwrap();
        let mut edited = Vec::new();
        edit.write_to(&mut edited).unwrap();
        let name: Vec<_> = "Found".encode_utf16().flat_map(u16::to_be_bytes).collect();
        let copies = partitions.iter().filter(|it| !it.metadata.is_empty()).count();
        assert_eq!(edited.windows(name.len()).filter(|it| *it == name).count(), copies, "{hidden}");
        assert_eq!(read(&damaged).layout().unwrap().regions.len(), partitions.len());
    }
}

#[test]
fn short_lengths_and_tags_that_the_primer_lacks_are_mended() {
    let whole = long_gop(WriteOptions::new(), 4);
    let metadata = wire::partitions(&whole).swap_remove(0).metadata;
    let mut file = whole[..metadata[0].offset].to_vec();
    let mut primer = PrimerPack::decode(metadata[0].value).unwrap();
    primer.local_tag_entries.retain(|entry| entry.local_tag >= 0x8000);
    let primer = primer.encode_value().unwrap();
    for (number, klv) in metadata.iter().filter(|klv| !klv.is_fill()).enumerate() {
        let value = if number == 0 { &primer } else { klv.value };
        file.extend(klv.key);
        mxf_model::ber::write(value.len() as u64, 1, &mut file);
        file.extend(value);
    }
    let end = metadata.last().unwrap().end;
    file.extend(metadata.last().unwrap().key);
    mxf_model::ber::write((end - file.len() - 4) as u64, 4, &mut file);
    file.resize(end, 0);
    file.extend(&whole[end..]);

    let (copy, report) = judged(&file);
    assert_eq!(repairs(&report), [Repair::ShortLengths, Repair::Primer]);
    assert_eq!((sets(&copy), elements(&copy)), (sets(&whole), elements(&whole)));
    let header = read(&copy).into_header();
    assert!(header.sets().all(|set| set.raw().length_size() == 4));
    let tags = header.sets().flat_map(|set| set.raw().items()).filter_map(|item| item.tag);
    assert!(tags.into_iter().all(|tag| header.primer().listed(tag).is_some()));
}

#[test]
fn it_can_be_cancelled_before_it_writes() {
    let file = read(&long_gop(WriteOptions::new(), 4));
    let mut out = Vec::new();
    let error =
        Rewrap::new(&file).progress_or_cancel(|_, _| ControlFlow::Break(())).write_to(&mut out);
    assert_eq!((error.unwrap_err().kind(), out.len()), (ErrorKind::Cancelled, 0));
}
