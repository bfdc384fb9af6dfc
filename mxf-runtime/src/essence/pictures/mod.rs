//! The type and display order of MPEG-2, MPEG-4 part 2 and AVC pictures, from their headers. No
//! picture is decoded.

mod avc;
mod bits;
mod entries;
mod mpeg;
mod starts;

pub(crate) use entries::{Coding, Group};
use memchr::memmem;
use mxf_model::{Auid, keys};
pub(crate) use starts::picture_starts;

use crate::Result;
use crate::wire::Window;

/// Headers nearly always end within the first, and user data or padding within the second.
const READ_SIZES: [u64; 2] = [1 << 10, 64 << 10];

/// How a picture of long-GOP essence is coded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureType {
    /// An intra picture, with its sequence header, that starts a closed GOP. In AVC, an IDR picture.
    ClosedKey,
    /// An intra picture, with its sequence header, that starts an open GOP: pictures that are stored
    /// after it and shown before it need the GOP before.
    OpenKey,
    /// An intra picture at which decoding cannot start.
    Intra,
    /// A P picture.
    Predicted,
    /// A B picture.
    Bidirectional,
}

/// What the headers of a stored picture say of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Picture {
    /// How it is coded.
    pub kind: PictureType,
    /// A number that grows in the order in which the stream's pictures are shown, with gaps.
    pub display: i64,
}

/// Follows the pictures of one stream, which it is given in stored order.
#[derive(Debug, Default)]
pub struct PictureOrder {
    mpeg: mpeg::Order,
    avc: avc::Order,
}

impl PictureOrder {
    /// Reads the next picture from its first bytes. If they end before its headers do, or are of
    /// another codec, it returns `None`, and may be given more of the same picture.
    pub fn read(&mut self, bytes: &[u8]) -> Option<Picture> {
        let mut units = memmem::find_iter(bytes, &[0, 0, 1]).map(|at| &bytes[at + 3..]).peekable();
        // No NAL unit starts with zero, or with its top bit set.
        match units.peek()?.first()? {
            0 | 0x80.. => self.mpeg.read(units),
            _ => self.avc.read(units),
        }
    }

    /// Reads the next picture from where it is in a file.
    pub(crate) fn read_at(
        &mut self,
        window: &mut Window,
        picture: &std::ops::Range<u64>,
    ) -> Result<Option<Picture>> {
        let length = picture.end - picture.start;
        for size in READ_SIZES {
            let found = self.read(window.get(picture.start, length.min(size) as usize)?);
            if found.is_some() || length <= size {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

/// Whether a key is that of a frame- or clip-wrapped MPEG picture, of any part of MPEG.
pub(crate) fn is_mpeg_picture(key: Auid) -> bool {
    [keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT, keys::CLIP_WRAPPED_MPEG_PICTURE_ELEMENT]
        .into_iter()
        .any(|like| is_same_element(key, like))
}

/// Whether two keys differ only in their version, element count and element number.
fn is_same_element(key: Auid, like: Auid) -> bool {
    let is_alike =
        |part: std::ops::Range<usize>| key.as_bytes()[part.clone()] == like.as_bytes()[part];
    [0..7, 8..13, 14..15].into_iter().all(is_alike)
}
