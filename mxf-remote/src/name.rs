//! URLs as text.

const WEB_SCHEMES: [&str; 2] = ["http", "https"];
const BUCKET_SCHEMES: [&str; 3] = ["s3", "gs", "az"];

fn has_scheme(text: &str, schemes: &[&str]) -> bool {
    let scheme = text.split_once("://").map_or("", |(scheme, _)| scheme);
    schemes.iter().any(|known| known.eq_ignore_ascii_case(scheme))
}

fn is_scheme(text: &str) -> bool {
    text.len() > 1 && text.chars().all(|it| it.is_ascii_alphanumeric() || "+-.:".contains(it))
}

/// Whether `text` starts as a URL that this crate reads.
pub fn is_url(text: &str) -> bool {
    has_scheme(text, &WEB_SCHEMES) || is_bucket_url(text)
}

/// Whether `text` is an `s3://`, `gs://` or `az://` URL. Only those can be [listed](crate::list).
pub fn is_bucket_url(text: &str) -> bool {
    has_scheme(text, &BUCKET_SCHEMES)
}

/// `url` without its credentials and query, whatever its scheme, to be shown or stored.
/// Other text is given back whole.
pub fn public_name(url: &str) -> String {
    let Some((scheme, rest)) =
        url.trim_start().split_once("://").filter(|(scheme, _)| is_scheme(scheme))
    else {
        return url.to_owned();
    };
    let is_bucket = is_bucket_url(url.trim_start());
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let is_port = |text: &str| !is_bucket && text.parse::<u16>().is_ok() || text.ends_with(']');
    let rest = match (authority.rfind('@'), authority.rsplit_once(':')) {
        // Azure has `container@account`, which is no secret.
        (Some(_), None) if is_bucket => rest,
        (Some(at), _) => &rest[at + 1..],
        // A secret that has a slash in it, and was not escaped.
        (None, Some((_, after))) if !is_port(after) => rest.split_once('@').map_or(rest, |it| it.1),
        _ => rest,
    };
    let rest = match rest.split_once('?') {
        // A key may have a question mark.
        Some((_, query)) if is_bucket && !query.contains('=') => rest,
        Some((path, _)) => path,
        None => rest,
    };
    format!("{scheme}://{rest}")
}

/// The `scheme://bucket` and the key of a bucket's URL. The key is taken as it stands, as the
/// stores' own tools take it.
pub(crate) fn split_bucket(url: &str) -> (&str, &str) {
    let slash = url.match_indices('/').nth(2);
    slash.map_or((url, ""), |(at, _)| (&url[..at], &url[at + 1..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_public_name_has_no_credentials_and_no_query() {
        for (url, name) in [
            ("https://host/a.mxf?X-Amz-Signature=1&b=c@d", "https://host/a.mxf"),
            ("HTTP://me:p@ss@host:80/a@b.mxf", "HTTP://host:80/a@b.mxf"),
            ("http://token@host?key", "http://host"),
            ("http://[::1]/a@b.mxf", "http://[::1]/a@b.mxf"),
            ("s3://key:se/cret@bucket/a.mxf", "s3://bucket/a.mxf"),
            ("s3://bucket/why? #1.mxf", "s3://bucket/why? #1.mxf"),
            ("az://box@account.dfs/a.mxf?sig=1", "az://box@account.dfs/a.mxf"),
            (" s3a://bucket/a.mxf?sig=1", "s3a://bucket/a.mxf"),
            ("folder/a?b=c.mxf", "folder/a?b=c.mxf"),
        ] {
            assert_eq!(public_name(url), name);
        }
    }

    #[test]
    fn a_key_is_taken_as_it_stands() {
        assert_eq!(split_bucket("s3://bucket/a/b%20c.mxf"), ("s3://bucket", "a/b%20c.mxf"));
        assert_eq!(split_bucket("gs://bucket"), ("gs://bucket", ""));
    }
}
