//! Files that appear whole or not at all.

pub(crate) mod drafts;
mod file;
mod folder;
pub(crate) mod replace;

pub use drafts::abandon_outputs;
pub use file::OutputFile;
pub use folder::OutputFolder;
