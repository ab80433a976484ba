/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The widget of one setting, made from its row of the settings table. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

/* It edits the setting, follows the model, and is hidden or grayed where the setting does not
 * apply. A label to its left joins `labels`, unless that is NULL. */
GtkWidget *nl_control_new (NlModel *model, const NlSetting *setting, GtkSizeGroup *labels);

/* Makes each drag of the widget, and each visit with the keyboard, a step of undo by itself. */
void nl_control_delimit_gestures (GtkWidget *widget, NlModel *model);
