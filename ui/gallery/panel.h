/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The left of the dialog: the gallery, and the commands to save, delete, import and export. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_preset_panel_new (NlModel *model);
