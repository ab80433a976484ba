# SPDX-License-Identifier: GPL-3.0-or-later
"""Takes the manual's picture of the dialog: screenshot.py BUILD_DIR PICTURE"""

import sys

from driver import Gimp

with Gimp(sys.argv[1]) as gimp:
    gimp("new_image(1024, 1024)")
    dialog = gimp.open_dialog()
    dialog["preset:Planet"].activate()
    dialog.set(view_object=True)
    dialog.show_page("color")
    dialog.desktop.point((0, 0))
    dialog.wait_until_still()
    dialog.screenshot(sys.argv[2])
    dialog.cancel()
