//! JPEG 2000 and HTJ2K codestreams (ISO/IEC 15444-1 annex A, ST 422), bare or in JP2 boxes.

use memchr::memmem::Finder;
use mxf_model::classes::Jpeg2000SubDescriptor;
use mxf_model::types::{J2kComponentSizing, J2kExtendedCapabilities};
use mxf_model::{Auid, keys, labels};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Header, Result};

use super::{
    Codec, Coding, Descriptor, Format, Gops, Input, Next, Sampling, invalid, number,
    set_compression, set_sub_descriptor, unsupported, with_ending,
};

/// The start of a codestream, and of the size segment that follows it.
const START: &[u8] = &[0xff, 0x4f, 0xff, 0x51];
const JP2_SIGNATURE: &[u8] = b"\0\0\0\x0cjP  ";
/// Markers.
const CAPABILITIES: u32 = 0xff50;
const SIZE: u32 = 0xff51;
const CODING_STYLE: u32 = 0xff52;
const QUANTIZATION: u32 = 0xff5c;
const TILE_PART: u32 = 0xff90;
const DATA: u32 = 0xff93;
const END: u32 = 0xffd9;
/// The letters of X', Y' and Z' in a PixelLayout.
const XYZ: &[u8] = &[0xd8, 0xd9, 0xda];

/// With the label that says nothing of scanning. GStreamer 1.22 aborts on those that do.
pub(crate) const FRAMES: Mapping = Mapping::frame_wrapped(
    labels::MXFGCFU_FRAME_WRAPPED_UNDEFINED_INTERLACE_PICTURE_ELEMENT,
    keys::FRAME_WRAPPED_JPEG2000_PICTURE_ELEMENT,
);

pub(crate) fn is_start(head: &[u8]) -> bool {
    head.starts_with(START) || head.starts_with(JP2_SIGNATURE)
}

/// The size of the codestream at the start of the input, or `None` if it is cut short. `segment` is
/// given the marker and body of each segment of the main header.
pub(crate) fn measure(
    input: &mut Input,
    mut segment: impl FnMut(u32, &[u8]),
) -> Result<Option<usize>> {
    let mut at = 2;
    let mut is_main_header = true;
    while input.has(at + 2)? {
        let bytes = input.peek(at + 10)?;
        let marker = number(bytes, at, 2);
        let length = number(bytes, at + 2, 2) as usize;
        let tile_part_size = number(bytes, at + 6, 4) as usize;
        is_main_header &= marker != TILE_PART;
        match marker {
            END => return Ok(Some(at + 2)),
            // Only the last tile-part may leave its size out, and its data cannot look like the end.
            DATA => {
                let end = input.find(&Finder::new(&END.to_be_bytes()[2..]), at)?;
                return Ok(end.map(|end| end + 2));
            }
            TILE_PART if tile_part_size > 0 => at += tile_part_size,
            0xff00.. if !input.has(at + 2 + length.max(2))? => break,
            0xff00.. if length >= 2 => {
                if is_main_header {
                    segment(marker, &input.buffered()[at + 4..at + 2 + length]);
                }
                at += 2 + length;
            }
            _ => {
                return Err(invalid(format!("the codestream has no marker {at} bytes further on")));
            }
        }
    }
    Ok(None)
}

#[derive(Default)]
pub(crate) struct Jpeg2000 {
    /// That of the first frame, less what has changed since.
    sub: Option<Jpeg2000SubDescriptor>,
    is_boxed: bool,
    /// Whether a JP2 box says that the components are YCbCr.
    is_ycc: bool,
}

impl Jpeg2000 {
    /// Goes on to the next codestream, if there is one.
    fn skip_boxes(&mut self, input: &mut Input) -> Result<()> {
        const SYCC: u32 = 18;
        loop {
            let head = input.peek(16)?;
            self.is_boxed |= head.starts_with(JP2_SIGNATURE);
            let Some(kind) = head.get(4..8).filter(|_| self.is_boxed && !head.starts_with(START))
            else {
                return Ok(());
            };
            let size = number(head, 0, 4);
            self.is_ycc |= kind == b"colr" && number(head, 11, 4) == SYCC;
            let step = match kind {
                b"jp2c" if size == 1 => 16,
                b"jp2c" | b"jp2h" => 8,
                _ if size >= 8 => size,
                _ => return Ok(()),
            };
            input.skip(step.into())?;
        }
    }

    fn format(&self, sub: &Jpeg2000SubDescriptor) -> Result<Format> {
        let width = sub.xsiz.saturating_sub(sub.x_osiz);
        let height = sub.ysiz.saturating_sub(sub.y_osiz);
        let mut format = Format::new(Coding::Jpeg2000, sub.rsiz.into(), width, height);
        let depth = |component: &J2kComponentSizing| u32::from(component.ssiz & 0x7f) + 1;
        let components = &sub.picture_component_sizing[..];
        let is_cinema = matches!(sub.rsiz, 3 | 4);
        format.sampling = match components {
            [_] | [_, _] => Sampling::Components(b"Y"),
            [] | [_, _, _, _, _, ..] => {
                return Err(unsupported("JPEG 2000 must have from one to four components"));
            }
            [_, second, ..] if self.is_ycc || second.xr_siz > 1 || second.yr_siz > 1 => {
                Sampling::YCbCr([second.xr_siz, second.yr_siz].map(u32::from))
            }
            _ => Sampling::Components(if is_cinema { XYZ } else { b"RGB" }),
        };
        format.depth = depth(&components[0]);
        format.alpha_depth =
            components.last().filter(|_| components.len().is_multiple_of(2)).map(depth);
        format.is_full_range = matches!(format.sampling, Sampling::Components(_));
        Ok(format)
    }
}

fn read_size(body: &[u8]) -> Jpeg2000SubDescriptor {
    let [x, y, x_offset, y_offset, tile_x, tile_y, tile_x_offset, tile_y_offset] =
        std::array::from_fn(|field| number(body, 2 + 4 * field, 4));
    let components = body.get(36..).unwrap_or_default().as_chunks().0.iter();
    Jpeg2000SubDescriptor::new(
        number(body, 0, 2) as u16,
        x,
        y,
        x_offset,
        y_offset,
        tile_x,
        tile_y,
        tile_x_offset,
        tile_y_offset,
        number(body, 34, 2) as u16,
        components.map(|&[depth, x, y]| J2kComponentSizing::new(depth, x, y)).collect(),
    )
}

fn read_segment(sub: &mut Jpeg2000SubDescriptor, marker: u32, body: &[u8]) {
    match marker {
        SIZE => *sub = read_size(body),
        CODING_STYLE => sub.coding_style_default = Some(body.to_vec()),
        QUANTIZATION => sub.quantization_default = Some(body.to_vec()),
        CAPABILITIES => {
            let words = body.get(4..).unwrap_or_default().as_chunks().0.iter();
            let words = words.map(|&word| u16::from_be_bytes(word)).collect();
            sub.j2k_extended_capabilities =
                Some(J2kExtendedCapabilities::new(number(body, 0, 4), words));
        }
        _ => {}
    }
}

impl Codec for Jpeg2000 {
    fn read(&mut self, input: &mut Input) -> Result<Next> {
        self.skip_boxes(input)?;
        match input.peek(START.len())? {
            [] => return Ok(Next::End),
            head if head.starts_with(START) || START.starts_with(head) => {}
            _ => return Err(invalid("no JPEG 2000 codestream starts here")),
        }
        let mut sub = read_size(&[]);
        let size = measure(input, |marker, body| read_segment(&mut sub, marker, body))?;
        let Some(size) = size else { return Ok(Next::CutShort) };
        let format = self.format(&sub)?;
        sub.j2c_layout = Some(format.layout());
        let first = self.sub.get_or_insert_with(|| sub.clone());
        first.coding_style_default.take_if(|it| Some(it) != sub.coding_style_default.as_mut());
        first.quantization_default.take_if(|it| Some(it) != sub.quantization_default.as_mut());
        Ok(Next::Frame(size, format))
    }

    fn mapping(&self, _: bool) -> Mapping {
        FRAMES
    }

    fn describe(&self, header: &mut Header, descriptor: Descriptor, _: &Gops) -> Result<()> {
        let Some(sub) = &self.sub else { return Ok(()) };
        set_sub_descriptor(header, descriptor, sub)?;
        set_compression(header, descriptor, compression(sub.rsiz))
    }
}

/// The label of the profile that a codestream's Rsiz claims.
fn compression(rsiz: u16) -> Auid {
    /// The last byte of an IMF label, for each main level at sub-level 0.
    const MAIN_LEVELS: [u8; 12] =
        [0x01, 0x02, 0x04, 0x06, 0x08, 0x0b, 0x0f, 0x14, 0x1a, 0x21, 0x29, 0x32];
    let broadcast = labels::JPEG2000_BROADCAST_CONTRIBUTION_SINGLE_TILE_PROFILE_LEVEL1;
    let [profile, levels] = rsiz.to_be_bytes();
    match (profile, levels, MAIN_LEVELS.get(usize::from(levels & 0xf))) {
        (0, 3, _) => labels::JPEG2000_AMD12_K_DIGITAL_CINEMA_PROFILE,
        (0, 4, _) => labels::JPEG2000_AMD14_K_DIGITAL_CINEMA_PROFILE,
        (1, 1..=5, _) | (3, 6 | 7, _) => with_ending(broadcast, &[0x10 + levels]),
        (4..=9, _, Some(main)) => with_ending(broadcast, &[profile - 2, main + (levels >> 4)]),
        (0x40..=0x7f | 0xc0.., ..) => labels::HTJ2K_PICTURE_CODING_SCHEME_GENERIC,
        _ => labels::JPEG2000_UNDEFINED_DIGITAL_CINEMA_PROFILE,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_label_follows_the_profile() {
        let ending = |rsiz| compression(rsiz).as_u128() as u32;
        assert_eq!(ending(0x0536), 0x03010312);
        assert_eq!(ending(0x0103), 0x03010113);
        assert_eq!(ending(0x0307), 0x03010117);
        assert_eq!(ending(0x4000), 0x03010801);
    }
}
