use std::io::Write;

use mxf_model::{Auid, Dictionary, Value};

use super::form::Form;
use super::{Nesting, new_line};
use crate::header::Part;
use crate::wire::{KeyKind, Triplet};
use crate::{Header, PropertyView, Result, SetView, printable};

/// Longer runs of bytes are cut short. The JSON has them whole.
const BYTES_SHOWN: usize = 48;

/// Writes every set as an indented tree for people, with the names of labels. The layout may change.
pub fn write_text(header: &Header, mut out: impl Write) -> Result<()> {
    let mut dump = TextDump { header, out: &mut out, nesting: Nesting::new(0) };
    let preface = header.preface_set().ok();
    for top in preface
        .into_iter()
        .chain(header.sets().filter(|set| set.parent().is_none()))
        .chain(header.sets())
    {
        if !dump.nesting.shown.contains(&top.id()) {
            dump.set(top)?;
            writeln!(dump.out)?;
        }
    }
    for part in header.parts() {
        let Part::Other(bytes) = part else { continue };
        if let Some(triplet) =
            Triplet::parse(bytes, 0).ok().filter(|triplet| triplet.kind() != KeyKind::Fill)
        {
            writeln!(
                out,
                "Dark triplet {:#}: {}",
                triplet.key,
                short_hex(&bytes[triplet.value().start as usize..])
            )?;
        }
    }
    Ok(())
}

struct TextDump<'a, W> {
    header: &'a Header,
    out: W,
    nesting: Nesting,
}

impl<'a, W: Write> TextDump<'a, W> {
    fn indented(&mut self, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.nesting.depth += 1;
        new_line(&mut self.out, self.nesting.depth)?;
        write(self)?;
        self.nesting.depth -= 1;
        Ok(())
    }

    fn set(&mut self, set: SetView<'a>) -> Result<()> {
        let dark = if set.class().is_none() { "Dark set " } else { "" };
        write!(self.out, "{dark}{}", printable(&set.class_name()))?;
        if !self.nesting.enter(set)? {
            return Ok(write!(
                self.out,
                " {} (shown above)",
                set.instance_id().unwrap_or_default().urn()
            )?);
        }
        if let Some(offset) = set.offset() {
            write!(self.out, " (byte {offset})")?;
        }
        let mut has_dark = false;
        for property in set.properties() {
            has_dark |= property.type_id().is_none();
            self.indented(|dump| dump.property(&property))?;
        }
        // What dark properties own has no other place to show.
        for child in if has_dark { set.children() } else { Vec::new() } {
            if !self.nesting.shown.contains(&child.id()) {
                self.indented(|dump| dump.set(child))?;
            }
        }
        self.nesting.leave();
        Ok(())
    }

    fn property(&mut self, property: &PropertyView) -> Result<()> {
        let dark = if property.definition().is_none() { "Dark " } else { "" };
        write!(self.out, "{dark}{}:", printable(&property.name()))?;
        match property.value() {
            Ok(value) => self.form(Form::of_property(self.header, property, &value)),
            Err(fault) => {
                Ok(write!(self.out, " {} (faulty: it {fault})", short_hex(property.item().value))?)
            }
        }
    }

    /// Writes a value after a name and its colon.
    fn form(&mut self, form: Form) -> Result<()> {
        let header = self.header;
        if let Some(text) = inline(header, &form) {
            return Ok(write!(self.out, " {text}")?);
        }
        match form {
            Form::Owned(target) => self.indented(|dump| match header.find(target) {
                Some(set) => dump.set(set),
                None => Ok(write!(dump.out, "{} (no such set)", target.urn())?),
            }),
            Form::Record(_, fields, members) => {
                fields.iter().zip(members).try_for_each(|(field, member)| {
                    self.indented(|dump| {
                        write!(dump.out, "{}:", printable(&field.symbol))?;
                        dump.form(Form::of(header, field.type_id, member))
                    })
                })
            }
            Form::List(item, items) => items.iter().try_for_each(|value| {
                match Form::of(header, item.map(|item| item.id), value) {
                    owned @ Form::Owned(_) => self.form(owned),
                    form => self.indented(|dump| {
                        write!(dump.out, "-")?;
                        dump.form(form)
                    }),
                }
            }),
            Form::Indirect(actual, value) => {
                write!(self.out, " ({})", printable(&actual.symbol))?;
                self.form(Form::of(header, actual.id, value))
            }
            Form::Simple(_) | Form::Named(_) => Ok(()),
        }
    }
}

/// The value on one line, if it is simple, a record of simple values or a list of numbers.
fn inline(header: &Header, form: &Form) -> Option<String> {
    let is_simple = |value: &Value| {
        !matches!(
            value,
            Value::Record(_) | Value::Array(_) | Value::StrongRef(_) | Value::Indirect(..)
        )
    };
    Some(match form {
        Form::Named(name) => printable(name).into(),
        Form::Simple(value) => match &**value {
            Value::Text(text) => format!("\"{}\"", printable(text)),
            Value::Bytes(bytes) => short_hex(bytes),
            Value::Auid(id) => name_of(header.dictionary(), *id)
                .map_or_else(|| id.to_string(), |name| format!("{} ({id})", printable(name))),
            other => other.to_string(),
        },
        Form::Record(_, fields, members) if members.iter().all(is_simple) => {
            let shown = fields.iter().zip(*members).map(|(field, member)| {
                Some(format!(
                    "{}: {}",
                    printable(&field.symbol),
                    inline(header, &Form::of(header, field.type_id, member))?
                ))
            });
            format!("{{{}}}", shown.collect::<Option<Vec<_>>>()?.join(", "))
        }
        Form::List(item, items) if items.iter().all(|item| item.as_integer().is_some()) => {
            let shown = items
                .iter()
                .map(|value| inline(header, &Form::of(header, item.map(|item| item.id), value)));
            format!("[{}]", shown.collect::<Option<Vec<_>>>()?.join(", "))
        }
        _ => return None,
    })
}

fn name_of(dictionary: &Dictionary, id: Auid) -> Option<&str> {
    let symbol = (dictionary.label(id).map(|def| &def.symbol))
        .or_else(|| dictionary.class(id).map(|def| &def.symbol))
        .or_else(|| dictionary.property(id).map(|def| &def.symbol))
        .or_else(|| dictionary.type_def(id).map(|def| &def.symbol));
    symbol.map(|symbol| &**symbol)
}

fn short_hex(bytes: &[u8]) -> String {
    match bytes.len() {
        0 => "(empty)".into(),
        1..=BYTES_SHOWN => hex::encode(bytes),
        length => format!("{}… ({length} bytes)", hex::encode(&bytes[..BYTES_SHOWN])),
    }
}
