# SPDX-License-Identifier: GPL-3.0-or-later
"""A made-up home folder with the tarball unpacked beside it, and spaces in the names of both."""

import functools
import shutil
from pathlib import Path

from sandbox import gimp_series
from tools import files, new_folder, package, run

SERIES = gimp_series()

# The installer must do with these, so it finds no GIMP but those that a test gives it.
UTILITIES = """awk basename cat chmod cp dirname find grep head id mkdir mount mv od rm rmdir sed
               sh sort tr uname""".split()


def unpack_tarball():
    folder = new_folder("My Downloads ")
    run("tar", "-xf", package("*.tar.gz"), "-C", folder)
    top, = folder.iterdir()
    return top


@functools.cache
def programs(*names):
    """A folder for PATH."""
    folder = new_folder()
    for name in names:
        (folder / name).symlink_to(shutil.which(name))
    return folder


def search_path(native=True, flatpak=False):
    folders = [programs(*UTILITIES)]
    if native:
        folders.append(programs("gimp", "gimp-console"))
    if flatpak:
        folders.append(Path(__file__).resolve().parent / "stand-in")
    return ":".join(map(str, folders))


class Home:
    """`native` and `flatpak` say how the real GIMP can be reached."""

    def __init__(self, profiles=(SERIES,), native=True, flatpak=False):
        self.path = new_folder("a user's [home] ")
        self.tarball = unpack_tarball()
        self.env = {"HOME": str(self.path), "PATH": search_path(native, flatpak)}
        self.modules = self.path / ".local/share/gegl-0.4/plug-ins"
        self.flatpak_modules = self.path / ".var/app/org.gimp.GIMP/data/gegl-0.4/plug-ins"
        for series in profiles:
            self.profile(series).mkdir(parents=True)

    def profile(self, series=SERIES):
        return self.path / ".config" / "GIMP" / series

    def files(self):
        return files(self.path)

    def install(self, *arguments, wrapper=(), status=0):
        return run(*wrapper, "sh", self.tarball / "install.sh", *arguments, env=self.env,
                   status=status)

    def uninstall(self):
        return run("sh", self.tarball / "uninstall.sh", env=self.env)

    def rename_in(self, binary, old, new):
        """Makes a binary of the tarball need something else."""
        path = self.tarball / "files" / binary
        content = path.read_bytes()
        assert len(old) == len(new) and old.encode() in content
        path.write_bytes(content.replace(old.encode(), new.encode()))
