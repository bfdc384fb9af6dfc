//! Opening files: run-in, lengths, partitions, the random index pack and the copy of the header.

use std::fs;
use std::io::Write;

use mxf_model::{Auid, properties};
use mxf_runtime::essence::Reader;
use mxf_runtime::klv::{Piece, Walk};
use mxf_runtime::{
    ErrorKind, Header, HeaderCopy, Limits, MxfFile, PackageKind, RandomIndex, ReadOptions,
    TrackKind,
};

use crate::fixture::*;
use crate::metadata::{self, PICTURE, SOUND, interleaved};

fn offsets(file: &MxfFile) -> Vec<u64> {
    file.partitions().unwrap().iter().map(|partition| partition.offset).collect()
}

/// The copies of a fixture differ in their duration.
fn duration(header: &Header) -> i64 {
    header.packages()[0].tracks()[0].duration().unwrap()
}

#[track_caller]
fn check(layout: &Layout) {
    let file = layout.open();
    assert_eq!(
        offsets(&file),
        layout.partitions.iter().map(|partition| partition.1).collect::<Vec<_>>()
    );
    assert_eq!(stored(&file.essence().unwrap(), 2, 249), picture(249));
}

#[test]
fn a_run_in_shifts_every_offset() {
    let layout = Recording::new(250).indexed_file();
    for size in [1, 11, 65_535] {
        let file = MxfFile::read([&vec![0x06; size][..], &layout.bytes].concat()).unwrap();
        assert_eq!(
            offsets(&file),
            layout.partitions.iter().map(|partition| partition.1 + size as u64).collect::<Vec<_>>()
        );
        assert_eq!(stored(&file.essence().unwrap(), 2, 249), picture(249));
        assert_eq!(file.warnings().count(), 0);
    }
    let too_long = MxfFile::read([&[0; 66_000][..], &layout.bytes].concat());
    assert_eq!(too_long.unwrap_err().kind(), ErrorKind::NotMxf);
}

#[test]
fn every_form_of_ber_length_is_read_in_every_kind_of_triplet() {
    let plain = Layout::new(&interleaved(2))
        .body(1, &Recording::new(2).units.concat())
        .finish(&[], &[])
        .bytes;
    for size in [1, 2, 3, 5, 8, 9, 10, 127] {
        let mut bytes = Vec::new();
        for piece in Walk::file(&plain).unwrap() {
            let Piece::Triplet(triplet) = piece.unwrap() else { panic!("the fixture is damaged") };
            bytes.extend(klv_sized(
                triplet.key,
                &plain[triplet.value().start as usize..triplet.end() as usize],
                size,
            ));
        }
        let file = MxfFile::read(bytes.clone()).unwrap();
        assert_eq!((duration(file.header()), file.partitions().unwrap().len()), (2, 3), "{size}");
        assert_eq!(stored(&file.essence().unwrap(), 3, 1), sound(1));
        let mut reader = Reader::new(&bytes[..]).unwrap();
        assert_eq!(
            (reader.read_to_end().unwrap(), reader.header().len()),
            (vec![], file.header().len())
        );
    }
}

#[test]
fn partitions_are_found_whatever_their_offsets_say() {
    let sound = Recording::new(250).indexed_file();
    let mut without_index = sound.clone();
    without_index
        .bytes
        .truncate(sound.open().random_index().unwrap().unwrap().range.start as usize);
    for layout in [sound, without_index] {
        let [second, third, footer] = [2, 3, 4].map(|at| layout.partitions[at].1);
        for field in [THIS_PARTITION, PREVIOUS_PARTITION, FOOTER_PARTITION] {
            for value in [0, 5, third, footer, u64::MAX] {
                (0..5).for_each(|partition| check(&layout.clone().patch(partition, field, value)));
                check(&(0..5).fold(layout.clone(), |layout, partition| {
                    layout.patch(partition, field, value)
                }));
            }
        }
        // With nothing to contradict it, a chain that skips a partition is believed.
        let file = layout.clone().patch(4, PREVIOUS_PARTITION, second).open();
        assert_eq!(offsets(&file).contains(&third), file.random_index().unwrap().is_some());
        assert_eq!(stored(&file.essence().unwrap(), 2, 249), picture(249));
    }
}

#[test]
fn the_random_index_pack_may_be_wrong_or_followed_by_bytes() {
    let layout = Recording::new(250).indexed_file();
    let start = layout.open().random_index().unwrap().unwrap().range.start as usize;
    let all = &layout.partitions;
    let reversed: Vec<_> = all.iter().rev().copied().collect();
    for entries in [
        &[][..],
        &all[..3],
        &[all[0], all[1], all[3], all[4]],
        &reversed,
        &[all[1]; 5],
        &[(1, u64::MAX)],
    ] {
        check(&Layout {
            bytes: [&layout.bytes[..start], &RandomIndex::encode(entries)].concat(),
            ..layout.clone()
        });
    }
    for (byte, count) in [(0, 1), (0, 4096), (0xff, 100), (0, 100_000)] {
        let mut padded = layout.clone().patch(0, FOOTER_PARTITION, 0);
        padded.bytes.extend(vec![byte; count]);
        check(&padded);
        let index = padded.open().random_index().unwrap();
        assert!(count > 4096 || index.unwrap().entries == *all);
    }
}

#[test]
fn a_wrong_header_byte_count_costs_a_warning_and_nothing_else() {
    let (header, recording) = ([interleaved(3), fill(40)].concat(), Recording::new(3));
    let index = encoded(&[recording.segment(0..3)]);
    let layout = Layout::default()
        .partition(HEADER, &header, &index, 1, &recording.units.concat())
        .finish(&[], &[]);
    let (sets, size) = (layout.open().header().len(), header.len() as u64);
    for count in [0, 1, size / 2, size - 1, size + 1, size + 500, 1 << 40, u64::MAX] {
        let layout = layout.clone().patch(0, HEADER_BYTE_COUNT, count);
        let file = layout.open();
        assert_eq!(file.header().len(), sets, "{count}");
        assert!(
            file.warnings().any(|warning| warning.message.contains("HeaderByteCount")),
            "{count}"
        );
        let essence = file.essence().unwrap();
        assert!(essence.containers()[0].index().is_some(), "{count}");
        assert_eq!(stored(&essence, 2, 0), picture(0));
        assert_eq!(Reader::new(&layout.bytes[..]).unwrap().header().len(), sets, "{count}");
    }
}

/// Each partition has the copy with this duration, or none for zero.
fn with_copies(copies: &[(Auid, i64)]) -> Layout {
    copies.iter().fold(Layout::default(), |layout, &(key, duration)| {
        let header = if duration == 0 { Vec::new() } else { interleaved(duration) };
        match key {
            FOOTER => layout.finish(&header, &[]),
            _ => layout.partition(
                key,
                &header,
                &[],
                1,
                &[element(PICTURE, b"picture"), element(SOUND, b"sound")].concat(),
            ),
        }
    })
}

/// The duration that both readers choose.
#[track_caller]
fn chosen(bytes: &[u8], copy: HeaderCopy) -> Result<i64, ErrorKind> {
    let options = ReadOptions::new().copy(copy);
    let file = options
        .read(bytes.to_vec())
        .map(|file| duration(file.header()))
        .map_err(|error| error.kind());
    let mut reader = options.reader(bytes).unwrap();
    assert_eq!(
        reader.read_to_end().map(|_| duration(reader.header())).map_err(|error| error.kind()),
        file
    );
    file
}

#[test]
fn the_best_copy_of_the_header_is_chosen() {
    let cases: [(&[(Auid, i64)], i64); 8] = [
        (&[(HEADER, 1), (FOOTER, 0)], 1),
        (&[(HEADER, 1), (FOOTER, 2)], 2),
        (&[(OPEN_HEADER, 1), (OPEN_BODY, 2), (FOOTER, 3)], 3),
        (&[(OPEN_HEADER, 0), (FOOTER, 2)], 2),
        (&[(OPEN_HEADER, 1), (BODY, 2), (OPEN_BODY, 3), (FOOTER, 0)], 2),
        (&[(OPEN_HEADER, 1), (OPEN_BODY, 2), (OPEN_BODY, 3), (OPEN_BODY, 0)], 3),
        (&[(HEADER, 1), (OPEN_BODY, 2)], 1),
        (&[(OPEN_HEADER, 1)], 1),
    ];
    for (copies, best) in cases {
        assert_eq!(chosen(&with_copies(copies).bytes, HeaderCopy::Best), Ok(best), "{copies:?}");
    }
    let both = with_copies(&[(OPEN_HEADER, 1), (FOOTER, 2)]).bytes;
    assert_eq!(
        [HeaderCopy::Header, HeaderCopy::Footer].map(|copy| chosen(&both, copy)),
        [Ok(1), Ok(2)]
    );
    assert_eq!(
        chosen(&with_copies(&[(HEADER, 1), (FOOTER, 0)]).bytes, HeaderCopy::Footer),
        Err(ErrorKind::NotFound)
    );
    assert_eq!(
        chosen(&with_copies(&[(HEADER, 0), (FOOTER, 0)]).bytes, HeaderCopy::Best),
        Err(ErrorKind::Invalid)
    );
}

#[test]
fn a_copy_that_is_cut_anywhere_yields_to_a_whole_one() {
    let layout = with_copies(&[(OPEN_HEADER, 1), (OPEN_BODY, 2), (FOOTER, 3)]);
    let [body_end, footer_end] =
        [1, 2].map(|at| layout.partitions[at].1 as usize + 108 + interleaved(1).len());
    let everywhere = (layout.partitions[1].1 as usize..layout.bytes.len()).step_by(13);
    for size in everywhere.chain([body_end - 1, body_end, footer_end - 1, footer_end]) {
        let best = 1 + i64::from(size >= body_end) + i64::from(size >= footer_end);
        assert_eq!(chosen(&layout.bytes[..size], HeaderCopy::Best), Ok(best), "{size}");
    }
}

#[test]
fn a_copy_that_is_cut_inside_its_trailing_fill_is_whole() {
    let layout =
        with_copies(&[(OPEN_HEADER, 1)]).finish(&[interleaved(2), fill(900)].concat(), &[]);
    assert_eq!(chosen(&layout.bytes[..layout.bytes.len() - 500], HeaderCopy::Best), Ok(2));
}

#[test]
fn damage_in_the_only_copy_costs_only_the_sets_that_it_touches() {
    let offsets_in =
        |header: &Header| -> Vec<_> { header.sets().filter_map(|set| set.offset()).collect() };
    let layout = with_copies(&[(HEADER, 1), (FOOTER, 0)]);
    let all = offsets_in(layout.open().header());
    for (lost, junk) in [(2, 0), (4, 0xff), (5, 0x5a), (3, 0x81)] {
        let (mut bytes, mut expected) = (layout.bytes.clone(), all.clone());
        let damage = expected.remove(lost);
        bytes[damage as usize..][..30].fill(junk);
        let file = MxfFile::read(bytes.clone()).unwrap();
        assert_eq!(offsets_in(file.header()), expected, "{junk}");
        assert!(file.warnings().any(|warning| warning.offset == Some(damage)), "{junk}");
        let mut reader = Reader::new(&bytes[..]).unwrap();
        reader.read_to_end().unwrap();
        assert_eq!(offsets_in(reader.header()), expected, "{junk}");
    }

    let mut layout = with_copies(&[(OPEN_HEADER, 1), (FOOTER, 2)]);
    let damage = offsets_in(layout.open().header())[2];
    layout.bytes[damage as usize..][..30].fill(0);
    assert_eq!(chosen(&layout.bytes, HeaderCopy::Best), Ok(1));
}

#[test]
fn a_growing_file_is_seen_as_it_was_when_it_was_opened() {
    let recording = Recording::new(5);
    let layout = Layout::default().partition(
        OPEN_HEADER,
        &interleaved(0),
        &[],
        1,
        &recording.units.concat(),
    );
    let (early, late) = layout.bytes.split_at(layout.find(&picture(3)) + 4);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("growing.mxf");
    fs::write(&path, early).unwrap();
    let before = MxfFile::open(&path).unwrap();
    fs::File::options().append(true).open(&path).unwrap().write_all(late).unwrap();
    let count = |file: &MxfFile| file.essence().unwrap().containers()[0].unit_count().unwrap();
    assert_eq!([count(&before), count(&MxfFile::open(&path).unwrap())], [3, 5]);
    assert!(before.warnings().any(|warning| warning.message.contains("still being written")));
}

#[test]
fn a_closed_file_opens_in_at_most_four_reads() {
    let essence = element(PICTURE, &[7; 200_000]);
    let index = encoded(&[Recording::new(5000).segment(0..5000)]);
    for (header_fill, footer_fill) in [(0, 0), (300_000, 0), (0, 300_000), (300_000, 300_000)] {
        let [header, footer] =
            [header_fill, footer_fill].map(|size| [interleaved(1), fill(size)].concat());
        for (key, footer, knows_footer) in [
            (HEADER, &[][..], true),
            (HEADER, &[], false),
            (HEADER, &footer, true),
            (OPEN_HEADER, &footer, false),
        ] {
            let layout = Layout::default().partition(key, &header, &[], 0, &[]);
            let layout =
                (0..5).fold(layout, |layout, _| layout.body(1, &essence)).finish(footer, &index);
            let (file, source) = Counting::open(
                if knows_footer { layout } else { layout.patch(0, FOOTER_PARTITION, 0) }.bytes,
            );
            let (reads, bytes) = source.take();
            assert!(reads <= 4 && bytes < 400_000, "{reads} reads of {bytes} bytes");
            assert_eq!(file.warnings().count(), 0);
        }
    }
}

#[test]
fn limits_are_named() {
    let bytes = Recording::new(250).indexed_file().bytes;
    let (mut few_partitions, mut small_header) = (Limits::default(), Limits::default());
    (few_partitions.partitions, small_header.header_bytes) = (3, 100);
    let file = ReadOptions::new().limits(few_partitions).read(bytes.clone()).unwrap();
    assert!(file.partitions().unwrap_err().message().contains("partitions = 3"));
    let options = ReadOptions::new().limits(small_header);
    assert!(options.reader(&bytes[..]).unwrap_err().message().contains("header_bytes = 100"));
    assert!(options.read(bytes).unwrap_err().message().contains("header_bytes = 100"));
}

#[test]
fn tracks_get_the_descriptors_of_their_kind() {
    let header = Header::parse(interleaved(7), &ReadOptions::new()).unwrap();
    let package = header.package(metadata::umid(1)).unwrap();
    assert_eq!(
        (package.package_kind(), header.material_package().is_none()),
        (PackageKind::File, true)
    );
    let tracks = package.described_tracks().into_iter();
    let tracks = tracks.map(|(track, descriptor)| {
        (track.track_kind(), descriptor.unwrap().value(properties::BLOCK_ALIGN))
    });
    assert_eq!(
        tracks.collect::<Vec<_>>(),
        [(TrackKind::Picture, None), (TrackKind::Sound, Some(2))]
    );
}
