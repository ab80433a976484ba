/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/kernel/voronoi.h"

#include "core/kernel/voronoi-search.h"
#include "core/kernel/voronoi-table.h"

/* Beyond this many cells for each dimension, searching is faster than a table. */
#define MOST_CELLS 14

/* Floats hold 2^-20 of a cell only up to 16. */
#define WIDEST_TABLE 15

/* The cells whose points can count somewhere in the block. */
INLINE Box
get_point_box (const Block *block, Way way)
{
  Box box = { .size = { 1, 1, 1 } };

  for (gint axis = 0; axis < way.dimensions; axis++) {
    box.low[axis] = block->cells.low[axis] - get_reach (way);
    box.size[axis] = block->cells.size[axis] + 2 * get_reach (way);
  }
  return box;
}

OUT_OF_LINE void
refill_table (PointTable *table, const Source *source, gint octave, Box box)
{
  /* Lanes that would be spare list the points of the next blocks. */
  box.size[0] =
      MIN (round_up (get_volume (&box), NL_LANES) / (box.size[1] * box.size[2]), WIDEST_TABLE);

  Lattice lattice = open_lattice (source, octave, &box);

  table->box = box;
  if (source->field->dimensions == 1)
    fill_table (table, &lattice, 1);
  else if (source->field->dimensions == 2)
    fill_table (table, &lattice, 2);
  else
    fill_table (table, &lattice, 3);
}

/* Returns FALSE where the block is better searched. */
INLINE gboolean
list_points (const Source *source, gint octave, Way way, const Block *block, PointTable *table)
{
  Box box = get_point_box (block, way);

  if (box_contains (&table->box, &box, way.dimensions))
    return TRUE;
  if (get_volume (&block->cells) > MOST_CELLS * (guint64) way.dimensions ||
      get_volume (&box) > MOST_POINTS ||
      MAX (box.size[0], MAX (box.size[1], box.size[2])) > WIDEST_TABLE)
    return FALSE;

  refill_table (table, source, octave, box);
  return TRUE;
}

OUT_OF_LINE Best
search_across_edge (const Lattice *lattice, Way way, const Block *block, gint vector)
{
  return search (lattice, TRUE, way, block, vector);
}

INLINE void
find_best (const Locator *locator, gint octave, Way way, PointTable *table, Block *block,
           Best *restrict best)
{
  if (locator_locate_sides (locator, octave, way.dimensions, block) &&
      list_points (locator->source, octave, way, block, table)) {
    try_listed_points (table, way, block, TRUE, best);
    return;
  }

  locator_locate (locator, octave, block);
  if (list_points (locator->source, octave, way, block, table)) {
    try_listed_points (table, way, block, FALSE, best);
    return;
  }

  Box box = get_point_box (block, way);
  Lattice lattice = open_lattice (locator->source, octave, &box);

  for (gint v = 0; v < BLOCK_VECTORS; v++)
    best[v] = lattice.wraps ? search_across_edge (&lattice, way, block, v)
                            : search (&lattice, FALSE, way, block, v);
}

INLINE void
find_by_feature (const Locator *locator, gint octave, gint dimensions, NlMetric metric,
                 PointTable *table, Block *block, Best *best)
{
  if (locator->source->field->feature == NL_FEATURE_F1)
    find_best (locator, octave, (Way) { dimensions, metric, NEED_NEAREST }, table, block, best);
  else if (locator->source->field->feature == NL_FEATURE_CELL)
    find_best (locator, octave, (Way) { dimensions, metric, NEED_VALUE }, table, block, best);
  else
    find_best (locator, octave, (Way) { dimensions, metric, NEED_TWO_NEAREST }, table, block, best);
}

INLINE void
find_by_metric (const Locator *locator, gint octave, gint dimensions, NlMetric metric,
                PointTable *table, Block *block, Best *best)
{
  if (metric == NL_METRIC_EUCLIDEAN)
    find_by_feature (locator, octave, dimensions, NL_METRIC_EUCLIDEAN, table, block, best);
  else if (metric == NL_METRIC_MANHATTAN)
    find_by_feature (locator, octave, dimensions, NL_METRIC_MANHATTAN, table, block, best);
  else
    find_by_feature (locator, octave, dimensions, NL_METRIC_CHEBYSHEV, table, block, best);
}

INLINE VFloat
get_result (Best best, NlFeature feature, gboolean squared, gfloat scale)
{
  if (feature == NL_FEATURE_CELL)
    return best.other;

  VFloat distance = feature == NL_FEATURE_F1 ? best.nearest : best.other;

  if (squared)
    distance = v_sqrt (distance);
  if (feature == NL_FEATURE_EDGES)
    distance -= squared ? v_sqrt (best.nearest) : best.nearest;
  return v_min (distance * (2 * scale) - 1, v_splat (1));
}

void
voronoi_add_octave (const Locator *locator, gint octave, PointTable *table, Block *block)
{
  const NlField *field = locator->source->field;
  /* On a line, all metrics agree. */
  NlMetric metric = field->dimensions == 1 ? NL_METRIC_CHEBYSHEV : field->metric;
  gfloat scale = (field->feature == NL_FEATURE_F2 ? 1 / 1.25F : 1) *
                 (metric == NL_METRIC_MANHATTAN ? 1 / sqrtf (field->dimensions) : 1);
  Best best[BLOCK_VECTORS];
  VFloat results[BLOCK_VECTORS];

  if (field->dimensions == 1)
    find_by_metric (locator, octave, 1, metric, table, block, best);
  else if (field->dimensions == 2)
    find_by_metric (locator, octave, 2, metric, table, block, best);
  else
    find_by_metric (locator, octave, 3, metric, table, block, best);

  for (gint v = 0; v < BLOCK_VECTORS; v++)
    results[v] = get_result (best[v], field->feature, metric == NL_METRIC_EUCLIDEAN, scale);
  add_results (block, field, octave, results);
}
