# SPDX-License-Identifier: GPL-3.0-or-later
"""The operation as a filter on a layer, and the target `filter`."""

from itertools import product

from drawables import FADE, random_settings
from support import (GRAY, RGB, Gimp, add_filter, add_layer, add_mask, assert_close, assert_refused,
                     assert_same, configure, gio_file, make_filter, new_image, new_layer, read,
                     render, scratch, select, shown, use_wide_gamut)
from tap import for_each

OUTPUTS = {"gray": {}, "linear": {"encoding": "linear"}, "perceptual": {"encoding": "perceptual"},
           "ramp": {"output_mode": "ramp", "ramp": "#204080, #e0c06080"}}


def merged(layer, **settings):
    layer.merge_filter(make_filter(layer, **settings))
    return layer


def reopen(image):
    file = gio_file(scratch("image.xcf"))
    assert Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, file, None)
    return Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, file)


def shown_after_procedure(make_layer, format="R'G'B'A u8", **settings):
    return shown(render(make_layer(), **settings).get_image(), format)


def moved_layer():
    return add_layer(new_image(), size=(170, 90), at=(-30, 25))


def layer_with_selection():
    """A hard-edged one: GIMP 3.0 changes the soft edge of any filter's mask in an XCF."""
    layer = moved_layer()
    select(layer.get_image(), 20, 10, 100, 80)
    layer.get_image().select_rectangle(Gimp.ChannelOps.SUBTRACT, 40, 40, 20, 20)
    return layer


@for_each(*product(("U8_NON_LINEAR", "U8_LINEAR", "U16_NON_LINEAR", "HALF_LINEAR", "FLOAT_LINEAR",
                    "FLOAT_NON_LINEAR"), ("rgb", "gray", "wide")))
def test_merged_filter_gives_the_procedures_pixels(precision, kind):
    for name, settings in OUTPUTS.items():
        pair = [new_layer(precision, GRAY if kind == "gray" else RGB, color=None) for _ in "ab"]
        for layer in pair if kind == "wide" else []:
            use_wide_gamut(layer.get_image())
        # Where babl converts, the two processes may pick different routes.
        tolerance = 0 if name == "gray" else 1e-4 if precision.startswith("FLOAT") else 1
        assert_close(read(merged(pair[0], **settings)), read(render(pair[1], **settings)),
                     tolerance)


@for_each(*range(7))
def test_every_property_reaches_the_core_and_survives_xcf(seed):
    settings = random_settings(seed)
    layer = render(new_layer("FLOAT_LINEAR", size=(40, 30)), target="filter", **settings)
    expected = read(render(new_layer("FLOAT_LINEAR", size=(40, 30)), **settings))
    assert_same(shown(layer.get_image(), "RGBA float"), expected)
    assert_same(shown(reopen(layer.get_image()), "RGBA float"), expected)


def test_filter_leaves_the_layers_own_pixels():
    layer = new_layer()
    before = read(layer)
    render(layer, target="filter")
    assert [each.get_operation_name() for each in layer.get_filters()] == ["noiseloom:noise"]
    assert layer.get_filters()[0].get_name() == "Fractal Noise"
    assert_same(read(layer), before)


def test_filter_stays_editable():
    layer = new_layer(color=None)
    effect = add_filter(layer)
    assert_same(shown(layer.get_image()), shown_after_procedure(new_layer))
    configure(effect.get_config(), {"noise": "voronoi", "seed": 4000000000})
    effect.update()
    assert_same(shown(layer.get_image()),
                shown_after_procedure(new_layer, noise="voronoi", seed=4000000000))


@for_each(*product(("moved", "selection"), ("first", "stacked")))
def test_target_filter_shows_the_procedures_pixels(where, order):
    make_layer = moved_layer if where == "moved" else layer_with_selection
    layer = make_layer()
    if order == "stacked":
        add_filter(layer, "gegl:exposure", exposure=0.0)
    image = render(layer, target="filter").get_image()
    expected = shown_after_procedure(make_layer)
    assert_close(shown(image), expected, 1)
    Gimp.Selection.none(image)
    assert_close(shown(image), expected, 1)
    assert_close(shown(reopen(image)), expected, 1)


@for_each("first", "above a blur")
def test_filter_in_a_selection_keeps_its_area(order):
    layer = layer_with_selection()
    if order != "first":
        add_filter(layer, "gegl:gaussian-blur")
    add_filter(layer, encoding="perceptual")
    image, inside = layer.get_image(), (70, 30, 45, 55)
    Gimp.Selection.none(image)
    expected = shown(render(layer_with_selection()).get_image(), rect=inside)
    for each in (image, reopen(image)):
        assert_close(shown(each, rect=inside), expected, 1)


def test_stacked_filter_on_a_linear_layer():
    layer = new_layer("FLOAT_LINEAR")
    add_filter(layer, "gegl:invert-gamma")
    render(layer, target="filter")
    assert_close(shown(layer.get_image(), "RGBA float"), read(render(new_layer("FLOAT_LINEAR"))),
                 1e-5)


def test_each_layer_gets_its_filter_and_alpha():
    image = new_image()
    for layer in render([add_layer(image, alpha=False) for _ in "ab"], target="filter", **FADE):
        assert len(layer.get_filters()) == 1 and layer.has_alpha()


def test_mask_takes_no_filter():
    layer = new_layer()
    assert_refused([layer, add_mask(layer)], "Only layers", target="filter")


def test_filter_merges_into_a_mask():
    assert_same(read(merged(add_mask(new_layer()))), read(render(add_mask(new_layer()))))


def test_half_typed_ramp_shows_gray():
    layer = new_layer()
    effect = add_filter(layer, output_mode="ramp")
    gray = shown_after_procedure(new_layer)
    for text in ("", "#", "red,", "red, blu", "red, blue 5", "red 50%, blue 10%"):
        configure(effect.get_config(), {"ramp": text})
        effect.update()
        assert_same(shown(layer.get_image()), gray)
    configure(effect.get_config(), {"ramp": "red, blue"})
    effect.update()
    assert_same(shown(layer.get_image()),
                shown_after_procedure(new_layer, output_mode="ramp", ramp="red, blue"))


@for_each("signed", "channels", "normal-map")
def test_rgb_output_on_gray_becomes_luminance(output):
    gray = merged(new_layer(base=GRAY), output_mode=output)
    assert_close(read(gray, "Y' u8"), read(render(new_layer(), output_mode=output), "Y' u8"), 1)


def test_filter_on_an_indexed_layer():
    layer = new_layer()
    layer.get_image().convert_indexed(Gimp.ConvertDitherType.NONE, Gimp.ConvertPaletteType.MONO,
                                      0, False, False, "")
    assert set(read(merged(layer), "R'G'B' u8")) == {0, 255}


def test_filter_follows_a_resized_layer():
    layer = new_layer(size=(60, 50))
    add_filter(layer)
    layer.get_image().scale(150, 131)
    assert_same(shown(layer.get_image()), shown_after_procedure(new_layer))


def test_tiny_selection():
    layer = new_layer()
    select(layer.get_image(), 149, 130, 1, 1)
    last_two = read(merged(layer, contrast=0.0))[-8:].tolist()
    assert last_two == [0x33, 0x66, 0x99, 255, 128, 128, 128, 255]
