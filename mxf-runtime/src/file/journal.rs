//! The undo file: what an edit in place overwrites, and with what.
//!
//! It holds [`MAGIC`], the file's old and new sizes, the changes, and a checksum of all that. A change
//! is an offset, then its old and its new bytes, each after their count. Numbers have 64 bits and
//! are big-endian.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::{Error, Limits, Result, Source};

const MAGIC: &[u8] = b"MXF undo file 1\n";
const SUFFIX: &str = ".mxf-undo";
/// The bytes that common file systems allow in a name.
const MAX_NAME: usize = 255;
/// Of a name with no room for the suffix, this many bytes are kept, and a checksum of it all.
const SHORTENED_NAME: usize = 200;

/// The undo file of the file whose real path this is.
pub(crate) fn path_beside(real_path: &Path) -> PathBuf {
    let mut name = real_path.file_name().unwrap_or_default().to_owned();
    if name.len() + SUFFIX.len() > MAX_NAME {
        let text = name.to_string_lossy();
        let kept = text.char_indices().take_while(|(at, _)| *at < SHORTENED_NAME);
        let kept: String = kept.map(|(_, character)| character).collect();
        name = format!("{kept}-{:016x}", checksum(name.as_encoded_bytes())).into();
    }
    name.push(SUFFIX);
    real_path.with_file_name(name)
}

/// The most bytes that an undo file may have.
pub(crate) fn max_size(limits: &Limits) -> u64 {
    limits.header_bytes.saturating_add(limits.index_bytes)
}

/// New bytes at an offset. There are more than old ones only where the file grows.
pub(crate) struct Change {
    pub(crate) offset: u64,
    pub(crate) old: Vec<u8>,
    pub(crate) new: Vec<u8>,
}

pub(crate) struct Journal {
    pub(crate) old_size: u64,
    pub(crate) new_size: u64,
    /// In the order of the file, and apart.
    pub(crate) changes: Vec<Change>,
}

/// What an undo file says about the file beside it.
pub(crate) enum Found {
    Nothing,
    /// The edit never started, or it finished.
    Spent,
    /// The file may be partly old and partly new.
    Interrupted(Journal),
    /// The file has been replaced or changed since.
    Foreign,
}

/// Looks for the undo file at `path`, and holds it against `file`.
pub(crate) fn find(path: &Path, file: &dyn Source, limits: &Limits) -> Result<Found> {
    let Some(found) = fs::metadata(path).ok().filter(|found| found.is_file()) else {
        return Ok(Found::Nothing);
    };
    if found.len() > max_size(limits) {
        let error = Error::limit("the undo file", "header_bytes + index_bytes", max_size(limits));
        return Err(error.in_file(path));
    }
    let mut bytes = Vec::new();
    match File::open(path).and_then(|undo| undo.take(found.len()).read_to_end(&mut bytes)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Found::Nothing),
        read => read.map_err(|error| Error::from(error).in_file(path))?,
    };
    // The file is not touched until its undo file is whole.
    Journal::decode(&bytes).map_or(Ok(Found::Spent), |journal| journal.compare(file))
}

impl Journal {
    pub(crate) fn encode(&self) -> Vec<u8> {
        let mut out = [MAGIC, &self.old_size.to_be_bytes(), &self.new_size.to_be_bytes()].concat();
        for change in &self.changes {
            out.extend(change.offset.to_be_bytes());
            for bytes in [&change.old, &change.new] {
                out.extend((bytes.len() as u64).to_be_bytes());
                out.extend(bytes);
            }
        }
        out.extend(checksum(&out).to_be_bytes());
        out
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        fn number(rest: &mut &[u8]) -> Option<u64> {
            rest.split_off(..8)?.try_into().ok().map(u64::from_be_bytes)
        }
        fn counted(rest: &mut &[u8]) -> Option<Vec<u8>> {
            let count = number(rest)?.try_into().ok()?;
            rest.split_off(..count).map(<[u8]>::to_vec)
        }
        let (content, sum) = bytes.split_last_chunk()?;
        let mut rest = content
            .strip_prefix(MAGIC)
            .filter(|_| checksum(content) == u64::from_be_bytes(*sum))?;
        let rest = &mut rest;
        let mut journal =
            Self { old_size: number(rest)?, new_size: number(rest)?, changes: Vec::new() };
        let mut end = 0;
        while !rest.is_empty() {
            let change = Change { offset: number(rest)?, old: counted(rest)?, new: counted(rest)? };
            let old_end = change.offset.checked_add(change.old.len() as u64)?;
            if change.offset < end
                || old_end > journal.old_size
                || change.old.len() > change.new.len()
            {
                return None;
            }
            end = old_end;
            journal.changes.push(change);
        }
        Some(journal)
    }

    /// A torn write leaves each byte old, new or zero. Anything else is somebody else's work, and
    /// putting the old bytes over it would ruin the file.
    fn compare(self, file: &dyn Source) -> Result<Found> {
        let size = file.size()?;
        if !(self.old_size..=self.new_size).contains(&size) {
            return Ok(Found::Foreign);
        }
        let mut is_finished = size == self.new_size;
        for Change { offset, old, new } in &self.changes {
            let mut found = vec![0; (size - offset).min(new.len() as u64) as usize];
            file.read_exact_at(*offset, &mut found)?;
            let mut bytes = found.iter().zip(old.iter().zip(new));
            if !bytes.all(|(found, (old, new))| [old, new, &0].contains(&found)) {
                return Ok(Found::Foreign);
            }
            is_finished &= found == *new;
        }
        Ok(if is_finished { Found::Spent } else { Found::Interrupted(self) })
    }
}

/// FNV-1a.
fn checksum(bytes: &[u8]) -> u64 {
    let mix = |sum: u64, &byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, mix)
}
