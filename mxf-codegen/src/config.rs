use std::path::PathBuf;

use rayon::prelude::*;

use crate::error::Place;
use crate::layer::Layer;
use crate::resolve::Pick;
use crate::schema::Schema;
use crate::source::{self, Source};
use crate::{Error, parse, resolve};

/// What to generate, and from which registers.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Config {
    layers: Vec<Input>,
    picks: Vec<Pick>,
    standalone: bool,
    skip_unresolved: bool,
}

#[derive(Debug, Clone)]
enum Input {
    Path(PathBuf),
    Memory(String, Vec<u8>),
}

impl Config {
    /// Starts from the registers of `mxf-model`, to which generated code then refers.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a layer: one register file, or every XML file below a folder. A later layer may add
    /// entries, and properties to the classes of earlier ones.
    pub fn registers(mut self, path: impl Into<PathBuf>) -> Self {
        self.layers.push(Input::Path(path.into()));
        self
    }

    /// Adds a layer of one register that is in memory. Problems call it `name`.
    pub fn register_bytes(mut self, name: impl Into<String>, xml: impl Into<Vec<u8>>) -> Self {
        self.layers.push(Input::Memory(name.into(), xml.into()));
        self
    }

    /// Picks the class or pack with this symbol. Once anything is picked, only that is generated,
    /// with the ancestors, properties, types and classes that it needs.
    pub fn class(mut self, symbol: impl Into<String>) -> Self {
        self.picks.push(Pick::Class(symbol.into()));
        self
    }

    /// Picks, as [`class`](Self::class) does, every entry whose `DefiningDocument` has these whole
    /// words, such as `ST 381-5`. `ST 380`, `SMPTE 380`, `SMPTE 380M` and `SMPTE ST 380` are one name.
    pub fn document(mut self, name: impl Into<String>) -> Self {
        self.picks.push(Pick::Document(name.into()));
        self
    }

    /// Leaves out the registers of `mxf-model`, so that everything given is generated, and must be
    /// complete in itself.
    pub fn standalone(mut self, standalone: bool) -> Self {
        self.standalone = standalone;
        self
    }

    /// Leaves out broken entries and what needs them, with a note for each, where the default is to
    /// fail. A file that is not well-formed XML still fails.
    pub fn skip_unresolved(mut self, skip: bool) -> Self {
        self.skip_unresolved = skip;
        self
    }

    /// Reads, resolves and checks the registers.
    #[doc(hidden)]
    pub fn schema(&self) -> Result<Schema, Error> {
        let mut sources: Vec<_> = source::built_in(self.standalone).collect();
        for (layer, number) in self.layers.iter().zip(Layer::BUILT_IN + 1..) {
            match layer {
                Input::Path(path) => source::read(path, number, 0, &mut sources)?,
                Input::Memory(name, xml) => sources.push(Source {
                    name: name.as_str().into(),
                    bytes: xml.clone().into(),
                    layer: number,
                }),
            }
        }
        let mut files: Vec<_> = sources.par_iter().map(parse::parse).collect();
        for (layer, number) in self.layers.iter().zip(Layer::BUILT_IN + 1..) {
            let of_layer = || files.iter().filter(|file| file.layer.number == number);
            if !of_layer().any(|file| file.is_register || file.unreadable.is_some()) {
                let file = match layer {
                    Input::Path(path) => path.display().to_string().into(),
                    Input::Memory(name, _) => name.as_str().into(),
                };
                let problem =
                    Place { file, line: 0 }.problem("", "holds no register in SMPTE's XML format");
                files.push(parse::File::unreadable(problem));
            }
        }
        resolve::resolve(files, &self.picks, self.skip_unresolved).map_err(Error::Registers)
    }

    /// Generates the code, in memory.
    #[cfg(feature = "emit")]
    pub fn render(&self) -> Result<crate::Generated, Error> {
        Ok(crate::emit::emit(&self.schema()?))
    }

    /// For build scripts: generates the code into `OUT_DIR`, where
    /// `mxf_model::include_generated!()` finds it. It tells Cargo to run the script again when a
    /// register changes, and passes the notes on as warnings.
    #[cfg(feature = "emit")]
    pub fn generate(&self) -> Result<(), Error> {
        let not_set = || {
            Error::io("OUT_DIR")(std::io::Error::other(
                "is not set; outside a build script, use `render`",
            ))
        };
        let out_dir = PathBuf::from(std::env::var_os("OUT_DIR").ok_or_else(not_set)?);
        for layer in &self.layers {
            if let Input::Path(path) = layer {
                println!("cargo::rerun-if-changed={}", path.display());
            }
        }
        let generated = self.render()?;
        for note in generated.notes() {
            println!("cargo::warning={note}");
        }
        if let Some(count) = generated.left_out() {
            println!("cargo::warning={count}");
        }
        generated.write(out_dir.join("mxf_generated")).map(drop)
    }
}
