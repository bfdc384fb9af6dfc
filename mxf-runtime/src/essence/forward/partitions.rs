//! The structure of a file as it goes by: partitions, header metadata, and the triplets between.

use std::io::Read;

use super::copies::{self, Best, Rank};
use super::pipe::Pipe;
use crate::essence::Loss;
use crate::layout::Piece;
use crate::layout::{self, MAX_PACK_SIZE, RUN_IN_LIMIT};
use crate::wire::{KeyKind, Triplet};
use crate::{
    Error, ErrorKind, Header, HeaderCopy, Partition, PartitionKind, ReadOptions, Result, Warning,
};

/// A stream may go on for ever, so only this many warnings are kept.
const MAX_WARNINGS: usize = 1000;

pub(super) enum Item {
    /// [`PartitionReader::partition`] is a new one.
    Partition,
    Triplet(Triplet),
    /// A triplet inside which the input is known to end.
    Cut(Triplet),
    Loss(Loss),
}

pub(super) struct PartitionReader<R> {
    pub(super) pipe: Pipe<R>,
    pub(super) options: ReadOptions,
    /// The offset of the next triplet.
    pub(super) position: u64,
    pub(super) first: Partition,
    pub(super) partition: Partition,
    pub(super) best: Option<Best>,
    pub(super) warnings: Vec<Warning>,
    no_header: Header,
    /// Where the last triplet starts, until it is known to be whole.
    unconfirmed: Option<u64>,
    /// What was met after damage.
    pending: Option<Piece>,
    has_footer: bool,
    is_finished: bool,
}

impl<R: Read> PartitionReader<R> {
    pub(super) fn new(input: R, options: &ReadOptions) -> Result<Self> {
        let mut pipe = Pipe::new(input);
        if pipe.triplet(0)?.is_none_or(|triplet| triplet.kind() != KeyKind::Partition) {
            pipe.reach(RUN_IN_LIMIT as u64 + 16)?;
        }
        let run_in = layout::find_first(&mut pipe.buffer.window())?;
        let damaged =
            || Error::invalid("the first partition pack is cut short or damaged").at(run_in);
        let first = read_partition(&mut pipe, run_in)?.ok_or_else(damaged)?;
        let mut input = Self {
            pipe,
            options: options.clone(),
            position: 0,
            partition: first.clone(),
            first,
            best: None,
            warnings: Vec::new(),
            no_header: Header::new(options),
            unconfirmed: None,
            pending: None,
            has_footer: false,
            is_finished: false,
        };
        input.enter_partition()?;
        Ok(input)
    }

    pub(super) fn header(&self) -> &Header {
        self.best.as_ref().map_or(&self.no_header, |best| &best.copy.header)
    }

    pub(super) fn into_header(self) -> Header {
        self.best.map_or(self.no_header, |best| best.copy.header)
    }

    pub(super) fn require_header(&self) -> Result<()> {
        match self.options.copy {
            _ if self.best.is_some() => Ok(()),
            HeaderCopy::Footer if !self.has_footer => {
                Err(Error::not_found("the file has no footer partition"))
            }
            copy => Err(crate::file::no_copy(copy)),
        }
    }

    pub(super) fn warn(&mut self, warning: Warning) {
        if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(warning);
        }
    }

    pub(super) fn next(&mut self) -> Result<Option<Item>> {
        let Some(piece) = self.piece()? else { return Ok(self.finish()) };
        self.unconfirmed = None;
        Ok(Some(match piece {
            Piece::Triplet(triplet) => {
                if triplet.kind() == KeyKind::Partition
                    && let Some(partition) = read_partition(&mut self.pipe, triplet.offset)?
                {
                    self.partition = partition;
                    self.enter_partition()?;
                    return Ok(Some(Item::Partition));
                }
                self.position = triplet.end();
                self.unconfirmed = Some(triplet.offset);
                Item::Triplet(triplet)
            }
            Piece::Truncated(triplet) => {
                self.position = triplet.end();
                Item::Cut(triplet)
            }
            Piece::Skipped(mut range) => {
                self.position = range.end;
                while let Some(next) = self.piece()? {
                    let Piece::Skipped(more) = next else {
                        self.pending = Some(next);
                        break;
                    };
                    range.end = more.end;
                    self.position = more.end;
                }
                Item::Loss(Loss::skipped(range, self.pipe.buffer.end()))
            }
        }))
    }

    fn piece(&mut self) -> Result<Option<Piece>> {
        self.pending.take().map_or_else(|| self.pipe.piece(self.position), |piece| Ok(Some(piece)))
    }

    fn enter_partition(&mut self) -> Result<()> {
        let partition = self.partition.clone();
        self.position = partition.content_start;
        self.has_footer |= partition.kind == PartitionKind::Footer;
        if partition.starts_file() && partition.offset != self.first.offset {
            self.warn(crate::file::next_file(partition.offset));
        }
        let (mut copy, end) = match copies::read(&mut self.pipe, &partition, &self.options) {
            Ok(Some(copy)) => copy,
            Ok(None) => return Ok(()),
            Err(error) if error.kind() == ErrorKind::Invalid => {
                self.warn(error.into());
                return Ok(());
            }
            Err(error) => return Err(error),
        };
        self.position = end;
        if let Some(warning) = copy.warning.take() {
            self.warn(warning);
        }
        let rank = Rank::of(&copy, &partition, &self.first);
        let is_wanted = match self.options.copy {
            HeaderCopy::Best => self.best.as_ref().is_none_or(|best| best.rank <= rank),
            HeaderCopy::Header => partition.offset == self.first.offset,
            HeaderCopy::Footer => partition.kind == PartitionKind::Footer,
        };
        if is_wanted {
            self.best = Some(Best { copy, partition, rank });
        }
        Ok(())
    }

    fn finish(&mut self) -> Option<Item> {
        let size = self.pipe.buffer.end();
        if !std::mem::replace(&mut self.is_finished, true) {
            if !self.has_footer {
                self.warnings.push(crate::file::no_footer(&self.first, size));
            }
            self.warnings.extend(
                self.best.as_ref().and_then(|best| crate::file::not_final(&best.partition)),
            );
        }
        let start = self.unconfirmed.take().filter(|_| self.position > size)?;
        Some(Item::Loss(Loss::truncation(start..size)))
    }
}

/// The partition at `offset`, with the fill after its pack stepped over.
fn read_partition(pipe: &mut Pipe<impl Read>, offset: u64) -> Result<Option<Partition>> {
    let Some(pack) = pipe.triplet(offset)?.filter(|pack| pack.length <= MAX_PACK_SIZE) else {
        return Ok(None);
    };
    pipe.reach(pack.end())?;
    let Some(mut partition) = Partition::read(&mut pipe.buffer.window(), offset)? else {
        return Ok(None);
    };
    while let Some(fill) =
        pipe.triplet(partition.content_start)?.filter(|next| next.kind() == KeyKind::Fill)
    {
        if pipe.piece(fill.offset)? != Some(Piece::Triplet(fill)) {
            break;
        }
        partition.content_start = fill.end();
        pipe.release(fill.end());
    }
    Ok(Some(partition))
}
