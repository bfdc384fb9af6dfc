//! A folder to run programs in, which starts with the raw samples.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use mxf_model::Class;
use mxf_runtime::MxfFile;
use tempfile::TempDir;

use crate::common::{Run, project};

pub(crate) struct Bench(TempDir);

impl Bench {
    pub(crate) fn new() -> Self {
        let bench = Self(tempfile::tempdir().unwrap());
        for entry in fs::read_dir(project("samples/raw")).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), bench.0.path().join(entry.file_name())).unwrap();
        }
        bench
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub(crate) fn write(&self, name: &str, bytes: &[u8]) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub(crate) fn command(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap();
        let mut command =
            Command::new(if program == "mxf" { env!("CARGO_BIN_EXE_mxf") } else { program });
        command.args(words).current_dir(self.0.path());
        command
    }

    pub(crate) fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    /// Wraps into out.mxf, which must be valid, and returns the warnings.
    #[track_caller]
    pub(crate) fn wrap(&self, arguments: &str) -> String {
        let run = self.run(&format!("mxf wrap {arguments} -o out.mxf"));
        assert_eq!(run.code, Some(0), "{arguments}: {}", run.stderr);
        let verdict = self.run("mxf validate --strict out.mxf");
        let is_clean = verdict.code == Some(0) && !verdict.stdout.contains("warning");
        assert!(is_clean, "{arguments}: {}", verdict.stdout);
        run.stderr
    }

    /// Wrapping ends with this code and these words, and writes nothing.
    #[track_caller]
    pub(crate) fn refuses(&self, arguments: &str, code: i32, words: &str) {
        let message = self.run(&format!("mxf wrap {arguments} -o refused.mxf")).fails(code);
        assert!(message.contains(words), "{arguments}: {message}");
        assert!(!self.path("refused.mxf").exists());
    }

    pub(crate) fn file(&self) -> MxfFile {
        MxfFile::open(self.path("out.mxf")).unwrap()
    }

    /// The first set of a class in out.mxf.
    pub(crate) fn first<T: Class>(&self) -> T {
        self.file().header().all().next().unwrap()
    }

    /// The names of the playable files of out.mxf.
    #[track_caller]
    pub(crate) fn extract(&self, options: &str) -> Vec<String> {
        let _ = fs::remove_dir_all(self.path("tracks"));
        let listed = self.run(&format!("mxf extract out.mxf --playable -o tracks {options}")).ok();
        listed.lines().map(Into::into).collect()
    }

    /// The value of each element of the track at this place in out.mxf.
    pub(crate) fn elements(&self, place: usize) -> Vec<Vec<u8>> {
        let file = self.file();
        let essence = file.essence().unwrap();
        let track = essence.tracks().nth(place).unwrap();
        let frame = |at| essence.frame(track, at, mxf_runtime::essence::Order::Stored).unwrap();
        (0..track.duration.unwrap()).map(|at| frame(at).read().unwrap()).collect()
    }
}

/// A plain WAV file at 48 kHz.
pub(crate) fn wav(format: u16, channels: u16, bits: u16, samples: &[u8]) -> Vec<u8> {
    let block = channels * bits / 8;
    let size = samples.len() as u32;
    let parts: [&[u8]; 9] = [
        b"RIFF",
        &(36 + size).to_le_bytes(),
        b"WAVEfmt \x10\0\0\0",
        &[format, channels].map(u16::to_le_bytes).concat(),
        &[48_000, 48_000 * u32::from(block)].map(u32::to_le_bytes).concat(),
        &[block, bits].map(u16::to_le_bytes).concat(),
        b"data",
        &size.to_le_bytes(),
        samples,
    ];
    parts.concat()
}

/// Bytes that are never zero, and repeat at no whole number of samples.
pub(crate) fn noise(size: usize) -> Vec<u8> {
    (1..=251).cycle().take(size).collect()
}
