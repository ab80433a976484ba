/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/kernel/vertices.h"

#include "core/kernel/blend.h"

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
    results[v] = blend (&reader, way, fade, cell, fraction);
  }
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
    vertex_table_fill (table, &lattice, &box, half_step);
  }

  aim_at_table (&reader, dimensions, (const guint32[3]) { 0 });
  if (family != FAMILY_SIMPLEX && get_volume (&block->cells) == 1)
    evaluate (&reader, (Way) { family, dimensions, ACCESS_ONE_CELL }, block, results);
  else
    evaluate (&reader, (Way) { family, dimensions, ACCESS_TABLE }, block, results);
}

static void
move_to_cell_centers (Block *block)
{
  for (gint axis = 0; axis < 3; axis++) {
    for (gint v = 0; v < BLOCK_VECTORS; v++)
      block->at[axis][v] = count_from_centers (block->at[axis][v]);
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
