/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The row above the preview: its views, undo and redo, and copying as a script. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_toolbar_new (NlModel *model, GtkAccelGroup *shortcuts);
