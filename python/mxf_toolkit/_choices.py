"""What the survey and its command line both check, before Dask is imported."""

ALGORITHMS = ("md5", "sha1", "sha256", "xxh64")
