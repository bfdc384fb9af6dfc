//! The page about many files.

use std::io::Write;
use std::ops::ControlFlow;

use mxf_runtime::summary::{Descriptor, Label, Summary};
use mxf_runtime::validate::{Finding, Options, Severity};
use mxf_runtime::{Error, ErrorKind, MxfFile, Result};
use serde::Serialize;

use crate::{page, shown};

/// One file's line in the table.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Row {
    file: String,
    size: Option<u64>,
    seconds: Option<f64>,
    timecode: Option<String>,
    pattern: Option<String>,
    picture: Option<String>,
    sound: Option<String>,
    writer: Option<String>,
    errors: usize,
    warnings: usize,
    /// The first of its worst findings, unless that is a note.
    finding: Option<String>,
}

impl Row {
    /// Summarises and validates a file. It fails only if `progress` cancels.
    pub fn of(
        name: &str,
        file: &MxfFile,
        progress: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<Self> {
        let findings = match file.validate_with(&Options::new(), progress) {
            Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error),
            result => result.unwrap_or_else(|error| vec![Finding::from(&error)]),
        };
        let summary = Summary::of(file);
        let tracks = summary.packages.iter().flat_map(|package| &package.tracks);
        let descriptors = tracks.filter_map(|track| track.descriptor.as_ref());
        let sounds = descriptors.clone().filter_map(|descriptor| descriptor.sound.as_ref());
        let channels: u64 = sounds.clone().filter_map(|it| it.channels).map(u64::from).sum();
        let sound = sounds.clone().next().map(|first| {
            let kilohertz = crate::timeline::per_second(first.sample_rate) / 1000.0;
            let depth = first.bit_depth.map(|bits| format!(", {bits}-bit")).unwrap_or_default();
            format!("{channels} ch, {kilohertz} kHz{depth}")
        });
        Ok(Self {
            size: Some(summary.size),
            seconds: summary.duration_seconds,
            timecode: summary.start_timecode.clone(),
            pattern: label(&summary.operational_pattern).split(',').next().map(str::to_owned),
            picture: descriptors.clone().find_map(picture),
            sound,
            writer: summary.writers.first().and_then(|it| it.product.as_deref()).map(shown),
            ..Self::with_findings(name, &findings)
        })
    }

    /// The line of a file that could not be opened.
    pub fn unreadable(name: &str, error: &Error) -> Self {
        Self::with_findings(name, &[Finding::from(error)])
    }

    fn with_findings(name: &str, findings: &[Finding]) -> Self {
        let of = |severity| findings.iter().filter(move |finding| finding.severity == severity);
        let worst = of(Severity::Error).chain(of(Severity::Warning)).next();
        let describe = |Finding { rule, path, message, .. }: &Finding| {
            let last = path.as_deref().and_then(|path| path.rsplit('/').next());
            shown(&format!(
                "{}{message} [{rule}]",
                last.map(|it| format!("{it}: ")).unwrap_or_default()
            ))
        };
        Self {
            file: mxf_runtime::printable(name).into(),
            errors: of(Severity::Error).count(),
            warnings: of(Severity::Warning).count(),
            finding: worst.map(describe),
            ..Self::default()
        }
    }
}

fn label(label: &Label) -> String {
    label.name.as_deref().map_or_else(|| label.id.to_string(), shown)
}

fn picture(descriptor: &Descriptor) -> Option<String> {
    let picture = descriptor.picture.as_ref()?;
    let coding = descriptor.coding.as_ref().or(descriptor.container.as_ref());
    let coding = coding.map(|coding| format!(", {}", label(coding))).unwrap_or_default();
    Some(format!("{}x{}{coding}", picture.width, picture.height))
}

/// Writes a page with a table that can be sorted and filtered. It starts in the order of the names.
pub fn write_table(rows: &[Row], out: impl Write) -> Result<()> {
    let mut rows: Vec<_> = rows.iter().collect();
    rows.sort_by_key(|row| &row.file);
    page::write(out, &page::TABLE, &rows)
}
