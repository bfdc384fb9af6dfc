//! Where an edited file goes.
