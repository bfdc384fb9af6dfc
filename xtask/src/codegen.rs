use std::path::Path;

use mxf_codegen::Config;

use crate::Result;

pub(crate) fn run(root: &Path, check: bool) -> Result {
    let generated = Config::new().registers(root.join("registers")).standalone(true).render()?;
    generated.notes().iter().for_each(|note| eprintln!("note: {note}"));
    let folder = root.join("mxf-model/src/generated");

    let changes = if check { generated.check(&folder)? } else { generated.write(&folder)? };
    if check && !changes.is_empty() {
        return Err(format!("{changes}mxf-model is out of date: run `cargo xtask codegen`").into());
    }
    if let Some(stray) = generated.check(&folder)?.left_over.first() {
        return Err(format!(
            "{} is not generated: move it elsewhere",
            folder.join(stray).display()
        )
        .into());
    }
    changes.items.iter().for_each(|item| println!("{item}"));
    match changes.stale.len() + changes.missing.len() + changes.left_over.len() {
        0 => println!("mxf-model is up to date"),
        count => println!("mxf-model is regenerated: {count} files changed"),
    }
    if changes.breaks > 0 {
        println!("{} of the lines above can break a program", changes.breaks);
    }
    generated.left_out().inspect(|count| eprintln!("{count}"));
    Ok(())
}
