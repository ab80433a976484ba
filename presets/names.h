/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The names in this folder's files, where xgettext finds them. A test keeps the two in step. */
#pragma once

#include <glib/gi18n-lib.h>

/* clang-format off */
static const gchar *const nl_builtin_names[] = {
  NC_ ("preset", "Clouds"),
  NC_ ("preset", "Smoke"),
  NC_ ("preset", "Marble"),
  NC_ ("preset", "Wood"),
  NC_ ("preset", "Granite"),
  NC_ ("preset", "Terrain Map"),
  NC_ ("preset", "Planet"),
  NC_ ("preset", "Water Caustics"),
  NC_ ("preset", "Fire"),
  NC_ ("preset", "Cracked Earth"),
  NC_ ("preset", "Cobblestone Normal Map"),
  NC_ ("preset", "Brushed Metal"),
  NC_ ("preset", "Camouflage"),
  NC_ ("preset", "Film Grain"),
  NC_ ("preset", "Lava"),
  NC_ ("preset", "Malachite"),
  NC_ ("preset", "Nebula"),
  NC_ ("preset", "Rust"),
};
/* clang-format on */
