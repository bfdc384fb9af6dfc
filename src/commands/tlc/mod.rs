//! `mxf tlc`: time labels (ST 2134).

mod change;
mod query;

use mxf_runtime::tlc::Selection;

use crate::context::GlobalArgs;
use crate::failure::Outcome;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show each track's labels as a timeline, with gaps and jumps marked
    List(query::ListArgs),
    /// Print the label, or else the timecode, at a position; exit 1 in a gap
    At(query::AtArgs),
    /// Print the positions at which a label or timecode occurs
    Find(query::FindArgs),
    /// Write the tracks to standard output as Reg-XML, JSON, a KLV stream or CSV
    Export(query::ExportArgs),
    /// Add tracks, from timecode tracks, the essence or a document
    Add(change::AddArgs),
    /// Remove time labels
    Remove(change::ChosenArgs),
    /// Write the labels' timecode to timecode tracks, and warn of what those cannot hold
    ToTimecode(change::ChosenArgs),
}

#[derive(clap::Args)]
struct Scope {
    /// Only this package: material, file, physical, all, a UMID, a name, or its number in `tlc list`
    #[arg(long, value_name = "PACKAGE")]
    package: Option<String>,
    /// Only the track with this TrackID
    #[arg(long, value_name = "ID")]
    track: Option<u32>,
}

impl Scope {
    fn selection(&self) -> Selection<'_> {
        Selection::new(self.package.as_deref(), self.track)
    }
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    match &args.action {
        Action::List(args) => query::list(args, &options),
        Action::At(args) => query::at(args, &options),
        Action::Find(args) => query::find(args, &options),
        Action::Export(args) => query::export(args, &options),
        Action::Add(args) => change::add(args, &options),
        Action::Remove(args) => change::remove(args, &options),
        Action::ToTimecode(args) => change::to_timecode(args, &options),
    }
}
