//! `s3://`, `gs://` and `az://`

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::common::{Run, project};
use crate::fixture::*;
use crate::server::Answer;

#[test]
fn each_store_is_read_at_the_endpoint_of_its_variables() {
    let folder = folder(3);
    let server = serve(&folder, |_| Answer::Serve);
    let local = extracted(&folder, run(&server, &folder, "extract clip.mxf -o out"));
    for (scheme, signed) in [("s3", "Credential=dummy-id/"), ("gs", ""), ("az", "SharedKey dummy:")]
    {
        let line = format!("extract {scheme}://bucket/clip.mxf -o out");
        // Google's client escapes more than it must, and the tests' server takes names as they come.
        std::fs::copy(folder.path().join("clip.mxf"), folder.path().join("clip%2Emxf")).unwrap();
        assert!(extracted(&folder, run(&server, &folder, &line)) == local);
        for request in server.take_requests() {
            assert!(
                request.starts_with("GET /bucket/clip") && request.contains(signed),
                "{request}"
            );
        }
    }
}

#[test]
fn credentials_come_from_the_environment_and_are_not_shown() {
    let folder = folder(0);
    let server = serve(&folder, |_| Answer::Status(403));
    let refused = run(&server, &folder, "info s3://bucket/clip.mxf").fails(2);
    assert_eq!(refused, "mxf: s3://bucket/clip.mxf: the server answered 403 Forbidden\n");
    server.take_requests();

    let in_url = run(&server, &folder, "info s3://id:se/cret@bucket/clip.mxf").fails(2);
    assert!(in_url.starts_with("mxf: s3://bucket/clip.mxf: a bucket's credentials"), "{in_url}");
    let mut without = command(&server.url, folder.path(), "info s3://bucket/clip.mxf");
    without.env_remove("AWS_ACCESS_KEY_ID").env_remove("AWS_SECRET_ACCESS_KEY");
    assert!(Run::of(&mut without).fails(2).contains("there are no credentials"));
    let mut plain = command(&server.url, folder.path(), "info s3://bucket/clip.mxf");
    let message = Run::of(plain.env_remove("AWS_ALLOW_HTTP")).fails(2);
    assert!(message.contains("AWS_ALLOW_HTTP"), "{message}");
    assert!(server.take_requests().is_empty());
}

#[test]
#[ignore = "needs moto"]
fn a_prefix_in_s3_works_as_a_folder_does() {
    let folder = folder(3);
    let mut moto = Command::new("python3");
    moto.arg(project("tests/remote/s3.py")).current_dir(folder.path());
    let keys = ["day/1/a b+é%20#?.mxf", "day/2.MXF", "day/._2.MXF", "day/notes.txt", "days/3.mxf"];
    let mut moto = moto.args(keys).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let endpoint = BufReader::new(moto.stdout.take().unwrap()).lines().next();
    let endpoint = endpoint.expect("this test needs moto").unwrap();
    let run = |line: &str| Run::of(&mut command(&endpoint, folder.path(), line));
    let files = |url: &str| -> Vec<_> {
        let json = |line| serde_json::from_str::<serde_json::Value>(line).unwrap();
        let output = run(&format!("validate --json {url}")).ok();
        let name = |line| json(line)["file"].as_str().unwrap().replace("s3://bucket/", "");
        output.lines().map(name).collect()
    };

    assert_eq!(files("s3://bucket/day/"), keys[..2]);
    assert_eq!(files("s3://bucket/day"), keys[..2]);
    assert_eq!(files("s3://bucket"), [keys[0], keys[1], keys[4]]);
    assert_eq!(files("s3://bucket/day/notes.txt"), [keys[3]]);
    assert!(run("info s3://bucket/night/").fails(1).contains("no .mxf files"));
    assert!(run("info s3://bucket/night.mxf").fails(2).contains("404 Not Found (NoSuchKey)"));
    assert!(run("info s3://other/").fails(2).contains("NoSuchBucket"));
    let extract = |file| extracted(&folder, run(&format!("extract {file} -o out")));
    assert!(extract("s3://bucket/days/3.mxf") == extract("clip.mxf"));
    moto.wait().unwrap();
}
