/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/preset/text-file.h"

#include <string.h>

#define BYTE_ORDER_MARK 0xfeff
#define ZERO_WIDTH_SPACE 0x200b
#define DOS_END_OF_FILE 0x1a

static gunichar2
read_unit (const gchar *bytes, gboolean big_endian)
{
  return (guchar) bytes[big_endian ? 1 : 0] | (guchar) bytes[big_endian ? 0 : 1] << 8;
}

/* With no mark to go by, the first character must be ASCII, as that of any key file is. */
static gboolean
starts_as_utf16 (const gchar *bytes, gsize length, gboolean big_endian)
{
  if (length < 2)
    return FALSE;

  gunichar2 first = read_unit (bytes, big_endian);

  return first == BYTE_ORDER_MARK || (first > 0 && first < 0x80);
}

static gchar *
decode_utf16 (const gchar *bytes, gsize length, gboolean big_endian)
{
  gsize count = length / 2;
  gunichar2 *units = g_new0 (gunichar2, count + 1);
  glong used = 0;

  for (gsize i = 0; i < count; i++)
    units[i] = read_unit (bytes + 2 * i, big_endian);

  g_autofree gchar *text = g_utf16_to_utf8 (units, count, &used, NULL, NULL);

  g_free (units);
  return 2 * (gsize) used == length ? g_steal_pointer (&text) : NULL;
}

static gchar *
decode (const gchar *bytes, gsize length)
{
  for (gboolean big_endian = FALSE; big_endian <= TRUE; big_endian++)
    if (starts_as_utf16 (bytes, length, big_endian))
      return decode_utf16 (bytes, length, big_endian);
  if (length == 0)
    return g_strdup ("");
  return memchr (bytes, '\0', length) ? NULL : g_strndup (bytes, length);
}

/* Line by line, so that one comment in a code page does not spoil a name in UTF-8. */
static gchar *
copy_line (const gchar *start, gsize length)
{
  if (g_utf8_validate_len (start, length, NULL))
    return g_strndup (start, length);

  gchar *line = g_convert (start, length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

  return line ? line : g_utf8_make_valid (start, length);
}

GStrv
nl_text_split_lines (const gchar *bytes, gsize length)
{
  g_autofree gchar *text = decode (bytes, length);

  if (!text)
    return NULL;

  GPtrArray *lines = g_ptr_array_new ();
  const gchar *line = text + (g_str_has_prefix (text, "\xef\xbb\xbf") ? 3 : 0);

  while (*line) {
    const gchar *end = line + strcspn (line, "\r\n");

    g_ptr_array_add (lines, copy_line (line, end - line));
    line = end + (*end == '\r');
    line += *line == '\n';
  }
  g_ptr_array_add (lines, NULL);
  return (GStrv) g_ptr_array_free (lines, FALSE);
}

static gboolean
is_blank (const gchar *character)
{
  gunichar code = g_utf8_get_char (character);

  return g_unichar_isspace (code) || code == BYTE_ORDER_MARK || code == ZERO_WIDTH_SPACE ||
         code == DOS_END_OF_FILE;
}

gchar *
nl_text_strip (gchar *text)
{
  gchar *start = text;
  gchar *end = text + strlen (text);

  while (start < end && is_blank (start))
    start = g_utf8_next_char (start);
  while (start < end && is_blank (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return memmove (text, start, end - start + 1);
}
