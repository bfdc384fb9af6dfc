//! `CLASS[PICK].PROPERTY`, and the sets and property that it stands for.

use std::fmt::{self, Display};

use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, Uuid, properties};

use crate::ErrorKind::{NotFound, Usage};
use crate::{Error, ErrorKind, Header, Result, SetView};

/// A refusal lists this many sets or names at most.
const MAX_LISTED: usize = 20;
/// A listed set's name is cut to this many characters.
const MAX_NAME: usize = 40;

pub(super) struct PropertyPath<'a> {
    text: &'a str,
    class: &'a str,
    pick: Pick,
    property: &'a str,
}

#[derive(Clone, Copy)]
enum Pick {
    Only,
    All,
    Place(usize),
    Instance(Uuid),
}

impl<'text> PropertyPath<'text> {
    pub(super) fn parse(text: &'text str) -> Result<Self> {
        let expected = |what| Error::new(Usage, format!("{text}: expected {what}"));
        let (sets, property) = (text.trim().split_once('.'))
            .filter(|(sets, property)| !sets.is_empty() && !property.is_empty())
            .ok_or_else(|| expected("CLASS.PROPERTY, such as MaterialPackage.PackageName"))?;
        let (class, pick) = match sets.strip_suffix(']').and_then(|sets| sets.split_once('[')) {
            None => (sets, Pick::Only),
            Some((class, "*")) => (class, Pick::All),
            Some((class, pick)) => {
                let pick = (pick.parse().map(Pick::Instance))
                    .or_else(|_| pick.parse().map(Pick::Place))
                    .map_err(|_| expected("a number, an InstanceID or * in the brackets"))?;
                (class, pick)
            }
        };
        Ok(Self { text, class, pick, property })
    }

    /// An error that names this path.
    pub(super) fn refuse(&self, kind: ErrorKind, reason: impl Display) -> Error {
        Error::new(kind, format!("{}: {reason}", self.text))
    }

    /// The sets that it picks, of which there is at least one.
    pub(super) fn sets<'a>(&self, header: &'a Header) -> Result<Vec<SetView<'a>>> {
        let classes = || header.dictionary().classes();
        let named = named(classes(), |class| &class.symbol, self.class);
        if named.is_empty() {
            let hint = like(classes().map(|class| &*class.symbol), self.class);
            let hint = hint.unwrap_or_else(|| "`mxf dump` shows those in the file".into());
            return Err(self.refuse(NotFound, format!("no class is called {}; {hint}", self.class)));
        }
        let is_named = |set: &SetView| named.iter().any(|class| set.is_a(class.id));
        let sets: Vec<_> = header.sets().filter(is_named).collect();
        let picked = match self.pick {
            _ if sets.is_empty() => {
                return Err(self.refuse(NotFound, format!("the file has no {}", self.class)));
            }
            Pick::All => return Ok(sets),
            Pick::Only if sets.len() == 1 => return Ok(sets),
            Pick::Only => {
                return Err(self.offer(Usage, &format!("{} sets match", sets.len()), &sets));
            }
            Pick::Place(place) => sets.get(place),
            Pick::Instance(id) => sets.iter().find(|set| set.instance_id() == Some(id)),
        };
        picked
            .map(|set| vec![*set])
            .ok_or_else(|| self.offer(NotFound, "there is no such set", &sets))
    }

    /// An error that shows how to pick one of `sets`.
    fn offer(&self, kind: ErrorKind, reason: &str, sets: &[SetView]) -> Error {
        let Self { class, property, .. } = self;
        let listed = sets.iter().take(MAX_LISTED).enumerate();
        let mut choices: Vec<_> = listed
            .map(|(place, set)| format!("{class}[{place}].{property}  {}", Description(set)))
            .collect();
        if let Some(more @ 1..) = sets.len().checked_sub(MAX_LISTED) {
            choices.push(format!("and {more} more; `mxf dump` shows their InstanceIDs"));
        }
        let how =
            format!("pick one by its number or InstanceID, or all with {class}[*].{property}");
        self.refuse(kind, format!("{reason}; {how}")).with_choices(choices)
    }

    /// The property: one that `set` has or may have, by its symbol; or any, by its label or UUID.
    pub(super) fn property<'a>(
        &self,
        set: &SetView<'a>,
    ) -> Result<(Auid, Option<&'a PropertyDef>)> {
        let dictionary = set.header().dictionary();
        if let Ok(id) = self.property.parse() {
            return Ok((id, dictionary.property(id)));
        }
        let members = dictionary.members(set.class_id());
        let declared = members.iter().filter_map(|member| dictionary.property(member.property));
        let mut known: Vec<_> =
            set.properties().filter_map(|it| it.definition()).chain(declared).collect();
        known.sort_by_key(|property| (&property.symbol, property.id));
        known.dedup_by_key(|property| property.id);

        let mut found = named(known.iter().copied(), |property| &property.symbol, self.property);
        if found.iter().any(|property| set.raw().bytes_of(property.id).is_some()) {
            found.retain(|property| set.raw().bytes_of(property.id).is_some());
        }
        match found[..] {
            [property] => Ok((property.id, Some(property))),
            [] => {
                let symbols = || known.iter().map(|property| &*property.symbol);
                let hint = like(symbols(), self.property).unwrap_or_else(|| {
                    format!("it can have {}", symbols().collect::<Vec<_>>().join(", "))
                });
                let reason =
                    format!("{} has no property {}; {hint}", set.class_name(), self.property);
                Err(self.refuse(NotFound, reason))
            }
            _ => {
                let labels: Vec<_> = found.iter().map(|property| property.id.to_string()).collect();
                let reason =
                    format!("several properties have this name; give {}", labels.join(" or "));
                Err(self.refuse(Usage, reason))
            }
        }
    }
}

/// The definitions with this symbol, or failing that with it in another case.
fn named<'a, T>(
    all: impl Iterator<Item = &'a T>,
    symbol: fn(&T) -> &str,
    name: &str,
) -> Vec<&'a T> {
    let mut found: Vec<_> = all.filter(|it| symbol(it).eq_ignore_ascii_case(name)).collect();
    if found.iter().any(|it| symbol(it) == name) {
        found.retain(|it| symbol(it) == name);
    }
    found
}

/// A hint at the symbols that have `word` in them.
fn like<'a>(symbols: impl Iterator<Item = &'a str>, word: &str) -> Option<String> {
    let word = word.to_lowercase();
    let like: Vec<_> =
        symbols.filter(|it| it.to_lowercase().contains(&word)).take(MAX_LISTED).collect();
    (!like.is_empty()).then(|| format!("did you mean {}?", like.join(" or ")))
}

/// What tells a set from others of its class.
struct Description<'a>(&'a SetView<'a>);

impl Display for Description<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set = self.0;
        f.write_str(&set.class_name())?;
        let names =
            [properties::PACKAGE_NAME, properties::TRACK_NAME, properties::APPLICATION_NAME];
        if let Some(name) = names.into_iter().find_map(|name| set.value(name)) {
            write!(f, " \"{name:.MAX_NAME$}\"")?;
        }
        write!(f, " at {}", set.path())?;
        set.instance_id().map_or(Ok(()), |id| write!(f, ", {}", id.urn()))
    }
}
