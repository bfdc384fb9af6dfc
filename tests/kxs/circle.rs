//! Register, file with KXS, export, generate, compile, read typed.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Run, mxf, project};
use crate::embedding::{lit_file, registers};

const PROGRAM: &str = r#"
pub mod generated;

use generated::classes::example_lighting::LightingFramework;
use generated::types::example_lighting::MoodType;

fn main() -> mxf_runtime::Result<()> {
    let file = mxf_runtime::MxfFile::open(std::env::args().nth(1).unwrap())?;
    for lighting in file.header().all::<LightingFramework>() {
        let lamp = file.header().get(lighting.lamps.unwrap()[0])?;
        let (pan, dimmer): (i16, f32) = (lamp.aim.pan, lamp.dimmer);
        let is_dusk = lighting.mood == Some(MoodType::DUSK);
        println!("{} {is_dusk} {pan} {dimmer} {:?}", lighting.gaffer, lamp.location_name);
    }
    Ok(())
}
"#;

#[test]
fn a_program_reads_typed_what_a_file_described() {
    // A fixed place, so that a later run compiles only the program.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("kxs-circle");
    let [file, exported, generated] =
        ["lit.mxf", "registers", "src/generated"].map(|name| folder.join(name));
    fs::create_dir_all(&generated).unwrap();
    fs::write(&file, lit_file()).unwrap();
    mxf(&[&"kxs", &"embed", &file, &"--in-place", &"--registers", &registers()]).ok();
    mxf(&[&"kxs", &"export", &file, &"-o", &exported]).ok();
    let run = mxf(&[&"codegen", &"--registers", &exported, &"-o", &generated]);
    assert_eq!((run.code, &*run.stderr), (Some(0), ""));

    let (model, runtime) = (project("mxf-model"), project("mxf-runtime"));
    let manifest = format!(
        "[package]\nname = \"circle\"\nedition = \"2024\"\n[workspace]\n[features]\nserde = []\n\
         [profile.dev]\ndebug = false\n\
         [dependencies]\nmxf-model.path = {model:?}\nmxf-runtime.path = {runtime:?}\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/main.rs"), PROGRAM).unwrap();
    fs::copy(project("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--offline", "--quiet", "--target-dir", "target", "--"]).arg(&file);
    assert_eq!(Run::of(cargo.current_dir(&folder)).ok(), "Zoë true -45 0.75 Some(\"Left\")\n");
}
