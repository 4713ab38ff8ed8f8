//! The lengths for many pairs at once. A *cell* is one value of a column, and a *slot* is the eight bytes of
//! the result for one pair.

use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use lcsubstr::Error;
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyDict, PyList, PyStringData};

use crate::inputs::{Kind, mixed_kinds, number_items, snapshot};
use crate::run::{SIGNAL_INTERVAL, check_signals, to_exception};
use crate::text::Text;

/// A thread takes pairs with about this many symbols at a time, which is a millisecond's work or less.
const SYMBOLS_PER_BATCH: usize = 1 << 16;

type Slot = [u8; 8];

/// The lengths of `left` and `right`, row by row, as the bytes of 64-bit integers.
#[pyfunction]
pub(crate) fn length_bytes<'py>(
    left: &Bound<'py, PyList>,
    right: &Bound<'py, PyList>,
    threads: usize,
) -> PyResult<Bound<'py, PyByteArray>> {
    let rows = left.len();
    if rows != right.len() {
        return Err(PyValueError::new_err(format!(
            "the columns must be equally long, but have {rows} and {} rows",
            right.len()
        )));
    }
    fill([left, right], rows, threads, |slot| [slot, slot])
}

/// The same for each of `queries` with each of `choices`.
#[pyfunction]
pub(crate) fn matrix_bytes<'py>(
    queries: &Bound<'py, PyList>,
    choices: &Bound<'py, PyList>,
    threads: usize,
) -> PyResult<Bound<'py, PyByteArray>> {
    let width = choices.len();
    fill([queries, choices], queries.len().saturating_mul(width), threads, |slot| {
        [slot / width, slot % width]
    })
}

/// `rows_of` tells which row of each column belongs to a slot.
fn fill<'py>(
    columns: [&Bound<'py, PyList>; 2],
    slots: usize,
    threads: usize,
    rows_of: impl Fn(usize) -> [usize; 2] + Sync,
) -> PyResult<Bound<'py, PyByteArray>> {
    let py = columns[0].py();
    // Another thread may change the caller's lists, so these keep the cells alive.
    let objects = columns.map(|column| Vec::from_iter(column.iter()));
    let mut reader = CellReader { first: None, numbers: PyDict::new(py) };
    let cells = [reader.read(&objects[0])?, reader.read(&objects[1])?];

    let average = |column: &[Cell]| {
        column.iter().map(|cell| cell.text().len()).sum::<usize>() / column.len().max(1)
    };
    let batch = (SYMBOLS_PER_BATCH / (16 + average(&cells[0]) + average(&cells[1]))).max(1);
    let length_of = |slot| {
        let [left, right] = rows_of(slot);
        cells[0][left].text().common_length(cells[1][right].text())
    };

    let bytes = slots.saturating_mul(size_of::<Slot>());
    // The system may promise memory that it does not have, so a large result is checked first.
    if bytes > 1 << 26
        && lcsubstr::machine_limits().max_bytes().is_some_and(|free| bytes as u64 > free)
    {
        return Err(PyMemoryError::new_err(format!("{slots} lengths do not fit in memory")));
    }
    PyByteArray::new_with(py, bytes, |result| {
        py.detach(|| in_batches(result.as_chunks_mut().0, batch, threads, length_of))
    })
}

/// Fills `slots` on up to this many `threads`, of which the caller's is one.
fn in_batches(
    slots: &mut [Slot],
    batch: usize,
    threads: usize,
    length_of: impl Fn(usize) -> Result<usize, Error> + Sync,
) -> PyResult<()> {
    let helpers = threads.min(slots.len().div_ceil(batch)).saturating_sub(1);
    // A thread that fails empties this queue, which stops the others.
    let queue = Mutex::new(Some(slots.chunks_mut(batch).enumerate()));
    let lock = || queue.lock().expect("nothing panics while the queue is locked");
    let next_batch = || lock().as_mut()?.next();
    let work = |watches_signals: bool| {
        let mut last_check = Instant::now();
        while let Some((number, slots)) = next_batch() {
            for (index, slot) in (number * batch..).zip(slots) {
                *slot = (length_of(index).map_err(to_exception)? as i64).to_ne_bytes();
            }
            if watches_signals && last_check.elapsed() >= SIGNAL_INTERVAL {
                check_signals()?;
                last_check = Instant::now();
            }
        }
        Ok(())
    };
    let work = |watches_signals| work(watches_signals).inspect_err(|_: &PyErr| *lock() = None);
    thread::scope(|scope| {
        // If a thread cannot start, the others do its share.
        let started = Vec::from_iter(
            (0..helpers).flat_map(|_| thread::Builder::new().spawn_scoped(scope, || work(false))),
        );
        started.into_iter().fold(work(true), |result, helper| {
            result.and(helper.join().expect("a helper does not panic"))
        })
    })
}

enum Cell<'a> {
    InPlace(Text<'a>),
    /// Anything but a `str` or `bytes`, as numbers. A missing value has none.
    Copied(Box<[u32]>),
}

impl Cell<'_> {
    #[inline]
    fn text(&self) -> Text<'_> {
        match self {
            Self::InPlace(text) => *text,
            Self::Copied(codes) => Text::Str(PyStringData::Ucs4(codes)),
        }
    }
}

/// Reads the cells of both columns, and checks that they are all of one kind.
struct CellReader<'a, 'py> {
    first: Option<(Kind, &'a Bound<'py, PyAny>)>,
    /// The number of each item, if the cells are sequences.
    numbers: Bound<'py, PyDict>,
}

impl<'a, 'py> CellReader<'a, 'py> {
    fn read(&mut self, column: &'a [Bound<'py, PyAny>]) -> PyResult<Vec<Cell<'a>>> {
        let mut cells = Vec::with_capacity(column.len());
        for object in column {
            cells.push(self.cell(object)?);
        }
        Ok(cells)
    }

    #[inline]
    fn cell(&mut self, object: &'a Bound<'py, PyAny>) -> PyResult<Cell<'a>> {
        let (kind, cell) = match Text::of(object)? {
            Some(text @ Text::Str(_)) => (Kind::Str, Cell::InPlace(text)),
            Some(text @ Text::Bytes(_)) => (Kind::Bytes, Cell::InPlace(text)),
            None if is_missing(object)? => return Ok(Cell::Copied(Box::default())),
            None => match snapshot(object)? {
                (Kind::Items, items) => {
                    (Kind::Items, Cell::Copied(number_items(&items, &self.numbers)?.into()))
                }
                (kind, bytes) => (kind, Cell::Copied(Text::Bytes(bytes.extract()?).wide().into())),
            },
        };
        match *self.first.get_or_insert((kind, object)) {
            (first_kind, _) if first_kind == kind => Ok(cell),
            (_, first) => Err(mixed_kinds(first, object)),
        }
    }
}

/// Whether `object` is `None`, a NaN, or one of the two missing values of pandas.
fn is_missing(object: &Bound<PyAny>) -> PyResult<bool> {
    let name = object.get_type().name()?;
    let is_nan = || object.len().is_err() && object.extract().is_ok_and(f64::is_nan);
    Ok(object.is_none() || name == "NAType" || name == "NaTType" || is_nan())
}
