//! Picks the copy of the header metadata to believe (ST 377-1 7.5).

use std::borrow::Cow;

use super::MetadataCopy;
use crate::layout::{self, Map, Walk};
use crate::{
    Error, ErrorKind, Header, HeaderCopy, Partition, PartitionKind, ReadOptions, Result, Warning,
};

/// Walking a file of this size costs no more than following its offsets.
const SMALL_FILE: u64 = 256 << 10;

pub(crate) struct Choice {
    pub(crate) header: Header,
    pub(crate) partition: Partition,
    pub(crate) footer: Option<Partition>,
    pub(crate) warnings: Vec<Warning>,
}

/// `head` may hold the start of the file already.
pub(super) fn choose<'a>(map: &'a Map, options: &'a ReadOptions, head: Walk<'a>) -> Result<Choice> {
    let mut tail = map.walk(0..0);
    let footer = layout::find_footer(tail.window(), &map.first)?;
    let mut chooser = Chooser {
        map,
        options,
        head,
        tail,
        footer,
        next_file: None,
        best: None,
        tried: Vec::new(),
        warnings: Vec::new(),
        failure: None,
    };
    match options.copy {
        HeaderCopy::Best => chooser.search()?,
        HeaderCopy::Header => drop(chooser.consider(&map.first)?),
        HeaderCopy::Footer => {
            if chooser.footer.is_none() {
                chooser.all_partitions()?;
            }
            let missing = || Error::not_found("the file has no footer partition");
            chooser.consider(&chooser.footer.clone().ok_or_else(missing)?)?;
        }
    }
    chooser.finish()
}

struct Chooser<'a> {
    map: &'a Map,
    options: &'a ReadOptions,
    /// For the first partition, and for the others.
    head: Walk<'a>,
    tail: Walk<'a>,
    footer: Option<Partition>,
    next_file: Option<u64>,
    best: Option<(MetadataCopy, Partition)>,
    tried: Vec<u64>,
    warnings: Vec<Warning>,
    failure: Option<Error>,
}

impl<'a> Chooser<'a> {
    /// The two closed copies that need no search come first, so a finished file opens in few reads.
    /// The body of a large file is walked only if no whole copy is near one of its ends.
    fn search(&mut self) -> Result<()> {
        let first = &self.map.first;
        if let Some(footer) = self.footer.clone().filter(Partition::is_closed)
            && self.consider(&footer)?
        {
            return Ok(());
        }
        if first.is_closed() && first.is_complete() && self.consider(first)? {
            return Ok(());
        }
        let near = match self.map.size <= SMALL_FILE || self.map.is_walked() {
            true => Cow::Borrowed(self.all_partitions()?),
            false => Cow::Owned(layout::last_partitions(self.map, self.footer.as_ref())?),
        };
        if !self.consider_all(&near)? {
            let all = self.all_partitions()?;
            self.consider_all(all)?;
        }
        Ok(())
    }

    fn all_partitions(&mut self) -> Result<&'a [Partition]> {
        let partitions = self.map.partitions()?;
        let found = partitions.iter().rfind(|partition| partition.kind == PartitionKind::Footer);
        self.footer = self.footer.take().or(found.cloned());
        self.next_file = self.map.next_file()?;
        Ok(partitions)
    }

    /// Tries closed copies before open ones, and later before earlier, until one is whole.
    fn consider_all(&mut self, partitions: &[Partition]) -> Result<bool> {
        self.tried.sort_unstable();
        let is_untried =
            |partition: &&Partition| self.tried.binary_search(&partition.offset).is_err();
        let mut untried: Vec<_> = partitions.iter().rev().filter(is_untried).collect();
        untried.sort_by_key(|it| (!it.is_closed(), it.kind != PartitionKind::Footer));
        for partition in untried {
            if self.consider(partition)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reads a partition's copy, and returns whether it is whole. Of damaged ones, the fullest stays.
    fn consider(&mut self, partition: &Partition) -> Result<bool> {
        self.tried.push(partition.offset);
        let is_first = partition.offset == self.map.first.offset;
        let walk = if is_first { &mut self.head } else { &mut self.tail };
        let Some(extent) = self.map.metadata(walk, partition)? else { return Ok(false) };
        let mut copy = match MetadataCopy::read(walk.window(), partition, &extent, self.options) {
            Ok(copy) => copy,
            Err(error) if error.kind() == ErrorKind::Invalid => {
                self.warnings.push(Warning::new(error.offset(), error.message()));
                self.failure.get_or_insert(error);
                return Ok(false);
            }
            Err(error) => return Err(error),
        };
        let is_whole = copy.is_whole;
        let no_preface = || {
            let kind = partition.kind;
            let message = format!("the header metadata of the {kind} partition has no Preface");
            Warning::new(partition.offset, message)
        };
        self.warnings.extend(copy.warning.take().or_else(|| (!is_whole).then(no_preface)));
        if is_whole
            || self.best.as_ref().is_none_or(|(best, _)| best.header.len() < copy.header.len())
        {
            self.best = Some((copy, partition.clone()));
        }
        Ok(is_whole)
    }

    fn finish(mut self) -> Result<Choice> {
        let Some((copy, partition)) = self.best else {
            return Err(self.failure.unwrap_or_else(|| no_copy(self.options.copy)));
        };
        match &self.footer {
            Some(footer) if self.next_file.is_none() => {
                self.next_file = layout::file_after(self.tail.window(), footer)?;
            }
            Some(_) => {}
            None => self.warnings.push(no_footer(&self.map.first, self.map.size)),
        }
        self.warnings.extend(self.next_file.map(next_file));
        self.warnings.extend(not_final(&partition));
        Ok(Choice { header: copy.header, partition, footer: self.footer, warnings: self.warnings })
    }
}

pub(crate) fn no_copy(wanted: HeaderCopy) -> Error {
    match wanted {
        HeaderCopy::Best => Error::invalid("no partition has header metadata"),
        HeaderCopy::Header => Error::not_found("the header partition has no header metadata"),
        HeaderCopy::Footer => Error::not_found("the footer partition has no header metadata"),
    }
}

pub(crate) fn no_footer(first: &Partition, size: u64) -> Warning {
    let stated = first.offset.saturating_add(first.pack.footer_partition);
    let message = match first.pack.footer_partition {
        0 => "no footer was found: the file is still being written, or was cut short".to_owned(),
        _ if stated >= size => {
            format!(
                "the file is cut short: it ends here, and its footer should be at byte {stated}"
            )
        }
        _ => format!(
            "no footer was found at byte {stated}, where it should be, or at the end of the file"
        ),
    };
    Warning::new(size, message)
}

/// The warning for a copy from `partition`, if that is open.
pub(crate) fn not_final(partition: &Partition) -> Option<Warning> {
    let message = "the header metadata is from an open partition, so its values may not be final";
    (!partition.is_closed()).then(|| Warning::new(partition.offset, message))
}

/// The warning for a header partition that is not the first.
pub(crate) fn next_file(offset: u64) -> Warning {
    Warning::new(offset, "another file starts here, as if two files had been joined")
}
