/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Runs a harness without libFuzzer, with each file of G_TEST_SRCDIR as one test. */
#include "tests/fuzz/harness.h"

static void
replay (gconstpointer path)
{
  g_autofree gchar *bytes = NULL;
  gsize length = 0;

  g_assert_true (g_file_get_contents (path, &bytes, &length, NULL));
  LLVMFuzzerTestOneInput ((const uint8_t *) bytes, length);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_autoptr (GDir) folder = g_dir_open (g_test_get_dir (G_TEST_DIST), 0, NULL);
  const gchar *file_name;

  g_assert_nonnull (folder);
  while ((file_name = g_dir_read_name (folder))) {
    g_autofree gchar *name = g_strconcat ("/seed/", file_name, NULL);

    g_test_add_data_func_full (name, g_test_build_filename (G_TEST_DIST, file_name, NULL), replay,
                               g_free);
  }
  return g_test_run ();
}
