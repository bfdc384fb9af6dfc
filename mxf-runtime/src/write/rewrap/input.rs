//! Opens the input: as it is, or with its keys and lengths mended and whatever start it has left.

use std::path::PathBuf;
use std::sync::Arc;

use mxf_model::Auid;
use mxf_model::classes::PartitionPack;

use super::mend::{self, Reach};
use super::report::DAMAGED;
use super::{Report, like, unless_damaged};
use crate::file::interrupted::as_before_interruption;
use crate::layout::{self, Map, Piece, RUN_IN_LIMIT, Walk, pack};
use crate::wire::{Held, KeyKind, Patch, Patched, Triplet, Window};
use crate::{Error, ErrorKind, MxfFile, Partition, PartitionKind, ReadOptions, Result, Source};

pub(super) struct Input {
    pub(super) source: Arc<dyn Source>,
    /// Its size when the caller opened it, if they did. It may have grown since.
    pub(super) size: Option<u64>,
    pub(super) path: Option<PathBuf>,
    pub(super) options: ReadOptions,
}

/// The file that a plan is made from.
pub(super) struct Opened<'a> {
    pub(super) file: &'a MxfFile,
    /// Whether its header metadata is that of another file.
    pub(super) is_borrowed: bool,
    /// How many bytes at its start held header metadata that is lost, by that other file.
    pub(super) lost_header_size: u64,
    /// What it took to open it.
    pub(super) report: Report,
}

impl<'a> Opened<'a> {
    pub(super) fn as_it_is(file: &'a MxfFile) -> Self {
        Self { file, is_borrowed: false, lost_header_size: 0, report: Report::default() }
    }
}

pub(super) struct Mended {
    pub(super) file: MxfFile,
    pub(super) is_borrowed: bool,
    pub(super) has_lengthened: bool,
}

impl Input {
    pub(super) fn named(&self, error: Error) -> Error {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }

    pub(super) fn open(&self) -> Result<MxfFile> {
        MxfFile::load(self.source.clone(), self.path.as_deref(), &self.options)
    }

    /// The triplets at `broken` lose their keys, so that they are read as any other damage is.
    pub(super) fn open_mended(
        &self,
        like: Option<&MxfFile>,
        reach: Reach,
        mut broken: Vec<u64>,
        report: &mut Report,
    ) -> Result<Mended> {
        let source = match self.size {
            Some(_) => self.source.clone(),
            None => {
                let path = self.path.as_deref();
                as_before_interruption(self.source.clone(), path, &self.options.limits)?.0
            }
        };
        let size = self.size.map_or_else(|| source.size(), Ok)?;
        broken.sort_unstable();
        let patches =
            broken.into_iter().map(|offset| Patch { offset, bytes: vec![0; 16] }).collect();
        let source = Arc::new(Patched { source, size, patches });
        let start = find_start(&mut Walk::new(Window::new(&*source, size), 0..size))?;
        if start >= RUN_IN_LIMIT as u64 {
            report.drop_bytes(0..start, "it is too long for a run-in");
        }

        let patched = |size, patches| Arc::new(Patched { source: source.clone(), size, patches });
        let unmended = unless_damaged(self.open_from(patched(size, Vec::new()), start, like))?;
        let header = unmended.as_ref().map(|(file, _)| file.header());
        let mends = mend::find(Window::new(&*source, size), start, header, reach, report)?;
        if let Some(next) = mends.next_file {
            report.drop_bytes(next..size, format!("another file starts at byte {next}"));
        }
        let mended = patched(mends.next_file.unwrap_or(size), mends.patches);
        let (file, is_borrowed) = self.open_from(mended, start, like)?;
        match like {
            Some(good) if is_borrowed => like::check_fit(&file, good)?,
            Some(_) => report.warn(None, like::NOT_NEEDED),
            None => {}
        }
        let first = file.first_partition();
        if is_lost(first) {
            report.drop_bytes(first.offset..first.content_start, DAMAGED);
        }
        Ok(Mended { file, is_borrowed, has_lengthened: mends.has_lengthened })
    }

    /// Also returns whether the header metadata is that of `like`.
    fn open_from(
        &self,
        source: Arc<dyn Source>,
        start: u64,
        like: Option<&MxfFile>,
    ) -> Result<(MxfFile, bool)> {
        let size = source.size()?;
        let mut walk = Walk::new(Window::new(&*source, size), start..size);
        let first = match Partition::read(walk.window(), start)? {
            Some(first) => first,
            None => stand_in(&mut walk, start, like)?,
        };
        let map = Map::new(source, size, first, self.options.limits);
        map.find_unlisted()?;
        let own = map.choose_header(&self.options, Held::default());
        let own = own.and_then(|own| own.header.preface_set().map(drop).map(|()| own));
        let is_whole = |own: &crate::file::Choice| -> Result<bool> {
            let extent = map.metadata(&mut map.walk(0..0), &own.partition)?;
            Ok(extent.is_some_and(|extent| extent.has_all_sets()))
        };
        let (chosen, is_borrowed) = match (own, like) {
            (Err(error), _) if matches!(error.kind(), ErrorKind::Io | ErrorKind::Limit) => {
                return Err(error);
            }
            (Ok(own), _) if like.is_none() || is_whole(&own)? => (own, false),
            (_, Some(good)) => (like::borrow(good, &map.first)?, true),
            (own, None) => return Err(like::suggest(own.err(), has_essence(&map)?)),
        };
        Ok((MxfFile::from_parts(map, chosen, self.path.as_deref(), &self.options), is_borrowed))
    }
}

/// Whether a first partition only stands in for one whose pack is lost.
pub(super) fn is_lost(first: &Partition) -> bool {
    first.pack_end == first.offset
}

/// Where the header partition is, or was: a later pack says how far it is from there.
fn find_start(walk: &mut Walk) -> Result<u64> {
    let not_mxf = match layout::find_first(walk.window()) {
        Ok(offset) => return start_by(walk.window(), offset),
        Err(error) if error.kind() == ErrorKind::NotMxf => error,
        Err(error) => return Err(error),
    };
    let mut has_triplets = false;
    while let Some(piece) = walk.next().transpose()? {
        let (Piece::Triplet(triplet) | Piece::Truncated(triplet)) = piece else { continue };
        if triplet.kind() == KeyKind::Partition {
            return start_by(walk.window(), triplet.offset);
        }
        has_triplets |= triplet.kind() != KeyKind::Other;
    }
    if has_triplets { Ok(0) } else { Err(not_mxf) }
}

fn start_by(window: &mut Window, pack_offset: u64) -> Result<u64> {
    let Some(partition) = Partition::read(window, pack_offset)? else { return Ok(pack_offset) };
    Ok(match partition.kind {
        PartitionKind::Header => pack_offset,
        _ => pack_offset.saturating_sub(partition.pack.this_partition),
    })
}

/// An open header partition with no pack, which takes its labels from the next one.
fn stand_in(walk: &mut Walk, start: u64, like: Option<&MxfFile>) -> Result<Partition> {
    let mut first_triplet = None;
    let mut next = None;
    while next.is_none()
        && let Some(piece) = walk.next().transpose()?
    {
        let Piece::Triplet(triplet) = piece else { continue };
        match triplet.kind() {
            KeyKind::Fill => {}
            KeyKind::Partition => next = Partition::read(walk.window(), triplet.offset)?,
            _ => drop(first_triplet.get_or_insert(triplet)),
        }
    }
    let primer = first_triplet.filter(|first: &Triplet| first.kind() == KeyKind::Primer);
    let content_start = primer.map_or(start, |primer| primer.offset);
    let metadata_end = primer.and(next.as_ref()).map_or(content_start, |next| next.offset);
    let model = like.map(MxfFile::metadata_partition).or(next.as_ref());
    let model = model.map(|model| model.pack.clone());
    let blank =
        || PartitionPack::new(1, 3, 1, 0, 0, 0, 0, 0, 0, 0, 0, Auid::from_u128(0), Vec::new());
    let mut pack = pack::with_labels_of(&model.unwrap_or_else(blank));
    pack.header_byte_count = metadata_end - content_start;
    pack.footer_partition = next.map_or(0, |next| next.pack.footer_partition);
    let kind = PartitionKind::Header;
    let key = pack::key(kind, false, false);
    Ok(Partition { kind, key, pack, offset: start, pack_end: start, content_start })
}

fn has_essence(map: &Map) -> Result<bool> {
    for piece in map.walk(map.first.offset..map.size) {
        if matches!(piece?, Piece::Triplet(it) | Piece::Truncated(it) if it.kind().is_content()) {
            return Ok(true);
        }
    }
    Ok(false)
}
