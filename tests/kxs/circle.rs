//! Register, file with KXS, export, generate, compile, read typed.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Run, mxf, project};
use crate::embedding::{lit_file, registers};

/// It needs only the model, since compiling the runtime again would take longer than all the tests.
const PROGRAM: &str = r#"
pub mod generated;

use generated::classes::example_lighting::{Lamp, LightingFramework};
use generated::types::example_lighting::{GelType, MoodType};
use mxf_model::classes::PrimerPack;
use mxf_model::{Class, Group, Pack, Primer, RawSet, SetBuffer, properties};

fn triplets(bytes: &[u8], primer: Primer) -> Vec<RawSet> {
    let (buffer, mut offset, mut sets) = (SetBuffer::new(bytes.to_vec(), primer), 0, Vec::new());
    while let Ok(set) = buffer.set_at(offset) {
        offset += set.wire_bytes().unwrap().len();
        sets.push(set);
    }
    sets
}

fn main() {
    let file = std::fs::read(std::env::args().nth(1).unwrap()).unwrap();
    let bare = triplets(&file, Primer::default());
    let pack = bare.iter().find(|set| set.key().matches(PrimerPack::ID)).unwrap();
    let pack = PrimerPack::decode(&pack.wire_bytes().unwrap()[16 + pack.length_size()..]).unwrap();
    let sets = triplets(&file, Primer::from(&pack));

    let set = sets.iter().find(|set| set.key().matches(LightingFramework::ID)).unwrap();
    let lighting = LightingFramework::from_set(set);
    let id = lighting.lamps.unwrap()[0].instance_id();
    let is_lamp = |set: &&RawSet| set.get(properties::INSTANCE_ID).is_ok_and(|own| own == Some(id));
    let lamp = Lamp::from_set(sets.iter().find(is_lamp).unwrap());
    let (pan, dimmer): (i16, f32) = (lamp.aim.pan, lamp.dimmer);
    let (is_dusk, is_amber) = (lighting.mood == Some(MoodType::DUSK), lamp.gel == Some(GelType::AMBER));
    println!("{} {is_dusk} {is_amber} {pan} {dimmer} {:?}", lighting.gaffer, lamp.location_name);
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

    let model = project("mxf-model");
    let manifest = format!(
        "[package]\nname = \"circle\"\nedition = \"2024\"\n[workspace]\n[features]\nserde = []\n\
         [profile.dev]\ndebug = false\nincremental = false\n\
         [dependencies]\nmxf-model.path = {model:?}\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/main.rs"), PROGRAM).unwrap();
    fs::copy(project("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--offline", "--quiet", "--target-dir", "target", "--"]).arg(&file);
    assert_eq!(Run::of(cargo.current_dir(&folder)).ok(), "Zoë true true -45 0.75 Some(\"Left\")\n");
}
