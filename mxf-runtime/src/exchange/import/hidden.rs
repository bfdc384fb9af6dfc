//! What a Reg-XML dump has no form for. Its absence from the dump is no wish to remove it.

use foldhash::{HashMap, HashSet};
use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, Uuid, Value};

use crate::Header;

#[derive(Clone, Copy)]
pub(super) struct Hidden<'a> {
    /// The header that was dumped.
    pub(super) header: &'a Header,
    /// What was dark then, though a register may have been given since.
    pub(super) dark: &'a HashSet<Auid>,
}

impl Hidden<'_> {
    pub(super) fn has_property(self, definition: Option<&PropertyDef>) -> bool {
        definition.is_none_or(|def| self.dark.contains(&def.id.canonical()))
    }

    /// Whether the value is a reference that dangles or leads to a dark set.
    fn has_reference(self, value: &Value) -> bool {
        target(value).is_some_and(|target| {
            let class = self.header.find(target).and_then(|set| set.class());
            class.is_none_or(|class| self.dark.contains(&class.id.canonical()))
        })
    }

    /// Puts the hidden references of `old` back in `new`.
    pub(super) fn restore(self, old: &Value, new: &mut Value) {
        match (old, new) {
            (_, new) if self.has_reference(old) && target(new) == Some(Uuid::nil()) => {
                *new = old.clone();
            }
            (Value::Array(old), Value::Array(new))
                if old.iter().any(|item| self.has_reference(item)) =>
            {
                *new = self.interleave(old, new);
            }
            (Value::Array(old), Value::Array(new)) | (Value::Record(old), Value::Record(new)) => {
                old.iter().zip(new).for_each(|(old, new)| self.restore(old, new));
            }
            (Value::Indirect(_, old), Value::Indirect(_, new)) => self.restore(old, new),
            _ => {}
        }
    }

    /// Order is meaning in a sequence, so each hidden reference stays behind the nearest earlier
    /// one that is still there. One that occurs several times is told apart by its turn.
    fn interleave(self, old: &[Value], shown: &[Value]) -> Vec<Value> {
        let places: HashMap<_, _> = turns(shown).zip(1..).collect();
        let mut behind = vec![Vec::new(); shown.len() + 1];
        let mut place = 0;
        for (item, turn) in old.iter().zip(turns(old)) {
            match places.get(&turn) {
                Some(&found) => place = found,
                None if self.has_reference(item) => behind[place].push(item),
                None => {}
            }
        }
        let leaders = [None].into_iter().chain(shown.iter().map(Some));
        let runs = leaders.zip(behind).flat_map(|(leader, rest)| leader.into_iter().chain(rest));
        runs.cloned().collect()
    }
}

fn target(value: &Value) -> Option<Uuid> {
    match value {
        Value::StrongRef(target) => Some(*target),
        _ => None,
    }
}

/// The target of each reference, and how often it has occurred by then.
fn turns(items: &[Value]) -> impl Iterator<Item = (Option<Uuid>, usize)> {
    let mut counts = HashMap::<_, usize>::default();
    items.iter().map(target).map(move |target| {
        let count = counts.entry(target).or_default();
        *count += 1;
        (target, *count)
    })
}
