//! The checks that several profiles share.

use mxf_model::properties::*;
use mxf_model::{Rational, Umid};
use mxf_runtime::essence::Wrapping;
use mxf_runtime::{Pattern, TrackKind};

use super::check::{
    Check, Delivery, Fault, error, essence_tracks, require, require_count, warning,
};

/// How the UMID of a track file starts. The other half is the UUID that playlists know it by.
const TRACK_FILE_UMID: u128 = 0x060a2b34_01010105_01010f20_13000000;
const HEADER_ROOM: u64 = 8192;

pub(super) const OP1A: Check = error("delivery-pattern", "OP1a", |it| {
    require(it.preface, OPERATIONAL_PATTERN, |label| {
        matches!(Pattern::of(label), Some(Pattern::Generalised { item: 1, package: 1, .. }))
    })
});

pub(super) const CLOSED_HEADER: Check =
    error("delivery-header-status", "a closed, complete header partition", |it| {
        let first = it.stored?.partitions.first()?;
        let status = if first.is_closed() { "it is incomplete" } else { "it is open" };
        (!first.is_closed() || !first.is_complete()).then(|| Fault::at(first.offset, status))
    });

pub(super) const RANDOM_INDEX: Check =
    error("delivery-random-index", "a random index pack", lacks_random_index);

pub(super) const ROOM: Check =
    warning("delivery-header-room", "8,192 bytes of fill after the header metadata", |it| {
        let room = it.stored?.header_room;
        (room < HEADER_ROOM).then(|| Fault::at(0, format!("the header has {room} bytes of fill")))
    });

pub(super) const KAG_1: Check = warning("delivery-kag", "a KAG of 1", |it| other_kag(it, 1));

pub(super) const KAG_512: Check = error("delivery-kag", "a KAG of 512", |it| other_kag(it, 512));

pub(super) const FRAME_WRAPPED: Check =
    error("delivery-wrapping", "frame wrapping", |it| other_wrapping(it, Wrapping::Frame));

pub(super) const CONTENT_PACKAGE: Check = error(
    "delivery-content-package",
    "a system item, picture, sound and data in that order, each on the grid",
    |it| {
        let stored = it.stored?;
        let disordered =
            stored.unit_out_of_order.map(|at| Fault::at(at, "it is not in that order"));
        disordered.or(stored.element_off_grid.map(|at| Fault::at(at, "an element is off the grid")))
    },
);

pub(super) const SHORT_LENGTHS: Check =
    warning("delivery-length-size", "lengths of 4 bytes on elements", |it| {
        Some(Fault::at(it.stored?.odd_length_size?, "a length has another size"))
    });

pub(super) const ONE_TRACK: Check = error("delivery-tracks", "one essence track", |it| {
    [it.package, it.material].into_iter().find_map(|package| {
        require_count(package?, "essence tracks", essence_tracks(package).count(), &[1])
    })
});

pub(super) const ONE_PICTURE: Check = error("delivery-picture-tracks", "one picture track", |it| {
    require_count(it.package?, "picture tracks", count_tracks(it, TrackKind::Picture), &[1])
});

pub(super) const PRIMARY: Check =
    error("delivery-primary-package", "the file package as the primary package", |it| {
        require(it.preface, PRIMARY_PACKAGE, |primary| {
            it.header.set(primary).ok().map(|set| set.id()) == it.package.map(|set| set.id())
        })
    });

pub(super) const UMID: Check =
    error("delivery-umid", "a UMID that starts 060a2b34.01010105.01010f20.13000000", |it| {
        let is_right = |id: Umid| id.as_bytes().starts_with(&TRACK_FILE_UMID.to_be_bytes());
        require(it.package, PACKAGE_ID, is_right)
    });

pub(super) const SOUND_48K: Check = error("delivery-sound-rate", "48 kHz", |it| {
    require(it.sounds(), AUDIO_SAMPLE_RATE, |rate| is_hertz(rate, &[48_000]))
});

pub(super) const SOUND_24_BITS: Check = error("delivery-sound-bits", "24-bit sound", |it| {
    require(it.sounds(), QUANTIZATION_BITS, |bits| bits == 24)
});

pub(super) fn is_hertz(rate: Rational, allowed: &[i32]) -> bool {
    allowed.iter().any(|&hertz| rate.matches(Rational::new(hertz, 1)))
}

pub(super) fn count_tracks(delivery: &Delivery, kind: TrackKind) -> usize {
    essence_tracks(delivery.package).filter(|track| track.track_kind() == kind).count()
}

pub(super) fn edit_rate(delivery: &Delivery) -> Option<Rational> {
    essence_tracks(delivery.package).find_map(|track| track.edit_rate())
}

pub(super) fn lacks_random_index(delivery: &Delivery) -> Option<Fault> {
    let stored = delivery.stored.filter(|stored| !stored.has_random_index)?;
    Some(Fault::at(stored.size, "the file ends without one"))
}

pub(super) fn other_kag(delivery: &Delivery, expected: u32) -> Option<Fault> {
    delivery.find_partition(|partition| {
        let size = partition.pack.kag_size;
        (size != expected).then(|| format!("KAGSize is {size}"))
    })
}

pub(super) fn other_wrapping(delivery: &Delivery, expected: Wrapping) -> Option<Fault> {
    let stored = delivery.stored?;
    let found = stored.wrapping.filter(|&found| found != expected)?;
    let name = if found == Wrapping::Clip { "clip" } else { "frame" };
    Some(Fault::at(stored.essence_start, format!("the essence is {name}-wrapped")))
}
