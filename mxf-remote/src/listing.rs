use std::io;
use std::time::SystemTime;

use futures_util::StreamExt;
use mxf_runtime::{Error, ErrorKind, Result};

use crate::background::Task;
use crate::error::describe;
use crate::name::{is_bucket_url, public_name, split_bucket};
use crate::store::Location;

/// An object under a prefix.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Its URL.
    pub url: String,
    /// Its size in bytes.
    pub size: u64,
    /// When it was written.
    pub modified: SystemTime,
    /// Its ETag, which changes when it does.
    pub e_tag: Option<String>,
}

/// The objects at any depth under the prefix of a bucket's URL, in the order of the store, which is
/// usually that of their keys. Pages are asked for as they are needed, and an error is the last item.
pub fn list(url: &str) -> Result<impl Iterator<Item = Result<Entry>> + Send + use<>> {
    let name = public_name(url);
    if !is_bucket_url(url) {
        let reason = "only s3, gs and az URLs can be listed";
        return Err(Error::new(ErrorKind::Unsupported, reason).in_file(name));
    }
    let named = move |error: io::Error| Error::from(error).in_file(&name);
    let Location { store, path } = Location::of(url).map_err(&named)?;
    let bucket = split_bucket(url).0.to_owned();
    let mut rest = Some(store.list(Some(&path)));
    let mut next = move || -> io::Result<Option<Entry>> {
        let Some(objects) = rest.take() else { return Ok(None) };
        let (object, objects) = Task::start(objects.into_future())?.wait()?;
        let Some(object) = object.transpose().map_err(|error| describe(&error))? else {
            return Ok(None);
        };
        rest = Some(objects);
        Ok(Some(Entry {
            url: format!("{bucket}/{}", object.location),
            size: object.size,
            modified: object.last_modified.into(),
            e_tag: object.e_tag,
        }))
    };
    // The empty object that some tools make for a folder has the name of its prefix.
    let marker = url.trim_end_matches('/').to_owned();
    let is_marker = move |entry: &Entry| entry.size == 0 && entry.url == marker;
    let entries = std::iter::from_fn(move || next().map_err(&named).transpose());
    Ok(entries.filter(move |entry| !entry.as_ref().is_ok_and(&is_marker)))
}
