//! What is said of a failed request. object_store's own messages have the whole URL and the body of
//! the answer, and either can hold credentials, so only the status and the root cause are passed on.

use std::error::Error;
use std::io::{self, ErrorKind};
use std::iter::successors;

/// What comes before the status in object_store's messages. Its error types do not give it.
const BEFORE_STATUS: &str = "status code: ";

/// Such as `503 Service Unavailable`.
pub(crate) fn status(error: &object_store::Error) -> Option<String> {
    let message = error.to_string();
    Some(message.split_once(BEFORE_STATUS)?.1.split(':').next()?.to_owned())
}

pub(crate) fn describe(error: &object_store::Error) -> io::Error {
    let kind = match error {
        object_store::Error::NotFound { .. } => ErrorKind::NotFound,
        object_store::Error::PermissionDenied { .. }
        | object_store::Error::Unauthenticated { .. } => ErrorKind::PermissionDenied,
        _ => ErrorKind::Other,
    };
    let message = error.to_string();
    let mut said = match status(error) {
        Some(status) => format!("the server answered {status}"),
        None => root_cause(error),
    };
    let code = between(&message, "<Code>", "</Code>");
    if let Some(code) = code.filter(|code| code.bytes().all(|byte| byte.is_ascii_alphabetic())) {
        said += &format!(" ({code})");
    }
    if let Some(count) =
        between(&message, ", after ", " retries").and_then(|n| n.parse::<u32>().ok())
    {
        said += &format!(", after {count} retries");
    }
    if ["/latest/api/token", "/computeMetadata/", "/metadata/identity/"]
        .iter()
        .any(|path| message.contains(path))
    {
        said = format!("the environment has no credentials, and the instance gave none: {said}");
    }
    io::Error::new(kind, said)
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> Option<&'a str> {
    Some(text.split_once(before)?.1.split_once(after)?.0)
}

fn root_cause(error: &(dyn Error + 'static)) -> String {
    let root = successors(Some(error), |&error| error.source()).last().unwrap_or(error).to_string();
    match root.as_str() {
        "URL scheme is not allowed" => {
            "the endpoint is plain HTTP, which takes AWS_ALLOW_HTTP=true or the like".into()
        }
        "Content-Length Header missing from response" => {
            "the server gives no length, so it cannot be read by ranges; download the file first"
                .into()
        }
        root if root.starts_with("Requested ") => {
            format!("the server sent another range than was asked for ({root})")
        }
        root => root.split(' ').map(crate::public_name).collect::<Vec<_>>().join(" "),
    }
}
