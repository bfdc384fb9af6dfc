//! An open file.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mxf_media::checksum::Checksum;
use mxf_media::playable;
use mxf_media::profile::Profile;
use mxf_runtime::extract::{Extract, Selection};
use mxf_runtime::summary::Summary;
use mxf_runtime::{MxfFile, OutputFolder, Result, frames, validate};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::detach::{check_signals, detached, exception, reporting, usage};
use crate::edit::Editor;
use crate::header::Header;
use crate::input::{Input, read_options};
use crate::output::refuse_url;
use crate::plain::{plain, texts};
use crate::track::Track;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

#[pyfunction]
#[pyo3(signature = (source, *, registers = None))]
pub(crate) fn open(py: Python, source: Input, registers: Option<&Bound<PyAny>>) -> PyResult<File> {
    let options = read_options(registers)?;
    let is_by_path = matches!(source, Input::Path(_));
    let place = source.place();
    let file = detached(py, || source.open(&options))?;
    let open = Mutex::new(Some(Arc::new(file)));
    Ok(File { open, is_by_path, place, header: Default::default() })
}

/// An MXF file that is open for reading.
#[pyclass(frozen, module = "mxf_toolkit")]
pub(crate) struct File {
    open: Mutex<Option<Arc<MxfFile>>>,
    is_by_path: bool,
    place: Option<PathBuf>,
    header: std::sync::OnceLock<Header>,
}

impl File {
    fn slot(&self) -> MutexGuard<'_, Option<Arc<MxfFile>>> {
        self.open.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn file(&self) -> PyResult<Arc<MxfFile>> {
        let file = self.slot().clone();
        file.ok_or_else(|| exception(usage("the file is closed")))
    }

    fn with<T: Send>(
        &self,
        py: Python,
        work: impl FnOnce(&Arc<MxfFile>) -> Result<T> + Send,
    ) -> PyResult<T> {
        let file = self.file()?;
        detached(py, || work(&file))
    }
}

#[pymethods]
impl File {
    #[getter]
    fn name(&self) -> PyResult<Option<std::ffi::OsString>> {
        Ok(self.file()?.path().map(Into::into))
    }

    #[getter]
    fn size(&self) -> PyResult<u64> {
        Ok(self.file()?.size())
    }

    #[getter]
    fn warnings(&self) -> PyResult<Vec<String>> {
        Ok(texts(self.file()?.warnings()))
    }

    #[getter]
    fn header(&self) -> PyResult<Header> {
        let file = self.file()?;
        Ok(self.header.get_or_init(|| Header::read_only(&file)).clone())
    }

    #[getter]
    fn tracks(&self, py: Python) -> PyResult<Vec<Track>> {
        self.with(py, Track::all)
    }

    fn info<'py>(&self, py: Python<'py>) -> Object<'py> {
        plain(py, &self.with(py, |file| Summary::read(file))?)
    }

    #[pyo3(signature = (*, strict = false, profile = None))]
    fn validate<'py>(&self, py: Python<'py>, strict: bool, profile: Option<&str>) -> Object<'py> {
        let findings = self.with(py, |file| {
            let profile: Option<Profile> = profile.map(str::parse).transpose()?;
            let options = validate::Options::new().strict(strict);
            let mut findings = file.validate_with(&options, |_| check_signals())?;
            if let Some(profile) = profile {
                findings.extend(profile.check(file, |_| check_signals())?);
                findings.sort_by_key(|finding| finding.offset);
            }
            Ok(findings)
        });
        plain(py, &findings?)
    }

    #[pyo3(signature = (algorithm = "md5", *, frames = false))]
    fn checksum<'py>(&self, py: Python<'py>, algorithm: &str, frames: bool) -> Object<'py> {
        plain(py, &self.with(py, |file| Checksum::new(algorithm.parse()?).frames(frames).of(file))?)
    }

    #[pyo3(signature = (start = 0, count = None))]
    fn frames(&self, py: Python, start: u64, count: Option<u64>) -> PyResult<Frames> {
        let end = start.saturating_add(count.unwrap_or(u64::MAX));
        let rest =
            self.with(py, |file| Played::try_new(file.clone(), |it| it.frames(start..end)))?;
        Ok(Frames(Mutex::new(rest)))
    }

    #[pyo3(signature = (
        folder, *, tracks = Vec::new(), start = None, count = None, playable = false,
        overwrite = true, progress = None
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are keywords")]
    fn extract<'py>(
        &self,
        py: Python<'py>,
        folder: PathBuf,
        tracks: Vec<u32>,
        start: Option<u64>,
        count: Option<u64>,
        playable: bool,
        overwrite: bool,
        progress: Option<Py<PyAny>>,
    ) -> Object<'py> {
        let mut selection = Selection::default();
        selection.tracks = tracks;
        selection.start = start;
        selection.count = count;
        let report = self.with(py, |file| {
            refuse_url(&folder)?;
            let mut folder =
                OutputFolder::new(folder, self.place.as_deref()).no_clobber(!overwrite);
            let warnings = if playable {
                let mut warnings = Vec::new();
                let warn = |warning| warnings.push(warning);
                playable::extract(file, selection, &mut folder, reporting(progress), warn)?;
                warnings
            } else {
                let mut extract = Extract::new(selection).progress(reporting(progress));
                extract.file(file, &mut folder)?;
                extract.warnings().to_vec()
            };
            let files = texts(folder.commit()?.iter().map(|path| path.display()));
            let warnings = texts(warnings.iter().chain(folder.warnings()));
            Ok(serde_json::json!({ "files": files, "warnings": warnings }))
        });
        plain(py, &report?)
    }

    fn edit(&self) -> PyResult<Editor> {
        Ok(Editor::new(self.file()?, self.is_by_path, self.place.clone()))
    }

    fn close(&self) {
        let file = self.slot().take();
        drop(file);
    }

    fn __enter__(this: Py<Self>) -> Py<Self> {
        this
    }

    #[pyo3(signature = (*_details))]
    fn __exit__(&self, _details: &Bound<PyTuple>) {
        self.close();
    }

    fn __repr__(&self) -> String {
        match self.slot().as_deref().map(MxfFile::path) {
            Some(Some(path)) => format!("<mxf_toolkit.File {path:?}>"),
            Some(None) => "<mxf_toolkit.File>".into(),
            None => "<closed mxf_toolkit.File>".into(),
        }
    }
}

type Rest<'a> = frames::Frames<'a>;

self_cell::self_cell!(
    struct Played {
        owner: Arc<MxfFile>,
        #[not_covariant]
        dependent: Rest,
    }
);

/// The edit units that are still to come.
#[pyclass(frozen, module = "mxf_toolkit")]
struct Frames(Mutex<Played>);

#[pymethods]
impl Frames {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let frame = detached(py, || {
            let mut played = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            played.with_dependent_mut(|_, rest| rest.next().transpose())
        });
        frame?.map(|frame| plain(py, &frame)).transpose()
    }
}
