//! `mxf tlc`: time labels (ST 2134).

mod change;
mod json;
mod list;
mod query;
mod select;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use mxf_runtime::SetView;
use mxf_runtime::tlc::Document;
use select::{Input, Scope};

use crate::context::{GlobalArgs, warn_about, with_stdout};
use crate::failure::{Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show each track's labels as a timeline, with gaps and jumps marked
    List(list::Args),
    /// Print the label at a position; exit 1 in a gap
    At(query::AtArgs),
    /// Print the positions at which a label occurs
    Find(query::FindArgs),
    /// Write the tracks to standard output as Reg-XML, JSON or a KLV stream
    Export(ExportArgs),
    /// Add tracks, translated from timecode or read from a document
    Add(change::AddArgs),
    /// Remove time labels
    Remove(change::RemoveArgs),
}

#[derive(clap::Args)]
struct ExportArgs {
    /// An MXF file, or exported labels
    file: PathBuf,
    /// The form to write
    #[arg(long, value_enum, default_value_t = Format::Regxml)]
    format: Format,
    #[command(flatten)]
    scope: Scope,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Regxml,
    Json,
    Klv,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    match &args.action {
        Action::List(args) => list::run(args, &options),
        Action::At(args) => query::at(args, &options),
        Action::Find(args) => query::find(args, &options),
        Action::Export(args) => export(args, &Input::open(&options, &args.file)?),
        Action::Add(args) => change::add(args, &options),
        Action::Remove(args) => change::remove(args, &options),
    }
}

fn export(args: &ExportArgs, input: &Input) -> Outcome {
    if matches!(args.format, Format::Klv) && io::stdout().is_terminal() {
        return Err(Failure::new(USAGE_OR_IO, "KLV is binary; send it to a file or a pipe"));
    }
    let timelines = input.timelines(&args.scope)?;
    let document =
        Document::new(&input.header, timelines.iter().filter_map(|timeline| timeline.set()))
            .map_err(|error| error.in_file(input.path))?;
    if matches!(args.format, Format::Regxml) && !document.header().sets().all(fits_regxml) {
        let message = "Reg-XML leaves out dark data and faulty values; json and klv keep them";
        warn_about(input.path, message);
    }
    with_stdout(|out| {
        Ok(match args.format {
            Format::Regxml => document.write_regxml(out),
            Format::Json => document.write_json(out),
            Format::Klv => document.write_klv(out),
        }?)
    })
}

fn fits_regxml(set: SetView) -> bool {
    set.class().is_some()
        && set
            .properties()
            .all(|property| property.definition().is_some() && property.value().is_ok())
}
