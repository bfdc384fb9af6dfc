//! From a URL to its store. Stores and connections are kept, since setting one up takes longer
//! than a request.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use std::{env, io};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use object_store::aws::{AmazonS3Builder, AmazonS3ConfigKey};
use object_store::azure::MicrosoftAzureBuilder;
use object_store::client::{HttpClient, HttpConnector, ReqwestConnector};
use object_store::gcp::GoogleCloudStorageBuilder;
use object_store::http::HttpBuilder;
use object_store::path::Path;
use object_store::{ClientOptions, HeaderMap, ObjectStore, RetryConfig};
use percent_encoding::percent_decode_str;
use url::Url;

use crate::error::describe;
use crate::name::{is_bucket_url, is_url, public_name, split_bucket};

/// With the pauses between them, this many take a few seconds.
const RETRIES: usize = 6;

/// An object or a prefix, in its store.
pub(crate) struct Location {
    pub(crate) store: Arc<dyn ObjectStore>,
    pub(crate) path: Path,
}

impl Location {
    pub(crate) fn of(url: &str) -> io::Result<Self> {
        // It fails only if the program has chosen a provider of its own.
        #[allow(deprecated, reason = "ring has no post-quantum key exchange, but builds quickly")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        if !is_url(url) {
            return Err(invalid("this is no http, https, s3, gs or az URL"));
        } else if !is_bucket_url(url) {
            return Ok(Self { store: web_resource(url)?, path: Path::default() });
        } else if public_name(url) != url {
            return Err(invalid("a bucket's credentials go in the environment, not in the URL"));
        }
        let (bucket_url, key) = split_bucket(url);
        let path = Path::parse(key).map_err(|error| invalid(&error.to_string()))?;
        static BUCKETS: Kept<Arc<dyn ObjectStore>> = Kept::new();
        Ok(Self { store: BUCKETS.get_or_make(bucket_url, || bucket(bucket_url))?, path })
    }
}

fn invalid(reason: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, reason)
}

fn retry() -> RetryConfig {
    let retry_timeout = Duration::from_secs(120);
    RetryConfig { max_retries: RETRIES, retry_timeout, ..RetryConfig::default() }
}

fn bucket(url: &str) -> io::Result<Arc<dyn ObjectStore>> {
    fn shared(store: impl ObjectStore) -> Arc<dyn ObjectStore> {
        Arc::new(store)
    }
    let store = match &url.to_ascii_lowercase()[..2] {
        "s3" => s3_from_env()?.with_url(url).with_retry(retry()).build().map(shared),
        "gs" => {
            let builder = GoogleCloudStorageBuilder::from_env();
            builder.with_url(url).with_retry(retry()).build().map(shared)
        }
        _ => {
            MicrosoftAzureBuilder::from_env().with_url(url).with_retry(retry()).build().map(shared)
        }
    };
    store.map_err(|error| describe(&error))
}

/// With no other credentials object_store asks the instance's metadata service, and it does not
/// know the variable by which AWS's own tools are told not to.
fn s3_from_env() -> io::Result<AmazonS3Builder> {
    use AmazonS3ConfigKey as Key;
    let builder = AmazonS3Builder::from_env();
    let sources = [
        Key::AccessKeyId,
        Key::RoleArn,
        Key::ContainerCredentialsRelativeUri,
        Key::ContainerCredentialsFullUri,
    ];
    let is_true = |value: String| value.eq_ignore_ascii_case("true");
    if env::var("AWS_EC2_METADATA_DISABLED").is_ok_and(is_true)
        && sources.iter().all(|key| builder.get_config_value(key).is_none())
        && !builder.get_config_value(&Key::SkipSignature).is_some_and(is_true)
    {
        let reason = "there are no credentials: set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_SKIP_SIGNATURE=true for a public bucket";
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, reason));
    }
    Ok(builder)
}

/// A store whose root is the resource, so that the path and query of a signed URL stay as they are.
fn web_resource(url: &str) -> io::Result<Arc<dyn ObjectStore>> {
    let mut url = Url::parse(url).map_err(|error| invalid(&format!("not a URL: {error}")))?;
    let login = format!("{}:{}", url.username(), url.password().unwrap_or_default());
    let _ = url.set_username("");
    let _ = url.set_password(None);
    static CLIENTS: Kept<HttpClient> = Kept::new();
    let client = CLIENTS.get_or_make(&login, || web_client(&login))?;
    let builder = HttpBuilder::new().with_url(url).with_retry(retry());
    let store = builder.with_http_connector(Connected(client)).build();
    Ok(Arc::new(store.map_err(|error| describe(&error))?))
}

/// `login` is `user:password`, where both may be empty.
fn web_client(login: &str) -> io::Result<HttpClient> {
    let mut headers = HeaderMap::new();
    if login != ":" {
        let encoded = BASE64_STANDARD.encode(percent_decode_str(login).collect::<Vec<_>>());
        headers
            .insert("authorization", format!("Basic {encoded}").parse().map_err(io::Error::other)?);
    }
    let options = ClientOptions::new().with_allow_http(true).with_default_headers(headers);
    // A system that has no certificates can still speak plain HTTP.
    (ReqwestConnector::default().connect(&options))
        .or_else(|_| {
            ReqwestConnector::default().connect(&options.with_no_system_certificates(true))
        })
        .map_err(|error| describe(&error))
}

#[derive(Debug)]
struct Connected(HttpClient);

impl HttpConnector for Connected {
    fn connect(&self, _: &ClientOptions) -> object_store::Result<HttpClient> {
        Ok(self.0.clone())
    }
}

/// Values that are made once for each key, and kept as long as the program runs.
struct Kept<T>(Mutex<BTreeMap<String, T>>);

impl<T: Clone> Kept<T> {
    const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    fn get_or_make(&self, key: &str, make: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = kept.get(key) {
            return Ok(value.clone());
        }
        let value = make()?;
        kept.insert(key.to_owned(), value.clone());
        Ok(value)
    }
}
