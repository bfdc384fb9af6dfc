use std::path::{Path, PathBuf};

use mxf_runtime::{Header, HeaderCopy, exchange};

use crate::context::{GlobalArgs, warn_about, with_stdout};
use crate::failure::Outcome;
use crate::input;

/// `mxf validate` lists the rest.
const FAULTS_SHOWN: usize = 10;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file; - is standard input
    file: PathBuf,
    /// The form of the output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Which copy of the header metadata to show
    #[arg(long, value_enum, default_value_t = From::Best)]
    from: From,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A tree for people
    Text,
    /// Reg-XML (ST 2001-1), in which dark data is comments
    Regxml,
    /// JSON that gives the same bytes back, dark data included
    Json,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum From {
    /// The final copy (ST 377-1 7.5)
    Best,
    /// That of the header partition
    Header,
    /// That of the footer partition
    Footer,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let copy = match args.from {
        From::Best => HeaderCopy::Best,
        From::Header => HeaderCopy::Header,
        From::Footer => HeaderCopy::Footer,
    };
    let file = input::metadata(&global.read_options()?.copy(copy), &args.file)?;
    file.warnings.iter().for_each(|warning| warn_about(&args.file, warning));
    let header = &file.header;
    warn_of_faults(&args.file, header);
    with_stdout(|out| {
        let written = match args.format {
            Format::Text => exchange::write_text(header, out),
            Format::Regxml => {
                header.preface_set().and_then(|preface| exchange::write_regxml(&[preface], out))
            }
            Format::Json => exchange::write_json(header, out),
        };
        Ok(written.map_err(|error| {
            if error.io_error().is_some() { error } else { error.in_file(&args.file) }
        })?)
    })
}

fn warn_of_faults(path: &Path, header: &Header) {
    let properties =
        header.sets().flat_map(|set| set.properties().map(move |property| (set, property)));
    let faults =
        properties.filter_map(|(set, property)| Some((set, property, property.value().err()?)));
    for (set, property, fault) in faults.take(FAULTS_SHOWN) {
        let offset = property.offset().unwrap_or_default();
        warn_about(
            path,
            format_args!("byte {offset}: {}: {} {fault}", set.path(), property.name()),
        );
    }
}
