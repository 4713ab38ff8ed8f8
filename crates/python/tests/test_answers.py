"""The answers, held to those of difflib."""

import array
import difflib
import doctest
import pickle
import random
from pathlib import Path

import lcsubstr
import numpy
import pandas
import polars
import pytest

# Python stores a str in one, two or four bytes a character, and these cover each.
ALPHABETS = ["a", "ab", "abcdefghijklmnopqrstuvwxyz ", "a\0éÿ", "aš日\ud800", "a\U00010061😀\udfff"]


def random_pairs(count):
    choose = random.Random(count)

    def text():
        size = choose.randrange(choose.choice([4, 40, 40, 300, 600]))
        return "".join(choose.choices(choose.choice(ALPHABETS), k=size))

    return [(text(), text()) for _ in range(count)]


def by_difflib(a, b):
    return tuple(difflib.SequenceMatcher(None, a, b, autojunk=False).find_longest_match())


@pytest.mark.parametrize("convert", [str, list, tuple, lambda text: text.encode("utf-8", "surrogatepass")])
def test_the_match_is_that_of_difflib(convert):
    for pair in random_pairs(600):
        a, b = map(convert, pair)
        start, other_start, size = by_difflib(a, b)
        right = lcsubstr.Match(a[start : start + size], (start, other_start)) if size else None
        assert (lcsubstr.find(a, b), lcsubstr.length(a, b)) == (right, size)


@pytest.mark.parametrize("algorithm", lcsubstr.algorithms())
def test_every_algorithm_gives_the_same(algorithm):
    for a, b in random_pairs(100):
        assert lcsubstr.find(a, b, algorithm=algorithm) == lcsubstr.find(a, b)


def test_long_inputs_of_every_width():
    for middle in ["needle", "nééd日e", "need😀e"]:
        found = lcsubstr.find("x" * 700_000 + middle, "y" * 600_000 + middle + "y")
        assert (found.value, found.starts) == (middle, (700_000, 600_000))
        assert lcsubstr.lengths(["x" * 2_000_000 + middle], [middle]).tolist() == [6]


def test_anything_bytes_like_gives_bytes_and_any_other_sequence_a_list():
    for kind in [
        bytearray,
        memoryview,
        lambda data: array.array("B", data),
        lambda data: numpy.frombuffer(data, "u1"),
    ]:
        assert lcsubstr.find(kind(b"\0\xff\x01"), b"\xff\x01").value == b"\xff\x01"
    assert lcsubstr.find(numpy.array([256, 257, 9]), range(250, 300)).value == [256, 257]
    assert lcsubstr.length([-1], [-2]) == 0


def test_a_match_outlives_a_change_of_its_input_and_can_be_pickled():
    words = ["to", "be"]
    found = lcsubstr.find(words, ["be"])
    words.clear()
    assert found.value == ["be"]
    assert {pickle.loads(pickle.dumps(found))} == {found}


def test_limits_on_lists():
    assert [found.starts for found in lcsubstr.matches("aaa", "aa", 1, limit=3)] == [(0, 0), (1, 0), (0, 1)]
    assert lcsubstr.matches("aaa", "aa", min_length=10**30) == []
    assert [found.value for found in lcsubstr.find_all("ab", "cd", "b-c", at_least=2)] == ["b", "c"]


@pytest.mark.parametrize("workers", [1, 2, -1])
def test_columns_give_what_single_calls_give(workers):
    left, right = zip(*random_pairs(3000), strict=True)
    assert lcsubstr.lengths(left, right, workers=workers).tolist() == list(map(lcsubstr.length, left, right))
    each_with_each = [[lcsubstr.length(a, b) for b in right[:70]] for a in left[:50]]
    assert lcsubstr.matrix(left[:50], right[:70], workers=workers).tolist() == each_with_each


@pytest.mark.parametrize(
    "column",
    [
        ("painter", float("nan")),
        ["painter", numpy.float32("nan")],
        numpy.array(["painter", ""]),
        numpy.array(["painter", None]),
        pandas.Series(["painter", None], index=[1, 0]),
        pandas.Series(["painter", pandas.NA], dtype="string"),
        pandas.Series(["painter", None], dtype="category"),
        polars.Series(["painter", None]),
    ],
)
def test_every_kind_of_column_and_of_missing_value(column):
    assert lcsubstr.lengths(column, ["printer", "nan None <NA>"]).tolist() == [5, 0]


def test_columns_of_word_lists_of_bytes_and_of_nothing():
    assert lcsubstr.lengths([["to", "be"], None], [("to", "be", "or"), ["be"]]).tolist() == [2, 0]
    assert lcsubstr.matrix([bytearray(b"ab")], [b"cab", None]).tolist() == [[2, 0]]
    assert (lcsubstr.matrix(["a"], []).shape, lcsubstr.lengths([], []).shape) == ((1, 0), (0,))


def test_the_examples_in_the_docs():
    readme = doctest.testfile(str(Path(__file__).parents[1] / "README.md"), False, encoding="utf-8")
    runner = doctest.DocTestRunner()
    for documented in [lcsubstr, *(getattr(lcsubstr, name) for name in lcsubstr.__all__ if name[0] != "_")]:
        runner.run(doctest.DocTestParser().get_doctest(documented.__doc__, {"lcsubstr": lcsubstr}, "", "", 0))
    assert (readme.failed, runner.failures) == (0, 0)
    assert min(readme.attempted, runner.tries) >= 10
