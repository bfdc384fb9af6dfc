//! `mxf_toolkit._native`. Its documentation for Python is in `mxf_toolkit/_native.pyi`.

mod detach;
mod edit;
mod file;
mod header;
mod input;
mod output;
mod plain;
mod remote;
mod set;
mod track;
mod value;
mod write;

#[pyo3::pymodule(name = "_native")]
mod native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        edit::Editor,
        file::{File, open},
        header::Header,
        input::Registers,
        remote::{is_bucket_url, is_url, list_objects, object_version, public_name},
        set::Set,
        track::Track,
        write::{join, rewrap, trim, wrap},
    };

    #[pymodule_init]
    fn init(module: &Bound<PyModule>) -> PyResult<()> {
        mxf_remote::while_waiting(crate::detach::check_signals);
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
