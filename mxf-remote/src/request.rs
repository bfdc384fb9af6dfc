//! The requests for one object's bytes.

use std::io;
use std::ops::Range;
use std::time::Duration;

use bytes::Bytes;
use futures_util::TryStreamExt;
use object_store::{GetOptions, GetResult, ObjectMeta};

use crate::error::{describe, status};
use crate::store::Location;

/// From a server that ignores ranges, an object up to this size is downloaded whole.
const MAX_DOWNLOAD: u64 = 64 << 20;
/// object_store resumes a broken answer only if it has an ETag. Others are asked for again.
const BODY_RETRIES: u32 = 3;
const FIRST_PAUSE: Duration = Duration::from_millis(100);

/// What tells an object from another that has had its name.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Version {
    pub(crate) size: u64,
    /// Its ETag, or else when it was written.
    pub(crate) mark: String,
}

impl Version {
    fn of(meta: &ObjectMeta) -> Self {
        let mark = meta.e_tag.clone().unwrap_or_else(|| meta.last_modified.to_string());
        Self { size: meta.size, mark }
    }
}

/// The first `count` bytes, or as many as there are, and the version that they are of.
pub(crate) async fn get_start(location: &Location, count: u64) -> io::Result<(Version, Bytes)> {
    match get(location, 0..count).await {
        Err(error) if is_past_the_end(&error) => Ok(Default::default()),
        Err(error) if ignores_ranges(&error) => download(location).await,
        answer => answer.map_err(|error| describe(&error)),
    }
}

/// The bytes in `range`, if the object is still `expected`.
pub(crate) async fn get_range(
    location: &Location,
    range: Range<u64>,
    expected: &Version,
) -> io::Result<Bytes> {
    match get(location, range.clone()).await {
        Ok((version, bytes)) if version == *expected => match bytes.len() as u64 {
            count if count == range.end - range.start => Ok(bytes),
            _ => Err(io::Error::other("the server sent other bytes than were asked for")),
        },
        Err(error) if !is_past_the_end(&error) => Err(describe(&error)),
        _ => Err(io::Error::other("the object changed while it was being read")),
    }
}

fn is_past_the_end(error: &object_store::Error) -> bool {
    status(error).is_some_and(|status| status.starts_with("416"))
}

fn ignores_ranges(error: &object_store::Error) -> bool {
    matches!(error, object_store::Error::NotSupported { .. })
        || error.to_string().contains("non-partial response")
}

async fn download(location: &Location) -> io::Result<(Version, Bytes)> {
    let answer = location.store.get_opts(&location.path, GetOptions::default()).await;
    let answer = answer.map_err(|error| describe(&error))?;
    if answer.meta.size > MAX_DOWNLOAD {
        let reason = "the server ignores range requests, and the file is too large to be held whole; download it first";
        return Err(io::Error::new(io::ErrorKind::Unsupported, reason));
    }
    read_body(answer).await.map_err(|error| describe(&error))
}

async fn get(location: &Location, range: Range<u64>) -> object_store::Result<(Version, Bytes)> {
    let mut retries = 0;
    loop {
        let options = GetOptions::new().with_range(Some(range.clone()));
        let answer = location.store.get_opts(&location.path, options).await?;
        let is_resumed = answer.meta.e_tag.is_some();
        match read_body(answer).await {
            Err(_) if !is_resumed && retries < BODY_RETRIES => {
                tokio::time::sleep(FIRST_PAUSE * (1 << retries)).await
            }
            read => return read,
        }
        retries += 1;
    }
}

/// It holds no more than the answer announced, however much the server sends.
async fn read_body(answer: GetResult) -> object_store::Result<(Version, Bytes)> {
    let version = Version::of(&answer.meta);
    let size = (answer.range.end - answer.range.start) as usize;
    let mut body = Vec::with_capacity(size);
    let mut chunks = answer.into_stream();
    while let Some(chunk) = chunks.try_next().await? {
        if body.len() + chunk.len() > size {
            let source = "the server sent more bytes than it announced".into();
            return Err(object_store::Error::Generic { store: "", source });
        }
        body.extend_from_slice(&chunk);
    }
    Ok((version, body.into()))
}
