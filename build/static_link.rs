//! Links the release command statically on GNU/Linux.
//!
//! `mxf info` takes less time than loading shared libraries and relocating the dictionary does.
//! `-C target-feature=+crt-static` would do this, but a package cannot ask for it, so the libraries
//! that rustc names are answered by linker scripts that lead to their static forms.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const LIBRARIES: [&str; 7] = ["c", "dl", "gcc_s", "m", "pthread", "rt", "util"];
const SCRIPT: &str = "GROUP(-l:libm.a -l:libc.a -l:libpthread.a -l:libdl.a -l:librt.a -l:libutil.a -l:libgcc_eh.a -l:libgcc.a)";
/// Uses what goes wrong first in a faulty static link: threads, unwinding and libm.
const PROBE: &str = "fn main() {
    let value = 2f64.powf(std::env::args().count() as f64);
    assert!(std::thread::spawn(move || std::panic::resume_unwind(Box::new(value))).join().is_err());
}";

/// Does nothing if `MXF_LINK=dynamic`, if the builder has flags or a linker of their own, or if a
/// trial program does not link and run this way.
pub(crate) fn request() {
    println!("cargo::rerun-if-env-changed=MXF_LINK");
    let variable = |name| env::var(name).unwrap_or_default();
    let is_wanted = variable("PROFILE") == "release"
        && variable("TARGET").ends_with("-linux-gnu")
        && variable("TARGET") == variable("HOST")
        && variable("CARGO_ENCODED_RUSTFLAGS").is_empty()
        && variable("RUSTC_LINKER").is_empty()
        && variable("MXF_LINK") != "dynamic";
    let folder = PathBuf::from(variable("OUT_DIR")).join("static");
    let arguments = [format!("-L{}", folder.display()), "-static".into(), "-no-pie".into()];
    if is_wanted && works(&folder, &arguments).unwrap_or(false) {
        arguments.iter().for_each(|argument| println!("cargo::rustc-link-arg-bins={argument}"));
    }
}

fn works(folder: &Path, arguments: &[String]) -> io::Result<bool> {
    fs::create_dir_all(folder)?;
    LIBRARIES
        .iter()
        .try_for_each(|name| fs::write(folder.join(format!("lib{name}.so")), SCRIPT))?;
    let (source, program) = (folder.join("probe.rs"), folder.join("probe"));
    fs::write(&source, PROBE)?;
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .arg(source)
        .arg("-o")
        .arg(&program)
        .args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    Ok(rustc.output()?.status.success() && Command::new(program).output()?.status.success())
}
