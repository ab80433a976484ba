/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One octave of Voronoi noise for a block. */
#pragma once

#include "core/kernel/locate.h"

#define MOST_POINTS 640

/* The points in a box of cells, measured from its corner. Later blocks use them while they fit. */
typedef struct {
  Box box;
  union {
    VFloat vectors[MOST_POINTS / NL_LANES];
    gfloat values[MOST_POINTS];
  } at[3], value;
} PointTable;

#define voronoi_add_octave PER_WIDTH (nl_voronoi_add_octave)
void voronoi_add_octave (const Locator *locator, gint octave, PointTable *table, Block *block);
