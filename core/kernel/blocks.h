/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The general way to sum a field: any kind, turn, shape and warp, a block at a time. */
#pragma once

#include "core/kernel/locate.h"
#include "core/kernel/vertices.h"
#include "core/kernel/voronoi.h"

typedef struct {
  Locator locator;
  Block block;
  VertexTable vertices[NL_MAX_OCTAVES][2];
  PointTable points[NL_MAX_OCTAVES];
} BlockWorkspace;

#define blocks_sum PER_WIDTH (nl_blocks_sum)
void blocks_sum (const Source *source, const NlPatch *patch, const Warp *warp, Sheet *sums,
                 BlockWorkspace *workspace);
