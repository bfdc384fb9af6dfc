//! Small, sound inputs of our own making, which between them use most of what the readers know.

use std::io::Cursor;

use mxf_model::classes::{MpegVideoDescriptor, TaggedValue, WavePcmDescriptor};
use mxf_model::types::LayoutType;
use mxf_model::{Indirect, Rational, Value, properties, type_ids};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{self, Item};
use mxf_runtime::write::{Builder, Mapping, PictureType, Repeat, WriteOptions};
use mxf_runtime::{MxfFile, Result, exchange, kxs};

const RATE: Rational = Rational::new(25, 1);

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

/// Each seed, with the target that it is for.
pub fn all() -> Vec<(&'static str, Vec<u8>)> {
    build().expect("the seeds are sound")
}

fn build() -> Result<Vec<(&'static str, Vec<u8>)>> {
    let files = [long_gop()?, clip()?];
    let mut seeds: Vec<_> = ["file", "round_trip"]
        .into_iter()
        .flat_map(|target| files.clone().map(|file| (target, file)))
        .collect();

    let mut header = MxfFile::read(files[1].clone())?.into_header();
    let package =
        header.material_package().map(|package| package.id()).expect("the builder makes one");
    let text =
        Indirect::new(type_ids::UTF16_STRING, &Value::Text("A001".into()), header.dictionary())
            .expect("it is a string");
    let comment = header.insert(&TaggedValue::new("Reel".into(), text))?;
    header.set_property(package, properties::PACKAGE_USER_COMMENTS, &vec![comment])?;
    let timecode = Item::timecode(RATE, Timecode::parse("23:59:59:20", 25)?)?;
    let labels = tlc::Track::new(RATE).segment(0, 10, [timecode, Item::source_name("A")?]).segment(
        12,
        5,
        [Item::ptp(1, 2)?, Item::ntp(3)?, Item::count(RATE, 4)?],
    );
    let track = header.add_tlc_track(package, &labels)?;

    let document = tlc::Document::new(&header, [track])?;
    let [mut klv, mut xml, mut json, mut whole_xml, mut whole_json] = [const { Vec::new() }; 5];
    document.write_klv(&mut klv)?;
    document.write_regxml(&mut xml)?;
    document.write_json(&mut json)?;
    exchange::write_regxml(&[header.preface_set()?], &mut whole_xml)?;
    exchange::write_json(&header, &mut whole_json)?;
    seeds.extend([("klv_stream", klv), ("klv_stream", header.to_bytes()?)]);
    seeds.extend([("regxml", xml), ("regxml", whole_xml), ("json", json), ("json", whole_json)]);

    kxs::embed(&mut header)?;
    seeds.push(("kxs", header.to_bytes()?));
    seeds.extend(REGISTERS.map(|text| ("registers", text.as_bytes().to_vec())));
    Ok(seeds)
}

fn sound() -> WavePcmDescriptor {
    WavePcmDescriptor::new(Rational::new(100, 1), 1, 16, 2, 200)
}

/// Interleaved and reordered, in several partitions, with a generic stream and repeated metadata.
fn long_gop() -> Result<Vec<u8>> {
    let mut builder = Builder::op1a(RATE).name("Seed");
    let video = MpegVideoDescriptor::new(
        16,
        16,
        LayoutType::FULL_FRAME,
        vec![1, 0],
        Rational::new(1, 1),
        8,
        2,
    );
    let (picture, sound) = (
        builder.track(&video, Mapping::MPEG_FRAMES)?,
        builder.track(&sound(), Mapping::WAVE_FRAMES)?,
    );
    let options = WriteOptions::new().partition_seconds(1).repeat(Repeat::Footer).padding(32);
    let mut writer = options.streaming(Vec::new(), builder.build()?)?;
    for group in 0..10 {
        for (kind, shown) in [
            (PictureType::ClosedKey, 0),
            (PictureType::Predicted, 2),
            (PictureType::Bidirectional, 1),
        ] {
            writer.write_long_gop(
                kind,
                3 * group + shown,
                &[(picture, &vec![7; 3 + shown as usize]), (sound, &[1; 8])],
            )?;
        }
    }
    writer.write_generic_stream(9, b"<text/>")?;
    writer.finish()
}

/// Clip-wrapped, on a grid, with a constant-size index.
fn clip() -> Result<Vec<u8>> {
    let mut builder = Builder::op_atom(RATE);
    let sound = builder.track(&sound(), Mapping::WAVE_CLIP)?;
    let mut writer = WriteOptions::new()
        .kag(64)
        .padding(32)
        .writer(Cursor::new(Vec::new()), builder.build()?)?;
    writer.write(&[(sound, &[1; 80])])?;
    Ok(writer.finish()?.into_inner())
}
