/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/logic/history.h"

struct _NlHistory {
  GPtrArray *states;
  gint current;
  gconstpointer gesture; /* that made the current state, while it lasts */
};

NlHistory *
nl_history_new (const NlSettings *initial)
{
  NlHistory *history = g_new0 (NlHistory, 1);

  history->states = g_ptr_array_new_with_free_func ((GDestroyNotify) nl_settings_free);
  g_ptr_array_add (history->states, nl_settings_copy (initial));
  return history;
}

void
nl_history_free (NlHistory *history)
{
  g_ptr_array_unref (history->states);
  g_free (history);
}

const NlSettings *
nl_history_get_current (const NlHistory *history)
{
  return g_ptr_array_index (history->states, history->current);
}

gboolean
nl_history_record (NlHistory *history, const NlSettings *settings, gconstpointer gesture)
{
  if (nl_settings_equal (settings, nl_history_get_current (history)))
    return FALSE;

  g_autoptr (NlSettings) copy = nl_settings_copy (settings);

  if (gesture && gesture == history->gesture)
    history->current--;
  g_ptr_array_set_size (history->states, history->current + 1);

  /* A drag that is back where it began leaves no step. */
  if (nl_settings_equal (copy, nl_history_get_current (history))) {
    history->gesture = NULL;
    return TRUE;
  }

  g_ptr_array_add (history->states, g_steal_pointer (&copy));
  if (history->states->len > NL_HISTORY_MAX_STEPS + 1)
    g_ptr_array_remove_index (history->states, 0);
  history->current = history->states->len - 1;
  history->gesture = gesture;
  return TRUE;
}

void
nl_history_end_gesture (NlHistory *history)
{
  history->gesture = NULL;
}

gboolean
nl_history_can_step (const NlHistory *history, gint direction)
{
  gint index = history->current + direction;

  return index >= 0 && index < (gint) history->states->len;
}

gboolean
nl_history_step (NlHistory *history, gint direction)
{
  if (!nl_history_can_step (history, direction))
    return FALSE;
  history->current += direction;
  history->gesture = NULL;
  return TRUE;
}
