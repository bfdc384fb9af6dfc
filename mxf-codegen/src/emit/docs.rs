//! Doc comments in which a register's text stays text.

use proc_macro2::TokenStream;
use quote::quote;

use crate::schema::Entry;

const LINE_WIDTH: usize = 92;

/// What an entry means, then where it comes from.
pub(super) fn entry(entry: &Entry) -> TokenStream {
    let meaning = paragraph(
        if entry.definition.is_empty() { &entry.name } else { &entry.definition },
        &entry.symbol,
    );
    let document = if entry.document.is_empty() {
        String::new()
    } else {
        format!(", {}", escape(&entry.document))
    };
    let origin = format!(" Registered as {} (`{}`{document}).", escape(&entry.symbol), entry.id);
    quote!(#meaning #[doc = ""] #[doc = #origin])
}

/// `text`, or `fallback` if it is empty, as wrapped lines.
pub(super) fn paragraph(text: &str, fallback: &str) -> TokenStream {
    let mut lines = vec![String::new()];
    for word in escape(if text.is_empty() { fallback } else { text }).split_whitespace() {
        if lines.last().is_some_and(|line| !line.is_empty() && line.len() + word.len() > LINE_WIDTH)
        {
            lines.push(String::new());
        }
        if let Some(line) = lines.last_mut() {
            let word = if line.is_empty() { escape_line_start(word) } else { word.to_owned() };
            *line += " ";
            *line += &word;
        }
    }
    quote!(#(#[doc = #lines])*)
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        let after = &text[at + c.len_utf8()..];
        let is_markup = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '&' | '|' | '~' => true,
            '_' => !(previous.is_alphanumeric() && after.starts_with(char::is_alphanumeric)),
            // rustdoc would take it for a link.
            ':' => after.starts_with("//"),
            _ => false,
        };
        if is_markup {
            escaped.push('\\');
        }
        let is_hidden = c.is_control()
            || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}');
        escaped.push(if is_hidden { '\u{fffd}' } else { c });
        previous = c;
    }
    escaped
}

/// Keeps the first word of a line from starting a heading, rule or list.
fn escape_line_start(word: &str) -> String {
    let digits = word.len() - word.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    match word.split_at(digits) {
        ("", rest) if rest.starts_with(['#', '-', '+', '=']) => format!("\\{word}"),
        (number, mark @ ("." | ")")) if digits > 0 => format!("{number}\\{mark}"),
        _ => word.to_owned(),
    }
}
