//! Turns a file's bytes into small element trees, one entry at a time.

use std::borrow::Cow;
use std::cell::Cell;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

/// Registers nest five deep.
const MAX_DEPTH: usize = 32;

/// A line, and what is wrong there.
pub(super) type Malformed = (usize, String);

/// An element or attribute. Those of a row lie in one list, in the order of the document, which
/// saves an allocation for each.
struct Item<'a> {
    name: Cow<'a, str>,
    text: Cow<'a, str>,
    offset: usize,
    /// How many of the following items it holds.
    held: usize,
    is_attribute: bool,
}

/// An element, by its local name.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    own: &'a Item<'a>,
    held: &'a [Item<'a>],
    lines: &'a Lines<'a>,
}

impl<'a> Node<'a> {
    pub(super) fn name(self) -> &'a str {
        &self.own.name
    }

    pub(super) fn line(self) -> usize {
        self.lines.at(self.own.offset)
    }

    /// Its attributes, then its child elements.
    pub(super) fn parts(self) -> impl Iterator<Item = Self> {
        let mut rest = self.held;
        std::iter::from_fn(move || {
            let own = rest.split_off_first()?;
            Some(Self { own, held: rest.split_off(..own.held)?, ..self })
        })
    }

    /// The child element called `name`, or else the attribute.
    pub(super) fn part(self, name: &str) -> Option<Self> {
        let mut named = self.parts().filter(|part| part.name() == name);
        let first = named.next()?;
        Some(if first.own.is_attribute { named.next().unwrap_or(first) } else { first })
    }

    /// Its own text, trimmed.
    pub(super) fn text(self) -> &'a str {
        self.own.text.trim()
    }

    /// The trimmed text of a child element or attribute, unless it is absent or empty.
    pub(super) fn field(self, name: &str) -> Option<&'a str> {
        Some(self.part(name)?.text()).filter(|text| !text.is_empty())
    }

    /// The children of the child called `name`.
    pub(super) fn list(self, name: &str) -> impl Iterator<Item = Self> + use<'a> {
        self.part(name).into_iter().flat_map(Self::parts).filter(|part| !part.own.is_attribute)
    }
}

/// The text of a file, by its byte-order mark, its first character or its XML declaration.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Malformed> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (declared_encoding(bytes).map_or(UTF_8, Encoding::output_encoding), 0),
    });
    match encoding.decode_without_bom_handling(&bytes[mark..]) {
        (text, false) => Ok(text),
        (text, true) => {
            let line = text.split('\u{fffd}').next().unwrap_or_default().matches('\n').count() + 1;
            let name = encoding.name();
            Err((
                line,
                format!("is not valid {name}; save the file as UTF-8, or declare its encoding"),
            ))
        }
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match Reader::from_reader(bytes.trim_ascii_start()).read_event().ok()? {
        Event::Decl(declaration) => Encoding::for_label(&declaration.encoding()?.ok()?),
        _ => None,
    }
}

/// What a document says of itself.
pub(super) struct Document<'a> {
    pub(super) root: &'a str,
    /// Whether it has the instruction `<?mxf-precedence first?>`.
    pub(super) comes_first: bool,
}

/// Calls `visit` with the root's name and each element, as it ends, down to the depth that
/// `row_depth` gives for that root. It also gets the element's depth. A row holds all its parts.
pub(super) fn rows(
    text: &str,
    row_depth: fn(&str) -> usize,
    mut visit: impl FnMut(&str, usize, Node),
) -> Result<Document<'_>, Malformed> {
    let mut reader = Reader::from_str(text);
    let lines = Lines { text: text.as_bytes(), last: Cell::new((0, 1)) };
    let mut tree = Tree::default();
    let mut root = None;
    let mut comes_first = false;
    loop {
        let at = reader.buffer_position() as usize;
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(error) => {
                return Err((lines.at(reader.error_position() as usize), error.to_string()));
            }
        };
        let closes = matches!(event, Event::End(_) | Event::Empty(_));
        match event {
            Event::Start(tag) | Event::Empty(tag) => {
                let malformed = |message| (lines.at(at), message);
                // The name is cut from the document itself, so that it outlives the event without a copy.
                let name = text.get(at + 1..at + 1 + tag.name().0.len()).unwrap_or_default();
                let name = name
                    .bytes()
                    .rposition(|byte| byte == b':')
                    .map_or(name, |colon| &name[colon + 1..]);
                if tree.open.is_empty() && root.replace((name, row_depth(name))).is_some() {
                    return Err(malformed("has a second root element".into()));
                } else if tree.open.len() == MAX_DEPTH {
                    return Err(malformed(format!("nests elements more than {MAX_DEPTH} deep")));
                }
                tree.start(name, at, &tag).map_err(malformed)?;
            }
            Event::Text(_) => {
                tree.append(text.get(at..reader.buffer_position() as usize).unwrap_or_default())
            }
            Event::CData(data) => tree.append(String::from_utf8_lossy(&data).into_owned()),
            Event::GeneralRef(reference) => {
                let name = String::from_utf8_lossy(&reference);
                let character =
                    reference.resolve_char_ref().ok().flatten().map(|c| c.to_string().into());
                let known = character.or_else(|| resolve_predefined_entity(&name).map(Cow::from));
                tree.append(
                    known.ok_or_else(|| {
                        (lines.at(at), format!("uses the unknown entity &{name};"))
                    })?,
                );
            }
            Event::PI(instruction) if instruction.target() == b"mxf-precedence" => {
                comes_first = instruction.content().trim_ascii() == b"first";
            }
            Event::Eof => {
                return match (tree.open.last().map(|&index| &tree.items[index]), root) {
                    (None, Some((root, _))) => Ok(Document { root, comes_first }),
                    (None, None) => Err((1, "has no XML element".into())),
                    (Some(item), _) => {
                        Err((lines.at(item.offset), format!("<{}> is never closed", item.name)))
                    }
                };
            }
            _ => {}
        }
        if closes
            && let (Some(index), Some((root, depth))) = (tree.end(), root)
            && (1..=depth).contains(&tree.open.len())
        {
            visit(
                root,
                tree.open.len(),
                Node { own: &tree.items[index], held: &tree.items[index + 1..], lines: &lines },
            );
            tree.items.truncate(index);
        }
    }
}

/// The open elements, and what they hold so far.
#[derive(Default)]
struct Tree<'a> {
    items: Vec<Item<'a>>,
    open: Vec<usize>,
    /// Whether the innermost open element has no child yet. What stands between children is layout.
    takes_text: bool,
}

impl<'a> Tree<'a> {
    fn start(&mut self, name: &'a str, offset: usize, tag: &BytesStart) -> Result<(), String> {
        let item = |name, text, is_attribute| Item { name, text, offset, held: 0, is_attribute };
        self.open.push(self.items.len());
        self.items.push(item(name.into(), "".into(), false));
        self.takes_text = true;
        if !tag.attributes_raw().is_empty() {
            for attribute in tag.attributes().with_checks(false) {
                let attribute = attribute.map_err(|error| error.to_string())?;
                let value = attribute.unescape_value().map_err(|error| error.to_string())?;
                let name = String::from_utf8_lossy(attribute.key.0).into_owned();
                self.items.push(item(name.into(), value.into_owned().into(), true));
            }
        }
        Ok(())
    }

    fn append(&mut self, text: impl Into<Cow<'a, str>>) {
        if self.takes_text
            && let Some(&index) = self.open.last()
        {
            match &mut self.items[index].text {
                own if own.is_empty() => *own = text.into(),
                own => own.to_mut().push_str(&text.into()),
            }
        }
    }

    /// Closes the innermost element, and returns its place.
    fn end(&mut self) -> Option<usize> {
        let index = self.open.pop()?;
        self.items[index].held = self.items.len() - index - 1;
        self.takes_text = false;
        Some(index)
    }
}

/// Line numbers, counted from the position that was last asked for.
struct Lines<'a> {
    text: &'a [u8],
    last: Cell<(usize, usize)>,
}

impl Lines<'_> {
    fn at(&self, position: usize) -> usize {
        let ((from, line), position) = (self.last.get(), position.min(self.text.len()));
        let between = &self.text[from.min(position)..from.max(position)];
        let breaks = memchr::memchr_iter(b'\n', between).count();
        let line = if position < from { line - breaks } else { line + breaks };
        self.last.set((position, line));
        line
    }
}
