//! Finds and reads register files. All input happens here.

use std::borrow::Cow;
use std::fs;
use std::path::Path;
use std::sync::Arc;

use crate::Error;
use crate::layer::Layer;

/// Folders this deep are a loop of links.
const MAX_FOLDER_DEPTH: usize = 16;

/// A file that may be a register.
#[derive(Debug, Clone)]
pub(crate) struct Source {
    pub(crate) name: Arc<str>,
    pub(crate) bytes: Cow<'static, [u8]>,
    pub(crate) layer: usize,
}

/// The built-in registers, or only their table of wire exceptions.
pub(crate) fn built_in(only_exceptions: bool) -> impl Iterator<Item = Source> {
    (mxf_registers::FILES.iter())
        .filter(move |(name, _)| !only_exceptions || *name == mxf_registers::WIRE_EXCEPTIONS)
        .map(|&(name, bytes)| Source {
            name: format!("(built in)/{name}").into(),
            bytes: bytes.into(),
            layer: Layer::BUILT_IN,
        })
}

/// Appends the file at `path`, or the XML files below it in the order of their names.
pub(crate) fn read(
    path: &Path,
    layer: usize,
    depth: usize,
    out: &mut Vec<Source>,
) -> Result<(), Error> {
    if !path.is_dir() {
        let bytes = fs::read(path).map_err(Error::io(path))?.into();
        out.push(Source { name: path.display().to_string().into(), bytes, layer });
        return Ok(());
    }
    let entries =
        fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut entries: Vec<_> = entries.map_err(Error::io(path))?;
    entries.sort();
    for entry in entries {
        let name = entry.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_wanted =
            if entry.is_dir() { depth < MAX_FOLDER_DEPTH } else { name.ends_with(".xml") };
        if is_wanted && !name.starts_with('.') {
            read(&entry, layer, depth + 1, out)?;
        }
    }
    Ok(())
}
