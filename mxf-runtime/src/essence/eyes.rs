//! Tells which eye a stereoscopic picture is for, when damage has come before it.

use super::Element;
use super::spans::{Found, Place, Spans};
use crate::Result;
use crate::essence::index::Table;

/// The end of an encrypted triplet with an integrity check: its sequence number and its check value,
/// each after a length of four bytes (ST 429-6).
const TRAILER_SIZE: usize = 4 + 8 + 4 + 20;

/// Whether the picture at `place` is the second of its pair. With nothing to go by, it is not.
pub(super) fn is_second(
    spans: &Spans,
    index: Option<&Table>,
    place: Place,
    stream_offset: u64,
) -> Result<bool> {
    let mut steps = spans.walk(place);
    let Some(Found::Whole(picture)) = steps.next()?.map(|step| step.found) else {
        return Ok(false);
    };
    if let Some(number) = sequence_number(spans, &picture)? {
        return Ok(number.is_multiple_of(2));
    }
    let starts_pair = |offset| -> Result<bool> {
        let Some(index) = index else { return Ok(false) };
        let position = index.position_of(offset)?;
        Ok(position.map(|position| index.offset(position)).transpose()?.flatten() == Some(offset))
    };
    if starts_pair(stream_offset)? {
        return Ok(false);
    }

    // Bytes may be missing, so that no offset is as the index says. But the last pair is whole.
    let mut later = 0u64;
    while let Some(step) = steps.next()? {
        match step.found {
            Found::Whole(element) if element.track_number.is_none() => {}
            _ if later == 0 && starts_pair(step.stream_offset)? => return Ok(true),
            Found::Whole(_) => later += 1,
            Found::Cut(_) | Found::Lost(_) => return Ok(false),
        }
    }
    Ok(!spans.is_open_ended() && later.is_multiple_of(2))
}

/// Encrypted pictures are numbered from one.
fn sequence_number(spans: &Spans, picture: &Element) -> Result<Option<u64>> {
    if !picture.is_encrypted() || picture.triplet.length < TRAILER_SIZE as u64 {
        return Ok(None);
    }
    let mut window = spans.file.window();
    let trailer = window.get(picture.triplet.end() - TRAILER_SIZE as u64, TRAILER_SIZE)?;
    let number = trailer.strip_prefix(&[0x83, 0, 0, 8]).and_then(|rest| rest.split_first_chunk());
    let number = number.filter(|(_, rest)| rest.starts_with(&[0x83, 0, 0, 20]));
    Ok(number.map(|(&bytes, _)| u64::from_be_bytes(bytes)))
}
