//! Setting and removing a property by its symbol, without breaking the references between sets.

use foldhash::HashSet;
use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, RawSet, properties};

use super::property_path::PropertyPath;
use crate::ErrorKind::Invalid;
use crate::exchange::parse_value;
use crate::timecode::{parse_for, split};
use crate::{Header, Result, SetId, SetView};

impl Header {
    /// Gives a property a value, both as a person would type them. `path` is `Class.Property` in
    /// register symbols, where the class stands for its subclasses too. If several sets match, pick
    /// with `Class[N]` (from 0), `Class[InstanceID]`, or `Class[*]` for all. [`parse_value`] says
    /// what `value` can be; StartTimecode also takes a timecode. After an error, the header is as it was.
    ///
    /// ```no_run
    /// let file = mxf_runtime::MxfFile::open("clip.mxf")?;
    /// let mut edit = file.edit();
    /// edit.set_by_path("MaterialPackage.PackageName", "Take 2")?;
    /// edit.unset_by_path("Track[*].TrackName")?;
    /// # Ok::<(), mxf_runtime::Error>(())
    /// ```
    pub fn set_by_path(&mut self, path: &str, value: &str) -> Result<()> {
        set(self, &PropertyPath::parse(path)?, value)
    }

    /// Removes a property, and the sets that it owns. `path` is as for
    /// [`set_by_path`](Self::set_by_path). A required property is refused; an absent one is no error.
    pub fn unset_by_path(&mut self, path: &str) -> Result<()> {
        unset(self, &PropertyPath::parse(path)?)
    }
}

/// A set's new form, and the sets that it no longer owns.
struct Change {
    set: SetId,
    raw: RawSet,
    dropped: Vec<SetId>,
}

fn set(header: &mut Header, path: &PropertyPath, value: &str) -> Result<()> {
    change_each(header, path, |set, id, definition| {
        let dark =
            || path.refuse(Invalid, "its type is not known; give its register with --registers");
        let definition = definition.ok_or_else(dark)?;
        if id.matches(properties::START_TIMECODE.id()) && split(value).is_some() {
            let start =
                parse_for(*set, value).map_err(|error| path.refuse(Invalid, error.message()))?;
            let mut raw = set.raw().clone();
            raw.set(properties::START_TIMECODE, &start.frames())?;
            if start.is_drop_frame() {
                raw.set(properties::DROP_FRAME, &true)?;
            }
            return Ok(Some(Change { set: set.id(), raw, dropped: Vec::new() }));
        }
        let bytes = parse_value(set.header(), definition, value)
            .map_err(|error| path.refuse(Invalid, error.message()))?;
        let decode = |bytes| set.header().dictionary().decode(definition.type_id?, bytes).ok();
        // An equal value keeps its bytes, with their terminator and padding.
        let is_equal =
            |old| old == bytes || decode(old).is_some_and(|old| Some(old) == decode(&bytes));
        if set.raw().bytes_of(id).is_some_and(is_equal) {
            return Ok(None);
        }

        let owned: HashSet<_> =
            owned_through(set, id).filter_map(|child| child.instance_id()).collect();
        let kept = decode(&bytes).map(|value| value.strong_refs()).unwrap_or_default();
        if let Some(other) = kept.iter().find(|child| !owned.contains(child)) {
            let reason = format!("it owns no set {}; add or move sets with --header", other.urn());
            return Err(path.refuse(Invalid, reason));
        }
        let kept: HashSet<_> = kept.into_iter().map(Some).collect();
        let dropped = owned_through(set, id).filter(|child| !kept.contains(&child.instance_id()));
        let mut raw = set.raw().clone();
        raw.set_bytes(id, &bytes);
        Ok(Some(Change { set: set.id(), raw, dropped: trees(dropped) }))
    })
}

fn unset(header: &mut Header, path: &PropertyPath) -> Result<()> {
    change_each(header, path, |set, id, _| {
        let mut raw = set.raw().clone();
        if !raw.remove(id) {
            return Ok(None);
        }
        let members = set.header().dictionary().members(set.class_id());
        if members.iter().any(|it| it.property.matches(id) && it.requirement.is_always_written()) {
            return Err(
                path.refuse(Invalid, format!("{} requires this property", set.class_name()))
            );
        }
        Ok(Some(Change { set: set.id(), raw, dropped: trees(owned_through(set, id)) }))
    })
}

/// All changes are worked out first, since each one makes the header forget who owns what.
fn change_each(
    header: &mut Header,
    path: &PropertyPath,
    change: impl Fn(&SetView, Auid, Option<&PropertyDef>) -> Result<Option<Change>>,
) -> Result<()> {
    let mut changes = Vec::new();
    for set in path.sets(header)? {
        let (id, definition) = path.property(&set)?;
        if id.matches(properties::INSTANCE_ID.id()) {
            return Err(path.refuse(Invalid, "other sets refer to this one by it, so it is kept"));
        }
        changes.extend(change(&set, id, definition)?);
    }
    let mut dropped = HashSet::default();
    for change in changes {
        header.replace_set(change.set, change.raw)?;
        dropped.extend(change.dropped);
    }
    dropped.into_iter().try_for_each(|set| header.remove_set(set))
}

fn owned_through<'a>(set: &SetView<'a>, property: Auid) -> impl Iterator<Item = SetView<'a>> {
    set.children().into_iter().filter(move |child| {
        let through = child.owner().and_then(|owner| owner.property.item().property);
        through.is_some_and(|through| through.matches(property))
    })
}

fn trees<'a>(tops: impl Iterator<Item = SetView<'a>>) -> Vec<SetId> {
    tops.flat_map(|top| top.tree()).map(|set| set.id()).collect()
}
