//! The whole of each published edition, generated, compiled and run.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Run, mxf, project, shared};

#[test]
#[ignore = "needs ../shared"]
fn the_published_registers_generate_compile_and_survive() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("published");
    let mut library = String::from("//! Generated.\n#![deny(missing_docs)]\n");
    let mut test = format!(
        "#[path = {:?}]\nmod survival;\n",
        project("mxf-codegen/tiny-registers/tests/tiny/survival.rs")
    );
    for (edition, [groups, types, labels]) in
        [("2025", [455, 501, 3290]), ("2020", [398, 483, 2887])]
    {
        let (registers, module) = (shared("registers").join(edition), format!("edition{edition}"));
        let run = mxf(&[
            &"codegen",
            &"--standalone",
            &"--registers",
            &registers,
            &"-o",
            &root.join("src").join(&module),
        ]);
        assert!(!run.stderr.contains("not generated"), "{}", run.stderr);
        run.ok();
        library += &format!("/// An edition.\npub mod {module};\n");
        test += &format!(
            "#[test]
            fn {module}() {{
                let dictionary = mxf_model::Dictionary::from(published::{module}::DEFINITIONS.clone());
                assert_eq!([dictionary.types().count(), dictionary.labels().count()], [{types}, {labels}]);
                let mut check = survival::Check::new(dictionary);
                published::{module}::visit_groups(&mut check);
                assert_eq!(check.groups, {groups});
            }}\n"
        );
    }
    let manifest = format!(
        "package = {{ name = 'published', edition = '2021' }}
        workspace = {{}}
        profile.dev = {{ debug = false, incremental = false }}
        dependencies.mxf-model = {{ path = {:?} }}",
        project("mxf-model")
    );
    fs::create_dir_all(root.join("tests")).unwrap();
    let lock = fs::read_to_string(project("Cargo.lock")).unwrap();
    for (path, text) in [
        ("Cargo.toml", manifest),
        ("Cargo.lock", lock),
        ("src/lib.rs", library),
        ("tests/survive.rs", test),
    ] {
        fs::write(root.join(path), text).unwrap();
    }

    let cargo = |arguments: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg("--offline").args(arguments.split(' ')).current_dir(&root);
        Run::of(
            cargo.env("CARGO_TARGET_DIR", root.join("target")).env("RUSTDOCFLAGS", "-D warnings"),
        )
        .ok()
    };
    assert!(cargo("test --test survive").contains("2 passed"));
    cargo("clippy -- -D warnings");
    cargo("doc --no-deps");
}
