//! Extracts from a file, where only what is asked for is read.

use std::collections::HashSet;

use indicatif::ProgressBar;
use mxf_runtime::essence::{Container, Copier, Loss};
use mxf_runtime::klv::{KeyKind, Piece};
use mxf_runtime::{MxfFile, PartitionKind, ReadOptions};

use super::outputs::{Outputs, Stream, payload};
use super::{Args, Extracted};
use crate::failure::Outcome;
use crate::{context, progress};

pub(super) fn extract(args: &Args, options: &ReadOptions) -> Outcome<Extracted> {
    let file = context::open(options, &args.file)?;
    let essence = file.essence()?;
    essence.warnings().iter().for_each(|warning| context::warn_about(&args.file, warning));
    if essence.containers().is_empty() {
        args.report_external(file.header());
    }
    args.check_tracks(essence.tracks())?;

    let is_wanted = |container: &&Container| {
        args.track.is_empty() || container.tracks().iter().any(|track| args.wants(track))
    };
    let containers: Vec<_> = essence.containers().iter().filter(is_wanted).collect();
    let mut job = Job {
        args,
        copier: file.copier(),
        outputs: Outputs::new(&args.output, Some(&args.file)),
        losses: Vec::new(),
        bar: progress::bytes(
            containers.iter().map(|container| expected_size(container, args)).sum(),
        ),
    };
    containers.into_iter().try_for_each(|container| job.container(container))?;
    if args.wants_generic_streams() {
        for stream in essence.generic_streams() {
            let stream = stream?;
            for element in &stream.elements {
                let output = Stream::Generic { body_sid: stream.body_sid };
                job.outputs
                    .append(output, element, |out| job.copier.copy(payload(element), out))?;
            }
            job.losses.extend(stream.losses);
        }
    }
    job.bar.finish_and_clear();
    args.report(&job.losses);
    job.outputs.name_after(essence.tracks().filter(|track| args.wants(track)));
    let has_no_essence = job.outputs.is_empty() && is_whole_without_essence(&file)?;
    Ok(Extracted { outputs: job.outputs, has_no_essence })
}

fn is_whole_without_essence(file: &MxfFile) -> Outcome<bool> {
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

/// For the progress bar: the share of a container that is asked for, by its stated duration.
fn expected_size(container: &Container, args: &Args) -> u64 {
    let Some(duration @ 1..) = container.tracks().iter().find_map(|track| track.duration) else {
        return container.size();
    };
    let positions = args.positions();
    let count = positions.end.min(duration).saturating_sub(positions.start);
    (u128::from(container.size()) * u128::from(count) / u128::from(duration)) as u64
}

struct Job<'a> {
    args: &'a Args,
    copier: Copier<'a>,
    outputs: Outputs,
    losses: Vec<Loss>,
    bar: ProgressBar,
}

impl Job<'_> {
    fn container(&mut self, container: &Container) -> Outcome {
        let (args, body_sid) = (self.args, container.body_sid());
        let tracks = container.tracks().iter().filter(|track| args.wants(track));
        let numbers: HashSet<_> = tracks.map(|track| track.number).collect();
        let mut units = container.units(args.positions())?;
        for unit in &mut units {
            let mut size = 0;
            for element in &unit?.elements {
                size += element.range.end - element.range.start;
                if let Some(number) = element.track_number
                    && (args.track.is_empty() || numbers.contains(&number))
                {
                    let stream = Stream::Track { body_sid, number };
                    self.outputs
                        .append(stream, element, |out| self.copier.copy(payload(element), out))?;
                }
            }
            self.bar.inc(size);
        }
        self.losses.extend_from_slice(units.losses());
        Ok(())
    }
}
