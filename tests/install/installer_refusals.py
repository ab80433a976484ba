# SPDX-License-Identifier: GPL-3.0-or-later
"""The installer says what is wrong, and changes nothing."""

import platform

from home import Home
from tap import for_each
from tools import AS_PRIVATE_ROOT, write

PLUG_IN, MODULE = "noiseloom/noiseloom", "noiseloom.so"


def assert_refused(home, *words, arguments=(), wrapper=()):
    def state():
        return {path: path.is_file() and path.read_bytes() for path in home.path.rglob("*")
                if path.is_file() or "noiseloom" in path.name}

    before = state()
    printed = home.install(*arguments, wrapper=wrapper, status=1)
    assert all(word in printed for word in (*words, "Nothing was installed")), printed
    assert len(printed.splitlines()) < 12, printed
    assert state() == before


def test_no_gimp():
    assert_refused(Home(profiles=[], native=False), "Found no GIMP")


def test_only_gimp_2():
    assert_refused(Home(profiles=["2.8", "2.10"], native=False), "only GIMP 2.10", "needs GIMP 3")


def test_no_gimp_of_the_kind_asked_for():
    assert_refused(Home(), "Found no flatpak GIMP", arguments=["--flatpak"])


def test_unknown_option():
    home = Home()
    assert "Usage" in home.install("--prefix=/opt", status=2) and not home.files()


def test_sudo():
    home = Home()
    home.env["SUDO_USER"] = "user"
    assert_refused(home, "without sudo", wrapper=AS_PRIVATE_ROOT)


@for_each(PLUG_IN, MODULE)
def test_tarball_without(binary):
    home = Home()
    (home.tarball / "files" / binary).unlink()
    assert_refused(home, f"{binary} is missing")


@for_each(PLUG_IN, MODULE)
def test_another_processor_for(binary):
    home = Home()
    machine, name = (0xb7, "64-bit ARM") if platform.machine() == "x86_64" else (0x3e, "x86-64")
    with open(home.tarball / "files" / binary, "r+b") as file:
        file.seek(18)
        file.write(bytes([machine]))
    assert_refused(home, f"is for {name} processors")


@for_each((PLUG_IN, "libgimp-3.0.so.0", "libgimp-3.0.so.9"),
          (PLUG_IN, "GLIBC_2.34", "GLIBC_9.34"),
          (PLUG_IN, "gimp_procedure_dialog_new", "gimp_procedure_dialog_neu"),
          (MODULE, "libgegl-0.4.so.0", "libgegl-0.4.so.9"),
          (MODULE, "g_module_make_resident", "g_module_make_residenz"))
def test_mismatched_library_keeps_the_old_install(binary, present, absent):
    home = Home()
    home.install()
    home.rename_in(binary, present, absent)
    assert_refused(home, "missing or too old", absent)


def test_module_folder_that_cannot_be_made():
    home = Home()
    write(home.modules.parent)
    assert_refused(home, "Cannot write", str(home.modules))


@for_each(("noexec", "Programs cannot run"), ("ro", "Cannot write"), ("size=64k", "Cannot write"))
def test_profile_on_a_disk_mounted(option, message):
    home = Home()
    # The disk goes with its namespace, so only in there can it be seen to stay empty.
    script = (f'mount -t tmpfs -o {option} tmpfs "$0" || exit 9; "$@"; status=$?; '
              'find "$0" -name "*noiseloom*" | grep . && exit 8; exit $status')
    assert_refused(home, message, wrapper=[*AS_PRIVATE_ROOT, "sh", "-c", script, home.profile()])
