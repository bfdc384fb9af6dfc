//! `mxf edit`

mod change;
mod target;

use std::path::PathBuf;

use mxf_runtime::exchange::Document;
use mxf_runtime::plugin;
use target::{Assignment, Target};

use crate::context::GlobalArgs;
use crate::destination::Destination;
use crate::failure::Outcome;

const EXAMPLES: &str = "\
CLASS matches its subclasses too. If several sets match, pick with CLASS[N] (from 0), \
CLASS[InstanceID], or CLASS[*] for all. Changes are made in the order --header, --remove-plugin, \
--unset, --set.

Examples:
  mxf edit clip.mxf -o new.mxf --set 'MaterialPackage.PackageName=Take 2'
  mxf edit clip.mxf --in-place --unset 'Track[*].TrackName'
  mxf edit clip.mxf --in-place      # mends the file after an interrupted edit";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The MXF file
    file: PathBuf,

    #[command(flatten)]
    destination: Destination,

    /// Give a property a value (repeatable)
    #[arg(long, value_name = "CLASS.PROPERTY=VALUE")]
    set: Vec<Assignment>,

    /// Remove a property, and the sets that it owns (repeatable)
    #[arg(long, value_name = "CLASS.PROPERTY")]
    unset: Vec<Target>,

    /// Take the header metadata from an edited Reg-XML or JSON dump
    #[arg(long, value_name = "FILE")]
    header: Option<PathBuf>,

    /// Remove a plug-in, or all of a scheme; `mxf kxs list` shows them (repeatable)
    #[arg(long, value_name = "ID|SCHEME")]
    remove_plugin: Vec<String>,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let file = args.destination.open(&global.read_options()?, &args.file)?;
    let mut editor = file.edit();
    if let Some(path) = &args.header {
        editor.import(&Document::open_within(path, &global.limits())?)?;
    }
    for name in &args.remove_plugin {
        plugin::remove_named(&mut editor, name).map_err(|error| error.in_file(&args.file))?;
    }
    for target in &args.unset {
        change::unset(&mut editor, target)?;
    }
    for assignment in &args.set {
        change::set(&mut editor, assignment)?;
    }
    args.destination.save(editor)
}
