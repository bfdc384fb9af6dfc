//! Reads an input one edit unit of the joined file at a time.

use std::ops::Range;

use mxf_model::properties::{
    AUDIO_SAMPLE_RATE, BLOCK_ALIGN, IMAGE_END_OFFSET, IMAGE_START_OFFSET, QUANTIZATION_BITS,
};
use mxf_runtime::essence::pictures::{Picture, PictureOrder};
use mxf_runtime::essence::{Element, Order};
use mxf_runtime::write::{Cadence, Mapping};
use mxf_runtime::{Result, TrackKind, Warning};

use super::atom::Atom;
use super::mapping;
use super::timing::Timing;

/// No real frame has more sound, and a damaged descriptor must not fill the memory.
const MAX_SOUND_BYTES: u64 = 16 << 20;

pub(super) struct Source<'a> {
    atom: &'a Atom<'a>,
    /// The element that was loaded last, and how it is coded if pictures may be reordered.
    pub(super) bytes: Vec<u8>,
    pub(super) picture: Option<Picture>,
    order: Option<PictureOrder>,
    samples: Option<Samples>,
}

impl<'a> Source<'a> {
    pub(super) fn new(
        atom: &'a Atom,
        timing: &Timing,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let is_mpeg = [Mapping::MPEG_FRAMES, Mapping::AVC_FRAMES].contains(&mapping::of(atom)?);
        let is_sound = atom.track.kind == TrackKind::Sound;
        let samples = is_sound.then(|| Samples::new(atom, timing, warnings)).transpose()?;
        let order = is_mpeg.then(PictureOrder::default);
        Ok(Self { atom, bytes: Vec::new(), picture: None, order, samples })
    }

    pub(super) fn load(&mut self, position: u64) -> Result<()> {
        let atom = self.atom;
        if let Some(samples) = &self.samples {
            return samples.read(atom, position, &mut self.bytes);
        }
        let frame = atom.essence.frame(&atom.track, position, Order::Stored)?;
        match &frame.elements[..] {
            [element] if frame.is_whole => refuse_encrypted(atom, element)?,
            _ => return Err(atom.refuse(format!("edit unit {position} is not one whole element"))),
        }
        self.bytes = frame.read()?;
        if mapping::is_padded(atom.descriptor) {
            let padding = |property| atom.descriptor.value(property).unwrap_or(0) as usize;
            self.bytes.truncate(self.bytes.len().saturating_sub(padding(IMAGE_END_OFFSET)));
            self.bytes.drain(..padding(IMAGE_START_OFFSET).min(self.bytes.len()));
        }
        if let Some(order) = &mut self.order {
            let picture = order.read(&self.bytes);
            if position > 0 && picture.is_some() != self.picture.is_some() {
                return Err(atom.refuse(format!("the order of picture {position} cannot be told")));
            }
            self.picture = picture;
        }
        Ok(())
    }
}

fn refuse_encrypted(atom: &Atom, element: &Element) -> Result<()> {
    if element.is_encrypted() { Err(atom.refuse("its essence is encrypted")) } else { Ok(()) }
}

/// PCM as one run of bytes, which is cut anew for the frames of the joined file.
struct Samples {
    /// Where each stretch starts in that run, and where it is in the file.
    stretches: Vec<(i128, Range<u64>)>,
    cadence: Cadence,
    block: i128,
    /// The sample that the joined file starts with. Before the first there is silence.
    first: i128,
    silence: u8,
}

impl Samples {
    fn new(atom: &Atom, timing: &Timing, warnings: &mut Vec<Warning>) -> Result<Self> {
        let unusable = || atom.refuse("its descriptor has no usable sample rate or BlockAlign");
        let block = atom.descriptor.value(BLOCK_ALIGN).filter(|&it| it > 0).ok_or_else(unusable)?;
        let sample_rate = atom.descriptor.value(AUDIO_SAMPLE_RATE).ok_or_else(unusable)?;
        let cadence = Cadence::new(timing.rate, sample_rate)
            .filter(|cadence| cadence.samples(0) < MAX_SOUND_BYTES / u64::from(block))
            .ok_or_else(unusable)?;
        let own = Cadence::new(atom.rate, sample_rate).ok_or_else(unusable)?;
        let start =
            i128::from(own.start(atom.start.unsigned_abs())) * i128::from(atom.start.signum());
        let first = start - i128::from(cadence.start(timing.origin.unsigned_abs()));

        let mut stretches = Vec::new();
        let mut size = 0;
        for container in atom.essence.containers() {
            let mut units = container.units(..)?;
            for unit in &mut units {
                for element in unit?.elements.iter().filter(|it| it.track_number.is_some()) {
                    refuse_encrypted(atom, element)?;
                    stretches.push((size, element.range.clone()));
                    size += i128::from(element.range.end - element.range.start);
                }
            }
            warnings.extend(units.losses().iter().map(|loss| atom.warning(loss)));
        }

        let block = i128::from(block);
        let held = size / block;
        let sample_at = |position: u64| first + i128::from(cadence.start(position));
        let cut = first.clamp(0, held) + (held - sample_at(timing.stored)).clamp(0, held);
        if cut > 0 {
            warnings.push(atom.warning(format!("{cut} samples outside the clip were left out")));
        }
        let short = sample_at((timing.origin + timing.played).unsigned_abs()) - held;
        if short > 0 {
            warnings
                .push(atom.warning(format!("{short} samples of silence were added at the end")));
        }
        // WAV's 8-bit samples are unsigned.
        let silence = if atom.descriptor.value(QUANTIZATION_BITS) == Some(8) { 0x80 } else { 0 };
        Ok(Self { stretches, cadence, block, first, silence })
    }

    fn read(&self, atom: &Atom, position: u64, out: &mut Vec<u8>) -> Result<()> {
        let [start, end] = [position, position + 1]
            .map(|position| (self.first + i128::from(self.cadence.start(position))) * self.block);
        out.clear();
        out.resize((end - start) as usize, self.silence);
        let first =
            self.stretches.partition_point(|(offset, _)| *offset <= start).saturating_sub(1);
        for (offset, range) in self.stretches[first..].iter().take_while(|it| it.0 < end) {
            let from = start.max(*offset);
            let to = end.min(offset + i128::from(range.end - range.start));
            if from < to {
                let part = &mut out[(from - start) as usize..(to - start) as usize];
                atom.file.source().read_exact_at(range.start + (from - offset) as u64, part)?;
            }
        }
        Ok(())
    }
}
