//! Index table segments, against bytes worked out from ST 377-1 Tables 25 to 28.

use mxf_model::{Auid, Rational, Uuid};
use mxf_runtime::ErrorKind;
use mxf_runtime::index::{Delta, Entry, Flags, Segment};

use crate::fixture::{encoded, klv, listed};

const BY_HAND: &str = "060e2b34 02530101 0d010201 01100100 8300009f
    3c0a 0010 00000000000000000000000000000007
    3f0b 0008 00007530 000003e9
    3f0c 0008 0000000000000005
    3f0d 0008 0000000000000001
    3f05 0004 00000000
    3f06 0004 00000002
    3f07 0004 00000001
    3f08 0001 01
    3f0e 0001 01
    3f09 0014 00000002 00000006 ff 00 00000000 01 01 00000010
    3f0a 001f 00000001 00000017 02 fd 33 0000000100000000 00000200 ffffffff 00000003
    3f10 0008 0000000000000040";

fn by_hand() -> Vec<u8> {
    let mut bytes = hex::decode(BY_HAND.replace([' ', '\n'], "")).unwrap();
    bytes[19] = (bytes.len() - 20) as u8;
    bytes
}

#[test]
fn encodes_and_decodes_as_the_tables_say() {
    let mut segment = Segment::new(2, 1, Rational::new(30000, 1001), 5);
    segment.instance_id = Uuid::from_u128(7);
    segment.vbe_byte_count = Some(64);
    segment.deltas = vec![
        Delta { position_index: -1, slice: 0, element_delta: 0 },
        Delta { position_index: 1, slice: 1, element_delta: 16 },
    ];
    let entry = Entry {
        temporal_offset: 2,
        key_frame_offset: -3,
        flags: Flags(0x33),
        stream_offset: 1 << 32,
    };
    segment.push(entry, &[512], &[Rational::new(-1, 3)]).unwrap();
    assert_eq!(hex::encode(encoded(&[segment.clone()])), hex::encode(by_hand()));

    let decoded = Segment::decode(&by_hand()).unwrap();
    assert_eq!(decoded, segment);
    assert_eq!(decoded.entry(0), Some(entry));
    assert_eq!(decoded.element_offset(0, decoded.deltas[1]), Some(528));
    assert_eq!(decoded.positions(0).collect::<Vec<_>>(), [Rational::new(-1, 3)]);
    assert_eq!(segment.push(entry, &[], &[]).unwrap_err().kind(), ErrorKind::Usage);
}

#[test]
fn lengths_become_ber_only_past_the_capacity() {
    let capacity = listed(0, &[0]).capacity();
    for (count, coding) in [(capacity, 0x53), (capacity + 1, 0x13)] {
        let segment = listed(0, &(0..count as u64).collect::<Vec<_>>());
        let bytes = encoded(std::slice::from_ref(&segment));
        assert_eq!(bytes[5], coding);
        assert_eq!(Segment::decode(&bytes).unwrap(), segment);
    }
}

#[test]
fn an_entry_array_whose_length_overflowed_is_sized_from_its_count() {
    let mut entries = [7000u32, 11].map(u32::to_be_bytes).concat();
    (0..7000u64)
        .for_each(|offset| entries.extend([&[0, 0, 0x80][..], &offset.to_be_bytes()].concat()));
    let start = hex::decode("3f0c00080000000000000000").unwrap();
    let body_sid = hex::decode("3f07000400000009").unwrap();
    let key = Auid::from_bytes(by_hand()[..16].try_into().unwrap());
    for length in [entries.len() as u16, 0, u16::MAX] {
        let value =
            [&start[..], &[0x3f, 0x0a], &length.to_be_bytes(), &entries, &body_sid].concat();
        let segment = Segment::decode(&klv(key, &value)).unwrap();
        assert_eq!((segment.entry_count(), segment.body_sid), (7000, 9));
        assert_eq!(segment.entry(6999), Some(Entry::new(6999)));
        assert_eq!(segment.faults().count(), 1);
    }
}

#[test]
fn a_count_past_the_triplet_gives_the_entries_that_are_there() {
    let mut bytes = encoded(&[listed(0, &[0, 10, 20])]);
    let count = bytes.len() - 33 - 8;
    bytes[count..count + 4].fill(0xff);
    let segment = Segment::decode(&bytes).unwrap();
    assert_eq!(segment.entries().map(|entry| entry.stream_offset).collect::<Vec<_>>(), [0, 10, 20]);
    assert!(segment.faults().next().unwrap().contains("IndexEntryArray"));
}

#[test]
fn no_cut_or_changed_byte_gives_entries_that_are_not_there() {
    let whole = by_hand();
    for at in 0..whole.len() {
        let changed =
            [0, 0x7f, 0xff].map(|byte| [&whole[..at], &[byte], &whole[at + 1..]].concat());
        for bytes in changed.iter().map(Vec::as_slice).chain([&whole[..at]]) {
            if let Ok(segment) = Segment::decode(bytes) {
                assert!(segment.entries().count() <= 1, "{at}");
                assert!(segment.slice_offsets(0).count() <= 3 && segment.positions(0).count() <= 1);
            }
        }
    }
}
