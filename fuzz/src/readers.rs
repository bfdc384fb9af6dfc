//! Gives any bytes to a reader, and then uses what it made of them. An error is a good answer; a
//! panic, a hang and a broken promise are not.

use std::io;
use std::sync::LazyLock;

use mxf_model::{Class, GroupVisitor, Pack};
use mxf_runtime::essence::{Order, Reader};
use mxf_runtime::exchange::{self, Document};
use mxf_runtime::{Header, Limits, ReadOptions, kxs, plugin, tlc};

/// Smaller than the default, so that a document that asks for a huge fill is quick too.
pub fn options() -> ReadOptions {
    let mut limits = Limits::default();
    limits.header_bytes = 4 << 20;
    ReadOptions::new().limits(limits)
}

/// A whole MXF file, by random access and as a pipe.
pub fn file(bytes: &[u8]) {
    if let Ok(mut reader) = Reader::new(bytes) {
        let _ = reader.read_to_end();
    }
    let Ok(file) = options().read(bytes.to_vec()) else { return };
    let _ = file.validate();
    let _ = exchange::write_text(file.header(), io::sink());
    use_structure(file.header());
    let Ok(essence) = file.essence() else { return };
    essence.generic_streams().for_each(drop);
    for container in essence.containers() {
        let last = container.unit_count().unwrap_or(0).saturating_sub(1);
        let _ = container.units(..).map(|units| units.take(1000).for_each(drop));
        for track in container.tracks() {
            for (position, order) in [
                (0, Order::Stored),
                (1, Order::Display),
                (last, Order::Display),
                (u64::MAX, Order::Stored),
            ] {
                let _ = essence.frame(track, position, order).and_then(|frame| frame.read());
            }
        }
    }
}

fn use_structure(header: &Header) {
    header.timecodes().iter().for_each(|source| drop(source.start.to_string()));
    for (track, _) in header.packages().iter().flat_map(|package| package.described_tracks()) {
        let Ok(timeline) = track.timeline() else { continue };
        [i64::MIN, 0, 1, i64::MAX].into_iter().for_each(|position| drop(timeline.at(position)));
    }
    for timeline in header.tlc_timelines().unwrap_or_default() {
        let ends = timeline
            .spans()
            .iter()
            .take(4)
            .flat_map(|span| [span.start(), span.end().saturating_sub(1)]);
        for label in ends.filter_map(|position| timeline.at(position).ok()?) {
            let _ = (
                label.date_time(),
                timeline.find(&label.to_string()).map(|found| found.take(4).count()),
            );
        }
        let _ = timeline.to_timecode();
    }
}

/// Decodes each set through every struct that it can be read as.
struct Typed<'a>(&'a Header);

impl GroupVisitor for Typed<'_> {
    fn class<T: Class>(&mut self) {
        for set in self.0.sets_of(T::ID) {
            assert!(
                T::from_set(set.raw()).to_set().is_ok_and(|again| again == *set.raw()),
                "{set:?} changed as a {}",
                T::SYMBOL
            );
        }
    }

    fn pack<T: Pack>(&mut self) {}
}

/// A primer and sets with no file around them, as time labels are exchanged.
pub fn klv_stream(bytes: &[u8]) {
    if let Ok(document) = tlc::Document::parse(bytes, &options()) {
        let _ = (
            document.write_regxml(io::sink()),
            document.write_json(io::sink()),
            document.write_klv(io::sink()),
        );
    }
    let Ok(mut header) = Header::parse(bytes.to_vec(), &options()) else { return };
    assert!(
        header.to_bytes().is_ok_and(|written| written == bytes),
        "the header was not written back as it was"
    );
    mxf_model::visit_groups(&mut Typed(&header));
    use_structure(&header);
    let _ =
        (header.validate(), header.translate_timecodes(), header.remove_tlc(), header.to_bytes());
}

/// A header that defines its own classes.
pub fn kxs(bytes: &[u8]) {
    let Ok(mut header) = Header::parse(bytes.to_vec(), &options()) else { return };
    let _ = (kxs::schemes(&header), kxs::export(&header), plugin::list(&header), header.validate());
    let _ = exchange::write_text(&header, io::sink());
    let _ = header.preface_set().and_then(|preface| exchange::write_regxml(&[preface], io::sink()));
    let _ = (kxs::embed(&mut header), header.to_bytes());
}

/// Reg-XML or JSON: by itself, over a header, and as time labels.
pub fn document(bytes: &[u8]) {
    static BASE: LazyLock<Header> = LazyLock::new(|| {
        options()
            .read(&include_bytes!("../../samples/tone.mxf")[..])
            .expect("the sample is valid")
            .into_header()
    });
    let Ok(document) = Document::parse(bytes) else { return };
    let _ = document.to_header(&options()).and_then(|header| header.to_bytes());
    let mut header = BASE.clone();
    let _ = (header.import(&document), header.to_bytes());
    if let Ok(labels) = tlc::Document::parse(bytes, &options()) {
        use_structure(labels.header());
    }
}

/// Register files with a NUL between them.
pub fn registers(bytes: &[u8]) {
    let files = bytes.splitn(4, |&byte| byte == 0);
    let config =
        files.fold(mxf_codegen::Config::new(), |config, file| config.register_bytes("fuzz", file));
    let _ = config.skip_unresolved(true).render();
}
