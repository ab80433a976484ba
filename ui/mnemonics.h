/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Alt keys, given out at run time so that no translation can make two of them clash. */
#pragma once

#include <gtk/gtk.h>

/* Gives one to each slider, and each label that takes underlines but has none, as far as the
 * alphabet goes. The pages of a notebook use the same letters, since only one shows. */
void nl_mnemonics_assign (GtkWidget *window);
