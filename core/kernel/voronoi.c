/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Where a block touches few cells, their points are listed once and all that cannot win anywhere
 * in it are dropped. Otherwise each pixel searches the cells around it, nearest first.
 *
 * Points and pixels are snapped to 2^-20 of a cell. Their differences within a table are then
 * exact, so both ways give the same bits. */
#include "core/kernel/voronoi.h"

/* Beyond this many cells for each dimension, searching is faster than a table. */
#define MOST_CELLS 14

/* Floats hold 2^-20 of a cell only up to 16. */
#define WIDEST_TABLE 15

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
measure (Way way, const VFloat apart[3])
{
  VFloat distance = { 0 };

  for (gint axis = 0; axis < way.dimensions; axis++) {
    VFloat part =
        way.metric == NL_METRIC_EUCLIDEAN ? apart[axis] * apart[axis] : v_abs (apart[axis]);

    if (axis == 0)
      distance = part;
    else
      distance = way.metric == NL_METRIC_CHEBYSHEV ? v_max (distance, part) : distance + part;
  }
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

static __attribute__ ((noinline)) VWord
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

/* The cells along one axis in the order of their distance, which differs from lane to lane. */
typedef struct {
  VWord cell[7];
  VFloat corner[7]; /* from the pixel */
  VFloat gap[7];    /* no point of the cell is nearer */
} Neighbors;

INLINE void
list_neighbors (Coordinate at, gint reach, gfloat jitter, Neighbors *neighbors)
{
  VFloat fraction = snap (at.fraction);
  VInt near_side = (fraction < 0.5F) | 1;
  VFloat edge = v_min (fraction, 1 - fraction);
  gfloat inset = MAX (0.5F - jitter / 2 - 0x1p-18F, 0);

  for (gint i = 0; i <= 2 * reach; i++) {
    gint cells = (i + 1) / 2;
    VInt step = near_side * (i % 2 ? cells : -cells);

    neighbors->cell[i] = at.cell + (VWord) step;
    neighbors->corner[i] = v_to_float (step) - fraction;
    neighbors->gap[i] = i == 0 ? v_splat (0) : (i % 2 ? edge : 1 - edge) + (cells - 1.0F) + inset;
  }
}

INLINE gboolean
can_improve (Way way, const Best *best, VFloat x_gap, VFloat y_gap, VFloat z_gap)
{
  return v_bits_at_most (measure (way, (const VFloat[3]) { x_gap, y_gap, z_gap }),
                         way.need == NEED_TWO_NEAREST ? best->other : best->nearest) != 0;
}

INLINE void
try_cell (const Lattice *lattice, gboolean wraps, Way way, const Neighbors around[3],
          const gint place[3], Best *best)
{
  const VWord cell[3] = { around[0].cell[place[0]], around[1].cell[place[1]],
                          around[2].cell[place[2]] };
  VWord hash = hash_cell (lattice, wraps, way.dimensions, cell);
  VFloat apart[3];

  for (gint axis = 0; axis < way.dimensions; axis++)
    apart[axis] =
        around[axis].corner[place[axis]] + get_point (hash, axis, lattice->source->field->jitter);
  consider (way.need, best, measure (way, apart), get_signed_byte (hash, 3));
}

INLINE Best
search (const Lattice *lattice, gboolean wraps, Way way, const Block *block, gint vector)
{
  /* Some lane nearly always needs the nearest cells, so those are tried without asking. */
  const gint sure = wraps ? 1 : way.dimensions == 3 ? 2 : 3;
  const VFloat none = { 0 };
  Best best = { v_splat (FAR), v_splat (FAR) };
  Neighbors around[3];
  gint last[3];

  for (gint axis = 0; axis < 3; axis++) {
    last[axis] = axis < way.dimensions ? 2 * get_reach (way) : 0;
    list_neighbors (axis < way.dimensions ? block->at[axis][vector] : (Coordinate) { 0 },
                    last[axis] / 2, lattice->source->field->jitter, &around[axis]);
  }

#pragma GCC unroll 9
  for (gint i = 0; i < sure * (way.dimensions > 1 ? sure : 1) * (way.dimensions > 2 ? sure : 1);
       i++)
    try_cell (lattice, wraps, way, around,
              (const gint[3]) { i % sure, i / sure % sure, i / sure / sure }, &best);
  if (last[0] < sure)
    return best;

  for (gint x = 0; x <= last[0] && can_improve (way, &best, around[0].gap[x], none, none); x++)
    for (gint z = 0;
         z <= last[2] && can_improve (way, &best, around[0].gap[x], none, around[2].gap[z]); z++)
      for (gint y = x < sure && z < sure ? sure : 0;
           y <= last[1] &&
           can_improve (way, &best, around[0].gap[x], around[1].gap[y], around[2].gap[z]);
           y++)
        try_cell (lattice, wraps, way, around, (const gint[3]) { x, y, z }, &best);
  return best;
}

INLINE void
fill_table (PointTable *table, const Lattice *lattice, gint dimensions)
{
  gint count = get_volume (&table->box);

  for (gint v = 0; v < count_vectors (count); v++) {
    VInt is_spare = v_lane_numbers () + v * NL_LANES >= count;
    VInt places[3];
    VWord cell[3];

    list_box (&table->box, dimensions, v, places);
    for (gint axis = 0; axis < 3; axis++)
      cell[axis] = (VWord) places[axis] + table->box.low[axis];

    VWord hash = hash_cell (lattice, lattice->wraps, dimensions, cell);

    for (gint axis = 0; axis < dimensions; axis++)
      table->at[axis].vectors[v] = v_select (
          is_spare, v_splat (FAR),
          v_to_float (places[axis]) + get_point (hash, axis, lattice->source->field->jitter));
    table->value.vectors[v] = get_signed_byte (hash, 3);
  }
}

/* A block's pixels, measured from the table's corner, and their bounds. */
typedef struct {
  VFloat at[3][BLOCK_VECTORS];
  gfloat low[3];
  gfloat high[3];
} Pixels;

INLINE void
place_pixels (const PointTable *table, gint dimensions, const Block *block, Pixels *pixels)
{
  for (gint axis = 0; axis < dimensions; axis++) {
    VFloat low = v_splat (FAR);
    VFloat high = v_splat (0);

    for (gint v = 0; v < BLOCK_VECTORS; v++) {
      Coordinate at = block->at[axis][v];
      VFloat place = v_to_float ((VInt) (at.cell - table->box.low[axis])) + snap (at.fraction);

      pixels->at[axis][v] = place;
      low = v_min (low, place);
      high = v_max (high, place);
    }
    pixels->low[axis] = v_smallest (low);
    pixels->high[axis] = v_largest (high);
  }
}

/* Finds how near each point comes to the block, and returns a distance within which every pixel
 * has the points that it needs. */
INLINE gfloat
bound_points (const PointTable *table, Way way, const Pixels *pixels, VFloat *least)
{
  Best most = { v_splat (FAR), v_splat (FAR) };

  for (gint v = 0; v < count_vectors (get_volume (&table->box)); v++) {
    VFloat nearest[3];
    VFloat farthest[3];

    for (gint axis = 0; axis < way.dimensions; axis++) {
      VFloat below = pixels->low[axis] - table->at[axis].vectors[v];
      VFloat above = table->at[axis].vectors[v] - pixels->high[axis];

      nearest[axis] = v_max (v_max (below, above), v_splat (0));
      farthest[axis] = v_min (below, above);
    }
    least[v] = measure (way, nearest);
    consider (NEED_TWO_NEAREST, &most, measure (way, farthest), v_splat (0));
  }

  gfloat first = v_smallest (most.nearest);

  if (way.need != NEED_TWO_NEAREST)
    return first;
  return v_smallest (v_select (most.nearest == first, most.other, most.nearest));
}

INLINE void
try_listed_points (const PointTable *table, Way way, const Block *block, Best *restrict best)
{
  VFloat least[MOST_POINTS / NL_LANES];
  Pixels pixels;

  place_pixels (table, way.dimensions, block, &pixels);

  VFloat limit = v_splat (bound_points (table, way, &pixels, least));

  for (gint v = 0; v < BLOCK_VECTORS; v++)
    best[v].nearest = best[v].other = v_splat (FAR);

  for (gint group = 0; group < count_vectors (get_volume (&table->box)); group++)
    for (guint bits = v_bits_at_most (least[group], limit); bits; bits &= bits - 1) {
      gint point = group * NL_LANES + __builtin_ctz (bits);

      for (gint v = 0; v < BLOCK_VECTORS; v++) {
        VFloat apart[3];

        for (gint axis = 0; axis < way.dimensions; axis++)
          apart[axis] = table->at[axis].values[point] - pixels.at[axis][v];
        consider (way.need, &best[v], measure (way, apart), v_splat (table->value.values[point]));
      }
    }
}

INLINE void
find_best (const Source *source, gint octave, Way way, PointTable *table, const Block *block,
           Best *restrict best)
{
  Box box = block->cells;

  for (gint axis = 0; axis < way.dimensions; axis++)
    box = grow_box (box, axis, get_reach (way), get_reach (way));

  if (!box_contains (&table->box, &box, way.dimensions)) {
    Lattice lattice = open_lattice (source, octave, &box);

    if (get_volume (&block->cells) > MOST_CELLS * (guint64) way.dimensions ||
        get_volume (&box) > MOST_POINTS ||
        MAX (box.size[0], MAX (box.size[1], box.size[2])) > WIDEST_TABLE) {
      for (gint v = 0; v < BLOCK_VECTORS; v++)
        best[v] = lattice.wraps ? search (&lattice, TRUE, way, block, v)
                                : search (&lattice, FALSE, way, block, v);
      return;
    }
    table->box = box;
    fill_table (table, &lattice, way.dimensions);
  }
  try_listed_points (table, way, block, best);
}

INLINE void
find_by_feature (const Source *source, gint octave, gint dimensions, NlMetric metric,
                 PointTable *table, const Block *block, Best *best)
{
  if (source->field->feature == NL_FEATURE_F1)
    find_best (source, octave, (Way) { dimensions, metric, NEED_NEAREST }, table, block, best);
  else if (source->field->feature == NL_FEATURE_CELL)
    find_best (source, octave, (Way) { dimensions, metric, NEED_VALUE }, table, block, best);
  else
    find_best (source, octave, (Way) { dimensions, metric, NEED_TWO_NEAREST }, table, block, best);
}

INLINE void
find_by_metric (const Source *source, gint octave, gint dimensions, NlMetric metric,
                PointTable *table, const Block *block, Best *best)
{
  if (metric == NL_METRIC_EUCLIDEAN)
    find_by_feature (source, octave, dimensions, NL_METRIC_EUCLIDEAN, table, block, best);
  else if (metric == NL_METRIC_MANHATTAN)
    find_by_feature (source, octave, dimensions, NL_METRIC_MANHATTAN, table, block, best);
  else
    find_by_feature (source, octave, dimensions, NL_METRIC_CHEBYSHEV, table, block, best);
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
voronoi_add_octave (const Source *source, gint octave, PointTable *table, Block *block)
{
  const NlField *field = source->field;
  /* On a line, all metrics agree. */
  NlMetric metric = field->dimensions == 1 ? NL_METRIC_CHEBYSHEV : field->metric;
  gfloat scale = (field->feature == NL_FEATURE_F2 ? 1 / 1.25F : 1) *
                 (metric == NL_METRIC_MANHATTAN ? 1 / sqrtf (field->dimensions) : 1);
  Best best[BLOCK_VECTORS];
  VFloat results[BLOCK_VECTORS];

  if (field->dimensions == 1)
    find_by_metric (source, octave, 1, metric, table, block, best);
  else if (field->dimensions == 2)
    find_by_metric (source, octave, 2, metric, table, block, best);
  else
    find_by_metric (source, octave, 3, metric, table, block, best);

  for (gint v = 0; v < BLOCK_VECTORS; v++)
    results[v] = get_result (best[v], field->feature, metric == NL_METRIC_EUCLIDEAN, scale);
  add_results (block, field, octave, results);
}
