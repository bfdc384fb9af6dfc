//! Settles what is to be written, and then writes it an edit unit at a time.

use std::io::Write;

use mxf_model::Rational;
use mxf_runtime::validate::Finding;
use mxf_runtime::write::{Track, WriteOptions, Writer};
use mxf_runtime::{Error, Header, Result};

use super::d10::D10;
use super::inputs::Inputs;
use super::metadata::Metadata;
use super::pictures::Pictures;
use super::sound::Sound;
use super::system_item::SystemItem;
use super::{Layout, Report, Wrap, usage};
use crate::codec::invalid;
use crate::profile::dcp;

/// A clip of sound is copied in pieces that fit the processor's cache.
const CLIP_STEP: usize = 256 << 10;
/// The whole frame rates at which asdcplib reads sound.
const DCP_SOUND_RATES: [i32; 16] =
    [16, 18, 20, 22, 24, 25, 30, 48, 50, 60, 96, 100, 120, 192, 200, 240];

pub(super) struct Job<'a> {
    pub(super) wrap: Wrap<'a>,
    pub(super) pictures: Option<Pictures>,
    pub(super) sound: Sound,
    pub(super) d10: Option<D10>,
    /// Only a clip of sound can do without.
    pub(super) frame_rate: Option<Rational>,
    pub(super) edit_rate: Rational,
    /// Whether the essence is one element of sound, with a sample for an edit unit.
    pub(super) is_sound_clip: bool,
    pub(super) report: Report,
    input_size: u64,
    picture_bytes: u64,
}

impl<'a> Job<'a> {
    pub(super) fn plan(wrap: Wrap<'a>) -> Result<Self> {
        let mut report = Report::default();
        let inputs = Inputs::open(&wrap.inputs, &mut report)?;
        wrap.layout.check(inputs.coding(), !inputs.sources.is_empty())?;
        let Inputs { pictures, sources, size: input_size, .. } = inputs;
        let sound = Sound::new(sources, wrap.layout)?;

        let own_rate = pictures.as_ref().and_then(|pictures| pictures.format.rate);
        let frame_rate = wrap.rate.or(own_rate);
        let clash = wrap.rate.zip(own_rate).filter(|(given, own)| !given.matches(*own));
        if let Some((pictures, (given, own))) = pictures.as_ref().zip(clash) {
            report.warn_about(pictures.path(), format!("its rate is {own}; wrapped at {given}"));
        }
        let is_sound_clip = pictures.is_none()
            && sound.routes.len() == 1
            && match wrap.layout {
                Layout::Op1a => frame_rate.is_none(),
                layout => layout != Layout::Dcp,
            };
        let edit_rate = if is_sound_clip { Some(sound.sources[0].rate()) } else { frame_rate };
        let edit_rate = edit_rate.ok_or_else(|| {
            usage("the input does not say its frame rate, so give it with --rate")
        })?;
        let d10 = pictures.as_ref().filter(|_| wrap.layout == Layout::D10);
        let d10 = d10.map(|pictures| D10::new(pictures, &sound, edit_rate)).transpose()?;
        Ok(Self {
            wrap,
            pictures,
            sound,
            d10,
            frame_rate,
            edit_rate,
            is_sound_clip,
            report,
            input_size,
            picture_bytes: 0,
        })
    }

    pub(super) fn is_clip(&self) -> bool {
        let is_atom = self.wrap.layout == Layout::OpAtom;
        self.is_sound_clip || self.pictures.iter().any(|it| it.codec.mapping(is_atom).is_clip())
    }

    pub(super) fn run<W: Write>(
        mut self,
        start_writer: impl FnOnce(WriteOptions, Header) -> Result<Writer<W>>,
    ) -> Result<Report> {
        let Metadata { header, tracks, picture, start } = self.metadata()?;
        let container = header.preface()?.essence_containers.first().copied().unwrap_or_default();
        let system_item = start.filter(|_| self.wrap.layout.has_system_item()).map(|start| {
            SystemItem { rate: self.edit_rate, start, container, has_sound: tracks.len() > 1 }
        });
        let mut writer = start_writer(self.wrap.layout.options(), header)?;
        loop {
            system_item.iter().for_each(|item| item.set(&mut writer, self.report.edit_units));
            let has_more = match self.pictures {
                Some(_) => self.write_frame(&mut writer, &tracks)?,
                None => self.write_sound(&mut writer, &tracks)?,
            };
            let done = self.picture_bytes + self.sound.bytes_read();
            Error::cancel_if((self.wrap.progress)(done, self.input_size.max(done)))?;
            if !has_more {
                break;
            }
        }
        if let Some(source) = self.sound.sources.first().filter(|_| self.report.edit_units == 0) {
            return Err(invalid("it has no samples").in_file(&source.path));
        }
        if let Some(pictures) = &self.pictures {
            for warning in pictures.codec.warnings() {
                self.report.warn_about(pictures.path(), warning);
            }
        }
        self.sound.finish(self.edit_rate, &mut self.report)?;
        if let Some(descriptor) = picture {
            self.describe_coding(writer.header_mut(), descriptor)?;
        }
        let is_d10 = |it: &&Pictures| self.d10.is_none() && D10::fits(it, self.edit_rate);
        if let Some(pictures) = self.pictures.as_ref().filter(is_d10) {
            let message = "it is labelled as plain MPEG-2; --layout d10 labels it as D-10";
            self.report.warn_about(pictures.path(), message);
        }
        self.check_profile(writer.header_mut());
        writer.finish()?;
        Ok(self.report)
    }

    fn check_profile(&mut self, header: &Header) {
        let layout = self.wrap.layout;
        let findings = layout.profile().into_iter().flat_map(|it| it.check_header(header));
        let mut faults = Vec::from_iter(findings.map(explain));
        let largest = self.pictures.as_ref().map_or(0, |pictures| pictures.largest);
        let peak = Rational::new(1, 1).rescale(8 * largest as i64, self.edit_rate);
        if let Some(peak) = peak.filter(|&peak| layout == Layout::Dcp && peak > dcp::MAX_BIT_RATE) {
            let [peak, most] = [peak, dcp::MAX_BIT_RATE].map(|rate| rate / 1_000_000);
            faults.push(format!("the largest picture takes {peak} Mb/s; expected at most {most}"));
        }
        let is_taken =
            DCP_SOUND_RATES.iter().any(|&it| self.edit_rate.matches(Rational::new(it, 1)))
                || self.edit_rate.matches(Rational::new(24_000, 1001));
        if layout == Layout::Dcp && self.pictures.is_none() && !is_taken {
            self.report
                .warn(format!("asdcplib refuses sound at {} frames a second", self.edit_rate));
        }
        faults
            .iter()
            .for_each(|fault| self.report.warn(format!("against the {layout} profile: {fault}")));
    }

    /// Writes the current frame with its sound, and says whether there is another.
    fn write_frame<W: Write>(&mut self, writer: &mut Writer<W>, tracks: &[Track]) -> Result<bool> {
        let Some(pictures) = &mut self.pictures else { return Ok(false) };
        let position = self.report.edit_units;
        self.sound.read(self.edit_rate, position..position + 1)?;
        let order = pictures.read_order()?;
        let frame = pictures.frame();
        let values = match &mut self.d10 {
            Some(d10) => (d10.elements(position, (frame, order), self.sound.elements().next()))
                .map_err(|error| pictures.place(error))?
                .to_vec(),
            None => [frame].into_iter().chain(self.sound.elements()).collect(),
        };
        let elements: Vec<_> = tracks.iter().copied().zip(values).collect();
        match order.filter(|_| self.wrap.layout != Layout::D10) {
            Some(picture) => writer.write_long_gop(picture.kind, picture.display, &elements)?,
            None => writer.write(&elements)?,
        }
        self.picture_bytes += frame.len() as u64;
        self.report.edit_units += 1;
        pictures.advance(&mut self.report)
    }

    /// Writes the next frame of sound, or the next piece of a clip, and says whether there was any.
    fn write_sound<W: Write>(&mut self, writer: &mut Writer<W>, tracks: &[Track]) -> Result<bool> {
        let position = self.report.edit_units;
        let block_align = self.sound.routes.first().map_or(1, |route| route.pcm.block_align());
        let step = if self.is_sound_clip { CLIP_STEP / block_align } else { 1 };
        let samples = self.sound.read(self.edit_rate, position..position + step as u64)?;
        if samples == 0 {
            return Ok(false);
        }
        let mut elements: Vec<_> = tracks.iter().copied().zip(self.sound.elements()).collect();
        if self.is_sound_clip {
            elements[0].1 = &elements[0].1[..samples as usize * block_align];
        }
        writer.write(&elements)?;
        self.report.edit_units += if self.is_sound_clip { samples } else { 1 };
        Ok(true)
    }
}

/// A finding in words that need no path into a file which the user has not yet seen.
fn explain(Finding { rule, path, message, .. }: Finding) -> String {
    let property = path.as_deref().and_then(|path| path.rsplit('/').next());
    let named = property.zip(message.strip_prefix("it ")).map(|(it, rest)| format!("{it} {rest}"));
    let advice = if rule.starts_with("delivery-channel-") { " (see --channels)" } else { "" };
    named.unwrap_or(message) + advice
}
