//! The project's own tables, for what SMPTE's format cannot say. docs/registers.md describes them.

use super::fields::Fields;
use crate::Problem;
use crate::error::Place;
use crate::layer::Layer;
use crate::schema::{CoreType, Encoding, Entry, Id, Requirement};

#[derive(Debug)]
pub(crate) struct RequirementRow {
    pub(crate) class: String,
    pub(crate) symbol: String,
    pub(crate) requirement: Requirement,
    pub(crate) distinguished: Option<Vec<u8>>,
    pub(crate) default: Option<Vec<u8>>,
    pub(crate) place: Place,
    pub(crate) layer: Layer,
}

#[derive(Debug)]
pub(crate) struct TypeException {
    pub(crate) id: Id,
    pub(crate) form: Option<Form>,
    pub(crate) base: Option<Id>,
    pub(crate) short_size: Option<u8>,
}

/// What a type is on the wire, whatever its register says.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Form {
    Core(CoreType),
    Character(Encoding),
    Float,
    InstanceReference,
}

#[derive(Debug)]
pub(crate) struct ElementException {
    pub(crate) id: Id,
    pub(crate) type_id: Option<Id>,
    pub(crate) block_size: Option<u8>,
}

pub(super) fn requirement(fields: Fields) -> Result<RequirementRow, Problem> {
    let expected = "required, encoder-required, decoder-required, best-effort or optional";
    let requirement = fields.parsed("requirement", expected, |text| match text {
        "required" => Some(Requirement::Required),
        "encoder-required" => Some(Requirement::EncoderRequired),
        "decoder-required" => Some(Requirement::DecoderRequired),
        "best-effort" => Some(Requirement::BestEffort),
        "optional" => Some(Requirement::Optional),
        _ => None,
    })?;
    let bytes = |name| fields.parsed(name, "hexadecimal bytes", |text| hex::decode(text).ok());
    Ok(RequirementRow {
        class: fields.required_text("class")?.to_owned(),
        symbol: fields.required_text("symbol")?.to_owned(),
        requirement: fields.need("requirement", requirement)?,
        distinguished: bytes("distinguished")?,
        default: bytes("default")?,
        place: fields.place(),
        layer: fields.layer(),
    })
}

pub(super) fn type_exception(fields: Fields) -> Result<TypeException, Problem> {
    fields.required_text("reason")?;
    Ok(TypeException {
        id: fields.required_id("ul")?,
        form: fields.parsed("form", "a wire form", form)?,
        base: fields.id("base")?,
        short_size: size(fields, "short-size")?,
    })
}

fn size(fields: Fields, name: &str) -> Result<Option<u8>, Problem> {
    fields.parsed(name, "a size in bytes", |text| text.parse().ok().filter(|&size| size > 0))
}

fn form(text: &str) -> Option<Form> {
    Some(match text {
        "auid" => Form::Core(CoreType::Auid),
        "boolean" => Form::Core(CoreType::Boolean),
        "bytes" => Form::Core(CoreType::Bytes),
        "date" => Form::Core(CoreType::Date),
        "rational" => Form::Core(CoreType::Rational),
        "time" => Form::Core(CoreType::Time),
        "timestamp" => Form::Core(CoreType::Timestamp),
        "umid" => Form::Core(CoreType::Umid),
        "uuid" => Form::Core(CoreType::Uuid),
        "version" => Form::Core(CoreType::Version),
        "iso7" => Form::Character(Encoding::Iso7),
        "utf8" => Form::Character(Encoding::Utf8),
        "float" => Form::Float,
        "instance-reference" => Form::InstanceReference,
        _ => return None,
    })
}

pub(super) fn element_exception(fields: Fields) -> Result<ElementException, Problem> {
    fields.required_text("reason")?;
    Ok(ElementException {
        id: fields.required_id("ul")?,
        type_id: fields.id("type")?,
        block_size: size(fields, "block-size")?,
    })
}

/// The group whose tags are fixed, which is all that such a row can say.
pub(super) fn fixed_tags(fields: Fields) -> Result<Id, Problem> {
    fields.required_text("reason")?;
    fields.required_id("ul")
}

pub(super) fn key(fields: Fields) -> Result<Entry, Problem> {
    fields.required_text("reason")?;
    Ok(Entry {
        id: fields.required_id("value")?,
        namespace: String::new(),
        symbol: fields.required_text("symbol")?.to_owned(),
        name: String::new(),
        definition: fields.prose("reason"),
        document: String::new(),
        restated_in: None,
        place: fields.place(),
        layer: fields.layer(),
    })
}
