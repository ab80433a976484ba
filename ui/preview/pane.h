/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The middle of the dialog: the preview with its toolbar, caption, histogram and problem banner. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_preview_pane_new (NlModel *model, GtkAccelGroup *shortcuts);
