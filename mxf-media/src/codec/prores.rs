//! ProRes (RDD 36, RDD 44), as bare frames or in a QuickTime movie.

use mxf_model::types::FieldNumber;
use mxf_model::{Auid, keys, labels};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Header, Result};

use super::format::{coded_aspect, coded_rate};
use super::quicktime::Movie;
use super::{
    Codec, Coding, Descriptor, Format, Gops, Input, Next, Sampling, bits, invalid, number, ratio,
    set_compression,
};

const HEADER_SIZE: usize = 28;

/// Each profile's code in QuickTime, and its label. A frame does not say which it is of.
pub(crate) const PROFILES: [(&[u8; 4], Auid); 6] = [
    (b"apco", labels::PRO_RES_PICTURE_CODING422_PROXY),
    (b"apcs", labels::PRO_RES_PICTURE_CODING422_LT),
    (b"apcn", labels::PRO_RES_PICTURE_CODING422),
    (b"apch", labels::PRO_RES_PICTURE_CODING422_HQ),
    (b"ap4h", labels::PRO_RES_PICTURE_CODING4444),
    (b"ap4x", labels::PRO_RES_PICTURE_CODING4444_XQ),
];

pub(crate) fn is_start(head: &[u8]) -> bool {
    head.get(4..8) == Some(b"icpf")
}

/// The format of the frame that starts with `head`.
pub(crate) fn format(head: &[u8]) -> Format {
    let mut format = Format::new(Coding::ProRes, 0, number(head, 16, 2), number(head, 18, 2));
    let is_444 = bits(head, 8 * 20, 2) == 3;
    format.sampling = if is_444 { Sampling::Y444 } else { Sampling::Y422 };
    format.depth = if is_444 { 12 } else { 10 };
    let scanning = bits(head, 8 * 20 + 4, 2);
    format.is_interlaced = scanning != 0;
    format.first_field = format.is_interlaced.then_some(FieldNumber(scanning as u8));
    format.aspect = coded_aspect(bits(head, 8 * 21, 4));
    format.rate = coded_rate(bits(head, 8 * 21 + 4, 4));
    format.colour = [22, 23, 24].map(|offset| number(head, offset, 1) as u8);
    format.alpha_depth = Some(8 * bits(head, 8 * 25 + 4, 4)).filter(|&depth| depth > 0);
    format
}

/// The profile that pictures of this format are taken to have, when nothing says.
pub(crate) fn assumed_profile(format: &Format) -> (&'static [u8; 4], Auid) {
    PROFILES[if format.sampling == Sampling::Y444 { 4 } else { 3 }]
}

#[derive(Default)]
pub(crate) struct ProRes {
    movie: Option<Movie>,
    label: Option<Auid>,
}

impl ProRes {
    pub(crate) fn in_movie(movie: Movie) -> Self {
        Self { label: Some(movie.label), movie: Some(movie) }
    }
}

impl Codec for ProRes {
    fn read(&mut self, input: &mut Input) -> Result<Next> {
        if let Some(movie) = &mut self.movie {
            let Some(offset) = movie.frames.next() else { return Ok(Next::End) };
            let gap = offset.checked_sub(input.offset());
            input
                .skip(gap.ok_or_else(|| invalid("the movie's frames are not stored in order"))?)?;
        }
        let head = match input.peek(HEADER_SIZE)? {
            [] if self.movie.is_none() => return Ok(Next::End),
            head if head.len() < HEADER_SIZE => return Ok(Next::CutShort),
            head => head,
        };
        let size = number(head, 0, 4) as usize;
        if !is_start(head) || size < HEADER_SIZE {
            return Err(invalid("no ProRes frame starts here"));
        }
        let mut format = format(head);
        format.rate = self.movie.as_ref().and_then(|movie| movie.rate).or(format.rate);
        let shown = self.movie.as_ref().and_then(|movie| movie.pixel).and_then(|[across, down]| {
            let width = u64::from(format.width) * u64::from(across);
            ratio(width, u64::from(format.height) * u64::from(down))
        });
        format.aspect = shown.or(format.aspect);
        self.movie.iter().filter_map(|movie| movie.colour).for_each(|it| format.add_colour(it));
        self.label.get_or_insert(assumed_profile(&format).1);
        Ok(if input.has(size)? { Next::Frame(size, format) } else { Next::CutShort })
    }

    fn mapping(&self, _: bool) -> Mapping {
        Mapping::frame_wrapped(
            labels::MXFGC_FRAME_WRAPPED_ESSENCE_CONTAINER_PRO_RES_PICTURE,
            keys::FRAME_WRAPPED_PRO_RES_PICTURE_ELEMENT,
        )
    }

    fn describe(&self, header: &mut Header, descriptor: Descriptor, _: &Gops) -> Result<()> {
        self.label.map_or(Ok(()), |label| set_compression(header, descriptor, label))
    }

    fn warnings(&self) -> Vec<&'static str> {
        let Some(movie) = &self.movie else {
            return vec![
                "bare ProRes frames do not give their profile, so they are labelled 422 HQ or \
                 4444; a QuickTime movie gives it",
            ];
        };
        let sound = movie.has_sound.then_some("the movie's sound is left out");
        let varying = "the movie's frames last unequally long, and now each lasts one edit unit";
        sound.into_iter().chain(movie.is_rate_varying.then_some(varying)).collect()
    }
}
