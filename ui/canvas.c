/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/canvas.h"

#include "bridge/pixel-format.h"

NlCanvas
nl_canvas_get_sample (void)
{
  return (NlCanvas) { 512, 512, babl_format ("R'G'B'A u8") };
}

gboolean
nl_canvas_equal (const NlCanvas *a, const NlCanvas *b)
{
  return a->width == b->width && a->height == b->height && a->format == b->format;
}

/* New layers have the canvas's size, and the image's kind of pixels. */
static void
measure_new_layer (NlCanvas *canvas, GimpImage *image)
{
  g_autofree GimpLayer **layers = gimp_image_get_layers (image);
  gboolean selected;
  gint left, top, right, bottom;

  if (gimp_selection_bounds (image, &selected, &left, &top, &right, &bottom)) {
    canvas->width = MAX (right - left, 1);
    canvas->height = MAX (bottom - top, 1);
  }
  if (layers && layers[0])
    canvas->format = gimp_drawable_get_format (GIMP_DRAWABLE (layers[0]));
}

static void
measure_drawable (NlCanvas *canvas, GimpDrawable *drawable)
{
  gint x, y;

  if (!gimp_drawable_mask_intersect (drawable, &x, &y, &canvas->width, &canvas->height)) {
    canvas->width = gimp_drawable_get_width (drawable);
    canvas->height = gimp_drawable_get_height (drawable);
  }
  canvas->format = gimp_drawable_get_format (drawable);
}

void
nl_canvas_measure (NlCanvas *canvas, GimpImage *image, GimpDrawable *drawable, NlTarget target)
{
  NlCanvas measured = *canvas;

  if (!gimp_image_is_valid (image))
    return;
  if ((target == NL_TARGET_DRAWABLE || target == NL_TARGET_FILTER) && drawable &&
      gimp_item_is_valid (GIMP_ITEM (drawable)))
    measure_drawable (&measured, drawable);
  else
    measure_new_layer (&measured, image);

  /* The image may have been closed between two of the questions. */
  if (measured.width > 0 && measured.height > 0 && measured.format) {
    measured.format = nl_pixel_format_make_plain (measured.format, TRUE);
    *canvas = measured;
  }
}
