//! Which field of an interlaced frame comes first (ITU-T H.264 7.3.3, 8.2.1 and D.2.3).

use h264_reader::nal::sei::pic_timing::{PicStructType, PicTiming};
use h264_reader::nal::sei::{HeaderType, SeiReader};
use h264_reader::nal::sps::{PicOrderCntType, SeqParameterSet};
use h264_reader::nal::{Nal, RefNal};
use h264_reader::rbsp::{BitRead, BitReaderError};
use mxf_model::types::FieldNumber;

use super::{IDR_SLICE, PICTURE_PARAMETERS, Picture, SEI, SLICE, nal};
use crate::codec::units;

/// `None` if the frame does not say.
pub(super) fn first(frame: &[u8], sequence: &SeqParameterSet) -> Option<FieldNumber> {
    let of_kind = |kinds: &'static [u8]| {
        let found = units(frame).filter(|(head, _)| kinds.contains(&(head & 0x1f)));
        found.map(|(head, range)| (head & 0x1f, nal(&frame[range.start + 3..])))
    };
    let is_bottom =
        of_kind(&[SEI]).find_map(|(_, sei)| by_timing(&sei, sequence)).or_else(|| {
            let (_, parameters) = of_kind(&[PICTURE_PARAMETERS]).next()?;
            let (kind, slice) = of_kind(&[SLICE, IDR_SLICE]).next()?;
            by_slice(&slice, kind == IDR_SLICE, &parameters, sequence).ok()?
        })?;
    Some(if is_bottom { FieldNumber::FIELD_TWO } else { FieldNumber::FIELD_ONE })
}

fn by_timing(sei: &RefNal, sequence: &SeqParameterSet) -> Option<bool> {
    use PicStructType::*;
    let mut scratch = Vec::new();
    let mut messages = SeiReader::from_rbsp_bytes(sei.rbsp_bytes(), &mut scratch);
    while let Some(message) = messages.next().ok()? {
        if message.payload_type == HeaderType::PicTiming {
            return match PicTiming::read(sequence, &message).ok()?.pic_struct?.pic_struct {
                TopField | TopFieldBottomField | TopFieldBottomFieldTopFieldRepeated => Some(false),
                BottomField | BottomFieldTopField | BottomFieldTopFieldBottomFieldRepeated => {
                    Some(true)
                }
                _ => None,
            };
        }
    }
    None
}

/// Whether it is of a bottom field, or of a frame whose bottom field has the lower order count.
fn by_slice(
    slice: &RefNal,
    is_idr: bool,
    parameters: &RefNal,
    sequence: &SeqParameterSet,
) -> Result<Option<bool>, BitReaderError> {
    let mut bits = slice.rbsp_bits();
    let Some(picture) = Picture::read(&mut bits, sequence)? else { return Ok(None) };
    if picture.field.is_some() {
        return Ok(picture.field);
    }
    if is_idr {
        bits.read_ue("idr_pic_id")?;
    }
    let (offset, may_have_delta) = match sequence.pic_order_cnt {
        PicOrderCntType::TypeZero { log2_max_pic_order_cnt_lsb_minus4: extra } => {
            bits.read_var::<u32>(4 + u32::from(extra), "pic_order_cnt_lsb")?;
            (0, true)
        }
        PicOrderCntType::TypeOne {
            delta_pic_order_always_zero_flag: is_zero,
            offset_for_top_to_bottom_field: offset,
            ..
        } => {
            if !is_zero {
                bits.read_se("delta_pic_order_cnt")?;
            }
            (offset, !is_zero)
        }
        PicOrderCntType::TypeTwo => (0, false),
    };
    let has_delta = may_have_delta && allows_delta(parameters)?;
    let delta = if has_delta { bits.read_se("delta_pic_order_cnt_bottom")? } else { 0 };
    let lag = offset.saturating_add(delta);
    Ok((lag != 0).then_some(lag < 0))
}

fn allows_delta(parameters: &RefNal) -> Result<bool, BitReaderError> {
    let mut bits = parameters.rbsp_bits();
    bits.read_ue("pic_parameter_set_id")?;
    bits.read_ue("seq_parameter_set_id")?;
    bits.read_bit("entropy_coding_mode_flag")?;
    bits.read_bit("bottom_field_pic_order_in_frame_present_flag")
}
