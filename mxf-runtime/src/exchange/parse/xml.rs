//! XML. No entity but the five that XML defines is ever expanded, and nothing external is opened.

use std::sync::Arc;

use encoding_rs::Encoding;
use foldhash::HashMap;
use mxf_model::Auid;
use quick_xml::escape::{self, resolve_predefined_entity};
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::ResolveResult;
use quick_xml::{NsReader, Reader};

use super::{Node, Tree};
use crate::Result;
use crate::exchange::{DARK_PROPERTY, DARK_SET};

pub(super) fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match Reader::from_reader(bytes.trim_ascii_start()).read_event().ok()? {
        Event::Decl(declaration) => Encoding::for_label(&declaration.encoding()?.ok()?),
        _ => None,
    }
}

/// The reader searches the namespaces in force one by one, so there must not be very many.
const MAX_NAMESPACES: usize = 2000;

/// What holds until an element ends.
#[derive(Default, Clone, Copy)]
struct Scope {
    namespaces: usize,
    is_escaped: bool,
}

pub(super) fn parse(tree: &mut Tree) -> Result<()> {
    let mut reader = NsReader::from_str(tree.text);
    reader.config_mut().expand_empty_elements = true;
    let mut scopes: Vec<Scope> = Vec::new();
    let mut namespaces = HashMap::default();
    loop {
        let at = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|error| {
            tree.error(at.max(reader.error_position() as usize), error.to_string())
        })?;
        let text = match event {
            Event::Start(tag) => {
                let outer = scopes.last().copied().unwrap_or_default();
                let (mut node, scope) =
                    start(&tag, outer).map_err(|cause| tree.error(at, cause))?;
                node.namespace = shared(reader.resolve_element(tag.name()).0, &mut namespaces)
                    .map_err(|cause| tree.error(at, cause))?;
                scopes.push(scope);
                tree.start(at, node)?;
                continue;
            }
            Event::End(_) => {
                end(tree, scopes.pop().unwrap_or_default())?;
                continue;
            }
            Event::Text(text) => String::from_utf8_lossy(&text).replace("\r\n", "\n"),
            Event::CData(text) => String::from_utf8_lossy(&text).replace("\r\n", "\n"),
            Event::GeneralRef(reference) => {
                let name = String::from_utf8_lossy(&reference);
                let known = reference
                    .resolve_char_ref()
                    .ok()
                    .flatten()
                    .map(String::from)
                    .or_else(|| resolve_predefined_entity(&name).map(String::from));
                known.ok_or_else(|| {
                    tree.error(at, format!("the entity &{name}; is not one of XML's own"))
                })?
            }
            Event::Comment(text) => {
                tree.dark.extend(dark_in(&String::from_utf8_lossy(&text)));
                continue;
            }
            Event::Eof => break,
            _ => continue,
        };
        match tree.open.last_mut() {
            Some(node) if node.children.is_empty() => node.text += &text,
            _ if text.trim().is_empty() => {}
            _ => return Err(tree.error(at, "this text stands where only elements can")),
        }
    }
    match tree.open.last() {
        Some(node) => Err(node.error(format!("<{}> is never closed", node.name))),
        None if tree.root.children.is_empty() => Err(tree.error(0, "the document has no element")),
        None => Ok(()),
    }
}

/// The property or class that a comment stands for.
fn dark_in(comment: &str) -> Option<Auid> {
    let comment = comment.trim_start();
    let rest = comment.strip_prefix(DARK_PROPERTY).or(comment.strip_prefix(DARK_SET))?;
    let id = rest.split_whitespace().next()?.trim_end_matches([':', ',']);
    id.parse().ok().map(Auid::canonical)
}

fn start(tag: &BytesStart, outer: Scope) -> Result<(Node, Scope), String> {
    let name = String::from_utf8_lossy(tag.local_name().into_inner()).into();
    let mut node = Node { name, ..Node::default() };
    let mut scope = Scope { is_escaped: false, ..outer };
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| error.to_string())?;
        let value = attribute.unescape_value().map_err(|error| error.to_string())?;
        match attribute.key.local_name().into_inner() {
            _ if attribute.key.as_namespace_binding().is_some() => scope.namespaces += 1,
            _ if attribute.key.prefix().is_none() => {}
            b"actualType" => node.actual_type = Some(value.trim().into()),
            b"escape" | b"escaped" => scope.is_escaped = matches!(value.trim(), "true" | "1"),
            _ => {}
        }
    }
    if scope.namespaces > MAX_NAMESPACES {
        return Err(format!("more than {MAX_NAMESPACES} namespaces are declared here"));
    }
    Ok((node, scope))
}

/// An element's namespace. `known` has each by the way that it is written, to be held only once.
fn shared(
    namespace: ResolveResult,
    known: &mut HashMap<Vec<u8>, Arc<str>>,
) -> Result<Option<Arc<str>>, String> {
    let written = match namespace {
        ResolveResult::Bound(namespace) => namespace.into_inner(),
        ResolveResult::Unbound => return Ok(None),
        ResolveResult::Unknown(prefix) => {
            return Err(format!("the prefix {} is not declared", String::from_utf8_lossy(&prefix)));
        }
    };
    if !known.contains_key(written) {
        let text = String::from_utf8_lossy(written);
        let plain = escape::unescape(&text).map_err(|error| error.to_string())?;
        known.insert(written.to_vec(), plain.trim().into());
    }
    Ok(known.get(written).cloned())
}

fn end(tree: &mut Tree, scope: Scope) -> Result<()> {
    if let Some(node) = tree.open.last_mut() {
        if !node.children.is_empty() && !std::mem::take(&mut node.text).trim().is_empty() {
            return Err(node.error(format!("<{}> has both text and elements", node.name)));
        } else if scope.is_escaped {
            node.text = unescape(&node.text)
                .ok_or_else(|| node.error("a $#…; escape here is not that of a character"))?;
        }
    }
    tree.end();
    Ok(())
}

/// Undoes Reg-XML's `$#x1f;` and `$#31;`.
fn unescape(text: &str) -> Option<String> {
    let mut parts = text.split("$#");
    let mut plain = parts.next()?.to_owned();
    for part in parts {
        let (number, rest) = part.split_once(';')?;
        let code = number
            .strip_prefix('x')
            .map_or_else(|| number.parse(), |digits| u32::from_str_radix(digits, 16));
        plain.push(char::from_u32(code.ok()?)?);
        plain += rest;
    }
    Some(plain)
}
