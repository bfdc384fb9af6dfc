//! Adding tracks to a package.

use foldhash::HashSet;
use mxf_model::classes::{self, Package};
use mxf_model::{StrongRef, properties};

use crate::{Header, Result, SetId, SetView};

/// Hands out the TrackIDs that a package does not use.
pub(crate) struct TrackIds {
    taken: HashSet<u32>,
    last: u32,
}

impl TrackIds {
    pub(crate) fn of(package: SetView) -> Result<Self> {
        if !package.is::<Package>() {
            return Err(package.error(format!("is a {}, not a Package", package.class_name())));
        }
        // Tracks are added to this list, so a damaged one must not be taken for an empty one.
        package.get(properties::PACKAGE_TRACKS)?;
        let tracks = package.tracks();
        let ids = tracks.iter().filter_map(|track| track.value(properties::TRACK_ID));
        let taken: HashSet<_> = ids.chain([0]).collect();
        Ok(Self { last: taken.iter().copied().max().unwrap_or(0), taken })
    }

    /// `wanted` if it is free, or else the next above those in use.
    pub(crate) fn take(&mut self, mut wanted: u32) -> u32 {
        while !self.taken.insert(wanted) {
            self.last = self.last.wrapping_add(1);
            wanted = self.last;
        }
        wanted
    }
}

impl Header {
    /// Some readers stop at a track that they cannot resolve, so new ones go last.
    pub(crate) fn add_tracks(
        &mut self,
        package: SetId,
        new: impl IntoIterator<Item = StrongRef<classes::Track>>,
    ) -> Result<()> {
        let mut tracks = self.set(package)?.get(properties::PACKAGE_TRACKS)?.unwrap_or_default();
        tracks.extend(new);
        self.set_property(package, properties::PACKAGE_TRACKS, &tracks)
    }
}
