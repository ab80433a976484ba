# SPDX-License-Identifier: GPL-3.0-or-later
"""The output `gradient`, against the colors that GIMP itself gives."""

from support import (Babl, Gegl, Gimp, assert_close, assert_same, levels, new_layer, read, render,
                     shown)
from tap import for_each

SIZE = (48, 32)
WIDE_RANGE = {"contrast": 2.5}


def premultiplied(red, green, blue, alpha):
    return red * alpha, green * alpha, blue * alpha, alpha


def assert_follows(expected, tolerance=1e-3, **arguments):
    layer = render(new_layer("FLOAT_NON_LINEAR", size=SIZE), output_mode="gradient", **WIDE_RANGE,
                   **arguments)
    colors = expected.get_custom_samples(levels(*SIZE, **WIDE_RANGE), False)
    assert_close(read(layer, "R'aG'aB'aA float"),
                 [value for color in colors for value in premultiplied(*to_numbers(color))],
                 tolerance)


def to_numbers(color):
    return memoryview(color.get_bytes(Babl.format("R'G'B'A double")).get_data()).cast("d")


def new_gradient():
    gradient = Gimp.Gradient.new('Quote " and \\ backslash')
    gradient.segment_set_left_color(0, Gegl.Color.new("#ff2000"))
    gradient.segment_set_right_color(0, Gegl.Color.new("#0080ff40"))
    gradient.segment_set_middle_pos(0, 0.3)
    return gradient


@for_each("LINEAR", "CURVED", "SINE", "SPHERE_INCREASING", "SPHERE_DECREASING", "STEP")
def test_blending(kind):
    gradient = new_gradient()
    gradient.segment_range_set_blending_function(0, 0, getattr(Gimp.GradientSegmentType, kind))
    assert_follows(gradient, gradient=gradient)


@for_each("HSV_CCW", "HSV_CW")
def test_coloring(kind):
    gradient = new_gradient()
    gradient.segment_range_set_coloring_type(0, 0, getattr(Gimp.GradientSegmentColor, kind))
    assert_follows(gradient, gradient=gradient)


@for_each("Full Saturation Spectrum CCW", "Golden", "Radial Rainbow Hoop", "Four Bars",
          "Flare Rays Radial 1", "Land and Sea")
def test_gradient_of_gimps(name):
    gradient = Gimp.Gradient.get_by_name(name)
    assert_follows(gradient, gradient=gradient)


def test_hard_edges_stay_hard():
    gradient = new_gradient()
    gradient.segment_range_replicate(0, 0, 7)
    assert_follows(gradient, gradient=gradient)


def test_active_gradient_has_todays_foreground():
    Gimp.context_push()
    Gimp.context_set_gradient_fg_bg_rgb()
    Gimp.context_set_foreground(Gegl.Color.new("#804000"))
    Gimp.context_set_background(Gegl.Color.new("#00c0ff"))
    layer = render(new_layer(), output_mode="gradient")
    Gimp.context_pop()
    assert_same(read(layer), read(render(new_layer(), output_mode="ramp", ramp="#804000, #00c0ff")))


def test_filter_outlives_its_gradient():
    gradient = new_gradient()
    filled = render(new_layer(), output_mode="gradient", gradient=gradient)
    filtered = render(new_layer(), output_mode="gradient", gradient=gradient, target="filter")
    assert gradient.delete()
    assert filtered.get_filters()[0].get_config().get_property("output-mode") == "ramp"
    assert_same(shown(filtered.get_image()), shown(filled.get_image()))
