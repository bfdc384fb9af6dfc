//! Gives a clip of PCM, DV or VC-3 back its key and length, where a blank block has taken both.

use mxf_model::classes::WavePcmDescriptor;
use mxf_model::properties;

use super::Mender;
use super::keys::element_key;
use crate::essence::frame_size;
use crate::wire::Triplet;
use crate::write::containers::essence_tracks;
use crate::{Header, PackageKind, Result};

/// The sizes that writers reserve for the length of a clip.
const LENGTH_SIZES: [u8; 2] = [9, 8];
/// How many bytes are looked at to tell essence from a blank.
const SAMPLE_SIZE: u64 = 256;

/// The one essence track of a file.
#[derive(Clone, Copy)]
pub(super) struct OnlyTrack {
    number: u32,
    duration: u64,
    is_pcm: bool,
}

impl OnlyTrack {
    pub(super) fn of(header: &Header) -> Option<Self> {
        let files =
            header.packages().into_iter().filter(|it| it.package_kind() == PackageKind::File);
        let [track] = files.flat_map(essence_tracks).collect::<Vec<_>>()[..] else { return None };
        Some(Self {
            number: track.value(properties::ESSENCE_TRACK_NUMBER).filter(|it| it >> 24 != 0)?,
            duration: u64::try_from(track.duration()?).ok().filter(|&duration| duration > 2)?,
            is_pcm: header.all::<WavePcmDescriptor>().next().is_some(),
        })
    }
}

impl Mender<'_> {
    /// The clip at `position`, if a body starts blank there, has essence but no key up to the next
    /// partition, and is as long as the track's edit units would be if they had one size.
    pub(super) fn lost_clip(&mut self, position: u64) -> Result<Option<Triplet>> {
        let starts_body = !self.is_in_body
            && self.partition.as_ref().is_some_and(|partition| {
                partition.pack.essence_stream_id != 0
                    && partition.pack.body_offset == 0
                    && position == partition.index_range().end
            });
        let Some(track) = self.only_track.filter(|_| starts_body) else { return Ok(None) };
        if !self.is_blank(position..position + 16)? {
            return Ok(None);
        }
        let size = self.walk.window().size();
        let Some(next) = self.walk.find_triplet(position..size)? else { return Ok(None) };
        let room = next.offset - position;
        let middle = position + room / 2;
        if self.missing_before(&next)? != Some(0)
            || self.is_blank(middle..next.offset.min(middle + SAMPLE_SIZE))?
        {
            return Ok(None);
        }
        for length_size in LENGTH_SIZES {
            let length = room.saturating_sub(16 + u64::from(length_size));
            let key = element_key(track.number);
            let clip = Triplet { offset: position, key, length_size, length };
            let last_frame = clip.end() - length / track.duration;
            if length > 0
                && length.is_multiple_of(track.duration)
                && (track.is_pcm || frame_size::has_header(self.walk.window(), last_frame)?)
            {
                return Ok(Some(clip));
            }
        }
        Ok(None)
    }
}
