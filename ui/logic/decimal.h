/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Numbers as the dialog shows and reads them. */
#pragma once

#include <glib.h>

/* In the user's locale, with `digits` decimals, or as many more as it takes to tell the value from
 * every other float. So reading back what a field shows never changes a setting. */
gchar *nl_decimal_format (gdouble value, gint digits);

/* Takes a decimal point or comma, and stray spaces. */
gboolean nl_decimal_parse (const gchar *text, gdouble *value);
