/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/kernel/vertices.h"

/* How a block gets at its vertices, fastest first. */
typedef enum {
  ACCESS_ONE_CELL, /* all pixels share their corners */
  ACCESS_TABLE,
  ACCESS_HASH,
  ACCESS_GENERAL, /* hashing with a permutation table, or across a tile's edge */
} Access;

typedef struct {
  Family family;
  gint dimensions;
  Access access;
} Way;

/* A copy of what the inner loops read, which their stores then cannot disturb. */
typedef struct {
  Lattice lattice;
  const Lattice *general;
  const VertexTable *table;
  guint32 strides[3];
  guint32 first_index;
  guint32 half_step; /* 1 for the simplex lattice at the cells' centers */
} Reader;

/* Simplex vertices have doubled words. In 2D, odd rows lie half a cell to the right. */
INLINE void
get_words (Family family, gint dimensions, guint32 half_step, const VWord vertex[3], VWord words[3])
{
  for (gint axis = 0; axis < 3; axis++)
    words[axis] = family == FAMILY_SIMPLEX ? 2 * vertex[axis] + half_step : vertex[axis];
  if (family == FAMILY_SIMPLEX && dimensions == 2)
    words[0] += vertex[1] & 1;
}

INLINE Triple
hash_general_in (const Lattice *lattice, gint dimensions, VWord words[3])
{
  const NlField *field = lattice->source->field;
  gboolean classic = nl_field_is_classic (field);
  VWord hash = { 0 };

  wrap_words (lattice, dimensions, words);
  if (!classic)
    hash = hash_point (lattice->seed, dimensions, words);
  for (gint axis = 0; classic && axis < dimensions; axis++)
    hash = permute (lattice->source->permutation, hash, words[axis]);
  return decode_hash (hash, get_family (field), dimensions, classic);
}

static __attribute__ ((noinline)) Triple
hash_general (const Lattice *lattice, VWord x, VWord y, VWord z)
{
  VWord words[3] = { x, y, z };

  if (lattice->source->field->dimensions == 1)
    return hash_general_in (lattice, 1, words);
  if (lattice->source->field->dimensions == 2)
    return hash_general_in (lattice, 2, words);
  return hash_general_in (lattice, 3, words);
}

INLINE void
fill_table (VertexTable *table, const Lattice *lattice, Family family, gint dimensions,
            guint32 half_step)
{
  for (gint v = 0; v < count_vectors (get_volume (&table->box)); v++) {
    VInt places[3];
    VWord vertex[3];
    VWord words[3];

    list_box (&table->box, dimensions, v, places);
    for (gint axis = 0; axis < 3; axis++)
      vertex[axis] = (VWord) places[axis] + table->box.low[axis];
    get_words (family, dimensions, half_step, vertex, words);

    Triple held = hash_general (lattice, words[0], words[1], words[2]);

    for (gint axis = 0; axis < dimensions; axis++)
      v_store (&table->c[axis][v * NL_LANES], held.c[axis]);
  }
}

/* The vertex that lies `steps` on from `base`. */
INLINE Triple
read_vertex (const Reader *reader, Way way, const VWord base[3], const guint32 steps[3])
{
  Triple held = { 0 };

  if (way.access <= ACCESS_TABLE) {
    VWord index = base[0] - reader->first_index;
    guint32 offset = steps[0];

    for (gint axis = 1; axis < way.dimensions; axis++) {
      index += base[axis] * reader->strides[axis];
      offset += steps[axis] * reader->strides[axis];
    }
    for (gint axis = 0; axis < (way.family == FAMILY_VALUE ? 1 : way.dimensions); axis++)
      held.c[axis] = way.access == ACCESS_TABLE
                         ? v_window (reader->table->c[axis] + offset, (VInt) index)
                         : v_splat (reader->table->c[axis][offset + index[0]]);
    return held;
  }

  VWord vertex[3] = { base[0] + steps[0], base[1] + steps[1], base[2] + steps[2] };
  VWord words[3];

  get_words (way.family, way.dimensions, reader->half_step, vertex, words);
  if (way.access == ACCESS_GENERAL)
    return hash_general (reader->general, words[0], words[1], words[2]);
  for (gint axis = 0; axis < way.dimensions; axis++)
    words[axis] += reader->lattice.shift[axis];
  return decode_hash (hash_point (reader->lattice.seed, way.dimensions, words), way.family,
                      way.dimensions, FALSE);
}

INLINE VFloat
dot (const VFloat a[3], const VFloat b[3], gint dimensions)
{
  VFloat sum = a[0] * b[0];

  for (gint axis = 1; axis < dimensions; axis++)
    sum += a[axis] * b[axis];
  return sum;
}

INLINE VFloat
blend_corners (const Reader *reader, Way way, Fade fade, const VWord cell[3],
               const VFloat fraction[3])
{
  VFloat heights[8];

#pragma GCC unroll 8
  for (guint32 corner = 0; corner < 1U << way.dimensions; corner++) {
    const guint32 steps[3] = { corner & 1, corner >> 1 & 1, corner >> 2 };
    Triple held = read_vertex (reader, way, cell, steps);
    VFloat away[3];

    for (gint axis = 0; axis < 3; axis++)
      away[axis] = fraction[axis] - (gfloat) steps[axis];
    heights[corner] = way.family == FAMILY_VALUE ? held.c[0] : dot (held.c, away, way.dimensions);
  }

#pragma GCC unroll 3
  for (gint axis = 0; axis < way.dimensions; axis++) {
    VFloat share = apply_fade (fade, fraction[axis]);

#pragma GCC unroll 4
    for (gint i = 0; i < 1 << (way.dimensions - 1 - axis); i++)
      heights[i] = v_lerp (heights[2 * i], heights[2 * i + 1], share);
  }
  return heights[0];
}

INLINE VFloat
add_simplex_vertex (const Reader *reader, Way way, const VWord base[3], guint32 x_step,
                    const VFloat from_base[3])
{
  const VFloat away[3] = { from_base[0] - (gfloat) x_step, from_base[1], from_base[2] };
  Triple gradient = read_vertex (reader, way, base, (const guint32[3]) { x_step });
  VFloat room = v_splat (get_vertex_radius_squared (way.dimensions));

  for (gint axis = way.dimensions - 1; axis >= 0; axis--)
    room -= away[axis] * away[axis];
  return weigh_vertex (room, dot (gradient.c, away, way.dimensions), way.dimensions);
}

INLINE VFloat
sum_simplex_row (const Reader *reader, Way way, const VWord left[3], const VFloat from_left[3])
{
  return add_simplex_vertex (reader, way, left, 0, from_left) +
         add_simplex_vertex (reader, way, left, 1, from_left);
}

/* Two vertices from the nearest even row and two from the nearest odd one. One of the four is
 * out of reach and adds nothing, which is as cheap as finding the triangle. */
INLINE VFloat
sum_simplex_2d (const Reader *reader, Way way, const VWord cell[3], const VFloat fraction[3])
{
  VWord is_odd = cell[1] & 1;
  VFloat odd = v_to_float ((VInt) is_odd);
  VInt left_of_center = fraction[0] < 0.5F;
  const VWord even_left[3] = { cell[0], cell[1] + is_odd };
  const VWord odd_left[3] = { cell[0] + (VWord) left_of_center, cell[1] | 1 };
  const VFloat from_even[3] = { fraction[0], fraction[1] - odd };
  const VFloat from_odd[3] = { fraction[0] - 0.5F + v_one_where (left_of_center),
                               fraction[1] - 1 + odd };

  return sum_simplex_row (reader, way, even_left, from_even) +
         sum_simplex_row (reader, way, odd_left, from_odd);
}

/* The 3D lattice is two cubic ones, and a tetrahedron has one edge of each: from the nearest
 * vertex, along the axis on which the point is farthest from it. */
INLINE VFloat
sum_simplex_edge (const Reader *reader, Way way, const VWord cell[3], const VFloat fraction[3])
{
  VWord vertex[3];
  VFloat away[3];

  for (gint axis = 0; axis < 3; axis++) {
    VInt upper = fraction[axis] >= 0.5F;

    vertex[axis] = cell[axis] - (VWord) upper;
    away[axis] = fraction[axis] - v_one_where (upper);
  }

  VFloat sum = add_simplex_vertex (reader, way, vertex, 0, away);
  VInt along[3];

  along[0] = v_abs (away[0]) >= v_max (v_abs (away[1]), v_abs (away[2]));
  along[1] = ~along[0] & (v_abs (away[1]) >= v_abs (away[2]));
  along[2] = ~(along[0] | along[1]);
  for (gint axis = 0; axis < 3; axis++) {
    VInt step = along[axis] & ((VInt) away[axis] >> 31 | 1);

    vertex[axis] += (VWord) step;
    away[axis] -= v_to_float (step);
  }
  return sum + add_simplex_vertex (reader, way, vertex, 0, away);
}

INLINE void
evaluate (const Reader *shared, Way way, const Block *restrict block, VFloat *restrict results)
{
  const Reader reader = *shared;
  Fade fade = get_fade (reader.lattice.source->field);

  for (gint v = 0; v < BLOCK_VECTORS; v++) {
    VWord cell[3] = { 0 };
    VFloat fraction[3] = { 0 };

    for (gint axis = 0; axis < way.dimensions; axis++) {
      cell[axis] = way.access == ACCESS_ONE_CELL ? v_splat_word (block->cells.low[axis])
                                                 : block->at[axis][v].cell;
      fraction[axis] = block->at[axis][v].fraction;
    }

    if (way.family != FAMILY_SIMPLEX)
      results[v] = blend_corners (&reader, way, fade, cell, fraction);
    else if (way.dimensions == 1)
      results[v] = sum_simplex_row (&reader, way, cell, fraction);
    else if (way.dimensions == 2)
      results[v] = sum_simplex_2d (&reader, way, cell, fraction);
    else
      results[v] = sum_simplex_edge (&reader, way, cell, fraction);
  }
}

INLINE Box
get_vertex_box (Box box, Family family, gint dimensions)
{
  for (gint axis = 0; axis < dimensions; axis++)
    box = grow_box (box, axis, family == FAMILY_SIMPLEX && dimensions == 2 && axis == 0, 1);
  return box;
}

/* Only a cell's first corner needs an index within the window: the others shift the window. */
INLINE gboolean
fits_table (const Box *box, Family family, gint dimensions)
{
  guint64 volume = get_volume (box);
  guint64 cell_diagonal = 1 + (dimensions > 1 ? box->size[0] : 0) +
                          (dimensions > 2 ? (guint64) box->size[0] * box->size[1] : 0);

  return volume <= MOST_VERTICES &&
         volume - (family == FAMILY_SIMPLEX ? 0 : cell_diagonal) <= WINDOW;
}

INLINE void
evaluate_lattice (const Source *source, gint octave, Family family, gint dimensions,
                  guint32 half_step, VertexTable *table, const Block *block, VFloat *results)
{
  Box box = get_vertex_box (block->cells, family, dimensions);
  Reader reader = { .lattice.source = source, .table = table, .half_step = half_step };

  if (!box_contains (&table->box, &box, dimensions)) {
    Lattice lattice = open_lattice (source, octave, &box);

    if (!fits_table (&box, family, dimensions)) {
      reader.lattice = lattice;
      reader.general = &lattice;
      if (lattice.wraps || nl_field_is_classic (source->field))
        evaluate (&reader, (Way) { family, dimensions, ACCESS_GENERAL }, block, results);
      else
        evaluate (&reader, (Way) { family, dimensions, ACCESS_HASH }, block, results);
      return;
    }
    table->box = box;
    fill_table (table, &lattice, family, dimensions, half_step);
  }

  for (gint axis = 0; axis < dimensions; axis++) {
    reader.strides[axis] = axis ? reader.strides[axis - 1] * table->box.size[axis - 1] : 1;
    reader.first_index += table->box.low[axis] * reader.strides[axis];
  }
  if (family != FAMILY_SIMPLEX && get_volume (&block->cells) == 1)
    evaluate (&reader, (Way) { family, dimensions, ACCESS_ONE_CELL }, block, results);
  else
    evaluate (&reader, (Way) { family, dimensions, ACCESS_TABLE }, block, results);
}

static void
move_to_cell_centers (Block *block)
{
  for (gint axis = 0; axis < 3; axis++) {
    for (gint v = 0; v < BLOCK_VECTORS; v++) {
      Coordinate *at = &block->at[axis][v];
      VInt borrows = at->fraction < 0.5F;

      at->cell += (VWord) borrows;
      at->fraction = at->fraction - 0.5F + v_one_where (borrows);
    }
    measure_block (block, axis);
  }
}

static void
evaluate_simplex_3d (const Source *source, gint octave, VertexTable tables[2], Block *block,
                     VFloat *results)
{
  VFloat halves[2][BLOCK_VECTORS];

  for (guint32 half_step = 0; half_step < 2; half_step++) {
    if (half_step)
      move_to_cell_centers (block);
    evaluate_lattice (source, octave, FAMILY_SIMPLEX, 3, half_step, &tables[half_step], block,
                      halves[half_step]);
  }
  for (gint v = 0; v < BLOCK_VECTORS; v++)
    results[v] = halves[0][v] + halves[1][v];
}

INLINE void
evaluate_family (const Source *source, gint octave, Family family, VertexTable tables[2],
                 Block *block, VFloat *results)
{
  if (source->field->dimensions == 1)
    evaluate_lattice (source, octave, family, 1, 0, tables, block, results);
  else if (source->field->dimensions == 2)
    evaluate_lattice (source, octave, family, 2, 0, tables, block, results);
  else if (family == FAMILY_SIMPLEX)
    evaluate_simplex_3d (source, octave, tables, block, results);
  else
    evaluate_lattice (source, octave, family, 3, 0, tables, block, results);
}

void
vertices_add_octave (const Source *source, gint octave, VertexTable tables[2], Block *block)
{
  const NlField *field = source->field;
  VFloat results[BLOCK_VECTORS];

  if (get_family (field) == FAMILY_PERLIN)
    evaluate_family (source, octave, FAMILY_PERLIN, tables, block, results);
  else if (get_family (field) == FAMILY_SIMPLEX)
    evaluate_family (source, octave, FAMILY_SIMPLEX, tables, block, results);
  else
    evaluate_family (source, octave, FAMILY_VALUE, tables, block, results);
  add_results (block, field, octave, results);
}
