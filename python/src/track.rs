//! A track of stored essence, as a sequence of frames.

use std::sync::{Arc, OnceLock};

use mxf_runtime::essence::{self, Essence, Frame, Order};
use mxf_runtime::{ErrorKind, MxfFile, Result};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyIterator;

use crate::detach::{detached, usage};
use crate::value::fraction;

self_cell::self_cell!(
    struct Stored {
        owner: Arc<MxfFile>,
        #[not_covariant]
        dependent: Essence,
    }
);

/// A track of stored essence.
#[pyclass(frozen, sequence, module = "mxf_toolkit")]
pub(crate) struct Track {
    stored: Arc<Stored>,
    track: essence::Track,
    /// Counting may take a scan.
    length: OnceLock<u64>,
}

impl Track {
    pub(crate) fn all(file: &Arc<MxfFile>) -> Result<Vec<Self>> {
        let stored = Arc::new(Stored::try_new(file.clone(), |file| file.essence())?);
        let new = |track| Self { stored: stored.clone(), track, length: OnceLock::new() };
        Ok(stored.with_dependent(|_, essence| essence.tracks().cloned().map(new).collect()))
    }

    fn with_frame<T>(
        &self,
        position: u64,
        order: &str,
        take: impl FnOnce(Frame) -> Result<T>,
    ) -> Result<T> {
        let order = match order {
            "stored" => Order::Stored,
            "display" => Order::Display,
            _ => return Err(usage("the order is \"stored\" or \"display\"")),
        };
        self.stored
            .with_dependent(|_, essence| take(essence.frame(&self.track, position, order)?))
    }
}

#[pymethods]
impl Track {
    #[getter]
    fn id(&self) -> Option<u32> {
        self.track.id
    }

    #[getter]
    fn kind(&self) -> String {
        self.track.kind.to_string()
    }

    #[getter]
    fn origin(&self) -> i64 {
        self.track.origin
    }

    #[getter]
    fn edit_rate<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        self.track.edit_rate.map(|rate| fraction(py, rate)).transpose()
    }

    #[pyo3(signature = (position, *, order = "stored"))]
    fn read(&self, py: Python, position: u64, order: &str) -> PyResult<Vec<u8>> {
        detached(py, || self.with_frame(position, order, |frame| frame.read()))
    }

    #[pyo3(signature = (position, *, order = "stored"))]
    fn key_frame(&self, py: Python, position: u64, order: &str) -> PyResult<u64> {
        detached(py, || self.with_frame(position, order, |frame| Ok(frame.key_frame)))
    }

    fn __len__(&self, py: Python) -> PyResult<usize> {
        let count = |_: &_, essence: &Essence| {
            essence.container(self.track.body_sid).map_or(Ok(0), |it| it.unit_count())
        };
        let length = match self.length.get() {
            Some(&length) => length,
            None => detached(py, || self.stored.with_dependent(count))?,
        };
        Ok(usize::try_from(*self.length.get_or_init(|| length))?)
    }

    fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyIterator>> {
        let builtins = this.py().import("builtins")?;
        let positions = builtins.call_method1("range", (this.len()?,))?;
        builtins.call_method1("map", (this.getattr("read")?, positions))?.try_iter()
    }

    fn __getitem__(&self, py: Python, index: i64) -> PyResult<Vec<u8>> {
        let outside = || PyIndexError::new_err(format!("the track has no edit unit {index}"));
        let base = if index < 0 { self.__len__(py)? as u64 } else { 0 };
        let position = base.checked_add_signed(index).ok_or_else(outside)?;
        let bytes = detached(py, || match self.with_frame(position, "stored", |it| it.read()) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            bytes => bytes.map(Some),
        });
        match bytes {
            // In a file that is cut short, looking past the end runs into the damage.
            Err(_) if self.__len__(py).is_ok_and(|length| position >= length as u64) => {
                Err(outside())
            }
            bytes => bytes?.ok_or_else(outside),
        }
    }

    fn __repr__(&self) -> String {
        let id = self.track.id.map_or("with no ID".to_owned(), |id| id.to_string());
        format!("<{} track {id}>", self.track.kind)
    }
}
