# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the named modules of this folder, which share one set of packages: run.py MODULE..."""

import importlib
import sys

import tap

count = sum(tap.run(vars(importlib.import_module(name)), lambda line: print(line, flush=True))
            for name in sys.argv[1:])
print(f"1..{count}")
