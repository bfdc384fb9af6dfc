//! Header metadata as text for people, as Reg-XML (ST 2001-1) and as JSON, and back from the last two.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::exchange::{Document, write_json};
//!
//! let mut header = MxfFile::open("clip.mxf")?.into_header();
//! let mut json = Vec::new();
//! write_json(&header, &mut json)?;
//! header.import(&Document::parse(&json)?)?;
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod dump;
mod import;
mod names;
mod parse;

pub use dump::{write_json, write_json_tree, write_regxml, write_text};
pub use import::parse_value;
pub use parse::Document;
pub(crate) use parse::{Node, Syntax};

use crate::{Error, Limits};

/// The namespace of Reg-XML's own attributes.
const REGXML_NAMESPACE: &str = "http://sandflow.com/ns/SMPTEST2001-1/baseline";
/// The element that holds several Reg-XML fragments in one document, and its namespace.
const FRAGMENTS: (&str, &str) = ("Fragments", "urn:mxf-toolkit:fragments:1");

/// How the comments start that stand for dark data in Reg-XML. An identifier follows.
const DARK_PROPERTY: &str = "dark property ";
const DARK_SET: &str = "dark set ";

/// The `format` and `version` of the JSON of a whole header.
const JSON_FORMAT: (&str, u32) = ("mxf-header", 1);
/// In JSON, the members of a value that is given as bytes, and of an indirect value.
const BYTES: &str = "@bytes";
const INDIRECT_TYPE: &str = "@type";
const INDIRECT_VALUE: &str = "@value";

/// Reg-XML's names for the two values of the Preface's ByteOrder.
const BYTE_ORDERS: [(i128, &str); 2] = [(0x4d4d, "BigEndian"), (0x4949, "LittleEndian")];

/// Nested forms are walked by recursion, so no limit may let them outgrow a thread's stack.
const MAX_NESTING: usize = 200;

/// The levels of a document that the nesting limit allows. A set in a JSON array takes three.
fn max_depth(limits: &Limits) -> usize {
    3 * limits.nesting.min(MAX_NESTING) + 3
}

fn too_deep(limits: &Limits) -> Error {
    Error::limit("the depth of nested sets", "nesting", limits.nesting.min(MAX_NESTING))
}
