//! Small files to edit, and what every edit must keep.

use std::fs;
use std::io::Cursor;
use std::path::PathBuf;

use mxf_model::classes::{Identification, MaterialPackage, Preface, WavePcmDescriptor};
use mxf_model::{Auid, Group, Rational, properties};
use mxf_runtime::edit::Saved;
use mxf_runtime::validate::Severity;
use mxf_runtime::write::{Builder, Mapping, Repeat, WriteOptions};
use mxf_runtime::{Header, MxfFile, SetView};
use tempfile::TempDir;

use crate::wire;

pub(crate) fn long_name() -> String {
    "Überlänge ".repeat(3000)
}

/// Three seconds of sound named `Old`. Without `seeks`, its first copy of the metadata stays open.
pub(crate) fn written(options: WriteOptions, seeks: bool) -> Vec<u8> {
    let mono = WavePcmDescriptor::new(Rational::new(8000, 1), 1, 16, 2, 16_000);
    let mut builder = Builder::op1a(Rational::new(25, 1)).name("Old");
    let track = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let (options, out) = (options.partition_seconds(1), Cursor::new(Vec::new()));
    let header = builder.build().unwrap();
    let writer = if seeks { options.writer(out, header) } else { options.streaming(out, header) };
    let mut writer = writer.unwrap();
    (0..75).for_each(|frame| writer.write(&[(track, &[frame; 640])]).unwrap());
    writer.finish().unwrap().into_inner()
}

/// A file with a closed copy at each end.
pub(crate) fn clip() -> Vec<u8> {
    written(WriteOptions::new().repeat(Repeat::Footer), true)
}

/// Puts `triplets` at the end of the fill of a partition's copy, and so in that copy.
pub(crate) fn add_to_copy(file: &mut [u8], partition: usize, triplets: &[u8]) {
    let start = wire::partitions(file)[partition].offset;
    let is_padding = |it: &wire::Klv| it.offset > start && it.is_fill() && it.value.len() > 4000;
    let fill = wire::walk(file).into_iter().find(is_padding).unwrap();
    let rest = klv(fill.key, &vec![0; fill.end - fill.offset - triplets.len() - 20]);
    let range = fill.offset..fill.end;
    file[range].copy_from_slice(&[triplets, &rest].concat());
}

pub(crate) fn klv(key: &[u8], value: &[u8]) -> Vec<u8> {
    [key, &[0x83], &(value.len() as u32).to_be_bytes()[1..], value].concat()
}

pub(crate) struct Folder(pub(crate) TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn with(&self, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
        fs::write(self.path(name), bytes).unwrap();
        self.path(name)
    }

    pub(crate) fn count(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }
}

/// Files as they were, with a short package name, and with a long one.
pub(crate) struct Versions {
    pub(crate) names: Vec<String>,
    pub(crate) bytes: Vec<[Vec<u8>; 3]>,
}

impl Versions {
    pub(crate) const SHORT_NAME: &str = "Take 2";

    pub(crate) fn of(
        files: impl IntoIterator<Item = (String, Vec<u8>)>,
        rename: impl Fn(&[u8], &str) -> Vec<u8>,
    ) -> Self {
        let edit = |(name, old): (String, Vec<u8>)| {
            let (short, long) = (rename(&old, Self::SHORT_NAME), rename(&old, &long_name()));
            (name, [old, short, long])
        };
        let (names, bytes) = files.into_iter().map(edit).unzip();
        Self { names, bytes }
    }

    /// A folder for each version.
    pub(crate) fn folders(&self) -> [Folder; 3] {
        [0, 1, 2].map(|version| {
            let folder = Folder::new();
            for (name, bytes) in self.names.iter().zip(&self.bytes) {
                folder.with(name, &bytes[version]);
            }
            folder
        })
    }
}

pub(crate) fn read(bytes: &[u8]) -> MxfFile {
    MxfFile::read(bytes.to_vec()).unwrap()
}

pub(crate) fn package(header: &Header) -> MaterialPackage {
    header.all().next().unwrap()
}

pub(crate) fn try_rename(file: &MxfFile, name: &str) -> mxf_runtime::Result<(Vec<u8>, Saved)> {
    let (mut edit, mut out) = (file.edit(), Vec::new());
    for package in file.header().all::<MaterialPackage>() {
        edit.update(&package, |it: &mut MaterialPackage| it.package_name = Some(name.into()))?;
    }
    edit.write_to(&mut out).map(|saved| (out, saved))
}

pub(crate) fn rename(bytes: &[u8], name: &str) -> (Vec<u8>, Saved) {
    try_rename(&read(bytes), name).unwrap()
}

/// Whether each partition with metadata is closed, and the name that it has.
pub(crate) fn names(bytes: &[u8]) -> Vec<(bool, String)> {
    let file = read(bytes);
    let name = |it| Some(package(&file.header_in(it).unwrap()?).package_name.unwrap_or_default());
    file.partitions().unwrap().iter().filter_map(|it| Some((it.is_closed(), name(it)?))).collect()
}

/// Checks that `new` is `old` with another name and the record of that, and no other difference.
#[track_caller]
pub(crate) fn assert_renamed(old: &[u8], new: &[u8], name: &str) {
    wire::assert_same_but_for_metadata(old, new);
    assert!(names(new).iter().all(|(is_closed, found)| !is_closed || found == name));
    let (old, new) = (read(old), read(new));
    assert_eq!(old.warnings().count(), new.warnings().count());
    assert_no_new_findings(&old, &new);
    let (old, new) = (old.header(), new.header());
    assert!(package(new).package_name.as_deref() == Some(name));
    assert_eq!(new.len(), old.len() + 1);

    let mut history = new.preface().unwrap().identification_list;
    let ours: Identification = new.get(history.pop().unwrap()).unwrap();
    assert_eq!(history, old.preface().unwrap().identification_list);
    assert_eq!(ours.linked_generation_id, None);
    assert_eq!(ours.file_modification_date, Some(new.preface().unwrap().file_last_modified));

    for (was, set) in old.sets().zip(new.sets()) {
        let changed: &[Auid] = match set.class_id() {
            Preface::ID => {
                &[properties::IDENTIFICATION_LIST.id(), properties::FILE_LAST_MODIFIED.id()]
            }
            MaterialPackage::ID => &[properties::PACKAGE_NAME.id()],
            _ => {
                assert_eq!(was.raw().wire_bytes(), set.raw().wire_bytes());
                continue;
            }
        };
        let rest = |set: SetView| {
            let mut raw = set.raw().clone();
            changed.iter().for_each(|&property| _ = raw.remove(property));
            raw.remove(properties::LINKED_GENERATION_ID);
            raw
        };
        assert_eq!(rest(was), rest(set));
        assert_eq!(set.value(properties::LINKED_GENERATION_ID), Some(ours.generation_id));
    }
}

/// Checks that `new` breaks no rule that `old` keeps.
#[track_caller]
pub(crate) fn assert_no_new_findings(old: &MxfFile, new: &MxfFile) {
    let mut findings = new.validate().unwrap();
    findings.retain(|finding| finding.severity != Severity::Note);
    if !findings.is_empty() {
        let before = old.validate().unwrap();
        findings.retain(|finding| before.iter().all(|old| old.rule != finding.rule));
    }
    assert!(findings.is_empty(), "{findings:#?}");
}
