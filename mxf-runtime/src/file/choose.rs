//! Picks the copy of the header metadata to believe (ST 377-1 7.5).

use super::Input;
use super::metadata::{self, Copy};
use crate::wire::Window;
use crate::{
    Error, ErrorKind, Header, HeaderCopy, Partition, PartitionKind, Result, Warning, layout,
};

pub(super) struct Choice {
    pub(super) header: Header,
    pub(super) partition: Partition,
    pub(super) footer: Option<Partition>,
    pub(super) warnings: Vec<Warning>,
}

/// `head` holds the start of the file.
pub(super) fn choose<'a>(input: &'a Input, head: &mut Window<'a>) -> Result<Choice> {
    let mut tail = input.window();
    let footer = layout::find_footer(&mut tail, &input.first)?;
    let mut chooser = Chooser {
        input,
        footer,
        best: None,
        tried: Vec::new(),
        warnings: Vec::new(),
        failure: None,
    };
    match input.options.copy {
        HeaderCopy::Best => chooser.search(head, &mut tail)?,
        HeaderCopy::Header => drop(chooser.consider(head, &input.first)?),
        HeaderCopy::Footer => {
            if chooser.footer.is_none() {
                chooser.partitions()?;
            }
            let footer = chooser
                .footer
                .clone()
                .ok_or_else(|| Error::not_found("the file has no footer partition"))?;
            chooser.consider(&mut tail, &footer)?;
        }
    }
    chooser.finish()
}

struct Chooser<'a> {
    input: &'a Input,
    footer: Option<Partition>,
    best: Option<(Copy, Partition)>,
    tried: Vec<u64>,
    warnings: Vec<Warning>,
    failure: Option<Error>,
}

impl<'a> Chooser<'a> {
    /// The two closed copies that need no search come first, so a finished file opens in few reads.
    fn search<'w>(&mut self, head: &mut Window<'w>, tail: &mut Window<'w>) -> Result<()> {
        let first = &self.input.first;
        if let Some(footer) = self.footer.clone()
            && footer.is_closed()
            && self.consider(tail, &footer)?
        {
            return Ok(());
        }
        if first.is_closed() && first.is_complete() && self.consider(head, first)? {
            return Ok(());
        }
        let quick = std::mem::take(&mut self.tried);
        let partitions = self.partitions()?;
        self.warnings.extend(partitions.iter().find_map(|other| second_header(first, other)));
        let mut untried: Vec<_> = partitions
            .iter()
            .rev()
            .filter(|partition| !quick.contains(&partition.offset))
            .collect();
        untried.sort_by_key(|partition| {
            (!partition.is_closed(), partition.kind != PartitionKind::Footer)
        });
        for partition in untried {
            let window = if partition.offset == first.offset { &mut *head } else { &mut *tail };
            if self.consider(window, partition)? {
                break;
            }
        }
        Ok(())
    }

    fn partitions(&mut self) -> Result<&'a [Partition]> {
        let partitions = self.input.partitions()?;
        let found = partitions.iter().rfind(|partition| partition.kind == PartitionKind::Footer);
        self.footer = self.footer.take().or(found.cloned());
        Ok(partitions)
    }

    /// Reads a partition's copy, and returns whether it is whole. Of damaged ones, the fullest stays.
    fn consider(&mut self, window: &mut Window, partition: &Partition) -> Result<bool> {
        self.tried.push(partition.offset);
        let mut copy = match metadata::read(window, partition, &self.input.options) {
            Ok(Some(copy)) => copy,
            Ok(None) => return Ok(false),
            Err(error) if error.kind() == ErrorKind::Invalid => {
                self.warnings.push(Warning::new(error.offset(), error.message()));
                self.failure.get_or_insert(error);
                return Ok(false);
            }
            Err(error) => return Err(error),
        };
        let is_whole = copy.is_whole;
        let no_preface = || {
            Warning::new(
                partition.offset,
                format!("the header metadata of the {} partition has no Preface", partition.kind),
            )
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
            return Err(self.failure.unwrap_or_else(|| no_copy(self.input.options.copy)));
        };
        if self.footer.is_none() {
            self.warnings.push(no_footer(&self.input.first, self.input.size));
        }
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
pub(crate) fn second_header(first: &Partition, other: &Partition) -> Option<Warning> {
    let message = "another header partition starts here, as if two files had been joined";
    (other.kind == PartitionKind::Header && other.offset != first.offset)
        .then(|| Warning::new(other.offset, message))
}
