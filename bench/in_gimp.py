# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints how fast Noiseloom is in a real GIMP: in_gimp.py BUILD_DIR"""

import json
import shutil
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "build-aux"))
from sandbox import PYTHON, Sandbox

STARTS = 5


def measure(build_dir: Path) -> dict[str, dict[str, float]]:
    with Sandbox(build_dir) as sandbox:
        floors = build_dir / "bench" / "floors"
        folder = sandbox.profile / "plug-ins" / "floor"
        folder.mkdir()
        shutil.copy(floors / "floor", folder)
        shutil.copy(floors / "floor.so", sandbox.operation_dir)
        sandbox.run((HERE / "measure_in_gimp.py").read_text(), interpreter=PYTHON, timeout=1800)
        figures: dict[str, dict[str, float]] = json.loads(
            (sandbox.home / "figures.json").read_text())
        return figures


def time_starts(build_dir: Path) -> tuple[float, float]:
    """With Noiseloom and without. The slow first start of each profile is never the best."""
    def time_start(sandbox: Sandbox) -> float:
        start = time.perf_counter()
        sandbox.run()
        return time.perf_counter() - start

    with Sandbox(build_dir) as ours, Sandbox(build_dir, plug_in=False, operation=False) as bare:
        times = [(time_start(ours), time_start(bare)) for _ in range(STARTS + 1)]
    return min(pair[0] for pair in times), min(pair[1] for pair in times)


def main(build_dir: Path) -> None:
    print("Timing a headless GIMP, which takes a minute or two", file=sys.stderr)
    figures = measure(build_dir)
    seconds = figures["seconds"]

    print("\nIn GIMP: a 4096² 8-bit RGBA layer, the median of several turns in one run")
    for name, value in seconds.items():
        print(f"  {name:<42}{value:7.3f} s{seconds['gegl:noise-solid, detail 5'] / value:7.1f}×")
    for ours, floor in (("the procedure", "a plug-in"), ("the operation, merged", "an operation")):
        share = seconds[ours] / seconds[f"{floor} that computes nothing"]
        print(f"  {ours} takes {share:.2f} of the time of {floor} that computes nothing")

    for title, key, unit in (("Time per pixel", "nanoseconds", "ns"),
                             ("The plug-in's peak memory", "megabytes", "MB")):
        print(f"\n{title}")
        for name, value in figures[key].items():
            print(f"  {name:<42}{value:7.1f} {unit}")

    print(f"\nStarting and quitting gimp-console, the best of {STARTS}")
    for name, value in zip(("with Noiseloom", "without"), time_starts(build_dir)):
        print(f"  {name:<42}{value:7.3f} s")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
