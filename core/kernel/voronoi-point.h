/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A cell's point, and the distances to it.
 *
 * Points and pixels are snapped to 2^-20 of a cell. Their differences within a table are then
 * exact, so a table and a search give the same bits. */
#pragma once

#include "core/kernel/block.h"

#define FAR 1e6F

typedef enum {
  NEED_NEAREST,
  NEED_TWO_NEAREST,
  NEED_VALUE
} Need;

typedef struct {
  gint dimensions;
  NlMetric metric;
  Need need;
} Way;

/* Euclidean distances stay squared until the end. */
typedef struct {
  VFloat nearest;
  VFloat other; /* the second nearest, or the nearest point's value */
} Best;

INLINE VFloat
snap (VFloat fraction)
{
  return fraction + 8 - 8;
}

INLINE VFloat
get_point (VWord hash, gint axis, gfloat jitter)
{
  return snap (get_byte (hash, axis) * (jitter / 255) + (0.5F - jitter / 2));
}

INLINE VFloat
measure_along (NlMetric metric, VFloat apart)
{
  return metric == NL_METRIC_EUCLIDEAN ? apart * apart : v_abs (apart);
}

INLINE VFloat
join_axes (NlMetric metric, VFloat a, VFloat b)
{
  return metric == NL_METRIC_CHEBYSHEV ? v_max (a, b) : a + b;
}

INLINE VFloat
measure (Way way, const VFloat apart[3])
{
  VFloat distance = measure_along (way.metric, apart[0]);

  for (gint axis = 1; axis < way.dimensions; axis++)
    distance = join_axes (way.metric, distance, measure_along (way.metric, apart[axis]));
  return distance;
}

INLINE void
consider (Need need, Best *best, VFloat distance, VFloat value)
{
  if (need == NEED_TWO_NEAREST)
    best->other = v_min (best->other, v_max (best->nearest, distance));
  /* A tie goes to the lower value, so that the order of the search does not matter. */
  if (need == NEED_VALUE)
    best->other =
        v_select (distance < best->nearest, value,
                  v_select (distance == best->nearest, v_min (value, best->other), best->other));
  best->nearest = v_min (best->nearest, distance);
}

/* How many cells away a point that counts can be. F1 is cut off at a distance of 1, or at
 * √dimensions for Manhattan. Manhattan distances in 3D go past 2. */
INLINE gint
get_reach (Way way)
{
  if (way.metric != NL_METRIC_MANHATTAN)
    return way.need == NEED_NEAREST ? 1 : 2;
  return way.need != NEED_NEAREST && way.dimensions == 3 ? 3 : 2;
}

OUT_OF_LINE VWord
hash_across_edge (const Lattice *lattice, VWord x, VWord y, VWord z)
{
  gint dimensions = lattice->source->field->dimensions;
  VWord words[3] = { x, y, z };

  wrap_words (lattice, dimensions, words);
  return hash_point (lattice->seed, dimensions, words);
}

INLINE VWord
hash_cell (const Lattice *lattice, gboolean wraps, gint dimensions, const VWord cell[3])
{
  if (wraps)
    return hash_across_edge (lattice, cell[0], cell[1], cell[2]);

  const VWord words[3] = { cell[0] + lattice->shift[0], cell[1] + lattice->shift[1],
                           cell[2] + lattice->shift[2] };

  return hash_point (lattice->seed, dimensions, words);
}
