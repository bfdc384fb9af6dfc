//! Changing the timecode that a file starts at.

use foldhash::HashSet;
use mxf_model::{Rational, properties};

use super::component::{start_of, unwrapped};
use super::sources::{Position, source};
use super::{Run, Timecode, TimecodeTrack, split};
use crate::time::rates::{clip_start, counts_samples, rounded_rate};
use crate::{Error, Header, PackageKind, Pattern, Result, SetId, SetView, TrackKind};

/// The bases that ST 12 knows. A track with another one is not believed.
const USUAL_BASES: [u32; 12] = [24, 25, 30, 48, 50, 60, 72, 75, 90, 96, 100, 120];

impl Header {
    /// Reads a timecode as a person types it, at the base of this file: that of the material
    /// package's timecode, or else its frame rate. Sound that names no frame rate counts 25 a
    /// second, or 30 with drop frame. It fails, with the reason, if no frame has that label.
    pub fn parse_timecode(&self, text: &str) -> Result<Timecode> {
        let material = self.material_package();
        let sources = self.timecodes();
        let usual = || sources.iter().filter(|source| USUAL_BASES.contains(&source.start.base()));
        let own = usual().find(|source| material.is_some_and(|it| it.id() == source.package.id()));
        let frame_rate = (material.and_then(lead_track).and_then(|track| track.edit_rate()))
            .filter(|&rate| !counts_samples(rate));
        let of_sound =
            || self.sets().find_map(|set| set.value(properties::REFERENCE_IMAGE_EDIT_RATE));
        let base = (own.map(|source| source.start.base()))
            .or_else(|| rounded_rate(frame_rate?))
            .or_else(|| Some(usual().next()?.start.base()))
            .or_else(|| rounded_rate(of_sound()?))
            .filter(|&base| base > 0);
        let is_drop_frame = split(text).is_some_and(|(_, drop_frame)| drop_frame);
        Timecode::parse(text, base.unwrap_or(if is_drop_frame { 30 } else { 25 }))
    }

    /// Makes the first frame that is played have this timecode, in the material package and in the
    /// file packages that it starts with. Origins and start positions are allowed for.
    ///
    /// In each package it moves the first timecode track, and any other that agreed with it. A
    /// package without one gets one. The sources of the file packages keep their timecode, except
    /// the tape of an OP-Atom file if it agreed with the old start: Avid reads it from there.
    pub fn set_start_timecode(&mut self, start: Timecode) -> Result<()> {
        let chain = self.source_chain();
        if chain.is_empty() {
            return Err(Error::not_found("there is no material package"));
        }
        let files = chain.iter().filter(|(package, _)| package.package_kind() == PackageKind::File);
        let lower: HashSet<_> = (files.flat_map(|(package, _)| package.tracks()))
            .flat_map(|track| track.components())
            .filter_map(|clip| Some(self.package(clip.value(properties::SOURCE_PACKAGE_ID)?)?.id()))
            .collect();
        let pattern =
            self.preface_set().ok().and_then(|it| it.value(properties::OPERATIONAL_PATTERN));
        let sources = self.timecodes();
        let agreed = |package: SetView| {
            let own = sources.iter().find(|source| source.package.id() == package.id());
            own.is_some_and(|own| own.start.agrees_with(sources[0].start))
        };
        let is_moved = |package: SetView| match package.package_kind() {
            PackageKind::Material => true,
            PackageKind::File => !lower.contains(&package.id()),
            PackageKind::Physical => pattern.is_some_and(Pattern::is_atom) && agreed(package),
            PackageKind::Other => false,
        };
        let moved = chain.iter().filter(|(package, _)| is_moved(*package));
        let rewound: Vec<_> =
            moved.clone().flat_map(|&(package, at)| rewound_clips(package, at, start)).collect();
        let moved: HashSet<_> = moved.map(|(package, _)| package.id()).collect();
        for (clip, position) in rewound {
            self.set_property(clip, properties::START_POSITION, &position)?;
        }
        let places = self.source_chain().into_iter().map(|(package, at)| (package.id(), at));
        let places: Vec<_> = places.filter(|(package, _)| moved.contains(package)).collect();
        places.into_iter().try_for_each(|(package, at)| self.set_timecode_at(package, at, start))
    }

    /// Makes a position of a package have this timecode.
    pub(super) fn set_timecode_at(
        &mut self,
        package: SetId,
        at: Position,
        start: Timecode,
    ) -> Result<()> {
        let set = self.set(package)?;
        let tracks = set.tracks().into_iter().filter_map(|track| source(set, track, at));
        let mut tracks: Vec<_> = tracks.map(|source| (source.track.id(), source.start)).collect();
        match tracks.first() {
            Some(&(_, first)) => tracks.retain(|(_, other)| other.agrees_with(first)),
            None => tracks.push((self.add_unbroken_timecode(package, start)?, start)),
        }
        for (track, old) in tracks {
            // A track that counts pairs of the frames, or their fields, goes on doing so.
            let is_related =
                old.base() == start.base().saturating_mul(2) || 2 * old.base() == start.base();
            let start = start.at_base(old.base()).filter(|_| is_related).unwrap_or(start);
            self.move_timecode_track(package, track, at, start)?;
        }
        Ok(())
    }

    /// Its components all move alike, so that its jumps stay.
    fn move_timecode_track(
        &mut self,
        package: SetId,
        track: SetId,
        at: Position,
        start: Timecode,
    ) -> Result<()> {
        let base = u16::try_from(start.base())
            .map_err(|_| Error::invalid(format!("the base {} overflows 16 bits", start.base())))?;
        let components = self.set(track)?.components().into_iter().map(unwrapped);
        let components: Vec<_> = components
            .filter_map(|it| Some((it.id(), it.value(properties::START_TIMECODE)?)))
            .collect();
        for &(component, _) in &components {
            self.set_property(component, properties::FRAMES_PER_SECOND, &base)?;
            self.set_property(component, properties::DROP_FRAME, &start.is_drop_frame())?;
        }
        let old = source(self.set(package)?, self.set(track)?, at).map_or(start, |old| old.start);
        let day = start.frames_per_day();
        for (component, frames) in components {
            let moved = (frames.rem_euclid(day) + old.frames_until(start)).rem_euclid(day);
            self.set_property(component, properties::START_TIMECODE, &moved)?;
        }
        Ok(())
    }

    /// Adds a track with the rate, origin and length of the package's essence.
    fn add_unbroken_timecode(&mut self, package: SetId, start: Timecode) -> Result<SetId> {
        let set = self.set(package)?;
        let like = lead_track(set)
            .ok_or_else(|| set.error("it has no track that a timecode could follow"))?;
        let duration = like.duration();
        let run = Run { start: Some(start), duration: duration.unwrap_or(0) };
        let mut track = TimecodeTrack::new(like.edit_rate().unwrap_or_default(), [run]);
        track.origin = like.value(properties::ORIGIN).unwrap_or(0);
        // Avid refers to a definition in its dictionary, where others put a label.
        let others = self
            .timecodes()
            .into_iter()
            .filter_map(|source| source.track.follow(properties::TRACK_SEGMENT));
        let definition = (others.filter_map(|it| it.value(properties::COMPONENT_DATA_DEFINITION)))
            .find(|definition| self.find(definition.uuid()).is_some());

        let track = self.add_timecode_track(package, &track)?;
        let parts: Vec<_> = self.set(track)?.tree().iter().skip(1).map(SetView::id).collect();
        for part in parts {
            self.set_property(part, properties::COMPONENT_LENGTH, &duration.unwrap_or(-1))?;
            if let Some(definition) = &definition {
                self.set_property(part, properties::COMPONENT_DATA_DEFINITION, definition)?;
            }
        }
        Ok(track)
    }
}

/// The clips that lead to a tape, each with an earlier position, if the tape would otherwise have to
/// start before midnight to have `start` at `at`. FFmpeg adds the two, and does not wrap the sum.
fn rewound_clips(tape: SetView, at: Position, start: Timecode) -> Vec<(SetId, i64)> {
    let rewinding = || {
        let old = tape.tracks().into_iter().find_map(|track| source(tape, track, at))?;
        let position = at.units_of(old.track).filter(|&position| position > start.frames())?;
        let distance = old.start.frames().checked_sub(start.frames())?.clamp(0, position);
        Some((distance, old.track.edit_rate()?, tape.value(properties::PACKAGE_ID)?))
    };
    let is_tape = tape.package_kind() == PackageKind::Physical;
    let Some((distance, rate, tape_id)) = rewinding().filter(|_| is_tape) else {
        return Vec::new();
    };
    let tracks = tape.header().packages().into_iter().flat_map(|package| package.tracks());
    let clips = tracks.flat_map(|track| track.components().into_iter().map(move |it| (track, it)));
    let rewind = |(track, clip): (SetView, SetView)| {
        clip.value(properties::SOURCE_PACKAGE_ID).filter(|&source| source == tape_id)?;
        let distance = clip_start(distance, rate, track.edit_rate()?)?;
        Some((clip.id(), clip.value(properties::START_POSITION)?.saturating_sub(distance).max(0)))
    };
    clips.filter_map(rewind).collect()
}

/// The track that a package's timecode follows: its first of pictures, or of essence, or of any kind.
fn lead_track(package: SetView<'_>) -> Option<SetView<'_>> {
    let has_rate = |track: &SetView| track.edit_rate().is_some_and(Rational::is_positive);
    let tracks = package.tracks().into_iter().filter(has_rate);
    tracks.min_by_key(|it| [it.track_kind() != TrackKind::Picture, !it.track_kind().is_essence()])
}

/// A typed timecode at the base of a timecode component. It drops frames if either says so.
pub(crate) fn parse_for(component: SetView, text: &str) -> Result<Timecode> {
    let mut owners = std::iter::successors(Some(component), |set| Some(set.owner()?.set)).take(4);
    let rate = owners.find_map(|set| set.edit_rate()).unwrap_or_default();
    let old =
        start_of(component, rate).ok_or_else(|| Error::invalid("it has no base to count at"))?;
    old.parse_like(text)
}
