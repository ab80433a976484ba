# SPDX-License-Identifier: GPL-3.0-or-later
"""Finds and clicks the widgets of the full GIMP, from a script that runs inside it."""

import contextlib
import os
import subprocess

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib

from tap import wait_for


def xdotool(*arguments):
    subprocess.run(["xdotool", *map(str, arguments)], check=True)


def children(node):
    return filter(None, map(node.get_child_at_index, range(node.get_child_count())))


def showing(node):
    for child in children(node):
        child.clear_cache()
        if child.get_state_set().contains(Atspi.StateType.SHOWING):
            yield child
            yield from showing(child)


def look_for(role, text, within=None):
    """A showing widget whose name or tooltip starts with the text, or None."""
    while GLib.MainContext.default().iteration(False):
        pass
    with contextlib.suppress(GLib.Error, StopIteration):
        within = within or next(application for application in children(Atspi.get_desktop(0))
                                if application.get_process_id() == os.getppid())
        return next(node for node in showing(within) if node.get_role_name() == role
                    and (node.get_name().startswith(text)
                         or node.get_description().startswith(text)))
    return None


def find(role, text, within=None):
    return wait_for(lambda: look_for(role, text, within), f"the {role} {text}")


def box(node):
    return node.get_extents(Atspi.CoordType.SCREEN)


def click(node):
    area = box(node)
    xdotool("mousemove", area.x + area.width // 2, area.y + area.height // 2, "click", 1)


def choose(*path):
    """Activates a menu item, once it can be."""
    node = find("menu", path[0])
    for name in path[1:]:
        node = wait_for(lambda: next((child for child in children(node)
                                      if child.get_name().strip().startswith(name)), None), name)
    wait_for(lambda: node.clear_cache() or node.get_state_set().contains(Atspi.StateType.SENSITIVE),
             f"{path[-1]} to be sensitive")
    node.do_action(0)
