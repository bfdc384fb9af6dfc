//! `http://`, and what holds for every kind of URL.

use std::fs;

use crate::fixture::*;
use crate::server::Answer;

#[test]
fn every_command_gives_for_a_url_what_it_gives_for_the_file_and_shows_no_secret() {
    let folder = folder(1);
    let server = serve(&folder, |_| Answer::Serve);
    let signed = server.url.replace("//", "//me:secret@") + "/a%2Bb/small.mxf?Signature=secret%2F1";
    let name = format!("{}/a%2Bb/small.mxf", server.url);
    for line in [
        "info FILE",
        "info FILE FILE --json",
        "dump FILE --format json",
        "klv FILE",
        "validate FILE --json",
        "extract FILE -o out",
        "kxs list FILE",
        "tlc list FILE",
        "edit FILE -o -",
        "rewrap FILE -o copy.mxf",
    ] {
        let local = run(&server, &folder, &line.replace("FILE", "small.mxf"));
        let remote = run(&server, &folder, &line.replace("FILE", &signed));
        assert_eq!(remote.code, local.code, "{line}: {}", remote.stderr);
        assert_eq!(remote.stdout.replace(&name, "small.mxf"), local.stdout, "{line}");
        assert_eq!(remote.stderr.replace(&name, "small.mxf"), local.stderr, "{line}");
        let request = &server.take_requests()[0];
        assert!(request.starts_with("GET /a%2Bb/small.mxf?Signature=secret%2F1 "), "{request}");
        assert!(request.contains("Basic bWU6c2VjcmV0"), "{request}");
    }
}

#[test]
fn info_a_frame_and_a_pass_take_few_requests() {
    let folder = partitioned(30, 2);
    let server = serve(&folder, |_| Answer::Serve);
    run(&server, &folder, "info URL/clip.mxf").ok();
    assert!(server.take_requests().len() <= 2);
    for (options, most) in [(" --start 420 --count 1", 6), ("", 24)] {
        let extract = |file| {
            extracted(&folder, run(&server, &folder, &format!("extract {file} -o out{options}")))
        };
        assert!(extract("URL/clip.mxf") == extract("clip.mxf"));
        let requests = server.take_requests();
        assert!(requests.len() <= most, "{requests:#?}");
    }
}

#[test]
fn throttling_errors_and_dropped_connections_are_retried() {
    let folder = folder(3);
    let scripts: [Script; 2] = [
        |number| match number {
            0 => Answer::Status(429),
            1 => Answer::HangUp,
            3 => Answer::Status(503),
            4 => Answer::Half,
            _ => Answer::Serve,
        },
        |number| Answer::Untagged { half: number % 2 == 0 },
    ];
    for script in scripts {
        let server = serve(&folder, script);
        let extract =
            |file| extracted(&folder, run(&server, &folder, &format!("extract {file} -o out")));
        assert!(extract("URL/clip.mxf") == extract("clip.mxf"));
    }
}

#[test]
fn a_failure_gives_the_status_and_no_secret() {
    let folder = folder(1);
    let scripts: [(Script, _, _); 3] = [
        (|_| Answer::Status(403), "403 Forbidden", 1),
        (|_| Answer::Status(404), "404 Not Found", 1),
        (|_| Answer::Status(503), "503 Service Unavailable, after 6 retries", 7),
    ];
    for (script, status, requests) in scripts {
        let server = serve(&folder, script);
        let message = run(&server, &folder, "info URL/clip.mxf?Signature=secret").fails(2);
        let expected = format!("mxf: {}/clip.mxf: the server answered {status}\n", server.url);
        assert_eq!((message, server.take_requests().len()), (expected, requests));
    }
    let server = serve(&folder, |_| Answer::Serve);
    for line in [
        "dump small.mxf URL/clip.mxf?Signature=secret",
        "edit URL/clip.mxf?Signature=secret --in-place",
        "extract small.mxf --output=URL/out?Signature=secret",
    ] {
        let message = run(&server, &folder, line).fails(2);
        assert!(message.contains(&server.url) && !message.contains("secret"), "{message}");
    }
    assert!(server.take_requests().is_empty());
}

#[test]
fn an_object_that_changes_is_an_error_and_nothing_is_written() {
    let folder = folder(3);
    let server =
        serve(&folder, |number| [Answer::Serve, Answer::OtherVersion][usize::from(number > 1)]);
    for line in
        ["extract URL/clip.mxf -o out", "rewrap URL/clip.mxf -o out", "validate URL/clip.mxf"]
    {
        let message = run(&server, &folder, line).fails(2);
        assert!(message.contains("clip.mxf") && message.contains("changed while"), "{message}");
        let out = folder.path().join("out");
        assert!(!out.exists() || fs::remove_dir(out).is_ok());
        server.take_requests();
    }
}

#[test]
fn from_a_server_that_ignores_ranges_only_a_small_file_is_downloaded() {
    let folder = folder(3);
    let server = serve(&folder, |_| Answer::WholeFile);
    run(&server, &folder, "validate URL/clip.mxf").ok();
    assert_eq!(server.take_requests().len(), 2);
    fs::File::create(folder.path().join("large.mxf")).unwrap().set_len(65 << 20).unwrap();
    assert!(run(&server, &folder, "info URL/large.mxf").fails(2).contains("ignores range"));
}

#[test]
fn an_empty_object_is_not_mxf() {
    let folder = folder(1);
    fs::write(folder.path().join("empty.mxf"), "").unwrap();
    run(&serve(&folder, |_| Answer::Serve), &folder, "info URL/empty.mxf").fails(1);
}

#[test]
fn a_url_in_the_metadata_is_never_fetched() {
    use mxf_model::classes::{NetworkLocator, WavePcmDescriptor};
    let folder = folder(0);
    let server = serve(&folder, |_| Answer::Serve);
    let file = mxf_runtime::MxfFile::open(folder.path().join("clip.mxf")).unwrap();
    let mut edit = file.edit();
    let locator = edit.insert(&NetworkLocator::new(format!("{}/small.mxf", server.url))).unwrap();
    let sound: WavePcmDescriptor = edit.all().next().unwrap();
    edit.set_property(&sound, mxf_model::properties::LOCATORS, &vec![locator.upcast()]).unwrap();
    edit.save_as(folder.path().join("external.mxf")).unwrap();

    assert!(run(&server, &folder, "info URL/external.mxf").ok().contains("/small.mxf"));
    run(&server, &folder, "validate URL/external.mxf");
    run(&server, &folder, "extract URL/external.mxf -o out");
    let requests = server.take_requests();
    assert_eq!(requests.len(), 3);
    assert!(requests.iter().all(|request| request.starts_with("GET /external.mxf ")));
}
