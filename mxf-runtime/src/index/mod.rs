//! Index tables.
