//! What the survey needs to know of URLs.

use std::ffi::OsString;

use mxf_runtime::Source;
use pyo3::prelude::*;

use crate::detach::detached;

#[pyfunction]
pub(crate) fn is_url(text: OsString) -> bool {
    text.to_str().is_some_and(mxf_remote::is_url)
}

#[pyfunction]
pub(crate) fn is_bucket_url(text: OsString) -> bool {
    text.to_str().is_some_and(mxf_remote::is_bucket_url)
}

#[pyfunction]
pub(crate) fn public_name(url: &str) -> String {
    mxf_remote::public_name(url)
}

/// The size of an object, and its ETag or date.
#[pyfunction]
pub(crate) fn object_version(py: Python, url: &str) -> PyResult<(u64, String)> {
    detached(py, || {
        let object = mxf_remote::Object::open(url)?;
        Ok((object.size()?, object.version().to_owned()))
    })
}

/// Calls `found` with the URL, size and ETag or date of each object under a prefix.
#[pyfunction]
pub(crate) fn list_objects(py: Python, url: &str, found: &Bound<PyAny>) -> PyResult<()> {
    let mut entries = detached(py, || mxf_remote::list(url))?;
    while let Some(entry) = detached(py, || entries.next().transpose())? {
        let version = entry.e_tag.unwrap_or_else(|| format!("{:?}", entry.modified));
        found.call1((entry.url, entry.size, version))?;
    }
    Ok(())
}
