/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/kernel/blocks.h"

static void
sum_block (const Source *source, BlockWorkspace *workspace)
{
  Block *block = &workspace->block;

  memset (block->sums, 0, sizeof block->sums);
  for (gint octave = 0; octave < source->field->n_octaves; octave++) {
    locator_locate (&workspace->locator, octave, block);
    if (source->field->noise == NL_NOISE_VORONOI)
      voronoi_add_octave (source, octave, &workspace->points[octave], block);
    else
      vertices_add_octave (source, octave, workspace->vertices[octave], block);
  }
}

void
blocks_sum (const Source *source, const NlPatch *patch, const Warp *warp, Sheet *sums,
            BlockWorkspace *workspace)
{
  const Box empty = { 0 };

  workspace->block.cells = (Box) { .size = { 1, 1, 1 } };
  for (gint i = 0; i < source->field->n_octaves; i++)
    workspace->vertices[i][0].box = workspace->vertices[i][1].box = workspace->points[i].box =
        empty;
  locator_start_patch (&workspace->locator, source, patch, warp);

  for (gint y = 0; y < patch->size[1]; y += BLOCK_SIDE)
    for (gint x = 0; x < patch->size[0]; x += BLOCK_SIDE) {
      locator_start_block (&workspace->locator, x, y);
      sum_block (source, workspace);
      for (gint v = 0; v < BLOCK_VECTORS; v++)
        sums->vectors[y + v / BLOCK_ROW_VECTORS][x / NL_LANES + v % BLOCK_ROW_VECTORS] =
            workspace->block.sums[v];
    }
}
