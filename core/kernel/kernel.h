/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The kernels: one source in this folder, compiled once for each vector width. */
#pragma once

#include "core/render.h"

/* The most that a kernel renders at once. One channel of it fits the first-level cache. */
#define NL_PATCH_WIDTH 128
#define NL_PATCH_HEIGHT 64

/* A normal map needs the levels of its neighbors, so its patches must leave room for them. */
#define NL_NORMAL_MAP_BORDER 1

#define NL_ALIGNMENT 64

typedef struct {
  gdouble origin[2]; /* whole numbers, which may pass the limits of an int */
  gint size[2];
  gboolean continues; /* the workspace was last used for the patch right above, as wide as this */
} NlPatch;

typedef struct {
  gint lanes;
  gsize workspace_size;
  void (*render) (const NlPlan *plan, const NlPatch *patch, NlFormat format, guint8 *pixels,
                  gsize stride, gpointer workspace);
} NlKernel;

/* NULL where this build or this CPU lacks the width. */
const NlKernel *nl_kernel_find (gint lanes);

/* The widest there is, but no wider than NOISELOOM_LANES says. */
const NlKernel *nl_kernel_pick (void);
