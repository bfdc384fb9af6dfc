//! `mxf edit`

mod change;
mod target;

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use mxf_runtime::exchange::Document;
use mxf_runtime::validate::{Finding, Severity};
use mxf_runtime::{Header, plugin};
use target::{Assignment, Target};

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
    let faults = new_faults(file.header(), &editor);
    args.destination.save(editor)?;
    for Finding { rule, path, message, .. } in faults {
        let path = path.map(|path| path + ": ").unwrap_or_default();
        warn(format_args!("the edit breaks the rule {rule}: {path}{message}"));
    }
    Ok(())
}

/// Paths shift when sets come and go, so a rule counts only if it is broken more often than before.
fn new_faults(old: &Header, new: &Header) -> Vec<Finding> {
    let mut faults = new.validate();
    faults.retain(|finding| finding.severity != Severity::Note);
    if faults.is_empty() {
        return faults;
    }
    let before = old.validate();
    let mut growth = HashMap::<_, isize>::new();
    faults.iter().for_each(|finding| *growth.entry(finding.rule).or_default() += 1);
    before.iter().for_each(|finding| *growth.entry(finding.rule).or_default() -= 1);
    let known: HashSet<_> = before.into_iter().map(|it| (it.rule, it.path)).collect();
    faults.retain(|it| growth[it.rule] > 0 && !known.contains(&(it.rule, it.path.clone())));
    faults
}
