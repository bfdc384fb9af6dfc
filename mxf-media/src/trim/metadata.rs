//! The header metadata of the result.

use std::ops::Range;

use mxf_model::classes::WavePcmDescriptor;
use mxf_model::{Rational, Umid, Uuid, properties};
use mxf_runtime::timing::unit_holding;
use mxf_runtime::{Header, Pattern, Result, SetId, SetView};

use super::cut::Cut;
use super::unsupported;

/// The user comment that names the source, where the clips already refer to a tape.
const SOURCE_COMMENT: &str = "Trimmed from";

/// The material package plays `positions`, which count at `rate`, from what `cuts` keep.
pub(super) fn trimmed(
    old: &Header,
    cuts: &[Cut],
    positions: &Range<i64>,
    rate: Rational,
) -> Result<Header> {
    let mut header = old.clone();
    let material =
        old.material_package().ok_or_else(|| unsupported("it has no material package"))?;
    trim_package(&mut header, material, |_| positions.clone(), positions.start, rate)?;
    for cut in cuts {
        let package_id = cut.track.package_id.unwrap_or_default();
        let package = old
            .package(package_id)
            .ok_or_else(|| unsupported("its essence has no file package"))?;
        let open_clips = trim_file_package(&mut header, material, package, cut)?;
        correct_descriptors(&mut header, package, cut)?;
        renew_id(&mut header, old, package_id)?;
        if open_clips.is_empty() {
            header.set_comment(SOURCE_COMMENT, &package_id.to_string())?;
        }
        for (clip, track_id, start) in open_clips {
            header.set_property(clip, properties::SOURCE_PACKAGE_ID, &package_id)?;
            header.set_property(clip, properties::SOURCE_TRACK_ID, &track_id)?;
            header.set_property(clip, properties::START_POSITION, &start)?;
        }
    }
    renew_id(&mut header, old, material.value(properties::PACKAGE_ID).unwrap_or_default())?;
    Ok(header)
}

/// `kept` gives the positions of each track.
fn trim_package(
    header: &mut Header,
    package: SetView,
    kept: impl Fn(&SetView) -> Range<i64>,
    zero: i64,
    rate: Rational,
) -> Result<()> {
    let labelled: Vec<_> =
        package.header().tlc_summaries().iter().map(|it| it.track.id()).collect();
    for track in package.tracks().iter().filter(|track| !labelled.contains(&track.id())) {
        header.trim_track(track.id(), kept(track), zero, rate)?;
    }
    header.trim_tlc(package.id(), zero..kept(&package).end, rate)
}

/// Returns each of its clips that has no source, with the track and position that it was cut from.
fn trim_file_package(
    header: &mut Header,
    material: SetView,
    package: SetView,
    cut: &Cut,
) -> Result<Vec<(SetId, u32, i64)>> {
    // Avid knows no origin, and plays from past the precharge with a start position.
    let pattern = package.header().preface()?.operational_pattern;
    let (zero, end) = match Pattern::is_atom(pattern) {
        true => (cut.stored.start, cut.stored.end),
        false => (cut.zero, cut.played.end),
    };
    let zero = (zero as i64).saturating_sub(cut.track.origin);
    // Essence tracks start at the first stored edit unit, whatever their origins.
    let kept = |track: &SetView| {
        let is_stored = track.track_kind().is_essence()
            && track.edit_rate().is_some_and(|it| it.matches(cut.rate));
        let origin =
            track.value(properties::ORIGIN).filter(|_| is_stored).unwrap_or(cut.track.origin);
        (cut.stored.start as i64).saturating_sub(origin)..(end as i64).saturating_sub(origin)
    };
    trim_package(header, package, kept, zero, cut.rate)?;

    let at_rate_of = |track: &SetView, position| {
        unit_holding(position, cut.rate, track.edit_rate().unwrap_or(cut.rate)).unwrap_or(position)
    };
    let is_of =
        |clip: &SetView, id| clip.value(properties::SOURCE_PACKAGE_ID).unwrap_or(Umid::NIL) == id;
    for track in material.tracks().iter().filter(|track| track.track_kind().is_essence()) {
        for clip in
            track.tree().iter().filter(|clip| is_of(clip, cut.track.package_id.unwrap_or_default()))
        {
            let start = header.set(clip.id())?.value(properties::START_POSITION).unwrap_or(0);
            header.set_property(
                clip.id(),
                properties::START_POSITION,
                &start.saturating_sub(at_rate_of(track, zero)),
            )?;
        }
    }
    let mut open = Vec::new();
    for track in package.tracks().iter().filter(|track| track.track_kind().is_essence()) {
        if let [clip] = track.components()[..]
            && clip.is::<mxf_model::classes::SourceClip>()
            && is_of(&clip, Umid::NIL)
        {
            let track_id = track.value(properties::TRACK_ID).unwrap_or(0);
            open.push((clip.id(), track_id, at_rate_of(track, kept(track).start)));
        }
    }
    Ok(open)
}

fn correct_descriptors(header: &mut Header, package: SetView, cut: &Cut) -> Result<()> {
    let outer = package.follow(properties::ESSENCE_DESCRIPTION);
    for descriptor in package.descriptors().into_iter().chain(outer) {
        let sample_rate = descriptor.value(properties::AUDIO_SAMPLE_RATE).unwrap_or(cut.rate);
        let sample =
            |position: u64| unit_holding(position as i64, cut.rate, sample_rate).unwrap_or(0);
        if let Some(old) = descriptor.value(properties::ESSENCE_LENGTH) {
            // Some writers count the samples of frame-wrapped sound here.
            let counts_samples = cut.track.duration.is_some_and(|units| old / 4 > units as i64);
            let length = match counts_samples {
                true => sample(cut.stored.end) - sample(cut.stored.start),
                false => (cut.stored.end - cut.stored.start) as i64,
            };
            header.set_property(descriptor.id(), properties::ESSENCE_LENGTH, &length)?;
        }
        let is_whole = |&frames: &i64| {
            let samples = i128::from(frames)
                * i128::from(sample_rate.numerator)
                * i128::from(cut.rate.denominator);
            samples
                .checked_rem(i128::from(sample_rate.denominator) * i128::from(cut.rate.numerator))
                == Some(0)
        };
        if descriptor.is::<WavePcmDescriptor>()
            && let Some(cycle @ 2..) = (1..=u8::MAX.into()).find(is_whole)
        {
            let old = descriptor.value(properties::SEQUENCE_OFFSET).unwrap_or(0);
            let offset = (u64::from(old) + cut.stored.start) % cycle as u64;
            header.set_property(descriptor.id(), properties::SEQUENCE_OFFSET, &(offset as u8))?;
        }
    }
    Ok(())
}

/// Gives a package a new material number, wherever the old header names it.
fn renew_id(header: &mut Header, old: &Header, id: Umid) -> Result<()> {
    let mut bytes = *id.as_bytes();
    bytes[16..].copy_from_slice(Uuid::new_v4().as_bytes());
    for property in
        [properties::PACKAGE_ID, properties::LINKED_PACKAGE_ID, properties::SOURCE_PACKAGE_ID]
    {
        for set in old.sets().filter(|set| set.value(property) == Some(id)) {
            // It may have been cut away.
            if header.set(set.id()).is_ok() {
                header.set_property(set.id(), property, &Umid::from_bytes(bytes))?;
            }
        }
    }
    Ok(())
}
