use std::collections::BTreeMap;

use foldhash::HashSet;
use mxf_model::properties::{ESSENCE_STREAM_ID, ESSENCE_TRACK_NUMBER};

use super::container::Container;
use super::partitions::each;
use super::survey::{Part, Survey};
use crate::validate::meaning::Package;
use crate::validate::{Outline, Report, rules};
use crate::wire::Triplet;
use crate::{PartitionKind, SetView};

rules! {
    /// A partition with essence has a BodySID. The footer has no essence, BodySID or BodyOffset.
    BODY_SID: Error, "partition-body-sid", "ST 377-1 7.1, 7.4.2";
    /// A partition with no essence has no BodySID, and one with no index segment no IndexSID.
    UNUSED_SID: Tolerated, "partition-unused-sid", "ST 377-1 7.1";
    /// BodyOffset is the number of bytes of its container in earlier partitions.
    BODY_OFFSET: Error, "partition-body-offset", "ST 377-1 7.1";
    /// An EssenceData set names each container in the file, and no generic stream has its number.
    UNDESCRIBED: Error, "stream-undescribed", "ST 377-1 6.2.1, 9.4.3";
    /// The container that an EssenceData set names is in the file, unless its tracks are empty.
    MISSING: Error, "stream-missing", "ST 377-1 9.4.3";
    /// Each element of the generic container has the track number of a track of its file package. It
    /// is a warning ‡ if the only essence track has the number 0, as in DCP subtitles.
    NO_TRACK: Error, "essence-track", "ST 377-1 9.5.5, 9.5.7";
    /// The elements of a track all have the key of the generic container, or all a private or
    /// experimental one.
    KEY: Error, "essence-key", "ST 377-1 9.5.7";
    /// Each essence track of a file package has elements in its container.
    NO_ESSENCE: Tolerated, "track-essence", "ST 377-1 9.5.7";
}

/// A container, or external essence with an index, and what the header metadata says of it.
pub(super) struct Stream<'s, 'a> {
    pub(super) body_sid: u32,
    /// `None` if it is external, or a fault leaves its bytes in doubt.
    pub(super) container: Option<&'s Container>,
    pub(super) data: Option<SetView<'a>>,
    pub(super) package: Option<&'s Package<'a>>,
}

pub(super) struct Streams<'s, 'a> {
    pub(super) list: Vec<Stream<'s, 'a>>,
    /// Whether the packs and the header metadata agree on which containers there are.
    pub(super) are_known: bool,
}

pub(super) fn check<'s, 'a>(
    survey: &'s Survey,
    outline: Option<&'s Outline<'a>>,
    report: &mut Report,
) -> Streams<'s, 'a> {
    // What follows damage may belong to a partition whose pack was lost in it.
    let is_whole = survey.lost.len() <= usize::from(survey.is_cut);
    let mut are_known = check_packs(survey, report) && is_whole;
    let mut list = Vec::new();
    let mut undescribed: BTreeMap<_, _> = survey.containers.iter().collect();
    for &data in outline.iter().flat_map(|outline| &outline.essence_data) {
        let Some(body_sid) = report.value(data, ESSENCE_STREAM_ID) else {
            are_known = false;
            continue;
        };
        let container = undescribed.remove(&body_sid).filter(|_| body_sid != 0);
        let package = outline.and_then(|outline| outline.linked(data, report));
        list.push(Stream { body_sid, container, data: Some(data), package });
    }
    if are_known && outline.is_some_and(|outline| outline.has_all_essence_data) {
        are_known = check_described(survey, &list, &undescribed, report);
    }
    list.extend(undescribed.into_iter().map(|(&body_sid, container)| Stream {
        body_sid,
        container: Some(container),
        data: None,
        package: None,
    }));
    if are_known {
        check_body_offsets(survey, report);
        list.iter().for_each(|stream| check_tracks(stream, !survey.has_footer(), report));
    }
    let disordered: HashSet<_> = (survey.parts.iter())
        .filter(|part| part.is_damaged && survey.lost.is_empty())
        .map(|part| part.pack.essence_stream_id)
        .collect();
    for stream in &mut list {
        let is_sure = are_known && !disordered.contains(&stream.body_sid);
        stream.container = stream.container.filter(|container| is_sure && !container.is_unsure);
    }
    Streams { list, are_known }
}

/// Returns whether all essence is where a BodySID says which container it is of.
fn check_packs(survey: &Survey, report: &mut Report) -> bool {
    let mut is_valid = true;
    each(&BODY_SID, survey, report, |part| {
        let stream = part.pack.essence_stream_id;
        let offset = part.pack.body_offset;
        let is_footer = part.kind == PartitionKind::Footer;
        let has_essence = part.essence.is_some() && !part.is_damaged;
        is_valid &= !(has_essence && (is_footer || stream == 0));
        match () {
            _ if is_footer && has_essence => Some("the footer holds essence; expected none".into()),
            _ if is_footer && (stream, offset) != (0, 0) => Some(format!(
                "the footer's BodySID is {stream} and BodyOffset {offset}; expected 0"
            )),
            _ if has_essence && stream == 0 => {
                Some("BodySID is 0, and the partition holds essence".into())
            }
            _ => None,
        }
    });
    let last = survey.parts.last().map(|last| last.offset);
    each(&UNUSED_SID, survey, report, |part| {
        let is_footer = part.kind == PartitionKind::Footer;
        match (part.pack.essence_stream_id, part.pack.index_stream_id) {
            _ if part.is_damaged || !is_footer && Some(part.offset) == last => None,
            (stream @ 1.., _) if part.essence.is_none() && !is_footer => {
                Some(format!("BodySID is {stream}; expected 0, as the partition holds no essence"))
            }
            (_, stream @ 1..) if part.segments.is_empty() && part.pack.index_byte_count == 0 => {
                Some(format!("IndexSID is {stream}; expected 0, as the partition holds no index"))
            }
            _ => None,
        }
    });
    is_valid
}

/// A wrong number on one side leaves a stream over on both, and is reported once.
fn check_described(
    survey: &Survey,
    described: &[Stream],
    undescribed: &BTreeMap<&u32, &Container>,
    report: &mut Report,
) -> bool {
    for (stream, container) in undescribed {
        let message =
            format_args!("this essence has the BodySID {stream}, which no EssenceData has");
        report.at(&UNDESCRIBED, container.stretches.first().map(|stretch| stretch.1), message);
    }
    each(&UNDESCRIBED, survey, report, |part| {
        let stream = part.pack.essence_stream_id;
        (part.kind == PartitionKind::GenericStream && survey.containers.contains_key(&stream))
            .then(|| format!("this generic stream has the number {stream}, as a container has"))
    });
    let generic = survey.parts.iter().filter(|part| part.kind == PartitionKind::GenericStream);
    let generic: HashSet<_> = generic.map(|part| part.pack.essence_stream_id).collect();
    for stream in
        described.iter().filter(|stream| stream.body_sid != 0 && stream.container.is_none())
    {
        let mut tracks = stream.package.iter().flat_map(|package| package.essence_tracks());
        if let Some(data) = stream.data.filter(|_| undescribed.is_empty() && survey.has_footer())
            && !generic.contains(&stream.body_sid)
            && tracks.any(|track| track.duration(report) > Some(0))
        {
            let message =
                format_args!("it is {}, and no partition holds such essence", stream.body_sid);
            report.property(&MISSING, data, ESSENCE_STREAM_ID, message);
        }
    }
    undescribed.is_empty()
}

fn check_body_offsets(survey: &Survey, report: &mut Report) {
    each(&BODY_OFFSET, survey, report, |part: &Part| {
        let stated = part.pack.body_offset;
        let [all, values] = part.essence_before;
        let container = survey.containers.get(&part.pack.essence_stream_id)?;
        // A clip that is spread over partitions may be counted without its keys (11.1.4).
        let is_clip = container.elements == container.stretches.len() as u64;
        let is_right = stated == all || stated == values && is_clip;
        (part.essence.is_some() && part.kind != PartitionKind::GenericStream && !is_right)
            .then(|| format!("BodyOffset is {stated}; expected {all}"))
    });
}

fn check_tracks(stream: &Stream, is_unfinished: bool, report: &mut Report) {
    let (Some(container), Some(package)) = (stream.container, stream.package) else { return };
    let number = |set: SetView| report.value(set, ESSENCE_TRACK_NUMBER);
    let numbers: Option<HashSet<_>> =
        package.tracks.iter().map(|track| number(track.set)).collect();
    let Some(numbers) = numbers.filter(|_| package.has_all_tracks) else { return };
    check_keys(container, &numbers, report);
    let unclaimed = container.track_numbers.iter().filter(|(number, _)| !numbers.contains(number));
    let mut strays = unclaimed.filter_map(|(number, offset)| Some((number, (*offset)?)));
    if let Some((number, offset)) = strays.next() {
        let message =
            format_args!("no track of its file package has this element's number, {number:08x}h");
        let is_plain = package.essence_tracks().count() == 1
            && container.track_numbers.len() == 1
            && numbers.iter().all(|&number| number == 0);
        return report.at(&NO_TRACK.tolerated_if(is_plain), offset, message);
    }
    // The keys of encrypted and dark elements do not show their tracks.
    let has_dark = (container.track_numbers.iter())
        .any(|(number, offset)| offset.is_none() && !numbers.contains(number));
    if is_unfinished || container.is_encrypted || container.track_numbers.is_empty() || has_dark {
        return;
    }
    for track in package.essence_tracks() {
        if let Some(number) = track.set.value(ESSENCE_TRACK_NUMBER)
            && !container.track_numbers.contains_key(&number)
            && track.duration(report) > Some(0)
        {
            let message =
                format_args!("it is {number:08x}h, which no element of its container has");
            report.property(&NO_ESSENCE, track.set, ESSENCE_TRACK_NUMBER, message);
        }
    }
}

/// A reader takes an element with a damaged key for dark data, and loses its frame.
fn check_keys(container: &Container, numbers: &HashSet<u32>, report: &mut Report) {
    const PRIVATE: u8 = 0x0e;
    const EXPERIMENTAL: u8 = 0x0f;
    let is_damaged = |&(number, element): &(&u32, &Triplet)| {
        let has_generic = container.track_numbers.get(number).is_some_and(Option::is_some);
        let is_private = matches!(element.key.as_bytes()[8], PRIVATE | EXPERIMENTAL);
        *number != 0 && numbers.contains(number) && (has_generic || !is_private)
    };
    let faults = container.foreign_elements.iter().filter(is_damaged).map(|(_, element)| {
        let key = element.key;
        (
            element.offset,
            format!(
                "this element of a track has the key {key}; expected one of the generic container"
            ),
        )
    });
    report.first_of(&KEY, faults);
}
