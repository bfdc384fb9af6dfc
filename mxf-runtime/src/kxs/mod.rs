//! Self-describing extensions.
