//! A URL whose server takes 30 ms over each request.

#[path = "../../../tests/remote/server.rs"]
mod server;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use server::{Answer, Server};

use crate::measure::{Program, compare};
use crate::{Bench, Result};

pub(crate) fn run(bench: &Bench) -> Result {
    let file = bench.dnxhd()?;
    let server = Server::start(&bench.folder, |_| Answer::After(Duration::from_millis(30)))?;
    let url = format!("{}/{}", server.url, file.file_name().unwrap_or_default().display());
    let programs = [
        Program::new("mxf info", "{} info {}", &[&bench.mxf, Path::new(&url)]),
        Program::new("ffprobe", "ffprobe {}", &[Path::new(&url)]),
    ];
    compare("info, 1.5 GB at a URL, 30 ms a request", 15, || Ok(()), programs)?;

    for line in ["info", "extract -o frame --start 2000 --count 1", "validate"] {
        server.take_requests();
        let mut mxf = Command::new(&bench.mxf);
        mxf.args(line.split(' ')).arg(&url).current_dir(&bench.folder).stdout(Stdio::null());
        let status = mxf.status()?;
        println!("  mxf {line}: {} requests, {status}", server.take_requests().len());
    }
    Ok(())
}
