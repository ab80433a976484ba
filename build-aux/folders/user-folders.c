/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Prints the user's GIMP profile and GEGL module folder, which depend on the platform, GIMP's
 * version and the environment. */
#include <libgimp/gimp.h>
#include <stdio.h>

int
main (void)
{
  g_autofree gchar *modules =
      g_build_filename (g_get_user_data_dir (), "gegl-0.4", "plug-ins", NULL);

  return printf ("%s\n%s\n", gimp_directory (), modules) < 0;
}
