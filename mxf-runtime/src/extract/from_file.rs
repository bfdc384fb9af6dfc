//! Extracts from a file, where only what is asked for is read.

use std::io::Write;
use std::ops::Range;

use foldhash::HashSet;

use super::outputs::{Outputs, Stream};
use super::{Converter, Extract, Part, payload, steps};
use crate::essence::{Container, Copier, Element, Loss};
use crate::klv::{KeyKind, Piece};
use crate::{Error, MxfFile, OutputFolder, PartitionKind, Result};

impl Extract<'_> {
    /// Extracts from a file. The new files appear when `folder` is committed.
    pub fn file(&mut self, file: &MxfFile, folder: &mut OutputFolder) -> Result<()> {
        self.copy_from(file, None, Outputs::new(folder)).map_err(|error| file.named(error))
    }

    /// As [`file`](Self::file), but each element is first offered to `converter`.
    pub fn file_through(
        &mut self,
        file: &MxfFile,
        converter: &mut dyn Converter,
        folder: &mut OutputFolder,
    ) -> Result<()> {
        self.copy_from(file, Some(converter), Outputs::new(folder)).map_err(|it| file.named(it))
    }

    fn copy_from<'a>(
        &'a mut self,
        file: &'a MxfFile,
        converter: Option<&'a mut dyn Converter>,
        outputs: Outputs<'a>,
    ) -> Result<()> {
        let essence = file.essence_at(self.selection.positions())?;
        self.warnings.extend_from_slice(essence.warnings());
        if essence.containers().is_empty() {
            self.warn_of_external_essence(file.header());
        }
        self.selection.check_tracks(essence.tracks())?;

        let is_wanted = |container: &&Container| {
            self.selection.tracks.is_empty()
                || container.tracks().iter().any(|track| self.selection.wants(track))
        };
        let containers: Vec<_> = essence.containers().iter().filter(is_wanted).collect();
        let total = containers.iter().map(|it| expected_size(it, self.selection.positions())).sum();
        let copier = file.copier();
        let mut job =
            Job { extract: self, converter, copier, outputs, losses: Vec::new(), done: 0, total };
        containers.into_iter().try_for_each(|container| job.copy_container(container))?;
        if job.extract.selection.wants_generic_streams() {
            for stream in essence.generic_streams() {
                let stream = stream?;
                for element in &stream.elements {
                    job.copy(Stream::Generic { body_sid: stream.body_sid }, None, element)?;
                }
                job.losses.extend(stream.losses);
            }
        }
        let Job { extract, mut outputs, losses, .. } = job;
        extract.warn_of_losses(&losses);
        outputs.name_after(essence.tracks().filter(|track| extract.selection.wants(track)));
        let has_no_essence = outputs.is_empty() && is_whole_without_essence(file)?;
        extract.finish(outputs, has_no_essence)
    }
}

fn is_whole_without_essence(file: &MxfFile) -> Result<bool> {
    for piece in file.walk(file.first_partition().offset..file.size()) {
        let Piece::Triplet(triplet) = piece? else { return Ok(false) };
        match triplet.kind() {
            KeyKind::Essence | KeyKind::Encrypted if triplet.length > 0 => return Ok(false),
            KeyKind::RandomIndex => break,
            _ => {}
        }
    }
    Ok(file.partitions()?.iter().any(|partition| partition.kind == PartitionKind::Footer))
}

/// The share of a container that is asked for, by its stated duration.
fn expected_size(container: &Container, positions: Range<u64>) -> u64 {
    let Some(duration @ 1..) = container.tracks().iter().find_map(|track| track.duration) else {
        return container.size();
    };
    let count = positions.end.min(duration).saturating_sub(positions.start);
    (u128::from(container.size()) * u128::from(count) / u128::from(duration)) as u64
}

struct Job<'a, 'p> {
    extract: &'a mut Extract<'p>,
    converter: Option<&'a mut dyn Converter>,
    copier: Copier<'a>,
    outputs: Outputs<'a>,
    losses: Vec<Loss>,
    done: u64,
    total: u64,
}

impl Job<'_, '_> {
    fn copy_container(&mut self, container: &Container) -> Result<()> {
        let tracks = container.tracks().iter().filter(|track| self.extract.selection.wants(track));
        let numbers: HashSet<_> = tracks.map(|track| track.number).collect();
        let mut units = container.units(self.extract.selection.positions())?;
        for unit in &mut units {
            let unit = unit?;
            for element in &unit.elements {
                match element.track_number {
                    Some(number)
                        if self.extract.selection.tracks.is_empty()
                            || numbers.contains(&number) =>
                    {
                        self.copy(
                            Stream::Track { body_sid: container.body_sid(), number },
                            Some(unit.position),
                            element,
                        )?
                    }
                    _ => self.advance(&element.range)?,
                }
            }
        }
        self.losses.extend_from_slice(units.losses());
        Ok(())
    }

    fn copy(&mut self, stream: Stream, position: Option<u64>, element: &Element) -> Result<()> {
        if let Some(converter) = &mut self.converter {
            let range = payload(element);
            let copy = &mut |mut out: &mut dyn Write| {
                steps(range.clone()).try_for_each(|step| {
                    let done = self.done + step.start - range.start;
                    Error::cancel_if((self.extract.progress)(done, self.total.max(done)))?;
                    self.copier.copy(step, &mut out)
                })
            };
            let (Stream::Track { body_sid, .. } | Stream::Generic { body_sid }) = stream;
            if self.outputs.convert(*converter, Part { body_sid, position, element, copy })? {
                return self.advance(&range);
            }
        }
        for step in steps(payload(element)) {
            self.outputs.append(stream, element, |out| self.copier.copy(step.clone(), out))?;
            self.advance(&step)?;
        }
        Ok(())
    }

    fn advance(&mut self, passed: &Range<u64>) -> Result<()> {
        self.done += passed.end - passed.start;
        Error::cancel_if((self.extract.progress)(self.done, self.total.max(self.done)))
    }
}
