//! The sizes of PCM elements, against their descriptors.

use mxf_model::classes::WavePcmDescriptor;
use mxf_model::properties::{AUDIO_SAMPLE_RATE, BLOCK_ALIGN, ESSENCE_TRACK_NUMBER, LOCKED};
use mxf_model::{Auid, Rational, keys};

use super::streams::Stream;
use crate::SetView;
use crate::validate::{Report, rules};
use crate::wire::Triplet;

rules! {
    /// A PCM element holds whole samples: with frame wrapping, those of one edit unit, or fewer in
    /// the last. It is a warning ‡ if the counts only swing around the right one, or are near it in
    /// sound that is not locked.
    SIZE: Error, "sound-element-size", "ST 382";
}

/// By how many samples the cadences in use run ahead of the exact count, or behind it.
const MAX_SWING: u64 = 2;

/// The sizes of one track's elements. Empty ones are left out.
#[derive(Default)]
pub(super) struct Sizes {
    /// The greatest common divisor of all sizes.
    divisor: u64,
    last: Option<Triplet>,
    /// These four leave out the last element.
    smallest: Option<Triplet>,
    largest: Option<Triplet>,
    count: i64,
    sum: u64,
}

impl Sizes {
    pub(super) fn add(&mut self, element: &Triplet) {
        let mut rest = element.length;
        if rest == 0 {
            return;
        }
        while rest != 0 {
            rest = std::mem::replace(&mut self.divisor, rest) % rest;
        }
        let Some(before) = self.last.replace(*element) else { return };
        self.smallest = self.smallest.filter(|old| old.length <= before.length).or(Some(before));
        self.largest = self.largest.filter(|old| old.length >= before.length).or(Some(before));
        self.count += 1;
        self.sum += before.length;
    }
}

pub(super) fn check(stream: &Stream, report: &mut Report) {
    let Some((container, package)) = stream.container.zip(stream.package) else { return };
    for (track, descriptor) in package.set.described_tracks() {
        if let Some(descriptor) = descriptor.filter(SetView::is::<WavePcmDescriptor>)
            && let Some(number) = report.value(track, ESSENCE_TRACK_NUMBER)
            && let Some(sizes) = container.sound_sizes.get(&number)
        {
            check_track(track, descriptor, sizes, report);
        }
    }
}

fn check_track(
    track: SetView,
    descriptor: SetView,
    sizes: &Sizes,
    report: &mut Report,
) -> Option<()> {
    let block = u64::from(report.value(descriptor, BLOCK_ALIGN).filter(|&block| block > 0)?);
    let last = sizes.last?;
    if !sizes.divisor.is_multiple_of(block) {
        let known = [sizes.smallest, sizes.largest, Some(last)].into_iter().flatten();
        let example = known.into_iter().find(|element| element.length % block != 0);
        let message =
            format_args!("this track's elements are not all whole samples of {block} bytes");
        report.at(&SIZE, example.unwrap_or(last).offset, message);
        return None;
    }
    let edit_rate = report.value(track, mxf_model::properties::EDIT_RATE)?;
    let sample_rate = report.value(descriptor, AUDIO_SAMPLE_RATE)?;
    if !is_frame_wrapped(last.key) || edit_rate.matches(sample_rate) {
        return None;
    }
    let samples_in = |units| u64::try_from(Rational::rescale(edit_rate, units, sample_rate)?).ok();
    let least = samples_in(1)?;
    let is_whole_number = Rational::rescale(sample_rate, least.try_into().ok()?, edit_rate)? == 1;
    let most = least + u64::from(!is_whole_number);
    // A lone element may be a clip, whatever its key says.
    let wrong = [sizes.smallest?, sizes.largest?]
        .into_iter()
        .find(|element| !(least..=most).contains(&(element.length / block)))
        .or(Some(last).filter(|last| last.length / block > most))?;
    let keeps_time =
        wrong != last && samples_in(sizes.count)?.abs_diff(sizes.sum / block) <= MAX_SWING;
    let is_near = (wrong.length / block).abs_diff(least) <= least / 50;
    let is_tolerated = is_near && (keeps_time || descriptor.value(LOCKED) == Some(false));
    let expected = if least == most { least.to_string() } else { format!("{least} or {most}") };
    let message = format_args!(
        "the element has {} samples of {block} bytes; an edit unit has {expected}",
        wrong.length / block
    );
    report.at(&SIZE.tolerated_if(is_tolerated), wrong.offset, message);
    None
}

fn is_frame_wrapped(key: Auid) -> bool {
    const ELEMENT_TYPE: usize = 14;
    [keys::WAVE_FRAME_WRAPPED_SOUND_ELEMENT, keys::AES3_FRAME_WRAPPED_SOUND_ELEMENT]
        .iter()
        .any(|known| known.as_bytes()[ELEMENT_TYPE] == key.as_bytes()[ELEMENT_TYPE])
}
