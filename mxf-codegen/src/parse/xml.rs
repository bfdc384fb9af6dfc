//! Turns a file's bytes into small element trees, one entry at a time.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

/// Registers nest five deep.
const MAX_DEPTH: usize = 32;

/// A line, and what is wrong there.
pub(super) type Malformed = (usize, String);

/// An element, by its local name.
#[derive(Debug, Default)]
pub(super) struct Node<'a> {
    pub(super) name: &'a str,
    pub(super) line: usize,
    pub(super) children: Vec<Node<'a>>,
    text: Cow<'a, str>,
    attributes: Vec<(String, String)>,
}

impl<'a> Node<'a> {
    /// The trimmed text of a child element or attribute, unless it is absent or empty.
    pub(super) fn field(&self, name: &str) -> Option<&str> {
        let child = self.children.iter().find(|child| child.name == name).map(|child| &*child.text);
        let attribute =
            || self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| &**value);
        child.or_else(attribute).map(str::trim).filter(|text| !text.is_empty())
    }

    /// The children of the child called `name`.
    pub(super) fn list(&self, name: &str) -> &[Node<'a>] {
        let list = self.children.iter().find(|child| child.name == name);
        list.map_or(&[], |list| &list.children)
    }
}

/// The text of a file, by its byte-order mark, its first character or its XML declaration.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Malformed> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (declared_encoding(bytes).map_or(UTF_8, Encoding::output_encoding), 0),
    });
    match encoding.decode_without_bom_handling(&bytes[mark..]) {
        (text, false) => Ok(text),
        (text, true) => {
            let line = text.split('\u{fffd}').next().unwrap_or_default().matches('\n').count() + 1;
            let name = encoding.name();
            Err((
                line,
                format!("is not valid {name}; save the file as UTF-8, or declare its encoding"),
            ))
        }
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match Reader::from_reader(bytes.trim_ascii_start()).read_event().ok()? {
        Event::Decl(declaration) => Encoding::for_label(&declaration.encoding()?.ok()?),
        _ => None,
    }
}

/// Calls `visit` with the root's name and each element at the depth that `row_depth` gives for it.
/// Returns the root's name.
pub(super) fn rows<'a>(
    text: &'a str,
    row_depth: fn(&str) -> usize,
    mut visit: impl FnMut(&str, &Node<'a>),
) -> Result<&'a str, Malformed> {
    let mut reader = Reader::from_str(text);
    let mut lines = Lines { text: text.as_bytes(), counted: 0, line: 1 };
    let mut open: Vec<Node> = Vec::new();
    let mut root = None;
    loop {
        let at = reader.buffer_position() as usize;
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(error) => {
                return Err((lines.at(reader.error_position() as usize), error.to_string()));
            }
        };
        let closes = matches!(event, Event::End(_) | Event::Empty(_));
        match event {
            Event::Start(tag) | Event::Empty(tag) => {
                let line = lines.at(at);
                let node = start(text, at, &tag, line).map_err(|message| (line, message))?;
                if open.is_empty() && root.replace(node.name).is_some() {
                    return Err((line, "has a second root element".into()));
                } else if open.len() == MAX_DEPTH {
                    return Err((line, format!("nests elements more than {MAX_DEPTH} deep")));
                }
                open.push(node);
            }
            Event::Text(_) => append(
                &mut open,
                text.get(at..reader.buffer_position() as usize).unwrap_or_default().into(),
            ),
            Event::CData(data) => {
                append(&mut open, String::from_utf8_lossy(&data).into_owned().into())
            }
            Event::GeneralRef(reference) => {
                let name = String::from_utf8_lossy(&reference);
                let character =
                    reference.resolve_char_ref().ok().flatten().map(|c| c.to_string().into());
                let known = character.or_else(|| resolve_predefined_entity(&name).map(Cow::from));
                append(
                    &mut open,
                    known.ok_or_else(|| {
                        (lines.at(at), format!("uses the unknown entity &{name};"))
                    })?,
                );
            }
            Event::Eof => {
                return match (open.last(), root) {
                    (None, Some(root)) => Ok(root),
                    (None, None) => Err((1, "has no XML element".into())),
                    (Some(node), _) => Err((node.line, format!("<{}> is never closed", node.name))),
                };
            }
            _ => {}
        }
        if closes && let (Some(node), Some(root)) = (open.pop(), root) {
            if open.len() == row_depth(root) {
                visit(root, &node);
            } else if let Some(parent) = open.last_mut() {
                // Most entries have about ten fields.
                parent.children.reserve(if parent.children.is_empty() { 12 } else { 1 });
                parent.children.push(node);
            }
        }
    }
}

fn start<'a>(text: &'a str, at: usize, tag: &BytesStart, line: usize) -> Result<Node<'a>, String> {
    // The name is cut from the document itself, so that it outlives the event without a copy.
    let name = text.get(at + 1..at + 1 + tag.name().0.len()).unwrap_or_default();
    let name = name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..]);
    let mut node = Node { name, line, ..Node::default() };
    if !tag.attributes_raw().is_empty() {
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| error.to_string())?;
            let value = attribute.unescape_value().map_err(|error| error.to_string())?;
            node.attributes.push((String::from_utf8_lossy(attribute.key.0).into(), value.into()));
        }
    }
    Ok(node)
}

fn append<'a>(open: &mut [Node<'a>], text: Cow<'a, str>) {
    match open.last_mut() {
        // What stands between child elements is layout.
        Some(node) if !node.children.is_empty() => {}
        Some(node) if node.text.is_empty() => node.text = text,
        Some(node) => node.text.to_mut().push_str(&text),
        None => {}
    }
}

/// Line numbers for positions that only move forward.
struct Lines<'a> {
    text: &'a [u8],
    counted: usize,
    line: usize,
}

impl Lines<'_> {
    fn at(&mut self, position: usize) -> usize {
        if let Some(passed) = self.text.get(self.counted..position) {
            // The stretches are too short for a vector search to pay.
            self.line += passed.iter().map(|&byte| usize::from(byte == b'\n')).sum::<usize>();
            self.counted = position;
        }
        self.line
    }
}
