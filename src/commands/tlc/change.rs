//! `mxf tlc add`, `remove` and `to-timecode`

use std::path::{Path, PathBuf};

use mxf_runtime::edit::Editor;
use mxf_runtime::frames::Carrier;
use mxf_runtime::tlc::{AddOptions, Document, LabelSource};
use mxf_runtime::{ReadOptions, Warning};

use super::Scope;
use crate::context::{self, warn_about};
use crate::destination::Destination;
use crate::failure::Outcome;
use crate::{progress, url};

#[derive(clap::Args)]
#[command(group(clap::ArgGroup::new("labels").required(true)))]
pub(super) struct AddArgs {
    /// The MXF file
    file: PathBuf,
    /// Translate each package's timecode tracks
    #[arg(long, group = "labels")]
    from_timecode: bool,
    /// Make a segment of each unbroken run of the timecode in the essence
    #[arg(long, group = "labels")]
    from_essence: bool,
    /// Which timecode of the essence; by default the first of these that it has
    #[arg(long, value_enum, conflicts_with_all = ["from", "from_timecode"])]
    source: Option<Source>,
    /// Take the tracks of this Reg-XML, JSON, KLV or MXF file
    #[arg(long, group = "labels", value_name = "FILE")]
    from: Option<PathBuf>,
    /// Put them in this package: material, file, physical, a UMID, a name or a number; with --from-timecode also all
    #[arg(long)]
    package: Option<String>,
    /// First remove the labels of each package that gets new ones
    #[arg(long)]
    replace: bool,
    /// Also write the definitions of the built-in profiles in use (ST 2134 clause 6)
    #[arg(long)]
    embed_profiles: bool,
    /// Also write the Extension Scheme that describes DMS-TLC (ST 2134 clause 7)
    #[arg(long)]
    embed_scheme: bool,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Source {
    SystemItem,
    Atc,
    Gop,
}

#[derive(clap::Args)]
pub(super) struct ChosenArgs {
    /// The MXF file
    file: PathBuf,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    destination: Destination,
}

pub(super) fn add(args: &AddArgs, read_options: &ReadOptions) -> Outcome {
    let file = args.destination.open(read_options, &args.file)?;
    let package = args.package.as_ref().filter(|&name| !(args.from_timecode && name == "all"));
    let package = package.map(|name| file.header().package_named(name));
    let mut options = AddOptions::default();
    options.package = package.transpose().map_err(|error| error.in_file(&args.file))?;
    options.replace = args.replace;
    options.embed_profiles = args.embed_profiles;
    options.embed_scheme = args.embed_scheme;

    let mut editor = file.edit();
    let added = if let Some(from) = &args.from {
        let dictionary = file.header().dictionary().clone();
        let read_options = read_options.clone().dictionary(dictionary);
        let document = match url::is_remote(from) {
            true => context::open(&read_options, from)?.into_header().into(),
            false => Document::open(from, &read_options)?,
        };
        editor.add_labels(LabelSource::Document(&document), options)
    } else if args.from_essence {
        let carrier = args.source.map(|source| match source {
            Source::SystemItem => Carrier::SystemItem,
            Source::Atc => Carrier::Atc,
            Source::Gop => Carrier::Gop,
        });
        let labels = file.essence_labels(carrier, options.package, progress::on_edit_units())?;
        for loss in &labels.losses {
            warn_about(&args.file, format_args!("the labels do not carry {loss}"));
        }
        editor.add_labels(LabelSource::Track(&labels.track), options)
    } else {
        editor.add_labels(LabelSource::Timecode, options)
    };
    let warnings = added.map_err(|error| error.in_file(&args.file))?;
    save(editor, &args.destination, args.from.as_ref().unwrap_or(&args.file), &warnings)
}

pub(super) fn remove(args: &ChosenArgs, options: &ReadOptions) -> Outcome {
    let file = args.destination.open(options, &args.file)?;
    let mut editor = file.edit();
    let warnings =
        args.scope.selection().remove(&mut editor).map_err(|error| error.in_file(&args.file))?;
    save(editor, &args.destination, &args.file, &warnings)
}

pub(super) fn to_timecode(args: &ChosenArgs, options: &ReadOptions) -> Outcome {
    let file = args.destination.open(options, &args.file)?;
    let mut editor = file.edit();
    let warnings = (args.scope.selection().stored(file.header()))
        .and_then(|tracks| editor.write_timecode_tracks(tracks.timelines()))
        .map_err(|error| error.in_file(&args.file))?;
    save(editor, &args.destination, &args.file, &warnings)
}

/// Prints the warnings about `subject`, and the rules that the change breaks, and saves.
fn save(
    editor: Editor,
    destination: &Destination,
    subject: &Path,
    warnings: &[Warning],
) -> Outcome {
    warnings.iter().for_each(|warning| warn_about(subject, warning));
    for finding in editor.new_findings() {
        let path = finding.path.unwrap_or_default();
        warn_about(subject, format_args!("{path}: {} [{}]", finding.message, finding.rule));
    }
    destination.save(editor)
}
