//! Runs the example on the sample.

#[test]
fn it_reads_the_sample() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_read-file"))
        .arg("../../samples/tone.mxf")
        .output()
        .unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && text.contains("sound: 48000/1 Hz, 16 bits"), "{text}");
}
