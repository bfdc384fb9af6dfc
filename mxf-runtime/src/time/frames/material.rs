//! What the material package says of each position: its timecode, and the tracks that play.

use mxf_model::Rational;

use crate::time::rates::unit_holding;
use crate::timecode::{Timecode, TimecodeTrack, advance};
use crate::timing::{Played, Storage, Timeline};
use crate::{Header, TrackKind};

/// The rate that is taken for essence of which nothing gives one.
pub(super) const DEFAULT_RATE: Rational = Rational::new(30, 1);

/// The material package's essence tracks that may play something of this file, or else all. The
/// first gives the edit units: a picture track if there is one.
pub(super) fn played_tracks(header: &Header) -> Vec<(TrackKind, Timeline<'_>)> {
    let tracks = header.material_package().map(|package| package.tracks()).unwrap_or_default();
    let mut found = Vec::new();
    for kind in [TrackKind::Picture, TrackKind::Data, TrackKind::Sound] {
        let of_kind = tracks.iter().filter(|track| track.track_kind() == kind);
        let timelines = of_kind.filter_map(|track| track.timeline().ok());
        found.extend(timelines.filter(|it| it.at(0).is_ok()).map(|timeline| (kind, timeline)));
    }
    let is_here = |(_, timeline): &(_, Timeline)| {
        matches!(timeline.at(0), Ok(None | Some(Played { storage: Storage::Internal { .. }, .. })))
    };
    if found.iter().any(is_here) {
        found.retain(is_here);
    }
    found
}

/// The timecode of the material package, at any position in logarithmic time.
pub(super) struct MaterialTimecode {
    /// The rate of its track.
    rate: Rational,
    /// Where each run starts, from the zero point, and its first timecode. The last has no end.
    runs: Vec<(i64, Option<Timecode>)>,
}

impl MaterialTimecode {
    pub(super) fn of(header: &Header) -> Option<Self> {
        let source = *header.timecodes().first()?;
        let rate = source.track.edit_rate().filter(|rate| rate.is_positive());
        let is_own = header.material_package().is_some_and(|it| it.id() == source.package.id());
        let runs = match TimecodeTrack::read(source.track) {
            Ok(read) if is_own => {
                let mut end = read.track.origin.checked_neg()?;
                let runs = read.track.runs.iter().map(|run| {
                    let start = end;
                    end = end.saturating_add(run.duration);
                    (start, run.start)
                });
                runs.collect()
            }
            _ => vec![(0, Some(source.start))],
        };
        Some(Self { rate: rate.unwrap_or(Rational::new(source.start.base() as i32, 1)), runs })
    }

    /// The timecode at a position that counts at `rate`.
    pub(super) fn at(&self, position: i64, rate: Rational) -> Option<Timecode> {
        let units = unit_holding(position, rate, self.rate)?;
        let after = self.runs.partition_point(|&(start, _)| start <= units);
        let (start, timecode) = self.runs[after.checked_sub(1)?];
        advance(timecode?, self.rate, units.checked_sub(start)?)
    }
}
