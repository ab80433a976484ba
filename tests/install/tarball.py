# SPDX-License-Identifier: GPL-3.0-or-later
"""The tarball, with a real GIMP to judge what its scripts did."""

import shutil

from acceptance import CleanProfile, assert_gone, assert_loaded, assert_works
from home import SERIES, Home, search_path, unpack_tarball
from tap import for_each
from tools import run, write


def script_environment(profile):
    return {**profile.env, "PATH": search_path(), "SUDO_USER": ""}


def run_script(profile, name):
    """The tarball is gone afterwards, so that nothing can depend on it."""
    tarball = unpack_tarball()
    printed = run(f"./{name}", cwd=tarball, env=script_environment(profile))
    shutil.rmtree(tarball)
    return printed


def test_tarball_installs_works_and_uninstalls():
    with CleanProfile() as profile:
        assert "Warning" not in run_script(profile, "install.sh")
        assert_works(profile)
        run_script(profile, "uninstall.sh")
        assert_gone(profile)


@for_each("XDG_CONFIG_HOME", "GIMP3_DIRECTORY")
def test_gimp_finds_it_in_folders_moved_by(variable):
    with CleanProfile(language=None) as profile:
        if variable == "XDG_CONFIG_HOME":
            moved = (profile.home / ".config").rename(profile.home / "my settings")
            profile.env.update(XDG_CONFIG_HOME=str(moved), XDG_DATA_HOME=f"{profile.home}/my data")
        else:
            profile.profile.rename(profile.home / "my profile")
            profile.env.update(GIMP3_DIRECTORY="my profile")
        run_script(profile, "install.sh")
        assert_loaded(profile)
        run_script(profile, "uninstall.sh")
        assert not profile.traces()


def test_running_gimp_survives_an_upgrade():
    with CleanProfile(language=None) as profile:
        run_script(profile, "install.sh")
        module = profile.operation_dir / "noiseloom.so"
        loaded = module.stat().st_ino
        assert profile.ask(f"""
layer = new_layer()
add_filter(layer, seed=1)
assert_close(shown(layer.get_image())[::4], scaled(levels(seed=1)))
subprocess.run([{str(unpack_tarball() / "install.sh")!r}], check=True,
               env={script_environment(profile)!r})
render(layer := new_layer(), target="filter", seed=2)
assert_close(shown(layer.get_image())[::4], scaled(levels(seed=2)))
answer = Path({str(module)!r}).stat().st_ino""") != loaded


def test_gimp_that_never_ran_still_takes_over_the_old_profile():
    home = Home(profiles=["2.10"])
    write(home.profile("2.10") / "palettes" / "mine.gpl", "GIMP Palette\n")
    home.install()
    assert (home.profile(SERIES) / "palettes" / "mine.gpl").exists()
    assert (home.profile(SERIES) / "plug-ins" / "noiseloom" / "noiseloom").exists()
