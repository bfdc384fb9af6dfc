//! JSON (RFC 8259). It is parsed here because errors of meaning need the line of each value, which
//! the JSON crates do not keep.

use super::{Node, Tree};
use crate::{Error, Result};

pub(super) fn parse(tree: &mut Tree) -> Result<()> {
    let mut parser = Parser { text: tree.text, at: 0, tree };
    // The bracket that closes each open array or object.
    let mut closers = Vec::new();
    loop {
        if !parser.start_value(&mut closers)? && !parser.end_values(&mut closers)? {
            break;
        }
    }
    if parser.peek().is_some() {
        return Err(parser.expected("the end of the document"));
    }
    tree.root = tree.root.children.pop().unwrap_or_default();
    Ok(())
}

struct Parser<'a, 't> {
    text: &'a str,
    at: usize,
    tree: &'t mut Tree<'a>,
}

impl Parser<'_, '_> {
    /// The next byte that is not white space.
    fn peek(&mut self) -> Option<u8> {
        let rest = self.text.as_bytes()[self.at..].trim_ascii_start();
        self.at = self.text.len() - rest.len();
        rest.first().copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn expected(&mut self, what: &str) -> Error {
        let found = self.text[self.at..]
            .chars()
            .next()
            .map_or("the end of the document".into(), |c| format!("{c:?}"));
        self.tree.error(self.at, format!("expected {what}, found {found}"))
    }

    /// Reads a value's name and start. Returns whether it opened something that is not empty.
    fn start_value(&mut self, closers: &mut Vec<u8>) -> Result<bool> {
        self.peek();
        let (start, mut node) = (self.at, Node::default());
        if closers.last() == Some(&b'}') {
            node.name = self.string("a name in double quotes")?;
            if !self.eat(b':') {
                return Err(self.expected("':'"));
            }
        }
        let closer = [*b"{}", *b"[]"]
            .into_iter()
            .find(|brackets| self.eat(brackets[0]))
            .map(|brackets| brackets[1]);
        if closer.is_none() {
            self.scalar(&mut node)?;
        }
        self.tree.start(start, node)?;
        let opened = closer.filter(|&closer| !self.eat(closer));
        closers.extend(opened);
        Ok(opened.is_some())
    }

    /// Ends a value, and whatever closes after it. Returns whether another value follows.
    fn end_values(&mut self, closers: &mut Vec<u8>) -> Result<bool> {
        self.tree.end();
        while let Some(&closer) = closers.last() {
            if self.eat(b',') {
                return Ok(true);
            } else if !self.eat(closer) {
                return Err(self.expected(&format!("',' or {:?}", closer as char)));
            }
            closers.pop();
            self.tree.end();
        }
        Ok(false)
    }

    fn scalar(&mut self, node: &mut Node) -> Result<()> {
        if self.peek() == Some(b'"') {
            node.text = self.string("a string")?;
            return Ok(());
        }
        let rest = &self.text[self.at..];
        let word = &rest[..rest
            .find(|c: char| !c.is_ascii_alphanumeric() && !"+-.".contains(c))
            .unwrap_or(rest.len())];
        let is_number = word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit())
            && word.parse::<f64>().is_ok();
        match word {
            "null" => node.is_null = true,
            _ if is_number || matches!(word, "true" | "false") => node.text = word.to_owned(),
            _ => return Err(self.expected("a value")),
        }
        self.at += word.len();
        Ok(())
    }

    fn string(&mut self, what: &str) -> Result<String> {
        if !self.eat(b'"') {
            return Err(self.expected(what));
        }
        let mut string = String::new();
        loop {
            let rest = &self.text[self.at..];
            let plain = rest
                .bytes()
                .position(|byte| matches!(byte, b'"' | b'\\' | ..0x20))
                .unwrap_or(rest.len());
            string += &rest[..plain];
            self.at += plain;
            match rest.as_bytes().get(plain) {
                Some(b'"') => break self.at += 1,
                Some(b'\\') => string.push(self.escape().ok_or_else(|| {
                    self.tree.error(self.at, "this is not an escape of a character")
                })?),
                _ => return Err(self.expected("'\"' to end the string")),
            }
        }
        Ok(string)
    }

    /// Moves past the escape only if it is sound.
    fn escape(&mut self) -> Option<char> {
        let rest = &self.text[self.at..];
        if let Some(index) =
            br#""\/bfnrt"#.iter().position(|letter| Some(letter) == rest.as_bytes().get(1))
        {
            self.at += 2;
            return Some(b"\"\\/\x08\x0c\n\r\t"[index].into());
        }
        let unit =
            |at: usize| u16::from_str_radix(rest.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
        let character = char::decode_utf16([unit(0)?].into_iter().chain(unit(6))).next()?.ok()?;
        self.at += 6 * character.len_utf16();
        Some(character)
    }
}
