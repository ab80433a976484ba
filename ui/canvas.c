/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/canvas.h"

#include "bridge/operation-name.h"
#include "bridge/pixel-format.h"

NlCanvas
nl_canvas_get_sample (void)
{
  return (NlCanvas) { 512, 512, babl_format ("R'G'B'A u8"), FALSE };
}

gboolean
nl_canvas_equal (const NlCanvas *a, const NlCanvas *b)
{
  return a->width == b->width && a->height == b->height && a->format == b->format &&
         a->covered == b->covered;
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

static gboolean
shows_live_noise (GimpDrawable *drawable)
{
  g_autofree GimpDrawableFilter **filters = gimp_drawable_get_filters (drawable);

  for (gint i = 0; filters && filters[i]; i++) {
    g_autofree gchar *operation = gimp_drawable_filter_get_operation_name (filters[i]);

    if (g_strcmp0 (operation, NL_OPERATION_NAME) == 0 &&
        gimp_drawable_filter_get_visible (filters[i]))
      return TRUE;
  }
  return FALSE;
}

void
nl_canvas_measure (NlCanvas *canvas, GimpImage *image, GimpDrawable *drawable, NlTarget target)
{
  NlCanvas measured = *canvas;

  if (!gimp_image_is_valid (image))
    return;

  gboolean in_place = (target == NL_TARGET_DRAWABLE || target == NL_TARGET_FILTER) && drawable &&
                      gimp_item_is_valid (GIMP_ITEM (drawable));

  if (in_place)
    measure_drawable (&measured, drawable);
  else
    measure_new_layer (&measured, image);
  measured.covered = in_place && target == NL_TARGET_DRAWABLE && shows_live_noise (drawable);

  /* The image may have been closed between two of the questions. */
  if (measured.width > 0 && measured.height > 0 && measured.format) {
    measured.format = nl_pixel_format_make_plain (measured.format, TRUE);
    *canvas = measured;
  }
}
