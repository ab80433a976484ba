# SPDX-License-Identifier: GPL-3.0-or-later
"""Plain Meson, from a read-only copy of the sources, in both scopes and with a translation."""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from sandbox import PYTHON, Sandbox
from tap import BUILD_DIR, SOURCE_DIR, main

LANGUAGE = "eo"  # one that the project has no catalog for
CATALOG = """
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

msgid "_Fractal Noise…"
msgstr "Menuo…"

msgid "Fractal Noise"
msgstr "Frakta bruĉo"

msgid "Frequency"
msgstr "Ofteco"
"""

# The last filter's name and label come from the operation inside GIMP's own process.
PROBE = f"""
import json, sys
sys.path[:0] = {[str(SOURCE_DIR / "tests" / "gimp" / each) for each in ("", "inside")]!r}
from support import *
procedure = Gimp.get_pdb().lookup_procedure("plug-in-noiseloom")
layer = new_layer()
found = [procedure.get_menu_label(), procedure.find_argument("frequency").nick]
assert_noise(render(layer))
error = call(layer, target="filter", seed=1)
for effect in layer.get_filters():
    found += [effect.get_name(), effect.get_config().find_property("frequency").nick]
    assert_close(shown(layer.get_image())[::4], scaled(levels(seed=1)))
Path("found.json").write_text(json.dumps(found + [error] * bool(error)))
"""
TRANSLATED = ["Menuo…", "Ofteco", "Frakta bruĉo", "Ofteco"]


def probe(sandbox, **env):
    sandbox.run(PROBE, interpreter=PYTHON, env=env)
    return json.loads((sandbox.home / "found.json").read_text())


def meson(*arguments, env=None):
    result = subprocess.run(["meson", *arguments], env=env, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


def files(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def pkg_config(package, variable):
    command = ["pkg-config", f"--variable={variable}", package]
    return Path(subprocess.check_output(command, text=True).strip())


def empty_sandbox():
    return Sandbox(BUILD_DIR, plug_in=False, operation=False, language=LANGUAGE)


def copy_sources():
    shutil.copytree(SOURCE_DIR, source, ignore=lambda folder, names: [
        name for name in names if name == ".git" or Path(folder, name) == SOURCE_DIR / "build"
        or Path(folder, name, "build.ninja").exists()])
    (source / "po" / "LINGUAS").write_text(LANGUAGE + "\n")
    (source / "po" / f"{LANGUAGE}.po").write_text(CATALOG)
    subprocess.run(["chmod", "-R", "a-w", source], check=True)


def test_user_scope_installs_into_the_profile_and_can_be_moved():
    copy_sources()
    before = files(source)
    with empty_sandbox() as first, empty_sandbox() as second:
        meson("setup", build, source, "-Dscope=user", "-Doptimization=0", env=first.env)
        meson("install", "-C", build, env=first.env)
        assert files(first.operation_dir) == [first.operation_dir / "noiseloom.so"]
        assert files(first.plug_in_dir) == [
            first.plug_in_dir / "locale" / LANGUAGE / "LC_MESSAGES" / "noiseloom.mo",
            first.plug_in_dir / "noiseloom"]

        shutil.move(first.plug_in_dir, second.plug_in_dir)
        shutil.move(first.operation_dir / "noiseloom.so", second.operation_dir)
        assert probe(second) == TRANSLATED
    assert files(source) == before


def test_system_scope_installs_into_gimps_own_folders():
    stage = work / "stage"
    meson("configure", build, "-Dscope=system")
    meson("install", "-C", build, "--destdir", stage)
    gimp_dir = pkg_config("gimp-3.0", "gimplibdir")
    staged_gimp_dir = stage / gimp_dir.relative_to("/")
    module = stage / pkg_config("gegl-0.4", "pluginsdir").relative_to("/") / "noiseloom.so"
    assert files(module.parent) == [module]

    # Completes the staged folder with links to the real one, and points GIMP at it.
    for real in [*gimp_dir.iterdir(), *(gimp_dir / "plug-ins").iterdir()]:
        if not (link := staged_gimp_dir / real.relative_to(gimp_dir)).exists():
            link.symlink_to(real)
    with empty_sandbox() as sandbox:
        shutil.copy(module, sandbox.operation_dir)
        assert probe(sandbox, GIMP3_PLUGINDIR=str(staged_gimp_dir)) == TRANSLATED


def test_procedure_works_without_the_operation():
    with Sandbox(BUILD_DIR, operation=False) as sandbox:
        *labels, error = probe(sandbox)
    assert labels == ["_Fractal Noise…", "Frequency"] and "noiseloom:noise" in error


with tempfile.TemporaryDirectory() as temporary:
    work = Path(temporary)
    source, build = work / "source", work / "build"
    main(globals())
