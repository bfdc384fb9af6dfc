//! `mxf kxs`: files that describe their own extensions (ST 377-2).

use std::io::Write;
use std::path::{Path, PathBuf};

use mxf_runtime::kxs::{self, Listing};
use mxf_runtime::{Error, ErrorKind, Header, printable};

use crate::context::{GlobalArgs, open, warn, warn_about, with_stdout, write_json_line};
use crate::destination::Destination;
use crate::failure::Outcome;
use crate::output::Folder;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show a file's extension schemes with what they define, and its plug-ins
    List {
        /// The MXF file
        file: PathBuf,
        /// Also show definitions that only restate a register
        #[arg(long)]
        all: bool,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Write a file's definitions as registers, for `mxf codegen` and `--registers`
    Export {
        /// The MXF file
        file: PathBuf,
        #[command(flatten)]
        output: Folder,
    },
    /// Describe the extensions that a file uses in the file itself
    Embed {
        /// The MXF file
        file: PathBuf,
        #[command(flatten)]
        destination: Destination,
    },
    /// Remove a file's extension schemes; the data that they described stays
    Remove {
        /// The MXF file
        file: PathBuf,
        #[command(flatten)]
        destination: Destination,
    },
}

#[derive(serde::Serialize)]
struct FileListing {
    file: String,
    #[serde(flatten)]
    listing: Listing,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    match &args.action {
        Action::List { file, all, json } => {
            list(Listing::of(open(&options, file)?.header(), *all), file, *json)
        }
        Action::Export { file, output } => export(open(&options, file)?.header(), file, output),
        Action::Embed { file: path, destination } => {
            let file = destination.open(&options, path)?;
            let mut editor = file.edit();
            let added = kxs::embed(&mut editor).map_err(|error| error.in_file(path))?;
            if let Some(dark) = kxs::undescribed(&editor) {
                warn_about(path, format_args!("{dark}; give theirs with --registers"));
            }
            destination.save(editor)?;
            destination.report(format_args!("definitions added: {added}"))
        }
        Action::Remove { file: path, destination } => {
            let file = destination.open(&options, path)?;
            let mut editor = file.edit();
            let removed = kxs::remove(&mut editor).map_err(|error| error.in_file(path))?;
            if removed == 0 {
                warn_about(path, "there is no ExtensionScheme to remove");
            } else if let Some(dark) = kxs::undescribed(&editor) {
                warn_about(path, format_args!("{dark}; it stays in the file"));
            }
            destination.save(editor)?;
            destination.report(format_args!("sets removed: {removed}"))
        }
    }
}

fn list(listing: Listing, path: &Path, json: bool) -> Outcome {
    let is_empty = listing.is_empty();
    with_stdout(|out| match json {
        true => write_json_line(out, &FileListing { file: path.display().to_string(), listing }),
        false => Ok(write!(out, "{listing}")?),
    })?;
    let nothing = Error::new(ErrorKind::NotFound, "has no extension schemes and no plug-ins");
    if is_empty { Err(nothing.in_file(path).into()) } else { Ok(()) }
}

fn export(header: &Header, path: &Path, output: &Folder) -> Outcome {
    let mut folder = output.create(path)?;
    let (registers, left_out) =
        kxs::export_to(header, &mut folder).map_err(|error| error.in_file(path))?;
    left_out.iter().for_each(|warning| warn_about(path, warning));
    let paths = folder.commit()?;
    folder.warnings().iter().for_each(warn);
    with_stdout(|out| {
        for (path, register) in paths.iter().zip(registers) {
            writeln!(out, "{}: {} entries", printable(&path.to_string_lossy()), register.entries)?;
        }
        Ok(())
    })
}
