//! `mxf edit`

use std::path::PathBuf;

use mxf_runtime::exchange::Document;
use mxf_runtime::plugin;
use mxf_runtime::validate::Finding;

use crate::context::{GlobalArgs, warn};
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
    #[arg(long, value_name = "CLASS.PROPERTY=VALUE", value_parser = parse_assignment)]
    set: Vec<(String, String)>,

    /// Remove a property, and the sets that it owns (repeatable)
    #[arg(long, value_name = "CLASS.PROPERTY")]
    unset: Vec<String>,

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
    for path in &args.unset {
        editor.unset_by_path(path)?;
    }
    for (path, value) in &args.set {
        editor.set_by_path(path, value)?;
    }
    let faults = editor.new_findings();
    args.destination.save(editor)?;
    for Finding { rule, path, message, .. } in faults {
        let path = path.map(|path| path + ": ").unwrap_or_default();
        warn(format_args!("the edit breaks the rule {rule}: {path}{message}"));
    }
    Ok(())
}

fn parse_assignment(text: &str) -> Result<(String, String), &'static str> {
    let (path, value) = text.split_once('=').ok_or("expected CLASS.PROPERTY=VALUE")?;
    Ok((path.into(), value.into()))
}
