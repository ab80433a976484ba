/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the dialog edits and shows. Widgets change it, and follow its "changed" signal; they do not
 * know each other. It keeps the procedure's config in step, both ways. */
#pragma once

#include "ui/canvas.h"
#include "ui/logic/viewport.h"

#define NL_TYPE_MODEL (nl_model_get_type ())
G_DECLARE_FINAL_TYPE (NlModel, nl_model, NL, MODEL, GObject)

/* Borrows its arguments. `drawables` ends with NULL. */
NlModel *nl_model_new (GimpProcedureConfig *config, GimpImage *image, GimpDrawable **drawables);

/* From here on it takes no changes and emits nothing, so that widgets can go in any order. */
void nl_model_close (NlModel *model);

/* Calls `callback (data)` now, and after every change. */
void nl_model_follow (NlModel *model, GCallback callback, gpointer data);

const NlSettings *nl_model_get_settings (NlModel *model);

/* The settings with a gradient made into a ramp, or NULL while they cannot be rendered. */
const NlSettings *nl_model_get_resolved (NlModel *model);

/* Why OK would fail, or NULL. */
const gchar *nl_model_get_problem (NlModel *model);

const NlCanvas *nl_model_get_canvas (NlModel *model);

/* Changes in a row that name the same `gesture` are undone together; NULL names none. */
void nl_model_set_settings (NlModel *model, const NlSettings *settings, gconstpointer gesture);
void nl_model_set_number (NlModel *model, const NlSetting *setting, gdouble value,
                          gconstpointer gesture);
void nl_model_set_string (NlModel *model, const NlSetting *setting, const gchar *value,
                          gconstpointer gesture);
void nl_model_end_gesture (NlModel *model);

gboolean nl_model_can_undo (NlModel *model);
gboolean nl_model_can_redo (NlModel *model);
void nl_model_undo (NlModel *model);
void nl_model_redo (NlModel *model);

NlPreviewMode nl_model_get_mode (NlModel *model);
void nl_model_set_mode (NlModel *model, NlPreviewMode mode);

/* Asks GIMP again for the image and the gradient's colors, which the user may have changed. */
void nl_model_refresh (NlModel *model);
