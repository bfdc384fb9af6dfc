//! Keeps the committed model honest, and builds the registers in `MXF_REGISTERS` into the command.

use std::env;
use std::path::Path;
use std::process::ExitCode;

use mxf_codegen::Config;

type Result = std::result::Result<(), Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let outcome = check_model().and_then(|()| generate_extra_registers());
    if let Err(error) = &outcome {
        error.to_string().lines().for_each(|line| println!("cargo::error={line}"));
    }
    ExitCode::SUCCESS
}

fn check_model() -> Result {
    let (registers, model) = (Path::new("registers"), Path::new("mxf-model/src/generated"));
    // A packaged crate has neither folder, and its model came packaged too.
    if !registers.is_dir() {
        return Ok(());
    }
    println!("cargo::rerun-if-changed={}", registers.display());
    println!("cargo::rerun-if-changed={}", model.display());
    let changes = Config::new().registers(registers).standalone(true).render()?.check(model)?;
    if !changes.is_empty() {
        return Err(format!("{changes}mxf-model is out of date: run `cargo xtask codegen`").into());
    }
    Ok(())
}

fn generate_extra_registers() -> Result {
    println!("cargo::rerun-if-env-changed=MXF_REGISTERS");
    println!("cargo::rustc-check-cfg=cfg(extra_registers)");
    let Some(folders) = env::var_os("MXF_REGISTERS").filter(|folders| !folders.is_empty()) else {
        return Ok(());
    };
    env::split_paths(&folders).fold(Config::new(), Config::registers).generate()?;
    println!("cargo::rustc-cfg=extra_registers");
    Ok(())
}
