//! Fills `corpus/` with a start for each target: `cargo run --example seed`

use std::fs;

fn main() -> std::io::Result<()> {
    for (number, (target, bytes)) in mxf_fuzz::seeds::all().into_iter().enumerate() {
        fs::create_dir_all(format!("corpus/{target}"))?;
        fs::write(format!("corpus/{target}/seed-{number}"), bytes)?;
    }
    Ok(())
}
