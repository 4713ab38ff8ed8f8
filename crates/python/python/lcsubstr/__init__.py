"""The exact longest common substring of strings, bytes, or sequences such as lists of words.

>>> import lcsubstr
>>> lcsubstr.find("a naïve approach", "the naïve answer")
Match(value=' naïve a', starts=(1, 3))

find, find_all, length and matches answer for a few inputs. lengths and matrix answer for whole columns.
"""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping, Set
from typing import TYPE_CHECKING

from . import _native
from ._native import Match, __version__, algorithms, find, find_all, length, matches

# Importing NumPy takes far longer than importing this package, so it waits until an array is needed.
if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

__all__ = ["Match", "__version__", "algorithms", "find", "find_all", "length", "lengths", "matches", "matrix"]


def lengths(left: Iterable[object], right: Iterable[object], *, workers: int = 1) -> NDArray[numpy.int64]:
    """The length of the longest common substring in each row of two equally long columns.

    A column is a list, a tuple, a NumPy array, or a column of pandas or Polars. Rows are paired by their
    position, not by an index. A missing value (None, NaN or pandas.NA) gives 0. workers is the number of
    threads, or -1 for one on each core.

    >>> lcsubstr.lengths(["painter", None], ["printer", "paper"]).tolist()
    [5, 0]
    """
    return _as_array(_native.length_bytes(_as_list(left), _as_list(right), _threads(workers)))


def matrix(queries: Iterable[object], choices: Iterable[object], *, workers: int = 1) -> NDArray[numpy.int64]:
    """Like lengths, but for each query with each choice. The result has a row for each query.

    >>> lcsubstr.matrix(["owl", "cat"], ["bowl", "coat", "scat"]).tolist()
    [[3, 1, 0], [0, 2, 3]]
    """
    rows, columns = _as_list(queries), _as_list(choices)
    return _as_array(_native.matrix_bytes(rows, columns, _threads(workers))).reshape(len(rows), len(columns))


def _as_list(column: Iterable[object]) -> list[object]:
    # Python would iterate over each of these without complaint, and the result would be nonsense.
    if isinstance(column, str | bytes | bytearray | Mapping | Set) or hasattr(column, "columns"):
        raise TypeError(f"expected a column of values, such as a list of str, not {type(column).__name__}")
    if getattr(column, "ndim", 1) != 1:
        raise TypeError("expected a column of values, but this array does not have exactly one dimension")
    for method in ("tolist", "to_list"):
        if hasattr(column, method):
            column = getattr(column, method)()
            return _as_list(column)
    return column if isinstance(column, list) else list(column)


def _threads(workers: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if operator.index(workers) == -1:
        return cores
    if workers < 1:
        raise ValueError(f"workers must be 1 or more, or -1 for all cores, not {workers}")
    return min(workers, cores)


def _as_array(data: bytearray) -> NDArray[numpy.int64]:
    import numpy

    return numpy.frombuffer(data, dtype=numpy.int64)
