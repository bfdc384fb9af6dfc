//! Changes to a file's header metadata.

use std::path::PathBuf;
use std::sync::Arc;

use mxf_runtime::edit::{self, Saved};
use mxf_runtime::exchange::Document;
use mxf_runtime::tlc::{self, AddOptions, LabelSource, Selection};
use mxf_runtime::validate::Finding;
use mxf_runtime::{MxfFile, ReadOptions, Result, plugin};
use pyo3::prelude::*;

use crate::detach::{check_signals, detached, reporting, usage};
use crate::header::Header;
use crate::output::{refuse_url, write_file};
use crate::plain::{plain, texts};
use crate::value::to_text;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

/// Changes to a file's header metadata, which are lost unless they are saved.
#[pyclass(frozen, module = "mxf_toolkit")]
pub(crate) struct Editor {
    file: Arc<MxfFile>,
    is_by_path: bool,
    place: Option<PathBuf>,
    #[pyo3(get)]
    header: Header,
}

impl Editor {
    pub(crate) fn new(file: Arc<MxfFile>, is_by_path: bool, place: Option<PathBuf>) -> Self {
        Self { header: Header::editable(&file), file, is_by_path, place }
    }

    fn save<'py>(
        &self,
        py: Python<'py>,
        progress: Option<Py<PyAny>>,
        save: impl FnOnce(&edit::Editor) -> Result<Saved> + Send,
    ) -> Object<'py> {
        let report = detached(py, || {
            let mut editor = self.file.edit();
            (*editor).clone_from(&self.header.current());
            editor.on_progress_or_cancel(reporting(progress));
            let findings: Vec<Finding> = editor.new_findings();
            let saved = save(&editor)?;
            Ok(serde_json::json!({
                "is_changed": saved.is_changed,
                "is_laid_out_again": saved.is_laid_out_again,
                "findings": findings,
                "warnings": texts(saved.warnings),
            }))
        });
        plain(py, &report?)
    }
}

#[pymethods]
impl Editor {
    fn set(&self, py: Python, path: &str, value: &Bound<PyAny>) -> PyResult<()> {
        if value.is_none() {
            return self.unset(py, path);
        }
        let text = to_text(value)?;
        self.header.change(py, |header| header.set_by_path(path, &text))
    }

    fn unset(&self, py: Python, path: &str) -> PyResult<()> {
        self.header.change(py, |header| header.unset_by_path(path))
    }

    fn set_timecode(&self, py: Python, timecode: &str) -> PyResult<()> {
        self.header.change(py, |header| header.set_start_timecode(header.parse_timecode(timecode)?))
    }

    fn set_reel(&self, py: Python, name: &str) -> PyResult<()> {
        self.header.change(py, |header| header.set_reel(name))
    }

    fn set_comment(&self, py: Python, name: &str, text: &str) -> PyResult<()> {
        self.header.change(py, |header| header.set_comment(name, text))
    }

    fn import_dump(&self, py: Python, text: &str) -> PyResult<()> {
        self.header.change(py, |header| header.import(&Document::parse(text.as_bytes())?))
    }

    fn attach(&self, py: Python, text: &str) -> PyResult<()> {
        self.header.change(py, |header| {
            plugin::attach(header, &Document::parse(text.as_bytes())?, None).map(drop)
        })
    }

    #[pyo3(signature = (document = None, *, from_essence = false, package = None, replace = false))]
    fn add_labels(
        &self,
        py: Python,
        document: Option<PathBuf>,
        from_essence: bool,
        package: Option<&str>,
        replace: bool,
    ) -> PyResult<Vec<String>> {
        let header = self.file.header();
        let mut options = AddOptions::default();
        options.package = detached(py, || package.map(|it| header.package_named(it)).transpose())?;
        options.replace = replace;
        let add = |source| self.header.change(py, |it| it.add_labels(source, options).map(texts));
        match (document, from_essence) {
            (None, false) => add(LabelSource::Timecode),
            (Some(path), false) => {
                let known = ReadOptions::new().dictionary(header.dictionary().clone());
                let open = || refuse_url(&path).and_then(|()| tlc::Document::open(&path, &known));
                add(LabelSource::Document(&detached(py, open)?))
            }
            (None, true) => {
                let read =
                    || self.file.essence_labels(None, options.package, |_, _| check_signals());
                let labels = detached(py, read)?;
                let lost = labels.losses.iter().map(|it| format!("the labels do not carry {it}"));
                Ok(lost.chain(add(LabelSource::Track(&labels.track))?).collect())
            }
            (Some(_), true) => detached(py, || Err(usage("give a document or from_essence"))),
        }
    }

    #[pyo3(signature = (*, package = None, track = None))]
    fn remove_labels(
        &self,
        py: Python,
        package: Option<&str>,
        track: Option<u32>,
    ) -> PyResult<Vec<String>> {
        self.header.change(py, |header| Selection::new(package, track).remove(header).map(texts))
    }

    #[pyo3(signature = (output, *, overwrite = true, progress = None))]
    fn save_as<'py>(
        &self,
        py: Python<'py>,
        output: PathBuf,
        overwrite: bool,
        progress: Option<Py<PyAny>>,
    ) -> Object<'py> {
        self.save(py, progress, |editor| {
            let (mut saved, warnings) =
                write_file(&output, overwrite, self.place.clone(), |out| editor.write_to(out))?;
            saved.warnings.extend(warnings);
            Ok(saved)
        })
    }

    #[pyo3(signature = (*, progress = None))]
    fn save_in_place<'py>(&self, py: Python<'py>, progress: Option<Py<PyAny>>) -> Object<'py> {
        self.save(py, progress, |editor| match self.is_by_path {
            true => editor.save_in_place(),
            false => Err(usage("only a file that was opened by its path can be saved in place")),
        })
    }
}
