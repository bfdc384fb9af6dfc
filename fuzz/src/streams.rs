//! Raw streams into MXF, and essence out again in playable forms.

use std::io::Cursor;
use std::ops::ControlFlow;

use mxf_media::wrap::{Layout, Wrap};
use mxf_model::Rational;
use mxf_runtime::extract::Selection;
use mxf_runtime::{MxfFile, OutputFolder};

/// Whatever is wrapped can be read and extracted, and a stream comes back as it was, less any cut
/// frame.
pub fn stream(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("input");
    std::fs::write(&input, bytes).unwrap();
    let others = [Layout::OpAtom, Layout::Rdd9, Layout::D10, Layout::Imf, Layout::Dcp];
    for layout in [Layout::Op1a, others[bytes.len() % others.len()]] {
        let mut out = Cursor::new(Vec::new());
        let wrap = Wrap::new([&input]).layout(layout).rate(Rational::new(25, 1));
        if wrap.write_to(&mut out).is_err() {
            continue;
        }
        let file = MxfFile::read(out.into_inner()).unwrap();
        let mut tracks = OutputFolder::new(folder.path().join(layout.to_string()), None);
        extract(&file, &mut tracks).unwrap();
        for path in tracks.commit().unwrap().iter().filter(|_| layout != Layout::D10) {
            if path.extension().is_some_and(|it| it == "m2v" || it == "dnxhd") {
                assert!(bytes.starts_with(&std::fs::read(path).unwrap()));
            }
        }
    }
}

/// The bytes are an MXF file.
pub fn playable(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    if let Ok(file) = MxfFile::read(bytes.to_vec()) {
        let _ = extract(&file, &mut OutputFolder::new(folder.path(), None));
    }
}

fn extract(file: &MxfFile, folder: &mut OutputFolder) -> mxf_runtime::Result<()> {
    let progress = |_, _| ControlFlow::Continue(());
    mxf_media::playable::extract(file, Selection::default(), folder, progress, drop)
}
