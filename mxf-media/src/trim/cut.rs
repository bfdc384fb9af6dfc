//! From positions of the material package to the edit units of each container.

use std::ops::Range;

use mxf_model::Rational;
use mxf_runtime::essence::pictures::Picture;
use mxf_runtime::essence::{Container, Essence, Track};
use mxf_runtime::timing::{Timeline, unit_holding};
use mxf_runtime::{Header, MxfFile, PackageKind, Result, TrackKind};

use super::headers::Stream;
use super::{pictures, unsupported};

const ONE_UNIT: &str = "its essence is one document or still picture";

/// A track of the material package that plays essence of this file.
pub(super) struct PlayedTrack<'a> {
    pub(super) timeline: Timeline<'a>,
    pub(super) end: i64,
    stored: &'a Track,
}

impl<'a> PlayedTrack<'a> {
    /// At least one, with pictures first.
    pub(super) fn all(header: &'a Header, essence: &'a Essence) -> Result<Vec<Self>> {
        let mut materials = header.packages();
        materials.retain(|package| package.package_kind() == PackageKind::Material);
        let [material] = materials[..] else {
            return Err(unsupported(format!(
                "it has {} material packages, not one",
                materials.len()
            )));
        };
        let mut all = Vec::new();
        for kind in [TrackKind::Picture, TrackKind::Data, TrackKind::Sound] {
            for track in material.tracks().into_iter().filter(|track| track.track_kind() == kind) {
                let timeline = track.timeline()?;
                let end = timeline.end().filter(|&end| end > 0);
                let end = end.ok_or_else(|| {
                    unsupported("its duration is not known; `mxf rewrap` can close it")
                })?;
                if track.components().len() > 1 {
                    return Err(unsupported("a track of its material package has several clips"));
                }
                let stored = timeline.at(0)?.and_then(|played| essence.track_of(&played).ok());
                all.extend(stored.map(|stored| Self { timeline, end, stored }));
            }
        }
        match essence.containers() {
            _ if !all.is_empty() => Ok(all),
            // The track of DCP subtitles does not have the number of their element.
            [only] if only.unit_count()? == 1 => Err(unsupported(ONE_UNIT)),
            _ => Err(unsupported("it plays no essence of its own")),
        }
    }

    /// The edit units of its container that it plays at positions that count at `rate`.
    fn played(&self, positions: &Range<i64>, rate: Rational) -> Result<Option<Range<u64>>> {
        let own =
            |position| unit_holding(position, rate, self.timeline.edit_rate()).unwrap_or(i64::MAX);
        let start = own(positions.start);
        let end = own(positions.end).min(self.end);
        if start >= end {
            return Ok(None);
        }
        let first = self.timeline.at(start)?.map(|played| played.position);
        let last = self.timeline.at(end - 1)?.map(|played| played.position);
        // If the container counts finer, the last position takes several of its edit units.
        let stored_rate = self.stored.edit_rate.unwrap_or(rate);
        let stored =
            |position| unit_holding(position, self.timeline.edit_rate(), stored_rate).unwrap_or(0);
        let extra = stored(end).abs_diff(stored(end - 1)).max(1);
        Ok(first.zip(last).map(|(first, last)| first..last.saturating_add(extra)))
    }
}

/// What is kept of one container.
pub(super) struct Cut<'a> {
    pub(super) container: &'a Container<'a>,
    /// The first of its tracks that is played, and the rate of that.
    pub(super) track: &'a Track,
    pub(super) rate: Rational,
    /// The edit unit that `track` plays first.
    pub(super) zero: u64,
    /// The edit units that any track plays, in display order.
    pub(super) played: Range<u64>,
    /// Those with their precharge and rollout.
    pub(super) stored: Range<u64>,
    /// The coding of the pictures from the first that is stored, if their headers give it.
    pub(super) pictures: Vec<Picture>,
    /// The headers that the first pictures lack, and the offsets in the file where they belong.
    pub(super) insertions: Vec<(u64, Vec<u8>)>,
}

impl<'a> Cut<'a> {
    pub(super) fn all(
        file: &MxfFile,
        essence: &'a Essence<'a>,
        tracks: &[PlayedTrack<'a>],
        positions: &Range<i64>,
        rate: Rational,
    ) -> Result<Vec<Self>> {
        let mut cuts = Vec::new();
        for container in essence.containers() {
            let mut found: Option<Self> = None;
            for track in tracks.iter().filter(|track| track.stored.body_sid == container.body_sid())
            {
                let Some(played) = track.played(positions, rate)? else { continue };
                let cut = found.get_or_insert_with(|| Self {
                    container,
                    track: track.stored,
                    rate: track.stored.edit_rate.unwrap_or(rate),
                    zero: played.start,
                    played: played.clone(),
                    stored: played.clone(),
                    pictures: Vec::new(),
                    insertions: Vec::new(),
                });
                cut.played = cut.played.start.min(played.start)..cut.played.end.max(played.end);
            }
            let mut cut = found.ok_or_else(|| {
                unsupported(format!(
                    "nothing of container {} plays in that range",
                    container.body_sid()
                ))
            })?;
            let may_be_still = cut.track.duration == Some(1) || cut.track.kind == TrackKind::Data;
            if may_be_still && cut.played.end > 1 && container.unit_count()? == 1 {
                return Err(unsupported(ONE_UNIT));
            }
            cut.stored = cut.played.clone();
            for track in container.tracks().iter().filter(|track| track.kind == TrackKind::Picture)
            {
                let needed =
                    pictures::needed(Stream { file, essence, container, track }, &cut.played)?;
                cut.insertions.extend(needed.insertion);
                if needed.stored.start <= cut.stored.start {
                    cut.pictures = needed.pictures;
                }
                cut.stored = cut.stored.start.min(needed.stored.start)
                    ..cut.stored.end.max(needed.stored.end);
            }
            cuts.push(cut);
        }
        Ok(cuts)
    }
}
