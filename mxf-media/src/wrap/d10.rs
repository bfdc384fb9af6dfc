//! D-10 (ST 386): MPEG-2 frames padded to one size, and all channels in one element.

use mxf_model::{Auid, Rational, keys, labels};
use mxf_runtime::Result;
use mxf_runtime::essence::pictures::{Picture, PictureType};
use mxf_runtime::write::{Cadence, Mapping};

use super::pictures::Pictures;
use super::sound::Sound;
use crate::codec::wav::Pcm;
use crate::codec::{Coding, Format, Sampling, aes3, mpeg2, unsupported, with_ending};

const SAMPLE_RATE: u32 = 48_000;
/// The rate and height of each system, and its frame sizes at 50, 40 and 30 Mb/s.
const SYSTEMS: [(Rational, u32, [usize; 3]); 2] = [
    (Rational::new(25, 1), 608, [250_000, 200_000, 150_000]),
    (Rational::new(30_000, 1001), 512, [208_541, 166_833, 125_125]),
];
const BIT_RATES: [u32; 3] = [50_000_000, 40_000_000, 30_000_000];

pub(super) struct D10 {
    /// What tells the labels of the six kinds apart.
    variant: u8,
    frame_size: usize,
    pub(super) pcm: Pcm,
    cadence: Option<Cadence>,
    picture: Vec<u8>,
    sound: Vec<u8>,
}

/// The place in [`SYSTEMS`] of the one that has such pictures.
fn system(format: &Format, rate: Rational) -> Option<usize> {
    let system = SYSTEMS.iter().position(|it| it.0.matches(rate) && it.1 == format.height);
    system.filter(|_| format.width == 720 && format.sampling == Sampling::Y422)
}

impl D10 {
    /// Whether the pictures that have gone by could be wrapped as D-10.
    pub(super) fn fits(pictures: &Pictures, rate: Rational) -> bool {
        let Pictures { format, gops, largest, .. } = pictures;
        let end_code_size = 4;
        let has_room = |system: usize| *largest <= SYSTEMS[system].2[0] + end_code_size;
        format.coding == Coding::Mpeg2
            && gops.is_intra()
            && system(format, rate).is_some_and(has_room)
    }

    pub(super) fn new(pictures: &Pictures, sound: &Sound, rate: Rational) -> Result<Self> {
        let format = pictures.format;
        let system = system(&format, rate).ok_or_else(|| {
            pictures.place(unsupported(format!(
                "D-10 is 4:2:2 of 720x608 at 25/1 or 720x512 at 30000/1001, and this is {format}"
            )))
        })?;
        let sizes = SYSTEMS[system].2;
        let bit_rate = mpeg2::bit_rate(pictures.frame());
        let fitting = (0..sizes.len()).filter(|&speed| sizes[speed] >= pictures.frame().len());
        let speed = fitting.min_by_key(|&speed| BIT_RATES[speed].abs_diff(bit_rate)).unwrap_or(0);

        let silence = Pcm { rate: SAMPLE_RATE, channels: 4, bits: 24, speakers: 0 };
        let pcm = sound.routes.first().map_or(silence, |route| route.pcm);
        if pcm.rate != SAMPLE_RATE || pcm.channels > aes3::CHANNELS || !matches!(pcm.width(), 2 | 3)
        {
            return Err(unsupported(format!(
                "D-10 has up to 8 channels of 16 to 24 bits at 48000 Hz, not {} of {} at {} Hz",
                pcm.channels, pcm.bits, pcm.rate
            )));
        }
        Ok(Self {
            variant: (1 + 2 * speed + system) as u8,
            frame_size: sizes[speed],
            pcm,
            cadence: Cadence::new(rate, Rational::new(SAMPLE_RATE as i32, 1)),
            picture: Vec::new(),
            sound: Vec::new(),
        })
    }

    pub(super) fn compression(&self) -> Auid {
        with_ending(labels::SMPTED1050_MBPS625X50_I, &[self.variant])
    }

    /// For the picture and for the sound.
    pub(super) fn mappings(&self) -> [Mapping; 2] {
        let like = labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_DEFINED_TEMPLATE;
        let label = with_ending(like, &[self.variant, like.as_bytes()[15]]);
        [keys::TYPE_D10_ELEMENT, keys::N8CH_AES3_ELEMENT]
            .map(|key| Mapping::frame_wrapped(label, with_ending(key, &[0])))
    }

    /// The picture and sound elements of the frame at `position`.
    pub(super) fn elements<'a>(
        &'a mut self,
        position: u64,
        (mut frame, order): (&'a [u8], Option<Picture>),
        samples: Option<&[u8]>,
    ) -> Result<[&'a [u8]; 2]> {
        let kind = order.map(|picture| picture.kind);
        if !matches!(kind, Some(PictureType::ClosedKey | PictureType::OpenKey)) {
            return Err(unsupported(format!(
                "D-10 has only I pictures, each with a sequence header; frame {position} is not one"
            )));
        }
        let padding = frame.get(self.frame_size..).unwrap_or_default();
        if !matches!(padding, [] | [0, 0, 1, mpeg2::SEQUENCE_END])
            && padding.iter().any(|&it| it != 0)
        {
            return Err(unsupported(format!(
                "frame {position} has {} bytes, and this kind of D-10 has room for {}",
                frame.len(),
                self.frame_size
            )));
        }
        if frame.len() < self.frame_size {
            frame.clone_into(&mut self.picture);
            self.picture.resize(self.frame_size, 0);
            frame = &self.picture;
        }
        let has_cadence = self.variant.is_multiple_of(2);
        let place = if has_cadence { (position % 5 + 1) as u8 } else { 0 };
        let count = self.cadence.map_or(0, |cadence| cadence.samples(position)) as usize;
        let silence = vec![0; if samples.is_none() { count * self.pcm.block_align() } else { 0 }];
        aes3::pack(&self.pcm, samples.unwrap_or(&silence), place, &mut self.sound);
        Ok([&frame[..self.frame_size], &self.sound])
    }
}
