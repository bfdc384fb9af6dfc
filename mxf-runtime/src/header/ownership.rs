//! Which set owns which. It is worked out once, without recursion, and holds for any graph: a set
//! that several claim belongs to the first, and a cycle is cut where it is entered.

use std::fmt::Write;

use mxf_model::classes::Root;
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Group, Uuid};

use super::{Header, PropertyView, SetId, SetView};

/// A path shows this many owners at most.
const PATH_DEPTH: usize = 24;

/// The strong reference that a set is owned by.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Owner<'a> {
    /// The set that has the reference.
    pub set: SetView<'a>,
    /// The property that holds it. A dark one counts if it holds the InstanceID of a set that
    /// nothing else owns, alone or in a batch.
    pub property: PropertyView<'a>,
    /// Its place among that property's references.
    pub position: usize,
}

#[derive(Clone, Copy)]
struct Link {
    set: u32,
    item: u32,
    position: u32,
}

#[derive(Clone)]
pub(super) struct Ownership {
    links: Vec<Option<Link>>,
    /// It stands at the top even where a Root refers to it, so that paths start with it.
    preface: Option<SetId>,
}

impl Ownership {
    fn of(header: &Header) -> Self {
        let mut this = Self {
            links: vec![None; header.entries.len()],
            preface: header.preface_set().ok().map(|set| set.id()),
        };
        let mut seen = vec![false; header.entries.len()];
        let mut dark = Vec::new();
        let tops = header.preface_set().into_iter().chain(header.sets_of(Root::ID));
        let mut followed = 0;
        for top in tops.chain(header.sets()) {
            // Dark references are followed from the top down, so that one which points back up
            // comes after the one that owns its target.
            let mut next = Some(top);
            while let Some(top) = next {
                if !std::mem::replace(&mut seen[top.id().index()], true) {
                    this.claim_below(top, &mut seen, &mut dark);
                }
                next = dark.get(followed).and_then(|(_, target)| header.view(target.index));
                followed += usize::from(next.is_some());
            }
        }
        // What a dark property seems to refer to is only a guess, so it yields to every real claim.
        let mut tops = Tops(
            (0..header.entries.len() as u32)
                .map(|index| this.links[index as usize].map_or(index, |link| link.set))
                .collect(),
        );
        for (link, target) in dark {
            if this.links[target.index()].is_none()
                && Some(target) != this.preface
                && tops.of(link.set) != target.index
            {
                this.links[target.index()] = Some(link);
                tops.0[target.index()] = link.set;
            }
        }
        this
    }

    /// Gives `top` everything below it that has no owner. An earlier top can be claimed too, since
    /// sets come in any order.
    fn claim_below(&mut self, top: SetView, seen: &mut [bool], dark: &mut Vec<(Link, SetId)>) {
        let header = top.header;
        let mut pending = vec![top];
        while let Some(set) = pending.pop() {
            let first_child = pending.len();
            for (property, item) in set.properties().zip(0..) {
                let is_dark = property.type_id().is_none();
                for (target, position) in targets(&property).into_iter().zip(0..) {
                    let Some(child) = header.find(target) else { continue };
                    let link = Link { set: set.id().index, item, position };
                    let index = child.id().index();
                    if is_dark {
                        dark.push((link, child.id()));
                    } else if self.links[index].is_none()
                        && child.id() != top.id()
                        && Some(child.id()) != self.preface
                    {
                        self.links[index] = Some(link);
                        pending
                            .extend((!std::mem::replace(&mut seen[index], true)).then_some(child));
                    }
                }
            }
            pending[first_child..].reverse();
        }
    }
}

/// For each set an ancestor, or itself at the top; paths shorten as they are followed.
struct Tops(Vec<u32>);

impl Tops {
    fn of(&mut self, mut set: u32) -> u32 {
        while self.0[set as usize] != set {
            let grandparent = self.0[self.0[set as usize] as usize];
            self.0[set as usize] = grandparent;
            set = grandparent;
        }
        set
    }
}

/// A property's strong references; for a dark one, whatever looks like some.
pub(crate) fn targets(property: &PropertyView) -> Vec<Uuid> {
    if property.type_id().is_some() {
        return property.strong_refs();
    }
    let bytes = property.item().value;
    Uuid::decode(bytes)
        .map(|id| vec![id])
        .or_else(|_| Batch::<Uuid>::decode(bytes))
        .unwrap_or_default()
}

impl Header {
    fn link(&self, set: SetId) -> Option<Link> {
        self.ownership.get_or_init(|| Ownership::of(self)).links[set.index()]
    }
}

impl<'a> SetView<'a> {
    /// What owns it; `None` for the Preface, a Root and an orphan.
    pub fn owner(&self) -> Option<Owner<'a>> {
        let link = self.header.link(self.id())?;
        let set = self.header.view(link.set)?;
        Some(Owner {
            set,
            property: set.properties().nth(link.item as usize)?,
            position: link.position as usize,
        })
    }

    /// The set that owns it.
    pub fn parent(&self) -> Option<SetView<'a>> {
        self.header.view(self.header.link(self.id())?.set)
    }

    /// The sets that it owns, in the order of its references.
    pub fn children(&self) -> Vec<SetView<'a>> {
        let mut children = Vec::new();
        for (property, item) in self.properties().zip(0..) {
            children.extend(targets(&property).into_iter().zip(0..).filter_map(
                |(target, position)| {
                    let child = self.header.find(target)?;
                    let link = self.header.link(child.id())?;
                    ((link.set, link.item, link.position) == (self.id().index, item, position))
                        .then_some(child)
                },
            ));
        }
        children
    }

    /// Itself and every set that it owns at any depth, each before those that it owns.
    pub fn tree(&self) -> Vec<SetView<'a>> {
        let mut sets = Vec::new();
        let mut pending = vec![*self];
        while let Some(set) = pending.pop() {
            sets.push(set);
            pending.extend(set.children().into_iter().rev());
        }
        sets
    }

    /// The way to it from the top: `Preface/ContentStorageObject/Packages[1]/PackageTracks[0]`.
    pub fn path(&self) -> String {
        let owners: Vec<_> = std::iter::successors(self.owner(), |owner| owner.set.owner())
            .take(PATH_DEPTH)
            .collect();
        let top = owners.last().map_or(*self, |owner| owner.set);
        let mut path =
            if top.parent().is_some() { "…".to_owned() } else { top.class_name().into_owned() };
        for owner in owners.iter().rev() {
            let _ = write!(path, "/{}", owner.property.name());
            if owner.property.item().value.len() != size_of::<Auid>() {
                let _ = write!(path, "[{}]", owner.position);
            }
        }
        path
    }
}
