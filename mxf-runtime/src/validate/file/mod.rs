//! The rules that need the file around the header metadata.

mod container;
pub(super) mod copies;
pub(super) mod entries;
pub(super) mod hints;
pub(super) mod index;
pub(super) mod partitions;
pub(super) mod random_index;
pub(super) mod reordering;
pub(super) mod segments;
pub(super) mod sound;
pub(super) mod streams;
pub(super) mod survey;
pub(super) mod timecode;

use std::ops::ControlFlow;

use survey::Survey;

use super::{Finding, Report, Rule, Scope, header, rules};
use crate::{Error, ErrorKind, Header, MxfFile, Result};

rules! {
    /// The file has a partition pack within its first 64 KiB.
    NOT_MXF: Error, "not-mxf", "ST 377-1 6.1.1";
    /// The file, its first partition pack and each copy of its header metadata can be read.
    UNREADABLE: Error, "unreadable", "ST 377-1 6.1.1";
    /// No undo file beside it shows that an edit in place was interrupted.
HALF_EDITED: Error, "file-half-edited", "ST 377-1 6.1.1";
/// The file is within the limits that it is read with, so that all of it can be checked.
    LIMIT: Error, "past-limit", "ST 377-1 6.7";
}

fn rule_for(error: &Error) -> &'static Rule {
    match error.kind() {
        ErrorKind::NotMxf => &NOT_MXF,
        ErrorKind::Limit => &LIMIT,
        _ => &UNREADABLE,
    }
}

/// Why a file could not be opened or read, as its one finding.
impl From<&Error> for Finding {
    fn from(error: &Error) -> Self {
        let path = error.path().map(str::to_owned);
        rule_for(error).finding(error.offset().or(Some(0)), path, error.message().to_owned())
    }
}

/// Makes a finding of what the file is at fault for, so that checking goes on.
fn tolerate<T>(result: Result<T>, report: &mut Report) -> Result<Option<T>> {
    match result {
        Err(error) if !matches!(error.kind(), ErrorKind::Io | ErrorKind::Cancelled) => {
            report.at(rule_for(&error), error.offset(), error.message());
            Ok(None)
        }
        result => result.map(Some),
    }
}

/// A wrong length leaves a set ragged and the walk out of step. The walk has reported it.
fn excuse_damaged_sets(header: &Header, survey: &Survey, report: &mut Report) {
    for set in header.sets() {
        if let Some((start, bytes)) = set.offset().zip(set.raw().wire_bytes())
            && survey.is_lost(start..start + bytes.len() as u64 + 1)
        {
            report.dispute(set);
        }
    }
}

pub(super) fn check(
    file: &MxfFile,
    progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
    report: &mut Report,
) -> Result<()> {
    if let Some(warning) = file.interruption() {
        report.at(&HALF_EDITED, 0, warning);
    }
    let survey = Survey::of(file, progress, report);
    let survey = tolerate(survey, report)?;
    let home = file.metadata_partition();
    let scope = Scope {
        header: file.header(),
        is_closed: home.is_closed(),
        is_complete: home.is_complete(),
    };
    let parts = survey.iter().flat_map(|survey| &survey.parts);
    let is_broken =
        parts.filter(|part| part.offset == home.offset).any(|part| part.is_metadata_damaged);
    // Sets that are lost with the damage would make most references dangle.
    let outline = if is_broken {
        if let Some(survey) = &survey {
            excuse_damaged_sets(scope.header, survey, report);
        }
        header::check_each_set(scope, report);
        None
    } else {
        scope.check(report)
    };
    let Some(survey) = survey else { return Ok(()) };
    let outline = outline.as_ref();

    partitions::check(file, &survey, outline, report);
    let streams = streams::check(&survey, outline, report);
    random_index::check(file, &survey, outline, streams.are_known, report)?;
    index::check(file, &survey, &streams, report)?;
    streams.list.iter().for_each(|stream| sound::check(stream, report));
    if !is_broken {
        copies::check(file, &survey, report)?;
        timecode::check(file, progress, report)?;
    }
    Ok(())
}
