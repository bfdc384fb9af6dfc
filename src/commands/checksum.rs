use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use mxf_media::checksum::{Algorithm, Checksum, Checksums, Stream};
use mxf_runtime::printable;

use crate::context::{GlobalArgs, write_json_line};
use crate::failure::Outcome;
use crate::{batch, input, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MXF files, or folders to search for them; - is standard input
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,

    /// md5, sha1, sha256 or xxh64
    #[arg(long, default_value = "md5", value_name = "NAME")]
    algorithm: Algorithm,

    /// Give each frame's digest too
    #[arg(long)]
    frames: bool,

    /// Print one JSON object a line, for each file
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    batch::run(&args.paths, |job| {
        let file = input::open(&options, &job.path)?;
        let bar = job.is_alone.then(|| progress::bytes(file.size()));
        let checksum = Checksum::new(args.algorithm).frames(args.frames).progress(|done| {
            bar.iter().for_each(|bar| bar.set_position(done));
            ControlFlow::Continue(())
        });
        let mut checksums = checksum.of(&file)?;
        checksums.file = job.path.to_string_lossy().into();
        checksums.warnings.iter().for_each(|warning| job.warn(warning));
        if args.json {
            return write_json_line(&mut job.out, &checksums);
        }
        write_text(&mut job.out, &checksums)
    })
}

fn write_text(out: &mut impl Write, checksums: &Checksums) -> Outcome {
    let file = printable(&checksums.file);
    let tracks = checksums.tracks.iter().map(|track| (track, "track"));
    let generic = checksums.generic_streams.iter().map(|stream| (stream, "generic stream"));
    for (Stream { id, kind, digest, frames, .. }, what) in tracks.chain(generic) {
        let id = id.map_or("with no ID".to_owned(), |id| id.to_string());
        let kind = kind.as_ref().map(|kind| format!(" ({kind})")).unwrap_or_default();
        writeln!(out, "{digest}  {file}: {what} {id}{kind}")?;
        for (position, digest) in frames.iter().flatten().enumerate() {
            writeln!(out, "{digest}  {file}: {what} {id}{kind}, frame {position}")?;
        }
    }
    Ok(())
}
