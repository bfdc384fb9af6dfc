//! Turns a [`Document`] into sets: first into drafts, whose values are typed, then into bytes, over
//! the sets that they were dumped from where there are any.

mod check;
mod draft;
mod flat;
mod hidden;
mod merge;
mod nested;
mod value;

use mxf_model::dictionary::{PropertyDef, TypeKind};
use mxf_model::{Value, type_ids};

use super::names::Names;
use super::{Document, Node};
use crate::{Error, Header, ReadOptions, Result, SetId};
use draft::Drafts;

impl Document {
    /// The header that the document describes, with nothing else to go on. The JSON of
    /// [`write_json`](super::write_json) gives the very bytes that were dumped.
    pub fn to_header(&self, options: &ReadOptions) -> Result<Header> {
        if flat::is_flat(self) {
            return flat::read(self, options).map_err(|error| self.named(error));
        }
        let mut header = Header::new(options);
        header.import_fragment(self)?;
        Ok(header)
    }
}

impl Header {
    /// Makes this header say what an edited dump of it says. Sets are matched by InstanceID. A
    /// value that is unchanged keeps its bytes, and the dark data that Reg-XML cannot carry stays.
    ///
    /// It refuses the dump of another file, a reference to no set, and the loss of a required
    /// property. After an error, the header is as it was.
    pub fn import(&mut self, document: &Document) -> Result<()> {
        let merged = if flat::is_flat(document) {
            flat::merge(self, document)
        } else {
            nested::merge(self, document)
        };
        *self = merged.map_err(|error| document.named(error))?;
        Ok(())
    }

    /// Adds the sets of a nested document as new ones, and returns those at its top, which the caller
    /// gives an owner. They keep their InstanceIDs unless this header has those already. After an
    /// error, the header is as it was.
    pub fn import_fragment(&mut self, document: &Document) -> Result<Vec<SetId>> {
        let (header, tops) = nested::add(self, document).map_err(|error| document.named(error))?;
        *self = header;
        Ok(tops)
    }
}

/// The bytes of a property's value from text that a person typed: a simple value as a dump shows
/// it, a label by its symbol, a list with commas, or anything in JSON.
pub fn parse_value(header: &Header, property: &PropertyDef, text: &str) -> Result<Vec<u8>> {
    let dictionary = header.dictionary();
    let kind = property.type_id.and_then(|id| dictionary.base_type(id)).map(|def| &def.kind);
    let plain = |text: &str| Node { text: text.to_owned(), ..Node::default() };
    let mut node = match kind {
        Some(TypeKind::String(_) | TypeKind::Character(_)) => plain(text),
        Some(TypeKind::Indirect) if !text.contains(super::INDIRECT_TYPE) => {
            Node { actual_type: Some(type_ids::UTF16_STRING.to_string().into()), ..plain(text) }
        }
        _ if text.trim_start().starts_with(['[', '{']) => Document::parse(text.as_bytes())?.root,
        Some(
            TypeKind::Array(_)
            | TypeKind::Set(_)
            | TypeKind::Series(_)
            | TypeKind::FixedArray(..)
            | TypeKind::StringArray(_),
        ) => Node {
            children: text.split(',').filter(|item| !item.trim().is_empty()).map(plain).collect(),
            ..Node::default()
        },
        _ => plain(text),
    };
    node.name = property.symbol.to_string();

    let names = Names::new(dictionary);
    let mut drafts = Drafts::new(&names, header.limits());
    let mut value = drafts.property_value(Some(property), &node)?;
    if !drafts.sets.is_empty() {
        return Err(Error::invalid(format!(
            "{}: a set cannot be given here, only its InstanceID",
            property.symbol
        )));
    }
    if let (Some(TypeKind::WeakReference(..)), Value::Umid(id)) = (kind, &value) {
        let package = header.package(*id).and_then(|package| package.instance_id());
        value = Value::Uuid(package.ok_or_else(|| {
            Error::not_found(format!("{}: no package has the UMID {id}", property.symbol))
        })?);
    }
    merge::encode(dictionary, property.type_id, value, &node)
}
