use mxf_model::classes::{CdciDescriptor, RgbaDescriptor};
use mxf_model::properties::*;
use mxf_model::types::{ColorSitingType, LayoutType};
use mxf_model::{Property, labels};

use crate::SetView;
use crate::validate::{Report, rules};

rules! {
    /// The sampled rectangle lies within the stored one, and the display rectangle within that.
    RECTANGLE: Error, "picture-rectangle", "ST 377-1 G.1.2, G.1.3";
    /// StoredF2Offset and DisplayF2Offset are 0 or -1.
    F2_OFFSET: Error, "picture-f2-offset", "ST 377-1 G.2.17, G.2.18";
    /// The aspect ratio is above zero. 0/1, which bmx writes if it is not told, is a warning ‡.
    ASPECT: Error, "picture-aspect-ratio", "ST 377-1 G.2.4";
    /// VideoLineMap has two line numbers, which are known if the partition is complete. The second
    /// is zero for a full frame.
    LINE_MAP: Tolerated, "picture-line-map", "ST 377-1 G.2.12";
    /// The reserved bits of the active format descriptor are zero.
    AFD: Tolerated, "picture-afd", "ST 377-1 G.2.5";
    /// Uncompressed 4:2:2 pictures have an even stored width.
    WIDTH: Error, "picture-width", "ST 377-1 G.2.25";
    /// Colour is subsampled by 1, 2 or 4 across, and by at least 1 down.
    SUBSAMPLING: Error, "picture-subsampling", "ST 377-1 G.2.27, G.2.28";
    /// Reference levels fit the component depth, and black is below white.
    LEVELS: Warning, "picture-levels", "ST 377-1 G.2.32 to G.2.34";
    /// ColorSiting is not the deprecated 04h, which 00h replaces.
    SITING: Note, "picture-siting", "ST 377-1 G.2.29";
    /// A pixel layout has defined codes and depths. A palette index stands without colour components
    /// and with Palette and PaletteLayout.
    PIXELS: Error, "picture-pixel-layout", "ST 377-1 G.2.40";
}

/// The size and the offset of a rectangle, along one axis.
type Span = (Property<u32>, Property<i32>);

pub(super) fn check(set: SetView, report: &mut Report) {
    let across = [(SAMPLED_WIDTH, SAMPLED_X_OFFSET), (DISPLAY_WIDTH, DISPLAY_X_OFFSET)];
    let down = [(SAMPLED_HEIGHT, SAMPLED_Y_OFFSET), (DISPLAY_HEIGHT, DISPLAY_Y_OFFSET)];
    check_axis(set, STORED_WIDTH, across, report);
    check_axis(set, STORED_HEIGHT, down, report);
    for property in [STORED_F2_OFFSET, DISPLAY_F2_OFFSET] {
        if let Some(offset @ (..-1 | 1..)) = report.value(set, property) {
            report.property(
                &F2_OFFSET,
                set,
                property,
                format_args!("it is {offset}; expected 0 or -1"),
            );
        }
    }
    if let Some(ratio) = report.value(set, IMAGE_ASPECT_RATIO).filter(|ratio| !ratio.is_positive())
    {
        let message = format_args!("it is {ratio}; expected a ratio above zero");
        report.property(
            &ASPECT.tolerated_if(ratio.numerator == 0),
            set,
            IMAGE_ASPECT_RATIO,
            message,
        );
    }
    let is_full_frame = set.value(FRAME_LAYOUT) == Some(LayoutType::FULL_FRAME);
    match report.value(set, VIDEO_LINE_MAP).as_deref() {
        Some([0, 0]) => {
            let message = "it has the value for \"not known\", in a complete partition";
            report.property(&LINE_MAP, set, VIDEO_LINE_MAP, message);
        }
        Some([_, second @ (1..)]) if is_full_frame => {
            let message = format_args!("its second line is {second}; expected 0 for a full frame");
            report.property(&LINE_MAP, set, VIDEO_LINE_MAP, message);
        }
        Some(lines) if lines.len() != 2 => {
            let message = format!("the number of its lines is {}; expected 2", lines.len());
            report.property(&LINE_MAP, set, VIDEO_LINE_MAP, message);
        }
        _ => {}
    }
    if let Some(code) = report.value(set, ACTIVE_FORMAT_DESCRIPTOR).filter(|code| code & 0x83 != 0)
    {
        let message = format_args!("it is {code:02x}h; expected bits 7, 1 and 0 to be clear");
        report.property(&AFD, set, ACTIVE_FORMAT_DESCRIPTOR, message);
    }
    if set.is::<CdciDescriptor>() {
        check_sampling(set, report);
        check_levels(set, report);
    } else if set.is::<RgbaDescriptor>()
        && report.trusts(set, PIXEL_LAYOUT)
        && let Some(fault) = pixel_fault(set)
    {
        report.property(&PIXELS, set, PIXEL_LAYOUT, fault);
    }
}

/// Each rectangle lies within the one before, whose size is its default.
fn check_axis(set: SetView, stored: Property<u32>, inner: [Span; 2], report: &mut Report) {
    let Some(mut room) = report.value(set, stored) else { return };
    let mut outer = stored.symbol();
    for (size, offset) in inner {
        let stated = report.value(set, size);
        let shift = report.value(set, offset).unwrap_or(0);
        if shift < 0 {
            let message = format_args!("it is {shift}; expected 0 or more");
            return report.property(&RECTANGLE, set, offset, message);
        }
        let Some(stated) = stated else { continue };
        if i64::from(stated) + i64::from(shift) > i64::from(room) {
            let message = format_args!("it is {stated} at an offset of {shift}; {outer} is {room}");
            return report.property(&RECTANGLE, set, size, message);
        }
        (room, outer) = (stated, size.symbol());
    }
}

fn check_sampling(set: SetView, report: &mut Report) {
    if let Some(factor @ (3 | 5..)) = report.value(set, HORIZONTAL_SUBSAMPLING) {
        let message = format_args!("it is {factor}; expected 1, 2 or 4");
        report.property(&SUBSAMPLING, set, HORIZONTAL_SUBSAMPLING, message);
    }
    if report.value(set, VERTICAL_SUBSAMPLING) == Some(0) {
        report.property(&SUBSAMPLING, set, VERTICAL_SUBSAMPLING, "it is 0; expected 1 or more");
    }
    if set.value(COLOR_SITING) == Some(ColorSitingType::REC601) {
        report.property(&SITING, set, COLOR_SITING, "it is 04h, for which new files have 00h");
    }
    let in_pairs = [
        labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_CB_Y_CR_Y8_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_CB_Y_CR_Y10_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_CB_Y_CR_Y12_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_CB_Y_CR_Y16_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_Y_CB_Y_CR8_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_PLANAR422_CB_Y_CR_Y10_BIT,
        labels::UNCOMPRESSED_PICTURE_CODING_PLANAR422_YCBCR8_BIT,
    ];
    if let Some(coding) = set.value(PICTURE_COMPRESSION)
        && in_pairs.iter().any(|label| label.matches(coding))
        && let Some(width) = report.value(set, STORED_WIDTH).filter(|width| width % 2 == 1)
    {
        let message = format_args!("it is {width}; expected an even number for this coding");
        report.property(&WIDTH, set, STORED_WIDTH, message);
    }
}

fn check_levels(set: SetView, report: &mut Report) {
    let Some(depth @ 1..=32) = report.value(set, COMPONENT_DEPTH) else { return };
    // ColorRange counts values, and so may be one more than the highest.
    for (property, more) in [(BLACK_REF_LEVEL, 0), (WHITE_REF_LEVEL, 0), (COLOR_RANGE, 1)] {
        let most = (1u64 << depth) - 1 + more;
        if let Some(level) = report.value(set, property).filter(|&level| u64::from(level) > most) {
            let message = format_args!("it is {level}; at {depth} bits it is at most {most}");
            return report.property(&LEVELS, set, property, message);
        }
    }
    if let Some((black, white)) = set.value(BLACK_REF_LEVEL).zip(set.value(WHITE_REF_LEVEL))
        && black >= white
    {
        let message = format_args!("it is {white}; expected more than the black level, {black}");
        report.property(&LEVELS, set, WHITE_REF_LEVEL, message);
    }
}

fn pixel_fault(set: SetView) -> Option<String> {
    const COLOURS: &[u8] = b"RGBUVWXYZ";
    const OTHERS: &[u8] = b"AMFPrgbamuvwxyz0\xd8\xd9\xda";
    let pairs = set.raw().bytes_of(PIXEL_LAYOUT)?.as_chunks().0.iter();
    let components: Vec<_> = pairs.take_while(|[code, _]| *code != 0).collect();
    for &&[code, depth] in &components {
        if !COLOURS.contains(&code) && !OTHERS.contains(&code) {
            return Some(format!("{code:02x}h is not the code of a component"));
        }
        if !matches!(depth, 1..=32 | 253..) {
            return Some(format!("a component has depth {depth}; expected 1 to 32, or 253 to 255"));
        }
    }
    components.iter().find(|[code, _]| *code == b'P')?;
    if components.iter().any(|[code, _]| COLOURS.contains(code)) {
        return Some("it has both a palette index and a colour component; expected one".to_owned());
    }
    let has_palette = set.raw().bytes_of(PALETTE).and(set.raw().bytes_of(PALETTE_LAYOUT)).is_some();
    (!has_palette).then(|| "it has a palette index; expected Palette and PaletteLayout".to_owned())
}
