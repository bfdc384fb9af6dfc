use std::ops::Range;

use crate::essence::Track;
use crate::{Error, Result};

/// What to extract. The default is every track, whole, and every generic stream.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Selection {
    /// Only the tracks with these TrackIDs in their file package, unless it is empty.
    pub tracks: Vec<u32>,
    /// The first edit unit, in stored order, from 0.
    pub start: Option<u64>,
    /// The most edit units to take.
    pub count: Option<u64>,
}

impl Selection {
    /// The edit units that are asked for.
    pub fn positions(&self) -> Range<u64> {
        let start = self.start.unwrap_or(0);
        start..start.saturating_add(self.count.unwrap_or(u64::MAX))
    }

    /// Generic streams have neither tracks nor edit units, so asking for those leaves them out.
    pub fn wants_generic_streams(&self) -> bool {
        self.tracks.is_empty() && self.start.is_none() && self.count.is_none()
    }

    /// Whether this track is asked for.
    pub fn wants(&self, track: &Track) -> bool {
        self.tracks.is_empty() || track.id.is_some_and(|id| self.tracks.contains(&id))
    }

    /// Fails if a track that is asked for is not among the file's `tracks`.
    pub fn check_tracks<'t>(&self, tracks: impl Iterator<Item = &'t Track>) -> Result<()> {
        let known: Vec<_> = tracks.filter_map(|track| Some((track.id?, track.kind))).collect();
        let is_unknown = |wanted: &&u32| known.iter().all(|(id, _)| id != *wanted);
        let Some(unknown) = self.tracks.iter().find(is_unknown) else { return Ok(()) };
        let known: Vec<_> = known.iter().map(|(id, kind)| format!("{id} ({kind})")).collect();
        let choice = if known.is_empty() { "none".into() } else { known.join(", ") };
        Err(Error::not_found(format!("the file has no stored track {unknown}; it has {choice}")))
    }
}
