//! RDD 9, the layout of XDCAM.

use mxf_model::classes::{Aes3PcmDescriptor, MpegVideoDescriptor};
use mxf_model::properties::*;
use mxf_model::{Auid, labels};
use mxf_runtime::{PartitionKind, TrackKind};

use super::check::*;
use super::common::*;
use super::stored::holds_essence;

const LONG_GOP: [Auid; 5] = [
    labels::MPEG2MPML_LONG_GOP,
    labels::MPEG2422PML_LONG_GOP,
    labels::MPEG2MPHL_LONG_GOP,
    labels::MPEG2422PHL_LONG_GOP,
    labels::MPEG2MPH14_LONG_GOP,
];

pub(super) static CHECKS: &[Check] = &[
    OP1A,
    CLOSED_HEADER.advised(),
    RANDOM_INDEX.advised(),
    KAG_512,
    SHORT_LENGTHS,
    error("delivery-partitions", "only metadata in the header partition", |it| {
        let first = it.stored?.partitions.first()?;
        let holds_more = holds_essence(first) || first.pack.index_byte_count > 0;
        holds_more.then(|| Fault::at(first.offset, "it holds essence or an index"))
    }),
    error("delivery-index", "each partition's essence to be indexed in the next", |it| {
        let stored = it.stored?;
        let bare = stored.partitions.windows(2).find(|pair| {
            let is_generic = pair[1].kind == PartitionKind::GenericStream;
            holds_essence(&pair[0]) && pair[1].pack.index_byte_count == 0 && !is_generic
        });
        let unindexed =
            stored.unindexed_unit.map(|at| Fault::at(at, "this edit unit has no entry"));
        unindexed.or(bare.map(|pair| Fault::at(pair[1].offset, "this partition has no index")))
    }),
    FRAME_WRAPPED,
    CONTENT_PACKAGE,
    error("delivery-continuity", "a continuous count in the system items", |it| {
        Some(Fault::at(it.stored?.count_out_of_step?, "the count jumps"))
    }),
    ONE_PICTURE,
    error("delivery-picture-descriptor", "an MPEGVideoDescriptor", |it| {
        require_class::<MpegVideoDescriptor>(it.pictures())
    }),
    error("delivery-picture-coding", "MPEG-2 long GOP", |it| {
        require(it.pictures(), PICTURE_COMPRESSION, |coding| {
            LONG_GOP.iter().any(|label| label.matches(coding))
        })
    }),
    warning("delivery-gop", "at most 15 pictures in a GOP", |it| {
        let stated = it.pictures().into_iter().filter(|it| it.value(MAX_GOP).is_some());
        require(stated, MAX_GOP, |size| size <= 15)
    }),
    warning("delivery-bit-rate", "50 Mb/s for HD 4:2:2", |it| {
        let hd422 = it.pictures().into_iter().filter(|picture| {
            let coding = picture.value(PICTURE_COMPRESSION);
            coding.is_some_and(|coding| coding.matches(labels::MPEG2422PHL_LONG_GOP))
        });
        require(hd422, BIT_RATE, |rate| rate == 50_000_000)
    }),
    error(
        "delivery-sound-descriptor",
        "an AES3PCMDescriptor of one channel for each track",
        |it| {
            require_class::<Aes3PcmDescriptor>(it.sounds())
                .or_else(|| require(it.sounds(), CHANNEL_COUNT, |count| count == 1))
        },
    ),
    SOUND_48K,
    warning("delivery-sound-tracks", "2, 4 or 8 sound tracks", |it| {
        require_count(it.package?, "sound tracks", count_tracks(it, TrackKind::Sound), &[2, 4, 8])
    }),
];
