//! Makes dicts and lists of the library's results, equal to what `json.loads` makes of the command's.
//!
//! Going by way of JSON, or making each key anew, would add half to the cost of a summary.

use std::sync::{LazyLock, Mutex, PoisonError};

use foldhash::HashMap;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use serde::de::value::Error;
use serde::ser::{self, Error as _, Impossible, Serialize};

type Object<'py> = Bound<'py, PyAny>;
type Result<T = ()> = std::result::Result<T, Error>;

pub(crate) fn plain<'py>(py: Python<'py>, value: &impl Serialize) -> PyResult<Object<'py>> {
    value.serialize(Plain(py)).map_err(|error| PyValueError::new_err(error.to_string()))
}

pub(crate) fn texts(items: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn field_name<'py>(py: Python<'py>, name: &'static str) -> Bound<'py, PyString> {
    static NAMES: LazyLock<Mutex<HashMap<&str, Py<PyString>>>> = LazyLock::new(Mutex::default);
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.entry(name).or_insert_with(|| PyString::intern(py, name).unbind()).bind(py).clone()
}

struct Plain<'py>(Python<'py>);
struct List<'py>(Bound<'py, PyList>);
struct Dict<'py> {
    dict: Bound<'py, PyDict>,
    next_key: Option<Object<'py>>,
}

/// Methods that make an object of their arguments at once.
macro_rules! simple {
    ($($method:ident($($name:tt: $type:ty),*) => $value:expr;)*) => {$(
        fn $method(self, $($name: $type),*) -> Result<Object<'py>> {
            $value.into_bound_py_any(self.0).map_err(Error::custom)
        }
    )*};
}

/// Methods for the shapes that no result has.
macro_rules! refused {
    ($($method:ident$(<$generic:ident>)?($($type:ty),*) -> $result:ident;)*) => {$(
        fn $method$(<$generic: Serialize + ?Sized>)?(self, $(_: $type),*) -> Result<Self::$result> {
            Err(Error::custom(concat!(stringify!($method), " has no Python form")))
        }
    )*};
}

impl<'py> ser::Serializer for Plain<'py> {
    type Ok = Object<'py>;
    type Error = Error;
    type SerializeSeq = List<'py>;
    type SerializeTuple = List<'py>;
    type SerializeMap = Dict<'py>;
    type SerializeStruct = Dict<'py>;
    type SerializeTupleStruct = Impossible<Self::Ok, Error>;
    type SerializeTupleVariant = Impossible<Self::Ok, Error>;
    type SerializeStructVariant = Impossible<Self::Ok, Error>;

    simple! {
        serialize_bool(value: bool) => value;
        serialize_i8(value: i8) => value;
        serialize_i16(value: i16) => value;
        serialize_i32(value: i32) => value;
        serialize_i64(value: i64) => value;
        serialize_i128(value: i128) => value;
        serialize_u8(value: u8) => value;
        serialize_u16(value: u16) => value;
        serialize_u32(value: u32) => value;
        serialize_u64(value: u64) => value;
        serialize_u128(value: u128) => value;
        serialize_f32(value: f32) => value.is_finite().then_some(value);
        serialize_f64(value: f64) => value.is_finite().then_some(value);
        serialize_char(value: char) => value;
        serialize_str(value: &str) => value;
        serialize_bytes(value: &[u8]) => value;
        serialize_none() => None::<bool>;
        serialize_unit() => None::<bool>;
        serialize_unit_struct(_: &str) => None::<bool>;
        serialize_unit_variant(_: &str, _: u32, variant: &str) => variant;
    }

    refused! {
        serialize_tuple_struct(&str, usize) -> SerializeTupleStruct;
        serialize_newtype_variant<T>(&str, u32, &str, &T) -> Ok;
        serialize_tuple_variant(&str, u32, &str, usize) -> SerializeTupleVariant;
        serialize_struct_variant(&str, u32, &str, usize) -> SerializeStructVariant;
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Self::Ok> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, it: &T) -> Result<Self::Ok> {
        it.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<List<'py>> {
        Ok(List(PyList::empty(self.0)))
    }

    fn serialize_tuple(self, _: usize) -> Result<List<'py>> {
        self.serialize_seq(None)
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Dict<'py>> {
        Ok(Dict { dict: PyDict::new(self.0), next_key: None })
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<Dict<'py>> {
        self.serialize_map(None)
    }
}

/// A trait of serde's, for a collection that has these methods to fill it.
macro_rules! collection {
    ($trait:ident for $name:ident.$field:tt { $($methods:tt)* }) => {
        impl<'py> ser::$trait for $name<'py> {
            type Ok = Object<'py>;
            type Error = Error;

            $($methods)*

            fn end(self) -> Result<Self::Ok> {
                Ok(self.$field.into_any())
            }
        }
    };
}

collection!(SerializeSeq for List.0 {
    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Result {
        self.0.append(item.serialize(Plain(self.0.py()))?).map_err(Error::custom)
    }
});

collection!(SerializeTuple for List.0 {
    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Result {
        ser::SerializeSeq::serialize_element(self, item)
    }
});

collection!(SerializeMap for Dict.dict {
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result {
        let key = key.serialize(Plain(self.dict.py()))?.str().map_err(Error::custom)?;
        self.next_key = Some(key.into_any());
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result {
        let value = value.serialize(Plain(self.dict.py()))?;
        self.dict.set_item(self.next_key.take(), value).map_err(Error::custom)
    }
});

collection!(SerializeStruct for Dict.dict {
    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Result {
        self.next_key = Some(field_name(self.dict.py(), name).into_any());
        ser::SerializeMap::serialize_value(self, value)
    }
});
