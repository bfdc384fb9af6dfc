//! `mxf wrap`

use std::path::PathBuf;

use mxf_media::wrap::{Layout, Wrap, parse_rate};
use mxf_model::Rational;

use crate::failure::Outcome;
use crate::{context, input, output, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MPEG-2, AVC, DNxHD, DNxHR, ProRes or a folder of JPEG 2000, and WAV files; - is standard input
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,

    #[command(flatten)]
    output: output::Output,

    /// The frame rate, such as 25 or 30000/1001 [default: as the pictures say]
    #[arg(long, value_name = "N/D", value_parser = parse_rate)]
    rate: Option<Rational>,

    /// The kind of file: op1a, op-atom, rdd9, d10, imf or dcp
    #[arg(long, default_value_t)]
    layout: Layout,

    /// The first frame's timecode [default: a BWF file's time reference, or zero]
    #[arg(long, value_name = "TC")]
    timecode: Option<String>,

    /// The name of the clip
    #[arg(long)]
    name: Option<String>,

    /// The name of the tape or card that it is from
    #[arg(long, value_name = "NAME")]
    reel: Option<String>,

    /// Label every sound channel, in order
    #[arg(long, value_name = "L,R,...")]
    channels: Option<String>,

    /// The spoken language in those labels, such as en or fr-CA [default: und for imf]
    #[arg(long, value_name = "TAG")]
    language: Option<String>,
}

pub(crate) fn run(args: &Args) -> Outcome {
    args.inputs.iter().try_for_each(|path| input::refuse_url(path))?;
    let mut wrap = Wrap::new(&args.inputs).layout(args.layout).progress(progress::on_bytes());
    wrap = args.rate.into_iter().fold(wrap, Wrap::rate);
    wrap = args.timecode.iter().fold(wrap, Wrap::timecode);
    wrap = args.name.iter().fold(wrap, Wrap::name);
    wrap = args.reel.iter().fold(wrap, Wrap::reel);
    wrap = args.channels.iter().fold(wrap, Wrap::channels);
    wrap = args.language.iter().fold(wrap, Wrap::language);
    let report = if args.output.is_stdout() {
        args.output.write(&args.inputs, |out| wrap.stream_to(out))?
    } else {
        let file = args.output.create(&args.inputs)?;
        let report = wrap.write_to(file.as_file()).map_err(|error| match error.io_error() {
            Some(_) => error.in_file(&args.output.path),
            None => error,
        })?;
        file.commit()?;
        report
    };
    report.warnings.iter().for_each(context::warn);
    Ok(())
}
