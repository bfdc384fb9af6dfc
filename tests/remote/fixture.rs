use std::fs::{self, File};
use std::io::BufWriter;
use std::path::Path;
use std::process::Command;

use mxf_model::Rational;
use mxf_model::classes::WavePcmDescriptor;
use mxf_runtime::write::{Builder, Mapping, WriteOptions};
use tempfile::TempDir;

use crate::common::{Run, project};
use crate::server::{Answer, Server};

/// A folder with `small.mxf`, and `clip.mxf`: this many seconds of 1.5 MB, in one partition.
pub(crate) fn folder(seconds: u32) -> TempDir {
    partitioned(seconds, 0)
}

pub(crate) fn partitioned(seconds: u32, partition_seconds: u32) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::copy(project("tests/stored/1/long-gop.mxf"), folder.path().join("small.mxf")).unwrap();
    let sound = WavePcmDescriptor::new(Rational::new(48_000, 1), 16, 16, 32, 1_536_000);
    let mut builder = Builder::op1a(Rational::new(25, 1));
    let track = builder.track(&sound, Mapping::WAVE_FRAMES).unwrap();
    let out = BufWriter::new(File::create(folder.path().join("clip.mxf")).unwrap());
    let options = WriteOptions::new().partition_seconds(partition_seconds);
    let mut writer = options.writer(out, builder.build().unwrap()).unwrap();
    for frame in 0..seconds * 25 {
        writer.write(&[(track, &frame.to_be_bytes().repeat(1920 * 8))]).unwrap();
    }
    writer.finish().unwrap().into_inner().unwrap();
    folder
}

/// How to answer each request, by its number.
pub(crate) type Script = fn(usize) -> Answer;

pub(crate) fn serve(folder: &TempDir, script: Script) -> Server {
    Server::start(folder.path(), script).unwrap()
}

/// The command, in `folder`, with an environment in which every store and every service that could
/// be asked for credentials is `endpoint`, and so is the proxy for all other hosts.
pub(crate) fn command(endpoint: &str, folder: &Path, line: &str) -> Command {
    let host = endpoint.strip_prefix("http://").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
    command.args(line.split(' ')).current_dir(folder).env_clear().envs([
        ("ALL_PROXY", endpoint),
        ("NO_PROXY", "127.0.0.1"),
        ("AWS_ENDPOINT", endpoint),
        ("AWS_ALLOW_HTTP", "true"),
        ("AWS_ACCESS_KEY_ID", "dummy-id"),
        ("AWS_SECRET_ACCESS_KEY", "dummy-secret"),
        ("AWS_EC2_METADATA_DISABLED", "true"),
        ("AWS_METADATA_ENDPOINT", endpoint),
        ("GOOGLE_BASE_URL", endpoint),
        ("GOOGLE_SKIP_SIGNATURE", "true"),
        ("GCE_METADATA_HOST", host),
        ("GCE_METADATA_IP", host),
        ("AZURE_STORAGE_ENDPOINT", endpoint),
        ("AZURE_ALLOW_HTTP", "true"),
        ("AZURE_STORAGE_ACCOUNT_NAME", "dummy"),
        ("AZURE_STORAGE_ACCOUNT_KEY", "ZHVtbXk="),
        ("AZURE_MSI_ENDPOINT", endpoint),
    ]);
    command
}

/// Runs a command line, in which `URL` stands for the server's.
pub(crate) fn run(server: &Server, folder: &TempDir, line: &str) -> Run {
    Run::of(&mut command(&server.url, folder.path(), &line.replace("URL", &server.url)))
}

/// The bytes of the one file that an `extract` wrote.
pub(crate) fn extracted(folder: &TempDir, run: Run) -> Vec<u8> {
    fs::read(folder.path().join(run.ok().trim())).unwrap()
}
