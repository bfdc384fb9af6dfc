//! The timecode in the header of an MPEG-2 group of pictures (ISO/IEC 13818-2 6.2.2.6).

use crate::Result;
use crate::timecode::{Timecode, as_counted};

const START_CODE: [u8; 3] = [0, 0, 1];
const USER_DATA: u8 = 0xb2;
const SEQUENCE_HEADER: u8 = 0xb3;
const EXTENSION: u8 = 0xb5;
const GROUP_HEADER: u8 = 0xb8;

/// The timecode of the group that a picture opens, given its first bytes. `None` if it opens none
/// or is not MPEG-2: no other coding that MXF maps starts with these codes.
pub(super) fn timecode(picture: &[u8], base: u32) -> Option<Result<Timecode>> {
    let zeros = picture.iter().take_while(|&&byte| byte == 0).count();
    let mut rest = picture[zeros.checked_sub(2)?..].strip_prefix(&START_CODE)?;
    if ![SEQUENCE_HEADER, GROUP_HEADER].contains(rest.first()?) {
        return None;
    }
    while [SEQUENCE_HEADER, EXTENSION, USER_DATA].contains(rest.first()?) {
        rest = &rest[memchr::memmem::find(rest, &START_CODE)? + START_CODE.len()..];
    }
    let bits = u32::from_be_bytes(*rest.strip_prefix(&[GROUP_HEADER])?.first_chunk()?);
    let parts = [bits >> 26 & 0x1f, bits >> 20 & 0x3f, bits >> 13 & 0x3f, bits >> 7 & 0x3f];
    Some(as_counted(parts, base, bits >> 31 == 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(picture: &str, base: u32) -> Option<String> {
        let timecode = timecode(&hex::decode(picture).unwrap(), base)?;
        Some(timecode.map_or("malformed".into(), |timecode| timecode.to_string()))
    }

    #[test]
    fn only_a_group_header_among_the_first_headers_gives_a_timecode() {
        let headers = "000001b316012013ffffe048000001b5148a00010000000001b828080040";
        assert_eq!(read(headers, 25).unwrap(), "10:00:00:00");
        assert_eq!(read("0000000001b8800f7d80", 60).unwrap(), "00:00:59;59");
        assert_eq!(read("000001b87c080000", 25).unwrap(), "malformed");
        assert_eq!(read("000001000057fffb000001b828080040", 25), None);
        assert_eq!(read("0000000167640015000001b828080040", 25), None);
        assert_eq!(read(&headers[..56], 25), None);
    }
}
