//! The PictureCompression of an AVC stream.

use h264_reader::nal::sps::SeqParameterSet;
use mxf_model::{Auid, Rational, labels};

use crate::codec::{Format, with_ending};

/// Each class of AVC-Intra (RP 2027): one of its labels, its profile, and the bytes in a frame of
/// 1080 and of 720 lines, in the systems of 60 and of 50 Hz.
const CLASSES: [(Auid, u32, [[usize; 2]; 2]); 3] = [
    (
        labels::H264MPEG4AVC_HIGH10_INTRA_RP2027_CONSTRAINED_CLASS50108050I_CODING,
        110,
        [[232_960, 281_088], [116_736, 140_800]],
    ),
    (
        labels::H264MPEG4AVC_HIGH422_INTRA_RP2027_CONSTRAINED_CLASS100108050I_CODING,
        122,
        [[472_576, 568_832], [236_544, 284_672]],
    ),
    (
        labels::H264MPEG4AVC_HIGH422_INTRA_RP2027_CONSTRAINED_CLASS200108050I_CODING,
        122,
        [[952_832, 1_144_320], [476_672, 572_416]],
    ),
];

/// The label of AVC-Intra, if frames of this one size at this rate are of one of its classes.
pub(super) fn of_intra_class(
    sequence: &SeqParameterSet,
    format: &Format,
    rate: Rational,
    frame_size: usize,
) -> Option<Auid> {
    let system = match (rate.numerator, rate.denominator) {
        (30_000, 1001) => 0,
        (25, 1) => 1,
        _ if format.is_interlaced => return None,
        (24_000 | 60_000, 1001) => 0,
        (50, 1) => 1,
        _ => return None,
    };
    let (raster, ending) = match (format.height, format.is_interlaced) {
        (1080, true) => (0, 1),
        (1080, false) => (0, 3),
        (720, false) => (1, 8),
        _ => return None,
    };
    let is_intra = sequence.constraint_flags.flag3();
    let (like, ..) = CLASSES.into_iter().find(|(_, profile, sizes)| {
        is_intra && *profile == format.profile && sizes[raster][system] == frame_size
    })?;
    Some(with_ending(like, &[ending + system as u8]))
}

pub(super) fn of_profile(sequence: &SeqParameterSet) -> Option<Auid> {
    let is_intra = sequence.constraint_flags.flag3();
    Some(match u8::from(sequence.profile_idc) {
        66 if sequence.constraint_flags.flag1() => {
            labels::H264MPEG4AVC_CONSTRAINED_BASELINE_PROFILE_UNCONSTRAINED_CODING
        }
        66 => labels::H264MPEG4AVC_BASELINE_PROFILE_UNCONSTRAINED_CODING,
        77 => labels::H264MPEG4AVC_MAIN_PROFILE_UNCONSTRAINED_CODING,
        100 => labels::H264MPEG4AVC_HIGH_PROFILE_UNCONSTRAINED_CODING,
        110 if is_intra => labels::H264MPEG4AVC_HIGH10_INTRA_UNCONSTRAINED_CODING,
        110 => labels::H264MPEG4AVC_HIGH10_PROFILE_UNCONSTRAINED_CODING,
        122 if is_intra => labels::H264MPEG4AVC_HIGH422_INTRA_PROFILE_UNCONSTRAINED_CODING,
        122 => labels::H264MPEG4AVC_HIGH422_PROFILE_UNCONSTRAINED_CODING,
        244 if is_intra => labels::H264MPEG4AVC_HIGH444_INTRA_PROFILE_UNCONSTRAINED_CODING,
        244 => labels::H264MPEG4AVC_HIGH444_PREDICTIVE_PROFILE_UNCONSTRAINED_CODING,
        _ => return None,
    })
}
