//! The functions that make a new file.
#![expect(clippy::too_many_arguments, reason = "they are keywords")]

use std::path::{Path, PathBuf};

use mxf_media::join::Join;
use mxf_media::trim::{Point, Trim};
use mxf_media::wrap::{Wrap, parse_rate};
use mxf_runtime::write::Rewrap;
use mxf_runtime::{MxfFile, Result};
use pyo3::prelude::*;
use serde_json::json;

use crate::detach::{detached, exception, reporting};
use crate::input::{Input, read_options};
use crate::output::{refuse_url, write_file};
use crate::plain::{plain, texts};

type Object<'py> = PyResult<Bound<'py, PyAny>>;

#[pyfunction]
#[pyo3(signature = (
    source, output, *, kag = None, partition_seconds = None, timecode = None, like = None,
    strict = false, registers = None, overwrite = true, progress = None
))]
pub(crate) fn rewrap<'py>(
    py: Python<'py>,
    source: Input,
    output: PathBuf,
    kag: Option<u32>,
    partition_seconds: Option<u32>,
    timecode: Option<String>,
    like: Option<Input>,
    strict: bool,
    registers: Option<&Bound<PyAny>>,
    overwrite: bool,
    progress: Option<Py<PyAny>>,
) -> Object<'py> {
    let options = read_options(registers)?;
    let name = source.name();
    let (report, warnings) = detached(py, || {
        let inputs = source.place().into_iter().chain(like.as_ref().and_then(Input::place));
        let like = like.map(|good| good.open(&options)).transpose()?;
        let mut rewrap = Rewrap::salvage(source.source()?, name.as_deref(), &options)
            .strict(strict)
            .progress_or_cancel(reporting(progress));
        rewrap = kag.into_iter().fold(rewrap, Rewrap::kag);
        rewrap = partition_seconds.into_iter().fold(rewrap, Rewrap::partition_seconds);
        rewrap = timecode.into_iter().fold(rewrap, Rewrap::timecode);
        rewrap = like.iter().fold(rewrap, Rewrap::like);
        write_file(&output, overwrite, inputs, |out| rewrap.write_to(out))
    })?;
    let result = plain(py, &report)?;
    result.set_item("file", name.as_deref().map(Path::as_os_str))?;
    result.set_item("warnings", texts(report.warnings.iter().chain(&warnings)))?;
    Ok(result)
}

#[pyfunction]
#[pyo3(signature = (
    inputs, output, *, rate = None, layout = "op1a", timecode = None, name = None, reel = None,
    channels = None, language = None, overwrite = true, progress = None
))]
pub(crate) fn wrap<'py>(
    py: Python<'py>,
    inputs: &Bound<PyAny>,
    output: PathBuf,
    rate: Option<&Bound<PyAny>>,
    layout: &str,
    timecode: Option<String>,
    name: Option<String>,
    reel: Option<String>,
    channels: Option<&Bound<PyAny>>,
    language: Option<String>,
    overwrite: bool,
    progress: Option<Py<PyAny>>,
) -> Object<'py> {
    let inputs: Vec<PathBuf> =
        inputs.extract().map(|one| vec![one]).or_else(|_| inputs.extract())?;
    let joined = |names: &Bound<PyAny>| {
        names.extract::<String>().or_else(|_| names.extract().map(|it: Vec<String>| it.join(",")))
    };
    let channels = channels.map(joined).transpose()?;
    let rate = rate.map(|rate| parse_rate(&rate.to_string())).transpose().map_err(exception)?;
    let (report, warnings) = detached(py, || {
        inputs.iter().try_for_each(|input| refuse_url(input))?;
        let mut wrap = Wrap::new(&inputs).layout(layout.parse()?).progress(reporting(progress));
        wrap = rate.into_iter().fold(wrap, Wrap::rate);
        wrap = timecode.into_iter().fold(wrap, Wrap::timecode);
        wrap = name.into_iter().fold(wrap, Wrap::name);
        wrap = reel.into_iter().fold(wrap, Wrap::reel);
        wrap = channels.into_iter().fold(wrap, Wrap::channels);
        wrap = language.into_iter().fold(wrap, Wrap::language);
        write_file(&output, overwrite, inputs, |out| wrap.write_to(out))
    })?;
    let warnings = texts(report.warnings.iter().chain(&warnings));
    plain(py, &json!({ "edit_units": report.edit_units, "warnings": warnings }))
}

#[pyfunction]
#[pyo3(signature = (
    source, output, start = None, stop = None, *, registers = None, overwrite = true, progress = None
))]
pub(crate) fn trim<'py>(
    py: Python<'py>,
    source: Input,
    output: PathBuf,
    start: Option<&Bound<PyAny>>,
    stop: Option<&Bound<PyAny>>,
    registers: Option<&Bound<PyAny>>,
    overwrite: bool,
    progress: Option<Py<PyAny>>,
) -> Object<'py> {
    let options = read_options(registers)?;
    let point = |point: &Bound<PyAny>| point.to_string().parse::<Point>().map_err(exception);
    let start = start.map(point).transpose()?;
    let stop = stop.map(point).transpose()?;
    let (report, warnings) = detached(py, || {
        let place = source.place();
        let file = source.open(&options)?;
        let mut trim = Trim::new(&file).progress(reporting(progress));
        trim = start.into_iter().fold(trim, Trim::from);
        trim = stop.into_iter().fold(trim, Trim::to);
        write_file(&output, overwrite, place, |out| trim.write_to(out))
    })?;
    let result = json!({
        "start": report.positions.start,
        "stop": report.positions.end,
        "precharge": report.precharge,
        "rollout": report.rollout,
        "warnings": texts(report.warnings.iter().chain(&warnings)),
    });
    plain(py, &result)
}

#[pyfunction]
#[pyo3(signature = (sources, output, *, registers = None, overwrite = true, progress = None))]
pub(crate) fn join<'py>(
    py: Python<'py>,
    sources: Vec<Input>,
    output: PathBuf,
    registers: Option<&Bound<PyAny>>,
    overwrite: bool,
    progress: Option<Py<PyAny>>,
) -> Object<'py> {
    let options = read_options(registers)?;
    let warnings = detached(py, || {
        let places: Vec<_> = sources.iter().filter_map(Input::place).collect();
        let files = sources.into_iter().map(|source| source.open(&options));
        let files = files.collect::<Result<Vec<_>>>()?;
        let total = files.iter().map(MxfFile::size).sum();
        let report = reporting(progress);
        let mut join = Join::new(&files).progress(|done| report(done, total));
        let ((), warnings) =
            write_file(&output, overwrite, places, |out| join.write(out).map(drop))?;
        Ok(texts(join.warnings().iter().chain(&warnings)))
    })?;
    plain(py, &json!({ "warnings": warnings }))
}
