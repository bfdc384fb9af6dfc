//! Clip-wrapped essence.

use mxf_model::{Rational, labels};
use mxf_runtime::essence::{LossCause, Order, Wrapping};
use mxf_runtime::index::Segment;
use mxf_runtime::{ErrorKind, MxfFile};

use crate::fixture::*;
use crate::metadata::{self, MPEG_CLIP, MPEG_FRAMES, PICTURE, RATE, SOUND};

pub(crate) fn pictures() -> Recording {
    Recording::of((0..20).map(picture))
}

pub(crate) fn picture_clip(segments: &[Segment]) -> Layout {
    let layout = Layout::new(&metadata::single(PICTURE, MPEG_CLIP, RATE, 20));
    layout.body(1, &element(PICTURE, &pictures().units.concat())).finish(&[], &encoded(segments))
}

#[track_caller]
fn check(layout: &Layout, expected: &[Vec<u8>]) {
    let file = layout.open();
    let essence = file.essence().unwrap();
    let container = &essence.containers()[0];
    assert_eq!(
        (container.wrapping(), container.unit_count().unwrap()),
        (Wrapping::Clip, expected.len() as u64)
    );
    for (position, unit) in expected.iter().enumerate() {
        assert_eq!(&stored(&essence, 2, position), unit, "{position}");
    }
    assert_eq!(in_order(&file), expected.concat());
}

fn in_order(file: &MxfFile) -> Vec<u8> {
    let (essence, mut bytes) = (file.essence().unwrap(), Vec::new());
    for element in
        essence.containers()[0].units(..).unwrap().flat_map(|unit| unit.unwrap().elements)
    {
        file.copier().copy(element.range, &mut bytes).unwrap();
    }
    bytes
}

#[test]
fn offsets_count_from_the_value_or_from_the_key() {
    let clip = pictures();
    check(&picture_clip(&[clip.segment(0..20)]), &clip.units);
    let from_key: Vec<_> = clip.offsets[..20].iter().map(|offset| offset + 20).collect();
    check(&picture_clip(&[listed(0, &from_key)]), &clip.units);
}

#[test]
fn the_index_outranks_a_label_that_says_frames() {
    let clip = pictures();
    let layout = Layout::new(&metadata::single(PICTURE, MPEG_FRAMES, RATE, 20))
        .body(1, &element(PICTURE, &clip.units.concat()));
    check(&layout.finish(&[], &encoded(&[clip.segment(0..20)])), &clip.units);
}

#[test]
fn a_clip_may_go_on_in_later_partitions_even_inside_an_edit_unit() {
    let (clip, layout) = (pictures(), Layout::new(&metadata::single(PICTURE, MPEG_CLIP, RATE, 20)));
    let layout = clip
        .units
        .concat()
        .chunks(300)
        .fold(layout, |layout, part| layout.body(1, &element(PICTURE, part)));
    check(&layout.finish(&[], &encoded(&[clip.segment(0..20)])), &clip.units);
}

#[test]
fn the_first_edit_unit_may_differ_and_the_last_keeps_its_padding() {
    let units: Vec<_> = (0..20u8)
        .map(|at| vec![at; [70, 50, 53][usize::from(at > 0) + usize::from(at == 19)]])
        .collect();
    let layout = Layout::new(&metadata::single(PICTURE, MPEG_CLIP, RATE, 20))
        .body(1, &element(PICTURE, &units.concat()));
    check(
        &layout.clone().finish(&[], &encoded(&[constant(0, 1, 70), constant(1, 19, 50)])),
        &units,
    );
    check(&layout.finish(&[], &encoded(&[constant(0, 1, 70), constant(1, 0, 50)])), &units);
}

#[test]
fn sound_follows_the_sample_sequence_of_its_edit_rate() {
    let sizes = [1602, 1601, 1602, 1601, 1602, 1602, 100];
    let units: Vec<_> =
        sizes.into_iter().enumerate().map(|(at, samples)| vec![at as u8; 2 * samples]).collect();
    let label = labels::MXFGC_CLIP_WRAPPED_BROADCAST_WAVE_AUDIO_DATA;
    let layout = Layout::new(&metadata::single(SOUND, label, Rational::new(30000, 1001), 7))
        .body(1, &element(SOUND, &units.concat()));
    let mut by_sample = constant(0, 0, 2);
    by_sample.edit_rate = Rational::new(48000, 1);
    check(&layout.clone().finish(&[], &encoded(&[by_sample])), &units);
    check(&layout.finish(&[], &[]), &units);
}

#[test]
fn where_nothing_tells_edit_units_apart_only_seeking_fails() {
    let clip = pictures();
    for segments in [&[][..], &[clip.segment(0..5)]] {
        let file = picture_clip(segments).open();
        assert_eq!(in_order(&file), clip.units.concat());
        let essence = file.essence().unwrap();
        for position in [4, 10] {
            let refusal = essence.frame(track(&essence, 2), position, Order::Stored).unwrap_err();
            assert_eq!(refusal.kind(), ErrorKind::Unsupported);
        }
    }
}

#[test]
fn a_clip_that_is_cut_short_gives_its_whole_edit_units() {
    let clip = pictures();
    let layout = Layout::new(&metadata::single(PICTURE, MPEG_CLIP, RATE, 20));
    let mut layout = layout.partition(
        BODY,
        &[],
        &encoded(&[clip.segment(0..20)]),
        1,
        &element(PICTURE, &clip.units.concat()),
    );
    let start = layout.find(&picture(12)) as u64;
    layout.bytes.truncate(start as usize + 9);
    check(&layout, &clip.units[..12]);
    let file = layout.open();
    let essence = file.essence().unwrap();
    let mut units = essence.containers()[0].units(..).unwrap();
    assert_eq!(units.by_ref().count(), 12);
    assert_eq!(
        (units.losses()[0].range.clone(), units.losses()[0].cause),
        (start..start + 9, LossCause::Truncation)
    );
}
