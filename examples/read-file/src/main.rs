//! Lists the packages and descriptors of a file: `cargo run -p read-file -- samples/tone.mxf`

use mxf_model::classes::{PictureDescriptor, SoundDescriptor};
use mxf_runtime::MxfFile;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = MxfFile::open(std::env::args_os().nth(1).ok_or("usage: read-file FILE")?)?;
    let header = file.header();

    let storage = header.get(header.preface()?.content_storage_object)?;
    for reference in storage.packages {
        let package = header.get(reference)?;
        println!(
            "package {:?}: {} tracks",
            package.package_name.unwrap_or_default(),
            package.package_tracks.len()
        );
    }
    // `all` gives subclasses too, such as MPEG video and wave audio.
    for picture in header.all::<PictureDescriptor>() {
        println!("picture: {} x {}", picture.stored_width, picture.stored_height);
    }
    for sound in header.all::<SoundDescriptor>() {
        println!("sound: {} Hz, {} bits", sound.audio_sample_rate, sound.quantization_bits);
    }
    Ok(())
}
