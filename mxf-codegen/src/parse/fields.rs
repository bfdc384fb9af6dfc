use super::xml::Node;
use crate::Problem;
use crate::error::Place;
use crate::layer::Layer;
use crate::schema::Id;
use crate::source::Source;

/// The fields of an entry or of a part of one, read with problems that say where.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    node: Node<'a>,
    source: &'a Source,
    pub(super) symbol: &'a str,
}

impl<'a> Fields<'a> {
    pub(super) fn new(node: Node<'a>, source: &'a Source) -> Self {
        let symbol = node.field("Symbol").or_else(|| node.field("symbol")).unwrap_or_default();
        Self { node, source, symbol }
    }

    pub(super) fn list(self, name: &str) -> impl Iterator<Item = Self> {
        self.node.list(name).map(move |node| Self { node, ..self })
    }

    pub(super) fn place(self) -> Place {
        Place { file: self.source.name.clone(), line: self.node.line() }
    }

    /// Without the file's standing, which is known only once all of it is read.
    pub(super) fn layer(self) -> Layer {
        Layer { number: self.source.layer, ..Layer::default() }
    }

    pub(super) fn problem(self, message: impl Into<String>) -> Problem {
        self.place().problem(self.symbol, message)
    }

    pub(super) fn text(self, name: &str) -> Option<&'a str> {
        self.node.field(name)
    }

    /// Text for people, on one line; empty if it is absent.
    pub(super) fn prose(self, name: &str) -> String {
        let text = self.text(name).unwrap_or_default();
        if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) && !text.contains("  ") {
            return text.to_owned();
        }
        let words = text.split(|c: char| c.is_whitespace() || c.is_control());
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// The field as `parse` reads it; a problem that says what was `expected` if it cannot.
    pub(super) fn parsed<T>(
        self,
        name: &str,
        expected: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, Problem> {
        let Some(text) = self.text(name) else { return Ok(None) };
        parse(text).map(Some).ok_or_else(|| {
            let line = self.node.part(name).unwrap_or(self.node).line();
            Place { line, ..self.place() }
                .problem(self.symbol, format!("{name} {text:?} is not {expected}"))
        })
    }

    pub(super) fn need<T>(self, name: &str, value: Option<T>) -> Result<T, Problem> {
        value.ok_or_else(|| self.problem(format!("<{}> has no {name}", self.node.name())))
    }

    pub(super) fn required_text(self, name: &str) -> Result<&'a str, Problem> {
        self.need(name, self.text(name))
    }

    pub(super) fn id(self, name: &str) -> Result<Option<Id>, Problem> {
        self.parsed(name, "a 16-byte label or UUID", Id::parse)
    }

    pub(super) fn required_id(self, name: &str) -> Result<Id, Problem> {
        self.need(name, self.id(name)?)
    }

    pub(super) fn flag(self, name: &str) -> Result<Option<bool>, Problem> {
        self.parsed(name, "true or false", |text| match text {
            "1" => Some(true),
            "0" => Some(false),
            _ => text.to_ascii_lowercase().parse().ok(),
        })
    }
}
