//! Changing the metadata of a file.
