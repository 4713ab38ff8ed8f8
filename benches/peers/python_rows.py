"""Times the Python package beside other libraries, on pieces of the English text in the file given.

It prints the rows as JSON, for `cargo peers`: the inputs, and each side's name and median nanoseconds.
"""

import difflib
import json
import random
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import cydifflib  # type: ignore[import-not-found]
import lcsubstr
import pylcs  # type: ignore[import-not-found]
from rapidfuzz import distance, process  # type: ignore[import-not-found]

Length = Callable[[str, str], int]
Side = tuple[str, int]

# How many pairs are timed, for each number of characters a side.
PAIRS = {24: 20_000, 200: 1_000, 2_000: 20}
TURNS = 7

PEERS: dict[str, Length] = {
    "pylcs": pylcs.lcs_string_length,
    "cydifflib": lambda a, b: cydifflib.SequenceMatcher(None, a, b, autojunk=False).find_longest_match().size,
    "difflib": lambda a, b: difflib.SequenceMatcher(None, a, b, autojunk=False).find_longest_match().size,
}


def median_times(runs: dict[str, Callable[[], object]]) -> list[Side]:
    """Times the runs in turns, so that a slow moment of the machine hits all of them."""
    times: dict[str, list[int]] = {name: [] for name in runs}
    for _ in range(TURNS):
        for name, run in runs.items():
            start = time.perf_counter_ns()
            run()
            times[name].append(time.perf_counter_ns() - start)
    return [(name, int(statistics.median(samples))) for name, samples in times.items()]


def rows_for(text: str, size: int) -> list[tuple[str, Side, Side]]:
    choose = random.Random(size)
    starts = [choose.randrange(len(text) - size) for _ in range(2 * PAIRS[size])]
    pieces = [text[start : start + size] for start in starts]
    left, right = pieces[::2], pieces[1::2]

    def one_by_one(length: Length) -> Callable[[], list[int]]:
        return lambda: list(map(length, left, right))

    calls = {
        name: one_by_one(length) for name, length in {"lcsubstr.length": lcsubstr.length, **PEERS}.items()
    }
    lengths = lcsubstr.lengths(left, right).tolist()
    for name, call in calls.items():
        if call() != lengths:
            sys.exit(f"{name} gives other lengths at {size} characters")
    ours, *peers = median_times(dict(calls))
    in_columns, subsequence = median_times(
        {
            "lcsubstr.lengths": lambda: lcsubstr.lengths(left, right),
            "RapidFuzz cpdist with LCSseq, another problem": lambda: process.cpdist(
                left, right, scorer=distance.LCSseq.similarity
            ),
        }
    )
    label = f"Python, English text, 2 × {size:,}"
    return [(label, ours, peer) for peer in peers] + [(label, in_columns, subsequence)]


def main() -> None:
    # Indentation and line breaks would make up much of a short piece.
    text = " ".join(Path(sys.argv[1]).read_text(encoding="utf-8").split())
    json.dump([row for size in PAIRS for row in rows_for(text, size)], sys.stdout)


if __name__ == "__main__":
    main()
