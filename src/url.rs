//! URLs on the command line. Each is replaced by its public name before anything else sees it, so
//! that no message or output can show its credentials or its query.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use mxf_remote::{is_bucket_url, is_url, public_name};
use mxf_runtime::{MxfFile, ReadOptions, Result, Source};

/// The options whose value is text for the file, and is never opened.
const TEXT_OPTIONS: [&str; 5] = ["--comment", "--name", "--package", "--reel", "--set"];

/// The URLs as they were typed, by the names that stand for them.
static TYPED: OnceLock<BTreeMap<String, String>> = OnceLock::new();

/// The program's arguments, with a public name for each URL.
pub(crate) fn arguments() -> Vec<OsString> {
    let mut typed = BTreeMap::new();
    let mut arguments: Vec<OsString> = Vec::new();
    for argument in std::env::args_os() {
        let text = argument.to_str().unwrap_or_default();
        let joined = text.split_once('=').filter(|_| text.starts_with("--"));
        let previous = arguments.last().and_then(|it| it.to_str()).unwrap_or_default();
        let (option, value) = joined.unwrap_or((previous, text));
        let value = value.trim_start();
        let is_plain = !is_url(value) && public_name(value) == value;
        if is_plain || TEXT_OPTIONS.contains(&option) {
            arguments.push(argument);
            continue;
        }
        let mut name = public_name(value);
        if typed.get(&name).is_some_and(|other| other != value) {
            name = format!("{name}#{}", typed.len() + 1);
        }
        arguments.push(joined.map_or(name.clone(), |_| format!("{option}={name}")).into());
        typed.insert(name, value.to_owned());
    }
    TYPED.get_or_init(|| typed);
    arguments
}

/// The URL that `path` stands for, if it is one.
fn typed(path: &Path) -> Option<&str> {
    let name = path.to_str().filter(|name| is_url(name))?;
    Some(TYPED.get().and_then(|typed| typed.get(name)).map_or(name, String::as_str))
}

pub(crate) fn is_remote(path: &Path) -> bool {
    typed(path).is_some()
}

pub(crate) fn open(options: &ReadOptions, path: &Path) -> Option<Result<MxfFile>> {
    Some(mxf_remote::open(typed(path)?, options))
}

pub(crate) fn source(path: &Path) -> Option<Result<Box<dyn Source>>> {
    Some(mxf_remote::Object::open(typed(path)?).map(|object| Box::new(object) as _))
}

/// What is under `path`, if that is a prefix in a bucket: if it ends with a slash, or else has
/// objects under it. A name that ends in `.mxf` is taken for an object, which saves a request.
pub(crate) fn list(path: &Path) -> Option<Box<dyn Iterator<Item = Result<PathBuf>>>> {
    let url = typed(path).filter(|url| is_bucket_url(url))?;
    let is_certain = url.ends_with('/') || url.matches('/').count() == 2;
    if !is_certain && crate::batch::has_mxf_name(path) {
        return None;
    }
    let mut entries = match mxf_remote::list(url) {
        Ok(entries) => entries.map(|entry| Ok(PathBuf::from(entry?.url))).peekable(),
        Err(error) => return Some(Box::new([Err(error)].into_iter())),
    };
    (is_certain || matches!(entries.peek(), Some(Ok(_)))).then(|| Box::new(entries) as _)
}
