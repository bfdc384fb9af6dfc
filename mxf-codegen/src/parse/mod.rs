//! Reads one register file into entries. Nothing is resolved here.

mod entries;
mod fields;
mod side_tables;
mod spelling;
mod vocabulary;
mod xml;

use std::cmp::Reverse;

pub(crate) use side_tables::{ElementException, Form, RequirementRow, TypeException};

use crate::Problem;
use crate::error::Place;
use crate::layer::{Layer, Standing};
use crate::schema::{Element, Entry, Group, Id, Type};
use crate::source::Source;
use fields::Fields;
use spelling::Spelling;
use vocabulary::Proofreader;

/// What one file holds.
#[derive(Debug, Default)]
pub(crate) struct File {
    pub(crate) layer: Layer,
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
    pub(crate) notes: Vec<Problem>,
    spelling: Spelling,
    /// Whether it has the node that every label of its register is below, as a whole edition does.
    has_top_node: bool,
}

const SIDE_TABLES: [&str; 2] = ["RequirementsTable", "WireExceptions"];
const REGISTERS: [&str; 5] =
    ["GroupsRegister", "ElementsRegister", "TypesRegister", "LabelsRegister", "EssenceRegister"];

pub(crate) fn parse(source: &Source) -> File {
    let file = read(source, Spelling::default());
    if file.spelling.is_decimal() { read(source, file.spelling) } else { file }
}

/// Recognises a file by the local name of its root, because the namespace varies between editions.
fn read(source: &Source, spelling: Spelling) -> File {
    let mut file = File::default();
    file.layer.number = source.layer;
    let place = |line| Place { file: source.name.clone(), line };
    let row_depth = |root: &str| if SIDE_TABLES.contains(&root) { 1 } else { 2 };
    let outcome = xml::decode(&source.bytes).and_then(|text| {
        let document = xml::rows(&text, row_depth, |root, depth, node| {
            let fields = Fields::new(node, source);
            let parent = if depth == 1 { root } else { "Entries" };
            Proofreader { source, root, symbol: fields.symbol, notes: &mut file.notes }
                .check(parent, node);
            if depth == row_depth(root)
                && let Err(problem) = file.add(root, node.name(), fields, &spelling)
            {
                file.problems.push(problem);
            }
        })?;
        let root = document.root;
        file.is_register = REGISTERS.contains(&root) || SIDE_TABLES.contains(&root);
        if !file.is_register {
            file.notes =
                vec![place(0).problem("", format!("passed over: <{root}> is not a register"))];
        }
        file.settle_standing(document.comes_first);
        Ok(())
    });
    file.unreadable = outcome.err().map(|(line, message)| place(line).problem("", message));
    file
}

impl File {
    pub(crate) fn unreadable(problem: Problem) -> Self {
        Self { unreadable: Some(problem), ..Self::default() }
    }

    fn settle_standing(&mut self, comes_first: bool) {
        let mut layers = Vec::new();
        for Group { entry, members, .. } in &mut self.groups {
            layers.push(&mut entry.layer);
            layers.extend(members.iter_mut().map(|member| &mut member.layer));
        }
        layers.extend(self.elements.iter_mut().map(|element| &mut element.entry.layer));
        layers.extend(self.types.iter_mut().map(|def| &mut def.entry.layer));
        layers.extend(self.labels.iter_mut().map(|label| &mut label.layer));
        layers.extend(self.essence_keys.iter_mut().map(|key| &mut key.layer));
        layers.extend(self.requirements.iter_mut().map(|row| &mut row.layer));
        if comes_first {
            self.layer.standing = Standing::First;
        } else if self.has_top_node {
            self.layer.standing = Standing::Edition(Reverse(layers.len()));
        }
        layers.into_iter().for_each(|layer| *layer = self.layer);
    }

    fn add(
        &mut self,
        root: &str,
        name: &str,
        fields: Fields,
        spelling: &Spelling,
    ) -> Result<(), Problem> {
        match (root, name) {
            (_, "Entry")
                if fields.text("Kind").is_some_and(|kind| kind.eq_ignore_ascii_case("NODE")) =>
            {
                self.has_top_node |= matches!(fields.id("UL"), Ok(Some(id)) if id.0 as u64 == 0);
            }
            ("GroupsRegister", "Entry") => {
                self.spelling.learn_from(fields);
                self.groups.push(entries::group(fields, spelling)?)
            }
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
