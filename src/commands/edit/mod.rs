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
--attach, --timecode, --reel, --comment, --unset, --set.

Examples:
  mxf edit clip.mxf -o new.mxf --timecode 01:00:00:00 --reel A001 --comment Scene=12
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

    /// Start at this timecode; ; . or , before the frames means drop frame
    #[arg(long, value_name = "TC")]
    timecode: Option<String>,

    /// Name the reel or tape that the material is from
    #[arg(long, value_name = "NAME")]
    reel: Option<String>,

    /// Set a user comment (repeatable)
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_comment)]
    comment: Vec<(String, String)>,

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

    /// Add the descriptive framework in a Reg-XML or JSON file, on a new static track (repeatable)
    #[arg(long, value_name = "FILE")]
    attach: Vec<PathBuf>,

    /// The label of the attached frameworks' scheme, if it is not the one nearest to their class
    #[arg(long, value_name = "UL", requires = "attach")]
    scheme: Option<mxf_model::Auid>,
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
    for path in &args.attach {
        let document = Document::open_within(path, &global.limits())?;
        plugin::attach(&mut editor, &document, args.scheme)
            .map_err(|error| error.in_file(&args.file))?;
    }
    if let Some(text) = &args.timecode {
        let start = editor.parse_timecode(text)?;
        editor.set_start_timecode(start)?;
    }
    if let Some(name) = &args.reel {
        editor.set_reel(name)?;
    }
    for (name, text) in &args.comment {
        editor.set_comment(name, text)?;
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

fn parse_comment(text: &str) -> Result<(String, String), &'static str> {
    parse_assignment(text).ok().filter(|(name, _)| !name.is_empty()).ok_or("expected NAME=VALUE")
}

fn parse_assignment(text: &str) -> Result<(String, String), &'static str> {
    let (path, value) = text.split_once('=').ok_or("expected CLASS.PROPERTY=VALUE")?;
    Ok((path.into(), value.into()))
}
