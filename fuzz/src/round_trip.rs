//! Reads a file, writes it in each way, and has the oracle compare.

use std::collections::HashSet;

use mxf_model::classes::Package;
use mxf_runtime::exchange::{self, Document};
use mxf_runtime::write::{Report, Rewrap};
use mxf_runtime::{ErrorKind, Header, MxfFile, ReadOptions};

use super::oracle;
use super::readers::options;

/// Any bytes, as JSON, rewrapped and edited.
pub fn round_trip(bytes: &[u8]) {
    rewrap(bytes);
    if let Ok(file) = options().read(bytes.to_vec()) {
        json(file.header());
        edit(&file, bytes);
    }
}

fn json(header: &Header) {
    let original = header.to_bytes().expect("an unchanged header is written");
    let mut json = Vec::new();
    exchange::write_json(header, &mut json).expect("any header has a JSON form");
    let from_json = Document::parse(&json)
        .and_then(|json| json.to_header(&options()))
        .expect("our JSON is read");
    let mut listed = HashSet::new();
    let is_same =
        if header.primer().entries().iter().all(|entry| listed.insert(entry.1.canonical())) {
            from_json.to_bytes().expect("it was read") == original
        } else {
            // JSON names properties, not tags. One that the primer lists twice comes back under its
            // first tag, with every value and the primer itself as they were, so the sets are compared.
            from_json.sets().map(|set| set.raw()).eq(header.sets().map(|set| set.raw()))
        };
    assert!(is_same, "the JSON gave another header");
}

fn rewrapped(bytes: &[u8]) -> mxf_runtime::Result<(Vec<u8>, Report)> {
    let mut copy = Vec::new();
    let report = Rewrap::salvage(bytes.to_vec(), None, &ReadOptions::new()).write_to(&mut copy)?;
    Ok((copy, report))
}

/// Rewraps any bytes, and returns the copy unless they are refused. It panics if anything is lost
/// in silence, or if rewrapping the copy changes it.
pub fn rewrap(bytes: &[u8]) -> Option<(Vec<u8>, Report)> {
    let (copy, report) = match rewrapped(bytes) {
        Ok(rewrapped) => rewrapped,
        Err(error) => {
            assert_ne!(error.kind(), ErrorKind::Io, "{error}");
            return None;
        }
    };
    let lost = oracle::lost(bytes, &copy, &report.dropped).map(|triplet| triplet.range);
    assert_eq!(lost, None, "rewrapping lost a triplet: {report:?}");
    let is_reported = !report.changed.is_empty() || !report.dropped.is_empty();
    assert!(is_reported || copy == bytes, "rewrapping changed the file without a word");
    let (again, second) = rewrapped(&copy).expect("what rewrap writes is rewrapped");
    assert!(again == copy, "rewrapping twice changed more: {report:?}, then {second:?}");
    Some((copy, report))
}

fn edit(file: &MxfFile, bytes: &[u8]) {
    let Some(package) = file.header().packages().first().map(|package| package.id()) else {
        return;
    };
    let name = Some("a name that outgrows the fill ".repeat(4));
    let mut edit = file.edit();
    let mut edited = Vec::new();
    if edit.update(package, |package: &mut Package| package.package_name.clone_from(&name)).is_err()
        || edit.write_to(&mut edited).is_err()
    {
        return;
    }
    let lost = oracle::lost(bytes, &edited, &[]).map(|triplet| triplet.range);
    assert_eq!(lost, None, "editing lost a triplet");
    let again = MxfFile::read(edited).expect("what the editor writes is read");
    assert!(again.header().all::<Package>().any(|it| it.package_name == name), "the edit was lost");
}
