# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs examples/textures.scm in a headless GIMP: demo.py BUILD_DIR OUT_DIR"""

import sys
from pathlib import Path

from sandbox import Sandbox

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "textures.scm"


def main(build_dir: Path, out_dir: Path) -> None:
    out_dir.mkdir(parents=True, exist_ok=True)
    print("==> Running examples/textures.scm in a headless GIMP", file=sys.stderr)
    with Sandbox(build_dir) as sandbox:
        sandbox.run(EXAMPLE.read_text(), cwd=out_dir)
    print("The textures are here. Look for a seam through the middle of the 2x2 one.")
    for picture in sorted(out_dir.glob("*.png")):
        print(f"  {picture}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
