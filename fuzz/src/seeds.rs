//! Small, sound inputs of our own making, which between them use most of what the readers know.

macro_rules! stored {
    ($($name:literal),+) => {
        &[$(include_bytes!(concat!("../../tests/stored/1/", $name))),+]
    };
}

/// Groups, elements and types, with a NUL between the files.
const REGISTERS: [&str; 2] = [
    concat!(
        include_str!("../../mxf-codegen/tiny-registers/registers/references/Groups.xml"),
        "\0",
        include_str!("../../mxf-codegen/tiny-registers/registers/references/Elements.xml"),
        "\0",
        include_str!("../../mxf-codegen/tiny-registers/registers/references/Types.xml"),
    ),
    concat!(
        include_str!("../../tests/kxs/lighting/Groups.xml"),
        "\0",
        include_str!("../../tests/kxs/lighting/Elements.xml"),
        "\0",
        include_str!("../../tests/kxs/lighting/Types.xml"),
    ),
];

/// Each target, with its seeds.
pub const SEEDS: [(&str, &[&[u8]]); 10] = [
    ("file", stored!("long-gop.mxf", "clip.mxf")),
    ("round_trip", stored!("long-gop.mxf", "clip.mxf")),
    ("klv_stream", stored!("labels.klv", "header.klv")),
    ("kxs", stored!("header-with-kxs.klv")),
    ("regxml", stored!("labels.xml", "header.xml")),
    ("json", stored!("labels.json", "header.json")),
    (
        "frames",
        &[
            include_bytes!("../seeds/ancillary.bin"),
            include_bytes!("../seeds/system-pack.bin"),
            include_bytes!("../seeds/system-set.bin"),
            include_bytes!("../seeds/picture.bin"),
        ],
    ),
    ("playable", stored!("long-gop.mxf", "clip.mxf")),
    (
        "stream",
        &[
            include_bytes!("../../samples/raw/bars.dnxhd"),
            include_bytes!("../../samples/raw/bars.h264"),
            include_bytes!("../../samples/raw/bars.jp2"),
            include_bytes!("../../samples/raw/bars.m2v"),
            include_bytes!("../../samples/raw/bars.mov"),
            include_bytes!("../../samples/raw/tone.wav"),
        ],
    ),
    ("registers", &[REGISTERS[0].as_bytes(), REGISTERS[1].as_bytes()]),
];
