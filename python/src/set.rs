//! A set of any class, whose properties are attributes.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use mxf_model::Auid;
use mxf_runtime::{Error, ErrorKind, PropertyView, SetId, SetView};
use pyo3::exceptions::{PyAttributeError, PyKeyError};
use pyo3::prelude::*;
use pyo3::types::PyIterator;

use crate::detach::{exception, usage};
use crate::header::Header;
use crate::value::{to_python, to_text};

/// A set of the header metadata.
#[pyclass(frozen, mapping, module = "mxf_toolkit")]
pub(crate) struct Set {
    pub(crate) header: Header,
    pub(crate) id: SetId,
}

impl Set {
    fn view<T>(&self, look: impl FnOnce(SetView) -> T) -> PyResult<T> {
        Ok(look(self.header.current().set(self.id).map_err(exception)?))
    }

    /// The value of a property that it has, by its symbol or its identifier.
    fn value<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Option<Bound<'py, PyAny>>> {
        self.view(|set| {
            let Some(property) = find(set, name) else { return Ok(None) };
            let value = property.value().map_err(|fault| {
                let path = format!("{}/{name}", set.path());
                let error = Error::new(ErrorKind::Invalid, format!("{path}: {fault}"));
                let named =
                    self.header.file_name.as_deref().into_iter().fold(error, Error::in_file);
                let raised = exception(named.at(property.offset()));
                raised.value(py).setattr("path", path).err().unwrap_or(raised)
            })?;
            to_python(py, &self.header, set.header(), property.type_id(), value).map(Some)
        })?
    }

    /// The symbols of the properties that its class has.
    fn members(&self) -> PyResult<Vec<String>> {
        self.view(|set| {
            let dictionary = set.header().dictionary();
            let members = dictionary.members(set.class_id()).into_iter();
            let definitions = members.filter_map(|member| dictionary.property(member.property));
            definitions.map(|definition| definition.symbol.to_string()).collect()
        })
    }

    /// As `mxf edit --set` names a property of this set.
    fn path_to(&self, name: &str) -> PyResult<String> {
        let path =
            self.view(|set| Some(format!("{}[{}].{name}", set.class_name(), set.instance_id()?)));
        path?.ok_or_else(|| exception(usage("a set with no InstanceID cannot be changed")))
    }
}

fn find<'a>(set: SetView<'a>, name: &str) -> Option<PropertyView<'a>> {
    let id = name.parse::<Auid>().ok();
    let has_id =
        |it: &PropertyView| it.item().property.zip(id).is_some_and(|(own, id)| own.matches(id));
    set.properties().find(|property| property.name() == name || has_id(property))
}

#[pymethods]
impl Set {
    #[getter]
    fn class_name(&self) -> PyResult<String> {
        self.view(|set| set.class_name().into())
    }

    #[getter]
    fn offset(&self) -> PyResult<Option<u64>> {
        self.view(|set| set.offset())
    }

    #[getter]
    fn path(&self) -> PyResult<String> {
        self.view(|set| set.path())
    }

    #[getter]
    fn parent(&self) -> PyResult<Option<Set>> {
        self.view(|set| set.parent().map(|parent| self.header.wrap(parent)))
    }

    fn keys(&self) -> PyResult<Vec<String>> {
        self.view(|set| set.properties().map(|property| property.name().into()).collect())
    }

    fn raw(&self, name: &str) -> PyResult<Vec<u8>> {
        let bytes = self.view(|set| find(set, name).map(|it| it.item().value.to_vec()))?;
        bytes.ok_or_else(|| PyKeyError::new_err(name.to_owned()))
    }

    fn __getitem__<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        self.value(py, name)?.ok_or_else(|| PyKeyError::new_err(name.to_owned()))
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        self.keys()?.into_pyobject(py)?.try_iter()
    }

    fn __contains__(&self, name: &str) -> PyResult<bool> {
        self.view(|set| find(set, name).is_some())
    }

    fn __getattr__<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Option<Bound<'py, PyAny>>> {
        let value = self.value(py, name)?;
        if value.is_none() && !self.members()?.iter().any(|member| member == name) {
            let message = format!("{} has no property {name}", self.class_name()?);
            return Err(PyAttributeError::new_err(message));
        }
        Ok(value)
    }

    fn __setattr__(&self, py: Python, name: &str, value: &Bound<PyAny>) -> PyResult<()> {
        if value.is_none() {
            return self.__delattr__(py, name);
        }
        let path = self.path_to(name)?;
        let text = to_text(value)?;
        self.header.change(py, |header| header.set_by_path(&path, &text))
    }

    fn __delattr__(&self, py: Python, name: &str) -> PyResult<()> {
        let path = self.path_to(name)?;
        self.header.change(py, |header| header.unset_by_path(&path))
    }

    fn __dir__(&self, py: Python) -> PyResult<Vec<String>> {
        Ok([py.get_type::<Self>().dir()?.extract()?, self.members()?].concat())
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.id == other.id
    }

    fn __hash__(&self) -> u64 {
        FixedState::default().hash_one(self.id)
    }

    fn __repr__(&self) -> String {
        let described = self.view(|set| format!("<{} at {}>", set.class_name(), set.path()));
        described.unwrap_or_else(|_| "<a removed set>".into())
    }
}
