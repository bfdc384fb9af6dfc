//! Where pictures start in a clip of MPEG-2 or AVC that has no index.

use std::ops::Range;

use memchr::memmem;

use crate::Result;
use crate::wire::Window;

const CHUNK: u64 = 1 << 20;
/// A start code, and the bytes after it that are looked at.
const CODE_SIZE: usize = 7;

/// What follows a start code prefix.
enum Code {
    /// A header, or in AVC a first slice. After slices, it starts the next picture.
    Opening {
        is_slice: bool,
    },
    Slice,
    /// The sign of a picture that is only half an edit unit.
    Field,
    Other,
}

fn mpeg2(unit: &[u8]) -> Code {
    match *unit {
        [0x00 | 0xb3 | 0xb8, ..] => Code::Opening { is_slice: false },
        [0x01..=0xaf, ..] => Code::Slice,
        [0xb5, 0x80..=0x8f, _, structure, ..] if structure & 3 != 3 => Code::Field,
        _ => Code::Other,
    }
}

fn avc(unit: &[u8]) -> Code {
    match (unit.first().map(|header| header & 0x1f), unit.get(1)) {
        (Some(1 | 5), Some(0x80..)) => Code::Opening { is_slice: true },
        (Some(1..=5), _) => Code::Slice,
        (Some(6..=9 | 14..=18), _) => Code::Opening { is_slice: false },
        _ => Code::Other,
    }
}

/// The offset of each picture in `clip`. `None` if it is of another codec, or may hold fields, which
/// in AVC only `is_progressive` rules out.
pub(crate) fn picture_starts(
    window: &mut Window,
    clip: Range<u64>,
    is_progressive: bool,
) -> Result<Option<Vec<u64>>> {
    let (code_of, has_long_prefix): (fn(&[u8]) -> Code, _) = match *window.get(clip.start, 5)? {
        [0, 0, 1, 0xb3, _] => (mpeg2, false),
        [0, 0, 0, 1, header @ ..0x80] if is_progressive && matches!(header & 0x1f, 7 | 9) => {
            (avc, true)
        }
        _ => return Ok(None),
    };
    let mut starts = vec![clip.start];
    let mut has_slices = false;
    // Each chunk starts one byte early, for the zero before a prefix.
    for from in (clip.start..clip.end).step_by(CHUNK as usize) {
        let size = (clip.end - from).min(CHUNK + CODE_SIZE as u64) as usize;
        let bytes = window.get(from, size)?;
        let prefixes = memmem::find_iter(bytes, &[0, 0, 1]);
        for at in prefixes.filter(|at| (1..=CHUNK as usize).contains(at)) {
            match code_of(&bytes[at + 3..]) {
                Code::Opening { is_slice } => {
                    let zero = usize::from(has_long_prefix && bytes[at - 1] == 0);
                    starts.extend(has_slices.then_some(from + (at - zero) as u64));
                    has_slices = is_slice;
                }
                Code::Slice => has_slices = true,
                Code::Field => return Ok(None),
                Code::Other => {}
            }
        }
    }
    Ok(Some(starts))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn starts(stream: &[u8]) -> Option<Vec<u64>> {
        let source = stream.to_vec();
        let size = stream.len() as u64;
        picture_starts(&mut Window::new(&source, size), 0..size, true).unwrap()
    }

    #[test]
    fn headers_go_with_the_picture_after_them() {
        let mpeg2 = [0xb3, 0xb8, 0, 1, 2, 0, 1, 0xb3, 0, 1].map(|code| [0, 0, 1, code, 7]);
        assert_eq!(starts(mpeg2.as_flattened()), Some(vec![0, 25, 35]));
        let avc = [(0x67, 0), (0x65, 0x88), (0x65, 0x40), (0x41, 0x9a), (9, 0xf0), (0x41, 0x9a)];
        let avc = avc.map(|(header, first)| [0, 0, 0, 1, header, first]);
        assert_eq!(starts(avc.as_flattened()), Some(vec![0, 18, 24]));
        assert_eq!(starts(&[0, 0, 1, 0xb3, 7, 0, 0, 1, 0xb5, 0x8f, 0xff, 0xf1]), None);
    }
}
