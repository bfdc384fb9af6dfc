//! Header metadata put together byte by byte from the standards' tables, with none of our encoders.

use mxf_model::{Auid, Value};
use mxf_runtime::{Header, ReadOptions};

pub(crate) const INTERCHANGE_OBJECT: &str = "060e2b34 027f0101 0d010101 01010100";
pub(crate) const PREFACE: &str = "060e2b34 027f0101 0d010101 01012f00";
pub(crate) const UINT8: &str = "060e2b34 01040101 01010100 00000000";
pub(crate) const UINT16: &str = "060e2b34 01040101 01010200 00000000";
pub(crate) const UINT32: &str = "060e2b34 01040101 01010300 00000000";
pub(crate) const UTF16: &str = "060e2b34 01040101 01100200 00000000";
pub(crate) const NAMESPACE: &str = "http://example.org/kxs-examples/";

pub(crate) fn bytes(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

pub(crate) fn id(text: &str) -> Auid {
    Auid::from_bytes(bytes(text).try_into().unwrap())
}

pub(crate) fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_be_bytes).collect()
}

pub(crate) fn batch(items: &[Vec<u8>]) -> Vec<u8> {
    let size = items.first().map_or(16, Vec::len);
    [&(items.len() as u32).to_be_bytes()[..], &(size as u32).to_be_bytes(), &items.concat()]
        .concat()
}

/// The InstanceID with this number.
pub(crate) fn instance(number: usize) -> Vec<u8> {
    (0xa1 << 120 | 0x80 << 56 | number as u128).to_be_bytes().to_vec()
}

pub(crate) fn triplet(key: &[u8], value: &[u8]) -> Vec<u8> {
    [key, &[0x83], &(value.len() as u32).to_be_bytes()[1..], value].concat()
}

pub(crate) fn primer(entries: &[(u16, &str)]) -> Vec<u8> {
    let entry = |(tag, label): &(u16, &str)| [&tag.to_be_bytes()[..], &bytes(label)].concat();
    let entries: Vec<_> = entries.iter().map(entry).collect();
    let value = if entries.is_empty() { bytes("00000000 00000012") } else { batch(&entries) };
    triplet(&bytes("060e2b34 02050101 0d010201 01050100"), &value)
}

/// A local set with 2-byte tags and lengths.
#[derive(Clone)]
pub(crate) struct Set {
    pub(crate) key: Vec<u8>,
    pub(crate) items: Vec<(u16, Vec<u8>)>,
}

impl Set {
    pub(crate) fn new(class: &str) -> Self {
        let mut key = bytes(class);
        if key[0] == 0x06 {
            key[5] = 0x53;
        }
        Self { key, items: Vec::new() }
    }

    pub(crate) fn with(mut self, tag: u16, value: impl Into<Vec<u8>>) -> Self {
        self.items.push((tag, value.into()));
        self
    }

    pub(crate) fn numbered(self, number: usize) -> Self {
        self.with(0x3c0a, instance(number))
    }

    pub(crate) fn about(self, description: &str) -> Self {
        self.with(0x0007, utf16(description))
    }

    pub(crate) fn item(&self, tag: u16) -> Option<&[u8]> {
        self.items.iter().find(|item| item.0 == tag).map(|item| &item.1[..])
    }

    pub(crate) fn encode(&self) -> Vec<u8> {
        let item = |(tag, value): &(u16, Vec<u8>)| {
            [&tag.to_be_bytes()[..], &u16::try_from(value.len()).unwrap().to_be_bytes(), value]
                .concat()
        };
        triplet(&self.key, &self.items.iter().flat_map(item).collect::<Vec<_>>())
    }
}

/// A meta-definition whose key has this byte 14 (ST 377-2 Tables 10 and 14).
pub(crate) fn meta(kind: u8, id: &str, name: &str) -> Set {
    let key = format!("060e2b34 02530101 0d010101 02{kind:02x}0000");
    Set::new(&key).with(0x0005, bytes(id)).with(0x0006, utf16(name))
}

/// Table 16.
pub(crate) fn class(id: &str, name: &str, parent: &str, is_concrete: bool) -> Set {
    meta(0x01, id, name).with(0x0008, bytes(parent)).with(0x000a, [is_concrete.into()])
}

/// Table 19.
pub(crate) fn property(id: &str, name: &str, of: &str, class: &str, is_optional: bool) -> Set {
    let set = meta(0x02, id, name).with(0x000b, bytes(of)).with(0x002b, bytes(class));
    set.with(0x000c, [is_optional.into()])
}

/// Table 20.
pub(crate) fn alias(mut property: Set, original: &str) -> Set {
    property.key[13] = 0x27;
    property.with(0x0029, bytes(original))
}

/// A Root, the scheme of Table 60 with these definitions, a Preface, and then `data`.
pub(crate) fn described(definitions: &[Set], tags: &[(u16, &str)], data: &[Set]) -> Vec<u8> {
    let (root, scheme, preface, first) = (1000, 1001, 1002, 2000);
    let listed: Vec<_> = (first..first + definitions.len()).map(instance).collect();
    let root = (Set::new("060e2b34 02530101 0d010101 03000000").numbered(root))
        .with(0x0002, instance(preface))
        .with(0x0023, batch(&[instance(scheme)]))
        .with(0x0022, bytes("00000012"));
    let scheme = (Set::new("060e2b34 02530101 0d010101 02260000").numbered(scheme))
        .with(0x0024, bytes("060e2b34 01010101 0f020100 00000000"))
        .with(0x0025, utf16(NAMESPACE))
        .with(0x0026, utf16("kxs-example"))
        .with(0x0027, utf16("Examples"))
        .with(0x0028, batch(&listed));
    let definitions = definitions.iter().zip(first..).map(|(set, at)| set.clone().numbered(at));
    let sets = [root, scheme].into_iter().chain(definitions);
    let sets = sets.chain([Set::new(PREFACE).numbered(preface)]).chain(data.iter().cloned());
    primer(tags).into_iter().chain(sets.flat_map(|set| set.encode())).collect()
}

/// Reads a header, and checks that it is written back as it was.
#[track_caller]
pub(crate) fn parse_with(bytes: Vec<u8>, options: &ReadOptions) -> Header {
    let header = Header::parse(bytes.clone(), options).unwrap();
    assert!(header.to_bytes().unwrap() == bytes, "the header changed");
    header
}

#[track_caller]
pub(crate) fn parse(bytes: Vec<u8>) -> Header {
    parse_with(bytes, &ReadOptions::new())
}

/// The first value of a property, found by the symbols of its set's class and its own.
pub(crate) fn value(header: &Header, class: &str, property: &str) -> Option<Value> {
    let sets = header.sets().filter(|set| set.class_name() == class);
    let mut properties = sets.flat_map(|set| set.properties());
    Some(properties.find(|view| view.name() == property)?.value().unwrap())
}

#[track_caller]
pub(crate) fn shown(header: &Header, class: &str, property: &str) -> String {
    value(header, class, property).unwrap_or_else(|| panic!("no {class}.{property}")).to_string()
}

/// The names of the KXS rules that a header breaks.
pub(crate) fn kxs_findings(header: &Header) -> Vec<&'static str> {
    let rules = header.validate().into_iter().map(|finding| finding.rule);
    rules.filter(|rule| rule.starts_with("kxs-")).collect()
}
