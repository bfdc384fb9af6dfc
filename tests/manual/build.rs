//! Makes each page the documentation of a module, so that its code is run as doctests.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../..");
    let (readme, docs) = (root.join("README.md"), root.join("docs"));
    println!("cargo::rerun-if-changed={}", readme.display());
    println!("cargo::rerun-if-changed={}", docs.display());

    // The pages name the sample from the top of the checkout, and doctests run elsewhere.
    let samples = format!("\"{}/", root.join("samples").display().to_string().replace('\\', "/"));
    let mut modules = String::new();
    // Packaged on its own, this crate has no pages beside it.
    let pages = fs::read_dir(docs).into_iter().flatten().flatten().map(|entry| entry.path());
    let pages = pages.filter(|path| path.extension().is_some_and(|it| it == "md"));
    for page in pages.chain(readme.exists().then_some(readme)) {
        let name =
            page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_");
        let text = fs::read_to_string(&page)?.replace("\"samples/", &samples);
        writeln!(modules, "#[doc = {text:?}]\nmod {name} {{}}")?;
    }
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("pages.rs"), modules)?)
}
