/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The area is the input's extent, with one exception.
 *
 * GIMP moves the selection's corner to (0, 0) and then crops the input to its size. It leaves that
 * crop out above another filter and, in 3.0, after loading an XCF, which would change a saved
 * picture. But it does crop an endless output to the same size, so there we claim to be endless
 * and read the size from that crop. */
#include "plugin/operation/area.h"

static gboolean
runs (GeglNode *node, const gchar *operation_name)
{
  return node && g_strcmp0 (gegl_node_get_operation (node), operation_name) == 0;
}

static gboolean
is_uncropped_gimp_filter (GeglOperation *operation)
{
  GeglNode *source = gegl_node_get_producer (operation->node, "input", NULL);

  return g_type_from_name ("GimpDrawableFilter") && runs (source, "gegl:nop") &&
         runs (gegl_node_get_producer (source, "input", NULL), "gegl:translate");
}

/* Leaves `area` alone unless the output is cropped at (0, 0). */
static void
read_output_crop (GeglOperation *operation, GeglRectangle *area)
{
  g_autofree GeglNode **consumers = NULL;
  gdouble x, y, width, height;

  if (gegl_node_get_consumers (operation->node, "output", &consumers, NULL) != 1 ||
      !runs (consumers[0], "gegl:crop"))
    return;

  gegl_node_get (consumers[0], "x", &x, "y", &y, "width", &width, "height", &height, NULL);
  if (x == 0 && y == 0 && width >= 1 && height >= 1)
    *area = (GeglRectangle) { 0, 0, width, height };
}

static GeglRectangle
get_input_extent (GeglOperation *operation, GeglRectangle unbounded)
{
  const GeglRectangle *input = gegl_operation_source_get_bounding_box (operation, "input");

  if (input && !gegl_rectangle_is_empty (input) && !gegl_rectangle_is_infinite_plane (input))
    return *input;
  return unbounded;
}

GeglRectangle
nl_area_find (GeglOperation *operation, GeglRectangle unbounded)
{
  GeglRectangle area = get_input_extent (operation, unbounded);

  if (is_uncropped_gimp_filter (operation)) {
    area.x = area.y = 0;
    read_output_crop (operation, &area);
  }
  return area;
}

GeglRectangle
nl_area_get_bounding_box (GeglOperation *operation, GeglRectangle unbounded)
{
  return is_uncropped_gimp_filter (operation) ? gegl_rectangle_infinite_plane ()
                                              : get_input_extent (operation, unbounded);
}
