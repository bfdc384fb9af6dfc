//! VC-3, sold as DNxHD and DNxHR (ST 2019-1, ST 2019-4).

use mxf_model::{Auid, Rational, labels};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Header, Result};

use super::{
    Codec, Coding, Descriptor, Format, Gops, Input, Next, Sampling, bits, invalid, number,
    set_compression, unsupported, with_ending,
};

const LEAST_HEADER_SIZE: usize = 0x280;

/// By compression ID: the bytes in a frame, the height, and whether it is interlaced. Encoders get
/// the last two wrong in the header.
const HD: [(u32, usize, u32, bool); 15] = [
    (1235, 917_504, 1080, false),
    (1237, 606_208, 1080, false),
    (1238, 917_504, 1080, false),
    (1241, 917_504, 1080, true),
    (1242, 606_208, 1080, true),
    (1243, 917_504, 1080, true),
    (1244, 606_208, 1080, true),
    (1250, 458_752, 720, false),
    (1251, 458_752, 720, false),
    (1252, 303_104, 720, false),
    (1253, 188_416, 1080, false),
    (1256, 1_835_008, 1080, false),
    (1258, 212_992, 720, false),
    (1259, 417_792, 1080, false),
    (1260, 417_792, 1080, true),
];
/// By compression ID: the bytes in a frame of 1920x1080. Other sizes take their share.
const HR: [(u32, u64); 5] =
    [(1270, 1_835_008), (1271, 917_504), (1272, 917_504), (1273, 606_208), (1274, 188_416)];
const MACROBLOCKS_IN_HD: u64 = 8160;

pub(crate) fn is_start(head: &[u8]) -> bool {
    (LEAST_HEADER_SIZE as u32..0x8000).contains(&number(head, 0, 4))
        && matches!(head.get(4), Some(1..=3))
        && (1235..1300).contains(&number(head, 0x28, 4))
}

/// SMPTE's label for the frame that starts with `head`, if it is one of VC-3.
pub(crate) fn compression(head: &[u8]) -> Option<Auid> {
    let id = is_start(head).then(|| number(head, 0x28, 4))?;
    // The labels of DNxHR were registered in a later version.
    let like = if id >= HR[0].0 { labels::SMPTEVC3ID1270 } else { labels::SMPTEVC3ID1235 };
    Some(with_ending(like, &[(id - 1234) as u8, 0, 0]))
}

#[derive(Default)]
pub(super) struct Vc3 {
    label: Option<Auid>,
}

/// The size and format of the frame that starts with `head`.
fn read_header(head: &[u8]) -> Result<(usize, Format)> {
    let flag = |offset: usize, bit: u32| number(head, offset, 1) >> bit & 1 == 1;
    if !is_start(head) {
        return Err(invalid("no VC-3 frame starts here"));
    }
    if flag(0x05, 4) || flag(0x07, 0) {
        return Err(unsupported("VC-3 with a variable bit rate or with alpha cannot be wrapped"));
    }
    let id = number(head, 0x28, 4);
    let mut format = Format::new(Coding::Vc3, id, number(head, 0x1a, 2), number(head, 0x18, 2));
    format.depth = 6 + 2 * bits(head, 8 * 0x21, 3).max(1);
    format.sampling = match bits(head, 8 * 0x2c + 1, 2) {
        _ if flag(0x2c, 0) => Sampling::Components(b"RGB"),
        0 => Sampling::Y422,
        1 => Sampling::Y420,
        _ => Sampling::Y444,
    };
    // The transfer function of BT.2020 pictures is not given.
    format.colour = [[1, 1, 1], [9, 2, 9], [9, 2, 2], [2; 3]][bits(head, 8 * 0x2c + 5, 2) as usize];
    if let Some(&(_, size, height, is_interlaced)) = HD.iter().find(|row| row.0 == id) {
        let aspect = Some(Rational::new(16, 9));
        return Ok((
            size,
            Format { height, stored_height: height, is_interlaced, aspect, ..format },
        ));
    }
    let (_, hd_size) = (HR.iter().find(|row| row.0 == id))
        .ok_or_else(|| unsupported(format!("the VC-3 compression ID {id} is not known")))?;
    let macroblocks = u64::from(format.width.div_ceil(16) * format.height.div_ceil(16));
    let size = (hd_size * macroblocks / MACROBLOCKS_IN_HD + 2048) / 4096 * 4096;
    Ok((size.max(8192).try_into().unwrap_or(usize::MAX), format))
}

impl Codec for Vc3 {
    fn read(&mut self, input: &mut Input) -> Result<Next> {
        let (size, format) = match input.peek(LEAST_HEADER_SIZE)? {
            [] => return Ok(Next::End),
            head if head.len() < LEAST_HEADER_SIZE => return Ok(Next::CutShort),
            head => read_header(head)?,
        };
        self.label = compression(input.buffered());
        Ok(if input.has(size)? { Next::Frame(size, format) } else { Next::CutShort })
    }

    fn mapping(&self, prefers_clip: bool) -> Mapping {
        if prefers_clip { Mapping::VC3_CLIP } else { Mapping::VC3_FRAMES }
    }

    fn describe(&self, header: &mut Header, descriptor: Descriptor, _: &Gops) -> Result<()> {
        self.label.map_or(Ok(()), |label| set_compression(header, descriptor, label))
    }
}
