/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds what each sample sees. */
#pragma once

#include "core/object/scene.h"

#define NL_NO_HIT (-G_MAXFLOAT)

typedef struct {
  gfloat depth;     /* or NL_NO_HIT, and then the rest means nothing */
  guint index : 30; /* of the triangle or cube */
  guint side : 2;   /* of a triangle, 1 for its back; of a cube, the axis that the face is across */
  gfloat weight[2]; /* of a triangle's second and third corners */
} NlHit;

/* Fills `hits`, a row of `samples` after the other, with the nearest hits. If `behind` is not
 * NULL, it holds a depth per sample, and only what lies behind that counts.
 * Returns FALSE if there is sure to be no hit, and then `hits` may be left as it was. */
gboolean nl_raster_find_hits (const NlScene *scene, NlBox samples, const gfloat *behind,
                              NlHit *hits);
