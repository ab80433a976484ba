# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs inside/full_gimp.py in the full GIMP, on a private screen."""

from desktop import Desktop
from run_inside import print_report, script_for
from sandbox import PYTHON, Sandbox
from tap import BUILD_DIR, wait_for

with Sandbox(BUILD_DIR) as sandbox, Desktop(sandbox.env) as desktop:
    report, log = sandbox.home / "report", sandbox.home / "log"
    report.touch()
    with log.open("w") as output:
        gimp = desktop.start(
            *sandbox.gui_command(script_for(["full_gimp"], report), interpreter=PYTHON),
            stdout=output, stderr=output)
    try:
        wait_for(lambda: report.read_text().endswith("# done\n") or gimp.poll() is not None,
                 "the tests to end", seconds=1200)
    finally:
        print_report(report, log.read_text(errors="replace"))
