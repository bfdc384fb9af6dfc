use mxf_model::{Umid, properties};
use serde::Serialize;

use super::as_optional_text;
use crate::time::frames::{Carrier, Frame};
use crate::{Header, SetView};

/// A timecode of the file, and where it comes from.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Timecode {
    /// Its value at the first frame that is played.
    pub start: String,
    /// The frames that a timecode track counts in a second.
    pub base: Option<u32>,
    /// `timecode` for a timecode track, `tlc` for a track of time labels.
    pub kind: &'static str,
    /// The kind of the package that has it.
    pub package_kind: String,
    /// That package's name.
    pub package_name: Option<String>,
    /// That package's UMID.
    #[serde(serialize_with = "as_optional_text")]
    pub package_id: Option<Umid>,
    /// The TrackID of its track.
    pub track_id: Option<u32>,
    /// That track's name.
    pub track_name: Option<String>,
    /// How many components the track has.
    pub segments: usize,
}

/// The timecodes that the essence gives to the first frame that is played.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct EssenceTimecodes {
    /// That of the system item.
    pub system_item: Option<String>,
    /// That of the ancillary packets.
    pub atc: Option<String>,
    /// That of the MPEG-2 GOP header.
    pub gop: Option<String>,
}

impl EssenceTimecodes {
    pub(super) fn of(frame: &Frame) -> Self {
        let text = |carrier| frame.timecode(carrier).map(|timecode| timecode.to_string());
        Self {
            system_item: text(Carrier::SystemItem),
            atc: text(Carrier::Atc),
            gop: text(Carrier::Gop),
        }
    }
}

pub(super) fn all(header: &Header) -> Vec<Timecode> {
    let row = |kind, package: SetView, track: SetView, start: String, segments| Timecode {
        start,
        base: None,
        kind,
        package_kind: package.package_kind().to_string(),
        package_name: package.value(properties::PACKAGE_NAME),
        package_id: package.value(properties::PACKAGE_ID),
        track_id: track.value(properties::TRACK_ID),
        track_name: track.value(properties::TRACK_NAME),
        segments,
    };
    let tracks = header.timecodes().into_iter().map(|source| {
        let start = source.start.to_string();
        Timecode {
            base: Some(source.start.base()),
            ..row("timecode", source.package, source.track, start, source.components)
        }
    });
    let labelled = header.tlc_summaries().into_iter().filter_map(|tlc| {
        let start = tlc.first_label.unwrap_or_else(|| "(no label)".into());
        Some(row("tlc", tlc.package?, tlc.track, start, tlc.segments))
    });
    tracks.chain(labelled).collect()
}
