//! The cases that time whole programs.

use std::fs;
use std::path::{Path, PathBuf};

use mxf_runtime::MxfFile;

use crate::measure::{Program, compare, mebibytes};
use crate::{Bench, Result};

fn nothing() -> Result {
    Ok(())
}

impl Bench {
    pub(crate) fn ours(&self, name: &str, line: &str, paths: &[&Path]) -> Program {
        Program::new(name, &format!("{{}} {line}"), &[&[&*self.mxf], paths].concat())
    }

    /// A folder for output, and what empties it.
    pub(crate) fn output(&self) -> (PathBuf, impl Fn() -> Result) {
        let folder = self.folder.join("out");
        (folder.clone(), move || {
            if folder.exists() {
                fs::remove_dir_all(&folder)?;
            }
            Ok(fs::create_dir(&folder)?)
        })
    }
}

fn bmx(line: &str, paths: &[&Path]) -> Option<Program> {
    Program::new("mxf2raw", &format!("mxf2raw {line}"), paths).if_installed()
}

pub(crate) fn dd(input: &Path, output: &Path) -> Program {
    Program::new("dd bs=1M", "dd bs=1M if={} of={}", &[input, output])
}

pub(crate) fn info(bench: &Bench) -> Result {
    for (title, file) in
        [("info, small file", bench.small()?), ("info, two hours", bench.two_hours()?)]
    {
        let ours = || bench.ours("mxf info", "info {}", &[&file]);
        // Apart from the big peers, which would evict both from the processor's caches.
        compare(title, 301, nothing, [ours(), Program::new("empty process", "true", &[])])?;
        let peers = [
            Program::new("ffprobe", "ffprobe {}", &[&file]),
            Program::new("mediainfo", "mediainfo {}", &[&file]),
        ];
        compare(
            &format!("{title}, peers"),
            15,
            nothing,
            [ours()].into_iter().chain(peers).chain(bmx("-i {}", &[&file])),
        )?;
    }
    Ok(())
}

pub(crate) fn seek(bench: &Bench) -> Result {
    let (file, (out, empty)) = (bench.two_hours()?, bench.output());
    let programs = [
        bench.ours(
            "mxf extract",
            "extract {} -o {} --track 2 --start 170000 --count 1",
            &[&file, &out],
        ),
        Program::new(
            "ffmpeg",
            "ffmpeg -ss 6800 -i {} -map 0:v -c copy -frames:v 1 -f rawvideo {}",
            &[&file, &out.join("frame")],
        ),
    ];
    let bmx = bmx("-p {} --start 170000 --dur 1 --disable-audio {}", &[&out.join("frame"), &file]);
    compare("one frame at 170,000", 21, empty, programs.into_iter().chain(bmx)).map(drop)
}

pub(crate) fn extract(bench: &Bench) -> Result {
    let (file, (out, empty)) = (bench.dnxhd()?, bench.output());
    let ffmpeg = "ffmpeg -i {} -map 0:v -c copy -f rawvideo {} -map 0:a -c copy -f s16le {}";
    let programs = [
        bench.ours("mxf extract", "extract {} -o {}", &[&file, &out]),
        dd(&file, &out.join("copy")),
        Program::new("ffmpeg", ffmpeg, &[&file, &out.join("v"), &out.join("a")]),
    ];
    compare(
        "extract, 1.5 GB",
        9,
        empty,
        programs.into_iter().chain(bmx("-p {} {}", &[&out.join("track"), &file])),
    )
    .map(drop)
}

pub(crate) fn rewrap(bench: &Bench) -> Result {
    let (file, (out, empty)) = (bench.dnxhd()?, bench.output());
    let copy = out.join("copy.mxf");
    let programs = [
        bench.ours("mxf rewrap", "rewrap {} -o {}", &[&file, &copy]),
        dd(&file, &copy),
        Program::new("ffmpeg", "ffmpeg -i {} -map 0 -c copy {}", &[&file, &copy]),
    ];
    compare("rewrap, 1.5 GB", 9, &empty, programs)?;

    let file = bench.two_hours()?;
    let programs = [bench.ours("mxf rewrap", "rewrap {} -o {}", &[&file, &copy]), dd(&file, &copy)];
    let bmx = Program::new("bmxtranswrap", "bmxtranswrap -o {} {}", &[&copy, &file]).if_installed();
    compare("rewrap, two hours", 7, &empty, programs.into_iter().chain(bmx)).map(drop)
}

pub(crate) fn edit(bench: &Bench) -> Result {
    let (out, empty) = bench.output();
    empty()?;
    let mut programs = Vec::new();
    let mut files = Vec::new();
    for (name, source) in [("1.5 GB", bench.dnxhd()?), ("small", bench.small()?)] {
        // Rewrapped, because FFmpeg leaves no room after its header.
        let file = out.join(format!("{}.mxf", files.len()));
        if !std::process::Command::new(&bench.mxf)
            .arg("rewrap")
            .arg(source)
            .arg("-o")
            .arg(&file)
            .status()?
            .success()
        {
            return Err("rewrap failed".into());
        }
        programs.push(bench.ours(
            name,
            "edit {} --in-place --set MaterialPackage.PackageName=Renamed",
            &[&file],
        ));
        files.push(file);
    }
    // An edit that changes nothing writes nothing, so the name is taken away again.
    let unset = || {
        files.iter().try_for_each(|path| {
            let file = MxfFile::open(path)?;
            let mut edit = file.edit();
            let package = edit.material_package().ok_or("no material package")?.id();
            edit.update(package, |package: &mut mxf_model::classes::Package| {
                package.package_name = None
            })?;
            edit.save_in_place()?;
            Ok(fs::File::open(path)?.sync_all()?)
        })
    };
    compare("edit --in-place, with room", 5, unset, programs)?;
    empty()
}

pub(crate) fn segments(bench: &Bench) -> Result {
    let (large, small) = (bench.segments(100_000)?, bench.segments(10_000)?);
    let header_bytes = MxfFile::open(&large)?.metadata_partition().pack.header_byte_count;
    for command in ["info", "dump", "dump --format regxml", "dump --format json", "validate"] {
        let programs = [("100,000", &large), ("10,000", &small)]
            .map(|(name, file)| bench.ours(name, &format!("{command} {{}}"), &[file]));
        let figures = compare(&format!("TLC segments: {command}"), 7, nothing, programs)?;
        println!(
            "  peak memory is {:.2} times the header's {:.1} MiB",
            figures[0].peak_bytes as f64 / header_bytes as f64,
            mebibytes(header_bytes)
        );
    }
    Ok(())
}

pub(crate) fn folder(bench: &Bench) -> Result {
    let (file, (out, empty)) = (bench.small()?, bench.output());
    empty()?;
    (0..10_000).try_for_each(|number| fs::hard_link(&file, out.join(format!("{number}.mxf"))))?;
    compare(
        "a folder of 10,000 small files",
        3,
        nothing,
        ["info", "validate"]
            .map(|command| bench.ours(command, &format!("{command} {{}}"), &[&out])),
    )?;
    empty()
}

pub(crate) fn registers(bench: &Bench) -> Result {
    let (registers, file, (out, empty)) =
        (Path::new("../shared/registers/2025"), bench.small()?, bench.output());
    if !registers.is_dir() {
        println!("\nnot measured: SMPTE's 2025 registers are not in {}", registers.display());
        return Ok(());
    }
    let programs = [
        bench.ours("generate", "codegen --standalone --registers {} -o {}", &[registers, &out]),
        bench.ours("info --registers", "info {} --registers {}", &[&file, registers]),
    ];
    compare("the 2025 registers", 11, empty, programs).map(drop)
}

pub(crate) fn build(bench: &Bench) -> Result {
    let (out, empty) = bench.output();
    // Cargo compiles incrementally in a workspace, and not for those who depend on its crates.
    let programs =
        [("as a dependency", false), ("in the checkout", true)].map(|(name, is_incremental)| {
            let line = format!(
                "env CARGO_INCREMENTAL={} cargo build --offline -p mxf-runtime --target-dir {{}}",
                u8::from(is_incremental)
            );
            Program::new(name, &line, &[&out])
        });
    compare("clean debug build of model and runtime", 1, empty, programs).map(drop)
}
