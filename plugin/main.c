/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The plug-in's procedures, as GIMP sees them. */
#include "config.h"

#include <glib/gi18n-lib.h>
#include <libgimp/gimp.h>

#include "bridge/arguments.h"
#include "ui/dialog.h"

#define NL_TYPE_PLUG_IN (nl_plug_in_get_type ())
G_DECLARE_FINAL_TYPE (NlPlugIn, nl_plug_in, NL, PLUG_IN, GimpPlugIn)

struct _NlPlugIn {
  GimpPlugIn parent;
};

G_DEFINE_FINAL_TYPE (NlPlugIn, nl_plug_in, GIMP_TYPE_PLUG_IN)

static GimpValueArray *
run_noise (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image,
           GimpDrawable **drawables, GimpProcedureConfig *config, gpointer data)
{
  gegl_init (NULL, NULL);
  gimp_plug_in_set_pdb_error_handler (gimp_get_plug_in (), GIMP_PDB_ERROR_HANDLER_PLUGIN);
#ifdef HAVE_DIALOG
  if (run_mode == GIMP_RUN_INTERACTIVE && !nl_dialog_run (procedure, config, image, drawables))
    return gimp_procedure_new_return_values (procedure, GIMP_PDB_CANCEL, NULL);
#endif
  return gimp_procedure_new_return_values (procedure, GIMP_PDB_SUCCESS, NULL);
}

static GList *
query_procedures (GimpPlugIn *plug_in)
{
  return g_list_append (NULL, g_strdup (NL_PROCEDURE_NAME));
}

static GimpProcedure *
create_procedure (GimpPlugIn *plug_in, const gchar *name)
{
  GimpProcedure *procedure =
      gimp_image_procedure_new (plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN, run_noise, NULL, NULL);

  gimp_procedure_set_image_types (procedure, "RGB*, GRAY*");
  gimp_procedure_set_menu_label (procedure, _("_Fractal Noise…"));
  gimp_procedure_add_menu_path (procedure, "<Image>/Filters/Render/Noise");
  nl_arguments_add (procedure);
  return procedure;
}

static void
nl_plug_in_class_init (NlPlugInClass *class)
{
  GIMP_PLUG_IN_CLASS (class)->query_procedures = query_procedures;
  GIMP_PLUG_IN_CLASS (class)->create_procedure = create_procedure;
}

static void
nl_plug_in_init (NlPlugIn *self)
{
}

GIMP_MAIN (NL_TYPE_PLUG_IN)
