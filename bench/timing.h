/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Times the render call, planning included. */
#pragma once

#include "bench/peer.h"
#include "core/render.h"

typedef struct {
  const NlSettings *settings;
  gint size;
  gint threads;
  gint piece;         /* the side of the pieces to ask for, or 0 for the whole at once */
  const NlPeer *peer; /* if set, times its `generator` instead */
  const gchar *generator;
} NlTrial;

/* The best rate of each trial in megapixels a second. They take turns, so that all meet the same
 * load on the machine. Gray output is timed as float levels, every other as 8-bit RGBA. */
void nl_time_trials (const NlTrial *trials, gint count, gdouble *rates);
