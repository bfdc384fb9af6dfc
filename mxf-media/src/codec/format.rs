//! What every codec tells of its pictures, and the descriptor that says the same.

use std::fmt;

use mxf_model::classes::{CdciDescriptor, MpegVideoDescriptor, PictureDescriptor, RgbaDescriptor};
use mxf_model::types::{
    CodingEquationsType, ColorPrimariesType, FieldNumber, LayoutType, RgbaComponent,
    RgbaComponentKind, SignalStandardType, TransferCharacteristicType,
};
use mxf_model::{Auid, Rational, labels, properties};
use mxf_runtime::{Header, Result, SetView};

use super::Descriptor;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coding {
    Mpeg2,
    Avc,
    Vc3,
    ProRes,
    Jpeg2000,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sampling {
    /// Colour difference, with a sample for this many pixels across and down.
    YCbCr([u32; 2]),
    /// Components at full size, by the letters of a PixelLayout.
    Components(&'static [u8]),
}

impl Sampling {
    pub(crate) const Y420: Self = Self::YCbCr([2, 2]);
    pub(crate) const Y422: Self = Self::YCbCr([2, 1]);
    pub(crate) const Y444: Self = Self::YCbCr([1, 1]);
}

/// What must stay the same throughout a stream. Heights are those of a frame, not of a field.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Format {
    pub(crate) coding: Coding,
    /// The codec's own number for its variant.
    pub(crate) profile: u32,
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) stored_width: u32,
    pub(crate) stored_height: u32,
    pub(crate) is_interlaced: bool,
    /// One for the upper, and two for the lower.
    pub(crate) first_field: Option<FieldNumber>,
    /// Of the whole picture; `None` for square pixels.
    pub(crate) aspect: Option<Rational>,
    pub(crate) sampling: Sampling,
    pub(crate) depth: u32,
    pub(crate) alpha_depth: Option<u32>,
    pub(crate) is_full_range: bool,
    /// The codes of ITU-T H.273 for primaries, transfer and matrix. 2 is "not given".
    pub(crate) colour: [u8; 3],
    pub(crate) rate: Option<Rational>,
}

const PRIMARIES: &[(u8, Auid)] = &[
    (1, labels::COLOR_PRIMARIES_ITU709),
    (5, labels::COLOR_PRIMARIES_ITU470_PAL),
    (6, labels::COLOR_PRIMARIES_SMPTE170M),
    (9, labels::COLOR_PRIMARIES_ITU2020),
    (11, labels::COLOR_PRIMARIES_P3DCI),
    (12, labels::COLOR_PRIMARIES_P3D65),
];
const TRANSFERS: &[(u8, Auid)] = &[
    (1, labels::TRANSFER_CHARACTERISTIC_ITU709),
    (6, labels::TRANSFER_CHARACTERISTIC_ITU709),
    (8, labels::TRANSFER_CHARACTERISTIC_LINEAR),
    (14, labels::TRANSFER_CHARACTERISTIC_ITU2020),
    (15, labels::TRANSFER_CHARACTERISTIC_ITU2020),
    (16, labels::TRANSFER_CHARACTERISTIC_SMPTEST2084),
    (17, labels::TRANSFER_CHARACTERISTIC_SMPTE_DCDM),
    (18, labels::TRANSFER_CHARACTERISTIC_HLG_OETF),
];
const MATRICES: &[(u8, Auid)] = &[
    (1, labels::CODING_EQUATIONS_ITU709),
    (5, labels::CODING_EQUATIONS_ITU601),
    (6, labels::CODING_EQUATIONS_ITU601),
    (9, labels::CODING_EQUATIONS_ITU2020_NCL),
];

fn label(table: &[(u8, Auid)], code: u8) -> Option<Auid> {
    table.iter().find(|row| row.0 == code).map(|row| row.1)
}

/// The codes for the colours that a descriptor gives, as [`Format::colour`] has them.
pub(crate) fn colour_codes(descriptor: SetView) -> [u8; 3] {
    let labels = [
        (PRIMARIES, descriptor.value(properties::COLOR_PRIMARIES).map(|it| it.0)),
        (TRANSFERS, descriptor.value(properties::TRANSFER_CHARACTERISTIC).map(|it| it.0)),
        (MATRICES, descriptor.value(properties::CODING_EQUATIONS).map(|it| it.0)),
    ];
    labels.map(|(table, label)| {
        let row = table.iter().find(|row| label.is_some_and(|label| label.matches(row.1)));
        row.map_or(2, |row| row.0)
    })
}

impl Format {
    /// Takes from a container's colour codes those that the stream does not give.
    pub(crate) fn add_colour(&mut self, codes: [u8; 3]) {
        for (own, code) in self.colour.iter_mut().zip(codes).filter(|(own, _)| matches!(own, 0 | 2))
        {
            *own = code;
        }
    }

    /// Progressive 8-bit 4:2:2 with square pixels, of which nothing else is known.
    pub(super) fn new(coding: Coding, profile: u32, width: u32, height: u32) -> Self {
        Self {
            coding,
            profile,
            width,
            height,
            stored_width: width,
            stored_height: height,
            is_interlaced: false,
            first_field: None,
            aspect: None,
            sampling: Sampling::Y422,
            depth: 8,
            alpha_depth: None,
            is_full_range: false,
            colour: [2; 3],
            rate: None,
        }
    }

    /// The components, as PixelLayout and J2CLayout list them.
    pub(super) fn layout(&self) -> [RgbaComponent; 8] {
        let letters = match self.sampling {
            Sampling::YCbCr(_) => b"YUV",
            Sampling::Components(letters) => letters,
        };
        let components = letters.iter().map(|&letter| (letter, self.depth));
        let mut components = components.chain(self.alpha_depth.map(|depth| (b'A', depth)));
        std::array::from_fn(|_| {
            let (letter, depth) = components.next().unwrap_or_default();
            RgbaComponent::new(RgbaComponentKind(letter), depth as u8)
        })
    }

    /// The standard raster of this size, its VideoLineMap, and the lines of each field that are
    /// stored above the picture. Field one is the upper if the lines' sum is odd.
    fn raster(&self) -> (Option<SignalStandardType>, [i32; 2], u32) {
        use SignalStandardType as Standard;
        let is_lower_first = self.first_field == Some(FieldNumber::FIELD_TWO);
        match (self.width, self.height, self.is_interlaced) {
            (1280 | 1440 | 1920, 1080, true) => (Some(Standard::SMPTE274M), [21, 584], 0),
            (1280 | 1440 | 1920, 1080, false) => (Some(Standard::SMPTE274M), [42, 0], 0),
            (960 | 1280, 720, false) => (Some(Standard::SMPTE296M), [26, 0], 0),
            (720, 608, true) => (Some(Standard::ITU601), [7, 320], 16),
            (720, 512, true) => (Some(Standard::ITU601), [7, 270], 13),
            (720, 576, true) => (Some(Standard::ITU601), [23, 336], 0),
            (720, 486, true) if is_lower_first => (Some(Standard::ITU601), [21, 283], 0),
            (720, 480, true) if is_lower_first => (Some(Standard::ITU601), [23, 285], 0),
            (720, 480 | 486, true) => (Some(Standard::ITU601), [20, 283], 0),
            (_, 576, true) => (None, [23, 336], 0),
            (_, height, true) => (None, [1, 2 + 2 * (height / 4) as i32], 0),
            _ => (None, [1, 0], 0),
        }
    }

    /// Adds a descriptor to `header`: one of MPEG video if that is asked for.
    pub(crate) fn describe(&self, header: &mut Header, is_mpeg: bool) -> Result<Descriptor> {
        let (standard, lines, top) = self.raster();
        let fields = 1 + u32::from(self.is_interlaced);
        let is_one_lower = (lines[0] + lines[1]) % 2 == 0;
        let dominance =
            self.first_field.map(|first| if is_one_lower { FieldNumber::FIELD_ONE } else { first });
        let descriptor = self.insert(header, is_mpeg, lines.into())?;
        header.update(descriptor, |picture: &mut PictureDescriptor| {
            picture.sampled_width = Some(self.width);
            picture.sampled_height = Some(self.height.div_ceil(fields));
            picture.sampled_x_offset = Some(0);
            picture.sampled_y_offset = Some(0);
            picture.display_width = Some(self.width);
            picture.display_height = Some(self.height.div_ceil(fields) - top);
            picture.display_x_offset = Some(0);
            picture.display_y_offset = Some(top as i32);
            picture.signal_standard = standard;
            picture.field_dominance = dominance.filter(|_| self.is_interlaced);
            let [primaries, transfer, matrix] = self.colour;
            picture.color_primaries = label(PRIMARIES, primaries).map(ColorPrimariesType);
            picture.transfer_characteristic =
                label(TRANSFERS, transfer).map(TransferCharacteristicType);
            picture.coding_equations = label(MATRICES, matrix).map(CodingEquationsType);
        })?;
        Ok(descriptor)
    }

    fn insert(&self, header: &mut Header, is_mpeg: bool, lines: Vec<i32>) -> Result<Descriptor> {
        let Self { stored_width: width, depth, .. } = *self;
        let height = self.stored_height.div_ceil(1 + u32::from(self.is_interlaced));
        let layout =
            if self.is_interlaced { LayoutType::SEPARATE_FIELDS } else { LayoutType::FULL_FRAME };
        let square = || ratio(self.width.into(), self.height.into());
        let aspect = self.aspect.or_else(square).unwrap_or_default();
        let peak = u32::MAX >> (32 - depth.clamp(1, 32));
        let level = |at_8_bits: u64| ((at_8_bits * (u64::from(peak) + 1)) >> 8) as u32;
        let [black, white, range] = match self.is_full_range {
            true => [0, peak, peak.saturating_add(1)],
            false => [level(16), level(235), level(224) + 1],
        };
        let Sampling::YCbCr([across, down]) = self.sampling else {
            let mut rgba = RgbaDescriptor::new(height, width, layout, lines, aspect, self.layout());
            rgba.component_min_ref = Some(black);
            rgba.component_max_ref = Some(white);
            return Ok(header.insert(&rgba)?.upcast());
        };
        let descriptor: Descriptor = if is_mpeg {
            let mpeg =
                MpegVideoDescriptor::new(height, width, layout, lines, aspect, depth, across);
            header.insert(&mpeg)?.upcast()
        } else {
            let cdci = CdciDescriptor::new(height, width, layout, lines, aspect, depth, across);
            header.insert(&cdci)?.upcast()
        };
        header.update(descriptor, |cdci: &mut CdciDescriptor| {
            cdci.vertical_subsampling = Some(down);
            cdci.alpha_sample_depth = self.alpha_depth;
            cdci.black_ref_level = Some(black);
            cdci.white_ref_level = Some(white);
            cdci.color_range = Some(range);
        })?;
        Ok(descriptor)
    }
}

/// In lowest terms. `None` if a term is zero or stays too large.
pub(crate) fn ratio(above: u64, below: u64) -> Option<Rational> {
    fn divisor(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { divisor(b, a % b) }
    }
    let term = |value: u64| value.checked_div(divisor(above, below))?.try_into().ok();
    Some(Rational::new(term(above)?, term(below)?)).filter(|ratio| ratio.is_positive())
}

/// A frame rate in lowest terms. One such as 29.97 or 23.98 stands for its exact form over 1001.
pub(crate) fn usual_rate(above: u64, below: u64) -> Option<Rational> {
    let rate = above as f64 / below as f64;
    let is_meant = |base: &i32| (f64::from(*base) / 1.001 - rate).abs() < 0.005;
    let base = [24, 30, 48, 60, 120].into_iter().find(is_meant);
    base.map(|base| Rational::new(base * 1000, 1001)).or_else(|| ratio(above, below))
}

/// The frame rate that MPEG-2 and ProRes give by a code. Those above 8 are ProRes's alone.
pub(super) fn coded_rate(code: u32) -> Option<Rational> {
    let hundredths = [0, 2398, 2400, 2500, 2997, 3000, 5000, 5994, 6000, 10_000, 11_988, 12_000];
    usual_rate(*hundredths.get(code as usize)?, 100)
}

/// The aspect ratio that MPEG-2 and ProRes give by a code.
pub(super) fn coded_aspect(code: u32) -> Option<Rational> {
    let ratios = [(4, 3), (16, 9), (221, 100)];
    let &(across, down) = ratios.get((code as usize).checked_sub(2)?)?;
    Some(Rational::new(across, down))
}

impl fmt::Display for Coding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Mpeg2 => "MPEG-2",
            Self::Avc => "AVC",
            Self::Vc3 => "VC-3",
            Self::ProRes => "ProRes",
            Self::Jpeg2000 => "JPEG 2000",
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { coding, profile, width, height, depth, colour, .. } = self;
        let scanning = if self.is_interlaced { 'i' } else { 'p' };
        let sampling = match self.sampling {
            Sampling::Y420 => "4:2:0",
            Sampling::Y422 => "4:2:2",
            Sampling::YCbCr([across, _]) if across > 1 => "subsampled",
            _ => "4:4:4",
        };
        write!(
            f,
            "{coding} (profile {profile}) {width}x{height}{scanning} {depth}-bit {sampling}"
        )?;
        self.aspect.iter().try_for_each(|aspect| write!(f, ", aspect {aspect}"))?;
        if *colour != [2; 3] {
            write!(f, ", colour {colour:?}")?;
        }
        self.rate.iter().try_for_each(|rate| write!(f, ", rate {rate}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rates_come_out_in_their_usual_form() {
        assert_eq!(usual_rate(2997, 100), Some(Rational::new(30_000, 1001)));
        assert_eq!(usual_rate(12_800, 512), Some(Rational::new(25, 1)));
        assert_eq!([usual_rate(0, 0), usual_rate(25, 0), coded_rate(0)], [None; 3]);
        assert_eq!(coded_rate(1), Some(Rational::new(24_000, 1001)));
    }
}
