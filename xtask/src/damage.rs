//! Runs the command on cut and mutated copies of real files, with a limit on time and memory.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{fs, thread};

use crate::{Result, copies};

const CUTS: usize = 200;
const MUTATIONS: usize = 1000;
const TIME: Duration = Duration::from_secs(5);
const MEMORY: u64 = 512 << 20;
const COMMANDS: [&str; 4] = ["info", "dump", "validate", "rewrap"];

pub(crate) fn run(root: &Path, files: &[PathBuf]) -> Result {
    crate::cargo(root, "build --release --package mxf-cli")?;
    let mxf = std::env::current_exe()?.with_file_name("../release/mxf");
    // The runs inherit it. Address space is more than resident memory, so this is the stricter limit.
    let limited = Command::new("prlimit")
        .arg(format!("--pid={}", std::process::id()))
        .arg(format!("--as={MEMORY}"))
        .status()?;
    if !limited.success() {
        return Err("prlimit failed".into());
    }
    let folder = mxf.with_file_name(format!("damage-{}", std::process::id()));
    fs::create_dir_all(&folder)?;
    let (input, output) = (folder.join("in.mxf"), folder.join("out.mxf"));

    let (mut failures, mut slowest) = (0, Duration::ZERO);
    for file in files {
        let original = fs::read(file)?;
        let mut damage = copies::Damage::new(&original);
        for round in 0..CUTS + MUTATIONS {
            // Replacing a file makes some file systems flush it, which would be most of the time.
            [&input, &output].iter().for_each(|path| drop(fs::remove_file(path)));
            fs::write(&input, if round < CUTS { damage.cut() } else { damage.mutated() })?;
            for name in COMMANDS {
                let mut command = Command::new(&mxf);
                command.arg(name).arg(&input).args(
                    (name == "rewrap")
                        .then_some(["-o".as_ref(), output.as_os_str()])
                        .into_iter()
                        .flatten(),
                );
                let start = Instant::now();
                let code = exit_code(&mut command)?;
                slowest = slowest.max(start.elapsed());
                if !matches!(code, Some(0 | 1)) {
                    failures += 1;
                    let kept = folder.join(format!("failure-{failures}.mxf"));
                    fs::copy(&input, &kept)?;
                    println!(
                        "{name} ended with {code:?} after {:?} on {}, from {}",
                        start.elapsed(),
                        kept.display(),
                        file.display()
                    );
                }
            }
        }
    }
    println!(
        "{} runs, {failures} failures, the slowest in {slowest:?}",
        files.len() * (CUTS + MUTATIONS) * COMMANDS.len()
    );
    if failures == 0 {
        Ok(fs::remove_dir_all(folder)?)
    } else {
        Err("some damaged files were not answered".into())
    }
}

/// `None` if it died, or had to be stopped.
fn exit_code(command: &mut Command) -> Result<Option<i32>> {
    let mut child = command
        .env_remove("LD_LIBRARY_PATH")
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let (id, (done, ended)) = (child.id(), mpsc::channel::<()>());
    thread::spawn(move || {
        if ended.recv_timeout(TIME) == Err(mpsc::RecvTimeoutError::Timeout) {
            let _ = Command::new("kill").args(["-KILL", &id.to_string()]).status();
        }
    });
    let status = child.wait()?;
    drop(done);
    Ok(status.code())
}
