//! Reads Reg-XML and JSON into one kind of tree, which remembers where each node was.

mod json;
mod xml;

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use foldhash::HashSet;
use mxf_model::Auid;

use super::{max_depth, too_deep};
use crate::{Error, Limits, Result};

/// A document may have this many nodes for each set that the limits allow.
const NODES_PER_SET: usize = 16;
const NOT_A_DUMP: &str = "this is neither XML nor JSON, which start with <, { or [";

/// A Reg-XML or JSON document that is well formed. What its names mean is settled when a
/// [`Header`](crate::Header) imports it.
#[derive(Debug, Clone)]
pub struct Document {
    /// Has no name. Its children are the top elements, members or items.
    pub(crate) root: Node,
    pub(crate) syntax: Syntax,
    /// The properties and classes that its comments say were dark when it was dumped.
    pub(super) dark: HashSet<Auid>,
    path: Option<PathBuf>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Xml,
    Json,
}

/// An element, a member of an object, or an item of an array, which has no name.
#[derive(Debug, Clone, Default)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) namespace: Option<Arc<str>>,
    /// Untrimmed, with every escape undone.
    pub(crate) text: String,
    pub(crate) children: Vec<Node>,
    /// Reg-XML's `actualType`.
    pub(crate) actual_type: Option<Box<str>>,
    pub(crate) is_null: bool,
    pub(crate) place: (u32, u32),
}

impl Node {
    pub(crate) fn child(&self, name: &str) -> Option<&Node> {
        self.children.iter().find(|child| child.name == name)
    }

    /// An error at this node's line and column.
    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        self.locate(Error::invalid(message))
    }

    pub(crate) fn locate(&self, error: Error) -> Error {
        if self.place.0 == 0 {
            error
        } else {
            error.at_line(self.place.0 as usize, self.place.1 as usize)
        }
    }
}

impl Document {
    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_within(path, &Limits::default())
    }

    /// Reads the file at `path`, within other limits than the default ones.
    pub fn open_within(path: impl AsRef<Path>, limits: &Limits) -> Result<Self> {
        let path = path.as_ref();
        let document = read(path, limits)
            .and_then(|bytes| Self::parse_within(&bytes, limits))
            .map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..document })
    }

    /// Reads Reg-XML or JSON, whichever `bytes` are, in UTF-8, UTF-16 or a declared encoding.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Self::parse_within(bytes, &Limits::default())
    }

    /// As [`parse`](Self::parse), within other limits than the default ones.
    pub fn parse_within(bytes: &[u8], limits: &Limits) -> Result<Self> {
        let text = decode(bytes)?;
        let mut tree = Tree::new(&text, limits);
        let syntax = match text.trim_start().chars().next() {
            Some('<') => xml::parse(&mut tree).map(|()| Syntax::Xml)?,
            Some('{' | '[') => json::parse(&mut tree).map(|()| Syntax::Json)?,
            Some(_) => {
                return Err(tree.error(text.len() - text.trim_start().len(), NOT_A_DUMP));
            }
            None => return Err(Error::invalid("the document is empty")),
        };
        Ok(Self { root: tree.root, syntax, dark: tree.dark, path: None })
    }

    /// `error`, with this document's file name.
    pub(crate) fn named(&self, error: Error) -> Error {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}

/// Text takes several times the bytes of what it describes, but a media file given by mistake must
/// not be read whole.
fn read(path: &Path, limits: &Limits) -> Result<Vec<u8>> {
    use std::io::Read;
    let mut file = std::fs::File::open(path)?;
    let mut bytes = Vec::new();
    let most = limits.header_bytes.saturating_mul(8);
    if file.metadata()?.len() > most
        || file.by_ref().take(most.saturating_add(1)).read_to_end(&mut bytes)? as u64 > most
    {
        return Err(Error::limit(
            "an eighth of the document's size",
            "header_bytes",
            limits.header_bytes,
        ));
    }
    Ok(bytes)
}

fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (xml::declared_encoding(bytes).map_or(UTF_8, Encoding::output_encoding), 0),
    });
    let (text, is_faulty) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if is_faulty {
        let message = format!("this is not valid {}; save the document as UTF-8", encoding.name());
        return Err(
            Tree::new(&text, &Limits::default()).error(text.find('\u{fffd}').unwrap_or(0), message)
        );
    }
    Ok(text)
}

/// A tree in the making, which both parsers build.
struct Tree<'a> {
    text: &'a str,
    limits: Limits,
    root: Node,
    open: Vec<Node>,
    nodes: usize,
    dark: HashSet<Auid>,
    /// The last position that was asked for, and its line and column.
    cursor: (usize, (u32, u32)),
}

impl<'a> Tree<'a> {
    fn new(text: &'a str, limits: &Limits) -> Self {
        Self {
            text,
            limits: *limits,
            root: Node::default(),
            open: Vec::new(),
            nodes: 0,
            dark: HashSet::default(),
            cursor: (0, (1, 1)),
        }
    }

    /// Positions only move forward, so the whole text is counted once.
    fn place(&mut self, position: usize) -> (u32, u32) {
        let (counted, (line, column)) = &mut self.cursor;
        for &byte in self.text.as_bytes().get(*counted..position).unwrap_or_default() {
            match byte {
                b'\n' => (*line, *column) = (line.saturating_add(1), 1),
                0x80..0xc0 => {}
                _ => *column = column.saturating_add(1),
            }
        }
        *counted = position.max(*counted);
        (*line, *column)
    }

    fn error(&mut self, position: usize, message: impl Into<String>) -> Error {
        Node { place: self.place(position), ..Node::default() }.error(message)
    }

    fn start(&mut self, position: usize, mut node: Node) -> Result<()> {
        node.place = self.place(position);
        self.nodes += 1;
        // Room for the levels of a value inside the deepest set.
        if self.open.len() > max_depth(&self.limits) + 2 * mxf_model::dictionary::MAX_DEPTH {
            return Err(node.locate(too_deep(&self.limits)));
        } else if self.nodes / NODES_PER_SET > self.limits.sets {
            return Err(node.locate(Error::limit(
                "the size of the document",
                "sets",
                self.limits.sets,
            )));
        }
        self.open.push(node);
        Ok(())
    }

    fn end(&mut self) {
        if let Some(mut node) = self.open.pop() {
            node.children.shrink_to_fit();
            self.open.last_mut().unwrap_or(&mut self.root).children.push(node);
        }
    }
}
