/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The one render call, behind the drawable, the operation, the preview and the benchmark. */
#pragma once

#include "core/plan.h"

/* In pixels from the area's corner. It may reach past the area on any side. */
typedef struct {
  gint x;
  gint y;
  gint width;
  gint height;
} NlRect;

/* The value is the number of channels. The two gray layouts hold the level t, whatever the
 * output mode. The RGB ones hold the output: plain numbers, or sRGB for a ramp, with alpha
 * that is not premultiplied. */
typedef enum {
  NL_LAYOUT_LEVEL = 1,
  NL_LAYOUT_LEVEL_ALPHA = 2,
  NL_LAYOUT_RGB = 3,
  NL_LAYOUT_RGBA = 4,
} NlLayout;

/* The value is the number of bytes. */
typedef enum {
  NL_SAMPLE_U8 = 1,
  NL_SAMPLE_U16 = 2,
  NL_SAMPLE_FLOAT = 4
} NlSample;

typedef struct {
  NlLayout layout;
  NlSample sample;
} NlFormat;

static inline gsize
nl_format_get_pixel_size (NlFormat format)
{
  return (gsize) format.layout * format.sample;
}

/* Fills `pixels`, aligned for one sample, with rows `stride` bytes apart, or packed if that is 0.
 * Uses up to `threads` threads, the caller's among them. A pixel's bits depend only on the plan
 * and its position. */
void nl_render (const NlPlan *plan, const NlRect *rect, NlFormat format, gpointer pixels,
                gsize stride, gint threads);
