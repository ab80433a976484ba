# SPDX-License-Identifier: GPL-3.0-or-later
"""The targets that add layers: `new-layer`, `frames` and `object`."""

from support import (GRAY, HEIGHT, WIDTH, Gimp, add_group, add_layer, add_mask, assert_close,
                     assert_noise, assert_refused, assert_same, levels, new_image, new_layer, read,
                     render, scaled, select, use_wide_gamut)
from tap import for_each

PLANET = {"target": "object", "shape": "sphere", "object_resolution": 24}


def names(layers):
    return [layer.get_name() for layer in layers]


def add(layer, **arguments):
    """The top layer after the call."""
    return render(layer, **arguments).get_image().get_layers()[0]


def test_new_layer_goes_above_the_top_given_one():
    image = new_image()
    low, middle, _ = (add_layer(image, name, size=(9, 9)) for name in ("Low", "Middle", "High"))
    middle.set_lock_content(True)
    before = read(middle)
    render([low, middle], target="new-layer", seed=3)
    assert names(image.get_layers()) == ["High", "Fractal Noise", "Middle", "Low"]
    assert image.get_selected_layers() == [image.get_layers()[1]]
    assert_noise(image.get_layers()[1], (0, 0, WIDTH, HEIGHT), seed=3)
    assert_same(read(middle), before)


def test_new_layer_joins_the_group_of_a_given_mask():
    image = new_image()
    group = add_group(image)
    low, _ = add_layer(image, "Low", parent=group), add_layer(image, "High", parent=group)
    render(add_mask(low), target="new-layer", output_mode="signed")
    assert names(group.get_children()) == ["High", "Fractal Noise", "Low"]


def test_new_layer_needs_no_drawable():
    image = new_image("U16_LINEAR", GRAY)
    render([], image=image, target="new-layer")
    assert_close(read(image.get_layers()[0])[::2], scaled(levels(), 65535), 0.51)


def test_new_layer_in_a_selection_is_like_a_filled_empty_layer():
    layer = new_layer(color=None)
    use_wide_gamut(layer.get_image())
    select(layer.get_image(), 30, 30, 80, 60)
    Gimp.Selection.feather(layer.get_image(), 15)
    added = add(layer, target="new-layer", output_mode="ramp", ramp="red, blue")
    assert_same(read(added), read(render(layer, output_mode="ramp", ramp="red, blue")))
    assert {0, 255} < set(read(added)[3::4])


def test_frames_are_named_ordered_and_spaced_in_depth():
    image = new_image()
    group = add_group(image)
    layer = add_layer(image, parent=group)
    render(layer, target="frames", frames=4, frame_delay=70, offset_z=0.5, dimensions=2)
    assert names(image.get_layers()) == [f"Frame {k} (70ms)" for k in (4, 3, 2, 1)] + ["Group"]
    for k, frame in enumerate(reversed(image.get_layers()[:4])):
        assert_noise(frame, dimensions=3, offset_z=0.5 + k / 4)


def test_tileable_frames_loop():
    image = render(new_layer(), target="frames", frames=2, tileable=True).get_image()
    first, second = (read(layer)[::4] for layer in image.get_layers()[1::-1])
    assert_close(first, scaled(levels(dimensions=3, tileable=True, offset_z=1)), 0.55)
    assert first != second


def test_transparent_frames_replace_each_other():
    top = add(new_layer(), target="frames", frames=2, output_mode="ramp", ramp="transparent, red")
    assert top.get_name() == "Frame 2 (40ms) (replace)"


def test_frames_past_the_limit_are_refused():
    layer = add_layer(new_image(size=(2048, 2048)), size=(8, 8))
    assert_refused(layer, "513 frames", "2^31", target="frames", frames=513)


@for_each("surface", "cubes")
def test_object_stands_on_transparency(style):
    layer = add(new_layer(), object_style=style, **PLANET)
    alpha = read(layer)[3::4]
    assert layer.get_name() == "Noise Object"
    assert alpha[0] == alpha[-1] == 0 and alpha[HEIGHT // 2 * WIDTH + WIDTH // 2] == 255
    assert any(0 < value < 255 for value in alpha), "the edge is antialiased"


def test_object_turns():
    assert read(add(new_layer(), **PLANET)) != read(add(new_layer(), view_yaw=100.0, **PLANET))


def test_object_fits_the_selection():
    layer = new_layer(size=(300, 300))
    select(layer.get_image(), 100, 90, WIDTH, HEIGHT)
    assert_same(read(add(layer, **PLANET), "R'aG'aB'aA u8", (100, 90, WIDTH, HEIGHT)),
                read(add(new_layer(), **PLANET), "R'aG'aB'aA u8"))


def test_object_looks_the_same_in_every_format():
    expected = read(add(new_layer(), **PLANET), "Y'aA u8")
    for layer in (new_layer("FLOAT_LINEAR"), new_layer("U16_NON_LINEAR", GRAY)):
        assert_close(read(add(layer, **PLANET), "Y'aA u8"), expected, 1)
