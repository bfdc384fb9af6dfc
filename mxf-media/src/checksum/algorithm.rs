use std::fmt;
use std::str::FromStr;

use md5::Digest;
use mxf_runtime::{Error, ErrorKind, Result};
use serde::Serialize;
use xxhash_rust::xxh64::Xxh64;

/// A way to make a digest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Algorithm {
    /// MD5, which most archives and tools use.
    #[default]
    Md5,
    /// SHA-1.
    Sha1,
    /// SHA-256, for digests that must stand up to forgery.
    Sha256,
    /// XXH64 with a seed of zero, which is the fastest.
    Xxh64,
}

/// Its name on the command line, such as `md5`.
impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let all = [Self::Md5, Self::Sha1, Self::Sha256, Self::Xxh64];
        let found = all.into_iter().find(|it| it.to_string().eq_ignore_ascii_case(name));
        let message = "the algorithms are md5, sha1, sha256 and xxh64";
        found.ok_or_else(|| Error::new(ErrorKind::Usage, message))
    }
}

pub(super) enum Hasher {
    Md5(md5::Md5),
    Sha1(sha1::Sha1),
    Sha256(sha2::Sha256),
    Xxh64(Xxh64),
}

impl Hasher {
    pub(super) fn new(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Md5 => Self::Md5(Digest::new()),
            Algorithm::Sha1 => Self::Sha1(Digest::new()),
            Algorithm::Sha256 => Self::Sha256(Digest::new()),
            Algorithm::Xxh64 => Self::Xxh64(Xxh64::new(0)),
        }
    }

    pub(super) fn update(&mut self, bytes: &[u8]) {
        match self {
            Self::Md5(hasher) => hasher.update(bytes),
            Self::Sha1(hasher) => hasher.update(bytes),
            Self::Sha256(hasher) => hasher.update(bytes),
            Self::Xxh64(hasher) => hasher.update(bytes),
        }
    }

    /// The digest, in lower-case hex.
    pub(super) fn finish(self) -> String {
        match self {
            Self::Md5(hasher) => hex::encode(hasher.finalize()),
            Self::Sha1(hasher) => hex::encode(hasher.finalize()),
            Self::Sha256(hasher) => hex::encode(hasher.finalize()),
            Self::Xxh64(hasher) => hex::encode(hasher.digest().to_be_bytes()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_algorithm_gives_its_published_digest_of_abc() {
        for (name, start) in [
            ("md5", "900150983cd24fb0"),
            ("sha1", "a9993e364706816a"),
            ("sha256", "ba7816bf8f01cfea"),
            ("xxh64", "44bc2cf5ad770999"),
        ] {
            let mut hasher = Hasher::new(name.parse().unwrap());
            hasher.update(b"abc");
            assert!(hasher.finish().starts_with(start), "{name}");
        }
    }
}
