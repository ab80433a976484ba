/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The small modal dialogs of the preset commands. `parent` is any widget of the main dialog. */
#pragma once

#include "ui/widgets.h"

void nl_prompt_tell (GtkWidget *parent, const gchar *title, const gchar *details);

/* `verb` labels the button that agrees. Enter and Escape do not. */
gboolean nl_prompt_confirm (GtkWidget *parent, const gchar *question, const gchar *details,
                            const gchar *verb);

/* Each returns NULL if the user cancels. */
gchar *nl_prompt_ask_name (GtkWidget *parent, const gchar *suggestion);
gchar *nl_prompt_ask_export_path (GtkWidget *parent, const gchar *name);
GSList *nl_prompt_ask_import_paths (GtkWidget *parent);
