use foldhash::{HashMap, HashSet};
use mxf_model::{Rational, properties};

use super::Timecode;
use super::component::{advance, start_of};
use crate::time::rates::clip_start;
use crate::{Header, PackageKind, SetId, SetView, TrackKind};

/// A timecode track, and the timecode that it gives to the first frame.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct TimecodeSource<'a> {
    /// The package that has the track.
    pub package: SetView<'a>,
    /// The track.
    pub track: SetView<'a>,
    /// Its timecode where the material package starts, if that package leads to this one through its
    /// clips; otherwise at the track's own zero point.
    pub start: Timecode,
    /// How many timecode components it has. With more than one, it may jump.
    pub components: usize,
}

/// A position on a package's timeline, from its zero point, in units of `rate`.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    units: i64,
    rate: Rational,
}

impl Position {
    pub(super) const ZERO: Self = Self { units: 0, rate: Rational::new(1, 1) };

    /// The same position in the edit units of a track, from the track's zero point.
    pub(crate) fn units_of(self, track: SetView) -> Option<i64> {
        if self.units == 0 {
            Some(0)
        } else {
            clip_start(self.units, self.rate, track.edit_rate()?)
        }
    }

    /// The component of `track` at this position, and the edit units from its start. Before the
    /// first component or past the last, they count from that one.
    fn on<'a>(self, track: SetView<'a>) -> Option<(SetView<'a>, i64)> {
        let origin = track.value(properties::ORIGIN).unwrap_or(0);
        let mut units = self.units_of(track)?.checked_add(origin)?;
        let components = track.components();
        let (last, earlier) = components.split_last()?;
        for component in earlier {
            match component.duration() {
                Some(length) if units >= length => units -= length,
                _ => return Some((*component, units)),
            }
        }
        Some((*last, units))
    }
}

impl Header {
    /// Every timecode track that has a value: the material package's first, then those down the
    /// chain of its sources (ST 377-1 9.4.1), then the rest.
    pub fn timecodes(&self) -> Vec<TimecodeSource<'_>> {
        let mut packages = self.source_chain();
        let reached: HashSet<_> = packages.iter().map(|(package, _)| package.id()).collect();
        packages.extend(
            self.packages()
                .into_iter()
                .filter(|package| !reached.contains(&package.id()))
                .map(|package| (package, Position::ZERO)),
        );

        let mut seen = HashSet::default();
        let mut sources = Vec::new();
        for (package, position) in packages {
            for track in package.tracks() {
                // Tracks that share a segment must not each pay for it.
                if track
                    .follow(properties::TRACK_SEGMENT)
                    .is_some_and(|segment| seen.insert(segment.id()))
                {
                    sources.extend(source(package, track, position));
                }
            }
        }
        sources
    }

    /// The timecode that the file starts at: the material package's, or else its sources' first.
    pub fn start_timecode(&self) -> Option<Timecode> {
        self.timecodes().first().map(|source| source.start)
    }

    /// The material package and the packages below it, each with where the material starts in it.
    pub(crate) fn source_chain(&self) -> Vec<(SetView<'_>, Position)> {
        let Some(material) = self.material_package() else { return Vec::new() };
        let mut chain = vec![(material, Position::ZERO)];
        let mut tracks_of: HashMap<SetId, HashMap<u32, SetView>> = HashMap::default();
        let mut followed = HashSet::default();
        let mut tracks = material.tracks();
        tracks.retain(|track| track.track_kind().is_essence());
        tracks.sort_by_key(|track| track.track_kind() != TrackKind::Picture);

        for mut track in tracks {
            let mut position = Position::ZERO;
            while track
                .follow(properties::TRACK_SEGMENT)
                .is_some_and(|segment| followed.insert(segment.id()))
                && let Some((package, track_id, next)) = self.source_at(track, position)
            {
                position = next;
                let tracks = tracks_of.entry(package.id()).or_insert_with(|| {
                    chain.extend(
                        (package.package_kind() != PackageKind::Material)
                            .then_some((package, position)),
                    );
                    package
                        .tracks()
                        .into_iter()
                        .filter_map(|track| Some((track.value(properties::TRACK_ID)?, track)))
                        .collect()
                });
                let Some(&next) = tracks.get(&track_id) else { break };
                track = next;
            }
        }
        chain
    }

    /// The package, track and position that the clip at a position on `track` leads to.
    fn source_at(
        &self,
        track: SetView,
        position: Position,
    ) -> Option<(SetView<'_>, u32, Position)> {
        let is_clip = |set: &SetView| set.value(properties::SOURCE_PACKAGE_ID).is_some();
        let inner = |set: SetView| {
            set.follow_all(properties::CHOICES)
                .into_iter()
                .chain(set.follow(properties::INPUT_SEGMENT))
                .find(is_clip)
                .map(|clip| clip.id())
        };
        let (component, units) = position.on(track)?;
        let (clip, units) = match inner(component) {
            Some(clip) => (self.set(clip).ok()?, units),
            None if is_clip(&component) => (component, units),
            // A track may start with filler.
            None => (track.components().into_iter().find(is_clip)?, 0),
        };
        let units = units.checked_add(clip.value(properties::START_POSITION).unwrap_or(0))?;
        let package = self.package(clip.value(properties::SOURCE_PACKAGE_ID)?)?;
        Some((
            package,
            clip.value(properties::SOURCE_TRACK_ID)?,
            Position { units, rate: track.edit_rate()? },
        ))
    }
}

pub(super) fn source<'a>(
    package: SetView<'a>,
    track: SetView<'a>,
    position: Position,
) -> Option<TimecodeSource<'a>> {
    let rate = track.edit_rate().unwrap_or_default();
    let timecodes: Vec<_> =
        track.components().into_iter().filter_map(|component| start_of(component, rate)).collect();
    let first = *timecodes.first()?;
    let at_position = position
        .on(track)
        .and_then(|(component, units)| advance(start_of(component, rate)?, rate, units));
    let start = at_position.unwrap_or(first);
    Some(TimecodeSource { package, track, start, components: timecodes.len() })
}
