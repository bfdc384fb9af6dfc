//! Which stored pictures it takes to show some of them. The order comes from the pictures' own
//! headers where they can be read, since many an index has it wrong.

use std::ops::Range;

use mxf_runtime::Result;
use mxf_runtime::essence::pictures::{Picture, PictureOrder, PictureType};
use mxf_runtime::essence::{Order, Wrapping};

use super::headers::Stream;

/// Headers nearly always end within the first, and user data or padding within the second.
const READ_SIZES: [u64; 2] = [1 << 10, 64 << 10];
/// How far back key frames are looked for at first.
const FIRST_REACH: u64 = 32;
/// No picture is shown further than this from where it is stored (ST 377-1 Table 28).
const MAX_REORDERING: u64 = 128;

#[derive(Default)]
pub(super) struct Needed {
    pub(super) stored: Range<u64>,
    /// From the first of those to the end of the last one's group; empty if the index was used.
    pub(super) pictures: Vec<Picture>,
    /// The headers that the first lacks, and the offset in the file where they belong.
    pub(super) insertion: Option<(u64, Vec<u8>)>,
}

pub(super) fn needed(stream: Stream, shown: &Range<u64>) -> Result<Needed> {
    let can_grow = !stream.has_one_size() && stream.container.wrapping() != Wrapping::Clip;
    let mut wanted = shown.clone();
    loop {
        let needed = referred_to(stream, &wanted)?;
        match stream.missing_headers(needed.stored.start)? {
            Some(missing) if can_grow => {
                return Ok(Needed { insertion: Some((missing.offset, missing.bytes)), ..needed });
            }
            Some(missing) if missing.source < wanted.start => wanted.start = missing.source,
            _ => return Ok(needed),
        }
    }
}

/// The pictures that are shown, and those that they are predicted from.
fn referred_to(stream: Stream, shown: &Range<u64>) -> Result<Needed> {
    if !stream.has_one_size()
        && let Some(needed) = by_headers(stream, shown)?
    {
        return Ok(needed);
    }
    let mut stored = shown.clone();
    let near_start = shown.start..shown.end.min(shown.start.saturating_add(MAX_REORDERING));
    let near_end = near_start.end.max(shown.end.saturating_sub(MAX_REORDERING))..shown.end;
    for position in near_start.chain(near_end) {
        let frame = stream.essence.frame(stream.track, position, Order::Display)?;
        stored = stored.start.min(frame.key_frame)..stored.end.max(frame.position + 1);
    }
    Ok(Needed { stored, ..Needed::default() })
}

/// Looks further and further back for the key frames. `None` if the headers do not tell.
fn by_headers(stream: Stream, shown: &Range<u64>) -> Result<Option<Needed>> {
    let mut reach = FIRST_REACH;
    loop {
        let start = shown.start.saturating_sub(reach);
        let Some(scan) = Scan::of(stream, start, shown.end)? else {
            return Ok(None);
        };
        let needed = scan.needed(shown, start == 0);
        if needed.is_some() || start == 0 {
            return Ok(needed);
        }
        reach = reach.saturating_mul(4);
    }
}

/// The pictures from a key frame on.
#[derive(Default)]
struct Scan {
    /// The position of the first.
    start: u64,
    pictures: Vec<Picture>,
    /// The places among them where a decoder can start.
    keys: Vec<usize>,
    /// Whether any that was read, kept or not, rests on another.
    has_predicted: bool,
}

impl Scan {
    /// From the first key frame at or after `start`, until all before `end` have their place.
    /// `None` if the pictures are of no codec whose order is known.
    fn of(stream: Stream, start: u64, end: u64) -> Result<Option<Self>> {
        let Stream { file, container, track, .. } = stream;
        let mut scan = Self::default();
        let mut order = PictureOrder::default();
        // The order of AVC pictures cannot be told without their parameter sets.
        if let Some(missing) = stream.missing_headers(start)? {
            order.read(&missing.bytes);
        }
        let mut bytes = Vec::new();
        for unit in container.units(start..end.saturating_add(2 * MAX_REORDERING))? {
            let unit = unit?;
            let element = unit.elements.iter().find(|it| it.track_number == Some(track.number));
            let Some(element) = element.filter(|_| unit.count == 1) else { continue };
            let mut picture = None;
            for size in READ_SIZES {
                bytes.resize(size.min(element.range.end - element.range.start) as usize, 0);
                file.source().read_exact_at(element.range.start, &mut bytes)?;
                picture = starts_with_code(&bytes).then(|| order.read(&bytes)).flatten();
                if picture.is_some() {
                    break;
                }
            }
            let Some(picture) = picture else { return Ok(None) };
            let is_key = matches!(picture.kind, PictureType::ClosedKey | PictureType::OpenKey);
            scan.has_predicted |=
                matches!(picture.kind, PictureType::Predicted | PictureType::Bidirectional);
            if is_key && unit.position >= end {
                break;
            }
            if unit.position != scan.start + scan.pictures.len() as u64 || scan.keys.is_empty() {
                scan = Self {
                    start: unit.position,
                    has_predicted: scan.has_predicted,
                    ..Self::default()
                };
            }
            scan.keys.extend(is_key.then_some(scan.pictures.len()));
            scan.pictures.push(picture);
        }
        Ok(Some(scan))
    }

    /// `None` if it does not reach back far enough. `is_all` says that there is nothing before it.
    fn needed(mut self, shown: &Range<u64>, is_all: bool) -> Option<Needed> {
        if !self.has_predicted {
            return Some(Needed { stored: shown.clone(), ..Needed::default() });
        }
        let mut stored: Vec<_> = (0..self.pictures.len()).collect();
        stored.sort_by_key(|&place| self.pictures[place].display);
        let first_shown = usize::try_from(shown.start.checked_sub(self.start)?).ok()?;
        let end_shown = usize::try_from(shown.end - self.start).ok()?;
        let kept = stored.get(first_shown..end_shown)?;

        let mut keys = self.keys.iter().rev().copied().filter(|&key| key <= first_shown);
        let mut first = keys.next()?;
        let key = self.pictures[first];
        // What an open group shows before its key frame rests on the group before.
        if key.kind == PictureType::OpenKey && self.pictures[kept[0]].display < key.display {
            first = keys.next().or(is_all.then_some(first))?;
        }
        let end = end_shown.max(kept.iter().max()? + 1);
        let stored = self.start + first as u64..self.start + end as u64;
        Some(Needed { stored, pictures: self.pictures.split_off(first), insertion: None })
    }
}

/// A small ProRes frame starts with a size that looks like a start code.
fn starts_with_code(bytes: &[u8]) -> bool {
    let zeros = bytes.iter().take_while(|&&byte| byte == 0).count();
    zeros >= 2 && bytes.get(zeros) == Some(&1) && bytes.get(4..8) != Some(b"icpf")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// MPEG-2 pictures of these types in stored order, where each `I` opens an open group.
    fn scan(types: &str) -> Scan {
        let mut scan = Scan { start: 100, has_predicted: true, ..Scan::default() };
        let mut order = PictureOrder::default();
        for (place, kind) in types.chars().enumerate() {
            let code = "IPB".find(kind).unwrap() as u8 + 1;
            let header: &[u8] = if kind == 'I' { &[0, 0, 1, 0xb3] } else { &[] };
            scan.pictures.extend(order.read(&[header, &[0, 0, 1, 0, 0, code << 3]].concat()));
            scan.keys.extend((kind == 'I').then_some(place));
        }
        scan
    }

    #[test]
    fn leading_pictures_need_the_group_before_and_b_pictures_the_anchor_after() {
        let stored = |shown| scan("IBBPBBIBBPBB").needed(&shown, false).map(|it| it.stored);
        assert_eq!(stored(108..109), Some(106..109));
        assert_eq!(stored(107..110), Some(100..111));
        assert_eq!(stored(102..106), Some(100..106));
        assert_eq!(stored(101..102), None);
    }
}
