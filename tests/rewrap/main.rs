//! What `mxf rewrap` promises: it changes only what is wrong, and loses nothing in silence.

// The fuzz crate exports what is only shared here, and other programs use the rest of these.
#![allow(unreachable_pub, dead_code)]

#[path = "../common/mod.rs"]
mod common;
#[path = "../write/fixtures.rs"]
mod fixtures;
#[path = "../../fuzz/src/oracle.rs"]
mod oracle;
#[path = "../../fuzz/src/readers.rs"]
mod readers;
#[path = "../../fuzz/src/round_trip.rs"]
mod round_trip;
#[path = "../write/wire.rs"]
mod wire;

mod command;
mod damaged;
mod mutation;
mod peers;
mod repairs;
mod salvage;
mod whole;

use std::fs;
use std::path::PathBuf;

use mxf_runtime::write::{Repair, Report};

/// The bytes of a file of ../shared/cases, such as `whole/d10`.
fn case(name: &str) -> Vec<u8> {
    fs::read(common::shared(&format!("cases/{name}.mxf"))).unwrap()
}

/// Every file in a folder of ../shared/cases.
fn cases(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(common::shared("cases").join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The copy of a file, which the oracle has passed.
#[track_caller]
fn judged(bytes: &[u8]) -> (Vec<u8>, Report) {
    round_trip::rewrap(bytes).expect("the file is rewrapped")
}

fn repairs(report: &Report) -> Vec<Repair> {
    let mut repairs: Vec<_> = report.changed.iter().map(|change| change.repair).collect();
    repairs.dedup();
    repairs
}

/// The values of the essence elements.
fn elements(file: &[u8]) -> Vec<&[u8]> {
    wire::triplets(file).into_iter().filter(wire::Klv::is_element).map(|klv| klv.value).collect()
}

/// The rules by which `mxf validate` finds an error.
fn errors(file: &[u8]) -> Vec<&'static str> {
    let findings = fixtures::read(file).validate().unwrap();
    findings.iter().filter(|finding| finding.is_error()).map(|finding| finding.rule).collect()
}
