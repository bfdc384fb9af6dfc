//! `mxf frames`

use std::io::{self, Write};
use std::path::PathBuf;

use mxf_runtime::frames::{Carrier, Frame, Packet, Stamp};
use mxf_runtime::timecode::Timecode;

use crate::context::{self, GlobalArgs, warn_about, with_stdout, write_json_line};
use crate::failure::{FAULT, Failure, Outcome};

/// Of the faults in single edit units, this many are shown.
const FAULTS_SHOWN: usize = 20;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file
    file: PathBuf,

    /// The first position to list; 0 is the first edit unit that is played
    #[arg(long, value_name = "N", default_value_t = 0)]
    start: u64,

    /// List this many edit units at most
    #[arg(long, value_name = "N")]
    count: Option<u64>,

    /// How to print each edit unit's line
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let file = context::open(&global.read_options()?, &args.file)?;
    let end = args.start.saturating_add(args.count.unwrap_or(u64::MAX));
    let mut frames = file.frames(args.start..end)?;
    let mut is_empty = true;
    let mut fault_count = 0;
    with_stdout(|out| {
        match args.format {
            Format::Text => writeln!(out, "{TEXT_HEADING}")?,
            Format::Csv => writeln!(out, "{CSV_HEADING}")?,
            Format::Json => {}
        }
        for frame in &mut frames {
            let frame = frame?;
            is_empty = false;
            for fault in frame.faults.iter().take(FAULTS_SHOWN.saturating_sub(fault_count)) {
                warn_about(&args.file, format_args!("position {}: {fault}", frame.position));
            }
            fault_count += frame.faults.len();
            match args.format {
                Format::Text => write_text(out, &frame)?,
                Format::Csv => write_csv(out, &frame)?,
                Format::Json => write_json_line(out, &frame)?,
            }
        }
        Ok(())
    })?;
    if fault_count > FAULTS_SHOWN {
        warn_about(&args.file, format_args!("and {} more faults", fault_count - FAULTS_SHOWN));
    }
    frames.warnings().iter().for_each(|warning| warn_about(&args.file, warning));
    if is_empty && end > args.start {
        let message =
            format!("{}: no edit unit plays at position {}", args.file.display(), args.start);
        return Err(Failure::new(FAULT, message));
    }
    Ok(())
}

const TEXT_HEADING: &str = "Position  Material     System item  ATC          GOP";
const CSV_HEADING: &str = "position,material,system_item,atc,gop,system_item_user_bits,atc_user_bits,stamps,ancillary,camera";

fn timecodes(frame: &Frame) -> [Option<Timecode>; 4] {
    let carried = |carrier| frame.timecode(carrier);
    [frame.material, carried(Carrier::SystemItem), carried(Carrier::Atc), carried(Carrier::Gop)]
}

fn write_text(out: &mut impl Write, frame: &Frame) -> io::Result<()> {
    write!(out, "{:>8}", frame.position)?;
    for timecode in timecodes(frame) {
        match timecode {
            Some(timecode) => write!(out, "  {timecode}")?,
            None => out.write_all(b"  -          ")?,
        }
    }
    for details in details(frame).into_iter().filter(|details| !details.is_empty()) {
        write!(out, "  {details}")?;
    }
    writeln!(out)
}

fn write_csv(out: &mut impl Write, frame: &Frame) -> io::Result<()> {
    write!(out, "{}", frame.position)?;
    for timecode in timecodes(frame) {
        out.write_all(b",")?;
        timecode.iter().try_for_each(|timecode| write!(out, "{timecode}"))?;
    }
    for carrier in [Carrier::SystemItem, Carrier::Atc] {
        out.write_all(b",")?;
        let word = frame.stamp(carrier).and_then(|stamp| stamp.word);
        word.iter().try_for_each(|word| write!(out, "{:08x}", word.user_bits()))?;
    }
    // Each starts with a word or number of ours, so no spreadsheet takes it for a formula.
    for details in details(frame) {
        match details.is_empty() {
            true => out.write_all(b",")?,
            false => write!(out, ",\"{}\"", details.replace('"', "\"\""))?,
        }
    }
    writeln!(out)
}

/// The stamps that their column does not show in full, the packets, and the camera's settings.
fn details(frame: &Frame) -> [String; 3] {
    let has_more = |stamp: &&Stamp| {
        stamp.distributed_bits.is_some()
            || stamp.word.is_some_and(|word| word.user_bits() != 0)
            || frame.stamp(stamp.carrier) != Some(stamp)
    };
    let packet = |Packet { did, sdid, line, data, .. }: &Packet| {
        format!("{did:02x}/{sdid:02x} line {line} size {}", data.len())
    };
    let lists: [Vec<String>; 3] = [
        frame.stamps.iter().filter(has_more).map(Stamp::to_string).collect(),
        frame.ancillary.iter().map(packet).collect(),
        frame.camera.settings().iter().map(ToString::to_string).collect(),
    ];
    lists.map(|list| list.join("; "))
}
