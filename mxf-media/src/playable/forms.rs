//! Tells which form a track can take. Labels mislead, so pictures are told by their content.

use mxf_model::classes::WavePcmDescriptor;
use mxf_model::{Auid, Rational, keys, labels, properties};
use mxf_runtime::essence::{Essence, Track};
use mxf_runtime::extract::Part;
use mxf_runtime::{MxfFile, OutputFolder, Result, SetView, TrackKind};

use super::codestreams::Codestreams;
use super::track_file::{Form, TrackFile};
use super::{Sink, headers};
use crate::channels;
use crate::codec::wav::Pcm;
use crate::codec::{aes3, avc, colour_codes, jpeg2000, mpeg2, prores, vc3};

const HEAD_SIZE: u64 = 1024;

/// That of its plain file, without the extension. Only numbers go into it.
pub(super) fn name(track: &Track) -> String {
    let Track { body_sid, number, kind, .. } = track;
    match track.id {
        Some(id) => format!("body{body_sid}-track{id}-{kind}"),
        None => format!("body{body_sid}-element{number:08x}"),
    }
}

/// The sink for a track whose first element is `first`.
pub(super) fn start<'a>(
    file: &'a MxfFile,
    essence: &Essence,
    track: &Track,
    first: &Part,
    folder: &mut OutputFolder,
) -> Result<Option<Box<dyn Sink + 'a>>> {
    let descriptor = track.descriptor.and_then(|id| file.header().set(id).ok());
    let range = &first.element.range;
    let mut head = Vec::new();
    file.copier().copy(range.start..range.end.min(range.start + HEAD_SIZE), &mut head)?;
    let found = match track.kind {
        _ if first.element.is_encrypted() => None,
        TrackKind::Sound => descriptor.and_then(|it| sound_form(track, it)).map(|it| ("wav", it)),
        _ if has_key(track, keys::TIMED_TEXT_DATA_ELEMENT) => Some(("xml", Form::Raw)),
        TrackKind::Data => None,
        _ if jpeg2000::is_start(&head) => {
            return Ok(Some(Box::new(Codestreams::new(file, essence, track, first))));
        }
        _ if prores::is_start(&head) => Some(("mov", movie_form(track, descriptor, &head))),
        _ if vc3::is_start(&head) => Some(("dnxhd", Form::Raw)),
        // The first block of a DV frame is the header of its first sequence.
        _ if matches!(head[..], [0x1f, 0..=0x0f, 0, ..]) => Some(("dv", Form::Raw)),
        _ => [("m2v", mpeg2::headers as headers::Find), ("h264", avc::headers)]
            .into_iter()
            .find_map(|(extension, find)| {
                Some((extension, headers::form(file, essence, track, first, find)?))
            }),
    };
    let Some((extension, form)) = found else { return Ok(None) };
    let path = folder.draft(format!("{}.{extension}", name(track)))?;
    Ok(Some(Box::new(TrackFile::create(&path, form)?)))
}

/// Whether its elements are of the item and the type that `key` gives.
fn has_key(track: &Track, key: Auid) -> bool {
    const ITEM_AND_TYPE: u32 = 0xff00_ff00;
    (track.number ^ key.as_u128() as u32) & ITEM_AND_TYPE == 0
}

fn sound_form(track: &Track, descriptor: SetView) -> Option<Form> {
    let channels = descriptor.value(properties::CHANNEL_COUNT)? as usize;
    let rate = descriptor.value(properties::AUDIO_SAMPLE_RATE)?;
    let mut pcm = Pcm {
        rate: Rational::new(1, 1).rescale(1, rate)?.try_into().ok()?,
        channels,
        bits: descriptor.value(properties::QUANTIZATION_BITS)?,
        speakers: 0,
    };
    // Samples may lie in wider words than their bits need.
    let block_align = descriptor.value(properties::BLOCK_ALIGN).map_or(0, usize::from);
    if block_align.checked_rem(channels) == Some(0) && block_align > pcm.block_align() {
        pcm.bits = 8 * (block_align / channels) as u32;
    }
    pcm.is_possible().then_some(())?;
    pcm.speakers = channels::mask(descriptor, channels);
    if has_key(track, keys::N8CH_AES3_ELEMENT) {
        pcm.channels = channels.min(aes3::CHANNELS);
        pcm.bits = pcm.bits.clamp(16, 24);
        return Some(Form::Aes3(pcm));
    }
    let is_pcm = descriptor.is::<WavePcmDescriptor>()
        || has_key(track, keys::WAVE_FRAME_WRAPPED_SOUND_ELEMENT)
        || has_key(track, keys::WAVE_CLIP_WRAPPED_SOUND_ELEMENT)
        || has_key(track, keys::AES3_FRAME_WRAPPED_SOUND_ELEMENT)
        || has_key(track, keys::AES3_CLIP_WRAPPED_SOUND_ELEMENT);
    let coding = descriptor.value(properties::SOUND_COMPRESSION);
    let is_aiff = coding.is_some_and(|coding| coding.matches(labels::AIFF_UNCOMPRESSED_CODING));
    is_pcm.then_some(if is_aiff { Form::Aiff(pcm, Vec::new()) } else { Form::Wav(pcm) })
}

fn movie_form(track: &Track, descriptor: Option<SetView>, head: &[u8]) -> Form {
    let mut format = prores::format(head);
    let aspect = descriptor.and_then(|it| it.value(properties::IMAGE_ASPECT_RATIO));
    format.aspect = aspect.filter(|aspect| aspect.is_positive()).or(format.aspect);
    descriptor.into_iter().for_each(|it| format.add_colour(colour_codes(it)));
    let label = descriptor.and_then(|it| it.value(properties::PICTURE_COMPRESSION));
    let mut profiles = prores::PROFILES.into_iter();
    let profile = profiles.find(|profile| label.is_some_and(|label| label.matches(profile.1)));
    Form::Movie {
        code: profile.unwrap_or(prores::assumed_profile(&format)).0,
        rate: track.edit_rate.or(format.rate).unwrap_or(Rational::new(25, 1)),
        format,
    }
}
