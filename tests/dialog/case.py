# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests of the real dialog share. Usage of each: test_NAME.py BUILD_DIR [PART_OF_NAME]

NOISELOOM_TEST_LANGUAGE, such as "de", runs GIMP in that language; only test_layout.py allows it.
NOISELOOM_TEST_SCREENSHOTS names a folder for a picture of the screen after each failure.
"""

import os
import re
import shutil
import signal
import sys
import traceback
from pathlib import Path

from driver import Gimp

# libgimp logs these for any plug-in: when GIMP closes the pipe before the last goodbye is through,
# and in Spanish, where its own Cancel and Load buttons share a mnemonic.
GIMPS_OWN = (r".*gimp_flush\(\): error: Broken pipe"
             r"|.*duplicate mnemonic c for label of property \(null\) and dialog button cancel")


def start_afresh(gimp):
    for folder in (gimp.sandbox.profile / "plug-in-settings", gimp.sandbox.preset_dir.parent):
        shutil.rmtree(folder, ignore_errors=True)
    gimp("new_image()")


def run_case(gimp, case):
    """Each case must also leave GIMP's log, which holds the plug-in's, as it was."""
    start_afresh(gimp)
    logged = len(gimp.log)
    try:
        case(gimp)
        if gimp.dialog and gimp.dialog.running:
            gimp.dialog.cancel()
        assert not re.sub(GIMPS_OWN, "", gimp.log[logged:]).strip(), "Something was logged"
    except Exception:
        if folder := os.environ.get("NOISELOOM_TEST_SCREENSHOTS"):
            gimp.desktop.capture((0, 0, 9999, 9999), Path(folder, f"{case.__name__}.png"))
        if gimp.dialog and gimp.dialog.running:
            os.kill(gimp.dialog.pid, signal.SIGKILL)
            gimp.dialog.wait_until_gone()
        return traceback.format_exc() + gimp.log[logged:]
    return None


def main(namespace, **options):
    """Runs the functions named test_* in one GIMP, and reports in TAP."""
    wanted = sys.argv[2] if len(sys.argv) > 2 else ""
    cases = [case for name, case in namespace.items()
             if name.startswith("test_") and wanted in name]
    failed = False

    # Meson ends a test that takes too long by this signal, and GIMP must go with it.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    print(f"1..{len(cases)}", flush=True)
    with Gimp(sys.argv[1], **options) as gimp:
        for number, case in enumerate(cases, 1):
            failure = run_case(gimp, case)
            failed = failed or bool(failure)
            print(f"{'not ok' if failure else 'ok'} {number} {case.__name__}", flush=True)
            for line in (failure or "").splitlines():
                print(f"# {line}", flush=True)
    sys.exit(failed)
