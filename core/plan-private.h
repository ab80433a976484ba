/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The inside of a plan, for the kernels. */
#pragma once

#include "core/color-table.h"
#include "core/field.h"
#include "core/kernel/kernel.h"
#include "core/plan.h"

/* Takes a pixel to its point on the surface. */
typedef struct {
  NlShape shape;
  gdouble size[2]; /* of the tile, in rendered pixels */
  gdouble scale[3];
  gdouble offset[3];
} NlSurface;

typedef struct {
  guint32 seed;
  guint8 permutation[256]; /* for the classic kinds */
} NlSeed;

/* `gain` and `bias` take the fractal sum to the level, contrast and brightness included. */
typedef struct {
  gfloat gain;
  gfloat bias;
  gfloat rings;
  gboolean invert;
} NlTone;

struct _NlPlan {
  const NlKernel *kernel;
  NlSurface surface;
  NlField pattern;
  NlSeed seeds[3]; /* one for each of the output `channels` */

  gint n_warp_axes; /* 0 without warp */
  NlField warp;
  gdouble warp_reach[3]; /* how far a warp value of 1 moves a point, along each axis */

  NlTone tone;
  NlOutput output;
  gfloat normal_slope[2];
  NlColorTable *colors;
};
