/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Preset files: reading and writing one. */
#pragma once

#include "core/settings.h"

#define NL_PRESET_SUFFIX ".noiseloom"

typedef struct {
  gchar *name; /* plain text in UTF-8 */
  gchar *path; /* NULL for a built-in preset, whose name is translated for display only */
  NlSettings *settings;
} NlPreset;

void nl_preset_free (NlPreset *preset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NlPreset, nl_preset_free)

/* The name to show: translated for a built-in preset. */
const gchar *nl_preset_get_label (const NlPreset *preset);

/* `file_name` stands in messages, and names a preset that has no `name` key. */
NlPreset *nl_preset_parse (const gchar *bytes, gsize length, const gchar *file_name,
                           GError **error);
NlPreset *nl_preset_load (const gchar *path, GError **error);

/* Replaces the file atomically. A gradient must have become a ramp first. */
gboolean nl_preset_save (const gchar *path, const gchar *name, const NlSettings *settings,
                         GError **error);
