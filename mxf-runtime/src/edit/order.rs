//! Where the sets that an edit adds are written.

use mxf_model::classes::Identification;
use mxf_model::properties;

use crate::{Header, SetView};

/// Avid's form of a version has a release type of one byte, where two are usual.
const SHORT_VERSION_SIZE: usize = 9;

/// They come last, except that FFmpeg 5 loses step at a short version and misses the sets that
/// follow. So they go before the first Identification that has one.
pub(super) fn place_added_sets(header: &mut Header) {
    let has_short_version = |set: &SetView| {
        let versions = [properties::APPLICATION_VERSION, properties::TOOLKIT_VERSION];
        let is_short =
            |version| set.raw().bytes_of(version).is_some_and(|it| it.len() == SHORT_VERSION_SIZE);
        set.is::<Identification>() && versions.into_iter().any(is_short)
    };
    let sets: Vec<_> = header.sets().collect();
    let Some(place) = sets.iter().position(has_short_version) else { return };
    let added = sets[place + 1..].iter().filter(|set| set.offset().is_none());
    let front: Vec<_> = sets[..place].iter().chain(added).map(SetView::id).collect();
    if front.len() > place && sets[place].offset().is_some() {
        header.move_to_front(&front);
    }
}
