# SPDX-License-Identifier: GPL-3.0-or-later
"""The menu entries and the live filter's dialog are translated in the full GIMP.

Usage: test_menus.py LANGUAGE
"""

import gettext
import re
import sys

from desktop import Desktop, wait_for
from sandbox import Sandbox
from screen import Atspi, GLib, children, find, showing
from tap import BUILD_DIR, main

LANGUAGE = sys.argv[1]
NEW_IMAGE = """(let* ((image (car (gimp-image-new 200 150 RGB)))
       (layer (car (gimp-layer-new image "Layer" 200 150 RGBA-IMAGE 100 LAYER-MODE-NORMAL))))
  (gimp-image-insert-layer image layer 0 0)
  (gimp-display-new image))"""

catalog = gettext.translation("noiseloom", BUILD_DIR / "po", [LANGUAGE])


def translated(text):
    """As it shows, with no mnemonic's mark."""
    assert catalog.gettext(text) != text, f"{text} is the same in English"
    return catalog.gettext(text).replace("_", "")


def name_of(node):
    return node.get_name().strip()


def menu_paths(node, path=()):
    for child in children(node):
        if child.get_role_name() == "menu":
            yield from menu_paths(child, (*path, name_of(child)))
        else:
            yield (*path, name_of(child)), child


def application():
    while GLib.MainContext.default().iteration(False):
        pass
    return next((each for each in children(Atspi.get_desktop(0))
                 if each.get_process_id() == gimp.pid), None)


def entries(label):
    """Each menu entry of that label, with its path. GIMP adds its plug-ins' entries late."""
    bar = find("menu bar", "", wait_for(application, "GIMP to start"))
    return wait_for(lambda: [(path, node) for path, node in menu_paths(bar)
                             if path[-1] == translated(label)], label)


def test_both_entries_are_once_in_gimps_own_submenu():
    [(path, entry)] = entries("_Fractal Noise…")
    [(_, live_entry)] = entries("Fractal Noise (_Live)…")
    submenu = entry.get_parent()
    assert len(path) == 4 and live_entry.get_parent() == submenu, path
    assert any(re.search("simplex|单一", name_of(each), re.IGNORECASE) for each in children(submenu))


def test_the_live_filters_dialog():
    [(_, entry)] = entries("Fractal Noise (_Live)…")
    wait_for(lambda: entry.clear_cache()
             or entry.get_state_set().contains(Atspi.StateType.SENSITIVE), "an image")
    entry.do_action(0)
    dialog = find("dialog", translated("Fractal Noise"), application())
    texts = {text for each in showing(dialog) for text in (name_of(each), each.get_description())}
    for text in ("Tileable", "Smooth (fBm)", "How many layers of ever finer detail are added up"):
        assert translated(text) in texts, (text, texts)


with Sandbox(BUILD_DIR, language=LANGUAGE) as sandbox, Desktop(sandbox.env) as desktop:
    gimp = desktop.start(*sandbox.gui_command(NEW_IMAGE), stdout=sys.stderr)
    main(globals())
