/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What all kernels share: the noise being summed, and the sheet that it is summed into. */
#pragma once

#include "core/kernel/simd.h"
#include "core/plan-private.h"

#define PATCH_VECTORS (NL_PATCH_WIDTH / NL_LANES)

/* One number for each pixel of a patch. The spare row lets a vector read past the last. */
typedef union {
  VFloat vectors[NL_PATCH_HEIGHT + 1][PATCH_VECTORS];
  gfloat values[NL_PATCH_HEIGHT + 1][NL_PATCH_WIDTH];
} Sheet;

typedef struct {
  const NlSurface *surface;
  const NlField *field;
  guint32 seed;
  const guint8 *permutation; /* for the classic kinds */
} Source;

INLINE gint
count_vectors (gint values)
{
  return (values + NL_LANES - 1) / NL_LANES;
}

INLINE gint
round_up (gint value, gint multiple)
{
  return (value + multiple - 1) / multiple * multiple;
}

/* What an octave's result counts as in the sum. */
INLINE VFloat
shape_octave (NlFractal fractal, VFloat result)
{
  if (fractal == NL_FRACTAL_FBM)
    return result;
  if (fractal == NL_FRACTAL_TURBULENCE)
    return v_abs (result);
  return (1 - v_abs (result)) * (1 - v_abs (result));
}
