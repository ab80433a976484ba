# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs a module's test_* functions and reports them in TAP."""

import os
import time
import traceback
from pathlib import Path

SOURCE_DIR = Path(__file__).resolve().parents[2]
DATA_DIR = SOURCE_DIR / "tests" / "gimp" / "data"
BUILD_DIR = Path(os.environ["NOISELOOM_BUILD"])


def for_each(*cases):
    """Makes one case of each tuple of arguments, or of each single argument."""
    def decorate(function):
        function.cases = [case if isinstance(case, tuple) else (case,) for case in cases]
        return function
    return decorate


def wait_for(condition, what, seconds=25):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return result


def run(namespace, write, after_each=lambda: None):
    """Returns the number of cases. NOISELOOM_CASES picks those whose names contain it."""
    count = 0
    for name, function in list(namespace.items()):
        if not name.startswith("test_") or os.environ.get("NOISELOOM_CASES", "") not in name:
            continue
        for arguments in getattr(function, "cases", [()]):
            title = " ".join([name[5:].replace("_", " "), *map(str, arguments)]).replace("#", "")
            count += 1
            try:
                function(*arguments)
                write(f"ok - {title}")
            except Exception:
                write(f"not ok - {title}")
                write(comment(traceback.format_exc()))
            after_each()
    return count


def comment(text):
    return "\n".join(f"# {line}" for line in text.splitlines())


def main(namespace):
    print(f"1..{run(namespace, lambda line: print(line, flush=True))}")
