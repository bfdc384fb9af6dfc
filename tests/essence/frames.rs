//! Random access to frame-wrapped essence, through sound, odd and wrong indexes.

use mxf_model::classes::EncryptedTriplet;
use mxf_model::{Auid, Pack, Rational, labels};
use mxf_runtime::essence::{Order, Wrapping};
use mxf_runtime::index::{Delta, Entry, Flags, Segment};
use mxf_runtime::{ErrorKind, Limits, ReadOptions};

use crate::fixture::*;
use crate::metadata::{self, MPEG_FRAMES, Metadata, PICTURE, RATE, SOUND};

const COUNT: usize = 250;

/// Checks every edit unit, out of order, and returns the warnings.
#[track_caller]
fn check(layout: &Layout) -> usize {
    let file = layout.open();
    let essence = file.essence().unwrap();
    for position in (0..COUNT).map(|step| (step + 2) * 107 % COUNT) {
        assert_eq!(stored(&essence, 2, position), picture(position), "{position}");
        assert_eq!(stored(&essence, 3, position), sound(position), "{position}");
    }
    let container = &essence.containers()[0];
    assert_eq!(
        (container.wrapping(), container.unit_count().unwrap()),
        (Wrapping::Frame, COUNT as u64)
    );
    let units = container.units(..).unwrap().map(Result::unwrap);
    assert!(
        units.map(|unit| (unit.position, unit.is_whole)).eq((0..COUNT as u64).map(|at| (at, true)))
    );
    let past = essence.frame(track(&essence, 2), COUNT as u64, Order::Stored).unwrap_err();
    assert_eq!(past.kind(), ErrorKind::NotFound);
    essence.warnings().len()
}

/// Checks that the segments are understood, and not just got round by scanning.
#[track_caller]
fn check_indexed(recording: &Recording, segments: &[Segment]) {
    let layout = recording.file(&encoded(segments));
    assert_eq!(check(&layout), 0);
    let file = layout.open();
    let essence = file.essence().unwrap();
    let index = essence.containers()[0].index().unwrap();
    for position in 0..COUNT {
        let offset = index.entry(position as u64).unwrap().map(|entry| entry.stream_offset);
        assert_eq!(offset, Some(recording.offsets[position]), "{position}");
    }
}

#[test]
fn segments_may_be_split_repeated_and_out_of_order() {
    let recording = Recording::new(COUNT);
    let segments = |ranges: &[(usize, usize)]| {
        ranges.iter().map(|&(start, end)| recording.segment(start..end)).collect::<Vec<_>>()
    };
    check_indexed(&recording, &segments(&[(0, 100), (100, 101), (101, 250)]));
    check_indexed(&recording, &segments(&[(0, 10), (0, 100), (0, 250), (0, 250)]));
    check_indexed(&recording, &segments(&[(200, 250), (0, 220), (50, 60)]));
}

#[test]
fn of_conflicting_segments_the_later_holds_even_under_one_instance_id() {
    let recording = Recording::new(COUNT);
    let mut stale = listed(0, &(0..COUNT as u64).collect::<Vec<_>>());
    let sound = recording.segment(0..COUNT);
    stale.instance_id = sound.instance_id;
    check_indexed(&recording, &[stale.clone(), sound.clone()]);
    assert_eq!(check(&recording.file(&encoded(&[sound, stale]))), 1);
}

#[test]
fn wrong_durations_rates_starts_and_stream_ids_do_not_matter() {
    let recording = Recording::new(COUNT);
    let faults: [fn(&mut Segment); 7] = [
        |segment| segment.duration = 0,
        |segment| segment.duration = -1,
        |segment| segment.duration = i64::MAX,
        |segment| segment.edit_rate = Rational::new(0, 0),
        |segment| segment.start = 0,
        |segment| segment.start += 90_000,
        |segment| segment.body_sid = 0,
    ];
    for fault in faults {
        let mut segments = [0..100, 100..200, 200..250].map(|units| recording.segment(units));
        segments.iter_mut().for_each(fault);
        check_indexed(&recording, &segments);
    }
}

#[test]
fn avid_has_one_more_entry_or_one_for_each_field() {
    let recording = Recording::new(COUNT);
    let fields: Vec<_> =
        recording.offsets.iter().flat_map(|&offset| [offset, offset + 30]).collect();
    for offsets in [&recording.offsets[..], &fields[..=2 * COUNT]] {
        let mut segment = listed(0, offsets);
        segment.duration = COUNT as i64;
        check_indexed(&recording, &[segment]);
    }
}

#[test]
fn what_an_index_leaves_out_is_scanned() {
    let recording = Recording::new(COUNT);
    let sparse: Vec<_> = (0..COUNT).step_by(12).map(|at| recording.segment(at..at + 1)).collect();
    for segments in [&sparse[..], &[recording.segment(0..40)], &[recording.segment(130..170)], &[]]
    {
        assert_eq!(check(&recording.file(&encoded(segments))), 0);
    }
}

#[test]
fn wrong_offsets_never_give_the_wrong_frame() {
    let recording = Recording::new(COUNT);
    let mut offsets = recording.offsets[..COUNT].to_vec();
    (offsets[30], offsets[60], offsets[90], offsets[140]) =
        (offsets[30] + 5, offsets[61], u64::MAX, offsets[7]);
    offsets[200] += 20 + picture(200).len() as u64;
    check(&recording.file(&encoded(&[listed(0, &offsets)])));
    let values: Vec<_> = recording.offsets[..COUNT].iter().map(|offset| offset + 20).collect();
    for segment in
        [listed(0, &values), constant(0, 0, 3), constant(0, 0, recording.offsets[2] as u32)]
    {
        assert_eq!(check(&recording.file(&encoded(&[segment]))), 1);
    }
}

#[test]
fn wrong_body_offsets_and_byte_counts_do_not_matter() {
    let layout = Recording::new(COUNT).indexed_file();
    check(&layout.clone().patch(2, BODY_OFFSET, 0).patch(3, BODY_OFFSET, 0));
    check(&layout.clone().patch(1, BODY_OFFSET, 77).patch(3, BODY_OFFSET, u64::MAX));
    check(&layout.clone().patch(2, HEADER_BYTE_COUNT, 20 + picture(100).len() as u64));
    check(&layout.clone().patch(2, INDEX_BYTE_COUNT, u64::MAX));
    let file = layout.patch(4, INDEX_BYTE_COUNT, 0).open();
    assert_eq!(file.essence().unwrap().containers()[0].index().unwrap().end(), Some(COUNT as u64));
}

#[test]
fn a_constant_size_may_differ_in_the_first_edit_unit() {
    let padded = |at: usize| {
        let unit = [element(PICTURE, &picture(at)), element(SOUND, &sound(at))].concat();
        [&unit[..], &fill(if at == 0 { 500 } else { 200 } - 20 - unit.len())].concat()
    };
    let recording = Recording::of((0..COUNT).map(padded));
    check_indexed(&recording, &[constant(0, 1, 500), constant(1, 0, 200)]);
    check_indexed(&recording, &[constant(1, -1, 200), constant(0, 0, 500)]);
    check_indexed(
        &recording,
        &[constant(0, 1, 500), constant(1, 99, 200), constant(100, 150, 200)],
    );
}

/// Stored as I P B B P B B, and shown as I B B P B B P (ST 377-1 Figure 25).
#[test]
fn display_order_key_frames_and_position_tables() {
    let recording = Recording::new(14);
    let mut segment = listed(0, &[]);
    segment.deltas = vec![
        Delta { position_index: -1, ..Delta::default() },
        Delta { position_index: 1, slice: 1, element_delta: 0 },
    ];
    for (at, &stream_offset) in recording.offsets[..14].iter().enumerate() {
        let entry = Entry {
            temporal_offset: [0, 1, 1, -2, 1, 1, -2][at % 7],
            // The second group shows the faults of real files: no offset, and one without its sign.
            key_frame_offset: [0, -1, -2, -3, -4, -5, -6, 0, 0, 2, -3, 0, -5, -1][at],
            flags: Flags([0xc0, 0x22, 0x33, 0x33, 0x22, 0x33, 0x33][at % 7]),
            stream_offset,
        };
        segment
            .push(entry, &[20 + picture(at).len() as u32], &[Rational::new(at as i32, 16)])
            .unwrap();
    }
    let file = recording.file(&encoded(&[segment])).open();
    let essence = file.essence().unwrap();
    for (shown, stored) in [0, 2, 3, 1, 5, 6, 4, 7, 9, 10, 8, 12, 13, 11].into_iter().enumerate() {
        let frame = essence.frame(track(&essence, 2), shown as u64, Order::Display).unwrap();
        assert_eq!(
            (frame.read().unwrap(), frame.key_frame),
            (picture(stored), stored as u64 / 7 * 7)
        );
        let frame = essence.frame(track(&essence, 3), shown as u64, Order::Display).unwrap();
        assert_eq!((frame.read().unwrap(), frame.key_frame), (sound(shown), shown as u64));
        assert_eq!(frame.elements[0].position_offset, Some(Rational::new(shown as i32, 16)));
    }
}

#[test]
fn without_an_index_predicted_pictures_decode_from_the_start() {
    let file = Recording::new(9).file(&[]).open();
    let essence = file.essence().unwrap();
    let key_frame = |id| essence.frame(track(&essence, id), 5, Order::Display).unwrap().key_frame;
    assert_eq!([key_frame(2), key_frame(3)], [0, 5]);
}

#[test]
fn containers_may_share_a_track_number() {
    let mut header = Metadata::default();
    for body_sid in [1, 2] {
        let (track, descriptor) =
            (header.track((body_sid, PICTURE), RATE, 0, 2, &[]), header.picture(MPEG_FRAMES));
        header.file_package(body_sid.into(), body_sid, &[track], &[descriptor]);
    }
    let layout = (0..4).fold(Layout::new(&header.bytes()), |layout, at| {
        layout.body(at as u32 % 2 + 1, &element(PICTURE, &picture(at)))
    });
    let file = layout.finish(&[], &[]).open();
    let essence = file.essence().unwrap();
    assert_eq!(
        [(1, 0), (2, 0), (1, 1), (2, 1)].map(|(id, at)| stored(&essence, id, at)),
        [0, 1, 2, 3].map(picture)
    );
}

#[test]
fn the_index_joins_the_fields_of_a_custom_wrapping() {
    let recording =
        Recording::of((0..5).map(|at| {
            [2 * at, 2 * at + 1].map(|field| element(PICTURE, &picture(field))).concat()
        }));
    let custom = Auid::from_u128(MPEG_FRAMES.as_u128() | 0x7f);
    let layout =
        Layout::new(&metadata::single(PICTURE, custom, RATE, 5)).body(1, &recording.units.concat());
    let file = layout.finish(&[], &encoded(&[recording.segment(0..5)])).open();
    let essence = file.essence().unwrap();
    for at in 0..5 {
        assert_eq!(stored(&essence, 2, at), [picture(2 * at), picture(2 * at + 1)].concat());
    }
}

#[test]
fn private_keys_and_wrong_track_numbers_find_their_tracks() {
    let private = Auid::from_u128(0x060e2b34_01010101_0e7f0000_00000000 | u128::from(PICTURE));
    let units =
        (0..COUNT).map(|at| [klv(private, &picture(at)), element(SOUND + 7, &sound(at))].concat());
    assert_eq!(check(&Recording::of(units).indexed_file()), 0);
}

pub(crate) fn encrypted(number: u32, cipher_text: &[u8]) -> Vec<u8> {
    let members = [&[7; 16][..], &[0; 8], element_key(number).as_bytes(), &[0; 8], cipher_text]
        .map(|member| klv(Auid::NIL, member)[16..].to_vec());
    klv(EncryptedTriplet::KEY, &members.concat())
}

#[test]
fn encrypted_triplets_go_to_the_track_of_the_key_inside() {
    let units =
        (0..3).map(|at| [encrypted(PICTURE, &picture(at)), encrypted(SOUND, &sound(at))].concat());
    let file = Recording::of(units).indexed_file().open();
    let essence = file.essence().unwrap();
    assert_eq!(stored(&essence, 2, 1), encrypted(PICTURE, &picture(1))[20..]);
    assert_eq!(stored(&essence, 3, 2), encrypted(SOUND, &sound(2))[20..]);
}

/// Only the last frames are stored, as in a file that is cut from the end of the recording.
#[test]
fn a_24_hour_index_is_not_read_to_fetch_a_frame() {
    const DAY: usize = 24 * 3600 * 25;
    let unit = |at: usize| element(PICTURE, format!("{at:012}").as_bytes());
    let offsets: Vec<_> = (0..DAY as u64).map(|at| at * 32).collect();
    let segments: Vec<_> =
        offsets.chunks(5400).enumerate().map(|(at, offsets)| listed(at * 5400, offsets)).collect();
    let header = metadata::single(PICTURE, labels::MXFGC_FRAME_WRAPPED_VC3_PICTURES, RATE, 1000);
    let layout =
        Layout::new(&header).body(1, &(DAY - 1000..DAY).flat_map(unit).collect::<Vec<_>>());
    let layout = layout.finish(&[], &encoded(&segments)).patch(1, BODY_OFFSET, offsets[DAY - 1000]);

    let (file, source) = Counting::open(layout.bytes.clone());
    let essence = file.essence().unwrap();
    assert_eq!(stored(&essence, 2, 990), unit(DAY - 10)[20..]);
    assert_eq!(
        (essence.warnings().len(), essence.containers()[0].index().unwrap().end()),
        (0, Some(1000))
    );
    assert!(source.take().1 < 1 << 20);
    let table = file.index_table(101).unwrap().unwrap();
    assert_eq!(table.entry(DAY as u64 - 1).unwrap(), Some(Entry::new(offsets[DAY - 1])));

    let mut limits = Limits::default();
    limits.index_bytes = 1 << 20;
    let file = ReadOptions::new().limits(limits).read(layout.bytes).unwrap();
    let refusal = file.essence().unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
    assert!(refusal.message().contains("index_bytes"));
}

#[test]
fn an_intra_picture_without_the_flags_of_the_first_is_no_key_frame() {
    let recording = Recording::new(4);
    for (first, key_frame) in [(0xc0, 0), (0, 2)] {
        let mut segment = listed(0, &[]);
        for (at, (flags, key_frame_offset)) in
            [(first, 0), (0x22, -1), (0, 0), (0x22, -1)].into_iter().enumerate()
        {
            let entry = Entry {
                flags: Flags(flags),
                key_frame_offset,
                ..Entry::new(recording.offsets[at])
            };
            segment.push(entry, &[], &[]).unwrap();
        }
        let file = recording.file(&encoded(&[segment])).open();
        let essence = file.essence().unwrap();
        assert_eq!(
            essence.frame(track(&essence, 2), 3, Order::Stored).unwrap().key_frame,
            key_frame
        );
    }
}

#[test]
fn a_constant_size_index_may_count_from_a_timecode_or_from_below_zero() {
    let unit = |at| [element(PICTURE, &sound(at)), element(SOUND, &sound(at))].concat();
    let recording = Recording::of((0..10).map(unit));
    for start in [-2, 900_000] {
        let file = recording.file(&encoded(&[constant(start, 10, unit(0).len() as u32)])).open();
        let essence = file.essence().unwrap();
        let index = essence.containers()[0].index().unwrap();
        assert_eq!(index.entry(7).unwrap().unwrap().stream_offset, recording.offsets[7]);
        assert_eq!((index.end(), essence.warnings()), (Some(10), &[][..]));
    }
}
