//! Reads one register file into entries. Nothing is resolved here.

mod entries;
mod fields;
mod side_tables;
mod xml;

pub(crate) use side_tables::{ElementException, Form, RequirementRow, TypeException};

use crate::Problem;
use crate::error::Place;
use crate::schema::{Element, Entry, Group, Id, Type};
use crate::source::Source;
use fields::Fields;

/// What one file holds.
#[derive(Debug, Default)]
pub(crate) struct File {
    pub(crate) layer: usize,
    pub(crate) is_register: bool,
    pub(crate) groups: Vec<Group>,
    pub(crate) elements: Vec<Element>,
    pub(crate) types: Vec<Type>,
    pub(crate) labels: Vec<Entry>,
    pub(crate) essence_keys: Vec<Entry>,
    pub(crate) private_keys: Vec<Entry>,
    pub(crate) requirements: Vec<RequirementRow>,
    pub(crate) type_exceptions: Vec<TypeException>,
    pub(crate) element_exceptions: Vec<ElementException>,
    pub(crate) groups_with_fixed_tags: Vec<Id>,
    /// Entries that could not be read, and are left out.
    pub(crate) problems: Vec<Problem>,
    /// Why the file as a whole could not be read.
    pub(crate) unreadable: Option<Problem>,
    pub(crate) note: Option<Problem>,
}

const SIDE_TABLES: [&str; 2] = ["RequirementsTable", "WireExceptions"];
const REGISTERS: [&str; 5] =
    ["GroupsRegister", "ElementsRegister", "TypesRegister", "LabelsRegister", "EssenceRegister"];

/// Recognises a file by the local name of its root, because the namespace varies between editions.
pub(crate) fn parse(source: &Source) -> File {
    let mut file = File { layer: source.layer, ..File::default() };
    let place = |line| Place { file: source.name.clone(), line };
    let row_depth = |root: &str| if SIDE_TABLES.contains(&root) { 1 } else { 2 };
    let outcome = xml::decode(&source.bytes).and_then(|text| {
        let root = xml::rows(&text, row_depth, |root, node| {
            let fields = Fields::new(node, source);
            if let Err(problem) = file.add(root, node.name(), fields) {
                file.problems.push(problem);
            }
        })?;
        file.is_register = REGISTERS.contains(&root) || SIDE_TABLES.contains(&root);
        if !file.is_register {
            file.note =
                Some(place(0).problem("", format!("passed over: <{root}> is not a register")));
        }
        Ok(())
    });
    file.unreadable = outcome.err().map(|(line, message)| place(line).problem("", message));
    file
}

impl File {
    fn add(&mut self, root: &str, name: &str, fields: Fields) -> Result<(), Problem> {
        match (root, name) {
            (_, "Entry")
                if fields.text("Kind").is_some_and(|kind| kind.eq_ignore_ascii_case("NODE")) => {}
            ("GroupsRegister", "Entry") => self.groups.push(entries::group(fields)?),
            ("ElementsRegister", "Entry") => self.elements.push(entries::element(fields)?),
            ("TypesRegister", "Entry") => self.types.push(entries::type_entry(fields)?),
            ("LabelsRegister", "Entry") => self.labels.push(entries::entry(fields)?),
            ("EssenceRegister", "Entry") => self.essence_keys.push(entries::entry(fields)?),
            ("RequirementsTable", "Property") => {
                self.requirements.push(side_tables::requirement(fields)?)
            }
            ("WireExceptions", "Type") => {
                self.type_exceptions.push(side_tables::type_exception(fields)?)
            }
            ("WireExceptions", "Element") => {
                self.element_exceptions.push(side_tables::element_exception(fields)?)
            }
            ("WireExceptions", "FixedTags") => {
                self.groups_with_fixed_tags.push(side_tables::fixed_tags(fields)?)
            }
            ("WireExceptions", "Key") => self.private_keys.push(side_tables::key(fields)?),
            _ => {}
        }
        Ok(())
    }
}
