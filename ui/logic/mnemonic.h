/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Chooses the Alt key of a label, whatever its language. */
#pragma once

#include <glib.h>

/* A set of the letters a to z. */
typedef guint32 NlLetters;

/* The set that holds just this character, or nothing if it is no such letter. */
NlLetters nl_letters_of (gunichar character);

/* Underlines a letter that is not `taken`, at the start of a word if it can, and takes it. A label
 * in another script gets one added, as in “噪声(_A)”. With no letter left it gets no mnemonic. */
gchar *nl_mnemonic_add (const gchar *label, NlLetters *taken);
