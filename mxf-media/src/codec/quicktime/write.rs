//! Makes a movie of one track, whose frames lie end to end before its movie atom.

use mxf_model::Rational;
use mxf_model::types::FieldNumber;

use crate::codec::{Format, ratio};

/// The matrix that leaves a picture as it is.
const IDENTITY: [u32; 9] = [1 << 16, 0, 0, 0, 1 << 16, 0, 0, 0, 1 << 30];

fn words(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn atom(kind: &[u8; 4], parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    [&words(&[8 + content.len() as u32]), &kind[..], &content].concat()
}

/// What comes before frames that take `size` bytes in all. Its own size is always the same.
pub(crate) fn start_of_file(size: u64) -> Vec<u8> {
    let file_type = atom(b"ftyp", &[b"qt  ", &words(&[0x200]), b"qt  "]);
    [&file_type, &words(&[1]), &b"mdat"[..], &(16 + size).to_be_bytes()].concat()
}

/// What comes after frames of these sizes. `code` names their codec.
pub(crate) fn movie_atom(
    code: &[u8; 4],
    format: &Format,
    rate: Rational,
    sizes: &[u32],
) -> Vec<u8> {
    let count = sizes.len() as u32;
    let time_scale = rate.numerator as u32;
    let frame_time = rate.denominator as u32;
    let duration = (u64::from(count) * u64::from(frame_time)).to_be_bytes();
    // Version 1 of these headers has 64-bit times, of which the first two are left zero.
    let times = |flags: u32| words(&[1 << 24 | flags, 0, 0, 0, 0]);
    let timing = [&times(0), &words(&[time_scale]), &duration[..]].concat();
    let handler = |role: &[u8], kind: &[u8]| atom(b"hdlr", &[&[0; 4], role, kind, &[0; 13]]);

    let tables = [
        atom(b"stsd", &[&words(&[0, 1]), &description(code, format)]),
        atom(b"stts", &[&words(&[0, 1, count, frame_time])]),
        atom(b"stsc", &[&words(&[0, 1, 1, count, 1])]),
        atom(b"stsz", &[&words(&[0, 0, count]), &words(sizes)]),
        atom(b"stco", &[&words(&[0, 1, start_of_file(0).len() as u32])]),
    ];
    let in_this_file = atom(b"dref", &[&words(&[0, 1]), &atom(b"url ", &[&words(&[1])])]);
    let information = [
        atom(b"vmhd", &[&words(&[1, 0, 0])]),
        handler(b"dhlr", b"url "),
        atom(b"dinf", &[&in_this_file]),
        atom(b"stbl", &[&tables.concat()]),
    ];
    let media = [
        atom(b"mdhd", &[&timing, &words(&[0x7fff << 16])]),
        handler(b"mhlr", b"vide"),
        atom(b"minf", &[&information.concat()]),
    ];
    let shown_width = format.aspect.and_then(|aspect| {
        Rational::new(1, 1).rescale(format.height.into(), aspect)?.try_into().ok()
    });
    let size = words(&[shown_width.unwrap_or(format.width) << 16, format.height << 16]);
    let is_enabled = 0b11;
    let track_header = atom(
        b"tkhd",
        &[&times(is_enabled), &words(&[1, 0]), &duration, &[0; 16], &words(&IDENTITY), &size],
    );
    let speed_and_volume = words(&[1 << 16, 1 << 24, 0, 0]);
    let movie_header =
        atom(b"mvhd", &[&timing, &speed_and_volume, &words(&IDENTITY), &[0; 24], &words(&[2])]);
    let track = atom(b"trak", &[&track_header, &atom(b"mdia", &[&media.concat()])]);
    atom(b"moov", &[&movie_header, &track])
}

fn description(code: &[u8; 4], format: &Format) -> Vec<u8> {
    let dots_per_inch = 72 << 16;
    let size = format.width << 16 | format.height;
    let fixed = words(&[0, 1, 0, 0, 0, 0x400, size, dots_per_inch, dots_per_inch, 0]);
    let depth = if format.alpha_depth.is_some() { 32 } else { 24 };
    let fields: &[u8] = match format.first_field {
        None => &[1, 0],
        Some(FieldNumber::FIELD_TWO) => &[2, 14],
        Some(_) => &[2, 9],
    };
    let colour = format.colour.map(|code| [0, if code == 0 { 2 } else { code }]);
    let mut extensions =
        vec![atom(b"fiel", &[fields]), atom(b"colr", &[b"nclc", colour.as_flattened()])];
    let pixel = format.aspect.and_then(|aspect| {
        let across = u64::from(aspect.numerator.unsigned_abs()) * u64::from(format.height);
        ratio(across, u64::from(aspect.denominator.unsigned_abs()) * u64::from(format.width))
    });
    let pixel = pixel.map(|pixel| words(&[pixel.numerator as u32, pixel.denominator as u32]));
    extensions.extend(pixel.map(|pixel| atom(b"pasp", &[&pixel])));
    atom(code, &[&fixed, &[0, 1], &[0; 32], &[0, depth, 0xff, 0xff], &extensions.concat()])
}
