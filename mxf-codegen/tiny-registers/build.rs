//! Generates a module from each folder of `registers`.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=registers");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut modules = String::new();
    for folder in fs::read_dir("registers")? {
        let folder = folder?;
        let name = folder.file_name().to_string_lossy().into_owned();
        mxf_codegen::Config::new().registers(folder.path()).render()?.write(out.join(&name))?;
        writeln!(
            modules,
            "/// From `registers/{name}`.\npub mod {name} {{ include!(\"{name}/mod.rs\"); }}"
        )?;
    }
    Ok(fs::write(out.join("modules.rs"), modules)?)
}
