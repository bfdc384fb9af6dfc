//! `mxf tlc list`, `at`, `find` and `export`

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use mxf_runtime::tlc::{Document, LeapSeconds, Listing, Tracks};
use mxf_runtime::{Error, Header, ReadOptions, printable};
use serde::Serialize;

use super::Scope;
use crate::context::{self, warn, warn_about, with_stdout, write_json_line};
use crate::failure::{FAULT, Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
struct Input {
    /// An MXF file, or exported labels
    file: PathBuf,
    #[command(flatten)]
    scope: Scope,
}

#[derive(clap::Args)]
pub(super) struct ListArgs {
    #[command(flatten)]
    input: Input,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(super) struct AtArgs {
    #[command(flatten)]
    input: Input,
    /// In edit units, from the zero point
    #[arg(allow_negative_numbers = true)]
    position: i64,
    /// Print one JSON object a track
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(super) struct FindArgs {
    #[command(flatten)]
    input: Input,
    /// A timecode (quote the `;` of drop frame), count, FEET+FRAMES, PTP time, ISO date and time, or name
    #[arg(allow_negative_numbers = true)]
    label: String,
    /// Stop after this many occurrences
    #[arg(long, value_name = "N", default_value_t = 100_000, value_parser = clap::value_parser!(u64).range(1..))]
    max: u64,
    /// Go between UTC and TAI by this leap-seconds.list, not by the built-in table
    #[arg(long, value_name = "FILE")]
    leap_seconds: Option<PathBuf>,
    /// Print one JSON object an occurrence
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(super) struct ExportArgs {
    #[command(flatten)]
    input: Input,
    /// The form to write
    #[arg(long, value_enum, default_value_t = Format::Regxml)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Regxml,
    Json,
    Klv,
    Csv,
}

#[derive(Serialize)]
struct FileListing<'a> {
    file: String,
    #[serde(flatten)]
    listing: &'a Listing,
}

impl Input {
    /// The header of an MXF file, or the sets of exported labels.
    fn open(&self, options: &ReadOptions) -> Outcome<Header> {
        crate::input::refuse_standard_input(&self.file)?;
        match context::open(options, &self.file) {
            Ok(file) => Ok(file.into_header()),
            Err(failure) if !self.file.exists() => Err(failure),
            Err(_) => Ok(Document::open(&self.file, options)?.into_header()),
        }
    }

    fn named<T>(&self, result: mxf_runtime::Result<T>) -> Outcome<T> {
        Ok(result.map_err(|error| error.in_file(&self.file))?)
    }

    /// Prints the warnings of the tracks that were picked.
    fn picked<'a>(&self, tracks: mxf_runtime::Result<Tracks<'a>>) -> Outcome<Tracks<'a>> {
        let tracks = self.named(tracks)?;
        tracks.warnings().for_each(|warning| warn_about(&self.file, warning));
        Ok(tracks)
    }

    /// Prints faults that were no reason to leave out the other results, and fails if there are any.
    fn conclude<'a>(&self, faults: impl IntoIterator<Item = &'a Error>) -> Outcome {
        let line = |fault| printable(&format!("{}: {fault}", self.file.display())).into_owned();
        let lines: Vec<_> = faults.into_iter().map(line).collect();
        if lines.is_empty() { Ok(()) } else { Err(Failure::new(FAULT, lines.join("\n"))) }
    }
}

fn write_line(out: &mut impl Write, answer: &(impl Display + Serialize), json: bool) -> Outcome {
    if json { write_json_line(out, answer) } else { Ok(writeln!(out, "{answer}")?) }
}

pub(super) fn list(ListArgs { input, json }: &ListArgs, options: &ReadOptions) -> Outcome {
    let header = input.open(options)?;
    let listing = &input.picked(input.scope.selection().stored(&header))?.listing();
    with_stdout(|out| match json {
        true => {
            write_json_line(out, &FileListing { file: input.file.display().to_string(), listing })
        }
        false => Ok(write!(out, "{listing}")?),
    })?;
    input.conclude(listing.faults())
}

pub(super) fn at(AtArgs { input, position, json }: &AtArgs, options: &ReadOptions) -> Outcome {
    let header = input.open(options)?;
    let answers = input.picked(input.scope.selection().played(&header))?.at(*position);
    with_stdout(|out| {
        answers.iter().flatten().try_for_each(|label| write_line(out, label, *json))
    })?;
    input.conclude(answers.iter().filter_map(|answer| answer.as_ref().err()))
}

pub(super) fn find(args: &FindArgs, options: &ReadOptions) -> Outcome {
    let FindArgs { input, label, max, .. } = args;
    let leap_seconds =
        args.leap_seconds.as_deref().map(read_table).transpose()?.unwrap_or_default();
    let header = input.open(options)?;
    let tracks = input.picked(input.scope.selection().played(&header))?;
    if let Some(doubt) =
        tracks.timelines().iter().find_map(|own| own.leap_warning(label, &leap_seconds))
    {
        warn(format_args!("{doubt}; --leap-seconds takes another table"));
    }
    let mut found = input.named(tracks.find(label, &leap_seconds))?;
    with_stdout(|out| {
        (0..*max).zip(&mut found).try_for_each(|(_, own)| write_line(out, &own, args.json))
    })?;
    if found.next().is_some() {
        warn(format_args!("there are more than {max} occurrences; --max shows more"));
    }
    Ok(())
}

fn read_table(path: &Path) -> mxf_runtime::Result<LeapSeconds> {
    let text = std::fs::read(path).map_err(Error::from);
    text.and_then(|text| String::from_utf8_lossy(&text).parse())
        .map_err(|error| error.in_file(path))
}

pub(super) fn export(ExportArgs { input, format }: &ExportArgs, options: &ReadOptions) -> Outcome {
    let header = input.open(options)?;
    if *format == Format::Klv && io::stdout().is_terminal() {
        return Err(Failure::new(USAGE_OR_IO, "KLV is binary; send it to a file or a pipe"));
    }
    let tracks = input.picked(input.scope.selection().stored(&header))?;
    if *format == Format::Csv {
        let listing = tracks.listing();
        with_stdout(|out| Ok(listing.write_csv(out)?))?;
        return input.conclude(listing.faults());
    }
    let document = input.named(tracks.to_document())?;
    if *format == Format::Regxml && !document.fits_regxml() {
        let message = "Reg-XML leaves out dark data and faulty values; json and klv keep them";
        warn_about(&input.file, message);
    }
    with_stdout(|out| {
        Ok(match format {
            Format::Json => document.write_json(out),
            Format::Klv => document.write_klv(out),
            _ => document.write_regxml(out),
        }?)
    })
}
