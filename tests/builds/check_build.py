# SPDX-License-Identifier: GPL-3.0-or-later
"""Builds the core another way, runs its tests, and compares its pixels with the main build's.

Usage: check_build.py VARIANT BUILD_DIR PRINT_DIGESTS
"""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
SANITIZED = ["-Doptimization=1", "-Db_lundef=false"]
VARIANTS = {
    "clang": {"compiler": "clang"},
    "address-and-undefined": {
        "compiler": "clang",
        "options": SANITIZED + [
            "-Db_sanitize=address,undefined",
            "-Dc_args=-fno-sanitize-recover=all -gline-tables-only",
        ],
    },
    "thread-races": {
        "compiler": "clang",
        "options": SANITIZED + ["-Db_sanitize=thread", "-Dc_args=-gline-tables-only"],
        "tests": ["determinism", "object-view"],
    },
    "aarch64": {"options": [f"--cross-file={HERE / 'aarch64.ini'}"], "wrapper": ["qemu-aarch64"]},
}


def run(*command, env=None):
    result = subprocess.run(command, env=env, text=True, capture_output=True)
    if result.returncode != 0:
        sys.exit(f"{command} failed:\n{result.stdout}\n{result.stderr}")
    return result.stdout


def main(name, build_dir, print_digests):
    variant = VARIANTS[name]
    directory = Path(build_dir, "variants", name)
    env = {
        **{key: value for key, value in os.environ.items() if key != "MALLOC_PERTURB_"},
        "TSAN_OPTIONS": f"halt_on_error=1 suppressions={HERE / 'thread-sanitizer.supp'}",
    }
    if "compiler" in variant:
        env["CC"] = variant["compiler"]

    print("1..2")
    if not (directory / "build.ninja").exists():
        run("meson", "setup", directory, HERE.parents[1], "-Dcore_only=true", "-Dtests=true",
            "-Dwerror=true", *variant.get("options", []), env=env)
    run("ninja", "-C", directory)
    run("meson", "test", "-C", directory, "--print-errorlogs", "--timeout-multiplier=5",
        *variant.get("tests", []), env=env)
    print(f"ok 1 {name}: the core's tests pass")

    expected = run(print_digests).splitlines()
    found = run(
        *variant.get("wrapper", []), directory / "tests/builds/print-digests", env=env
    ).splitlines()
    different = [line for line, other in zip(found, expected, strict=True) if line != other]
    if different or not found:
        sys.exit(f"{len(different)} of {len(found)} renders differ:\n" + "\n".join(different[:5]))
    print(f"ok 2 {name}: {len(found)} renders have the same bits")


if __name__ == "__main__":
    main(*sys.argv[1:])
