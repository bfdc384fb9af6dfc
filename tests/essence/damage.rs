//! Damaged and truncated bodies.

use std::ops::Range;

use mxf_runtime::essence::{Event, LossCause, Order, Reader};
use mxf_runtime::{ErrorKind, MxfFile};

use crate::clips;
use crate::fixture::*;

/// The position and value of each element, and the ranges that were left out.
type Found = (Vec<(u64, Vec<u8>)>, Vec<(Range<u64>, LossCause)>);

fn read(bytes: &[u8]) -> mxf_runtime::Result<Found> {
    let file = MxfFile::read(bytes.to_vec())?;
    let mut found = Found::default();
    for container in file.essence()?.containers() {
        let mut units = container.units(..)?;
        for unit in &mut units {
            let unit = unit?;
            let elements = unit.elements.iter().filter(|element| element.track_number.is_some());
            found.0.extend(elements.map(|element| {
                (
                    unit.position,
                    bytes[element.range.start as usize..element.range.end as usize].to_vec(),
                )
            }));
        }
        found.1.extend(units.losses().iter().map(|loss| (loss.range.clone(), loss.cause)));
    }
    Ok(found)
}

fn read_forward(bytes: &[u8]) -> mxf_runtime::Result<Found> {
    let (mut reader, mut found) = (Reader::new(bytes)?, Found::default());
    while let Some(event) = reader.next_event()? {
        match event {
            Event::Essence { position, element, .. } if element.track_number.is_some() => {
                let mut value = Vec::new();
                reader.copy(element.range, &mut value)?;
                found.0.push((position, value));
            }
            Event::Loss(loss) => found.1.push((loss.range, loss.cause)),
            _ => {}
        }
    }
    Ok(found)
}

/// Elements count from 0, two to an edit unit.
fn elements(places: impl Iterator<Item = usize>) -> Vec<(u64, Vec<u8>)> {
    places.map(|at| (at as u64 / 2, [picture, sound][at % 2](at / 2))).collect()
}

fn key_offset(layout: &Layout, place: usize) -> usize {
    layout.find(&[picture, sound][place % 2](place / 2)) - 20
}

#[track_caller]
fn check_loss(lost: Range<usize>, damage: impl Fn(&mut [u8])) {
    let mut layout = Recording::new(150).indexed_file();
    let range = key_offset(&layout, lost.start)..key_offset(&layout, lost.end);
    damage(&mut layout.bytes[range.clone()]);
    let losses = vec![(range.start as u64..range.end as u64, LossCause::Damage)];
    let expected = (elements((0..300).filter(|at| !lost.contains(at))), losses);
    assert_eq!(read(&layout.bytes).unwrap(), expected);

    let forward = read_forward(&layout.bytes).unwrap();
    assert!(forward.0.iter().map(|found| &found.1).eq(expected.0.iter().map(|found| &found.1)));
    assert_eq!(forward.1, expected.1);

    let file = layout.open();
    let essence = file.essence().unwrap();
    for at in 0..300 {
        let frame = essence.frame(track(&essence, 2 + at as u32 % 2), at as u64 / 2, Order::Stored);
        let expected = if lost.contains(&at) {
            Err(ErrorKind::Invalid)
        } else {
            Ok([picture, sound][at % 2](at / 2))
        };
        assert_eq!(
            frame.and_then(|frame| frame.read()).map_err(|error| error.kind()),
            expected,
            "{at}"
        );
    }
}

#[test]
fn reading_picks_up_after_damage_and_keeps_its_positions() {
    for lost in [20..30, 21..30, 20..31, 21..31, 20..21, 21..22, 0..1, 0..6, 200..203] {
        check_loss(lost.clone(), |bytes| bytes.fill(0));
        check_loss(lost, |bytes| bytes.fill(0xa5));
    }
}

#[test]
fn a_damaged_length_costs_only_its_element() {
    check_loss(40..41, |bytes| bytes[17] = 0x7f);
    check_loss(40..41, |bytes| bytes[18] = 0x02);
    check_loss(40..41, |bytes| bytes[16] = 0x80);
}

#[test]
fn a_lost_partition_pack_costs_no_essence() {
    for partition in [1, 2] {
        let mut layout = Recording::new(150).indexed_file();
        let pack = layout.partitions[partition].1;
        layout.bytes[pack as usize..][..108].fill(0);
        let expected = (elements(0..300), vec![(pack..pack + 108, LossCause::Damage)]);
        assert_eq!(read(&layout.bytes).unwrap(), expected);
        assert_eq!(read_forward(&layout.bytes).unwrap(), expected);
        let file = layout.open();
        assert_eq!(stored(&file.essence().unwrap(), 2, 140), picture(140));
    }
}

#[test]
fn a_file_cut_anywhere_gives_its_whole_elements_and_marks_whole_units() {
    let layout = Recording::new(4).indexed_file();
    let mut ends: Vec<_> = (1..8).map(|at| key_offset(&layout, at)).collect();
    ends.push(layout.partitions[2].1 as usize);
    for size in key_offset(&layout, 0)..layout.bytes.len() {
        let bytes = &layout.bytes[..size];
        let whole = ends.iter().filter(|&&end| end <= size).count();
        let found = read(bytes).unwrap();
        assert_eq!(found.0, elements(0..whole), "{size}");
        assert_eq!(read_forward(bytes).unwrap().0, found.0, "{size}");
        if (1..8).contains(&whole) && !ends.contains(&size) {
            assert_eq!(found.1, [(ends[whole - 1] as u64..size as u64, LossCause::Truncation)]);
        }
        let file = MxfFile::read(bytes.to_vec()).unwrap();
        let essence = file.essence().unwrap();
        let units = essence.containers()[0].units(..).unwrap();
        assert_eq!(
            units.filter(|unit| unit.as_ref().unwrap().is_whole).count(),
            whole / 2,
            "{size}"
        );
    }
}

#[test]
fn changed_bytes_get_an_answer() {
    let layouts = [
        Recording::new(6).indexed_file(),
        clips::picture_clip(&[clips::pictures().segment(0..20)]),
    ];
    let (mut state, mut answers) = (0x2545_f491_4f6c_dd1d_u64, 0);
    let mut random = move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state as usize >> 8
    };
    for round in 0..600 {
        let mut bytes = layouts[round % 2].bytes.clone();
        for _ in 0..=random() % 3 {
            let (at, byte) =
                (random() % bytes.len(), [0, 0xff, 0x7f, 0x88, random() as u8][random() % 5]);
            bytes[at..].iter_mut().take([1, 1, 4, 8][random() % 4]).for_each(|old| *old = byte);
        }
        let _ = read_forward(&bytes);
        let Ok((elements, _)) = read(&bytes) else { continue };
        assert!(elements.iter().map(|(_, value)| value.len()).sum::<usize>() < bytes.len());
        let file = MxfFile::read(bytes).unwrap();
        let essence = file.essence().unwrap();
        essence.containers().iter().for_each(|container| drop(container.unit_count()));
        for (track, position) in
            essence.tracks().flat_map(|track| [3, 1 << 40, u64::MAX].map(|at| (track, at)))
        {
            answers += usize::from(
                essence
                    .frame(track, position, Order::Display)
                    .and_then(|frame| frame.read())
                    .is_ok(),
            );
        }
    }
    assert!(answers > 600, "{answers}");
}
