"""Bad arguments, runs that do not fit, and Ctrl-C."""

import _thread
import signal
import subprocess
import sys
import threading
import time

import lcsubstr
import pandas
import pytest


@pytest.mark.parametrize(
    ("call", "kind", "cause"),
    [
        (lambda: lcsubstr.find("a", b"a"), TypeError, "str with bytes"),
        (lambda: lcsubstr.length("a", ["a"]), TypeError, "str with list"),
        (lambda: lcsubstr.length("a", None), TypeError, "NoneType"),
        (lambda: lcsubstr.find({"a"}, {"a"}), TypeError, "set"),
        (lambda: lcsubstr.find([[]], [[]]), TypeError, "unhashable"),
        (lambda: lcsubstr.find(["a", "b"]), ValueError, r"put \*"),
        (lambda: lcsubstr.find("a", "a", algorithm="nonesuch"), ValueError, "suffix-tree"),
        (lambda: lcsubstr.find_all("a", "a", algorithm="dp"), ValueError, "suffix-tree"),
        (lambda: lcsubstr.find("a", "a", at_least=3), ValueError, "at_least"),
        (lambda: lcsubstr.find("a", "a", at_least=-(10**30)), ValueError, "at_least"),
        (lambda: lcsubstr.matches("a", "a", min_length=0), ValueError, "min_length"),
        (lambda: lcsubstr.matches("a", "a", 1, limit=-1), ValueError, "limit"),
        (lambda: lcsubstr.lengths(["a"], []), ValueError, "1 and 0 rows"),
        (lambda: lcsubstr.lengths(["a"], [b"a"]), TypeError, "str with bytes"),
        (lambda: lcsubstr.lengths(["a"], [7]), TypeError, "int"),
        (lambda: lcsubstr.lengths("ab", "ab"), TypeError, "column"),
        (lambda: lcsubstr.matrix(pandas.DataFrame({"a": ["b"]}), ["a"]), TypeError, "DataFrame"),
        (lambda: lcsubstr.lengths(pandas.DataFrame({"a": ["b"]}).values, ["a"]), TypeError, "one dimension"),
        (lambda: lcsubstr.matrix(["a"], ["a"], workers=0), ValueError, "workers"),
        (lambda: lcsubstr.matrix(["a"] * 10**6, ["a"] * 10**6), MemoryError, "memory"),
        (lambda: lcsubstr.find("ab" * 10**6, "ba" * 10**6, algorithm="dp-table"), MemoryError, "dp-table"),
    ],
)
def test_an_error_names_its_cause(call, kind, cause):
    with pytest.raises(kind, match=cause):
        call()


@pytest.mark.parametrize(
    "endless",
    [
        lambda: lcsubstr.find("a" * 10**6, "a" * 10**6 + "b", algorithm="naive"),
        lambda: lcsubstr.matrix(["ab" * 50_000 + "c"] * 3000, ["ba" * 50_000] * 3000, workers=2),
    ],
)
def test_another_thread_runs_and_ctrl_c_ends_the_work(endless):
    # A shell's background job starts with Ctrl-C ignored, and the work would then never end.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer's thread can raise the signal only if the call has released the interpreter.
    threading.Timer(0.3, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        endless()

    time.sleep(0.5)
    before = time.process_time()
    time.sleep(0.5)
    assert time.process_time() - before < 0.1, "a thread is still at work"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells a process how much data it has")
@pytest.mark.parametrize(
    "call",
    [
        "lcsubstr.find('abab' * 10**6, 'aabb' * 10**6)",
        "lcsubstr.find('abc' * 10**5, 'cba' * 10**5, algorithm='suffix-tree')",
        "lcsubstr.matches('ab-' * 400, 'ab+' * 400, 2)",
    ],
)
def test_a_limit_on_data_is_a_memory_error_and_never_an_abort(call):
    program = f"""
import re, resource, sys, lcsubstr
used = int(re.search(r"VmData:\\s*(\\d+)", open("/proc/self/status").read())[1]) << 10
resource.setrlimit(resource.RLIMIT_DATA, (used + (int(sys.argv[1]) << 20),) * 2)
try:
    {call}
except MemoryError:
    sys.exit(3)
"""
    limits = [15, 22, 30, 40, 50, 60, 75, 90, 400]
    codes = [
        subprocess.run([sys.executable, "-c", program, str(limit)], check=False).returncode
        for limit in limits
    ]
    assert (codes[0], codes[-1], set(codes)) == (3, 0, {0, 3}), codes
