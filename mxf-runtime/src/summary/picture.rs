use mxf_model::classes::StereoscopicPictureSubDescriptor;
use mxf_model::types::{ColorPrimary, FieldNumber, LayoutType};
use mxf_model::{Auid, Rational, labels, properties};
use serde::Serialize;

use super::{Label, as_optional_text};
use crate::SetView;

/// No video format has pixels that are this much higher than wide.
const NARROWEST_PIXELS: f64 = 1.25;
/// The lines in a field of HD, as they are stored.
const HD_FIELD_HEIGHT: u32 = 544;
/// The same for SD, with its blanking lines, and the widest that SD is stored.
const SD_FIELD_HEIGHT: u32 = 313;
const SD_WIDTH: u32 = 768;
/// The steps of ST 2067-21 in one cd/m², and in one unit of a chromaticity coordinate.
const LUMINANCE_STEPS: f64 = 10_000.0;
const CHROMATICITY_STEPS: f64 = 50_000.0;

/// The JPEG 2000 containers that hold fields, whatever FrameLayout says (ST 422).
const CONTAINERS_OF_FIELDS: [Auid; 3] = [
    labels::MXFGCI1_INTERLACED_FRAME1_FIELD_KLV,
    labels::MXFGCI2_INTERLACED_FRAME2_FIELDS_KLV,
    labels::MXFGCF1_FIELD_WRAPPED_PICTURE_ELEMENT,
];

/// What a descriptor says of pictures.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Picture {
    /// StoredWidth, as it is written.
    pub stored_width: u32,
    /// StoredHeight, as it is written. It may be that of a field.
    pub stored_height: u32,
    /// The width of the displayed frame.
    pub width: u32,
    /// The height of the displayed frame, with both fields.
    pub height: u32,
    /// The symbol of its FrameLayout, or `SeparateFields` if its container is one of fields.
    pub layout: Option<&'static str>,
    /// `top` or `bottom`, for interlaced pictures.
    pub first_field: Option<&'static str>,
    /// The shape of the displayed frame.
    #[serde(serialize_with = "as_optional_text")]
    pub aspect_ratio: Option<Rational>,
    /// Bits in a component.
    pub bit_depth: Option<u32>,
    /// Such as `4:2:2`.
    pub subsampling: Option<&'static str>,
    /// How light maps to code values.
    pub transfer_characteristic: Option<Label>,
    /// The colour primaries.
    pub color_primaries: Option<Label>,
    /// The matrix from RGB to the stored components, which is its CodingEquations.
    pub color_matrix: Option<Label>,
    /// `full` or `limited`, by the code values of black and white.
    pub color_range: Option<&'static str>,
    /// The display that it was graded on.
    pub mastering_display: Option<MasteringDisplay>,
    /// Whether an edit unit has a picture for each eye.
    pub stereoscopic: bool,
}

/// The colour volume of a mastering display (ST 2086).
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MasteringDisplay {
    /// In cd/m².
    pub max_luminance: Option<f64>,
    /// In cd/m².
    pub min_luminance: Option<f64>,
    /// The CIE x and y of each primary, in the order of the file.
    pub primaries: Option<[[f64; 2]; 3]>,
    /// The CIE x and y of white.
    pub white_point: Option<[f64; 2]>,
}

impl Picture {
    pub(super) fn of(
        set: SetView,
        sub_descriptors: &[SetView],
        edit_rate: Option<Rational>,
    ) -> Option<Self> {
        let label = |id: Auid| Label::new(set.header().dictionary(), id);
        let stored_width = set.value(properties::STORED_WIDTH)?;
        let stored_height = set.value(properties::STORED_HEIGHT)?;
        // Some writers put zero for a size that they were not given.
        let given = |size| set.value(size).filter(|&size| size > 0);
        let width = given(properties::DISPLAY_WIDTH).or(given(properties::SAMPLED_WIDTH));
        let width = width.unwrap_or(stored_width);
        let height = given(properties::DISPLAY_HEIGHT).or(given(properties::SAMPLED_HEIGHT));
        let height = height.unwrap_or(stored_height);
        let aspect_ratio =
            set.value(properties::IMAGE_ASPECT_RATIO).filter(|ratio| ratio.is_positive());
        let layout = layout(set);
        let is_height_of_field = match set.value(properties::FRAME_LAYOUT) {
            // ST 377-1 asks for a field's height, but some writers give the frame's.
            Some(LayoutType::SEPARATE_FIELDS) => {
                !aspect_ratio.is_some_and(|ratio| is_whole_frame(width, height, ratio))
            }
            // ST 377-1 G.2.14 asks for the frame's height, but some writers give a segment's. So
            // may those that call fields a full frame.
            stated if stated == Some(LayoutType::SEGMENTED_FRAME) || stated != layout => {
                aspect_ratio.is_some_and(|ratio| is_too_low(width, height, ratio))
            }
            _ => false,
        };
        let is_interlaced =
            matches!(layout, Some(LayoutType::SEPARATE_FIELDS | LayoutType::MIXED_FIELDS));
        Some(Self {
            stored_width,
            stored_height,
            width,
            height: if is_height_of_field { height.saturating_mul(2) } else { height },
            layout: layout.and_then(|layout| layout.symbol()),
            first_field: first_field(set).filter(|_| is_interlaced),
            aspect_ratio,
            bit_depth: bit_depth(set),
            subsampling: subsampling(set),
            transfer_characteristic: (set.value(properties::TRANSFER_CHARACTERISTIC))
                .map(|value| label(value.0)),
            color_primaries: set.value(properties::COLOR_PRIMARIES).map(|value| label(value.0)),
            color_matrix: set.value(properties::CODING_EQUATIONS).map(|value| label(value.0)),
            color_range: color_range(set),
            mastering_display: mastering_display(set),
            stereoscopic: sub_descriptors
                .iter()
                .any(SetView::is::<StereoscopicPictureSubDescriptor>)
                || has_pairs_of_frames(set, edit_rate).unwrap_or(false),
        })
    }
}

fn container(set: SetView) -> Option<Auid> {
    set.value(properties::CONTAINER_FORMAT).map(|container| container.auid())
}

fn layout(set: SetView) -> Option<LayoutType> {
    let has_fields = container(set)
        .is_some_and(|container| CONTAINERS_OF_FIELDS.iter().any(|it| it.matches(container)));
    match set.value(properties::FRAME_LAYOUT) {
        None | Some(LayoutType::FULL_FRAME) if has_fields => Some(LayoutType::SEPARATE_FIELDS),
        stated => stated,
    }
}

/// The shape alone cannot tell a frame of 1440x1080 from a field of 352x288, so pixels that are not
/// square count only where the picture is higher than any usual field of its width.
fn is_whole_frame(width: u32, height: u32, aspect_ratio: Rational) -> bool {
    let has_square_pixels = i64::from(width) * i64::from(aspect_ratio.denominator)
        == i64::from(height) * i64::from(aspect_ratio.numerator);
    let highest_field = if width <= SD_WIDTH { SD_FIELD_HEIGHT } else { HD_FIELD_HEIGHT };
    has_square_pixels || height > highest_field && !is_too_low(width, height, aspect_ratio)
}

fn is_too_low(width: u32, height: u32, aspect_ratio: Rational) -> bool {
    let shape = f64::from(aspect_ratio.numerator) / f64::from(aspect_ratio.denominator);
    f64::from(width) > f64::from(height) * shape * NARROWEST_PIXELS
}

/// Field 1 is the upper one if the fields start an odd number of lines apart. FieldDominance
/// says whether it comes first.
fn first_field(set: SetView) -> Option<&'static str> {
    let [one, two] = set.value(properties::VIDEO_LINE_MAP)?[..] else { return None };
    let is_one_upper = one % 2 != two % 2;
    let is_one_first = set.value(properties::FIELD_DOMINANCE) != Some(FieldNumber::FIELD_TWO);
    (one > 0 && two > 0).then_some(if is_one_upper == is_one_first { "top" } else { "bottom" })
}

fn bit_depth(set: SetView) -> Option<u32> {
    let layout = set.value(properties::PIXEL_LAYOUT);
    (set.value(properties::COMPONENT_DEPTH))
        .or(layout.map(|components| components[0].component_size.into()))
        // Sizes from 253 up are codes for floating-point formats.
        .filter(|depth| (1..253).contains(depth))
}

fn subsampling(set: SetView) -> Option<&'static str> {
    let horizontal = set.value(properties::HORIZONTAL_SUBSAMPLING)?;
    let vertical = set.value(properties::VERTICAL_SUBSAMPLING).unwrap_or(1);
    match (horizontal, vertical) {
        (1, 1) => Some("4:4:4"),
        (2, 1) => Some("4:2:2"),
        (2, 2) => Some("4:2:0"),
        (4, 1) => Some("4:1:1"),
        _ => None,
    }
}

fn color_range(set: SetView) -> Option<&'static str> {
    let black = set.value(properties::BLACK_REF_LEVEL).or(set.value(properties::COMPONENT_MIN_REF));
    let white = set.value(properties::WHITE_REF_LEVEL).or(set.value(properties::COMPONENT_MAX_REF));
    range_between(black.unwrap_or(0), white?)
}

/// The depth is told from white, since a PixelLayout is often left empty. Full range may stop one
/// step of 8 bits short at each end, as FFmpeg writes it.
fn range_between(black: u32, white: u32) -> Option<&'static str> {
    let extra_bits = (u32::BITS - white.leading_zeros()).checked_sub(8)?;
    let is_top = white >> extra_bits >= 254;
    if black <= 1 << extra_bits && is_top {
        Some("full")
    } else if black >> extra_bits == 16 && white >> extra_bits == 235 {
        Some("limited")
    } else {
        None
    }
}

fn mastering_display(set: SetView) -> Option<MasteringDisplay> {
    let luminance = |property| set.value(property).map(|steps| f64::from(steps) / LUMINANCE_STEPS);
    let chromaticity =
        |point: ColorPrimary| [point.x, point.y].map(|steps| f64::from(steps) / CHROMATICITY_STEPS);
    let display = MasteringDisplay {
        max_luminance: luminance(properties::MASTERING_DISPLAY_MAXIMUM_LUMINANCE),
        min_luminance: luminance(properties::MASTERING_DISPLAY_MINIMUM_LUMINANCE),
        primaries: (set.value(properties::MASTERING_DISPLAY_PRIMARIES))
            .map(|primaries| primaries.map(chromaticity)),
        white_point: (set.value(properties::MASTERING_DISPLAY_WHITE_POINT_CHROMATICITY))
            .map(chromaticity),
    };
    (display != MasteringDisplay::default()).then_some(display)
}

/// An Interop DCP shows that it is stereoscopic only by having twice as many frames as edit units.
fn has_pairs_of_frames(set: SetView, edit_rate: Option<Rational>) -> Option<bool> {
    let edit_rate = edit_rate.filter(|rate| rate.is_positive())?;
    let sample_rate = set.value(properties::SAMPLE_RATE).filter(|rate| rate.is_positive())?;
    let is_doubled = i64::from(sample_rate.numerator) * i64::from(edit_rate.denominator)
        == 2 * i64::from(edit_rate.numerator) * i64::from(sample_rate.denominator);
    let of_frames = labels::MXFGCFU_FRAME_WRAPPED_UNDEFINED_INTERLACE_PICTURE_ELEMENT;
    let is_progressive = set.value(properties::FRAME_LAYOUT)? == LayoutType::FULL_FRAME;
    Some(is_doubled && is_progressive && container(set)?.matches(of_frames))
}

#[cfg(test)]
mod tests {
    use super::range_between;

    #[test]
    fn the_range_follows_from_black_and_white_at_any_depth() {
        for (black, white) in [(16, 235), (64, 940), (256, 3760), (4096, 60160)] {
            assert_eq!(range_between(black, white), Some("limited"));
        }
        for (black, white) in [(0, 255), (1, 254), (0, 1023), (0, 4095), (0, u32::MAX)] {
            assert_eq!(range_between(black, white), Some("full"));
        }
        for (black, white) in [(0, 0), (0, 235), (16, 255), (100, 900)] {
            assert_eq!(range_between(black, white), None);
        }
    }
}
