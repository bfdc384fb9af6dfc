//! The header metadata of a file that is to be wrapped.

use mxf_model::classes::{
    Aes3PcmDescriptor, FileDescriptor, Package, Preface, SoundDescriptor, WavePcmDescriptor,
};
use mxf_model::{Rational, StrongRef, Version, labels, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Cadence, Mapping, Track};
use mxf_runtime::{Header, PackageKind, Result};

use super::d10::D10;
use super::job::Job;
use super::pictures::Pictures;
use super::{Layout, usage};
use crate::channels::{self, Labels};
use crate::codec::wav::Pcm;
use crate::codec::{Coding, Descriptor};

pub(super) struct Metadata {
    pub(super) header: Header,
    /// The picture's comes first.
    pub(super) tracks: Vec<Track>,
    pub(super) picture: Option<Descriptor>,
    pub(super) start: Option<Timecode>,
}

impl Job<'_> {
    pub(super) fn metadata(&mut self) -> Result<Metadata> {
        let layout = self.wrap.layout;
        let mut builder = layout.builder(self.edit_rate);
        if let Some(name) = &self.wrap.name {
            builder = builder.name(name);
        }
        let start = self.start_timecode()?;
        if let Some((start, rate)) = start {
            builder = builder.start_timecode(start).frame_rate(rate);
        }

        let mut descriptors = Header::default();
        let picture = self.describe_pictures(&mut descriptors)?;
        let labels = self.channel_labels()?;
        if self.wrap.language.is_some() && labels.channel_count() == 0 {
            self.report.warn("--language is left out: it goes in the labels that --channels gives");
        }
        let sound = self.describe_sound(&mut descriptors, &labels)?;
        let all = picture.map(|(it, mapping)| (it.upcast(), mapping)).into_iter().chain(sound);
        let tracks = all.map(|(it, mapping)| builder.track_from(descriptors.set(it)?, mapping));
        let tracks = tracks.collect::<Result<_>>()?;
        let mut header = builder.build()?;

        let file_package =
            header.packages().into_iter().find(|it| it.package_kind() == PackageKind::File);
        let primary =
            file_package.and_then(|package| package.reference::<Package>()).map(Into::into);
        header.update(header.preface_set()?.id(), |preface: &mut Preface| match layout {
            Layout::Imf => preface.primary_package = primary,
            // Cinema servers were built to the edition of 2004.
            Layout::Dcp => preface.format_version = Version::new(1, 2),
            _ => {}
        })?;
        if let Some(reel) = &self.wrap.reel {
            header.set_reel(reel)?;
            if layout == Layout::Imf && picture.is_none() {
                self.report
                    .warn("--reel adds a tape package, on which Photon fails in a sound file");
            }
        }
        Ok(Metadata {
            header,
            tracks,
            picture: picture.map(|it| it.0),
            start: start.map(|it| it.0),
        })
    }

    /// With the rate of the frames that it counts. A clip of sound has none unless one is given.
    fn start_timecode(&mut self) -> Result<Option<(Timecode, Rational)>> {
        let reference = self.sound.sources.iter().find_map(|source| {
            Some((source.wav.time_reference.filter(|&samples| samples > 0)?, source.rate()))
        });
        let text = self.wrap.timecode.as_deref();
        if self.is_sound_clip && text.is_none() && reference.is_none() {
            return Ok(None);
        }
        let rate = self.frame_rate.unwrap_or_else(|| {
            let is_drop_frame = text.is_some_and(|text| text.contains(';'));
            let rate =
                if is_drop_frame { Rational::new(30_000, 1001) } else { Rational::new(25, 1) };
            self.report
                .warn(format!("the timecode counts {rate} frames a second; --rate gives another"));
            rate
        });
        let nearest = |count, from, to| Some(Cadence::new(from, to)?.start(count));
        let base = nearest(1, Rational::new(1, 1), rate).unwrap_or(0) as u32;
        let start = match text {
            Some(text) => Some(
                Timecode::parse(text, base)
                    .map_err(|error| usage(format!("--timecode: {}", error.message())))?,
            ),
            None => {
                let frames = reference.and_then(|(samples, from)| nearest(samples, from, rate));
                let zero = Timecode::new(0, base, false).filter(|_| base <= u16::MAX.into());
                let in_day = |zero: Timecode| frames.unwrap_or(0) % zero.frames_per_day() as u64;
                zero.and_then(|zero| zero.checked_add(in_day(zero) as i64))
            }
        };
        Ok(start.map(|start| (start, rate)))
    }

    fn describe_pictures(&self, header: &mut Header) -> Result<Option<(Descriptor, Mapping)>> {
        let Some(pictures) = &self.pictures else { return Ok(None) };
        let mut format = pictures.format;
        format.is_interlaced |= self.d10.is_some();
        let descriptor =
            format.describe(header, format.coding == Coding::Mpeg2 && self.d10.is_none())?;
        self.describe_coding(header, descriptor)?;
        let mapping = match (&self.d10, self.wrap.layout, format.coding) {
            (Some(d10), ..) => d10.mappings()[0],
            (_, Layout::Imf, Coding::Jpeg2000) => Mapping::JPEG2000_FRAMES,
            (_, layout, _) => pictures.codec.mapping(layout == Layout::OpAtom),
        };
        Ok(Some((descriptor, mapping)))
    }

    /// Gives the picture descriptor what the frames so far have shown.
    pub(super) fn describe_coding(
        &self,
        header: &mut Header,
        descriptor: Descriptor,
    ) -> Result<()> {
        let Some(Pictures { codec, format, gops, .. }) = &self.pictures else { return Ok(()) };
        if self.d10.is_none() {
            codec.describe(header, descriptor, gops)?;
        }
        // Cinema players know only these two labels, whatever profile the codestream claims.
        let cinema = match format.width {
            ..=2048 => labels::JPEG2000_AMD12_K_DIGITAL_CINEMA_PROFILE,
            _ => labels::JPEG2000_AMD14_K_DIGITAL_CINEMA_PROFILE,
        };
        let is_cinema = self.wrap.layout == Layout::Dcp && format.coding == Coding::Jpeg2000;
        let label = self.d10.as_ref().map(D10::compression).or(is_cinema.then_some(cinema));
        label.map_or(Ok(()), |it| {
            header.set_property(descriptor, properties::PICTURE_COMPRESSION, &it)
        })
    }

    fn describe_sound(
        &self,
        header: &mut Header,
        labels: &Labels,
    ) -> Result<Vec<(StrongRef<FileDescriptor>, Mapping)>> {
        let formats = match &self.d10 {
            Some(d10) => vec![d10.pcm],
            None => self.sound.routes.iter().map(|route| route.pcm).collect(),
        };
        let mut first_channel = 0;
        let describe = |pcm: Pcm| {
            let (descriptor, mapping) = self.insert_sound(header, pcm)?;
            let subs = labels.insert(header, first_channel..first_channel + pcm.channels)?;
            first_channel += pcm.channels;
            header.update(descriptor, |sound: &mut SoundDescriptor| {
                sound.locked = Some(true);
                sound.reference_image_edit_rate = self.frame_rate.filter(|_| self.is_sound_clip);
                sound.sub_descriptors = Some(subs).filter(|subs| !subs.is_empty());
            })?;
            Ok((descriptor, mapping))
        };
        let described = formats.into_iter().map(describe).collect::<Result<Vec<_>>>()?;
        let assignment = match self.wrap.layout {
            Layout::Imf => labels::SMPTEST20672_APPLICATION_OF_THE_MXF_MULTICHANNEL_AUDIO_FRAMEWORK,
            Layout::Dcp => {
                labels::SMPTE4292D_CINEMA_APPLICATION_OF_THE_MULTICHANNEL_AUDIO_FRAMEWORK
            }
            _ => return Ok(described),
        };
        for &(descriptor, _) in described.iter().filter(|_| labels.channel_count() > 0) {
            header.set_property(descriptor, properties::CHANNEL_ASSIGNMENT, &assignment)?;
        }
        Ok(described)
    }

    fn insert_sound(
        &self,
        header: &mut Header,
        pcm: Pcm,
    ) -> Result<(StrongRef<FileDescriptor>, Mapping)> {
        let rate = Rational::new(pcm.rate as i32, 1);
        let channels = pcm.channels as u32;
        let block_align = pcm.block_align() as u16;
        let byte_rate = pcm.rate * u32::from(block_align);
        if let Some(d10) = &self.d10 {
            let plain = SoundDescriptor::new(rate, channels, pcm.bits);
            return Ok((header.insert(&plain)?.upcast(), d10.mappings()[1]));
        }
        if self.wrap.layout == Layout::Rdd9 {
            let aes3 = Aes3PcmDescriptor::new(rate, channels, pcm.bits, block_align, byte_rate);
            return Ok((header.insert(&aes3)?.upcast(), Mapping::AES3_FRAMES));
        }
        let wave = WavePcmDescriptor::new(rate, channels, pcm.bits, block_align, byte_rate);
        let mapping = if self.is_sound_clip { Mapping::WAVE_CLIP } else { Mapping::WAVE_FRAMES };
        Ok((header.insert(&wave)?.upcast(), mapping))
    }

    /// IMF cannot do without labels, so there they are taken from the WAV file if none are given.
    fn channel_labels(&self) -> Result<Labels> {
        let is_imf = self.wrap.layout == Layout::Imf;
        let count = self.sound.routes.iter().map(|route| route.pcm.channels).sum();
        let usual = || {
            let first = self.sound.routes.first().filter(|_| is_imf)?;
            channels::usual_list(count, first.pcm.speakers)
        };
        let Some(list) = self.wrap.channels.as_deref().or_else(usual) else {
            return Ok(Labels::default());
        };
        let mut labels = Labels::parse(list)?;
        if labels.channel_count() != count {
            let given = labels.channel_count();
            return Err(usage(format!(
                "--channels names {given} channels, and the sound has {count}"
            )));
        }
        if let Some(tag) = self.wrap.language.as_deref().or(is_imf.then_some("und")) {
            labels.set_language(tag)?;
        }
        let stem = || Some(self.sound.sources.first()?.path.file_stem()?.to_string_lossy().into());
        for group in labels.groups.iter_mut().filter(|_| is_imf) {
            group.mca_title = self.wrap.name.clone().or_else(stem);
            group.mca_title_version = Some("1".into());
            // The primary programme, as a finished mix.
            group.mca_audio_content_kind = Some("PRM".into());
            group.mca_audio_element_kind = Some("FCMP".into());
        }
        Ok(labels)
    }
}
