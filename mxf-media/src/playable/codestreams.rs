//! JPEG 2000 as numbered files, in a folder for each eye or field.

use std::fs::{self, File};
use std::io::{self, Read};
use std::ops::Range;

use mxf_model::types::LayoutType;
use mxf_model::{labels, properties};
use mxf_runtime::essence::{Essence, Order, Track, Wrapping};
use mxf_runtime::extract::Part;
use mxf_runtime::{MxfFile, OutputFolder, Result, Source};

use super::{Sink, forms};
use crate::codec::{Input, jpeg2000};

pub(super) struct Codestreams<'a> {
    source: &'a dyn Source,
    /// The folder of each codestream of an edit unit.
    folders: Vec<String>,
    /// Whether an element may hold more than one.
    is_joined: bool,
    /// The codestreams before the next, counted from the start of the track.
    count: u64,
}

impl<'a> Codestreams<'a> {
    pub(super) fn new(file: &'a MxfFile, essence: &Essence, track: &Track, first: &Part) -> Self {
        let descriptor = track.descriptor.and_then(|id| file.header().set(id).ok());
        let label = descriptor.and_then(|it| it.value(properties::CONTAINER_FORMAT));
        let has_label = |like| label.is_some_and(|label| label.auid().matches(like));
        let layout = descriptor.and_then(|it| it.value(properties::FRAME_LAYOUT));
        let has_fields = has_label(labels::MXFGCI1_INTERLACED_FRAME1_FIELD_KLV)
            || has_label(labels::MXFGCI2_INTERLACED_FRAME2_FIELDS_KLV)
            || layout == Some(LayoutType::SEPARATE_FIELDS)
                && !has_label(labels::MXFGCF1_FIELD_WRAPPED_PICTURE_ELEMENT);
        let frame = essence.frame(track, first.position.unwrap_or(0), Order::Stored);
        let endings: &[&str] = match frame.map_or(1, |frame| frame.elements.len()) {
            _ if has_fields => &["-field1", "-field2"],
            2 => &["-left", "-right"],
            _ => &[""],
        };
        let wrapping = essence.container(track.body_sid).map(|container| container.wrapping());
        Self {
            source: file.source(),
            folders: endings.iter().map(|ending| forms::name(track) + ending).collect(),
            is_joined: has_fields || wrapping == Some(Wrapping::Clip),
            count: 0,
        }
    }

    fn next_path(&mut self, folder: &mut OutputFolder) -> Result<std::path::PathBuf> {
        let per_unit = self.folders.len() as u64;
        let subfolder = &self.folders[(self.count % per_unit) as usize];
        let name = format!("{subfolder}/{:06}.j2c", self.count / per_unit);
        self.count = self.count.saturating_add(1);
        folder.draft(name)
    }
}

impl Sink for Codestreams<'_> {
    fn add(&mut self, part: Part, folder: &mut OutputFolder) -> Result<()> {
        let first = part.position.unwrap_or(0).saturating_mul(self.folders.len() as u64);
        self.count = self.count.max(first);
        if !self.is_joined {
            return (part.copy)(&mut File::create(self.next_path(folder)?)?);
        }
        let mut input =
            Input::new(Extent { source: self.source, range: part.element.range.clone() });
        while !input.is_padding()? {
            // What cannot be divided stays together.
            let size = jpeg2000::measure(&mut input, |_, _| {}).ok().flatten();
            let path = self.next_path(folder)?;
            let Some(size) = size else {
                io::copy(&mut input.into_reader(), &mut File::create(path)?)?;
                break;
            };
            fs::write(path, &input.buffered()[..size])?;
            input.skip(size as u64)?;
        }
        Ok(())
    }
}

/// A part of a file, to be read in order.
struct Extent<'a> {
    source: &'a dyn Source,
    range: Range<u64>,
}

impl Read for Extent<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (self.range.end - self.range.start).min(buffer.len() as u64) as usize;
        self.source.read_exact_at(self.range.start, &mut buffer[..count])?;
        self.range.start += count as u64;
        Ok(count)
    }
}
