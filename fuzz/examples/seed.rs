//! Fills `corpus/` with a start for each target: `cargo run --example seed`

use std::fs;

fn main() -> std::io::Result<()> {
    for (target, seeds) in mxf_fuzz::seeds::SEEDS {
        fs::create_dir_all(format!("corpus/{target}"))?;
        for (number, bytes) in seeds.iter().enumerate() {
            fs::write(format!("corpus/{target}/seed-{number}"), bytes)?;
        }
    }
    Ok(())
}
