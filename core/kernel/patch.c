/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Renders one patch: warp, fractal sum, tone, output. */
#include "core/kernel/blocks.h"
#include "core/kernel/output.h"
#include "core/kernel/rows.h"

typedef struct {
  Sheet levels[3];
  Sheet warp[3];
  Sheet spare;
  BlockWorkspace blocks;
  Strip strips[3][4][MOST_STRIPS]; /* for each channel: the three warp axes, then the pattern */
} Workspace;

static void
sum_field (const Source *source, const NlPatch *patch, const Warp *warp, Sheet *sums, Strip *strips,
           Workspace *workspace)
{
  if (warp->n_axes == 0 && rows_can_sum (source))
    rows_sum (source, patch, strips, &workspace->spare, sums);
  else
    blocks_sum (source, patch, warp, sums, &workspace->blocks);
}

static void
apply_tone (NlTone tone, const NlPatch *patch, Sheet *restrict sheet)
{
  for (gint y = 0; y < patch->size[1]; y++)
    for (gint v = 0; v < count_vectors (patch->size[0]); v++) {
      VFloat level = v_clamp (sheet->vectors[y][v] * tone.gain + tone.bias, 0, 1);

      if (tone.rings > 0) {
        level *= tone.rings;
        level = 1 - v_abs (2 * (level - v_to_float (v_truncate (level))) - 1);
      }
      sheet->vectors[y][v] = tone.invert ? 1 - level : level;
    }
}

static void
find_levels (const NlPlan *plan, const NlPatch *patch, gint channel, Workspace *workspace)
{
  const NlSeed *seed = &plan->seeds[channel];
  const Source pattern = { &plan->surface, &plan->pattern, seed->seed, seed->permutation };
  const Warp warp = { plan->n_warp_axes, plan->warp_reach, workspace->warp };

  for (gint axis = 0; axis < warp.n_axes; axis++) {
    const Source source = { &plan->surface, &plan->warp, seed->seed + 100 * (axis + 1), NULL };

    sum_field (&source, patch, &(const Warp) { 0 }, &workspace->warp[axis],
               workspace->strips[channel][axis], workspace);
  }
  sum_field (&pattern, patch, &warp, &workspace->levels[channel], workspace->strips[channel][3],
             workspace);
  apply_tone (plan->tone, patch, &workspace->levels[channel]);
}

static void
render_patch (const NlPlan *plan, const NlPatch *patch, NlFormat format, guint8 *pixels,
              gsize stride, gpointer data)
{
  Workspace *workspace = data;
  NlOutput output = format.layout >= NL_LAYOUT_RGB ? plan->output : NL_OUTPUT_GRAY;
  NlPatch needed = *patch;

  for (gint axis = 0; output == NL_OUTPUT_NORMAL_MAP && axis < 2; axis++) {
    needed.origin[axis] -= NL_NORMAL_MAP_BORDER;
    needed.size[axis] += 2 * NL_NORMAL_MAP_BORDER;
  }
  for (gint channel = 0; channel < (output == NL_OUTPUT_CHANNELS ? 3 : 1); channel++)
    find_levels (plan, &needed, channel, workspace);
  output_write (plan, output, workspace->levels, patch->size, format, pixels, stride);
}

const NlKernel PER_WIDTH (nl_kernel) = { NL_LANES, sizeof (Workspace), render_patch };
