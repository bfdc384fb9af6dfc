use mxf_model::{Rational, Umid};

use crate::essence::{Essence, Track};
use crate::header::Locator;
use crate::{Error, Result};

/// The stored edit unit that plays at some position.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Played {
    /// The file package.
    pub package_id: Umid,
    /// The TrackID within it.
    pub track_id: u32,
    /// The edit unit in display order, counted from the start of the essence: the origin is in it.
    pub position: u64,
    /// How far into that edit unit the position falls, as a numerator and a denominator.
    pub phase: (u64, u64),
    /// The rate that `position` counts at. If the package is in another file, it is the clip's own
    /// rate, and the origin is still to be added.
    pub edit_rate: Rational,
    /// Where the essence is.
    pub storage: Storage,
}

/// Where the essence of a file package is.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Storage {
    /// In this file.
    #[non_exhaustive]
    Internal {
        /// Its container.
        body_sid: u32,
    },
    /// In another file, which is never opened.
    #[non_exhaustive]
    External {
        /// Where to look, in order. The other files of an OP-Atom set are often known only by their
        /// PackageID.
        locators: Vec<Locator>,
        /// The table in this file that indexes it, for [`index_table`](crate::MxfFile::index_table).
        index_sid: Option<u32>,
    },
    /// Not even its package is in this file.
    Unknown,
}

impl Essence<'_> {
    /// The track that holds what is played, if its essence is in this file.
    pub fn track_of(&self, played: &Played) -> Result<&Track> {
        let is_it = |track: &&Track| {
            track.package_id == Some(played.package_id) && track.id == Some(played.track_id)
        };
        self.tracks().find(is_it).ok_or_else(|| {
            let Played { track_id, package_id, .. } = played;
            Error::not_found(format!(
                "track {track_id} of package {package_id} has no essence in this file"
            ))
        })
    }
}
