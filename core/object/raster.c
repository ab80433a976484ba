/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Everything here is worked out from a sample's place in the whole view, and in the mesh's order,
 * so the result does not depend on how the view is cut up. */
#include "core/object/raster.h"

/* Closer depths count as one and the first wins. That keeps overlapping faces in one plane from
 * speckling, and an edge that two triangles share from counting twice. */
#define SAME_DEPTH (1.0F / 16)

/* Stands in for 0 when a cube's face is seen edge on. */
#define SMALLEST_SLANT 1e-7

typedef struct {
  const NlScene *scene;
  NlBox samples;
  gint stride;
  const gfloat *behind;
  NlHit *hits;
  gboolean found;
} Raster;

/* The space between two opposite faces of a cube. At (x, y) from the cube's center, it spans
 * `half` to either side of the depth x · across + y · down. */
typedef struct {
  gdouble across;
  gdouble down;
  gdouble half;
} Slab;

static inline gint
locate (const Raster *raster, gint x, gint y)
{
  return (y - raster->samples.top) * raster->stride + x - raster->samples.left;
}

/* The hit to fill in, or NULL if something else is seen there. */
static inline NlHit *
claim (Raster *raster, gint x, gint y, gfloat depth)
{
  gint at = locate (raster, x, y);

  if (depth <= raster->hits[at].depth + SAME_DEPTH ||
      (raster->behind && depth >= raster->behind[at] - SAME_DEPTH))
    return NULL;
  raster->found = TRUE;
  return &raster->hits[at];
}

static inline void
draw_triangle (Raster *raster, guint index)
{
  const NlScene *scene = raster->scene;
  NlBox box = nl_box_intersect (nl_box_to_samples (nl_scene_bound_triangle (scene, index)),
                                raster->samples);

  if (nl_box_is_empty (box))
    return;

  const guint32 *corner = scene->object->mesh->triangles[index].corner;
  NlPlace a = scene->places[corner[0]];
  NlPlace b = scene->places[corner[1]];
  NlPlace c = scene->places[corner[2]];
  gint64 signed_area = (gint64) (b.x - a.x) * (c.y - a.y) - (gint64) (b.y - a.y) * (c.x - a.x);

  if (signed_area == 0)
    return;

  /* Each corner's weight, times the area, is a whole number that is linear in x and y. */
  gint64 sign = signed_area > 0 ? 1 : -1;
  gint64 area = sign * signed_area;
  const gint64 per_x[2] = { sign * (c.y - a.y), sign * (a.y - b.y) };
  const gint64 per_y[2] = { sign * (a.x - c.x), sign * (b.x - a.x) };
  gint64 left = (gint64) box.left * NL_SUBSAMPLES - a.x;
  gfloat per_area = 1 / (gfloat) area;

  for (gint y = box.top; y <= box.bottom; y++) {
    gint64 down = (gint64) y * NL_SUBSAMPLES - a.y;
    gint64 of_b = left * per_x[0] + down * per_y[0];
    gint64 of_c = left * per_x[1] + down * per_y[1];

    for (gint x = box.left; x <= box.right; x++) {
      if ((of_b | of_c | (area - of_b - of_c)) >= 0) {
        gfloat weight_b = of_b * per_area;
        gfloat weight_c = of_c * per_area;
        gfloat depth = a.depth + weight_b * (b.depth - a.depth) + weight_c * (c.depth - a.depth);
        NlHit *hit = claim (raster, x, y, depth);

        if (hit)
          *hit = (NlHit) { depth, index, sign > 0, { weight_b, weight_c } };
      }
      of_b += per_x[0] * NL_SUBSAMPLES;
      of_c += per_x[1] * NL_SUBSAMPLES;
    }
  }
}

static Slab
make_slab (const NlScene *scene, gdouble right, gdouble up, gdouble toward)
{
  gdouble slant = copysign (fmax (fabs (toward), SMALLEST_SLANT), toward);

  return (Slab) { -right / slant, up / slant,
                  scene->object->cube_side / 2 * scene->scale / fabs (slant) };
}

/* A line of sight is inside the cube where it is inside all three slabs. */
static inline void
draw_cube (Raster *raster, const Slab slabs[3], guint index)
{
  const NlScene *scene = raster->scene;
  NlPlace center = scene->places[index];
  gfloat nearest = center.depth + (gfloat) scene->reach[2] / NL_SUBSAMPLES;
  NlBox box =
      nl_box_intersect (nl_box_to_samples (nl_scene_bound_cube (scene, index)), raster->samples);

  if (scene->object->has_transparency && scene->object->mesh->vertices[index].color[3] == 0)
    return;

  for (gint y = box.top; y <= box.bottom; y++)
    for (gint x = box.left; x <= box.right; x++) {
      if (raster->hits[locate (raster, x, y)].depth > nearest)
        continue;

      gdouble across = x - (gdouble) center.x / NL_SUBSAMPLES;
      gdouble down = y - (gdouble) center.y / NL_SUBSAMPLES;
      gdouble fronts[3];
      gdouble backs[3];

      for (gint axis = 0; axis < 3; axis++) {
        gdouble middle = across * slabs[axis].across + down * slabs[axis].down;

        fronts[axis] = middle + slabs[axis].half;
        backs[axis] = middle - slabs[axis].half;
      }

      gdouble front = MIN (fronts[0], MIN (fronts[1], fronts[2]));
      gdouble back = MAX (backs[0], MAX (backs[1], backs[2]));
      gfloat depth = center.depth + (gfloat) front;
      NlHit *hit = front >= back ? claim (raster, x, y, depth) : NULL;

      if (hit)
        *hit = (NlHit) { depth, index, front == fronts[0] ? 0 : front == fronts[1] ? 1 : 2, { 0 } };
    }
}

static void
clear (Raster *raster)
{
  for (gint i = 0; i < raster->stride * (raster->samples.bottom - raster->samples.top + 1); i++)
    raster->hits[i].depth = NL_NO_HIT;
}

gboolean
nl_raster_find_hits (const NlScene *scene, NlBox samples, const gfloat *behind, NlHit *hits)
{
  Raster raster = { scene, samples, samples.right - samples.left + 1, behind, hits, FALSE };
  gboolean cubes = scene->object->cube_side > 0;
  gboolean cleared = FALSE;
  const Slab slabs[3] = {
    make_slab (scene, scene->right.x, scene->up.x, scene->toward.x),
    make_slab (scene, scene->right.y, scene->up.y, scene->toward.y),
    make_slab (scene, scene->right.z, scene->up.z, scene->toward.z),
  };

  for (guint c = 0; c < scene->clusters->len; c++) {
    const NlCluster *cluster = &g_array_index (scene->clusters, NlCluster, c);

    if (nl_box_is_empty (nl_box_intersect (cluster->samples, samples)))
      continue;
    if (!cleared)
      clear (&raster);
    cleared = TRUE;
    for (guint i = cluster->first; i < cluster->end; i++)
      if (cubes)
        draw_cube (&raster, slabs, i);
      else
        draw_triangle (&raster, i);
  }
  return raster.found;
}
