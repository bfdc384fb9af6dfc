//! The fonts and images of timed text (ST 429-5), which lie in generic streams.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::path::PathBuf;

use mxf_model::classes::DcTimedTextResourceSubDescriptor;
use mxf_runtime::extract::Part;
use mxf_runtime::{Header, OutputFolder, Result};

/// A word of a MIME type, and the extension for it.
const EXTENSIONS: [(&str, &str); 5] =
    [("png", "png"), ("opentype", "otf"), ("otf", "otf"), ("font", "ttf"), ("xml", "xml")];

/// By stream: the name of each, and its draft once that is begun.
pub(super) struct Resources(HashMap<u32, (String, Option<PathBuf>)>);

impl Resources {
    /// Each is named by the UUID that the text refers to it by, never by text from the file.
    pub(super) fn of(header: &Header) -> Self {
        let mut seen = HashSet::new();
        let resources = header.all::<DcTimedTextResourceSubDescriptor>();
        let named = resources.filter(|it| seen.insert(it.ancillary_resource_id)).map(|resource| {
            let known = EXTENSIONS.iter().find(|row| resource.mime_type.contains(row.0));
            let extension = known.map_or("bin", |row| row.1);
            let name = format!("{}.{extension}", resource.ancillary_resource_id);
            (resource.essence_stream_id, (name, None))
        });
        Self(named.collect())
    }

    /// Takes part of a generic stream, if that is a resource.
    pub(super) fn add(&mut self, part: Part, folder: &mut OutputFolder) -> Result<bool> {
        let resource = self.0.get_mut(&part.body_sid).filter(|_| !part.element.is_encrypted());
        let Some((name, draft)) = resource else { return Ok(false) };
        let path = match draft {
            Some(path) => path,
            None => draft.insert(folder.draft(name)?),
        };
        (part.copy)(&mut File::options().append(true).create(true).open(path)?).map(|()| true)
    }
}
