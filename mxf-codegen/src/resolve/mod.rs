//! Layers parsed files into one [`Schema`], and finds everything that is wrong with them.

mod check;
mod documents;
mod exceptions;
mod groups;
mod merge;
mod pick;
mod prune;
mod repeats;
mod types;

use foldhash::HashSet;

pub(crate) use pick::Pick;

use crate::Problem;
use crate::parse::File;
use crate::schema::{Entry, Id, Schema};

/// A schema on its way to being valid.
#[derive(Default)]
struct Resolver {
    schema: Schema,
    problems: Vec<Problem>,
    /// Canonical identifiers of entries that cannot be generated.
    dropped: HashSet<Id>,
}

pub(crate) fn resolve(
    mut files: Vec<File>,
    picks: &[Pick],
    skip_unresolved: bool,
) -> Result<Schema, Vec<Problem>> {
    let mut unreadable: Vec<_> =
        files.iter_mut().filter_map(|file| file.unreadable.take()).collect();
    if !unreadable.is_empty() {
        // What such a file defines would only show up as dangling everywhere else.
        unreadable.extend(files.into_iter().flat_map(|file| file.problems));
        return Err(unreadable);
    }

    files.sort_by_key(|file| file.layer);
    let mut resolver = Resolver::default();
    files.iter_mut().for_each(|file| resolver.merge(file));
    let slips = resolver.schema.notes.len();
    resolver.apply_exceptions(&files);
    resolver.check();
    resolver.prune();
    resolver.settle_types();
    resolver.settle_codings();
    resolver.prune();
    resolver.settle_tags();
    resolver.note_repeats();
    resolver.apply_requirements(&files);

    if !resolver.problems.is_empty() && !skip_unresolved {
        // A slip that is only a warning may be their cause.
        resolver.problems.extend(resolver.schema.notes.drain(..slips));
        resolver.problems.sort();
        return Err(resolver.problems);
    }
    resolver.schema.notes.append(&mut resolver.problems);
    resolver.keep_picked(picks)?;
    let mut schema = resolver.schema;
    schema.notes.sort();
    schema.notes.dedup();
    Ok(schema)
}

impl Resolver {
    fn reject(&mut self, rejected: Vec<(Id, Problem)>) {
        for (id, problem) in rejected {
            self.dropped.insert(id.canonical());
            self.problems.push(problem);
        }
    }

    fn index(&mut self) {
        let Schema {
            groups, elements, types, labels, essence_keys, private_keys, positions, ..
        } = &mut self.schema;
        positions.clear();
        let mut add = |entries: &mut dyn Iterator<Item = &Entry>| {
            positions.extend(
                entries.enumerate().map(|(position, entry)| (entry.id.canonical(), position)),
            );
        };
        add(&mut groups.iter().map(|group| &group.entry));
        add(&mut elements.iter().map(|element| &element.entry));
        add(&mut types.iter().map(|def| &def.entry));
        for table in [labels, essence_keys, private_keys] {
            add(&mut table.iter());
        }
    }
}
