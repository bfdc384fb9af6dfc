use std::io::Write;
use std::path::PathBuf;

use mxf_model::Dictionary;
use mxf_runtime::klv::{KeyKind, Piece, Triplet, Walk};
use mxf_runtime::{Error, printable};
use serde::Serialize;

use crate::context::{GlobalArgs, warn_about, with_stdout, write_json_line};
use crate::failure::Outcome;
use crate::input;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file; - is standard input
    file: PathBuf,
    /// Print one JSON object for each triplet
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    offset: u64,
    key: Option<String>,
    length_size: u8,
    length: u64,
    kind: &'static str,
    name: Option<&'a str>,
    truncated: bool,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let dictionary = global.dictionary()?;
    let named = |error: Error| error.in_file(&args.file);
    // The walk looks ahead and at the end of the file to tell damage, so it cannot take a pipe.
    let file = input::source(&args.file)?;
    let walk = Walk::file(&file).map_err(named)?;
    with_stdout(|out| {
        if !args.json {
            writeln!(out, "{:>12}  {:35}  {:>11}  What", "Offset", "Key", "Length")?;
        }
        for piece in walk {
            let row = match piece.map_err(named)? {
                Piece::Triplet(triplet) => row(&triplet, &dictionary),
                Piece::Truncated(triplet) => {
                    warn_about(
                        &args.file,
                        format_args!("byte {}: the file ends inside this triplet", triplet.offset),
                    );
                    Row { truncated: true, ..row(&triplet, &dictionary) }
                }
                Piece::Skipped(range) => {
                    warn_about(
                        &args.file,
                        format_args!(
                            "bytes {} to {} are not KLV, and were skipped",
                            range.start, range.end
                        ),
                    );
                    Row {
                        offset: range.start,
                        key: None,
                        length_size: 0,
                        length: range.end - range.start,
                        kind: "skipped",
                        name: None,
                        truncated: false,
                    }
                }
                _ => continue,
            };
            if args.json {
                write_json_line(out, &row)?;
            } else {
                let (name, cut) = (
                    printable(row.name.unwrap_or(row.kind)),
                    if row.truncated { " (cut short)" } else { "" },
                );
                writeln!(
                    out,
                    "{:>12}  {:35}  {:>11}  {name}{cut}",
                    row.offset,
                    row.key.unwrap_or_default(),
                    row.length
                )?;
            }
        }
        Ok(())
    })
}

fn row<'a>(triplet: &Triplet, dictionary: &'a Dictionary) -> Row<'a> {
    let key = triplet.key;
    let (kind, identity) = match triplet.kind() {
        KeyKind::Essence => ("essence", dictionary.essence_key(key).map(|def| &def.identity)),
        KeyKind::GenericStream => {
            ("generic-stream", dictionary.essence_key(key).map(|def| &def.identity))
        }
        KeyKind::Fill => ("fill", None),
        kind => {
            let identity = dictionary
                .class(key)
                .map(|def| &def.identity)
                .or_else(|| dictionary.property(key).map(|def| &def.identity));
            let kind = match kind {
                KeyKind::Partition => "partition",
                KeyKind::Primer => "primer",
                KeyKind::Set => "set",
                KeyKind::IndexSegment => "index",
                KeyKind::SystemItem => "system-item",
                KeyKind::Encrypted => "encrypted",
                KeyKind::RandomIndex => "random-index",
                _ => "dark",
            };
            (kind, identity)
        }
    };
    let name = identity.map(|identity| &*identity.symbol);
    Row {
        offset: triplet.offset,
        key: Some(format!("{key:#}")),
        length_size: triplet.length_size,
        length: triplet.length,
        kind,
        name,
        truncated: false,
    }
}
