//! The whole of each published edition, generated, compiled and run.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Run, mxf, project, shared};

#[test]
#[ignore = "needs ../shared"]
fn the_published_registers_generate_compile_and_survive() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("published");
    // A crate each, so that they compile side by side.
    write_crate(&root, "2025", [455, 501, 3290]);
    write_crate(&root, "2020", [398, 483, 2887]);
    let manifest = "workspace = { members = ['edition*'], resolver = '2' }
        profile.dev = { debug = false, incremental = false }";
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    fs::copy(project("Cargo.lock"), root.join("Cargo.lock")).unwrap();

    let cargo = |arguments: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg("--offline").args(arguments.split(' ')).current_dir(&root);
        Run::of(
            cargo.env("CARGO_TARGET_DIR", root.join("target")).env("RUSTDOCFLAGS", "-D warnings"),
        )
        .ok()
    };
    assert_eq!(cargo("test --test survive").matches("1 passed").count(), 2);
    cargo("clippy -- -D warnings");
    cargo("doc --no-deps");
}

fn write_crate(root: &Path, edition: &str, [groups, types, labels]: [usize; 3]) {
    let name = format!("edition{edition}");
    let (registers, folder) = (shared("registers").join(edition), root.join(&name));
    let out = folder.join("src/generated");
    let run = mxf(&[&"codegen", &"--standalone", &"--registers", &registers, &"-o", &out]);
    assert!(!run.stderr.contains("not generated"), "{}", run.stderr);
    run.ok();

    let manifest = format!(
        "package = {{ name = '{name}', edition = '2021' }}
        dependencies.mxf-model = {{ path = {:?} }}",
        project("mxf-model")
    );
    let library = "//! Generated.\n#![deny(missing_docs)]\n/// The edition.\npub mod generated;\n";
    let test = format!(
        "#[path = {:?}]
        mod survival;
        #[test]
        fn every_group() {{
            let dictionary = mxf_model::Dictionary::from({name}::generated::DEFINITIONS.clone());
            assert_eq!([dictionary.types().count(), dictionary.labels().count()], [{types}, {labels}]);
            let mut check = survival::Check::new(dictionary);
            {name}::generated::visit_groups(&mut check);
            assert_eq!(check.groups, {groups});
        }}",
        project("mxf-codegen/tiny-registers/tests/tiny/survival.rs")
    );
    fs::create_dir_all(folder.join("tests")).unwrap();
    for (path, text) in
        [("Cargo.toml", &*manifest), ("src/lib.rs", library), ("tests/survive.rs", &test)]
    {
        fs::write(folder.join(path), text).unwrap();
    }
}
