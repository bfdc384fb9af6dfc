//! The generated code, read and run.

mod bytes;
mod model;
mod survival;

/// Generated code of which nothing is used.
#[deny(warnings)]
mod unused {
    include!(concat!(env!("OUT_DIR"), "/awkward/mod.rs"));
}

use std::fs;
use std::path::Path;

/// `cargo insta review` shows what changed.
#[test]
fn generated_code_is_as_reviewed() {
    for folder in fs::read_dir("registers").unwrap() {
        let folder = folder.unwrap().path();
        let name = folder.file_name().unwrap().to_str().unwrap();
        // This one is there to be compiled and run, and is too long to read.
        if name == "awkward" {
            continue;
        }
        let generated = mxf_codegen::Config::new().registers(&folder).render().unwrap();
        let mut snapshot: String = generated
            .notes()
            .iter()
            .map(|note| format!("note: {}\n", note.to_string().replace('\\', "/")))
            .collect();
        // What is the same for every register stands in one snapshot.
        let is_shown = |path: &str, text: &str| {
            name == "layering"
                || !path.ends_with("mod.rs")
                    && Path::new(path).extension() == Some("rs".as_ref())
                    && text.contains("0x060e")
                || path == "classes.rs" && name == "names"
                || path == "required.rs" && name == "packs"
                || path == "types.rs" && text.contains("pub ")
        };
        for (path, text) in generated.files().filter(|(path, text)| is_shown(path, text)) {
            snapshot += &format!("\n==== {path}\n{}", text.split_once('\n').unwrap().1);
        }
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, { insta::assert_snapshot!(name, snapshot) });
    }
}

#[test]
fn every_group_survives_encode_and_decode() {
    macro_rules! check {
        ($($module:ident),+) => {$(
            let mut check = survival::Check::new(mxf_model::Dictionary::default().with(&tiny_registers::$module::DEFINITIONS));
            tiny_registers::$module::visit_groups(&mut check);
            assert!(check.groups > 0);
        )+};
    }
    check!(
        arrays,
        awkward,
        dynamic,
        enumerations,
        layering,
        names,
        numbers,
        packs,
        records,
        references,
        text
    );

    let mut check = survival::Check::new(mxf_model::Dictionary::default());
    mxf_model::visit_groups(&mut check);
    assert_eq!(check.groups, mxf_model::Dictionary::default().classes().count());
}
