//! Reading essence.
