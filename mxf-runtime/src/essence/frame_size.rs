//! The size of DV and VC-3 frames, from the distance between their headers. It divides a clip that
//! has lost its index.

use std::ops::Range;

use crate::Result;
use crate::wire::Window;

/// More than the largest frame of either.
const MAX_FRAME: u64 = 16 << 20;
/// A DV frame is whole sequences of 150 blocks, and starts with the header block of the first.
const DV_SEQUENCE: usize = 12_000;
/// A VC-3 frame is a multiple of this, and starts with the size of its header and its version.
const VC3_BLOCK: usize = 4096;
/// Enough of a frame to tell either by.
const HEADER_SIZE: usize = 6;

/// The size of the frames in a clip, if it has the start of a second one.
pub(crate) fn find(window: &mut Window, clip: &Range<u64>) -> Result<Option<u64>> {
    if !has_header(window, clip.start)? {
        return Ok(None);
    }
    let bytes = window.get(clip.start, (clip.end - clip.start).min(MAX_FRAME) as usize)?;
    Ok(period(bytes).map(|size| size as u64))
}

/// Whether a frame of DV or VC-3 starts at `offset`.
pub(crate) fn has_header(window: &mut Window, offset: u64) -> Result<bool> {
    Ok(signature(window.get(offset, HEADER_SIZE)?).is_some())
}

/// Whether the frame that should start with these bytes was never written.
pub(crate) fn is_blank(frame: &[u8]) -> bool {
    frame.iter().take(HEADER_SIZE).all(|&byte| byte == 0)
}

/// The bytes that every frame starts with, and what its size is a multiple of.
fn signature(frame: &[u8]) -> Option<(&[u8], usize)> {
    match frame {
        [0x10..=0x1f, 0x07, 0x00, ..] => Some((&frame[1..3], DV_SEQUENCE)),
        [0, 0, _, _, 1..=3, _, ..] => Some((&frame[..HEADER_SIZE], VC3_BLOCK)),
        _ => None,
    }
}

fn period(bytes: &[u8]) -> Option<usize> {
    let first = signature(bytes)?;
    let starts_frame = |at: &usize| signature(&bytes[*at..]) == Some(first);
    let size = (first.1..bytes.len()).step_by(first.1).find(starts_frame)?;
    // The start of a third frame may be cut short.
    (2 * size..bytes.len().saturating_sub(HEADER_SIZE))
        .step_by(size)
        .all(|at| starts_frame(&at) || is_blank(&bytes[at..]))
        .then_some(size)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn frames(start: &[u8], size: usize, total: usize) -> Vec<u8> {
        let frame = start.iter().copied().chain(std::iter::repeat(0x55)).take(size);
        frame.cycle().take(total).collect()
    }

    #[test]
    fn frames_are_as_far_apart_as_their_headers() {
        assert_eq!(period(&frames(&[0x1f, 7, 0], 144_000, 300_000)), Some(144_000));
        assert_eq!(period(&frames(&[0, 0, 2, 0x80, 1, 1], 8192, 20_000)), Some(8192));
    }

    #[test]
    fn one_frame_and_other_codecs_give_no_size() {
        assert_eq!(period(&frames(&[0x1f, 7, 0], 144_000, 100_000)), None);
        assert_eq!(period(&frames(&[0, 0, 1, 0xb3, 4, 0], 8192, 20_000)), None);
    }
}
