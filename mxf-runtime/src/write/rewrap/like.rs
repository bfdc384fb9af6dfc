//! Gives a recording that has lost its header metadata that of a good file from its recorder.

use foldhash::HashMap;
use mxf_model::{SetBuilder, Umid, Uuid, properties};

use crate::essence::{Element, Wrapping};
use crate::file::Choice;
use crate::{Error, ErrorKind, Header, MxfFile, PackageKind, Partition, Result, TrackKind};

pub(super) const NOT_NEEDED: &str =
    "the file has header metadata of its own, so --like is not used";
/// How many edit units are searched for a whole one.
const SEARCHED_UNITS: u64 = 4;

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
        let mut units = container.units(..SEARCHED_UNITS)?.filter_map(Result::ok);
        let Some(unit) = units.find(|unit| unit.is_whole && unit.count > 0) else { continue };
        for Element { track_number, range, .. } in &unit.elements {
            let Some(number) = *track_number else { continue };
            let track = container.tracks().iter().find(|track| track.number == number);
            let is_sound = track.is_some_and(|track| track.kind == TrackKind::Sound);
            let has_one_size = is_sound && container.wrapping() == Wrapping::Frame;
            let mut window = file.window();
            let dimensions = dimensions(window.get(range.start, 64)?).filter(|_| !is_sound);
            samples.push(Sample {
                number,
                size: has_one_size.then_some(range.end - range.start),
                dimensions: dimensions.map(<[u8]>::to_vec),
            });
        }
    }
    Ok(samples)
}

/// The bytes that give the size of an MPEG-2, JPEG 2000, VC-3 or ProRes picture.
fn dimensions(picture: &[u8]) -> Option<&[u8]> {
    match picture {
        [0, 0, 1, 0xb3, ..] => picture.get(4..8),
        [0xff, 0x4f, 0xff, 0x51, ..] => picture.get(8..16),
        [0, 0, 2..=0xff, _, 1..=3, ..] => picture.get(0x18..0x1c),
        [_, _, _, _, b'i', b'c', b'p', b'f', ..] => picture.get(16..20),
        _ => None,
    }
}
