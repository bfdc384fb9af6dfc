//! Sees that an MPEG-2 or AVC stream opens with the headers that a decoder needs.

use mxf_runtime::MxfFile;
use mxf_runtime::essence::{Element, Essence, Order, Track};
use mxf_runtime::extract::Part;

use super::track_file::Form;
use crate::codec::Headers;

/// Headers come before a picture's slices, and within this many bytes.
const HEAD_SIZE: u64 = 64 << 10;
/// How many frames from the start of the track are searched for them.
const MAX_SEARCH: u64 = 512;

/// Reads the start of a frame. `None` if it is of another codec.
pub(super) type Find = fn(&[u8]) -> Option<Headers>;

/// `None` if the track is of another codec, or has no such headers.
pub(super) fn form(
    file: &MxfFile,
    essence: &Essence,
    track: &Track,
    first: &Part,
    find: Find,
) -> Option<Form> {
    let read = |Element { range, .. }: &Element| {
        let mut head = Vec::new();
        file.copier().copy(range.start..range.end.min(range.start + HEAD_SIZE), &mut head).ok()?;
        find(&head)
    };
    let own = read(first.element)?;
    if own.bytes.is_some() {
        return Some(Form::Raw);
    }
    let frames = (0..MAX_SEARCH).map_while(|at| essence.frame(track, at, Order::Stored).ok());
    let bytes = frames.flat_map(|frame| frame.elements).find_map(|it| read(&it)?.bytes)?;
    Some(Form::Completed { place: own.place, bytes })
}
