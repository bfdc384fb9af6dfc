//! What a track loses on its way into another form.

use std::collections::BTreeMap;

/// A translation names this many kinds of loss at most.
const MAX_LOSSES: usize = 50;

/// A track in another form, and what that form cannot hold.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Translated<T> {
    /// The track.
    pub track: T,
    /// What was left out or changed, each kind once. It is empty if nothing was.
    pub losses: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Losses(BTreeMap<String, usize>);

impl Losses {
    pub(crate) fn add(&mut self, what: impl Into<String>) {
        let what = what.into();
        let has_room = self.0.len() < MAX_LOSSES || self.0.contains_key(&what);
        *self.0.entry(if has_room { what } else { "other things".into() }).or_default() += 1;
    }

    pub(crate) fn of<T>(self, track: T) -> Translated<T> {
        let text =
            |(what, count)| if count == 1 { what } else { format!("{what} ({count} times)") };
        Translated { track, losses: self.0.into_iter().map(text).collect() }
    }
}
