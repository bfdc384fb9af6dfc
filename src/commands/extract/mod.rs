//! `mxf extract`: one file for each track and each generic stream.

use std::path::PathBuf;

use mxf_media::playable;
use mxf_runtime::extract::{Extract, Selection};

use crate::context::{self, GlobalArgs};
use crate::failure::Outcome;
use crate::{input, output, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file, a pipe, or - for standard input
    file: PathBuf,

    #[command(flatten)]
    output: output::Folder,

    /// Only the track with this TrackID in its file package (repeatable)
    #[arg(long, value_name = "ID")]
    track: Vec<u32>,

    /// Start at this edit unit, in stored order, from 0
    #[arg(long, value_name = "N")]
    start: Option<u64>,

    /// Write at most this many edit units
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,

    /// Write what a player opens: .wav, .m2v, .h264, .dnxhd, .dv, .mov, .j2c and timed text
    #[arg(long)]
    playable: bool,
}

impl Args {
    fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection.tracks = self.track.clone();
        selection.start = self.start;
        selection.count = self.count;
        selection
    }
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    let mut folder = args.output.create(&args.file)?;
    if args.playable {
        let file = input::open(&options, &args.file)?;
        file.warnings().for_each(|warning| context::warn_about(&args.file, warning));
        let warn = |warning| context::warn_about(&args.file, warning);
        playable::extract(&file, args.selection(), &mut folder, progress::on_bytes(), warn)
            .map_err(|error| error.in_file(&args.file))?;
        return output::commit(folder);
    }
    let mut extract = Extract::new(args.selection()).progress(progress::on_bytes());
    let extracted = match input::open_pipe(&args.file)? {
        Some(pipe) => options.reader(pipe).and_then(|reader| extract.pipe(reader, &mut folder)),
        None => extract.file(&context::open(&options, &args.file)?, &mut folder),
    };
    let warnings = extract.warnings().to_vec();
    // The bar goes before anything else is printed.
    drop(extract);
    warnings.iter().for_each(|warning| context::warn_about(&args.file, warning));
    extracted.map_err(|error| error.in_file(&args.file))?;
    output::commit(folder)
}
