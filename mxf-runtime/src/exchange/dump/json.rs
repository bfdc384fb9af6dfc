use std::borrow::Cow;
use std::io::{self, Write};

use foldhash::HashSet;
use mxf_model::Value;
use mxf_model::classes::Root;

use super::form::Form;
use super::{Nesting, new_line};
use crate::exchange::names::Names;
use crate::exchange::{BYTES, INDIRECT_TYPE, INDIRECT_VALUE};
use crate::header::definitions::is_extension;
use crate::wire::is_terminal_control;
use crate::{Header, PropertyView, Result, SetView};

/// Larger integers are strings, because many JSON tools would round them.
const LARGEST_EXACT: u128 = 1 << 53;

/// Writes sets as JSON, each as `{"Class": {"Property": value}}` with what it owns nested inside,
/// dark data included. Unless there is exactly one, an array holds them.
pub fn write_json_tree(sets: &[SetView], mut out: impl Write) -> Result<()> {
    let empty = Header::default();
    let mut dump = JsonDump::new(sets.first().map_or(&empty, SetView::header), &mut out, true);
    match sets {
        [set] => dump.owned(*set)?,
        _ => dump.array(|dump| sets.iter().try_for_each(|set| dump.item()?.owned(*set)))?,
    }
    Ok(out.write_all(b"\n")?)
}

pub(super) struct JsonDump<'a> {
    pub(super) header: &'a Header,
    names: Names<'a>,
    out: &'a mut dyn Write,
    nesting: Nesting,
    /// Whether owned sets stand in place of the references to them.
    is_nested: bool,
    /// Whether the innermost open array or object has nothing in it yet.
    is_empty: bool,
}

impl<'a> JsonDump<'a> {
    pub(super) fn new(header: &'a Header, out: &'a mut dyn Write, is_nested: bool) -> Self {
        Self {
            header,
            names: Names::new(header.dictionary()),
            out,
            nesting: Nesting::new(0),
            is_nested,
            is_empty: true,
        }
    }

    fn enclose(
        &mut self,
        brackets: &[u8; 2],
        content: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.out.write_all(&brackets[..1])?;
        self.nesting.depth += 1;
        self.is_empty = true;
        content(self)?;
        self.nesting.depth -= 1;
        if !std::mem::take(&mut self.is_empty) {
            new_line(&mut self.out, self.nesting.depth)?;
        }
        Ok(self.out.write_all(&brackets[1..])?)
    }

    pub(super) fn object(&mut self, members: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.enclose(b"{}", members)
    }

    pub(super) fn array(&mut self, items: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.enclose(b"[]", items)
    }

    /// Starts an item of an array. Its value comes next.
    pub(super) fn item(&mut self) -> Result<&mut Self> {
        if !std::mem::take(&mut self.is_empty) {
            self.out.write_all(b",")?;
        }
        new_line(&mut self.out, self.nesting.depth)?;
        Ok(self)
    }

    /// Starts a member of an object. Its value comes next.
    pub(super) fn member(&mut self, name: &str) -> Result<&mut Self> {
        self.item()?.string(name)?;
        self.out.write_all(b": ")?;
        Ok(self)
    }

    pub(super) fn literal(&mut self, literal: impl std::fmt::Display) -> Result<()> {
        Ok(write!(self.out, "{literal}")?)
    }

    pub(super) fn string(&mut self, text: &str) -> Result<()> {
        Ok(write_string(self.out, text)?)
    }

    /// The symbol of the set's class if that finds it again, or else its identifier.
    pub(super) fn class_name(&self, set: SetView<'a>) -> Cow<'a, str> {
        let found = set.class().filter(|class| {
            self.names.class(None, &class.symbol).is_some_and(|found| found.id == class.id)
        });
        found.map_or_else(
            || set.class_id().to_string().into(),
            |class| Cow::Borrowed(&*class.symbol),
        )
    }

    fn owned(&mut self, set: SetView<'a>) -> Result<()> {
        if !self.nesting.enter(set)? {
            return self.string(&set.instance_id().unwrap_or_default().urn().to_string());
        }
        self.object(|dump| dump.member(&dump.class_name(set))?.properties(set).map(drop))?;
        self.nesting.leave();
        Ok(())
    }

    /// Writes the properties as an object. Returns whether they would be encoded to the same bytes.
    pub(super) fn properties(&mut self, set: SetView<'a>) -> Result<bool> {
        let mut is_exact = true;
        let mut seen = HashSet::default();
        // The sets that define the file's own names must be readable without those names.
        let defines = !self.is_nested && (set.is::<Root>() || is_extension(&set));
        self.object(|dump| {
            for property in set.properties() {
                let own = (property.definition())
                    .filter(|def| defines && dump.header.registered().property(def.id).is_none());
                let name = own.map_or_else(
                    || dump.property_name(set, &property),
                    |def| def.id.to_string().into(),
                );
                is_exact &= seen.insert(name.clone())
                    && match own {
                        Some(_) => dump.member(&name)?.bytes(property.item().value)?,
                        None => dump.member(&name)?.property(&property)?,
                    };
            }
            Ok(())
        })?;
        Ok(is_exact)
    }

    fn property_name(&self, set: SetView, property: &PropertyView<'a>) -> Cow<'a, str> {
        match property.definition() {
            Some(def)
                if self
                    .names
                    .property(set.class_id(), None, &def.symbol)
                    .is_none_or(|found| found.id != def.id) =>
            {
                def.id.to_string().into()
            }
            _ => property.name(),
        }
    }

    /// As [`property`](Self::property), it returns whether reading back gives the same bytes.
    fn bytes(&mut self, bytes: &[u8]) -> Result<bool> {
        self.object(|dump| dump.member(BYTES)?.string(&hex::encode(bytes))).map(|()| true)
    }

    fn property(&mut self, property: &PropertyView) -> Result<bool> {
        let bytes = property.item().value;
        let (Some(type_id), Ok(value)) = (property.type_id(), property.value()) else {
            return self.bytes(bytes);
        };
        self.form(Form::of_property(self.header, property, &value))?;
        // Read back, a package's UMID in a weak reference becomes its InstanceID.
        let is_weak_umid = matches!(value, Value::Umid(_))
            && self.header.dictionary().size_of(type_id) != Some(bytes.len());
        Ok(!is_weak_umid
            && has_exact_text(&value)
            && self
                .header
                .dictionary()
                .encode(type_id, &value)
                .is_ok_and(|encoded| encoded == bytes))
    }

    fn form(&mut self, form: Form) -> Result<()> {
        let header = self.header;
        match form {
            Form::Named(name) => self.string(name),
            Form::Simple(value) => match &*value {
                Value::Integer(number) if number.unsigned_abs() <= LARGEST_EXACT => {
                    self.literal(number)
                }
                Value::Float(number) if number.is_finite() => self.literal(&value),
                Value::Boolean(value) => self.literal(value),
                Value::Text(text) => self.string(text),
                other => self.string(&other.to_string()),
            },
            Form::Owned(target) => match header.find(target).filter(|_| self.is_nested) {
                Some(set) => self.owned(set),
                None => self.string(&target.urn().to_string()),
            },
            Form::Record(_, fields, members) => self.object(|dump| {
                fields.iter().zip(members).try_for_each(|(field, member)| {
                    dump.member(&field.symbol)?.form(Form::of(header, field.type_id, member))
                })
            }),
            Form::List(item, items) => self.array(|dump| {
                items.iter().try_for_each(|value| {
                    dump.item()?.form(Form::of(header, item.map(|item| item.id), value))
                })
            }),
            Form::Indirect(actual, value) => self.object(|dump| {
                let name = dump.names.type_name(actual);
                dump.member(INDIRECT_TYPE)?.string(&name)?;
                dump.member(INDIRECT_VALUE)?.form(Form::of(header, actual.id, value))
            }),
        }
    }
}

/// Whether the value's text gives the same value back. That of a NaN, or of a time whose fraction
/// is a second or more, does not.
fn has_exact_text(value: &Value) -> bool {
    match value {
        Value::Float(number) => !number.is_nan(),
        Value::Time(time) => time.fraction < 250,
        Value::Timestamp(stamp) => stamp.time.fraction < 250,
        Value::Record(parts) | Value::Array(parts) => parts.iter().all(has_exact_text),
        Value::Indirect(_, inner) => has_exact_text(inner),
        _ => true,
    }
}

fn write_string(out: &mut dyn Write, mut text: &str) -> io::Result<()> {
    out.write_all(b"\"")?;
    while let Some((at, c)) =
        text.char_indices().find(|&(_, c)| matches!(c, '"' | '\\') || is_terminal_control(c))
    {
        out.write_all(&text.as_bytes()[..at])?;
        match c {
            '"' | '\\' => write!(out, "\\{c}")?,
            '\n' => out.write_all(b"\\n")?,
            _ => write!(out, "\\u{:04x}", c as u32)?,
        }
        text = &text[at + c.len_utf8()..];
    }
    out.write_all(text.as_bytes())?;
    out.write_all(b"\"")
}
