/* SPDX-License-Identifier: GPL-3.0-or-later */
/* plug-in-floor fills a drawable with a constant, in the usual way: through its shadow buffer, in
 * its own format and in whole tiles. */
#include <libgimp/gimp.h>
#include <string.h>

typedef GimpPlugIn FloorPlugIn;
typedef GimpPlugInClass FloorPlugInClass;

static GType floor_plug_in_get_type (void);
G_DEFINE_TYPE (FloorPlugIn, floor_plug_in, GIMP_TYPE_PLUG_IN)

static GimpValueArray *
run (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image, GimpDrawable **drawables,
     GimpProcedureConfig *config, gpointer data)
{
  gegl_init (NULL, NULL);

  GeglBuffer *buffer = gimp_drawable_get_shadow_buffer (drawables[0]);
  const GeglRectangle extent = *gegl_buffer_get_extent (buffer);
  GeglRectangle strip = { 0, 0, extent.width, gimp_tile_height () };
  gsize bytes = (gsize) strip.width * strip.height * gimp_drawable_get_bpp (drawables[0]);
  guint8 *pixels = memset (g_malloc (bytes), 0xc0, bytes);

  for (; strip.y < extent.height; strip.y += strip.height)
    gegl_buffer_set (buffer, &strip, 0, NULL, pixels, GEGL_AUTO_ROWSTRIDE);
  g_free (pixels);
  g_object_unref (buffer);

  gimp_drawable_merge_shadow (drawables[0], TRUE);
  gimp_drawable_update (drawables[0], 0, 0, extent.width, extent.height);
  return gimp_procedure_new_return_values (procedure, GIMP_PDB_SUCCESS, NULL);
}

static GList *
list_procedure (GimpPlugIn *plug_in)
{
  return g_list_append (NULL, g_strdup ("plug-in-floor"));
}

static GimpProcedure *
make_procedure (GimpPlugIn *plug_in, const gchar *name)
{
  return gimp_image_procedure_new (plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN, run, NULL, NULL);
}

static void
floor_plug_in_class_init (FloorPlugInClass *class)
{
  class->query_procedures = list_procedure;
  class->create_procedure = make_procedure;
  class->set_i18n = NULL;
}

static void
floor_plug_in_init (FloorPlugIn *self)
{
}

GIMP_MAIN (floor_plug_in_get_type ())
