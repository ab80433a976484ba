# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the procedure on a second thread, so that a test can act on it half-way."""

import contextlib
import os
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from support import add_layer, call, new_image, snapshot
from tap import wait_for

# Takes minutes, so it is still running whenever a test gets to it.
ENDLESS = {"noise": "voronoi", "dimensions": 3, "octaves": 12, "frequency": 64.0, "warp": 2.0,
           "warp_octaves": 6, "rotation_x": 20.0, "cell_feature": "edges"}


def read_number(path, key):
    with contextlib.suppress(OSError):
        if found := re.search(rf"^{key}:\s+(\d+)", path.read_text(), re.MULTILINE):
            return int(found[1])
    return 0


def find_plug_in():
    """The /proc folder of the one that our own GIMP started."""
    for folder in Path("/proc").glob("[0-9]*"):
        if (read_number(folder / "status", "PPid") == os.getppid()
                and os.path.realpath(folder / "exe").endswith("/noiseloom")):
            return folder
    return None


@contextlib.contextmanager
def calling(drawables, **arguments):
    """Gives the future of call()'s result. The test must not talk to GIMP meanwhile."""
    with ThreadPoolExecutor(1) as pool:
        yield pool.submit(call, drawables, **arguments)


def assert_harmless(interrupt, **arguments):
    """Interrupts a call once it has sent some tiles. Returns the error message."""
    image = new_image(size=(512, 100000))
    layer = add_layer(image, alpha=False)
    image.clean_all()
    before = snapshot(image, (0, 0, 512, 256))
    with calling(layer, **ENDLESS, **arguments) as result:
        process = wait_for(find_plug_in, "the plug-in")
        # Starting takes fewer than 150 writes to GIMP, and each tile two more.
        wait_for(lambda: read_number(process / "io", "syscw") > 200, "some tiles")
        interrupt(int(process.name))
    assert snapshot(image, (0, 0, 512, 256)) == before and not image.is_dirty()
    return result.result()
