//! Times programs in turn, so that whatever else the machine does falls on all of them alike.

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use crate::Result;

/// A command line.
pub(crate) struct Program {
    name: String,
    words: Vec<OsString>,
}

/// What one program took.
pub(crate) struct Figures {
    pub(crate) seconds: f64,
    pub(crate) peak_bytes: u64,
    pub(crate) read_bytes: u64,
    pub(crate) written_bytes: u64,
}

impl Program {
    /// `line` is split at spaces, and each `{}` in it stands for the next path.
    pub(crate) fn new(name: &str, line: &str, paths: &[&Path]) -> Self {
        let mut paths = paths.iter();
        let mut word = |word: &str| match word
            .strip_suffix("{}")
            .and_then(|prefix| Some((prefix, paths.next()?)))
        {
            Some((prefix, path)) => [OsStr::new(prefix), path.as_os_str()].into_iter().collect(),
            None => OsString::from(word),
        };
        let mut words: Vec<_> = line.split(' ').map(&mut word).collect();
        // Found once, so that the search of PATH is not timed.
        let on_path = env::split_paths(&env::var_os("PATH").unwrap_or_default())
            .map(|folder| folder.join(&words[0]))
            .find(|path| path.is_file());
        if let Some(path) = on_path {
            words[0] = path.into();
        }
        Self { name: name.to_owned(), words }
    }

    /// The same, if it is installed.
    pub(crate) fn if_installed(self) -> Option<Self> {
        Path::new(&self.words[0]).is_absolute().then_some(self)
    }

    fn run(&self, command: &mut Command) -> Result<f64> {
        // Cargo sets it, and every program would search it for its libraries.
        command
            .env_remove("LD_LIBRARY_PATH")
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let start = Instant::now();
        let status =
            command.status().map_err(|error| format!("{:?}: {error}", command.get_program()))?;
        if status.success() {
            Ok(start.elapsed().as_secs_f64())
        } else {
            Err(format!("{:?} failed: {status}", self.words).into())
        }
    }

    /// One more run, under GNU time and a shell whose I/O counts include those of its children.
    fn resources(&self, seconds: f64) -> Result<Figures> {
        let report = env::temp_dir().join(format!("mxf-bench-{}", std::process::id()));
        let script = r#"/usr/bin/time -o "$0" -f 'peak: %M' "$@" && cat /proc/$$/io >> "$0""#;
        self.run(Command::new("sh").args(["-c", script]).arg(&report).args(&self.words))?;
        let text = fs::read_to_string(&report)?;
        fs::remove_file(report)?;
        let number = |name: &str| {
            text.lines()
                .find_map(|line| line.strip_prefix(name)?.trim().parse::<u64>().ok())
                .ok_or(format!("no {name}"))
        };
        Ok(Figures {
            seconds,
            peak_bytes: number("peak:")? * 1024,
            read_bytes: number("rchar:")?,
            written_bytes: number("wchar:")?,
        })
    }
}

pub(crate) fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub(crate) fn mebibytes(bytes: u64) -> f64 {
    bytes as f64 / f64::from(1 << 20)
}

/// Runs the programs `rounds` times after a round to warm up, and prints their figures. The ratio
/// is the median, over the rounds, of the first program's time to each one's. `prepare` runs,
/// untimed, before every run.
pub(crate) fn compare(
    title: &str,
    rounds: usize,
    prepare: impl Fn() -> Result,
    programs: impl IntoIterator<Item = Program>,
) -> Result<Vec<Figures>> {
    let programs: Vec<_> = programs.into_iter().collect();
    let mut times = vec![Vec::new(); programs.len()];
    for round in 0..=rounds {
        // Each round starts with another program, so none always follows the same one.
        for index in (0..programs.len()).map(|index| (index + round) % programs.len()) {
            prepare()?;
            let program = &programs[index];
            let seconds = program.run(Command::new(&program.words[0]).args(&program.words[1..]))?;
            times[index].extend((round > 0).then_some(seconds));
        }
    }
    println!(
        "\n{title}\n  {:22}{:>11}{:>12}{:>10}{:>11}{:>13}",
        "", "median ms", "first/this", "peak MiB", "read MiB", "written MiB"
    );
    let mut all = Vec::new();
    for (program, own) in programs.iter().zip(&times) {
        prepare()?;
        let figures = program.resources(median(own.clone()))?;
        let ratio = median(times[0].iter().zip(own).map(|(first, own)| first / own).collect());
        let [peak, read, written] =
            [figures.peak_bytes, figures.read_bytes, figures.written_bytes].map(mebibytes);
        println!(
            "  {:22}{:11.2}{ratio:12.3}{peak:10.1}{read:11.2}{written:13.2}",
            program.name,
            figures.seconds * 1000.0
        );
        all.push(figures);
    }
    prepare()?;
    Ok(all)
}
