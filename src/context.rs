//! What all commands share: the global options, opening input, and the two output streams.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::{Path, PathBuf};

use mxf_model::Dictionary;
use mxf_runtime::{Limits, MxfFile, ReadOptions, printable};
use serde::Serialize;

use crate::failure::Outcome;

/// Of the notes on registers, this many are shown. `mxf codegen` shows them all.
const REGISTER_NOTES: usize = 10;

#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct GlobalArgs {
    /// Layer the registers in this folder over the built-in ones (repeatable)
    #[arg(long, global = true, value_name = "DIR")]
    pub(crate) registers: Vec<PathBuf>,

    /// Change a limit: header_bytes, sets, nesting, index_bytes or partitions (repeatable)
    #[arg(long = "limit", global = true, value_name = "NAME=N", value_parser = parse_limit)]
    limits: Vec<(SetLimit, u64)>,
}

type SetLimit = fn(&mut Limits, u64);

fn parse_limit(text: &str) -> Result<(SetLimit, u64), String> {
    fn count(value: u64) -> usize {
        value.try_into().unwrap_or(usize::MAX)
    }
    let (name, value) = text.split_once('=').ok_or("expected NAME=N")?;
    let set: SetLimit = match name {
        "header_bytes" => |limits, value| limits.header_bytes = value,
        "sets" => |limits, value| limits.sets = count(value),
        "nesting" => |limits, value| limits.nesting = count(value),
        "index_bytes" => |limits, value| limits.index_bytes = value,
        "partitions" => |limits, value| limits.partitions = count(value),
        _ => {
            return Err(
                "the limits are header_bytes, sets, nesting, index_bytes and partitions".into()
            );
        }
    };
    Ok((set, value.parse().map_err(|_| format!("{value:?} is not a whole number"))?))
}

impl GlobalArgs {
    /// The built-in definitions, with those of `--registers`. Call it once: it reads the registers.
    pub(crate) fn dictionary(&self) -> Outcome<Dictionary> {
        let dictionary = if self.registers.is_empty() {
            Dictionary::default()
        } else {
            let (dictionary, notes) = mxf_runtime::load_registers(&self.registers)?;
            notes.iter().take(REGISTER_NOTES).for_each(warn);
            if notes.len() > REGISTER_NOTES {
                warn(format!(
                    "{} more notes on the registers; `mxf codegen` lists them",
                    notes.len() - REGISTER_NOTES
                ));
            }
            dictionary
        };
        #[cfg(extra_registers)]
        let dictionary = dictionary.with(&crate::extra::DEFINITIONS);
        Ok(dictionary)
    }

    /// The limits, as `--limit` changes them.
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        self.limits.iter().for_each(|(set, value)| set(&mut limits, *value));
        limits
    }

    /// Options with that dictionary and those limits.
    pub(crate) fn read_options(&self) -> Outcome<ReadOptions> {
        Ok(ReadOptions::new().dictionary(self.dictionary()?).limits(self.limits()))
    }
}

/// Opens a file, and prints its warnings.
pub(crate) fn open(options: &ReadOptions, path: &Path) -> Outcome<MxfFile> {
    crate::input::refuse_standard_input(path)?;
    let file = crate::input::open(options, path)?;
    file.warnings().for_each(|warning| warn_about(path, warning));
    Ok(file)
}

pub(crate) fn warn(message: impl Display) {
    // A warning that cannot be shown is no reason to stop.
    let _ = io::stderr()
        .write_all(format!("mxf: warning: {}\n", printable(&message.to_string())).as_bytes());
}

pub(crate) fn warn_about(path: &Path, message: impl Display) {
    warn(format_args!("{}: {message}", path.display()));
}

/// Runs `write` on buffered standard output, and flushes it even if `write` fails.
pub(crate) fn with_stdout<T>(
    write: impl FnOnce(&mut BufWriter<StdoutLock>) -> Outcome<T>,
) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(32 << 10, io::stdout().lock());
    let outcome = write(&mut out);
    let flushed = out.flush();
    let value = outcome?;
    flushed?;
    Ok(value)
}

/// Writes one JSON value on one line. JSON lets some characters through that steer a terminal, and
/// those are escaped too.
pub(crate) fn write_json_line(out: &mut impl Write, value: &impl Serialize) -> Outcome {
    let text = serde_json::to_string(value)?;
    let mut line = String::with_capacity(text.len() + 1);
    for c in text.chars() {
        if c < '\x7f' || printable(c.encode_utf8(&mut [0; 4])).len() == c.len_utf8() {
            line.push(c);
        } else {
            line += &format!("\\u{:04x}", c as u32);
        }
    }
    line.push('\n');
    Ok(out.write_all(line.as_bytes())?)
}
