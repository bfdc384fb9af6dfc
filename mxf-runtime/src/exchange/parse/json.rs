//! JSON (RFC 8259). serde_json reads it, and lends each name and scalar as it stands in the text.
//! That tells where each value is, for errors of meaning, and keeps every digit of a number.

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{Node, Tree};
use crate::{Error, Result};

pub(super) fn parse(tree: &mut Tree) -> Result<()> {
    let mut json = serde_json::Deserializer::from_str(tree.text);
    // The tree has a limit of its own.
    json.disable_recursion_limit();
    let mut parser = Parser { tree, position: 0, name: None, refusal: None };
    if let Err(error) = parser.deserialize(&mut json).and_then(|()| json.end()) {
        return Err(parser.refusal.unwrap_or_else(|| syntax_error(tree, &error)));
    }
    tree.root = tree.root.children.pop().unwrap_or_default();
    Ok(())
}

/// serde_json counts columns in bytes, and editors in characters.
fn syntax_error(tree: &mut Tree, error: &serde_json::Error) -> Error {
    let lines_before = tree.text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let position = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let found = tree.text.get(position..).and_then(|rest| rest.chars().next());
    let message = match (cause(error).as_str(), found) {
        _ if error.is_eof() => "the document ends too early".to_owned(),
        ("trailing comma", Some(found @ '}')) | ("key must be a string", Some(found)) => {
            format!("expected a name in double quotes, found {found:?}")
        }
        (cause, _) => cause.to_owned(),
    };
    tree.error(position, message)
}

/// The message, without the place that serde_json adds to it.
fn cause(error: &serde_json::Error) -> String {
    error.to_string().split(" at line ").next().unwrap_or_default().to_owned()
}

struct Parser<'a, 't> {
    tree: &'t mut Tree<'a>,
    /// The end of the last name, scalar or opening bracket.
    position: usize,
    /// The name of the member whose value comes next.
    name: Option<&'a RawValue>,
    /// An error of ours, which serde cannot carry.
    refusal: Option<Error>,
}

impl<'a> Parser<'a, '_> {
    fn start_of(&self, token: &RawValue) -> usize {
        token.get().as_ptr().addr() - self.tree.text.as_ptr().addr()
    }

    fn pass(&mut self, token: &RawValue) {
        self.position = self.start_of(token) + token.get().len();
    }

    /// Moves to the next value, past punctuation that serde_json has checked, and gives its first byte.
    fn peek(&mut self) -> Option<u8> {
        let rest = &self.tree.text[self.position..];
        let rest = rest.trim_start_matches([' ', '\t', '\r', '\n', ',', ':', ']', '}']);
        self.position = self.tree.text.len() - rest.len();
        rest.bytes().next()
    }

    fn text_of(&mut self, token: &RawValue) -> Result<String> {
        if !token.get().starts_with('"') {
            return Ok(token.get().to_owned());
        }
        let start = self.start_of(token);
        serde_json::from_str(token.get()).map_err(|error| self.tree.error(start, cause(&error)))
    }

    /// Starts the node of the next value, which is `scalar` or else an array or object.
    fn start_node(&mut self, scalar: Option<&RawValue>) -> Result<()> {
        let name = self.name.take();
        let start = name.map_or(self.position, |name| self.start_of(name));
        let mut node = Node::default();
        if let Some(name) = name {
            node.name = self.text_of(name)?;
        }
        match scalar {
            Some(scalar) if scalar.get() == "null" => node.is_null = true,
            Some(scalar) => node.text = self.text_of(scalar)?,
            None => self.position += 1,
        }
        scalar.inspect(|scalar| self.pass(scalar));
        self.tree.start(start, node)
    }
}

impl<'a> DeserializeSeed<'a> for &mut Parser<'a, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<(), D::Error> {
        let first_byte = self.peek();
        let mut start = |scalar| {
            self.refusal = self.start_node(scalar).err();
            self.refusal.as_ref().map_or(Ok(()), |refusal| Err(de::Error::custom(refusal)))
        };
        match first_byte {
            Some(b'{') => start(None).and_then(|()| json.deserialize_map(&mut *self))?,
            Some(b'[') => start(None).and_then(|()| json.deserialize_seq(&mut *self))?,
            _ => start(Some(<&RawValue>::deserialize(json)?))?,
        }
        self.tree.end();
        Ok(())
    }
}

impl<'a> Visitor<'a> for &mut Parser<'a, '_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(&mut *self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        while let Some(name) = members.next_key()? {
            self.pass(name);
            self.name = Some(name);
            members.next_value_seed(&mut *self)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::exchange::Document;
    use crate::{ErrorKind, Limits};

    #[test]
    fn values_keep_their_digits_and_places() {
        let json = "[{}, [],\n {\"é\\n\" : 340282366920938463463374607431768211455, \"b\": null}]";
        let root = Document::parse(json.as_bytes()).unwrap().root;
        let [big, null] = &root.children[2].children[..] else { panic!("{root:?}") };
        assert_eq!((&*big.name, &big.text, big.place), ("é\n", &u128::MAX.to_string(), (2, 3)));
        assert_eq!((null.is_null, null.place), (true, (2, 52)));
    }

    #[test]
    fn what_the_grammar_forbids_is_refused_at_its_line_and_column() {
        for (json, place) in [
            ("[\n\"é\", 001]", (2, 7)),
            ("[1.]", (1, 4)),
            ("[1,]", (1, 4)),
            ("[1,,2]", (1, 4)),
            ("{\"a\":]1}", (1, 6)),
            ("{a: 1}", (1, 2)),
            ("[\"\\ud800\"]", (1, 2)),
            ("[] []", (1, 4)),
            ("[[1]", (1, 4)),
        ] {
            let error = Document::parse(json.as_bytes()).unwrap_err();
            assert_eq!(error.line_and_column(), Some(place), "{json}: {error}");
        }
    }

    #[test]
    fn the_deepest_nesting_that_a_limit_can_allow_fits_the_stack() {
        let limits = Limits { nesting: usize::MAX, ..Limits::default() };
        for level in ["[", "{\"a\":"] {
            let error = Document::parse_within(level.repeat(9999).as_bytes(), &limits).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Limit);
        }
    }
}
