/* SPDX-License-Identifier: GPL-3.0-or-later */
/* floor:constant fills its output with a constant, in its input's format. */
#include <gegl-plugin.h>
#include <string.h>

typedef GeglOperationFilter Floor;
typedef GeglOperationFilterClass FloorClass;

G_MODULE_EXPORT const GeglModuleInfo *gegl_module_query (GTypeModule *module);
G_MODULE_EXPORT gboolean gegl_module_register (GTypeModule *module);
GType floor_get_type (void);
G_DEFINE_DYNAMIC_TYPE (Floor, floor, GEGL_TYPE_OPERATION_FILTER)

static void
prepare (GeglOperation *operation)
{
  const Babl *input = gegl_operation_get_source_format (operation, "input");
  const Babl *format = input ? input : babl_format ("R'G'B'A u8");

  gegl_operation_set_format (operation, "input", format);
  gegl_operation_set_format (operation, "output", format);
}

static GeglRectangle
require_nothing (GeglOperation *operation, const gchar *pad, const GeglRectangle *roi)
{
  return (GeglRectangle) { 0, 0, 0, 0 };
}

static gboolean
process (GeglOperation *operation, GeglBuffer *input, GeglBuffer *output, const GeglRectangle *roi,
         gint level)
{
  gsize pixel_size = babl_format_get_bytes_per_pixel (gegl_buffer_get_format (output));
  GeglBufferIterator *tiles =
      gegl_buffer_iterator_new (output, roi, level, NULL, GEGL_ACCESS_WRITE, GEGL_ABYSS_NONE, 1);

  while (gegl_buffer_iterator_next (tiles))
    memset (tiles->items[0].data, 0xc0, tiles->length * pixel_size);
  return TRUE;
}

static void
floor_class_init (FloorClass *class)
{
  GeglOperationClass *operation_class = GEGL_OPERATION_CLASS (class);

  operation_class->prepare = prepare;
  operation_class->get_required_for_output = require_nothing;
  class->process = process;
  gegl_operation_class_set_keys (operation_class, "name", "floor:constant", "title", "Floor", NULL);
}

static void
floor_class_finalize (FloorClass *class)
{
}

static void
floor_init (Floor *self)
{
}

const GeglModuleInfo *
gegl_module_query (GTypeModule *module)
{
  static const GeglModuleInfo abi = { GEGL_MODULE_ABI_VERSION };

  return &abi;
}

gboolean
gegl_module_register (GTypeModule *module)
{
  floor_register_type (module);
  return TRUE;
}
