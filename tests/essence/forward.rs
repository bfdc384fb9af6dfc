//! The forward-only reader.

use std::io::{self, Read};

use mxf_model::keys;
use mxf_runtime::ErrorKind;
use mxf_runtime::essence::{Event, LossCause, Reader};

use crate::fixture::*;
use crate::metadata::{self, MPEG_CLIP, PICTURE, RATE};

/// Gives a byte at a time, and is interrupted before each.
struct Trickle<'a>(&'a [u8], bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

#[test]
fn events_come_in_the_order_of_the_file_however_it_arrives() {
    let recording = Recording::new(2);
    let layout = Layout::new(&metadata::interleaved(2))
        .body(1, &[fill(9), recording.units.concat(), fill(3)].concat());
    let layout = layout.partition(
        GENERIC,
        &[],
        &[],
        9,
        &[klv(keys::GENERIC_STREAM_DATA_ELEMENT, b"font"), fill(3)].concat(),
    );
    let bytes = [&[0xee; 100][..], &layout.finish(&[], &encoded(&[recording.segment(0..2)])).bytes]
        .concat();
    let mut reader = Reader::new(Trickle(&bytes, false)).unwrap();
    let mut story = Vec::new();
    while let Some(event) = reader.next_event().unwrap() {
        story.push(match event {
            Event::Partition(partition) => partition.kind.to_string(),
            Event::Index(segment) => format!("index of {}", segment.entry_count()),
            Event::Essence { position, element, .. } => {
                format!("{position} {:?}", element.triplet.kind())
            }
            Event::GenericStream { body_sid, element, .. } => {
                let mut value = Vec::new();
                reader.copy(element.range.clone(), &mut value).unwrap();
                assert_eq!(
                    reader.copy(element.range, &mut value).unwrap_err().kind(),
                    ErrorKind::Usage
                );
                format!("{body_sid} {}", String::from_utf8(value).unwrap())
            }
            other => panic!("{other:?}"),
        });
    }
    let expected = "header, body, 0 Essence, 0 Essence, 1 Essence, 1 Essence, 1 Fill, generic stream, 9 font, footer, index of 2";
    assert_eq!(story.join(", "), expected);
    assert_eq!((reader.first_partition().offset, reader.warnings().count()), (100, 0));
}

#[test]
fn a_clip_too_large_to_hold_streams_and_its_cut_is_reported() {
    let mut bytes = Layout::new(&metadata::single(PICTURE, MPEG_CLIP, RATE, 20)).body(1, &[]).bytes;
    let start = bytes.len() as u64;
    bytes.extend(
        [element_key(PICTURE).as_bytes(), &[0x88][..], &(1u64 << 50).to_be_bytes()].concat(),
    );
    let mut reader = Reader::new(bytes.chain(io::repeat(1).take(40 << 20))).unwrap();
    let (mut copied, mut losses) = (0, Vec::new());
    while let Some(event) = reader.next_event().unwrap() {
        match event {
            Event::Essence { element, .. } => {
                assert!(reader.bytes_read() < 10 << 20);
                copied += reader.copy(element.range, &mut io::sink()).unwrap();
            }
            Event::Loss(loss) => losses.push((loss.range, loss.cause)),
            _ => {}
        }
    }
    assert_eq!(
        (copied, losses),
        (40 << 20, vec![(start..start + 25 + (40 << 20), LossCause::Truncation)])
    );
}

#[test]
fn damage_longer_than_the_buffer_is_one_loss() {
    let layout = Recording::new(3).indexed_file();
    let (before, after) = layout.bytes.split_at(layout.find(&picture(1)) - 20);
    let mut reader = Reader::new(before.chain(io::repeat(0).take(13 << 20)).chain(after)).unwrap();
    let losses: Vec<_> = reader.read_to_end().unwrap().into_iter().map(|loss| loss.range).collect();
    let start = before.len() as u64;
    assert_eq!(losses, std::slice::from_ref(&(start..start + (13 << 20))));
}

#[test]
fn what_is_not_mxf_is_refused() {
    for bytes in [&[][..], b"RIFF", &[0; 70_000]] {
        assert_eq!(Reader::new(bytes).unwrap_err().kind(), ErrorKind::NotMxf);
    }
}
