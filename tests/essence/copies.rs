//! Which copy of the header metadata is believed, from a file and from a pipe alike.

use mxf_model::classes::{BodyPartitionClosedComplete, FooterPartitionClosedComplete};
use mxf_model::{Auid, Pack, labels};
use mxf_runtime::MxfFile;
use mxf_runtime::essence::{Event, Reader};

use crate::fixture::*;
use crate::metadata::interleaved;

/// The offset of the partition whose copy is used, its sets, and the warnings. A pipe must agree.
fn chosen(bytes: &[u8]) -> (u64, usize, String) {
    let file = MxfFile::read(bytes.to_vec()).unwrap();
    let mut reader = Reader::new(bytes).unwrap();
    reader.read_to_end().unwrap();
    assert_eq!(reader.metadata_partition(), Some(file.metadata_partition()));
    assert_eq!(reader.header().len(), file.header().len());
    let warnings = file.warnings().map(ToString::to_string).collect();
    (file.metadata_partition().offset, file.header().len(), warnings)
}

fn piped_elements(bytes: &[u8]) -> usize {
    let mut reader = Reader::new(bytes).unwrap();
    let events = std::iter::from_fn(|| reader.next_event().unwrap());
    let is_element = |event: &Event| matches!(event, Event::Essence { element, .. } if element.track_number.is_some());
    events.filter(is_element).count()
}

fn opened(key: Auid) -> Auid {
    let mut bytes = *key.as_bytes();
    bytes[14] = 3;
    Auid::from_bytes(bytes)
}

#[test]
fn a_length_that_is_too_long_costs_no_set_and_no_essence() {
    let header = [interleaved(50), fill(40)].concat();
    let alone = Layout::new(&header).body(1, &Recording::new(50).units.concat());
    let repeated =
        alone.clone().partition(opened(BodyPartitionClosedComplete::KEY), &header, &[], 0, &[]);
    let (_, sets, _) = chosen(&alone.bytes);
    let starts = alone.bytes[..alone.partitions[1].1 as usize].windows(6).enumerate();
    let starts: Vec<_> =
        starts.filter(|(_, key)| key == b"\x06\x0e\x2b\x34\x02\x53").map(|(at, _)| at).collect();
    assert_eq!(starts.len(), sets);

    for (place, &start) in starts.iter().enumerate() {
        let exactly = starts.get(place + 2).map(|next| next - start - 20);
        for length in [300, 3000, 0xf0_0000].into_iter().chain(exactly) {
            let damage = |layout: &Layout| {
                let mut bytes = layout.bytes.clone();
                bytes[start + 17..start + 20].copy_from_slice(&(length as u32).to_be_bytes()[1..]);
                bytes
            };
            let (_, found, warnings) = chosen(&damage(&alone));
            assert_eq!(found, sets, "{start} {length}");
            assert!(warnings.contains("length of this set"), "{warnings}");
            assert_eq!(piped_elements(&damage(&alone)), 100);
            assert_eq!(chosen(&damage(&repeated)).0, 0);
        }
    }

    for before_the_body in [42, 43] {
        let mut bytes = alone.bytes.clone();
        bytes[alone.partitions[1].1 as usize - before_the_body] = 8;
        assert_eq!((chosen(&bytes).1, piped_elements(&bytes)), (sets, 100));
        assert_eq!(
            MxfFile::read(bytes).unwrap().essence().unwrap().containers()[0].unit_count().unwrap(),
            50
        );
    }
}

#[test]
fn dark_data_that_covers_sets_and_ends_nowhere_is_damage() {
    let header = interleaved(1);
    let first_set = header.windows(6).position(|key| key == b"\x06\x0e\x2b\x34\x02\x53").unwrap();
    let dark = &klv(labels::SOUND_ESSENCE_TRACK, &[0; 333])[..30];
    let damaged = [&header[..first_set], dark, &header[first_set..]].concat();
    assert_eq!(chosen(&Layout::new(&damaged).bytes).1, chosen(&Layout::new(&header).bytes).1);
}

#[test]
fn a_closed_copy_comes_before_an_open_footer() {
    let header = interleaved(1);
    let layout = Layout::default()
        .partition(opened(HEADER), &header, &[], 0, &[])
        .partition(BodyPartitionClosedComplete::KEY, &header, &[], 0, &[])
        .partition(opened(FooterPartitionClosedComplete::KEY), &header, &[], 0, &[]);
    assert_eq!(chosen(&layout.bytes).0, layout.partitions[1].1);
}

#[test]
fn joined_files_get_a_warning_and_the_footer_of_the_first() {
    let first = Layout::default().partition(opened(HEADER), &interleaved(1), &[], 0, &[]);
    let first = first.partition(FooterPartitionClosedComplete::KEY, &interleaved(1), &[], 0, &[]);
    let second = Layout::new(&interleaved(2)).body(1, &[]).finish(&[], &[]);
    let (offset, _, warnings) = chosen(&[first.bytes, second.bytes].concat());
    assert_eq!(offset, first.partitions[1].1);
    assert!(warnings.contains("two files"), "{warnings}");
}

#[test]
fn a_pipe_describes_its_tracks_from_metadata_that_follows_the_essence() {
    let layout = Layout::new(&[]).body(1, &Recording::new(3).units.concat());
    let bytes = layout.finish(&interleaved(3), &[]).bytes;
    let mut reader = Reader::new(&bytes[..]).unwrap();
    reader.read_to_end().unwrap();
    let tracks: Vec<_> = reader.tracks().map(|track| (track.id, track.duration)).collect();
    assert_eq!(tracks, [(Some(2), Some(3)), (Some(3), Some(3))]);
}
