//! `mxf report`: what its pages hold, and what they do in a browser.

#[path = "../common/mod.rs"]
mod common;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use common::{Run, mxf, project, shared};
use mxf_model::classes::CdciDescriptor;
use mxf_model::types::LayoutType;
use mxf_model::{Rational, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{Item, Track};
use mxf_runtime::write::{Builder, Mapping, Writer};
use serde_json::{Value, json};

const RATE: Rational = Rational::new(25, 1);
const MARKUP: &str = "</script><img src=x onerror=\"document.title='run'\"><!--";

/// Pictures of 1 to 12 bytes with a wrong display width, and labels that jump at each segment.
fn sample(folder: &Path, name: &str, frames: usize, segments: i64) -> PathBuf {
    let mut builder = Builder::op1a(RATE).name(MARKUP);
    let aspect = Rational::new(1, 1);
    let picture = CdciDescriptor::new(8, 8, LayoutType::FULL_FRAME, vec![1, 0], aspect, 8, 2);
    let track = builder.track(&picture, Mapping::VC3_FRAMES).unwrap();
    let mut header = builder.build().unwrap();
    let descriptor = header.packages()[1].descriptors()[0].id();
    header.set_property(descriptor, properties::DISPLAY_WIDTH, &9).unwrap();
    let labels = (0..segments).fold(Track::new(RATE), |labels, segment| {
        let start = Timecode::new(segment * 20, 25, false).unwrap();
        labels.segment(segment * 11, 10, [Item::timecode(RATE, start).unwrap()])
    });
    header.add_tlc_track(header.material_package().unwrap().id(), &labels).unwrap();
    let path = folder.join(name);
    let mut writer = Writer::new(File::create(&path).unwrap(), header).unwrap();
    (0..frames).for_each(|at| writer.write(&[(track, &[7; 12][..=at % 12])]).unwrap());
    writer.finish().unwrap();
    path
}

fn report(input: &Path) -> String {
    mxf(&[&"report", &input, &"-o", &"-"]).ok()
}

fn facts(page: &str) -> Value {
    let (_, rest) = page.split_once("type=\"application/json\">").unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

#[test]
fn the_page_needs_nothing_else_and_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let page = report(&sample(folder.path(), "a.mxf", 24, 2));
    for forbidden in ["<img", "<link", "://", "@import", "url(", "<!--"] {
        assert!(!page.contains(forbidden), "{forbidden}");
    }
    assert_eq!(facts(&page)["summary"]["packages"][0]["name"], MARKUP);
}

#[test]
fn two_hours_and_thousands_of_labels_stay_under_five_megabytes() {
    let folder = tempfile::tempdir().unwrap();
    let page = report(&sample(folder.path(), "long.mxf", 180_000, 5000));
    assert!(page.len() < 5_000_000, "{}", page.len());
    let facts = facts(&page);
    let groups = facts["sizes"][0]["groups"].as_array().unwrap();
    let sum = |column: usize| groups.iter().map(|it| it[column].as_u64().unwrap()).sum::<u64>();
    assert_eq!((sum(2), sum(3)), (180_000 / 12 * 78, 180_000));
    let labels = facts["timelines"][0]["lanes"][2]["items"].as_array().unwrap();
    assert_eq!(labels.iter().map(|it| it["breaks"].as_u64().unwrap()).sum::<u64>(), 4999);
}

#[test]
fn a_folder_has_a_row_for_each_file_and_no_input_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let input = sample(folder.path(), "a.mxf", 24, 1);
    fs::write(folder.path().join("b.mxf"), "text").unwrap();
    let rows = facts(&report(folder.path()));
    assert_eq!((&rows[0]["errors"], &rows[0]["seconds"]), (&json!(1), &json!(0.96)));
    assert!(rows[1]["finding"].as_str().unwrap().contains("not-mxf"));
    assert!(
        mxf(&[&"report", &folder.path(), &"-o", &input]).fails(2).contains("replace the input")
    );
    let out = folder.path().join("out.html");
    mxf(&[&"report", &folder.path().join("b.mxf"), &"-o", &out]).fails(1);
    assert!(!out.exists());
}

#[test]
#[ignore = "needs ../shared"]
fn the_map_covers_each_byte_once_and_shows_damage_and_breaks() {
    let damaged = ["hole", "joined", "pack-length", "crashed-imf-sound", "first-key"];
    let damaged = damaged.map(|name| shared(&format!("cases/damaged/{name}.mxf")));
    for path in common::corpus().into_iter().chain(damaged) {
        let facts = facts(&report(&path));
        let mut end = json!(0);
        for span in facts["map"]["spans"].as_array().unwrap() {
            assert_eq!(span["start"], end, "{}: {span}", path.display());
            end = span["end"].clone();
        }
        assert_eq!(end, facts["summary"]["size"], "{}", path.display());
    }
    let hole = facts(&report(&shared("cases/damaged/hole.mxf")));
    let damage = json!({"kind": "damage", "start": 28_847, "end": 38_486, "text": "damage"});
    assert!(hole["map"]["spans"].as_array().unwrap().contains(&damage));
    let jumping = facts(&report(&shared("cases/whole/timecode-break.mxf")));
    let item = &jumping["timelines"][1]["lanes"][0]["items"][1];
    assert_eq!(
        (&item["start"], &item["text"], &item["breaks"]),
        (&json!(24), &json!("15:00:00:00"), &json!(1))
    );
}

/// Loads the page in headless Chromium, and then calls a function of browser.js.
fn passes_in_a_browser(page: &str, function: &str) {
    let folder = tempfile::tempdir().unwrap();
    let script = fs::read_to_string(project("tests/report/browser.js")).unwrap();
    let path = folder.path().join("page.html");
    let added = format!("<script>{script}\nrun({function});</script></body>");
    fs::write(&path, page.replace("</body>", &added)).unwrap();
    let mut chromium = Command::new("chromium");
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    chromium.args(["--disable-background-networking", "--disable-component-update"]);
    chromium.args(["--host-resolver-rules=MAP * ~NOTFOUND", "--virtual-time-budget=5000"]);
    // Chromium refuses to start as root with its sandbox.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&path.metadata().unwrap()) == 0 {
        chromium.arg("--no-sandbox");
    }
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    let dom = Run::of(chromium.arg("--dump-dom").arg(&path)).ok();
    assert_eq!(dom.split_once("<title>").unwrap().1.split_once("</title>").unwrap().0, "passed");
}

#[test]
#[ignore = "needs Chromium"]
fn the_pages_work_in_a_browser() {
    let folder = tempfile::tempdir().unwrap();
    passes_in_a_browser(&report(&sample(folder.path(), "a.mxf", 24, 2)), "filePage");
    fs::copy(project("samples/tone.mxf"), folder.path().join("b <img src=x>.mxf")).unwrap();
    passes_in_a_browser(&report(folder.path()), "tablePage");
}
