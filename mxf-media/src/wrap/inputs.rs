//! Opens the inputs, and tells by their content what each is.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mxf_runtime::{Error, Result};

use super::pictures::Pictures;
use super::sound::Source;
use super::{Report, usage};
use crate::codec::prores::ProRes;
use crate::codec::quicktime::{self, Movie};
use crate::codec::wav::{self, Wav};
use crate::codec::{self, Coding, Input, invalid, jpeg2000, unsupported};

/// Enough to tell any format by, after some leading zeros.
const HEAD_SIZE: usize = 1024;

#[derive(Default)]
pub(super) struct Inputs {
    pub(super) pictures: Option<Pictures>,
    pub(super) sources: Vec<Source>,
    /// Of those whose size is known.
    pub(super) size: u64,
    /// The files of JPEG 2000, which together are one stream.
    frames: Vec<PathBuf>,
}

impl Inputs {
    pub(super) fn open(paths: &[PathBuf], report: &mut Report) -> Result<Self> {
        let mut inputs = Self::default();
        for path in paths {
            inputs.add(path, report).map_err(|error| error.in_file(path))?;
        }
        let mut frames = std::mem::take(&mut inputs.frames);
        // A shell that expands a pattern puts 10 before 2. So the order given holds only for names
        // that differ in more than their numbers.
        let wording = |path: &Path| {
            path.parent().map(|it| it.to_string_lossy().replace(|c: char| c.is_ascii_digit(), ""))
        };
        for alike in frames.chunk_by_mut(|one, next| wording(one) == wording(next)) {
            alphanumeric_sort::sort_path_slice(alike);
        }
        warn_of_gaps(&frames, report);
        inputs.size += frames.iter().map(|path| size_of(path)).sum::<u64>();
        if let Some((first, rest)) = frames.split_first() {
            let input = Input::new(open(first)?);
            let codec = Box::<jpeg2000::Jpeg2000>::default();
            inputs.set_pictures(Pictures::open(codec, input, first, rest.to_vec())?)?;
        }
        Ok(inputs)
    }

    fn add(&mut self, path: &Path, report: &mut Report) -> Result<()> {
        if path.is_dir() {
            self.frames.extend(list_frames(path, report)?);
            return Ok(());
        }
        let mut input = Input::new(open(path)?);
        let head = input.peek(HEAD_SIZE)?;
        if jpeg2000::is_start(head) && path.is_file() {
            self.frames.push(path.into());
            return Ok(());
        }
        self.size += size_of(path);
        if wav::is_start(head) {
            let mut wav = Wav::open(input)?;
            if path.is_file() && !wav.read_tail(&File::open(path)?)? {
                report
                    .warn_about(path, "it has more bytes than its header says; they are left out");
            }
            if wav.pcm.width() == 1 {
                report.warn_about(path, "FFmpeg takes 8-bit sound in MXF for 16-bit");
            }
            self.sources.push(Source::new(wav, path));
            return Ok(());
        }
        let codec = match codec::recognise(head) {
            Some(codec) => codec,
            None if quicktime::is_start(head) && path.is_file() => {
                Box::new(ProRes::in_movie(Movie::read(&File::open(path)?)?))
            }
            None if head.is_empty() => return Err(invalid("it is empty")),
            None => {
                return Err(unsupported(
                    "it is not raw MPEG-2, AVC, VC-3, ProRes or JPEG 2000 from the start of a \
                     sequence, a QuickTime file of ProRes, or WAV",
                ));
            }
        };
        self.set_pictures(Pictures::open(codec, input, path, Vec::new())?)
    }

    fn set_pictures(&mut self, pictures: Pictures) -> Result<()> {
        match self.pictures.replace(pictures) {
            Some(other) => Err(usage(format!(
                "a file takes one stream of pictures, and {} is one already",
                other.path().display()
            ))),
            None => Ok(()),
        }
    }

    pub(super) fn coding(&self) -> Option<Coding> {
        self.pictures.as_ref().map(|pictures| pictures.format.coding)
    }
}

pub(super) fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| Error::from(error).in_file(path))?))
}

fn size_of(path: &Path) -> u64 {
    fs::metadata(path).map_or(0, |metadata| metadata.len())
}

/// The files that are named like a folder's first codestream. Those are taken whatever they hold,
/// so that a spoiled frame is not quietly left out.
fn list_frames(folder: &Path, report: &mut Report) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") && !entry.path().is_dir() {
            paths.push(entry.path());
        }
    }
    alphanumeric_sort::sort_path_slice(&mut paths);
    let is_codestream = |path: &&PathBuf| {
        let mut head = [0; 12];
        path.is_file()
            && File::open(path).and_then(|mut file| file.read_exact(&mut head)).is_ok()
            && jpeg2000::is_start(&head)
    };
    let first = paths.iter().find(is_codestream).cloned();
    let first = first.ok_or_else(|| invalid("the folder has no JPEG 2000 codestream"))?;
    let kind = |path: &Path| {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        extension.replace(|c: char| c.is_ascii_digit(), "")
    };
    let (frames, others): (Vec<_>, Vec<_>) =
        paths.into_iter().partition(|it| kind(it) == kind(&first));
    if let Some(other) = others.first() {
        let message = format!("not named like a frame, so passed over ({} in all)", others.len());
        report.warn_about(other, message);
    }
    Ok(frames)
}

/// The last number in a file's name, before its extension.
fn frame_number(path: &Path) -> Option<u64> {
    let stem = path.file_stem()?.to_str()?;
    stem.rsplit(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?.parse().ok()
}

fn warn_of_gaps(frames: &[PathBuf], report: &mut Report) {
    let mut gaps = frames.windows(2).filter_map(|pair| {
        let before = frame_number(&pair[0])?;
        let after = frame_number(&pair[1])?;
        (after.checked_sub(before) != Some(1)).then_some((&pair[1], before, after))
    });
    if let Some((path, before, after)) = gaps.next() {
        let more = match gaps.count() {
            0 => String::new(),
            count => format!(", and {count} more after it"),
        };
        report.warn_about(path, format!("a gap in the numbers, from {before} to {after}{more}"));
    }
}
