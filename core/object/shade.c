/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "core/object/shade.h"

#include <string.h>

/* The lamps move with the viewer: a strong one at the upper left, a weak one at the lower right. */
static const NlVector key_direction = { -0.56F, 0.52F, 0.64F };
static const NlVector fill_direction = { 0.8F, -0.3F, 0.3F };

#define AMBIENT_LIGHT 0.04F
#define KEY_LIGHT 0.96F
#define FILL_LIGHT 0.07F
#define SHEEN 0.1F

/* Flat faces alone would hide the form that the cubes make, so its normal has a share. */
#define FORM_SHARE 0.6F

/* Unit directions in the object's space. */
typedef struct {
  NlVector key;
  NlVector fill;
  NlVector highlight;
} Lamps;

static NlVector
from_view (const NlScene *scene, NlVector direction)
{
  NlVector sum = nl_vector_scale (scene->right, direction.x);

  sum = nl_vector_add (sum, direction.y, scene->up);
  return nl_vector_normalize (nl_vector_add (sum, direction.z, scene->toward));
}

/* max (cosine, 0), without a branch. */
static inline gfloat
get_facing (NlVector normal, NlVector direction)
{
  gfloat cosine = nl_vector_dot (normal, direction);

  return (cosine + fabsf (cosine)) / 2;
}

static inline void
light (const Lamps *lamps, NlVector direction, const gfloat paint[4], gfloat color[4])
{
  NlVector normal = nl_vector_normalize (direction);
  gfloat energy = AMBIENT_LIGHT + KEY_LIGHT * get_facing (normal, lamps->key) +
                  FILL_LIGHT * get_facing (normal, lamps->fill);
  /* The root is close to sRGB's curve, so this scales the light and not its code. */
  gfloat gain = sqrtf (MIN (energy, 1));
  /* The floor keeps the power clear of denormal numbers, which are slow. */
  gfloat sheen = MAX (nl_vector_dot (normal, lamps->highlight), 0.25F);

  for (gint i = 0; i < 5; i++)
    sheen *= sheen;
  sheen *= SHEEN;
  for (gint channel = 0; channel < 3; channel++)
    color[channel] = (paint[channel] * gain * (1 - sheen) + sheen) * paint[3];
  color[3] = paint[3];
}

static inline gfloat
blend (const NlHit *hit, gfloat a, gfloat b, gfloat c)
{
  return a + hit->weight[0] * (b - a) + hit->weight[1] * (c - a);
}

static inline void
shade_triangle (const NlObject *object, const Lamps *lamps, const NlHit *hit, gfloat color[4])
{
  const guint32 *corner = object->mesh->triangles[hit->index].corner;
  const NlVertex *a = &object->mesh->vertices[corner[0]];
  const NlVertex *b = &object->mesh->vertices[corner[1]];
  const NlVertex *c = &object->mesh->vertices[corner[2]];
  NlVector normal = { blend (hit, a->normal.x, b->normal.x, c->normal.x),
                      blend (hit, a->normal.y, b->normal.y, c->normal.y),
                      blend (hit, a->normal.z, b->normal.z, c->normal.z) };
  gfloat paint[4];

  /* Blending levels and not colors keeps a ramp's edges, such as a coast, sharp. */
  if (object->palette) {
    gint entry = (gint) (blend (hit, a->level, b->level, c->level) * (NL_PALETTE_SIZE - 1) + 0.5F);

    memcpy (paint, object->palette[CLAMP (entry, 0, NL_PALETTE_SIZE - 1)], sizeof paint);
  } else {
    for (gint channel = 0; channel < 4; channel++)
      paint[channel] = blend (hit, a->color[channel], b->color[channel], c->color[channel]);
  }
  light (lamps, nl_vector_scale (normal, hit->side ? -1 : 1), paint, color);
}

static inline NlVector
face_viewer (const NlScene *scene, NlVector normal)
{
  return nl_vector_scale (normal, copysignf (1, nl_vector_dot (normal, scene->toward)));
}

static inline void
shade_cube (const NlScene *scene, const Lamps *lamps, const NlHit *hit, gfloat color[4])
{
  const NlVertex *vertex = &scene->object->mesh->vertices[hit->index];
  NlVector face =
      face_viewer (scene, (NlVector) { hit->side == 0, hit->side == 1, hit->side == 2 });

  light (lamps, nl_vector_add (face, FORM_SHARE, face_viewer (scene, vertex->normal)),
         vertex->color, color);
}

void
nl_shade_hits (const NlScene *scene, const NlHit *hits, gint count, gfloat (*colors)[4])
{
  Lamps lamps = { from_view (scene, key_direction),
                  from_view (scene, fill_direction),
                  { 0, 0, 0 } };

  lamps.highlight = nl_vector_normalize (nl_vector_add (lamps.key, 1, scene->toward));
  for (gint i = 0; i < count; i++)
    if (hits[i].depth == NL_NO_HIT)
      memset (colors[i], 0, sizeof colors[i]);
    else if (scene->object->cube_side > 0)
      shade_cube (scene, &lamps, &hits[i], colors[i]);
    else
      shade_triangle (scene->object, &lamps, &hits[i], colors[i]);
}
