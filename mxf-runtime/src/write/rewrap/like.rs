//! Gives a recording that has lost its header metadata that of a good file from its recorder.

use foldhash::HashMap;
use memchr::memmem;
use mxf_model::{SetBuilder, Umid, Uuid, properties};

use crate::essence::{Element, Track, Unit, Wrapping, frame_size};
use crate::file::Choice;
use crate::{Error, ErrorKind, Header, MxfFile, PackageKind, Partition, Result, TrackKind};

pub(super) const NOT_NEEDED: &str =
    "the file has header metadata of its own, so --like is not used";
/// How many edit units are searched for a whole one.
const SEARCHED_UNITS: usize = 4;
const HEAD_SIZE: u64 = 1 << 10;

/// The error for a file with no usable metadata.
pub(super) fn suggest(cause: Option<Error>, has_essence: bool) -> Error {
    let cause = cause.unwrap_or_else(|| Error::invalid("there is no header metadata"));
    if !has_essence {
        return cause;
    }
    let message = format!(
        "{}; its essence can be saved with --like and a good file from the same recorder",
        cause.message()
    );
    Error::invalid(message).at(cause.offset())
}

/// The header metadata of `good` with new UMIDs, as if it had been read from `first`.
pub(super) fn borrow(good: &MxfFile, first: &Partition) -> Result<Choice> {
    let mut header = good.header().clone();
    renew_umids(&mut header)?;
    Ok(Choice { header, partition: first.clone(), footer: None, warnings: Vec::new() })
}

/// A tape or other physical source keeps its UMID.
fn renew_umids(header: &mut Header) -> Result<()> {
    let packages =
        header.packages().into_iter().filter(|it| it.package_kind() != PackageKind::Physical);
    let renewed = |old: Umid| {
        let mut new = *old.as_bytes();
        new[16..].copy_from_slice(Uuid::new_v4().as_bytes());
        (old.as_bytes().to_vec(), new)
    };
    let ids = packages.filter_map(|package| package.value(properties::PACKAGE_ID));
    let new_ids: HashMap<_, _> = ids.filter(|&id| id != Umid::NIL).map(renewed).collect();
    let mut changed = Vec::new();
    for set in
        header.sets().filter(|set| set.raw().items().any(|it| new_ids.contains_key(it.value)))
    {
        let mut builder = SetBuilder::like(set.raw());
        for mut item in set.raw().items() {
            item.value = new_ids.get(item.value).map_or(item.value, |new| new);
            builder.push(item);
        }
        changed.push((set.id(), builder.build()));
    }
    changed.into_iter().try_for_each(|(set, raw)| header.replace_set(set, raw))
}

/// What the elements of one track have in common in files from one recorder.
struct Sample {
    number: u32,
    /// Its size, where that does not depend on the content.
    size: Option<u64>,
    codec: Option<&'static str>,
    /// The bytes of a picture's header that give its dimensions.
    dimensions: Option<Vec<u8>>,
}

/// Fails unless the first whole edit unit of `recording` is like that of `good`.
pub(super) fn check_fit(recording: &MxfFile, good: &MxfFile) -> Result<()> {
    let found = samples(recording)?;
    let expected = samples(good)?;
    let numbers = |samples: &[Sample]| {
        let numbers: Vec<_> = samples.iter().map(|it| format!("{:08x}", it.number)).collect();
        numbers.join(", ")
    };
    let misfit = |reason: String| {
        Err(Error::new(
            ErrorKind::Invalid,
            format!("the file given with --like does not fit: {reason}"),
        ))
    };
    if numbers(&found) != numbers(&expected) {
        let [found, expected] = [&found, &expected].map(|samples| numbers(samples));
        return misfit(format!("its elements are [{expected}], and the recording's are [{found}]"));
    }
    for (found, expected) in found.iter().zip(&expected) {
        let number = found.number;
        // Sound follows a cadence, which differs by one sample in some hundreds.
        if let (Some(found), Some(expected)) = (found.size, expected.size)
            && found.abs_diff(expected) > expected / 400
        {
            return misfit(format!(
                "its element {number:08x} has {expected} bytes, and the recording's has {found}"
            ));
        }
        if let Some((found, expected)) = found.codec.zip(expected.codec).filter(|(a, b)| a != b) {
            return misfit(format!("its pictures are {expected}, and the recording's are {found}"));
        }
        if found.dimensions.as_ref().zip(expected.dimensions.as_ref()).is_some_and(|(a, b)| a != b)
        {
            return misfit(format!("its pictures in element {number:08x} have another format"));
        }
    }
    Ok(())
}

fn samples(file: &MxfFile) -> Result<Vec<Sample>> {
    let essence = file.essence()?;
    let mut samples = Vec::new();
    for container in essence.containers() {
        let is_clip = container.wrapping() == Wrapping::Clip;
        let mut units = container.units(..)?.take(SEARCHED_UNITS).filter_map(Result::ok);
        let is_telling = |unit: &Unit| (unit.is_whole || is_clip) && unit.count > 0;
        let Some(unit) = units.find(is_telling) else { continue };
        for Element { track_number, range, triplet, .. } in &unit.elements {
            let Some(number) = *track_number else { continue };
            let track = container.tracks().iter().find(|track| track.number == number);
            let is_sound = track.is_some_and(|track| track.kind == TrackKind::Sound);
            let has_one_size = is_sound || track.is_some_and(Track::has_one_size);
            let mut window = file.window();
            let size = match is_clip {
                true if is_sound => None,
                true => frame_size::find(&mut window, &triplet.value())?,
                false => has_one_size.then_some(range.end - range.start),
            };
            let head =
                window.get(range.start, (range.end - range.start).min(HEAD_SIZE) as usize)?;
            let (codec, dimensions) = format(head).filter(|_| !is_sound).unzip();
            samples.push(Sample {
                number,
                size,
                codec,
                dimensions: dimensions.flatten().map(<[u8]>::to_vec),
            });
        }
    }
    Ok(samples)
}

/// The codec of a picture, and the bytes that give its size if it has them.
fn format(picture: &[u8]) -> Option<(&'static str, Option<&[u8]>)> {
    Some(match picture {
        [0, 0, 1, 0xb3, ..] => ("MPEG-2", picture.get(4..8)),
        [0, 0, 1, 0 | 0xb8, ..] => ("MPEG-2", None),
        [0, 0, 1, 1..0x80, ..] | [0, 0, 0, 1, 1..0x80, ..] => ("AVC", sequence_parameters(picture)),
        [0xff, 0x4f, 0xff, 0x51, ..] => ("JPEG 2000", picture.get(8..16)),
        [0, 0, 2..=0xff, _, 1..=3, ..] => ("VC-3", picture.get(0x18..0x1c)),
        [_, _, _, _, b'i', b'c', b'p', b'f', ..] => ("ProRes", picture.get(16..20)),
        _ => return None,
    })
}

/// The start of the sequence parameter set, which has the profile, the level and most often the size.
fn sequence_parameters(picture: &[u8]) -> Option<&[u8]> {
    let mut units = memmem::find_iter(picture, &[0, 0, 1]).map(|at| &picture[at + 3..]);
    units.find(|unit| unit.first().is_some_and(|header| header & 0x1f == 7))?.get(1..9)
}

/// Where the essence of `good` starts. As much of a recording like it held no edit unit.
pub(super) fn essence_start(good: &MxfFile) -> Result<u64> {
    let regions = good.map().regions()?;
    Ok(regions.iter().find(|region| !region.body.is_empty()).map_or(0, |first| first.body.start))
}
