//! MPEG-2 video elementary streams (ISO/IEC 13818-2 6.2, ST 381-1).

use mxf_model::classes::MpegVideoDescriptor;
use mxf_model::types::{ContentScanningType, FieldNumber};
use mxf_model::{Auid, labels};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Header, Result};

use super::format::{coded_aspect, coded_rate};
use super::{
    Codec, Coding, Descriptor, Format, Gops, Headers, Input, Next, Sampling, bits,
    first_start_code, units, unsupported, usual_rate, with_ending,
};

/// Start codes.
const PICTURE: u8 = 0x00;
const FIRST_SLICE: u8 = 0x01;
const LAST_SLICE: u8 = 0xaf;
const SEQUENCE: u8 = 0xb3;
const EXTENSION: u8 = 0xb5;
pub(crate) const SEQUENCE_END: u8 = 0xb7;
const GROUP: u8 = 0xb8;
/// Kinds of extension.
const SEQUENCE_EXTENSION: u32 = 1;
const DISPLAY_EXTENSION: u32 = 2;
const PICTURE_EXTENSION: u32 = 8;
/// A start code, and every field after it that is read here.
const HEADER_SIZE: usize = 9;

pub(super) fn is_start(head: &[u8]) -> bool {
    first_start_code(head) == Some(SEQUENCE)
}

/// The sequence header of a frame, with its extensions. `None` if it is no frame of MPEG-2.
pub(crate) fn headers(frame: &[u8]) -> Option<Headers> {
    let first = first_start_code(frame).filter(|code| [SEQUENCE, GROUP, PICTURE].contains(code))?;
    let (_, next) = units(frame).find(|(code, _)| [GROUP, PICTURE].contains(code))?;
    let bytes = (first == SEQUENCE).then(|| frame[..next.start].to_vec());
    Some(Headers { place: 0, bytes, picture_sets: Vec::new(), is_whole: true })
}

/// As the sequence header that a frame starts with gives it, if it is below 100 Mb/s.
pub(crate) fn bit_rate(frame: &[u8]) -> u32 {
    units(frame).next().map_or(0, |(_, header)| 400 * bits(&frame[header], 64, 18))
}

#[derive(Default)]
pub(super) struct Mpeg2 {
    /// The start of the last sequence header, which its extension completes.
    sequence: [u8; 8],
    format: Option<Format>,
    first_field: Option<FieldNumber>,
    bit_rate: u64,
    is_low_delay: bool,
    repeats_fields: bool,
}

/// How much of a frame has gone by.
#[derive(Default)]
struct Progress {
    fields: u32,
    /// Whether its last picture is one field.
    is_field: bool,
    /// The row of macroblocks of that picture's last slice, from 1.
    row: u32,
}

impl Mpeg2 {
    fn read_extension(&mut self, bytes: &[u8], progress: &mut Progress) {
        match (bits(bytes, 0, 4), &mut self.format) {
            (SEQUENCE_EXTENSION, _) => self.read_sequence(bytes),
            (DISPLAY_EXTENSION, Some(format)) if bits(bytes, 7, 1) == 1 => {
                format.colour = [8, 16, 24].map(|start| bits(bytes, start, 8) as u8);
            }
            (PICTURE_EXTENSION, _) => {
                let structure = bits(bytes, 22, 2);
                let is_top_first = structure == 1 || bits(bytes, 24, 1) == 1;
                let first =
                    if is_top_first { FieldNumber::FIELD_ONE } else { FieldNumber::FIELD_TWO };
                self.first_field.get_or_insert(first);
                self.repeats_fields |= bits(bytes, 30, 1) == 1;
                progress.is_field = structure != 3;
                progress.fields += if progress.is_field { 1 } else { 2 };
            }
            _ => {}
        }
    }

    fn read_sequence(&mut self, extension: &[u8]) {
        let header = &self.sequence;
        let width = bits(extension, 15, 2) << 12 | bits(header, 0, 12);
        let height = bits(extension, 17, 2) << 12 | bits(header, 12, 12);
        let mut format = Format::new(Coding::Mpeg2, bits(extension, 4, 8), width, height);
        format.is_interlaced = bits(extension, 12, 1) == 0;
        format.stored_width = width.next_multiple_of(16);
        format.stored_height = height.next_multiple_of(if format.is_interlaced { 32 } else { 16 });
        format.sampling = match bits(extension, 13, 2) {
            1 => Sampling::Y420,
            2 => Sampling::Y422,
            _ => Sampling::Y444,
        };
        format.aspect = coded_aspect(bits(header, 24, 4));
        format.rate = coded_rate(bits(header, 28, 4)).and_then(|rate| {
            let above = rate.numerator as u64 * u64::from(bits(extension, 41, 2) + 1);
            usual_rate(above, rate.denominator as u64 * u64::from(bits(extension, 43, 5) + 1))
        });
        self.format = Some(format);
        let bit_rate = bits(extension, 19, 12) << 18 | bits(header, 32, 18);
        self.bit_rate = self.bit_rate.max(400 * u64::from(bit_rate));
        self.is_low_delay = bits(extension, 40, 1) == 1;
    }

    fn frame(&self, size: usize) -> Result<Next> {
        let format = self.format.ok_or_else(|| {
            unsupported("the sequence header has no extension, so this is not MPEG-2 video")
        })?;
        Ok(Next::Frame(size, Format { first_field: self.first_field, ..format }))
    }

    /// Only decoding would show a cut within the last row of macroblocks.
    fn is_whole(&self, progress: &Progress) -> bool {
        let rows = self.format.map_or(1, |format| format.stored_height / 16);
        let rows = if progress.is_field { rows / 2 } else { rows };
        // Taller pictures count their rows modulo 128.
        let is_counted = rows <= LAST_SLICE.into();
        progress.fields != 1 && progress.row >= if is_counted { rows.max(1) } else { 1 }
    }
}

impl Codec for Mpeg2 {
    fn read(&mut self, input: &mut Input) -> Result<Next> {
        let mut progress = Progress::default();
        let mut from = 0;
        while let Some(at) = input.start_code(from, HEADER_SIZE)? {
            from = at + 3;
            let Some((&code, bytes)) = input.buffered()[from..].split_first() else { break };
            match code {
                SEQUENCE | GROUP if progress.row > 0 => return self.frame(at),
                PICTURE if progress.row > 0 && progress.fields != 1 => return self.frame(at),
                PICTURE => progress.row = 0,
                FIRST_SLICE..=LAST_SLICE => progress.row = code.into(),
                SEQUENCE => self.sequence = bytes.first_chunk().copied().unwrap_or_default(),
                EXTENSION => self.read_extension(bytes, &mut progress),
                _ => {}
            }
        }
        match input.buffered().len() {
            0 => Ok(Next::End),
            size if self.is_whole(&progress) => self.frame(size),
            _ => Ok(Next::CutShort),
        }
    }

    fn mapping(&self, _: bool) -> Mapping {
        Mapping::MPEG_FRAMES
    }

    fn warnings(&self) -> Vec<&'static str> {
        let message = "its pictures ask for pulldown, and each is wrapped as one frame; film keeps \
                       its speed with --rate 24000/1001";
        Vec::from_iter(self.repeats_fields.then_some(message))
    }

    fn describe(&self, header: &mut Header, descriptor: Descriptor, gops: &Gops) -> Result<()> {
        let Some(format) = self.format else { return Ok(()) };
        header.update(descriptor, |mpeg: &mut MpegVideoDescriptor| {
            mpeg.picture_compression = compression(format.profile, gops.is_intra());
            mpeg.profile_and_level = Some(format.profile as u8);
            mpeg.bit_rate = self.bit_rate.try_into().ok();
            mpeg.low_delay = Some(self.is_low_delay);
            mpeg.coded_content_scanning = Some(match format.is_interlaced {
                true => ContentScanningType::INTERLACE,
                false => ContentScanningType::PROGRESSIVE,
            });
            mpeg.closed_gop = Some(!gops.has_open);
            mpeg.max_gop = Some(gops.longest);
            mpeg.max_b_picture_count = Some(gops.most_b_pictures);
        })
    }
}

fn compression(profile_and_level: u32, is_intra: bool) -> Option<Auid> {
    let long_gop = match profile_and_level {
        0x48 | 0x4a => labels::MPEG2MPML_LONG_GOP,
        0x46 => labels::MPEG2MPH14_LONG_GOP,
        0x44 => labels::MPEG2MPHL_LONG_GOP,
        0x85 => labels::MPEG2422PML_LONG_GOP,
        0x82 => labels::MPEG2422PHL_LONG_GOP,
        _ => return None,
    };
    Some(with_ending(long_gop, &[long_gop.as_bytes()[14] - u8::from(is_intra), 0]))
}
