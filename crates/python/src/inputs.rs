//! Turns Python objects into symbols.

use lcsubstr_core::layout::Symbols;
use pyo3::buffer::PyBuffer;
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList, PyMapping, PyString, PyTuple};

use crate::text::Text;

/// What an input is made of. Inputs of two kinds are not compared.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Str,
    Bytes,
    Items,
}

/// The inputs of one call.
pub(crate) struct Inputs<'py> {
    /// Each input as [`snapshot`] gives it. A match is a slice of one of these.
    pub(crate) objects: Vec<Bound<'py, PyAny>>,
    /// A copy of their symbols, which a thread can own.
    pub(crate) symbols: Symbols<'static>,
}

impl<'py> Inputs<'py> {
    pub(crate) fn new(given: impl IntoIterator<Item = Bound<'py, PyAny>>) -> PyResult<Self> {
        let given = Vec::from_iter(given);
        if given.len() < 2 {
            return Err(PyValueError::new_err(format!(
                "at least two inputs are needed, not {}; to compare those of a list, put * before it",
                given.len()
            )));
        }
        let (kinds, objects): (Vec<_>, Vec<_>) =
            given.iter().map(snapshot).collect::<PyResult<_>>()?;
        if let Some(other) = kinds.iter().position(|&kind| kind != kinds[0]) {
            return Err(mixed_kinds(&given[0], &given[other]));
        }
        let symbols = match kinds[0] {
            Kind::Items => {
                let numbers = PyDict::new(objects[0].py());
                let numbered = objects.iter().map(|items| number_items(items, &numbers));
                numbered.collect::<PyResult<Vec<_>>>()?.into()
            }
            _ => copy_texts(&objects)?,
        };
        Ok(Self { objects, symbols })
    }
}

/// The kind of `object`, and its contents in a form that nobody else can change: a `str`, `bytes`, a
/// tuple, or a list of our own.
pub(crate) fn snapshot<'py>(object: &Bound<'py, PyAny>) -> PyResult<(Kind, Bound<'py, PyAny>)> {
    let py = object.py();
    Ok(if object.is_instance_of::<PyString>() {
        (Kind::Str, object.clone())
    } else if object.is_instance_of::<PyBytes>() {
        (Kind::Bytes, object.clone())
    } else if object.is_instance_of::<PyTuple>() {
        (Kind::Items, object.clone())
    } else if !object.is_instance_of::<PyList>()
        && let Ok(buffer) = PyBuffer::<u8>::get(object)
    {
        (
            Kind::Bytes,
            PyBytes::new_with(py, buffer.item_count(), |bytes| buffer.copy_to_slice(py, bytes))?
                .into_any(),
        )
    } else if object.len().is_ok()
        && object.hasattr("__getitem__")?
        && object.cast::<PyMapping>().is_err()
    {
        (Kind::Items, py.get_type::<PyList>().call1((object,))?)
    } else {
        return Err(PyTypeError::new_err(format!(
            "an input must be a str, bytes or a sequence such as a list, not {}",
            object.get_type().name()?
        )));
    })
}

pub(crate) fn mixed_kinds(a: &Bound<PyAny>, b: &Bound<PyAny>) -> PyErr {
    let [a, b] = [a, b]
        .map(|object| object.get_type().name().map(|name| name.to_string()).unwrap_or_default());
    PyTypeError::new_err(format!(
        "cannot compare {a} with {b}; the inputs must be all str, all bytes-like, or all sequences of items"
    ))
}

/// A number for each of `items`. `numbers` remembers them, so that equal items get the same one.
pub(crate) fn number_items(items: &Bound<PyAny>, numbers: &Bound<PyDict>) -> PyResult<Vec<u32>> {
    let mut codes = reserve(items.len()?)?;
    for item in items.try_iter()? {
        let item = item?;
        codes.push(match numbers.get_item(&item)? {
            Some(number) => number.extract()?,
            None => {
                let next = u32::try_from(numbers.len())?;
                numbers.set_item(item, next)?;
                next
            }
        });
        if codes.len() % (1 << 16) == 0 {
            items.py().check_signals()?;
        }
    }
    Ok(codes)
}

fn copy_texts(objects: &[Bound<PyAny>]) -> PyResult<Symbols<'static>> {
    fn copy<S: Copy>(symbols: &[S]) -> PyResult<Vec<S>> {
        let mut copy = reserve(symbols.len())?;
        copy.extend_from_slice(symbols);
        Ok(copy)
    }
    let texts: Vec<Text> =
        objects.iter().filter_map(|one| Text::of(one).transpose()).collect::<PyResult<_>>()?;
    Ok(match texts.iter().map(|text| text.narrow()).collect::<Option<Vec<_>>>() {
        Some(narrow) => narrow.into_iter().map(copy).collect::<PyResult<Vec<_>>>()?.into(),
        None => {
            let widen = |text: &Text| {
                let mut codes = reserve(text.len())?;
                text.append_to(&mut codes);
                Ok(codes)
            };
            texts.iter().map(widen).collect::<PyResult<Vec<_>>>()?.into()
        }
    })
}

/// An empty list with room for `length` symbols. Left to itself, Rust would end the process if that failed.
fn reserve<S>(length: usize) -> PyResult<Vec<S>> {
    let mut symbols = Vec::new();
    let reserved = symbols.try_reserve_exact(length);
    reserved.map_err(|_| {
        PyMemoryError::new_err(format!("there is no memory for a copy of {length} symbols"))
    })?;
    Ok(symbols)
}
