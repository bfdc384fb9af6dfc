//! Header metadata: its sets by symbol, and its time labels.

use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mxf_model::Uuid;
use mxf_runtime::tlc::{LeapSeconds, Selection};
use mxf_runtime::{Error, ErrorKind, MxfFile, Result, SetView, exchange};
use pyo3::prelude::*;

use crate::detach::{detached, exception, usage};
use crate::plain::plain;
use crate::set::Set;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

/// The header metadata of a file, or of an edit.
#[pyclass(frozen, module = "mxf_toolkit")]
#[derive(Clone)]
pub(crate) struct Header {
    /// Readers take the inner `Arc`, so no Python code runs under the lock.
    state: Arc<Mutex<Arc<mxf_runtime::Header>>>,
    is_editable: bool,
    pub(crate) file_name: Option<Arc<Path>>,
}

impl Header {
    pub(crate) fn read_only(file: &MxfFile) -> Self {
        let state = Arc::new(Mutex::new(Arc::new(file.header().clone())));
        Self { state, is_editable: false, file_name: file.path().map(Arc::from) }
    }

    pub(crate) fn editable(file: &MxfFile) -> Self {
        Self { is_editable: true, ..Self::read_only(file) }
    }

    fn lock(&self) -> MutexGuard<'_, Arc<mxf_runtime::Header>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn current(&self) -> Arc<mxf_runtime::Header> {
        self.lock().clone()
    }

    /// `change` must not read the file.
    pub(crate) fn change<T: Send>(
        &self,
        py: Python,
        change: impl FnOnce(&mut mxf_runtime::Header) -> Result<T> + Send,
    ) -> PyResult<T> {
        if !self.is_editable {
            return Err(exception(usage("this header is read-only; change that of file.edit()")));
        }
        detached(py, || change(Arc::make_mut(&mut self.lock())))
    }

    pub(crate) fn wrap(&self, set: SetView) -> Set {
        Set { header: self.clone(), id: set.id() }
    }
}

#[pymethods]
impl Header {
    #[getter]
    fn preface(&self) -> PyResult<Set> {
        Ok(self.wrap(self.current().preface_set().map_err(exception)?))
    }

    #[pyo3(signature = (symbol = None))]
    fn all(&self, symbol: Option<&str>) -> PyResult<Vec<Set>> {
        let header = self.current();
        let Some(symbol) = symbol else {
            return Ok(header.sets().map(|set| self.wrap(set)).collect());
        };
        let named = header.dictionary().classes().filter(|class| class.symbol == symbol);
        let classes: Vec<_> = named.map(|class| class.id).chain(symbol.parse().ok()).collect();
        if classes.is_empty() {
            let message = format!("no class is called {symbol}; check it, or give its register");
            return Err(exception(Error::new(ErrorKind::NotFound, message)));
        }
        let sets = header.sets().filter(|set| classes.iter().any(|&class| set.is_a(class)));
        Ok(sets.map(|set| self.wrap(set)).collect())
    }

    fn find(&self, instance_id: &str) -> PyResult<Option<Set>> {
        let id =
            instance_id.parse::<Uuid>().map_err(|error| exception(usage(error.to_string())))?;
        Ok(self.current().find(id).map(|set| self.wrap(set)))
    }

    #[pyo3(signature = (format = "json"))]
    fn dump(&self, py: Python, format: &str) -> PyResult<String> {
        detached(py, || {
            let header = self.current();
            let mut text = Vec::new();
            match format {
                "json" => exchange::write_json(&header, &mut text),
                "regxml" => exchange::write_regxml(&[header.preface_set()?], &mut text),
                _ => Err(usage("the format is \"json\" or \"regxml\"")),
            }?;
            Ok(String::from_utf8_lossy(&text).into_owned())
        })
    }

    #[pyo3(signature = (*, package = None, track = None))]
    fn labels<'py>(
        &self,
        py: Python<'py>,
        package: Option<&str>,
        track: Option<u32>,
    ) -> Object<'py> {
        let selection = Selection::new(package, track);
        plain(py, &detached(py, || Ok(selection.stored(&self.current())?.listing()))?)
    }

    #[pyo3(signature = (position, *, package = None, track = None))]
    fn labels_at<'py>(
        &self,
        py: Python<'py>,
        position: i64,
        package: Option<&str>,
        track: Option<u32>,
    ) -> Object<'py> {
        let labels = detached(py, || {
            let answers = Selection::new(package, track).played(&self.current())?.at(position);
            // A fault costs only its own track, unless there is nothing else to give.
            let has_label = answers.iter().any(Result::is_ok);
            answers.into_iter().filter(|it| it.is_ok() || !has_label).collect::<Result<Vec<_>>>()
        });
        plain(py, &labels?)
    }

    #[pyo3(signature = (label, *, package = None, track = None, limit = 100_000))]
    fn find_label<'py>(
        &self,
        py: Python<'py>,
        label: &str,
        package: Option<&str>,
        track: Option<u32>,
        limit: usize,
    ) -> Object<'py> {
        let found = detached(py, || {
            let header = self.current();
            let tracks = Selection::new(package, track).played(&header)?;
            Ok(Vec::from_iter(tracks.find(label, &LeapSeconds::default())?.take(limit)))
        });
        plain(py, &found?)
    }

    fn __len__(&self) -> usize {
        self.current().len()
    }
}
