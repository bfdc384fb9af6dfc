//! Display names, made into symbols that XML and the generator accept.

use foldhash::HashMap;

/// A symbol is cut here. Output repeats it for every value, so a long one would multiply the work.
const MAX_SYMBOL: usize = 128;
/// A longer namespace is replaced, since every definition holds a copy.
const MAX_NAMESPACE: usize = 256;

/// `name` without its spaces, and with `_` for whatever else is not a letter or a digit.
pub(crate) fn symbol(name: &str) -> String {
    let kept = name.chars().filter(|c| !c.is_whitespace()).take(MAX_SYMBOL);
    let mut symbol: String =
        kept.map(|c| if is_letter(c) || c.is_ascii_digit() { c } else { '_' }).collect();
    if symbol.is_empty() {
        symbol.push_str("Unnamed");
    } else if symbol.starts_with(|c: char| c.is_ascii_digit()) {
        symbol.insert(0, '_');
    }
    symbol
}

/// Letters that may start a name in XML 1.0.
fn is_letter(c: char) -> bool {
    c.is_alphabetic()
        && matches!(c, 'A'..='z' | '\u{c0}'..='\u{2ff}' | '\u{370}'..='\u{1fff}' | '\u{3001}'..='\u{d7ff}')
}

/// `text`, if XML lets a document bind it as a prefix.
pub(super) fn prefix(text: &str) -> Option<&str> {
    let is_valid = text.len() <= MAX_SYMBOL
        && text.starts_with(|c| is_letter(c) || c == '_')
        && text.chars().all(|c| is_letter(c) || c.is_ascii_digit() || matches!(c, '_' | '-' | '.'))
        && !text.to_ascii_lowercase().starts_with("xml");
    is_valid.then_some(text)
}

/// `text`, if XML lets a document bind it as a namespace.
pub(crate) fn namespace(text: &str) -> Option<&str> {
    const RESERVED: [&str; 2] =
        ["http://www.w3.org/XML/1998/namespace", "http://www.w3.org/2000/xmlns/"];
    let text = text.trim();
    let is_valid = (1..=MAX_NAMESPACE).contains(&text.len())
        && text.chars().all(|c| is_xml_text(c) && !c.is_whitespace())
        && !RESERVED.contains(&text);
    is_valid.then_some(text)
}

/// Whether XML can hold `c`, and a terminal show it.
pub(crate) fn is_xml_text(c: char) -> bool {
    !crate::wire::is_terminal_control(c) && !matches!(c, '\u{fffe}' | '\u{ffff}')
}

/// The symbols that are taken in one scope, each with the last suffix that it was given.
#[derive(Default)]
pub(crate) struct Taken(HashMap<String, usize>);

impl Taken {
    /// `symbol` if it is free, or else the first of `symbol_2`, `symbol_3` and so on that is.
    pub(crate) fn claim(&mut self, symbol: String) -> String {
        let Some(&last) = self.0.get(&symbol) else {
            self.0.insert(symbol.clone(), 1);
            return symbol;
        };
        let mut suffix = last + 1;
        while self.0.contains_key(&format!("{symbol}_{suffix}")) {
            suffix += 1;
        }
        let free = format!("{symbol}_{suffix}");
        self.0.extend([(symbol, suffix), (free.clone(), 1)]);
        free
    }
}

/// As much of a display name as a symbol may have.
pub(super) fn shortened(name: &str) -> String {
    name.chars().take(MAX_SYMBOL).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_distinct_symbols() {
        let mut taken = Taken::default();
        let symbols = ["3 D", "3D", "a.b", ""].map(|name| taken.claim(symbol(name)));
        assert_eq!(symbols, ["_3D", "_3D_2", "a_b", "Unnamed"]);
    }
}
