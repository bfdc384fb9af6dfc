//! Runs the example.

#[test]
fn the_private_class_comes_back_typed_and_as_its_ancestor() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_private-class")).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        "descriptive frameworks: 1\nscene 12A, take 4, circled: true\n"
    );
}
