//! Tells additions from breaks in two versions of `surface.txt`.

use foldhash::HashSet;

use crate::Changes;

/// Lists the lines that go, all of which are breaks, and those that come.
pub(crate) fn compare(old: &str, new: &str, changes: &mut Changes) {
    let old_lines: HashSet<_> = old.lines().collect();
    let new_lines: HashSet<_> = new.lines().collect();
    let old_subjects: HashSet<_> = old.lines().map(subject).collect();
    let mut list = |sign: char, line: &str, is_break: bool| {
        changes.breaks += usize::from(is_break);
        changes
            .items
            .push(format!("{sign} {line}  ({})", if is_break { "break" } else { "addition" }));
    };
    old.lines().filter(|line| !new_lines.contains(line)).for_each(|line| list('-', line, true));

    // An indented line belongs to the item above it.
    let mut item = "";
    for line in new.lines() {
        if !line.starts_with(' ') {
            item = subject(line);
        }
        if !old_lines.contains(line) {
            let is_changed = old_subjects.contains(subject(line));
            list(
                '+',
                line,
                is_changed || old_subjects.contains(item) && !may_be_gained(item, line),
            );
        }
    }
}

/// What a line is about: its first two words, or the name that an indented one starts with.
fn subject(line: &str) -> &str {
    let start = if line.starts_with(' ') { 2 } else { line.find(' ').map_or(0, |space| space + 1) };
    let length = line.get(start..).and_then(|name| name.find([' ', '(']));
    length.map_or(line, |length| &line[..start + length])
}

/// An enumeration may gain values, and a class optional properties. Whatever else an item gains
/// changes its constructor or its layout.
fn may_be_gained(item: &str, line: &str) -> bool {
    item.starts_with("enumeration ") || item.starts_with("class ") && line.contains(": Option<")
}
