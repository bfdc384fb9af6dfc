use std::io::{self, Cursor, Seek, SeekFrom, Write};

use mxf_model::classes::{
    AvcSubDescriptor, CdciDescriptor, MaterialPackage, Root, WavePcmDescriptor,
};
use mxf_model::{Auid, Rational, labels, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{
    Builder, Cadence, Indexing, Mapping, PictureType, Placement, Repeat, Track, WriteOptions,
    Writer,
};
use mxf_runtime::{ErrorKind, Result};

use crate::fixtures::*;
use crate::wire;

const SOUND: &[u8] = &[2; 32];

fn memory() -> Cursor<Vec<u8>> {
    Cursor::new(Vec::new())
}

fn statuses(file: &[u8]) -> Vec<(u8, u8)> {
    wire::partitions(file).iter().map(wire::Partition::status).collect()
}

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T>, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == ErrorKind::Usage && error.message().contains(words), "{error}");
}

#[test]
fn every_layout_is_sound_and_valid() {
    let plain = long_gop(WriteOptions::new(), 64);
    for (kag, repeat, can_seek) in [
        (1, Repeat::IfNeeded, true),
        (1, Repeat::IfNeeded, false),
        (2, Repeat::Footer, true),
        (19, Repeat::Everywhere, true),
        (512, Repeat::Everywhere, false),
    ] {
        let options = WriteOptions::new().kag(kag).repeat(repeat).partition_seconds(1);
        let file = if can_seek {
            long_gop(options, 64)
        } else {
            let (header, tracks) = picture_and_sound();
            let mut writer = options.streaming(Vec::new(), header).unwrap();
            write_long_gop(&mut writer, tracks, 64);
            writer.finish().unwrap()
        };
        assert_eq!(wire::check(&file), [(1, 64)].into());
        assert_eq!(wire::streams(&file), wire::streams(&plain));
        assert_eq!(lengths(read(&file).header()), [64]);
        assert_eq!(findings(&file), [""; 0], "KAG {kag}, {repeat:?}");

        let partitions = wire::partitions(&file);
        let sizes: Vec<_> = (partitions.iter().filter(|at| at.body_sid() == 1))
            .map(|at| at.body.iter().filter(|klv| klv.is_element()).count() / 2)
            .collect();
        assert_eq!(sizes, [28, 30, 6], "partitions start at key frames");
        let copies = partitions.iter().filter_map(|at| at.metadata.last());
        assert!(copies.clone().all(|last| last.is_fill() && last.value.len() >= 8192));
        let expected = match repeat {
            Repeat::IfNeeded if can_seek => 1,
            Repeat::Everywhere => 5,
            _ => 2,
        };
        assert_eq!(copies.count(), expected);
        assert_eq!(partitions[0].status(), (2, if can_seek { 4 } else { 1 }));
    }
}

#[test]
fn long_gop_offsets_are_those_worked_out_by_hand() {
    // Stored I0 P3 B1 B2 I6 B4 B5 P9 B7 B8.
    let expected = [
        (0, 0, 0xc0),
        (1, -1, 0x22),
        (1, -2, 0x33),
        (-2, -3, 0x33),
        (1, 0, 0x40),
        (1, -5, 0x33),
        (-2, -6, 0x33),
        (1, -3, 0x22),
        (1, -4, 0x33),
        (-2, -5, 0x33),
    ];
    let file = long_gop(WriteOptions::new(), 10);
    assert_eq!(wire::codings(&file), expected);
    let segment = wire::triplets(&file).into_iter().find(wire::Klv::is_segment).unwrap();
    let tags: Vec<_> = segment.items().iter().map(|item| item.0).collect();
    assert_eq!(tags[tags.len() - 4..], [0x3f08, 0x3f0e, 0x3f09, 0x3f0a], "counts come first");
    assert_eq!(segment.items()[tags.len() - 2].1[8..], [0xff, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
}

#[test]
fn a_picture_too_far_out_of_order_is_refused() {
    let (header, [picture, sound]) = picture_and_sound();
    let mut writer = Writer::new(memory(), header).unwrap();
    for display in (0..200).rev() {
        let elements = [(picture, &b"p"[..]), (sound, SOUND)];
        writer.write_long_gop(PictureType::Predicted, display, &elements).unwrap();
    }
    assert_eq!(writer.finish().unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn the_index_has_entries_only_where_sizes_vary_or_they_are_asked_for() {
    for (indexing, last_size, entries) in
        [(Indexing::Automatic, 4, 0), (Indexing::Automatic, 6, 7000), (Indexing::Variable, 4, 7000)]
    {
        let (header, [picture, sound]) = picture_and_sound();
        let mut writer = WriteOptions::new().indexing(indexing).writer(memory(), header).unwrap();
        for unit in 1..=7000 {
            let size = if unit == 7000 { last_size } else { 4 };
            writer.write(&[(picture, &[1; 6][..size]), (sound, SOUND)]).unwrap();
        }
        let file = writer.finish().unwrap().into_inner();
        assert_eq!(wire::check(&file), [(1, 7000)].into());
        assert_eq!(wire::codings(&file), vec![(0, 0, 0x80); entries]);
    }
    let unindexed = long_gop(WriteOptions::new().indexing(Indexing::None), 4);
    assert_eq!((wire::check(&unindexed), findings(&unindexed)), Default::default());
}

#[test]
fn a_clip_gets_its_length_by_seeking_or_by_declaring_it() {
    let samples: Vec<u8> = (0..=255).cycle().take(1000).collect();
    let mut builder = Builder::op1a(pcm().audio_sample_rate);
    let track = builder.track(&pcm(), Mapping::WAVE_CLIP).unwrap();
    let header = builder.build().unwrap();
    let mut writer = Writer::streaming(Vec::new(), header.clone()).unwrap();
    refused(writer.write(&[(track, &samples)]), "declare_clip_size");
    writer.declare_clip_size(track, 1000).unwrap();
    refused(writer.write(&[(track, &[0; 3])]), "whole edit units of 2 bytes");
    writer.write(&[(track, &samples)]).unwrap();
    refused(writer.write(&[(track, &[0; 2])]), "longer than the 1000 bytes");
    for file in [writer.finish().unwrap(), pcm_clip(&samples)] {
        assert_eq!(wire::check(&file), [(1, 500)].into());
        assert_eq!(
            wire::streams(&file)[&1].iter().map(|klv| klv.1).collect::<Vec<_>>(),
            [&samples]
        );
        assert_eq!((lengths(read(&file).header()), findings(&file)), (vec![500], vec![]));
    }

    let mut short = Writer::streaming(Vec::new(), header).unwrap();
    short.declare_clip_size(track, 4).unwrap();
    short.write(&[(track, &[0; 2])]).unwrap();
    refused(short.finish(), "2 bytes, not the 4 declared");
}

#[test]
fn containers_and_generic_streams_are_multiplexed() {
    let mut builder = Builder::op1b(RATE);
    let picture = builder.track(&mpeg(64, 64), Mapping::MPEG_FRAMES).unwrap();
    let sound = builder.track(&pcm(), Mapping::WAVE_CLIP).unwrap();
    let options = WriteOptions::new().kag(64);
    let mut writer = options.writer(memory(), builder.build().unwrap()).unwrap();
    writer.write(&[(picture, b"one")]).unwrap();
    writer.write_generic_stream(9, b"<a>").unwrap();
    writer.write(&[(sound, &[7; 2 * 3840])]).unwrap();
    writer.write(&[(picture, b"two!")]).unwrap();
    writer.write_generic_stream(9, b"</a>").unwrap();
    refused(writer.write(&[(sound, &[7; 3840])]), "one piece");
    refused(writer.write_generic_stream(2, b""), "not free");
    let file = writer.finish().unwrap().into_inner();

    assert_eq!(wire::check(&file), [(1, 2), (3, 2)].into());
    let values = |sid| wire::streams(&file)[&sid].iter().flat_map(|klv| klv.1).copied().collect();
    let values: [Vec<u8>; 3] = [1, 3, 9].map(values);
    assert_eq!(values, [&b"onetwo!"[..], &[7; 7680], b"<a></a>"]);
    assert_eq!(statuses(&file).iter().filter(|&&status| status == (3, 0x11)).count(), 2);
    assert_eq!(findings(&file), [""; 0]);

    let (again, report) = rewrapped(&file, |rewrap| rewrap.kag(100));
    assert_eq!((wire::check(&again), report.warnings), (wire::check(&file), vec![]));
    assert_eq!(wire::streams(&again), wire::streams(&file));
}

#[test]
fn a_header_alone_is_closed_even_in_a_stream() {
    let writer = WriteOptions::new().kag(512).streaming(Vec::new(), picture_and_sound().0).unwrap();
    let file = writer.finish().unwrap();
    assert_eq!((wire::check(&file).len(), statuses(&file)), (0, vec![(2, 4), (4, 4)]));
    assert_eq!((lengths(read(&file).header()), findings(&file)), (vec![0], vec![]));
}

#[test]
fn status_tells_of_unknown_values_and_of_a_header_that_was_outgrown() {
    let mut builder = Builder::op1a(RATE);
    let unknown_channels = WavePcmDescriptor::new(Rational::new(48_000, 1), 0, 16, 2, 96_000);
    builder.track(&unknown_channels, Mapping::WAVE_FRAMES).unwrap();
    let file = Writer::new(memory(), builder.build().unwrap()).unwrap().finish().unwrap();
    assert_eq!(statuses(file.get_ref())[0], (2, 2));

    let (header, tracks) = picture_and_sound();
    let mut writer = Writer::new(memory(), header).unwrap();
    write_long_gop(&mut writer, tracks, 4);
    let (header, name) = (writer.header_mut(), "n".repeat(20_000));
    let package = header.material_package().unwrap().id();
    header.set_property(package, properties::PACKAGE_NAME, &name).unwrap();
    let file = writer.finish().unwrap().into_inner();
    wire::check(&file);
    assert_eq!(statuses(&file), [(2, 1), (3, 4), (3, 4), (4, 4)]);
    assert_eq!(
        read(&file).header().all::<MaterialPackage>().next().unwrap().package_name,
        Some(name)
    );
}

#[test]
fn a_supplied_header_is_cut_to_the_essence_that_it_gets() {
    let header = read(&long_gop(WriteOptions::new(), 10)).into_header();
    let mut writer = Writer::new(memory(), header).unwrap();
    write_long_gop(&mut writer, [2, 3].map(|track_id| Track::frame_wrapped(1, track_id)), 4);
    let file = writer.finish().unwrap().into_inner();
    assert_eq!(wire::streams(&file), wire::streams(&long_gop(WriteOptions::new(), 4)));
    assert_eq!((lengths(read(&file).header()), findings(&file)), (vec![4], vec![]));
}

#[test]
fn the_builder_numbers_tracks_and_keeps_timecode_at_its_own_rate() {
    let start = Timecode::new(17_982, 30, true).unwrap();
    let mut builder = Builder::op1a(Rational::new(60_000, 1001)).start_timecode(start);
    let tracks = [(); 2].map(|()| builder.track(&pcm(), Mapping::WAVE_FRAMES).unwrap());
    let mut writer = Writer::new(memory(), builder.build().unwrap()).unwrap();
    (0..4).for_each(|_| writer.write(&tracks.map(|track| (track, &[0; 1602][..]))).unwrap());
    let file = writer.finish().unwrap().into_inner();
    let numbers: Vec<_> = wire::streams(&file)[&1][..2].iter().map(|klv| &klv.0[12..]).collect();
    assert_eq!(numbers, [[0x16, 2, 1, 1], [0x16, 2, 1, 2]]);
    let file = read(&file);
    let track = file.header().material_package().unwrap().tracks()[0];
    assert_eq!((track.edit_rate(), track.duration()), (Some(Rational::new(30_000, 1001)), Some(2)));
}

#[test]
fn extensions_are_described_on_request() {
    for is_asked in [false, true] {
        let file = read(&long_gop(WriteOptions::new().embed_extensions(is_asked), 4));
        assert_eq!(file.header().all::<Root>().count(), usize::from(is_asked));
        assert!(file.first_partition().is_closed());
    }
}

#[test]
fn wrong_calls_are_refused_and_leave_the_file_sound() {
    let (header, [picture, sound]) = picture_and_sound();
    refused(WriteOptions::new().kag(0).writer(memory(), header.clone()), "KAG");
    let mut writer = Writer::new(memory(), header).unwrap();
    refused(writer.write(&[]), "needs an element");
    refused(writer.write(&[(picture, b"p")]), "no element for track 3");
    refused(writer.write(&[(picture, b"p"), (picture, b"p")]), "two elements");
    refused(writer.write(&[(Track::frame_wrapped(7, 2), b"p")]), "BodySID 7");
    refused(writer.write(&[(Track::frame_wrapped(1, 9), b"p")]), "track 9");
    writer.write(&[(picture, b"p"), (sound, SOUND)]).unwrap();
    refused(writer.write(&[(sound, SOUND), (picture, b"p")]), "one order");
    assert_eq!(wire::check(writer.finish().unwrap().get_ref()), [(1, 1)].into());

    let mut atom = Builder::op_atom(RATE);
    atom.track(&pcm(), Mapping::WAVE_CLIP).unwrap();
    refused(atom.track(&pcm(), Mapping::WAVE_CLIP), "one track");
    refused(Builder::op1a(RATE).build(), "at least one track");
    refused(Builder::op1a(Rational::new(25, 0)).build(), "edit rate");
}

#[test]
fn pcm_must_follow_a_cadence() {
    let rate = Rational::new(30_000, 1001);
    let write = |samples: &[u64]| {
        let mut builder = Builder::op1a(rate);
        let track = builder.track(&pcm(), Mapping::WAVE_FRAMES).unwrap();
        let mut writer = Writer::new(memory(), builder.build().unwrap()).unwrap();
        samples.iter().try_for_each(|&count| writer.write(&[(track, &vec![0; 2 * count as usize])]))
    };
    let cadence = Cadence::new(rate, pcm().audio_sample_rate).unwrap();
    for phase in 0..5 {
        write(&Vec::from_iter((phase..50).map(|position| cadence.samples(position)))).unwrap();
    }
    refused(write(&[1920]), "1602 samples of 2 bytes in edit unit 0, not 3840 bytes");
    refused(write(&[1602; 5]), "Cadence");
    refused(write(&[1601; 5]), "Cadence");
}

#[test]
fn a_descriptor_must_agree_with_itself_and_its_mapping() {
    let mut builder = Builder::op1a(RATE);
    let stereo = WavePcmDescriptor::new(Rational::new(48_000, 1), 2, 16, 2, 96_000);
    refused(builder.track(&stereo, Mapping::WAVE_FRAMES), "BlockAlign");
    refused(builder.track(&pcm(), Mapping::MPEG_FRAMES), "");
    refused(builder.track(&mpeg(64, 64), Mapping::WAVE_FRAMES), "");
    refused(builder.track(&mpeg(64, 64), Mapping::JPEG2000_FRAMES), "");
    let mut dnxhd = vc3(64, 64);
    dnxhd.picture_compression = Some(labels::SMPTEVC3ID1235);
    refused(builder.track(&dnxhd, Mapping::AVC_FRAMES), "");
    let track = builder.track(&pcm(), Mapping::WAVE_FRAMES).unwrap();
    let mut header = builder.build().unwrap();
    assert_eq!(header.all::<WavePcmDescriptor>().count(), 1, "refused sets are not left behind");

    let descriptor = header.all::<WavePcmDescriptor>().next().unwrap();
    header.set_property(&descriptor, properties::CHANNEL_COUNT, &2).unwrap();
    refused(Writer::new(memory(), header).unwrap().write(&[(track, &[0; 3840])]), "BlockAlign");
}

#[test]
fn a_descriptor_from_another_header_keeps_its_sub_descriptors() {
    let mut builder = Builder::op1a(RATE);
    let mut avc = vc3(64, 64);
    avc.sub_descriptors = Some(vec![builder.insert(&AvcSubDescriptor::new(2)).unwrap().upcast()]);
    builder.track(&avc, Mapping::AVC_FRAMES).unwrap();
    let input = builder.build().unwrap();
    let decoded = input.all::<CdciDescriptor>().next().unwrap();

    let mut builder = Builder::op1a(RATE);
    builder.track(&decoded, Mapping::AVC_FRAMES).unwrap();
    refused(builder.build(), "track_from");

    let mut builder = Builder::op1a(RATE);
    for _ in 0..2 {
        builder.track_from(input.set(&decoded).unwrap(), Mapping::AVC_FRAMES).unwrap();
    }
    let header = builder.build().unwrap();
    let owned = header.all::<CdciDescriptor>().flat_map(|it| it.sub_descriptors.unwrap());
    let delays =
        owned.map(|sub| header.get_as::<AvcSubDescriptor>(sub).unwrap().avc_decoding_delay);
    assert_eq!(delays.collect::<Vec<_>>(), [2, 2]);
    assert_eq!(header.all::<AvcSubDescriptor>().count(), 2);
}

/// The DeltaEntryArray of each index segment, without its count and size.
fn deltas(file: &[u8]) -> Vec<Option<Vec<u8>>> {
    let segments = wire::triplets(file).into_iter().filter(wire::Klv::is_segment);
    let array = |segment: wire::Klv| {
        segment.items().iter().find(|item| item.0 == 0x3f09).map(|item| item.1[8..].to_vec())
    };
    segments.map(array).collect()
}

#[test]
fn intra_pictures_are_not_reordered_and_a_clip_has_no_delta_entries() {
    let (header, [picture, sound]) = picture_and_sound();
    let mut writer = Writer::new(memory(), header).unwrap();
    for size in 1..4 {
        let elements = [(picture, &[1; 4][..size]), (sound, SOUND)];
        writer.write_long_gop(PictureType::ClosedKey, size as i64, &elements).unwrap();
    }
    let file = writer.finish().unwrap().into_inner();
    assert_eq!(deltas(&file), [Some(vec![0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0])]);
    assert_eq!(deltas(&pcm_clip(&[0; 400])), [None]);
}

#[test]
fn a_system_item_is_indexed_and_essence_may_be_in_the_header_partition() {
    let key = Auid::from_u128(0x060e2b34_02530101_0d010301_14020100);
    let (header, [picture, sound]) = picture_and_sound();
    let options = WriteOptions::new().kag(512).placement(Placement::Header);
    let mut writer = options.writer(memory(), header).unwrap();
    for size in [600, 700, 1100] {
        writer.set_system_item(&[(key, b"")]);
        let written = writer.write(&[(picture, &vec![1; size]), (sound, SOUND)]);
        if size < 1000 { written.unwrap() } else { refused(written, "of one size") }
    }
    refused(writer.write(&[(picture, &[1; 600]), (sound, SOUND)]), "system item");
    let file = writer.finish().unwrap().into_inner();
    assert_eq!(statuses(&file), [(2, 4), (4, 4)]);
    assert_eq!(deltas(&file), [Some(vec![0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 6, 0])]);
    assert_eq!(lengths(read(&file).header()), [2]);
    assert_eq!(findings(&file), [""; 0]);
}

#[test]
fn an_index_may_share_the_partition_after_its_essence() {
    let file = long_gop(WriteOptions::new().partition_seconds(1).placement(Placement::Shared), 64);
    assert_eq!(wire::check(&file), [(1, 64)].into());
    assert_eq!(statuses(&file), [(2, 4), (3, 4), (3, 4), (3, 4), (4, 4)]);
    assert_eq!(findings(&file), [""; 0]);
}

#[test]
fn after_a_failed_write_the_file_is_not_called_finished() {
    let (header, [picture, sound]) = picture_and_sound();
    let mut disk = vec![0; 100_000];
    let mut writer = Writer::new(Cursor::new(&mut disk[..]), header).unwrap();
    let full = writer.write(&[(picture, &vec![0; 200_000]), (sound, SOUND)]).unwrap_err();
    assert_eq!([full.kind(), writer.finish().unwrap_err().kind()], [ErrorKind::Io; 2]);
}

/// A file that leaves a hole where a long run of bytes is written, which tests fill with zeros.
struct Sparse(std::fs::File);

impl Write for Sparse {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.len() < 1 << 20 {
            return self.0.write(bytes);
        }
        self.0.seek_relative(bytes.len() as i64).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Sparse {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

#[test]
#[cfg(unix)]
fn offsets_and_lengths_hold_past_four_gibibytes() {
    let mut builder = Builder::op1b(RATE);
    let tracks = [Mapping::VC3_CLIP, Mapping::VC3_FRAMES].map(|it| builder.track(&vc3(64, 64), it));
    let out = Sparse(tempfile::tempfile().unwrap());
    let mut writer = WriteOptions::new().partition_seconds(1).writer(out, builder.build().unwrap());
    let zeros = vec![0; (32 << 20) + 1];
    for track in tracks.map(Result::unwrap) {
        let writer = writer.as_mut().unwrap();
        (0..140).for_each(|unit| writer.write(&[(track, &zeros[unit % 2..])]).unwrap());
    }
    let file = mxf_runtime::MxfFile::read(writer.unwrap().finish().unwrap().0).unwrap();

    let triplets = file.walk(0..file.size()).map(|piece| match piece.unwrap() {
        mxf_runtime::klv::Piece::Triplet(triplet) => triplet,
        other => panic!("{other:?}"),
    });
    let triplets: Vec<_> = triplets.collect();
    assert_eq!(triplets.iter().map(|triplet| triplet.length).max(), Some((140 << 25) + 70));
    let last = triplets.iter().rev().find_map(|triplet| file.index_segment(triplet).ok()).unwrap();
    let offset = (139 << 25) + 70 + 139 * 21;
    assert_eq!(last.entries().last().map(|entry| entry.stream_offset), Some(offset));
    let footer = file.footer().unwrap().offset;
    assert!(footer > 8 << 30 && file.first_partition().pack.footer_partition == footer);
}
