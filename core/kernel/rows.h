/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fast way to sum a field on the plane, where lattice rows run along pixel rows. */
#pragma once

#include "core/kernel/source.h"

/* It rests on the settings alone: the two ways differ in the last bit. */
static inline gboolean
rows_can_sum (const Source *source)
{
  const NlField *field = source->field;

  return source->surface->shape == NL_SHAPE_PLANE && field->aligned &&
         field->noise != NL_NOISE_VORONOI &&
         (field->noise != NL_NOISE_SIMPLEX || field->dimensions == 2);
}

#define rows_sum PER_WIDTH (nl_rows_sum)
void rows_sum (const Source *source, const NlPatch *patch, Sheet *sums);
