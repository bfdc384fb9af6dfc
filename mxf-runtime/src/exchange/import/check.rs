//! Refuses the slips in a dump that would ruin the header. Faults that it had before are let be.

use foldhash::HashSet;
use mxf_model::{Uuid, properties};

use crate::exchange::Node;
use crate::{Error, Header, Result, SetId, SetView};

/// `given` has each set of `new` that the document gave, with its place there.
pub(super) fn merged(old: &Header, new: &Header, given: &[(SetId, &Node)]) -> Result<()> {
    is_same_file(old, new)?;
    for (set, node) in given.iter().filter_map(|&(id, node)| Some((new.set(id).ok()?, node))) {
        let before = old.set(set.id()).ok();
        references(set, before, node)?;
        if let Some(before) = before.filter(|before| before.raw() != set.raw()) {
            required_properties(set, before, node)?;
        }
    }
    Ok(())
}

/// Another file's metadata would not describe this one's essence.
fn is_same_file(old: &Header, new: &Header) -> Result<()> {
    let (before, after) = (old.packages(), new.packages());
    let is_kept =
        |package: &SetView| package.instance_id().is_some_and(|id| old.find(id).is_some());
    let id = |package: &SetView| package.value(properties::PACKAGE_ID);
    let ids: HashSet<_> = before.iter().map(id).collect();
    if before.is_empty() || after.iter().any(|it| is_kept(it) || ids.contains(&id(it))) {
        return Ok(());
    }
    Err(Error::invalid("this is not a dump of the file: it has none of the file's packages"))
}

fn references(set: SetView, before: Option<SetView>, node: &Node) -> Result<()> {
    let mut dangled: Option<HashSet<_>> = None;
    for property in set.properties() {
        for target in property.strong_refs() {
            if set.header().find(target).is_some()
                || dangled.get_or_insert_with(|| dangling(before)).contains(&target)
            {
                continue;
            }
            let name = property.name();
            return Err(node.child(&name).unwrap_or(node).error(if target.is_nil() {
                format!("{name} must hold a set")
            } else {
                let target = target.urn();
                format!("{name}: no set has the InstanceID {target}; to remove a set, remove the reference to it")
            }));
        }
    }
    Ok(())
}

fn dangling(set: Option<SetView>) -> HashSet<Uuid> {
    let Some(set) = set else { return HashSet::default() };
    let targets = set.properties().flat_map(|property| property.strong_refs());
    targets.filter(|&target| set.header().find(target).is_none()).collect()
}

fn required_properties(set: SetView, before: SetView, node: &Node) -> Result<()> {
    let dictionary = set.header().dictionary();
    let has = |set: SetView, property| set.raw().bytes_of(property).is_some();
    let members = dictionary.members(set.class_id());
    let lost = (members.iter().filter(|member| member.requirement.is_always_written()))
        .filter(|member| has(before, member.property) && !has(set, member.property))
        .find_map(|member| dictionary.property(member.property));
    lost.map_or(Ok(()), |lost| {
        Err(node.error(format!("{} requires {}, which is missing", set.class_name(), lost.symbol)))
    })
}
