//! What a file is read from, and with which registers.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use mxf_runtime::{Error, MxfFile, ReadOptions, Result, Source, load_registers};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyString};

use crate::detach::{attached, check_signals, detached};
use crate::output::refuse_url;
use crate::plain::texts;

/// Registers that are read once, for any number of files.
#[pyclass(frozen, module = "mxf_toolkit")]
pub(crate) struct Registers {
    options: ReadOptions,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Registers {
    #[new]
    #[pyo3(signature = (*folders))]
    fn new(py: Python, folders: Vec<PathBuf>) -> PyResult<Self> {
        let (dictionary, notes) = detached(py, || {
            folders.iter().try_for_each(|folder| refuse_url(folder))?;
            load_registers(&folders)
        })?;
        Ok(Self { options: ReadOptions::new().dictionary(dictionary), notes: texts(notes) })
    }
}

/// The options for an argument `registers`: loaded ones, a folder, or several.
pub(crate) fn read_options(registers: Option<&Bound<PyAny>>) -> PyResult<ReadOptions> {
    let Some(registers) = registers else { return Ok(ReadOptions::new()) };
    if let Ok(loaded) = registers.cast::<Registers>() {
        return Ok(loaded.get().options.clone());
    }
    let folders = registers.extract().map(|one| vec![one]).or_else(|_| registers.extract())?;
    Ok(Registers::new(registers.py(), folders)?.options)
}

/// An argument that stands for the bytes of a file.
pub(crate) enum Input {
    Path(PathBuf),
    Url(String),
    Object { object: Py<PyAny>, name: Option<String>, descriptor: Option<i32> },
}

impl FromPyObject<'_, '_> for Input {
    type Error = PyErr;

    fn extract(source: Borrowed<PyAny>) -> PyResult<Self> {
        if !source.is_instance_of::<PyString>() && source.hasattr("seek")? {
            let text = |name| source.getattr(name).and_then(|it| it.extract::<String>()).ok();
            // fsspec's files have the first.
            let name = text("full_name").or_else(|| text("name"));
            let name = name.map(|name| mxf_remote::public_name(&name));
            let descriptor = source.call_method0("fileno").and_then(|it| it.extract()).ok();
            return Ok(Self::Object { object: source.to_owned().unbind(), name, descriptor });
        }
        let expected = |_| PyTypeError::new_err("expected a path, a URL or a binary file object");
        let path: PathBuf = source.extract().map_err(expected)?;
        let url = path.to_str().filter(|text| mxf_remote::is_url(text)).map(str::to_owned);
        Ok(url.map_or(Self::Path(path), Self::Url))
    }
}

impl Input {
    /// What messages call it.
    pub(crate) fn name(&self) -> Option<PathBuf> {
        match self {
            Self::Path(path) => Some(path.clone()),
            Self::Url(url) => Some(mxf_remote::public_name(url).into()),
            Self::Object { name, .. } => name.as_ref().map(PathBuf::from),
        }
    }

    /// A path that leads to it from any working directory, so that no output replaces it.
    pub(crate) fn place(&self) -> Option<PathBuf> {
        match self {
            Self::Url(_) => None,
            Self::Object { descriptor: Some(number), .. } if cfg!(unix) => {
                Some(format!("/dev/fd/{number}").into())
            }
            _ => std::path::absolute(self.name()?).ok(),
        }
    }

    /// Its bytes, which need not be valid MXF.
    pub(crate) fn source(self) -> Result<impl Source + 'static> {
        Ok(Interruptible(match self {
            Self::Path(path) => Box::new(open_path(&path)?),
            Self::Url(url) => Box::new(mxf_remote::Object::open(&url)?),
            Self::Object { object, .. } => Box::new(FileObject(Mutex::new(object))),
        }))
    }

    pub(crate) fn open(self, options: &ReadOptions) -> Result<MxfFile> {
        match self.name() {
            Some(name) => options.read_named(self.source()?, name),
            None => options.read(self.source()?),
        }
    }
}

fn open_path(path: &Path) -> Result<std::fs::File> {
    std::fs::File::open(path).map_err(|error| Error::from(error).in_file(path))
}

/// Ctrl-C fails its next read, which stops even the work that reports no progress.
struct Interruptible(Box<dyn Source>);

impl Source for Interruptible {
    fn size(&self) -> io::Result<u64> {
        self.0.size()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        Error::cancel_if(check_signals()).map_err(io::Error::other)?;
        self.0.read_exact_at(offset, buffer)
    }

    fn is_remote(&self) -> bool {
        self.0.is_remote()
    }
}

/// The lock keeps a seek and its read together. It is never waited for with the GIL held.
struct FileObject(Mutex<Py<PyAny>>);

impl FileObject {
    fn with<T>(&self, code: impl FnOnce(&Bound<PyAny>) -> PyResult<T>) -> io::Result<T> {
        let object = self.0.lock().map_err(|error| io::Error::other(error.to_string()))?;
        attached(|py| code(object.bind(py)))
    }
}

impl Source for FileObject {
    fn size(&self) -> io::Result<u64> {
        const FROM_THE_END: u8 = 2;
        self.with(|object| {
            if !object.call_method1("read", (0,))?.is_instance_of::<PyBytes>() {
                return Err(PyTypeError::new_err("the file object must be in binary mode"));
            }
            object.call_method1("seek", (0, FROM_THE_END))?;
            object.call_method0("tell")?.extract()
        })
    }

    fn read_exact_at(&self, offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        let is_filled = self.with(|object| {
            object.call_method1("seek", (offset,))?;
            // A raw stream may give less than was asked for.
            while !buffer.is_empty() {
                let bytes: PyBackedBytes =
                    object.call_method1("read", (buffer.len(),))?.extract()?;
                if bytes.len() > buffer.len() {
                    return Err(PyValueError::new_err("read() gave more than was asked for"));
                } else if io::Write::write(&mut buffer, &bytes)? == 0 {
                    break;
                }
            }
            Ok(buffer.is_empty())
        })?;
        if is_filled { Ok(()) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
    }
}
