/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/logic/mnemonic.h"

NlLetters
nl_letters_of (gunichar character)
{
  return character < 128 && g_ascii_isalpha (character)
             ? 1U << (g_ascii_tolower ((gchar) character) - 'a')
             : 0;
}

static const gchar *
find_free_letter (const gchar *label, NlLetters taken)
{
  const gchar *inside_word = NULL;

  for (const gchar *c = label; *c; c++) {
    if (!(nl_letters_of ((guchar) *c) & ~taken))
      continue;
    if (c == label || c[-1] == ' ')
      return c;
    if (!inside_word)
      inside_word = c;
  }
  return inside_word;
}

gchar *
nl_mnemonic_add (const gchar *label, NlLetters *taken)
{
  const gchar *letter = find_free_letter (label, *taken);
  GString *text = g_string_new (NULL);

  for (const gchar *c = label; *c; c++) {
    if (c == letter || *c == '_')
      g_string_append_c (text, '_');
    g_string_append_c (text, *c);
  }

  if (letter) {
    *taken |= nl_letters_of (*letter);
  } else if (g_unichar_iswide (g_utf8_get_char (label))) {
    gchar added = 'A';

    while (added <= 'Z' && (nl_letters_of (added) & *taken))
      added++;
    if (added <= 'Z')
      g_string_append_printf (text, "(_%c)", added);
    *taken |= nl_letters_of (added);
  }
  return g_string_free (text, FALSE);
}
