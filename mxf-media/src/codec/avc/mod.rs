//! AVC byte streams (ITU-T H.264 7.4.1.2.3 and annex B, ST 381-3).

mod fields;
mod labels;

use h264_reader::nal::sps::{ChromaFormat, FrameMbsFlags, SeqParameterSet};
use h264_reader::nal::{Nal, RefNal};
use h264_reader::rbsp::{BitRead, BitReaderError};
use mxf_model::classes::AvcSubDescriptor;
use mxf_model::types::{AvcContentScanningType, FieldNumber};
use mxf_model::{Auid, Rational, properties};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Header, Result};

use super::format::ratio;
use super::{
    Codec, Coding, Descriptor, Format, Gops, Headers, Input, Next, Sampling, first_start_code,
    invalid, set_compression, set_sub_descriptor, units, usual_rate,
};

/// Types of NAL unit.
const SLICE: u8 = 1;
const IDR_SLICE: u8 = 5;
const SEI: u8 = 6;
const SEQUENCE_PARAMETERS: u8 = 7;
const PICTURE_PARAMETERS: u8 = 8;
const DELIMITER: u8 = 9;
/// Enough of a slice for the fields that are read here.
const SLICE_HEADER_SIZE: usize = 24;
/// What a frame of AVC-Intra is shorter by if it leaves out its parameter sets.
const INTRA_HEADER_SIZE: usize = 512;

pub(super) fn is_start(head: &[u8]) -> bool {
    // A delimiter or SEI is never a reference, which tells them from the units of HEVC.
    first_start_code(head)
        .is_some_and(|unit| matches!(unit, SEI | DELIMITER) || unit & 0x9f == SEQUENCE_PARAMETERS)
}

/// The NAL unit that `bytes` start with.
fn nal(bytes: &[u8]) -> RefNal<'_> {
    let size = bytes.windows(3).position(|bytes| matches!(bytes, [0, 0, 0..=2]));
    RefNal::new(&bytes[..size.unwrap_or(bytes.len()).max(1)], &[], true)
}

/// The parameter sets of a frame, if it has both kinds. `None` if it is no frame of AVC.
pub(crate) fn headers(frame: &[u8]) -> Option<Headers> {
    let is_slice = |head: u8| matches!(head & 0x9f, SLICE | IDR_SLICE);
    let is_set = |head: u8| matches!(head & 0x9f, SEQUENCE_PARAMETERS | PICTURE_PARAMETERS);
    first_start_code(frame).filter(|&head| is_start(frame) || is_slice(head) || is_set(head))?;
    let sets = || units(frame).take_while(|unit| !is_slice(unit.0)).filter(|unit| is_set(unit.0));
    let has = |kind| sets().any(|(head, _)| head & 0x1f == kind);
    let joined = || sets().flat_map(|(_, range)| [&[0], &frame[range]].concat()).collect();
    let picture_sets = sets().filter(|unit| unit.0 & 0x1f == PICTURE_PARAMETERS);
    let picture_sets = picture_sets.filter_map(|(_, range)| {
        let unit = &frame[range];
        let id = nal(unit.get(3..).filter(|it| !it.is_empty())?).rbsp_bits().read_ue("id").ok()?;
        Some((id.try_into().ok()?, [&[0], unit].concat()))
    });
    let delimiter = units(frame).next().filter(|unit| unit.0 == DELIMITER);
    Some(Headers {
        // After a delimiter's prefix, head and one byte of content.
        place: delimiter.map_or(0, |(_, range)| range.start + 5),
        bytes: (has(SEQUENCE_PARAMETERS) && has(PICTURE_PARAMETERS)).then(joined),
        picture_sets: picture_sets.collect(),
        is_whole: units(frame).any(|unit| is_slice(unit.0)),
    })
}

#[derive(Default)]
pub(super) struct Avc {
    sequence: Option<(SeqParameterSet, Format)>,
    has_field_pictures: bool,
    has_frame_pictures: bool,
    /// The fewest and the most slices in a frame so far.
    slice_counts: Option<(u32, u32)>,
    /// The same for its bytes.
    sizes: Option<(usize, usize)>,
    /// As the first frame has it.
    first_field: Option<FieldNumber>,
}

/// What a slice says of the picture that it starts.
#[derive(Clone, Copy)]
struct Picture {
    frame_number: u32,
    /// Whether it is the bottom field, if it is a field.
    field: Option<bool>,
}

impl Picture {
    /// `None` if the slice does not start a picture.
    fn read(
        bits: &mut impl BitRead,
        sequence: &SeqParameterSet,
    ) -> Result<Option<Self>, BitReaderError> {
        if bits.read_ue("first_mb_in_slice")? != 0 {
            return Ok(None);
        }
        bits.read_ue("slice_type")?;
        bits.read_ue("pic_parameter_set_id")?;
        if sequence.chroma_info.separate_colour_plane_flag
            && bits.read_var::<u8>(2, "colour_plane_id")? != 0
        {
            return Ok(None);
        }
        let frame_number = bits.read_var(sequence.log2_max_frame_num().into(), "frame_num")?;
        let is_field =
            sequence.frame_mbs_flags != FrameMbsFlags::Frames && bits.read_bit("field_pic_flag")?;
        let field = is_field.then(|| bits.read_bit("bottom_field_flag")).transpose()?;
        Ok(Some(Self { frame_number, field }))
    }

    fn pairs_with(self, second: Self) -> bool {
        self.field.zip(second.field).is_some_and(|(first, second)| first != second)
            && self.frame_number == second.frame_number
    }
}

/// How much of a frame has gone by.
#[derive(Default)]
struct Progress {
    slices: u32,
    /// A first field, until its second comes.
    lone_field: Option<Picture>,
    /// Where the next frame starts, if no more slices of this one follow.
    end: Option<usize>,
}

impl Avc {
    fn read_sequence(&mut self, unit: &[u8]) -> Result<()> {
        let size = unit.iter().rposition(|&byte| byte != 0).map_or(1, |last| last + 1);
        let sequence =
            SeqParameterSet::from_bits(RefNal::new(&unit[..size], &[], true).rbsp_bits())
                .and_then(|sequence| Ok((sequence.pixel_dimensions()?, sequence)));
        let ((width, height), sequence) = sequence
            .map_err(|cause| invalid(format!("a sequence parameter set is wrong: {cause:?}")))?;
        let format = format(&sequence, width, height);
        self.sequence = Some((sequence, format));
        Ok(())
    }

    /// The frame that `bytes` start with. It ends at `end` at the latest.
    fn frame(&mut self, bytes: &[u8], end: usize, progress: &Progress) -> Next {
        let Some((sequence, format)) = &self.sequence else { return Next::CutShort };
        let size = progress.end.unwrap_or(end);
        if self.sizes.is_none() && format.is_interlaced {
            self.first_field = fields::first(&bytes[..size], sequence);
        }
        let (smallest, largest) = self.sizes.unwrap_or((size, size));
        self.sizes = Some((smallest.min(size), largest.max(size)));
        let slices = progress.slices;
        let (fewest, most) = self.slice_counts.unwrap_or((slices, slices));
        self.slice_counts = Some((fewest.min(slices), most.max(slices)));
        Next::Frame(size, Format { first_field: self.first_field, ..*format })
    }

    /// The label of AVC-Intra and the size of its frames, if all so far are such at this rate.
    fn intra_class(&self, rate: Option<Rational>) -> Option<(Auid, usize)> {
        let (sequence, format) = self.sequence.as_ref()?;
        let (size, _) = self.sizes.filter(|(smallest, largest)| smallest == largest)?;
        Some((labels::of_intra_class(sequence, format, rate.or(format.rate)?, size)?, size))
    }

    /// Unless its size is fixed, only decoding would show a cut within the last slice.
    fn is_whole(&self, size: usize, progress: &Progress) -> bool {
        let is_short = |(_, fixed)| size < fixed && size + INTRA_HEADER_SIZE != fixed;
        if self.intra_class(None).is_some_and(is_short) {
            return false;
        }
        let usual = self.slice_counts.filter(|(fewest, most)| fewest == most);
        progress.lone_field.is_none() && progress.slices >= usual.map_or(1, |counts| counts.0)
    }
}

impl Codec for Avc {
    fn read(&mut self, input: &mut Input) -> Result<Next> {
        let mut progress = Progress::default();
        let mut from = 0;
        while let Some(at) = input.start_code(from, SLICE_HEADER_SIZE)? {
            from = at + 3;
            let bytes = input.buffered();
            let Some(head) = bytes.get(from) else { break };
            // One zero before the prefix belongs to it.
            let start = at - usize::from(bytes[..at].ends_with(&[0]));
            match head & 0x1f {
                SLICE | IDR_SLICE => {
                    let (sequence, _) = self.sequence.as_ref().ok_or_else(|| {
                        invalid("the first picture has no sequence parameter set before it")
                    })?;
                    let slice = &bytes[from..bytes.len().min(from + SLICE_HEADER_SIZE)];
                    let picture = Picture::read(&mut nal(slice).rbsp_bits(), sequence);
                    match picture {
                        Ok(Some(picture)) if progress.slices == 0 => {
                            progress.lone_field = picture.field.map(|_| picture);
                            self.has_field_pictures |= picture.field.is_some();
                            self.has_frame_pictures |= picture.field.is_none();
                        }
                        Ok(Some(picture))
                            if progress.lone_field.is_some_and(|it| it.pairs_with(picture)) =>
                        {
                            progress.lone_field = None;
                        }
                        Ok(None) => {}
                        _ if progress.slices == 0 => break,
                        _ => return Ok(self.frame(bytes, start, &progress)),
                    }
                    progress.slices += 1;
                    progress.end = None;
                }
                SEQUENCE_PARAMETERS if progress.slices == 0 => {
                    let Some(end) = input.start_code(from + 1, 0)? else { break };
                    self.read_sequence(&input.buffered()[from..end])?;
                }
                SEI..=DELIMITER | 14..=18 if progress.slices > 0 => {
                    progress.end.get_or_insert(start);
                }
                _ => {}
            }
        }
        match input.buffered().len() {
            0 => Ok(Next::End),
            size if self.is_whole(size, &progress) => {
                Ok(self.frame(input.buffered(), size, &progress))
            }
            _ if input.start_code(from, 0)?.is_some() => Err(invalid("a slice header is wrong")),
            _ => Ok(Next::CutShort),
        }
    }

    fn mapping(&self, _: bool) -> Mapping {
        Mapping::AVC_FRAMES
    }

    fn describe(&self, header: &mut Header, descriptor: Descriptor, gops: &Gops) -> Result<()> {
        let Some((sequence, format)) = &self.sequence else { return Ok(()) };
        let mut sub = AvcSubDescriptor::new(gops.delay);
        sub.avc_profile = Some(sequence.profile_idc.into());
        sub.avc_profile_constraint = Some(sequence.constraint_flags.into());
        sub.avc_level = Some(sequence.level_idc);
        sub.avc_maximum_ref_frames = sequence.max_num_ref_frames.try_into().ok();
        sub.avc_closed_gop_indicator = Some(!gops.has_open);
        sub.avc_maximum_gop_size = Some(gops.longest);
        sub.avc_maximum_b_picture_count = Some(gops.most_b_pictures);
        sub.avc_coded_content_kind =
            Some(match (self.has_field_pictures, self.has_frame_pictures) {
                _ if !format.is_interlaced => AvcContentScanningType::PROGRESSIVE_FRAME_PICTURE,
                (true, true) => AvcContentScanningType::INTERLACE_FRAME_FIELD_PICTURE,
                (true, false) => AvcContentScanningType::INTERLACE_FIELD_PICTURE,
                (false, _) => AvcContentScanningType::INTERLACE_FRAME_PICTURE,
            });
        set_sub_descriptor(header, descriptor, &sub)?;
        let rate = header.set(descriptor)?.value(properties::SAMPLE_RATE);
        let label = self.intra_class(rate).map(|it| it.0).or_else(|| labels::of_profile(sequence));
        label.map_or(Ok(()), |label| set_compression(header, descriptor, label))
    }
}

fn format(sequence: &SeqParameterSet, width: u32, height: u32) -> Format {
    let mut format = Format::new(Coding::Avc, u8::from(sequence.profile_idc).into(), width, height);
    format.is_interlaced = sequence.frame_mbs_flags != FrameMbsFlags::Frames;
    let unit_height = if format.is_interlaced { 32 } else { 16 };
    format.stored_width = sequence.pic_width_in_mbs().saturating_mul(16);
    format.stored_height = sequence.pic_height_in_map_units().saturating_mul(unit_height);
    format.depth = 8 + u32::from(sequence.chroma_info.bit_depth_luma_minus8);
    format.sampling = match sequence.chroma_info.chroma_format {
        ChromaFormat::YUV422 => Sampling::Y422,
        ChromaFormat::YUV444 => Sampling::Y444,
        _ => Sampling::Y420,
    };
    let Some(usability) = &sequence.vui_parameters else { return format };
    let pixel = usability.aspect_ratio_info.as_ref().and_then(|pixel| pixel.get());
    format.aspect = pixel.and_then(|(across, down)| {
        ratio(u64::from(width) * u64::from(across), u64::from(height) * u64::from(down))
    });
    format.rate = usability.timing_info.as_ref().and_then(|timing| {
        usual_rate(timing.time_scale.into(), 2 * u64::from(timing.num_units_in_tick))
    });
    if let Some(signal) = &usability.video_signal_type {
        format.is_full_range = signal.video_full_range_flag;
        if let Some(codes) = &signal.colour_description {
            format.colour =
                [codes.colour_primaries, codes.transfer_characteristics, codes.matrix_coefficients];
        }
    }
    format
}
