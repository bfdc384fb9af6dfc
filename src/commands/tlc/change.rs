//! `mxf tlc add` and `mxf tlc remove`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use mxf_model::properties;
use mxf_runtime::tlc::{Document, Profile, Timeline};
use mxf_runtime::validate::Severity;
use mxf_runtime::{Header, ReadOptions};

use super::select::{self, Scope};
use crate::context::warn_about;
use crate::destination::Destination;
use crate::failure::{Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
#[command(group(clap::ArgGroup::new("source").required(true)))]
pub(super) struct AddArgs {
    /// The MXF file
    file: PathBuf,
    /// Translate each package's timecode tracks
    #[arg(long, group = "source")]
    from_timecode: bool,
    /// Take the tracks of this Reg-XML, JSON, KLV or MXF file
    #[arg(long, group = "source", value_name = "FILE")]
    from: Option<PathBuf>,
    /// Put them in this package: material, file, physical, a UMID, a name or a number
    #[arg(long, conflicts_with = "from_timecode")]
    package: Option<String>,
    /// Also write the definitions of the built-in profiles in use (ST 2134 clause 6)
    #[arg(long)]
    embed_profiles: bool,
    /// Also write the Extension Scheme that describes DMS-TLC (ST 2134 clause 7)
    #[arg(long)]
    embed_scheme: bool,
    #[command(flatten)]
    destination: Destination,
}

#[derive(clap::Args)]
pub(super) struct RemoveArgs {
    /// The MXF file
    file: PathBuf,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    destination: Destination,
}

pub(super) fn add(args: &AddArgs, options: &ReadOptions) -> Outcome {
    let file = args.destination.open(options, &args.file)?;
    let in_file = |error: mxf_runtime::Error| error.in_file(&args.file);
    let mut editor = file.edit();
    match &args.from {
        Some(from) => import(args, from, &mut editor, options)?,
        None => {
            for translated in editor.translate_timecodes().map_err(in_file)? {
                let id = editor.set(translated.track)?.value(properties::TRACK_ID).unwrap_or(0);
                for loss in translated.losses {
                    warn_about(&args.file, format_args!("track {id} does not carry {loss}"));
                }
            }
        }
    }
    if args.embed_profiles {
        let defined: BTreeSet<_> =
            editor.profiles().iter().map(|profile| profile.id.canonical()).collect();
        let schemes = editor.preface().map_err(in_file)?.descriptive_schemes.into_iter();
        for profile in
            schemes.filter(|id| !defined.contains(&id.canonical())).filter_map(Profile::built_in)
        {
            editor.add_profile(&profile).map_err(in_file)?;
        }
    }
    if args.embed_scheme {
        editor.embed_tlc_scheme().map_err(in_file)?;
    }
    args.destination.save(editor)
}

fn import(args: &AddArgs, from: &Path, header: &mut Header, options: &ReadOptions) -> Outcome {
    let document = Document::open(from, &options.clone().dictionary(header.dictionary().clone()))?;
    let package = args.package.as_ref().map(|name| select::packages(header, name, &args.file));
    let package = match package.transpose()?.as_deref() {
        None => None,
        Some(&[package]) => Some(package),
        Some(_) => {
            return Err(Failure::new(
                USAGE_OR_IO,
                "several packages match; give a UMID or a number",
            ));
        }
    };
    let added = header.import_tlc(&document, package).map_err(|error| error.in_file(&args.file))?;
    let sets = added.iter().flat_map(|&track| header.set(track)).flat_map(|track| track.tree());
    let dark = sets.filter(|set| set.class().is_none());
    let known = dark.filter_map(|set| document.header().dictionary().class(set.class_id()));
    for class in known.map(|class| &*class.symbol).collect::<BTreeSet<_>>() {
        warn_about(
            from,
            format_args!("the definition of {class} stays behind; see `mxf kxs export`"),
        );
    }
    for timeline in document.header().tlc_timelines()? {
        timeline.warnings().iter().for_each(|warning| warn_about(from, warning));
    }
    // Only sets that were added have no offset.
    for finding in header.validate() {
        if finding.offset.is_none() && finding.severity > Severity::Note {
            let path = finding.path.unwrap_or_default();
            warn_about(from, format_args!("{path}: {} [{}]", finding.message, finding.rule));
        }
    }
    Ok(())
}

pub(super) fn remove(args: &RemoveArgs, options: &ReadOptions) -> Outcome {
    let file = args.destination.open(options, &args.file)?;
    let mut editor = file.edit();
    let Scope { package, track } = &args.scope;
    let removed = if package.as_deref().is_none_or(|name| name == "all") && track.is_none() {
        editor.remove_tlc()
    } else {
        let timelines = args.scope.pick(&editor, &args.file)?;
        editor.remove_tlc_tracks(&timelines.iter().filter_map(Timeline::set).collect::<Vec<_>>())
    };
    if removed.map_err(|error| error.in_file(&args.file))? == 0 {
        warn_about(&args.file, "there are no time labels to remove");
    }
    // A derived component that stays may have lost its source.
    for timeline in editor.tlc_timelines().unwrap_or_default() {
        timeline.warnings().iter().for_each(|warning| warn_about(&args.file, warning));
    }
    args.destination.save(editor)
}
