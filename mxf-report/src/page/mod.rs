//! Puts a page together. A file's text gets into it only as JSON, and the scripts show that only as
//! text.

use std::io::{self, Write};

use mxf_runtime::Result;
use serde::Serialize;

pub(crate) struct Page {
    body: &'static str,
    scripts: &'static [&'static str],
}

pub(crate) static FILE: Page = Page {
    body: include_str!("file.html"),
    scripts: &[
        include_str!("summary.js"),
        include_str!("map.js"),
        include_str!("timeline.js"),
        include_str!("sizes.js"),
        include_str!("tree.js"),
        include_str!("findings.js"),
    ],
};

pub(crate) static TABLE: Page =
    Page { body: include_str!("table.html"), scripts: &[include_str!("table.js")] };

pub(crate) fn write(mut out: impl Write, page: &Page, facts: &impl Serialize) -> Result<()> {
    let html = format!(
        include_str!("frame.html"),
        style = include_str!("style.css"),
        body = page.body,
        facts = json(facts)?,
        common = include_str!("common.js"),
        scripts = page.scripts.join("\n"),
    );
    Ok(out.write_all(html.as_bytes())?)
}

/// With no `<`, nothing in it can end its element or open a comment.
pub(crate) fn json(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string(value)?.replace('<', "\\u003c"))
}
