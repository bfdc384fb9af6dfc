//! The facts of a descriptor that people ask for first. They are taken by property and not by
//! class, so a private descriptor shows them too.

use mxf_model::types::{FieldNumber, LayoutType};
use mxf_model::{Rational, properties};
use mxf_runtime::SetView;
use serde::Serialize;

use super::summary::{AsText, Label};

/// No video format has pixels that are this much higher than wide.
const NARROWEST_PIXELS: f64 = 1.25;

#[derive(Serialize)]
pub(super) struct Descriptor {
    pub(super) class: String,
    pub(super) container: Option<Label>,
    pub(super) coding: Option<Label>,
    pub(super) sample_rate: Option<AsText<Rational>>,
    pub(super) length: Option<i64>,
    pub(super) picture: Option<Picture>,
    pub(super) sound: Option<Sound>,
    pub(super) sub_descriptors: Vec<String>,
    pub(super) locators: Vec<String>,
}

#[derive(Serialize)]
pub(super) struct Picture {
    pub(super) stored_width: u32,
    pub(super) stored_height: u32,
    /// Of the displayed frame, with both fields.
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) layout: Option<&'static str>,
    /// `top` or `bottom`, for interlaced pictures.
    pub(super) first_field: Option<&'static str>,
    pub(super) aspect_ratio: Option<AsText<Rational>>,
    pub(super) bit_depth: Option<u32>,
    pub(super) subsampling: Option<&'static str>,
    pub(super) transfer_characteristic: Option<Label>,
    pub(super) color_primaries: Option<Label>,
}

#[derive(Serialize)]
pub(super) struct Sound {
    pub(super) sample_rate: AsText<Rational>,
    pub(super) channels: Option<u32>,
    pub(super) bit_depth: Option<u32>,
    /// The symbols of its multichannel audio labels.
    pub(super) labels: Vec<String>,
}

impl Descriptor {
    pub(super) fn of(set: SetView) -> Self {
        let label = |id| Label::new(set.header().dictionary(), id);
        let coding = (set.value(properties::PICTURE_COMPRESSION))
            .or_else(|| set.value(properties::SOUND_COMPRESSION))
            .or_else(|| set.value(properties::DATA_ESSENCE_CODING));
        let sub_descriptors = set.follow_all(properties::SUB_DESCRIPTORS);
        let locator = |locator: &SetView| {
            locator.value(properties::URL).or_else(|| locator.value(properties::LOCATION_NAME))
        };
        Self {
            class: set.class_name().into(),
            container: set
                .value(properties::CONTAINER_FORMAT)
                .map(|container| label(container.auid())),
            coding: coding.filter(|id| id.as_u128() != 0).map(label),
            sample_rate: set.value(properties::SAMPLE_RATE).map(AsText),
            length: set.value(properties::ESSENCE_LENGTH),
            picture: picture(set),
            sound: set.value(properties::AUDIO_SAMPLE_RATE).map(|rate| Sound {
                sample_rate: AsText(rate),
                // Zero stands for a value that the writer did not know.
                channels: set.value(properties::CHANNEL_COUNT).filter(|&count| count > 0),
                bit_depth: set.value(properties::QUANTIZATION_BITS).filter(|&bits| bits > 0),
                labels: sub_descriptors
                    .iter()
                    .filter_map(|sub| sub.value(properties::MCA_TAG_SYMBOL))
                    .collect(),
            }),
            sub_descriptors: sub_descriptors.iter().map(|sub| sub.class_name().into()).collect(),
            locators: set.follow_all(properties::LOCATORS).iter().filter_map(locator).collect(),
        }
    }
}

fn picture(set: SetView) -> Option<Picture> {
    let label = |id| Label::new(set.header().dictionary(), id);
    let (stored_width, stored_height) =
        (set.value(properties::STORED_WIDTH)?, set.value(properties::STORED_HEIGHT)?);
    let layout = set.value(properties::FRAME_LAYOUT);
    let shown = |display, sampled, stored| {
        set.value(display).or_else(|| set.value(sampled)).unwrap_or(stored)
    };
    let width = shown(properties::DISPLAY_WIDTH, properties::SAMPLED_WIDTH, stored_width);
    let height = shown(properties::DISPLAY_HEIGHT, properties::SAMPLED_HEIGHT, stored_height);
    let aspect_ratio =
        set.value(properties::IMAGE_ASPECT_RATIO).filter(|ratio| ratio.is_positive());
    let is_one_field = match layout {
        Some(LayoutType::SEPARATE_FIELDS) => true,
        // ST 377-1 G.2.14 asks for the frame's height, but some writers give a segment's.
        Some(LayoutType::SEGMENTED_FRAME) => aspect_ratio.is_some_and(|ratio| {
            let shape = f64::from(ratio.numerator) / f64::from(ratio.denominator);
            f64::from(width) > f64::from(height) * shape * NARROWEST_PIXELS
        }),
        _ => false,
    };
    let is_interlaced =
        matches!(layout, Some(LayoutType::SEPARATE_FIELDS | LayoutType::MIXED_FIELDS));
    let subsampling = match (
        set.value(properties::HORIZONTAL_SUBSAMPLING),
        set.value(properties::VERTICAL_SUBSAMPLING).unwrap_or(1),
    ) {
        (Some(1), 1) => Some("4:4:4"),
        (Some(2), 1) => Some("4:2:2"),
        (Some(2), 2) => Some("4:2:0"),
        (Some(4), 1) => Some("4:1:1"),
        _ => None,
    };
    let component_size =
        set.value(properties::PIXEL_LAYOUT).map(|components| components[0].component_size.into());
    Some(Picture {
        stored_width,
        stored_height,
        width,
        height: if is_one_field { height.saturating_mul(2) } else { height },
        layout: layout.and_then(|layout| layout.symbol()),
        first_field: first_field(set).filter(|_| is_interlaced),
        aspect_ratio: aspect_ratio.map(AsText),
        // Sizes from 253 up are codes for floating-point formats.
        bit_depth: set
            .value(properties::COMPONENT_DEPTH)
            .or(component_size)
            .filter(|depth| (1..253).contains(depth)),
        subsampling,
        transfer_characteristic: set
            .value(properties::TRANSFER_CHARACTERISTIC)
            .map(|value| label(value.0)),
        color_primaries: set.value(properties::COLOR_PRIMARIES).map(|value| label(value.0)),
    })
}

/// Field 1 is the upper one if the fields start an odd number of lines apart. FieldDominance
/// says whether it comes first.
fn first_field(set: SetView) -> Option<&'static str> {
    let [one, two] = set.value(properties::VIDEO_LINE_MAP)?[..] else { return None };
    let is_one_upper = one % 2 != two % 2;
    let is_one_first = set.value(properties::FIELD_DOMINANCE) != Some(FieldNumber::FIELD_TWO);
    (one > 0 && two > 0).then_some(if is_one_upper == is_one_first { "top" } else { "bottom" })
}
