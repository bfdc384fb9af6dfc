//! XML. No entity but the five that XML defines is ever expanded, and nothing external is opened.

use std::sync::Arc;

use encoding_rs::Encoding;
use foldhash::HashMap;
use mxf_model::Auid;
use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::{Node, Tree};
use crate::Result;
use crate::exchange::{DARK_PROPERTY, DARK_SET};

pub(super) fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match Reader::from_reader(bytes.trim_ascii_start()).read_event().ok()? {
        Event::Decl(declaration) => Encoding::for_label(&declaration.encoding()?.ok()?),
        _ => None,
    }
}

/// The namespaces in force, innermost last, by prefix.
type Bindings = HashMap<String, Vec<Arc<str>>>;

/// What ends with an element.
#[derive(Default)]
struct Scope {
    prefixes: Vec<String>,
    is_escaped: bool,
}

pub(super) fn parse(tree: &mut Tree) -> Result<()> {
    let mut reader = Reader::from_str(tree.text);
    reader.config_mut().expand_empty_elements = true;
    let (mut bindings, mut scopes) = (Bindings::default(), Vec::new());
    loop {
        let at = reader.buffer_position() as usize;
        let event = reader
            .read_event()
            .map_err(|error| tree.error(reader.error_position() as usize, error.to_string()))?;
        let text = match event {
            Event::Start(tag) => {
                let (node, scope) =
                    start(&tag, &mut bindings).map_err(|message| tree.error(at, message))?;
                scopes.push(scope);
                tree.start(at, node)?;
                continue;
            }
            Event::End(_) => {
                end(tree, scopes.pop().unwrap_or_default(), &mut bindings)?;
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

fn start(tag: &BytesStart, bindings: &mut Bindings) -> Result<(Node, Scope), String> {
    let (mut node, mut scope) = (Node::default(), Scope::default());
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| error.to_string())?;
        let value = attribute.unescape_value().map_err(|error| error.to_string())?;
        let key = String::from_utf8_lossy(attribute.key.0);
        match key.split_once(':').unwrap_or((&key, "")) {
            ("xmlns", prefix) => {
                bindings.entry(prefix.to_owned()).or_default().push(value.trim().into());
                scope.prefixes.push(prefix.to_owned());
            }
            (_, "actualType") => node.actual_type = Some(value.trim().into()),
            (_, "escape" | "escaped") => scope.is_escaped = matches!(value.trim(), "true" | "1"),
            _ => {}
        }
    }
    let name = String::from_utf8_lossy(tag.name().0);
    let (prefix, local) = name.split_once(':').unwrap_or(("", &name));
    node.name = local.to_owned();
    node.namespace = bindings.get(prefix).and_then(|bound| bound.last()).cloned();
    if node.namespace.is_none() && !prefix.is_empty() {
        return Err(format!("the prefix {prefix} is not declared"));
    }
    Ok((node, scope))
}

fn end(tree: &mut Tree, scope: Scope, bindings: &mut Bindings) -> Result<()> {
    for prefix in scope.prefixes {
        bindings.entry(prefix).or_default().pop();
    }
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
