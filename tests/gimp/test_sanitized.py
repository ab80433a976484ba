# SPDX-License-Identifier: GPL-3.0-or-later
"""The plug-in and the operation in GIMP, under AddressSanitizer and UndefinedBehaviorSanitizer."""

import os
import subprocess
import sys

from run_inside import run_modules
from sandbox import Sandbox
from tap import BUILD_DIR, SOURCE_DIR

build = BUILD_DIR / "sanitized-gimp"
if not (build / "build.ninja").exists():
    subprocess.run(["meson", "setup", build, SOURCE_DIR, "-Db_sanitize=address,undefined",
                    "-Doptimization=0", "-Ddebug=true"],
                   env={**os.environ, "CC": "gcc"}, stdout=sys.stderr, check=True)
subprocess.run(["ninja", "-C", build, "plugin/noiseloom", "plugin/operation/noiseloom.so"],
               stdout=sys.stderr, check=True)

# The operation runs inside GIMP, so GIMP needs the runtime too. Its leaks would drown ours.
runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
with Sandbox(build) as sandbox:
    for binary in (sandbox.plug_in_dir / "noiseloom", sandbox.operation_dir / "noiseloom.so"):
        assert all(name in binary.read_bytes() for name in (b"__asan_report", b"__ubsan_handle"))
    run_modules(sandbox, ["main_paths"], {"LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0",
                                          "UBSAN_OPTIONS": "print_stacktrace=1"})
