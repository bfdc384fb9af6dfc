//! From nodes to values, by their type. It takes what our dumps write and what people would.

use std::str::FromStr;

use mxf_model::dictionary::{Field, PropertyDef, TypeDef, TypeKind, WeakKey};
use mxf_model::{Auid, ParseError, Rational, Timestamp, Uuid, Value, properties};

use super::draft::Drafts;
use crate::exchange::names::xml_name;
use crate::exchange::{BYTE_ORDERS, INDIRECT_TYPE, INDIRECT_VALUE, Node};
use crate::header::generation::in_utc;
use crate::{Error, Result};

impl<'a> Drafts<'a> {
    /// The value of a property; its bytes if it has no type.
    pub(super) fn property_value(
        &mut self,
        property: Option<&PropertyDef>,
        node: &'a Node,
    ) -> Result<Value> {
        let is_byte_order = property.is_some_and(|def| def.id.matches(properties::BYTE_ORDER.id()));
        if let Some((number, _)) =
            BYTE_ORDERS.iter().find(|(_, name)| is_byte_order && node.text.trim() == *name)
        {
            return Ok(Value::Integer(*number));
        }
        match property.and_then(|def| def.type_id) {
            Some(type_id) => self.value(type_id, node, 0),
            None => self.simple(&TypeKind::Bytes, node),
        }
    }

    /// `level` counts the types that this one is inside, which may go round in a circle.
    fn value(&mut self, type_id: Auid, node: &'a Node, level: usize) -> Result<Value> {
        let def = self
            .names
            .dictionary
            .base_type(type_id)
            .filter(|_| level < mxf_model::dictionary::MAX_DEPTH);
        let def = def.ok_or_else(|| {
            fault(node, format!("its type {type_id} is not defined, or is circular"))
        })?;
        self.depth += 1;
        let value = self.of_type(def, node, level + 1);
        self.depth -= 1;
        value
    }

    fn of_type(&mut self, def: &TypeDef, node: &'a Node, level: usize) -> Result<Value> {
        match &def.kind {
            TypeKind::StrongReference(_) => self.owned(node),
            TypeKind::Record(fields) => self.record(fields, node, level),
            TypeKind::Array(item)
            | TypeKind::Set(item)
            | TypeKind::Series(item)
            | TypeKind::FixedArray(item, _) => {
                let item_kind = self.names.dictionary.base_type(*item).map(|def| &def.kind);
                let holds_sets = matches!(item_kind, Some(TypeKind::StrongReference(_)));
                // In Reg-XML a set stands in an array by itself; in JSON, inside a nameless item.
                let items = parts(node)?.iter().map(|child| {
                    if holds_sets && !child.name.is_empty() {
                        self.nested_set(child)
                    } else {
                        self.value(*item, child, level)
                    }
                });
                items.collect::<Result<_>>().map(Value::Array)
            }
            TypeKind::StringArray(encoding) => parts(node)?
                .iter()
                .map(|child| self.simple(&TypeKind::String(*encoding), child))
                .collect::<Result<_>>()
                .map(Value::Array),
            TypeKind::Enumeration(base, variants) => {
                let is_open_text = matches!(
                    self.names.dictionary.base_type(*base).map(|def| &def.kind),
                    Some(TypeKind::String(_))
                );
                let text = node.text.trim();
                let named = || variants.iter().filter(|_| !is_open_text && !text.is_empty());
                match (named().find(|variant| variant.symbol == text))
                    .or_else(|| named().find(|variant| variant.symbol.eq_ignore_ascii_case(text)))
                {
                    Some(variant) => Ok((&variant.value).into()),
                    None => self.value(*base, node, level).map_err(|_| {
                        let names: Vec<_> =
                            variants.iter().map(|variant| &*variant.symbol).take(20).collect();
                        fault(
                            node,
                            format!(
                                "{text:?} is not a {}, whose names are {}",
                                def.symbol,
                                names.join(", ")
                            ),
                        )
                    }),
                }
            }
            TypeKind::Indirect => self.indirect(node, level),
            kind => self.simple(kind, node),
        }
    }

    fn nested_set(&mut self, node: &'a Node) -> Result<Value> {
        self.depth += 1;
        let set = self.class(node, &node.name).and_then(|class| self.add_set(node, class));
        self.depth -= 1;
        set.map(Value::StrongRef)
    }

    /// An empty reference is nil: Reg-XML has no form for one that dangles or leads to a dark set.
    fn owned(&mut self, node: &'a Node) -> Result<Value> {
        match &node.children[..] {
            [set] => self.nested_set(set),
            [] if node.text.trim().is_empty() => Ok(Value::StrongRef(Uuid::nil())),
            [] => uuid(node).map(Value::StrongRef),
            [_, second, ..] => {
                Err(second.error(format!("{} owns one set, and this is a second", node.name)))
            }
        }
    }

    fn record(&mut self, fields: &[Field], node: &'a Node, level: usize) -> Result<Value> {
        let mut given: foldhash::HashMap<_, Vec<_>> = foldhash::HashMap::default();
        parts(node)?
            .iter()
            .rev()
            .for_each(|child| given.entry(xml_name(&child.name)).or_default().push(child));
        let mut members = Vec::new();
        for field in fields {
            let child = given.get_mut(&xml_name(&field.symbol)).and_then(Vec::pop);
            members.push(self.value(
                field.type_id,
                child.ok_or_else(|| fault(node, format!("it has no {}", field.symbol)))?,
                level,
            )?);
        }
        match given.into_values().flatten().min_by_key(|child| child.place) {
            Some(extra) => {
                Err(extra
                    .error(format!("{} has no further member called {}", node.name, extra.name)))
            }
            None => Ok(Value::Record(members)),
        }
    }

    fn indirect(&mut self, node: &'a Node, level: usize) -> Result<Value> {
        let name =
            node.actual_type.as_deref().or(node.child(INDIRECT_TYPE).map(|name| name.text.trim()));
        let name = name.ok_or_else(|| fault(node, "it does not say what type it is"))?;
        let actual = self
            .names
            .type_def(name)
            .ok_or_else(|| fault(node, format!("no type is called {name}")))?;
        let is_indirect = self
            .names
            .dictionary
            .base_type(actual.id)
            .is_some_and(|def| def.kind == TypeKind::Indirect);
        let inner = node
            .child(INDIRECT_VALUE)
            .or(node.children.first().filter(|_| is_indirect))
            .unwrap_or(node);
        Ok(Value::Indirect(actual.id, Box::new(self.value(actual.id, inner, level)?)))
    }

    fn simple(&self, kind: &TypeKind, node: &Node) -> Result<Value> {
        if let (TypeKind::Rational, Some(above), Some(below)) =
            (kind, node.child("Numerator"), node.child("Denominator"))
        {
            let term = |node: &Node| {
                integer(node.text.trim())
                    .and_then(|number| number.try_into().ok())
                    .ok_or_else(|| not_a(node, "32-bit integer"))
            };
            return Ok(Value::Rational(Rational::new(term(above)?, term(below)?)));
        } else if let Some(child) = node.children.first() {
            return Err(child.error(format!("{} is a single value, so it has no parts", node.name)));
        }
        let text = node.text.trim();
        let bytes = || {
            hex::decode(text.replace(char::is_whitespace, ""))
                .map(Value::Bytes)
                .map_err(|_| not_a(node, "run of hexadecimal bytes"))
        };
        let auid =
            || parsed(node).or_else(|error| self.names.label(text).ok_or(error)).map(Value::Auid);
        match kind {
            TypeKind::Unsigned(size) | TypeKind::Signed(size)
                if *size >= 16
                    && text.len() == 2 * usize::from(*size)
                    && (*size > 16 || text.parse::<i128>().is_err()) =>
            {
                bytes()
            }
            TypeKind::Unsigned(_) | TypeKind::Signed(_) => {
                integer(text).map(Value::Integer).ok_or_else(|| not_a(node, "whole number"))
            }
            TypeKind::Float(_) => text.parse().map(Value::Float).map_err(|_| not_a(node, "number")),
            TypeKind::Boolean => match &*text.to_ascii_lowercase() {
                "true" | "yes" | "1" => Ok(Value::Boolean(true)),
                "false" | "no" | "0" => Ok(Value::Boolean(false)),
                _ => Err(not_a(node, "truth value, True or False")),
            },
            TypeKind::Character(_) | TypeKind::String(_) => Ok(Value::Text(node.text.clone())),
            TypeKind::Umid => parsed(node).map(Value::Umid),
            TypeKind::WeakReference(..)
                if text.len() >= 64 && text.parse::<mxf_model::Umid>().is_ok() =>
            {
                parsed(node).map(Value::Umid)
            }
            TypeKind::Auid | TypeKind::WeakReference(_, WeakKey::Auid) => auid(),
            TypeKind::Uuid | TypeKind::WeakReference(..) => uuid(node).map(Value::Uuid),
            TypeKind::Rational => parsed(node).map(Value::Rational),
            TypeKind::Timestamp => timestamp(node).map(Value::Timestamp),
            TypeKind::Date => parsed(node).map(Value::Date),
            TypeKind::Time => parsed(node).map(Value::Time),
            TypeKind::Version => parsed(node).map(Value::Version),
            _ => bytes(),
        }
    }
}

fn fault(node: &Node, message: impl std::fmt::Display) -> Error {
    node.error(if node.name.is_empty() {
        message.to_string()
    } else {
        format!("{}: {message}", node.name)
    })
}

fn not_a(node: &Node, what: &str) -> Error {
    fault(
        node,
        format!("{:?} is not a {what}", node.text.trim().chars().take(100).collect::<String>()),
    )
}

fn parts(node: &Node) -> Result<&[Node]> {
    if node.text.trim().is_empty() {
        Ok(&node.children)
    } else {
        Err(not_a(node, "list or record"))
    }
}

fn parsed<T: FromStr<Err = ParseError>>(node: &Node) -> Result<T> {
    node.text.parse().map_err(|error| fault(node, error))
}

/// MXF holds UTC, so a time with another offset is converted.
fn timestamp(node: &Node) -> Result<Timestamp> {
    parsed(node).or_else(|error| node.text.trim().parse().map(in_utc).map_err(|_| error))
}

fn uuid(node: &Node) -> Result<Uuid> {
    node.text.trim().to_ascii_lowercase().parse().map_err(|_| not_a(node, "UUID"))
}

/// Decimal or hexadecimal. Tools that hold every number as a float write `25.0`.
pub(super) fn integer(text: &str) -> Option<i128> {
    let whole = text.split_once('.').filter(|(_, rest)| rest.bytes().all(|digit| digit == b'0'));
    match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(digits) => i128::from_str_radix(digits, 16).ok(),
        None => whole.map_or(text, |(whole, _)| whole).parse().ok(),
    }
}
