//! Raw streams: where their frames end, and what their headers say. Nothing is decoded.

pub(crate) mod aes3;
pub(crate) mod avc;
mod format;
mod gops;
mod input;
pub(crate) mod jpeg2000;
pub(crate) mod mpeg2;
pub(crate) mod prores;
pub(crate) mod quicktime;
pub(crate) mod vc3;
pub(crate) mod wav;

use std::ops::Range;

pub(crate) use format::{Coding, Format, Sampling, colour_codes, ratio, usual_rate};
pub(crate) use gops::Gops;
pub(crate) use input::{Input, MAX_FRAME_SIZE};
use mxf_model::classes::PictureDescriptor;
use mxf_model::{Auid, Class, StrongRef, properties};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Error, ErrorKind, Header, Result};

/// What comes next in a stream of pictures.
pub(crate) enum Next {
    /// A frame of this size, which is still in the input's buffer.
    Frame(usize, Format),
    /// Part of a frame, and then the end.
    CutShort,
    End,
}

/// The headers that decoding MPEG-2 or AVC starts with, as one frame has them.
pub(crate) struct Headers {
    /// Where in the frame they belong.
    pub(crate) place: usize,
    pub(crate) bytes: Option<Vec<u8>>,
    /// The picture parameter sets of AVC, with their IDs. They may come without the others.
    pub(crate) picture_sets: Vec<(u8, Vec<u8>)>,
    /// Whether the picture that follows them was reached.
    pub(crate) is_whole: bool,
}

pub(crate) type Descriptor = StrongRef<PictureDescriptor>;

/// A reader of one kind of coded pictures.
pub(crate) trait Codec {
    /// Finds the next frame. It may skip what comes before the frame and is not essence.
    fn read(&mut self, input: &mut Input) -> Result<Next>;

    /// How its frames go into a container. Only those of one size can be a clip: GStreamer aborts
    /// on any other.
    fn mapping(&self, prefers_clip: bool) -> Mapping;

    /// Gives a descriptor what is particular to the codec. It is called after the first frame, and
    /// again after the last, with what only the whole stream tells.
    fn describe(&self, header: &mut Header, descriptor: Descriptor, gops: &Gops) -> Result<()>;

    /// What it had to assume or leave out, so far.
    fn warnings(&self) -> Vec<&'static str> {
        Vec::new()
    }
}

/// The codec of the stream that starts with `head`.
pub(crate) fn recognise(head: &[u8]) -> Option<Box<dyn Codec>> {
    Some(match head {
        _ if jpeg2000::is_start(head) => Box::<jpeg2000::Jpeg2000>::default(),
        _ if prores::is_start(head) => Box::<prores::ProRes>::default(),
        _ if vc3::is_start(head) => Box::<vc3::Vc3>::default(),
        _ if mpeg2::is_start(head) => Box::<mpeg2::Mpeg2>::default(),
        _ if avc::is_start(head) => Box::<avc::Avc>::default(),
        _ => return None,
    })
}

pub(crate) fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Invalid, message)
}

pub(crate) fn unsupported(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Unsupported, message)
}

/// The big-endian field of `count` bits, up to 32, that starts at bit `start`. Bits past the end
/// are zero.
fn bits(bytes: &[u8], start: usize, count: usize) -> u32 {
    let byte = |at: usize| u64::from(bytes.get(at).copied().unwrap_or(0));
    let window = (start / 8..start / 8 + 5).fold(0, |window, at| window << 8 | byte(at));
    (window >> (40 - start % 8 - count) & ((1 << count) - 1)) as u32
}

/// The big-endian field of `size` bytes, up to 4, at `offset`.
fn number(bytes: &[u8], offset: usize, size: usize) -> u32 {
    bits(bytes, 8 * offset, 8 * size)
}

/// The byte after the start code prefix that `head` opens with, after any zeros.
fn first_start_code(head: &[u8]) -> Option<u8> {
    let zeros = head.iter().position(|&byte| byte != 0)?;
    (zeros >= 2 && head[zeros] == 1).then_some(*head.get(zeros + 1)?)
}

/// Where each unit of `bytes` lies, from its start code prefix on, and the byte after that prefix.
fn units(bytes: &[u8]) -> impl Iterator<Item = (u8, Range<usize>)> {
    let mut starts = memchr::memmem::find_iter(bytes, &[0, 0, 1]).peekable();
    std::iter::from_fn(move || {
        let start = starts.next()?;
        Some((*bytes.get(start + 3)?, start..starts.peek().copied().unwrap_or(bytes.len())))
    })
}

/// Another label of the same family, which differs in its last bytes.
pub(crate) fn with_ending(label: Auid, ending: &[u8]) -> Auid {
    let mut bytes = *label.as_bytes();
    bytes[16 - ending.len()..].copy_from_slice(ending);
    Auid::from_bytes(bytes)
}

fn set_compression(header: &mut Header, descriptor: Descriptor, label: Auid) -> Result<()> {
    header.set_property(descriptor, properties::PICTURE_COMPRESSION, &label)
}

/// Makes `sub` the one sub-descriptor of a descriptor.
fn set_sub_descriptor(header: &mut Header, descriptor: Descriptor, sub: &impl Class) -> Result<()> {
    match header.get(descriptor)?.sub_descriptors.as_deref() {
        Some(&[old]) => header.replace_set(old, sub.to_set()?),
        _ => {
            let sub = StrongRef::new(header.insert(sub)?.instance_id());
            header.set_property(descriptor, properties::SUB_DESCRIPTORS, &vec![sub])
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_may_cross_bytes_and_the_end() {
        assert_eq!(bits(&[0x12, 0x34, 0x56], 4, 12), 0x234);
        assert_eq!(bits(&[0xff; 5], 7, 32), u32::MAX);
        assert_eq!(number(&[1, 2], 1, 2), 0x200);
    }
}
