//! One module for each command.

mod checksum;
mod codegen;
mod completions;
mod dump;
mod edit;
mod extract;
mod frames;
mod info;
mod join;
mod klv;
mod kxs;
mod lookup;
mod report;
mod rewrap;
mod tlc;
mod trim;
mod validate;
mod wrap;

use crate::context::GlobalArgs;
use crate::failure::Outcome;

// Deferred, so that only the arguments of the command that is run are set up.
#[derive(clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Summarise files: pattern, writer, packages, tracks and timecodes
    Info(info::Args),
    /// Print the header metadata as a tree, Reg-XML or JSON
    Dump(dump::Args),
    /// List every KLV triplet of a file
    Klv(klv::Args),
    /// List the timecodes, ancillary packets and camera metadata of each edit unit
    Frames(frames::Args),
    /// Find a label, local tag or word in the registers
    Lookup(lookup::Args),
    /// Generate Rust from the registers given with --registers
    Codegen(codegen::Args),
    /// Write the essence of each track to a file
    Extract(extract::Args),
    /// Make an MXF file of raw picture and sound streams
    Wrap(wrap::Args),
    /// Write a closed, complete, indexed copy of a file
    Rewrap(rewrap::Args),
    /// Keep part of a file, exact to the frame, without encoding it again
    Trim(trim::Args),
    /// Make one OP1a file of the OP-Atom files of a clip
    Join(join::Args),
    /// Change the header metadata
    Edit(edit::Args),
    /// List, export or embed self-describing extensions (ST 377-2)
    Kxs(kxs::Args),
    /// List, query, export, add or remove time labels (ST 2134)
    Tlc(tlc::Args),
    /// Check files against the standards
    Validate(validate::Args),
    /// Print a digest of the essence of each track
    Checksum(checksum::Args),
    /// Write one HTML page about a file, or a table of many
    Report(report::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self, global: &GlobalArgs) -> Outcome {
        match self {
            Self::Info(args) => info::run(&args, global),
            Self::Dump(args) => dump::run(&args, global),
            Self::Klv(args) => klv::run(&args, global),
            Self::Frames(args) => frames::run(&args, global),
            Self::Lookup(args) => lookup::run(&args, global),
            Self::Codegen(args) => codegen::run(&args, global),
            Self::Extract(args) => extract::run(&args, global),
            Self::Wrap(args) => wrap::run(&args),
            Self::Rewrap(args) => rewrap::run(&args, global),
            Self::Trim(args) => trim::run(&args, global),
            Self::Join(args) => join::run(&args, global),
            Self::Edit(args) => edit::run(&args, global),
            Self::Kxs(args) => kxs::run(&args, global),
            Self::Tlc(args) => tlc::run(&args, global),
            Self::Validate(args) => validate::run(&args, global),
            Self::Checksum(args) => checksum::run(&args, global),
            Self::Report(args) => report::run(&args, global),
            Self::Completions(args) => completions::run(&args),
        }
    }
}
