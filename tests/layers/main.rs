//! The runtime's modules stand in one order, and each uses only those before it. So there is no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

/// As in docs/architecture.md. The first six are the core.
const LAYERS: [&str; 17] = [
    "wire",
    "layout",
    "header",
    "file",
    "essence",
    "time",
    "output",
    "registers",
    "exchange",
    "extract",
    "plugin",
    "kxs",
    "tlc",
    "summary",
    "validate",
    "edit",
    "write",
];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("mxf-runtime/src")
}

fn tokens(source: &str) -> Vec<TokenTree> {
    source.parse::<TokenStream>().unwrap().into_iter().collect()
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// Every word of `tokens`, also those between brackets.
fn words(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Ident(ident) => vec![ident.to_string()],
        TokenTree::Group(group) => words(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of_token).collect()
}

/// The layers behind each name that `lib.rs` offers.
fn homes(library: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut homes = BTreeMap::<_, BTreeSet<_>>::new();
    let tokens = tokens(library);
    for (at, token) in tokens.iter().enumerate() {
        let rest = tokens[at + 1..].iter().cloned();
        if is_word(token, "use") {
            let path = words(rest.take_while(|token| !is_mark(token, ';')));
            for name in &path[1..] {
                homes.entry(name.clone()).or_default().insert(path[0].clone());
            }
        } else if is_word(token, "mod") {
            let name = tokens[at + 1].to_string();
            let layers = match &tokens[at + 2] {
                TokenTree::Group(body) => names_from_root(body.stream(), 1),
                _ => vec![name.clone()],
            };
            homes.entry(name).or_default().extend(layers);
        }
    }
    homes
}

/// What follows each path to the crate's root, in a module that lies `depth` below it.
fn names_from_root(stream: TokenStream, depth: usize) -> Vec<String> {
    let tokens: Vec<_> = stream.into_iter().collect();
    let mut names = Vec::new();
    let mut climbed = 0;
    for (at, token) in tokens.iter().enumerate() {
        if is_word(token, "super") {
            climbed += 1;
        } else if !is_mark(token, ':') {
            climbed = 0;
        }
        let is_root = is_word(token, "crate") || is_word(token, "super") && climbed == depth;
        match (token, tokens.get(at + 1..at + 4)) {
            (TokenTree::Group(group), _) => {
                let is_module = at >= 2 && is_word(&tokens[at - 2], "mod");
                names.extend(names_from_root(group.stream(), depth + usize::from(is_module)));
            }
            (_, Some([colon, _, TokenTree::Group(list)])) if is_root && is_mark(colon, ':') => {
                let list: Vec<_> = list.stream().into_iter().collect();
                let paths = list.split(|token| is_mark(token, ','));
                names.extend(paths.filter_map(|path| Some(path.first()?.to_string())));
            }
            (_, Some([colon, _, name])) if is_root && is_mark(colon, ':') => {
                names.push(name.to_string());
            }
            _ => {}
        }
    }
    names
}

/// The later layers that `source` uses, when it is the file at `path`.
fn upward_uses(path: &Path, source: &str) -> BTreeSet<String> {
    let module = path.with_extension("");
    let steps: Vec<_> =
        module.iter().map(|step| step.to_str().unwrap()).filter(|step| *step != "mod").collect();
    let place = LAYERS.iter().position(|layer| *layer == steps[0]);
    let place = place.unwrap_or_else(|| panic!("give `{}` its place among the layers", steps[0]));

    let homes = homes(&std::fs::read_to_string(source_folder().join("lib.rs")).unwrap());
    let names = names_from_root(source.parse().unwrap(), steps.len());
    let home = |name| homes.get(name).unwrap_or_else(|| panic!("lib.rs does not offer `{name}`"));
    let used = names.iter().flat_map(home);
    used.filter(|layer| LAYERS[place + 1..].contains(&layer.as_str())).cloned().collect()
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let mut faults = Vec::new();
    let mut seen = BTreeSet::new();
    for entry in walkdir::WalkDir::new(source_folder()) {
        let file = entry.unwrap().into_path();
        let path = file.strip_prefix(source_folder()).unwrap();
        // The editor's tests make their files with the writer.
        if file.is_dir() || path == Path::new("lib.rs") || path.starts_with("edit/tests") {
            continue;
        }
        seen.extend(path.with_extension("").iter().next().map(ToOwned::to_owned));
        for layer in upward_uses(path, &std::fs::read_to_string(&file).unwrap()) {
            faults.push(format!("{} uses {layer}", path.display()));
        }
    }
    assert_eq!(faults, [""; 0]);
    assert_eq!(seen.len(), LAYERS.len());
}

#[test]
fn an_upward_use_is_seen_however_it_is_written() {
    let found = |source| Vec::from_iter(upward_uses(Path::new("layout/map.rs"), source));
    assert_eq!(found("use crate::edit::Edit;"), ["edit"]);
    assert_eq!(found("use crate::{Error, MxfFile, kxs::Definitions};"), ["file", "kxs"]);
    assert_eq!(found("fn f() { crate::index::Table::new(); }"), ["essence"]);
    assert_eq!(found("use super::super::timecode;"), ["time"]);
    assert_eq!(found("mod tests { use super::super::super::Header; }"), ["header"]);
    assert!(found("/// [`crate::edit`]\nuse crate::{Error, klv}; use super::Header;").is_empty());
}
