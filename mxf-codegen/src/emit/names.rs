//! Every Rust name is made here.
//!
//! A name comes from an entry's own symbol and namespace alone, so adding entries does not change
//! it. Only where two symbols of one namespace fold to one name does order count: the one defined
//! later gets a suffix from its identifier, and a note says so.

use foldhash::{HashMap, HashSet};
use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::Problem;
use crate::schema::{Entry, Id, Schema};

/// Rust's keywords, and the names that generated code uses unqualified.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield residue Cow Default Err From None Ok Option Result Self Some String Vec";

/// What a module would hide from the generated code beside it, and what Windows lets no file be called.
const RESERVED_FOR_MODULES: &str = "bool char classes codec mxf properties scope serde std str \
    types aux con nul prn com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt1 lpt2 lpt3 lpt4 lpt5 \
    lpt6 lpt7 lpt8 lpt9";

/// Where capitals run together, the words that cannot be told apart. Names depend on this list, so
/// it never changes.
const WORD_BREAKS: [(&str, &str); 5] =
    [("IDs", "_Ids"), ("ULs", "_Uls"), ("MXFOP", "MXF_OP"), ("PCM", "_PCM"), ("YCbCr", "_Ycbcr")];

/// What a name is for.
#[derive(Debug, Clone, Copy)]
pub enum Case {
    /// `StoredWidth`
    Type,
    /// `stored_width`
    Field,
    /// `STORED_WIDTH`
    Constant,
    /// As a field, but also fit to name a file.
    Module,
}

/// The path of an entry's item below `classes`, `properties` or the like, unless it has a twin.
pub fn rust_path(case: Case, namespace: &str, symbol: &str) -> String {
    Name { module: module(namespace), item: case.apply(symbol), is_built_in: false }.to_string()
}

impl Case {
    pub(super) fn apply(self, symbol: &str) -> String {
        let spell = |c: char| {
            if c.is_ascii() || !c.is_alphanumeric() {
                c.to_string()
            } else {
                format!("_u{:x}_", c as u32)
            }
        };
        let ascii =
            if symbol.is_ascii() { symbol.to_owned() } else { symbol.chars().map(spell).collect() };
        let ascii = WORD_BREAKS.iter().fold(ascii, |text, (from, to)| {
            if text.contains(from) { text.replace(from, to) } else { text }
        });
        let mut name = match self {
            Self::Type => ascii.to_upper_camel_case(),
            Self::Field | Self::Module => ascii.to_snake_case(),
            Self::Constant => ascii.to_shouty_snake_case(),
        };
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            name.insert(0, if matches!(self, Self::Field | Self::Module) { 'n' } else { 'N' });
        }
        let is_in = |words: &str| name.len() <= 10 && words.split(' ').any(|word| word == name);
        if is_in(RESERVED) || matches!(self, Self::Module) && is_in(RESERVED_FOR_MODULES) {
            name.push('_');
        }
        name
    }
}

/// The names taken in one Rust scope.
#[derive(Default)]
pub(super) struct Scope(HashSet<String>);

impl Scope {
    /// The name of `symbol`, with a suffix from `salt` if the plain one is taken.
    pub(super) fn claim(&mut self, case: Case, symbol: &str, salt: u128) -> String {
        let mut name = case.apply(symbol);
        let mut suffix =
            (0..4).fold(0u32, |sum, word| sum.rotate_left(7) ^ (salt >> (32 * word)) as u32);
        while !self.0.insert(name.clone()) {
            name = case.apply(&format!("{symbol}_x{suffix:x}"));
            suffix = suffix.wrapping_add(1);
        }
        name
    }
}

/// The module for a namespace; empty for SMPTE's own and AAF's, whose entries are at the top.
fn module(namespace: &str) -> String {
    const NOISE: &str = "http https urn www com org net ns schemas metadata group element type label groups elements types labels";
    let lower = namespace.to_lowercase();
    let words: Vec<_> =
        lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let words = match words[..] {
        []
        | [_, "www", "smpte", "ra", "org", "reg", _, _]
        | [_, "www", "smpte", "ra", "org", "reg", _, _, "13", "1", "aaf"] => return String::new(),
        [_, "www", "smpte", "ra", "org", "reg", _, _, ref node @ ..] => [&["smpte"], node].concat(),
        _ => {
            words.into_iter().filter(|word| !NOISE.split(' ').any(|noise| noise == *word)).collect()
        }
    };
    Case::Module.apply(&words.join("_"))
}

/// A constant of an enumeration drops a prefix that repeats its type: `Emphasis_None` is `NONE`.
pub(super) fn variant_symbol<'a>(type_symbol: &str, symbol: &'a str) -> &'a str {
    match symbol.split_once('_') {
        Some((prefix, rest))
            if !prefix.is_empty()
                && type_symbol.starts_with(prefix)
                && rest.starts_with(char::is_alphabetic) =>
        {
            rest
        }
        _ => symbol,
    }
}

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// Where an entry's item is, below `classes`, `types`, `properties` or the like.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Name {
    pub(super) module: String,
    pub(super) item: String,
    is_built_in: bool,
}

impl Name {
    /// The path to the item from any generated file.
    pub(super) fn path(&self, table: &str) -> TokenStream {
        let model = self.is_built_in.then(|| quote!(mxf::));
        let module = (!self.module.is_empty()).then(|| ident(&self.module)).into_iter();
        let table = ident(table);
        let item = ident(&self.item);
        quote!(#model #table #(::#module)* ::#item)
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let separator = if self.module.is_empty() { "" } else { "::" };
        write!(f, "{}{separator}{}", self.module, self.item)
    }
}

/// The names of a schema's entries.
#[derive(Default)]
pub(super) struct Names {
    items: HashMap<Id, Name>,
    type_ids: HashMap<Id, Name>,
    pub(super) notes: Vec<Problem>,
}

impl Names {
    pub(super) fn new(schema: &Schema) -> Self {
        let mut names = Self::default();
        let types = || schema.types.iter().map(|def| &def.entry);
        names.type_ids = assign(types(), Case::Constant, &mut Vec::new()).collect();
        let Self { items, notes, .. } = &mut names;
        items.extend(assign(schema.groups.iter().map(|group| &group.entry), Case::Type, notes));
        items.extend(assign(types(), Case::Type, notes));
        items.extend(assign(
            schema.elements.iter().map(|element| &element.entry),
            Case::Constant,
            notes,
        ));
        items.extend(assign(schema.labels.iter(), Case::Constant, notes));
        items.extend(assign(
            schema.essence_keys.iter().chain(&schema.private_keys),
            Case::Constant,
            notes,
        ));
        names
    }

    pub(super) fn of(&self, id: Id) -> &Name {
        &self.items[&id.canonical()]
    }

    /// The constant that holds a type's identifier.
    pub(super) fn of_type_id(&self, id: Id) -> &Name {
        &self.type_ids[&id.canonical()]
    }
}

fn assign<'a>(
    entries: impl Iterator<Item = &'a Entry>,
    case: Case,
    notes: &mut Vec<Problem>,
) -> impl Iterator<Item = (Id, Name)> {
    let mut modules = HashMap::default();
    // What mxf-model has is in another crate, so it takes no name from what is generated here.
    let mut scopes = HashMap::<_, Scope>::default();
    entries.map(move |entry| {
        let module: &String =
            modules.entry(&entry.namespace).or_insert_with(|| module(&entry.namespace));
        let is_built_in = entry.is_built_in();
        let item = scopes.entry((is_built_in, module.clone())).or_default().claim(
            case,
            &entry.symbol,
            entry.id.0,
        );
        if !is_built_in && item != case.apply(&entry.symbol) {
            notes.push(
                entry.problem(format!(
                    "is named {item}, because an earlier entry has its plain name"
                )),
            );
        }
        (entry.id.canonical(), Name { module: module.clone(), item, is_built_in })
    })
}
