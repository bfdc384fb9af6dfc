//! Finds the frames of a movie's first ProRes track.

use mxf_model::{Auid, Rational};
use mxf_runtime::{Error, ErrorKind, Result, Source};

use super::rate;
use crate::codec::{invalid, number, prores, unsupported};

const MAX_MOVIE_ATOM_SIZE: u64 = 64 << 20;
/// A day and a half at 60 frames a second.
const MAX_FRAMES: usize = 1 << 23;
/// The bytes of a description of pictures between its type and its extensions.
const DESCRIPTION_SIZE: usize = 78;

pub(crate) struct Movie {
    /// Where each frame starts.
    pub(crate) frames: std::vec::IntoIter<u64>,
    pub(crate) rate: Option<Rational>,
    pub(crate) is_rate_varying: bool,
    /// The codes of its primaries, transfer and matrix.
    pub(crate) colour: Option<[u8; 3]>,
    /// The width and height of a pixel.
    pub(crate) pixel: Option<[u32; 2]>,
    pub(crate) label: Auid,
    pub(crate) has_sound: bool,
}

pub(crate) fn is_start(head: &[u8]) -> bool {
    matches!(head.get(4..8), Some(b"ftyp" | b"moov" | b"mdat" | b"wide" | b"free" | b"skip"))
}

/// The type and content of each atom in `bytes`.
fn atoms(mut bytes: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        let atom = bytes.split_off(..number(bytes, 0, 4) as usize)?;
        Some((atom.get(4..8)?, &atom[8..]))
    })
}

/// The content of the atom at a path such as `mdia/hdlr`.
fn child<'a>(bytes: &'a [u8], path: &str) -> Option<&'a [u8]> {
    path.split('/').try_fold(bytes, |bytes, name| {
        atoms(bytes).find(|atom| atom.0 == name.as_bytes()).map(|atom| atom.1)
    })
}

/// The rows of a table, which follow its version and count.
fn rows(table: &[u8], size: usize) -> impl Iterator<Item = &[u8]> {
    table.get(8..).unwrap_or_default().chunks_exact(size)
}

fn wide_number(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

fn read_movie_atom(file: &dyn Source) -> Result<Vec<u8>> {
    let file_size = file.size()?;
    let mut offset = 0u64;
    while offset.saturating_add(16) <= file_size {
        let mut head = [0; 16];
        file.read_exact_at(offset, &mut head)?;
        let size = match wide_number(&head[..4]) {
            1 => wide_number(&head[8..]),
            size => size,
        };
        if size < 8 || size > file_size - offset {
            break;
        }
        if &head[4..8] == b"moov" {
            if size > MAX_MOVIE_ATOM_SIZE {
                let message = format!("the movie atom is over {} MiB", MAX_MOVIE_ATOM_SIZE >> 20);
                return Err(Error::new(ErrorKind::Limit, message).at(offset));
            }
            let mut atom = vec![0; size as usize - 8];
            file.read_exact_at(offset + 8, &mut atom)?;
            return Ok(atom);
        }
        offset += size;
    }
    Err(invalid("the QuickTime file has no whole movie atom, which says where its frames are"))
}

impl Movie {
    pub(crate) fn read(file: &dyn Source) -> Result<Self> {
        let atom = read_movie_atom(file)?;
        if child(&atom, "mvex").is_some() {
            return Err(unsupported("the movie is fragmented; save it as a plain movie first"));
        }
        let tracks = || atoms(&atom).filter(|atom| atom.0 == b"trak").map(|atom| atom.1);
        let is_sound =
            |track| child(track, "mdia/hdlr").and_then(|it| it.get(8..12)) == Some(b"soun");
        let movie = tracks().find_map(|track| Self::of_track(track, tracks().any(is_sound)));
        let movie = movie.ok_or_else(|| {
            unsupported("the movie has no ProRes track; other codecs are taken as raw streams")
        })?;
        if movie.frames.len() > MAX_FRAMES {
            let message = format!("the movie has over {MAX_FRAMES} frames");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(movie)
    }

    fn of_track(track: &[u8], has_sound: bool) -> Option<Self> {
        let tables = child(track, "mdia/minf/stbl")?;
        let (code, description) = atoms(child(tables, "stsd")?.get(8..)?).next()?;
        let extension = |name| child(description.get(DESCRIPTION_SIZE..)?, name);
        let pixel = extension("pasp").map(|it| [number(it, 0, 4), number(it, 4, 4)]);
        let colour = extension("colr").filter(|it| it.starts_with(b"ncl"));
        let colour = colour.map(|it| [5, 7, 9].map(|offset| number(it, offset, 1) as u8));
        let (_, label) = prores::PROFILES.into_iter().find(|profile| profile.0 == code)?;
        let media = child(track, "mdia/mdhd")?;
        let time_scale = number(media, if media.first() == Some(&1) { 20 } else { 12 }, 4);
        let runs =
            rows(child(tables, "stts")?, 8).map(|row| (number(row, 0, 4), number(row, 4, 4)));
        let (rate, is_rate_varying) = rate::of(time_scale, &runs.collect::<Vec<_>>());
        let frames = frame_offsets(tables)?.into_iter();
        Some(Self { frames, rate, is_rate_varying, colour, pixel, label, has_sound })
    }
}

/// Frames lie end to end in chunks, and chunks come in runs that have one number of frames.
fn frame_offsets(tables: &[u8]) -> Option<Vec<u64>> {
    let sizes = child(tables, "stsz")?;
    let common_size = number(sizes, 4, 4);
    let count = (number(sizes, 8, 4) as usize).min(MAX_FRAMES + 1);
    let mut sizes = (0..count).map(|frame| match common_size {
        0 => number(sizes, 12 + 4 * frame, 4),
        size => size,
    });
    let chunks = match child(tables, "co64") {
        Some(table) => rows(table, 8),
        None => rows(child(tables, "stco")?, 4),
    };
    let mut runs = rows(child(tables, "stsc")?, 12).peekable();
    let mut frames_in_chunk = 0;
    let mut offsets = Vec::new();
    for (chunk, place) in chunks.zip(1..) {
        if let Some(run) = runs.next_if(|run| number(run, 0, 4) <= place) {
            frames_in_chunk = number(run, 4, 4) as usize;
        }
        let mut offset = wide_number(chunk);
        for size in sizes.by_ref().take(frames_in_chunk) {
            offsets.push(offset);
            offset = offset.saturating_add(size.into());
        }
    }
    Some(offsets)
}
