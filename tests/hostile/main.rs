//! Every reader on cut and mutated copies of our own fixtures, with the code that the fuzzers run.

// The fuzz crate exports what is only shared here.
#![allow(unreachable_pub)]

#[path = "../../xtask/src/copies.rs"]
mod damage;
#[path = "../../fuzz/src/frames.rs"]
mod frames;
#[path = "../../fuzz/src/oracle.rs"]
mod oracle;
#[path = "../../fuzz/src/readers.rs"]
mod readers;
#[path = "../../fuzz/src/round_trip.rs"]
mod round_trip;
#[path = "../../fuzz/src/seeds.rs"]
mod seeds;
#[path = "../../fuzz/src/streams.rs"]
mod streams;

use std::panic::catch_unwind;
use std::{fs, path::Path};

fn run(target: &str, reader: fn(&[u8]), rounds: usize) {
    let (_, seeds) = seeds::SEEDS.into_iter().find(|seeds| seeds.0 == target).unwrap();
    for finding in fs::read_dir("tests/hostile/findings").unwrap().map(Result::unwrap) {
        if finding.file_name().to_string_lossy().starts_with(&format!("{target}-")) {
            reader(&fs::read(finding.path()).unwrap());
        }
    }
    for seed in seeds {
        reader(seed);
        let mut damage = damage::Damage::new(seed);
        for round in 0..rounds {
            let input = if round % 5 == 0 { damage.cut() } else { damage.mutated() };
            if catch_unwind(|| reader(&input)).is_err() {
                let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("hostile-{target}"));
                fs::write(&kept, input).unwrap();
                panic!("the reader panicked on {}", kept.display());
            }
        }
    }
}

#[test]
fn frames() {
    run("frames", frames::frames, 100);
}

#[test]
fn round_trip() {
    run("round_trip", round_trip::round_trip, 100);
}

#[test]
fn stream() {
    run("stream", streams::stream, 40);
}

#[test]
fn playable() {
    run("playable", streams::playable, 50);
}

macro_rules! targets {
    ($($name:ident: $reader:ident, $rounds:literal;)+) => {$(
        #[test]
        fn $name() {
            run(stringify!($name), readers::$reader, $rounds);
        }
    )+};
}

targets! {
    file: file, 150;
    klv_stream: klv_stream, 100;
    kxs: kxs, 50;
    regxml: document, 100;
    json: document, 100;
    registers: registers, 10;
}
