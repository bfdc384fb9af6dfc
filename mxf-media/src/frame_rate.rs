//! Sound files often count their edit units in samples. This finds the frames that go with them.

use mxf_model::Rational;
use mxf_runtime::Header;

/// A higher edit rate is that of sound samples.
const MAX_FRAME_RATE: i64 = 1000;

pub(crate) fn is_frame_rate(rate: Rational) -> bool {
    Rational::new(1, 1).rescale(1, rate).is_some_and(|it| (1..=MAX_FRAME_RATE).contains(&it))
}

/// That of a track of the material package, or else of any timecode.
pub(crate) fn frame_rate(header: &Header) -> Option<Rational> {
    let played = header.material_package().into_iter().flat_map(|package| package.tracks());
    let tracks = played.chain(header.timecodes().into_iter().map(|source| source.track));
    tracks.filter_map(|track| track.edit_rate()).find(|&rate| is_frame_rate(rate))
}
