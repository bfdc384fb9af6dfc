//! Puts a private subclass of DescriptiveFramework into a header, and gets it out again, typed.

mod generated {
    mxf_model::include_generated!();
}

use generated::classes::example_slate::SlateFramework;
use generated::required::example_slate as required;
use generated::types::example_slate::VerdictType;
use mxf_model::classes::{DescriptiveFramework, DescriptiveMarker};
use mxf_model::{Dictionary, labels};
use mxf_runtime::{Header, ReadOptions};

fn main() -> mxf_runtime::Result<()> {
    let mut header = Header::default();
    let mut slate =
        SlateFramework::from(required::SlateFramework { slate_scene: "12A".into(), slate_take: 4 });
    slate.slate_verdict = Some(VerdictType::CIRCLED);
    let mut marker = DescriptiveMarker::new(labels::DESCRIPTIVE_METADATA_TRACK.into());
    marker.descriptive_framework_object = Some(header.insert(&slate)?.upcast());
    header.insert(&marker)?;
    let bytes = header.to_bytes()?;

    // With these definitions the header knows what the private class descends from.
    let options =
        ReadOptions::new().dictionary(Dictionary::default().with(&generated::DEFINITIONS));
    let header = Header::parse(bytes, &options)?;
    println!("descriptive frameworks: {}", header.all::<DescriptiveFramework>().count());
    for slate in header.all::<SlateFramework>() {
        let is_circled = slate.slate_verdict == Some(VerdictType::CIRCLED);
        println!("scene {}, take {}, circled: {is_circled}", slate.slate_scene, slate.slate_take);
    }
    Ok(())
}
