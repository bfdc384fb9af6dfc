//! The JSON of a whole header, in which sets stand in a list as they do on the wire.

use std::collections::VecDeque;
use std::str::FromStr;
use std::sync::Arc;

use foldhash::HashMap;
use mxf_model::classes::PrimerPack;
use mxf_model::{Auid, Dictionary, Pack, Primer, RawSet, SetBuffer, SetBuilder, ber};

use super::check;
use super::draft::{Draft, Drafts, key_of};
use super::merge::Merger;
use super::value::integer;
use crate::exchange::names::Names;
use crate::exchange::{Document, JSON_FORMAT, Node, Syntax};
use crate::{Error, ErrorKind, Header, Limits, ReadOptions, Result, SetView};

/// What a row of `"sets"` can have.
const SET_MEMBERS: [&str; 5] = ["class", "key", "length_size", "properties", "wire"];

pub(super) fn is_flat(document: &Document) -> bool {
    document.syntax == Syntax::Json && document.root.child("sets").is_some()
}

/// `header` with the document's sets in place of its own. Its fill and dark triplets stay.
pub(super) fn merge(header: &Header, document: &Document) -> Result<Header> {
    let given = read(
        document,
        &ReadOptions::new().dictionary(header.dictionary().clone()).limits(*header.limits()),
    )?;
    // Sets that share an InstanceID, or have none, are matched in their order.
    let mut unmatched = HashMap::<_, VecDeque<_>>::default();
    header
        .sets()
        .for_each(|set| unmatched.entry(set.instance_id()).or_default().push_back(set.id()));
    let mut merged = header.clone();
    let mut places = Vec::new();
    for (set, row) in given.sets().zip(list(&document.root, "sets")) {
        let id = match unmatched.get_mut(&set.instance_id()).and_then(VecDeque::pop_front) {
            Some(old) => merged
                .replace_set(old, in_order_of(header.set(old)?.raw(), set.raw()))
                .map(|()| old),
            None => merged.insert_set(set.raw().clone()),
        };
        places
            .push((id.map_err(|error| row.locate(error))?, row.child("properties").unwrap_or(row)));
    }
    unmatched.into_values().flatten().try_for_each(|set| merged.remove_set(set))?;
    merged.refresh_definitions();
    remove_disowned(header, &mut merged)?;
    check::merged(header, &merged, &places)?;
    Ok(merged)
}

/// Removes the sets that had an owner and have none now, with what they own.
fn remove_disowned(old: &Header, new: &mut Header) -> Result<()> {
    let had_owner = |set: &SetView| old.set(set.id()).is_ok_and(|set| set.parent().is_some());
    let tops = new.sets().filter(|set| set.parent().is_none() && had_owner(set));
    let sets: Vec<_> = tops.flat_map(|top| top.tree()).map(|set| set.id()).collect();
    if !sets.is_empty() {
        sets.into_iter().try_for_each(|set| new.remove_set(set))?;
        new.refresh_definitions();
    }
    Ok(())
}

/// `new` with its properties in the order of `old`. Many JSON tools sort an object's members.
fn in_order_of(old: &RawSet, new: &RawSet) -> RawSet {
    if old == new {
        return new.clone();
    }
    let mut places = HashMap::default();
    for (place, item) in old.items().enumerate() {
        places.entry(key_of(&item)).or_insert(place);
    }
    let mut items: Vec<_> = new.items().collect();
    items.sort_by_key(|item| places.get(&key_of(item)).copied().unwrap_or(usize::MAX));
    let mut builder = SetBuilder::like(new);
    items.into_iter().for_each(|item| builder.push(item));
    builder.build()
}

pub(super) fn read(document: &Document, options: &ReadOptions) -> Result<Header> {
    let root = &document.root;
    if text(root, "format")? != JSON_FORMAT.0
        || field::<u32>(root, "version")?.is_none_or(|version| version > JSON_FORMAT.1)
    {
        let message = format!(
            "this is not the format {:?} in a version up to {}",
            JSON_FORMAT.0, JSON_FORMAT.1
        );
        return Err(root.locate(Error::new(ErrorKind::Unsupported, message)));
    }
    let bytes = encode(root, &options.dictionary, &options.limits, false).or_else(|_| {
        // The names that failed may be those of the header's own extensions, which the rest defines.
        let rest =
            Header::parse(encode(root, &options.dictionary, &options.limits, true)?, options)?;
        encode(root, rest.dictionary(), &options.limits, false)
    })?;
    Header::parse(bytes, options)
}

fn encode(
    root: &Node,
    dictionary: &Dictionary,
    limits: &Limits,
    skip_faulty: bool,
) -> Result<Vec<u8>> {
    let mut primer = Primer::default();
    for entry in list(root, "primer") {
        let tag = u16::from_str_radix(text(entry, "tag")?, 16)
            .map_err(|_| entry.error("the tag is not four hexadecimal digits"))?;
        primer.push(tag, required(entry, "id")?);
    }
    let dumped_primer = Arc::new(primer.clone());

    let names = Names::new(dictionary);
    let mut drafts = Drafts::new(&names, limits);
    let mut rows = Vec::new();
    for row in list(root, "sets") {
        match add_draft(&mut drafts, row) {
            Ok(()) => rows.push(row),
            Err(_) if skip_faulty => drafts.sets.truncate(rows.len()),
            Err(error) => return Err(error),
        }
    }
    let merger = Merger { dictionary, packages: drafts.packages(), hidden: None };
    let sets = drafts
        .sets
        .into_iter()
        .zip(&rows)
        .map(|(draft, row)| build(&merger, draft, row, &dumped_primer))
        .collect::<Result<Vec<_>>>()?;
    let items = sets.iter().flat_map(RawSet::items);
    items
        .filter(|item| item.property.is_none())
        .for_each(|item| primer.reserve(item.tag.unwrap_or(0)));

    let mut out = Vec::new();
    let mut starts = Vec::new();
    for (set, row) in sets.iter().zip(&rows) {
        starts.push(out.len());
        match set.wire_bytes() {
            Some(bytes) => out.extend_from_slice(bytes),
            None => set
                .encode(&mut primer, &mut out)
                .map_err(|cause| row.error(format!("a property {cause}")))?,
        }
    }
    with_others(root, &out, &starts, &primer, limits)
}

fn add_draft<'a>(drafts: &mut Drafts<'a>, row: &'a Node) -> Result<()> {
    if let Some(other) = row.children.iter().find(|it| !SET_MEMBERS.contains(&&*it.name)) {
        let name = &other.name;
        return Err(
            other.error(format!("a set has no {name:?}; a property goes in \"properties\""))
        );
    }
    let count = drafts.sets.len();
    let class = drafts.class(row, text(row, "class").or_else(|_| text(row, "key"))?)?;
    drafts.add_set(
        row.child("properties").ok_or_else(|| row.error("\"properties\" is missing"))?,
        class,
    )?;
    match drafts.sets.get(count + 1) {
        Some(nested) => Err(nested
            .node
            .error("in this format a set stands in \"sets\", and its owner gives its InstanceID")),
        None => Ok(()),
    }
}

/// The set that was dumped, if the row has its bytes and still says the same.
fn build(merger: &Merger, draft: Draft, row: &Node, primer: &Arc<Primer>) -> Result<RawSet> {
    let wire = bytes(row, "wire")?.map(|bytes| SetBuffer::new(bytes, primer.clone()).set_at(0));
    let wire = wire
        .transpose()
        .map_err(|cause| row.error(format!("\"wire\" is not a triplet: it {cause}")))?;
    // The key is that of an ancestor where ObjectClass names the class.
    let has_object_class = draft.value(mxf_model::properties::OBJECT_CLASS).is_some();
    let key = field::<Auid>(row, "key")?.filter(|key| key.matches(draft.class) || has_object_class);
    let builder = match (&wire, key) {
        (Some(wire), Some(key)) if wire.key() == key => SetBuilder::like(wire),
        (_, Some(key)) => SetBuilder::with_key(key, field(row, "length_size")?.unwrap_or(4)),
        (_, None) => SetBuilder::new(draft.class),
    };
    let set = merger.build(draft, wire.as_ref(), builder)?;
    if crate::wire::KeyKind::of(set.key()) != crate::wire::KeyKind::Set {
        return Err(row.error(format!("{} is not the key of a set of header metadata", set.key())));
    }
    Ok(wire.filter(|wire| *wire == set).unwrap_or(set))
}

/// The encoded sets, which start at `starts`, with the primer, fill and dark triplets among them.
fn with_others(
    root: &Node,
    sets: &[u8],
    starts: &[usize],
    primer: &Primer,
    limits: &Limits,
) -> Result<Vec<u8>> {
    let mut out = Vec::with_capacity(sets.len());
    let mut copied = 0;
    let is_primer = |row: &Node| text(row, "kind").is_ok_and(|kind| kind == "primer");
    if !list(root, "other").iter().any(is_primer) && !primer.entries().is_empty() {
        primer.to_pack().encode(&mut out)?;
    }
    for row in list(root, "other") {
        let end = starts
            .get(required::<usize>(row, "after_sets")?)
            .map_or(sets.len(), |&start| start)
            .max(copied);
        out.extend_from_slice(&sets[std::mem::replace(&mut copied, end)..end]);

        let mut value = bytes(row, "bytes")?.unwrap_or_default();
        let zeros = field::<u64>(row, "zeros")?.unwrap_or(0);
        if is_primer(row) && PrimerPack::decode(&value).ok() != Some(primer.to_pack()) {
            value = primer.to_pack().encode_value()?;
        }
        if zeros.saturating_add(out.len() as u64) > limits.header_bytes {
            return Err(row.locate(Error::limit(
                "the size of the header metadata",
                "header_bytes",
                limits.header_bytes,
            )));
        }
        out.extend_from_slice(required::<Auid>(row, "key")?.as_bytes());
        ber::write(value.len() as u64 + zeros, field(row, "length_size")?.unwrap_or(4), &mut out);
        out.extend(value);
        out.resize(out.len() + zeros as usize, 0);
    }
    out.extend_from_slice(&sets[copied..]);
    Ok(out)
}

fn list<'a>(node: &'a Node, name: &str) -> &'a [Node] {
    node.child(name).map_or(&[], |list| &list.children)
}

fn text<'a>(node: &'a Node, name: &str) -> Result<&'a str> {
    node.child(name)
        .map(|child| child.text.trim())
        .ok_or_else(|| node.error(format!("{name:?} is missing")))
}

fn field<T: FromStr>(node: &Node, name: &str) -> Result<Option<T>> {
    let parse = |child: &Node| {
        let text = child.text.trim();
        (text.parse().ok().or_else(|| integer(text)?.to_string().parse().ok()))
            .ok_or_else(|| child.error(format!("{text:?} cannot be the {name:?}")))
    };
    node.child(name).filter(|child| !child.is_null).map(parse).transpose()
}

fn required<T: FromStr>(node: &Node, name: &str) -> Result<T> {
    field(node, name)?.ok_or_else(|| node.error(format!("{name:?} is missing")))
}

fn bytes(node: &Node, name: &str) -> Result<Option<Vec<u8>>> {
    let decode = |child: &Node| {
        hex::decode(child.text.trim())
            .map_err(|_| child.error(format!("{name:?} is not hexadecimal bytes")))
    };
    node.child(name).map(decode).transpose()
}
