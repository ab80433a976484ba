/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/kernel/blocks.h"

#include "core/kernel/regions.h"

INLINE VFloat *
find_in_sheet (Sheet *sheet, gint x, gint y, gint vector)
{
  return &sheet->vectors[y + vector / BLOCK_ROW_VECTORS][x / NL_LANES + vector % BLOCK_ROW_VECTORS];
}

static void
add_block (const Source *source, gint first_octave, gint x, gint y, Sheet *sums,
           BlockWorkspace *workspace)
{
  Block *block = &workspace->block;

  locator_start_block (&workspace->locator, x, y);
  for (gint v = 0; v < BLOCK_VECTORS; v++)
    block->sums[v] = *find_in_sheet (sums, x, y, v);

  for (gint octave = first_octave; octave < source->field->n_octaves; octave++) {
    if (source->field->noise == NL_NOISE_VORONOI) {
      voronoi_add_octave (&workspace->locator, octave, &workspace->points[octave], block);
    } else {
      locator_locate (&workspace->locator, octave, block);
      vertices_add_octave (source, octave, workspace->vertices[octave], block);
    }
  }

  for (gint v = 0; v < BLOCK_VECTORS; v++)
    *find_in_sheet (sums, x, y, v) = block->sums[v];
}

void
blocks_sum (const Source *source, const NlPatch *patch, const Warp *warp, Sheet *sums,
            BlockWorkspace *workspace)
{
  const Box empty = { 0 };
  gint n_octaves = source->field->n_octaves;
  gint octave = 0;

  workspace->block.cells = (Box) { .size = { 1, 1, 1 } };
  for (gint i = 0; i < n_octaves; i++)
    workspace->vertices[i][0].box = workspace->vertices[i][1].box = workspace->points[i].box =
        empty;
  locator_start_patch (&workspace->locator, source, patch, warp);
  memset (sums, 0, round_up (patch->size[1], BLOCK_SIDE) * sizeof sums->values[0]);

  while (octave < n_octaves &&
         regions_add_octave (&workspace->locator, octave, workspace->vertices[octave], sums))
    octave++;

  for (gint y = 0; octave < n_octaves && y < patch->size[1]; y += BLOCK_SIDE)
    for (gint x = 0; x < patch->size[0]; x += BLOCK_SIDE)
      add_block (source, octave, x, y, sums, workspace);
}
