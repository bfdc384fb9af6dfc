//! The values of properties, to Python and from it.

use mxf_model::dictionary::TypeKind;
use mxf_model::{Auid, Rational, Value};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::header::Header;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

pub(crate) fn fraction(py: Python, ratio: Rational) -> Object {
    py.import("fractions")?.call_method1("Fraction", (ratio.numerator, ratio.denominator))
}

/// `current` is the state of `header` that the value is from.
pub(crate) fn to_python<'py>(
    py: Python<'py>,
    header: &Header,
    current: &mxf_runtime::Header,
    type_id: Option<Auid>,
    value: Value,
) -> Object<'py> {
    let convert = |type_id, value| to_python(py, header, current, type_id, value);
    let definition = type_id.and_then(|id| current.dictionary().base_type(id));
    let name = definition.and_then(|definition| definition.name_of(&value));
    match (value, definition.map(|definition| &definition.kind)) {
        (Value::Integer(_), _) if name.is_some() => name.into_bound_py_any(py),
        (Value::Integer(number), _) => number.into_bound_py_any(py),
        (Value::Float(number), _) => number.into_bound_py_any(py),
        (Value::Boolean(truth), _) => truth.into_bound_py_any(py),
        (Value::Text(text), _) => text.into_bound_py_any(py),
        (Value::Bytes(bytes), _) => bytes.into_bound_py_any(py),
        (Value::Rational(ratio), _) if ratio.denominator != 0 => fraction(py, ratio),
        (Value::Indirect(actual, inner), _) => convert(Some(actual), *inner),
        (Value::StrongRef(target), _) => match current.find(target) {
            Some(set) => header.wrap(set).into_bound_py_any(py),
            None => target.urn().to_string().into_bound_py_any(py),
        },
        (Value::Record(members), Some(TypeKind::Record(fields))) => {
            let record = PyDict::new(py);
            for (field, member) in fields.iter().zip(members) {
                record.set_item(&*field.symbol, convert(field.type_id.into(), member)?)?;
            }
            Ok(record.into_any())
        }
        (Value::Array(items), kind) => {
            let items = items.into_iter().map(|item| convert(kind.and_then(item_type), item));
            items.collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        (other, _) => other.to_string().into_bound_py_any(py),
    }
}

fn item_type(list: &TypeKind) -> Option<Auid> {
    use TypeKind::{Array, FixedArray, Series, Set};
    let (Array(item) | Set(item) | Series(item) | FixedArray(item, _)) = list else { return None };
    Some(*item)
}

/// A value as `mxf edit --set` takes it.
pub(crate) fn to_text(value: &Bound<PyAny>) -> PyResult<String> {
    value.py().import("mxf_toolkit._text")?.call_method1("to_text", (value,))?.extract()
}
