# SPDX-License-Identifier: GPL-3.0-or-later
"""The part of in_gimp.py that runs inside GIMP. It writes figures.json."""

import contextlib
import json
import os
import re
import statistics
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from gi.repository import Gimp

Action = Callable[[Gimp.Layer], None]
SIDE, LARGE_SIDE, TURNS = 4096, 13000, 7


def procedure(name: str, **arguments: object) -> Action:
    found = Gimp.get_pdb().lookup_procedure(name)

    def run(layer: Gimp.Layer) -> None:
        config = found.create_config()
        config.set_core_object_array("drawables", [layer])
        config.set_properties(image=layer.get_image(), **arguments)
        if found.run(config).index(0) != Gimp.PDBStatusType.SUCCESS:
            raise RuntimeError(Gimp.get_pdb().get_last_error())
    return run


def operation(name: str, **properties: object) -> Action:
    def merge(layer: Gimp.Layer) -> None:
        effect = Gimp.DrawableFilter.new(layer, name, "")
        effect.get_config().set_properties(**properties)
        layer.merge_filter(effect)
    return merge


def time_once(action: Action, width: int, height: int) -> float:
    """On a new, white layer, with undo on."""
    image = Gimp.Image.new(width, height, Gimp.ImageBaseType.RGB)
    layer = Gimp.Layer.new(image, "Layer", width, height, Gimp.ImageType.RGBA_IMAGE, 100,
                           Gimp.LayerMode.NORMAL)
    image.insert_layer(layer, None, 0)
    layer.fill(Gimp.FillType.WHITE)
    start = time.perf_counter()
    action(layer)
    seconds = time.perf_counter() - start
    image.delete()
    return seconds


def time_in_turns(actions: dict[str, Action], side: int, turns: int) -> dict[str, float]:
    """Taking turns spreads the machine's slow spells over all of them."""
    times = [{name: time_once(action, side, side) for name, action in actions.items()}
             for _ in range(turns)]
    return {name: statistics.median(turn[name] for turn in times) for name in actions}


def peak_megabytes(action: Action, width: int, height: int) -> float:
    """The high-water mark of the plug-in's resident memory, as Linux keeps it."""
    peak = 0
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(time_once, action, width, height)
        while not running.done():
            for path in Path("/proc").glob("[0-9]*/status"):
                with contextlib.suppress(OSError):
                    pattern = rf"Name:\s+noiseloom\n.*PPid:\s+{os.getppid()}\n.*VmHWM:\s+(\d+)"
                    if found := re.match(pattern, path.read_text(), re.DOTALL):
                        peak = max(peak, int(found[1]))
            time.sleep(0.005)
        running.result()
    return peak * 1024 / 1e6


ours = {"the procedure": procedure("plug-in-noiseloom"),
        "the operation, merged": operation("noiseloom:noise")}

# The operations go first. Later they would reuse the memory that the others leave in GIMP, be
# spared the page faults of a user's first render, and look ten times as fast.
seconds = time_in_turns({
    "an operation that computes nothing": operation("floor:constant"),
    "the operation, merged": ours["the operation, merged"],
}, SIDE, TURNS) | time_in_turns({
    "a plug-in that computes nothing": procedure("plug-in-floor"),
    "the procedure": ours["the procedure"],
    "the procedure, to a new layer": procedure("plug-in-noiseloom", target="new-layer"),
    "gegl:noise-solid, detail 5": operation("gegl:noise-solid", detail=5, width=SIDE, height=SIDE),
}, SIDE, TURNS)
by_side = {SIDE: seconds, LARGE_SIDE: time_in_turns(ours, LARGE_SIDE, 3)}

Path("figures.json").write_text(json.dumps({
    "seconds": seconds,
    "nanoseconds": {f"{name}, {side}²": times[name] * 1e9 / side**2
                    for name in ours for side, times in by_side.items()},
    "megabytes": {f"{width} × {height}": peak_megabytes(ours["the procedure"], width, height)
                  for width, height in ((SIDE, SIDE), (LARGE_SIDE, LARGE_SIDE), (100000, 512))},
}))
