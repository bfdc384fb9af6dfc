use std::fmt::Write as _;
use std::io::{self, Write};

use foldhash::{HashMap, HashSet};
use mxf_model::{Value, properties};

use super::form::Form;
use super::{Nesting, new_line};
use crate::exchange::names::{Names, xml_name};
use crate::exchange::{DARK_PROPERTY, DARK_SET, FRAGMENTS, REGXML_NAMESPACE};
use crate::wire::is_terminal_control;
use crate::{Header, PropertyView, Result, SetView};

/// Shared sets are shown under each owner until the repeats come to this many bytes.
const REPEAT_BUDGET: usize = 256 << 10;

/// Writes sets, with all that they own, as a Reg-XML (ST 2001-1) document. For a whole header, pass
/// its Preface. Unless there is exactly one, a `Fragments` element holds them.
///
/// Reg-XML has no form for dark data or faulty values, so they are comments.
pub fn write_regxml(sets: &[SetView], mut out: impl Write) -> Result<()> {
    let empty = Header::default();
    let header = sets.first().map_or(&empty, SetView::header);
    let names = Names::new(header.dictionary());
    // A dry run finds the namespaces that the root must declare, and any error before there is output.
    let mut nowhere = io::sink();
    let prefixes = XmlDump::run(header, &names, Prefixes::default(), sets, &mut nowhere)?;
    XmlDump::run(header, &names, prefixes, sets, &mut out).map(drop)
}

#[derive(Default)]
struct Prefixes {
    by_namespace: HashMap<String, usize>,
    declared: Vec<(String, String)>,
    taken: HashSet<String>,
}

impl Prefixes {
    fn of(&mut self, namespace: &str, header: &Header) -> &str {
        if !self.by_namespace.contains_key(namespace) {
            let is_usable = |prefix: &&str| {
                xml_name(prefix) == *prefix
                    && !prefix.to_lowercase().starts_with("xml")
                    && *prefix != "reg"
            };
            let preferred = if namespace == REGXML_NAMESPACE {
                Some("reg")
            } else {
                header.dictionary().prefix(namespace).filter(is_usable)
            };
            let numbered = (self.declared.len()..).map(|number| format!("r{number}"));
            let prefix = preferred
                .map(String::from)
                .into_iter()
                .chain(numbered)
                .find(|prefix| self.taken.insert(prefix.clone()));
            self.by_namespace.insert(namespace.to_owned(), self.declared.len());
            self.declared.push((prefix.unwrap_or_default(), namespace.to_owned()));
        }
        &self.declared[self.by_namespace[namespace]].0
    }
}

struct XmlDump<'a> {
    header: &'a Header,
    names: &'a Names<'a>,
    out: &'a mut dyn Write,
    nesting: Nesting,
    prefixes: Prefixes,
    /// Whether the last start tag still lacks its `>`.
    is_in_tag: bool,
    has_text: bool,
}

impl<'a> XmlDump<'a> {
    fn run(
        header: &'a Header,
        names: &'a Names<'a>,
        prefixes: Prefixes,
        sets: &[SetView],
        out: &'a mut dyn Write,
    ) -> Result<Prefixes> {
        let mut dump = Self {
            header,
            names,
            out,
            nesting: Nesting::new(REPEAT_BUDGET),
            prefixes,
            is_in_tag: false,
            has_text: false,
        };
        dump.out.write_all(br#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        match sets {
            [set] if set.class().is_some() => dump.set(*set)?,
            _ => dump.element(FRAGMENTS.1, FRAGMENTS.0, |dump| {
                sets.iter().try_for_each(|set| dump.set(*set))
            })?,
        }
        dump.out.write_all(b"\n")?;
        Ok(dump.prefixes)
    }

    fn name(&mut self, namespace: &str, symbol: &str) -> io::Result<()> {
        // XML lets no other prefix stand for its own two namespaces.
        if !matches!(
            namespace,
            "" | "http://www.w3.org/XML/1998/namespace" | "http://www.w3.org/2000/xmlns/"
        ) {
            self.out.write_all(self.prefixes.of(namespace, self.header).as_bytes())?;
            self.out.write_all(b":")?;
        }
        self.out.write_all(xml_name(symbol).as_bytes())
    }

    fn end_start_tag(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.is_in_tag) { self.out.write_all(b">") } else { Ok(()) }
    }

    fn element(
        &mut self,
        namespace: &str,
        symbol: &str,
        content: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.end_start_tag()?;
        new_line(&mut self.out, self.nesting.depth)?;
        self.out.write_all(b"<")?;
        self.name(namespace, symbol)?;
        for (prefix, namespace) in self.prefixes.declared.iter().filter(|_| self.nesting.depth == 0)
        {
            write!(self.out, " xmlns:{prefix}=\"{}\"", escape(namespace, false))?;
        }
        self.is_in_tag = true;
        self.nesting.depth += 1;
        content(self)?;
        self.nesting.depth -= 1;
        if std::mem::take(&mut self.is_in_tag) {
            return Ok(self.out.write_all(b"/>")?);
        }
        if !std::mem::take(&mut self.has_text) {
            new_line(&mut self.out, self.nesting.depth)?;
        }
        self.out.write_all(b"</")?;
        self.name(namespace, symbol)?;
        Ok(self.out.write_all(b">")?)
    }

    fn attribute(&mut self, name: &str, value: &str) -> io::Result<()> {
        self.out.write_all(b" ")?;
        self.name(REGXML_NAMESPACE, name)?;
        write!(self.out, "=\"{}\"", escape(value, false))
    }

    fn text(&mut self, text: &str) -> Result<()> {
        let is_escaped = text.contains(needs_regxml_escape);
        if is_escaped {
            self.attribute("escape", "true")?;
        }
        self.end_start_tag()?;
        self.has_text = true;
        Ok(self.out.write_all(escape(text, is_escaped).as_bytes())?)
    }

    /// `text` is ours, and has nothing of the file's but numbers and identifiers.
    fn comment(&mut self, text: std::fmt::Arguments, is_inline: bool) -> Result<()> {
        self.end_start_tag()?;
        self.has_text = is_inline;
        if !is_inline {
            new_line(&mut self.out, self.nesting.depth)?;
        }
        Ok(write!(self.out, "<!-- {text} -->")?)
    }

    fn set(&mut self, set: SetView) -> Result<()> {
        let Some(class) = set.class() else {
            return self.comment(
                format_args!(
                    "{DARK_SET}{}, InstanceID {}",
                    set.class_id(),
                    set.instance_id().unwrap_or_default().urn()
                ),
                false,
            );
        };
        self.element(&class.namespace, &class.symbol, |dump| {
            if !dump.nesting.enter(set)? {
                // Only its identity, which is how a set that was shown before is referred to.
                let is_identity = |property: &PropertyView| {
                    property
                        .definition()
                        .is_some_and(|def| def.id.matches(properties::INSTANCE_ID.id()))
                };
                return set
                    .properties()
                    .find(is_identity)
                    .map_or(Ok(()), |identity| dump.property(&identity));
            }
            let unique_id = set.unique_id().and_then(|(property, bytes)| {
                let dictionary = dump.header.dictionary();
                dictionary.decode(dictionary.property(property)?.type_id?, bytes).ok()
            });
            if let Some(id @ (Value::Auid(_) | Value::Uuid(_) | Value::Umid(_))) = unique_id {
                dump.attribute("uid", &id.to_string())?;
            }
            set.properties().try_for_each(|property| dump.property(&property))?;
            dump.nesting.leave();
            Ok(())
        })
    }

    fn property(&mut self, property: &PropertyView) -> Result<()> {
        let bytes = || hex::encode(property.item().value);
        let Some(def) = property.definition() else {
            return self
                .comment(format_args!("{DARK_PROPERTY}{}: {}", property.name(), bytes()), false);
        };
        self.element(&def.namespace, &def.symbol, |dump| match property.value() {
            Ok(value) => dump.form(Form::of_property(dump.header, property, &value)),
            Err(fault) => dump.comment(format_args!("faulty: it {fault}: {}", bytes()), true),
        })
    }

    fn form(&mut self, form: Form) -> Result<()> {
        let header = self.header;
        match form {
            Form::Named(name) => self.text(name),
            Form::Simple(value) => self.text(&value.to_string()),
            Form::Owned(target) => match header.find(target) {
                Some(set) => self.set(set),
                None => {
                    self.comment(format_args!("no set has the InstanceID {}", target.urn()), false)
                }
            },
            Form::Record(def, fields, members) => {
                fields.iter().zip(members).try_for_each(|(field, member)| {
                    self.element(&def.namespace, &field.symbol, |dump| {
                        dump.form(Form::of(header, field.type_id, member))
                    })
                })
            }
            Form::List(item, items) => items.iter().try_for_each(|value| {
                match (Form::of(header, item.map(|item| item.id), value), item) {
                    (owned @ Form::Owned(_), _) => self.form(owned),
                    (form, Some(item)) => {
                        self.element(&item.namespace, &item.symbol, |dump| dump.form(form))
                    }
                    (form, None) => {
                        self.element(REGXML_NAMESPACE, "String", |dump| dump.form(form))
                    }
                }
            }),
            Form::Indirect(actual, value) => {
                self.attribute("actualType", &self.names.type_name(actual))?;
                match Form::of(header, actual.id, value) {
                    // One element cannot have the attribute twice.
                    nested @ Form::Indirect(..) => {
                        self.element(&actual.namespace, &actual.symbol, |dump| dump.form(nested))
                    }
                    form => self.form(form),
                }
            }
        }
    }
}

/// What XML cannot hold or would change, and the `$` that Reg-XML's escapes start with.
fn needs_regxml_escape(c: char) -> bool {
    matches!(c, '\0'..='\x08' | '\x0b'..='\x1f' | '$' | '\u{fffe}' | '\u{ffff}')
}

fn escape(text: &str, with_regxml_escapes: bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        let _ = match c {
            '&' => escaped.write_str("&amp;"),
            '<' => escaped.write_str("&lt;"),
            '>' => escaped.write_str("&gt;"),
            '"' => escaped.write_str("&quot;"),
            '$' if !with_regxml_escapes => escaped.write_char(c),
            _ if needs_regxml_escape(c) => write!(escaped, "$#x{:x};", c as u32),
            _ if is_terminal_control(c) => write!(escaped, "&#x{:x};", c as u32),
            _ => escaped.write_char(c),
        };
    }
    escaped
}
