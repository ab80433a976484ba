/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Text as editors save it, in whatever encoding and with whatever line ends. */
#pragma once

#include <glib.h>

/* The lines in UTF-8, or NULL if the bytes are not text. Takes UTF-8 and UTF-16, with or without
 * a byte-order mark. Any other line is read as Windows-1252. */
GStrv nl_text_split_lines (const gchar *bytes, gsize length);

/* Removes spaces of every kind from both ends of UTF-8 text, in place. */
gchar *nl_text_strip (gchar *text);
