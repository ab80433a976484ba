/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "config.h"

#include "core/plan-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/error.h"
#include "core/hash.h"
#include "core/ramp.h"

typedef struct {
  gint size[2];
  gdouble longer;
  gdouble aspect[3];
} Tile;

static Tile
measure_tile (const NlSettings *settings, gint width, gint height)
{
  Tile tile = { { settings->tile_width ? settings->tile_width : MAX (width, 1),
                  settings->tile_height ? settings->tile_height : MAX (height, 1) },
                0,
                { 1, 1, 1 } };

  tile.longer = MAX (tile.size[0], tile.size[1]);
  if (settings->shape == NL_SHAPE_PLANE)
    for (gint axis = 0; axis < 2; axis++)
      tile.aspect[axis] = tile.size[axis] / tile.longer;
  return tile;
}

static void
plan_seeds (NlPlan *plan, const NlSettings *settings)
{
  for (gint channel = 0; channel < (plan->output == NL_OUTPUT_CHANNELS ? 3 : 1); channel++) {
    NlSeed *seed = &plan->seeds[channel];

    seed->seed = settings->seed + 1000U * channel;
    if (nl_field_is_classic (&plan->pattern))
      nl_hash_make_permutation (seed->seed, seed->permutation);
  }
}

static void
plan_warp (NlPlan *plan, const NlSettings *settings, const Tile *tile)
{
  nl_field_init_warp (&plan->warp, settings, tile->aspect);
  plan->n_warp_axes = plan->warp.dimensions;
  for (gint axis = 0; axis < plan->n_warp_axes; axis++) {
    gdouble cells = settings->frequency * tile->aspect[axis];

    plan->warp_reach[axis] = settings->warp / (settings->tileable ? MAX (cells, 1) : cells);
  }
}

static NlTone
plan_tone (const NlSettings *settings)
{
  gboolean is_signed = settings->fractal == NL_FRACTAL_FBM;
  gdouble half_contrast = settings->contrast / 2.0;

  return (NlTone) {
    .gain = is_signed ? half_contrast : settings->contrast,
    .bias = 0.5 + settings->brightness - (is_signed ? 0 : half_contrast),
    .rings = settings->rings,
    .invert = settings->invert,
  };
}

static gboolean
plan_output (NlPlan *plan, const NlSettings *settings, gdouble longer_side, GError **error)
{
  gdouble steepness = settings->normal_strength * longer_side / (2.0 * settings->frequency);

  plan->output = settings->output_mode;
  plan->normal_slope[0] = -steepness;
  plan->normal_slope[1] =
      settings->normal_convention == NL_CONVENTION_OPENGL ? steepness : -steepness;

  if (plan->output == NL_OUTPUT_SIGNED && settings->fractal != NL_FRACTAL_FBM)
    plan->output = NL_OUTPUT_GRAY;

  if (plan->output == NL_OUTPUT_GRADIENT) {
    g_set_error_literal (error, NL_ERROR, NL_ERROR_SETTING,
                         /* Translators: keep the quoted names as they are. */
                         _ ("“output-mode” can be “gradient” only in GIMP. Use “ramp”."));
    return FALSE;
  }

  if (plan->output == NL_OUTPUT_RAMP) {
    g_autoptr (GArray) stops = nl_ramp_parse (settings->ramp, error);

    if (!stops)
      return FALSE;
    plan->colors = nl_color_table_new (stops);
  }
  return TRUE;
}

NlPlan *
nl_plan_new_zoomed (const NlSettings *settings, gint width, gint height, gdouble zoom,
                    GError **error)
{
  g_return_val_if_fail (zoom > 0 && isfinite (zoom), NULL);

  if (!nl_settings_validate (settings, error))
    return NULL;

  g_autoptr (NlPlan) plan = g_atomic_rc_box_new0 (NlPlan);
  Tile tile = measure_tile (settings, width, height);

  if (!plan_output (plan, settings, tile.longer * zoom, error))
    return NULL;

  plan->kernel = nl_kernel_pick ();
  plan->surface = (NlSurface) {
    .shape = settings->shape,
    .size = { tile.size[0] * zoom, tile.size[1] * zoom },
    .scale = { 1, 1, 1 },
    .offset = { settings->offset[0], settings->offset[1],
                settings->offset[2] + settings->loop_phase },
  };
  nl_field_init_pattern (&plan->pattern, settings, tile.aspect);
  plan_seeds (plan, settings);
  if (settings->warp > 0)
    plan_warp (plan, settings, &tile);
  plan->tone = plan_tone (settings);
  return g_steal_pointer (&plan);
}

NlPlan *
nl_plan_new (const NlSettings *settings, gint width, gint height, GError **error)
{
  return nl_plan_new_zoomed (settings, width, height, 1, error);
}

NlPlan *
nl_plan_new_for_object (const NlSettings *settings, GError **error)
{
  NlSettings whole = *settings;

  whole.tile_width = whole.tile_height = 0;

  NlPlan *plan = nl_plan_new (&whole, whole.object_resolution, whole.object_resolution, error);

  for (gint axis = 0; plan && axis < 3; axis++)
    plan->surface.scale[axis] = settings->object_scale[axis];
  return plan;
}

NlPlan *
nl_plan_ref (NlPlan *plan)
{
  return g_atomic_rc_box_acquire (plan);
}

static void
clear_plan (gpointer plan)
{
  g_free (((NlPlan *) plan)->colors);
}

void
nl_plan_unref (NlPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

gboolean
nl_plan_has_transparency (const NlPlan *plan)
{
  return plan->colors && plan->colors->has_transparency;
}

NlEffective
nl_settings_get_effective (const NlSettings *settings, gint width, gint height)
{
  NlEffective effective = { { fabs ((gdouble) settings->frequency * settings->scale[0]),
                              fabs ((gdouble) settings->frequency * settings->scale[1]) },
                            settings->angle,
                            FALSE };

  if (!settings->tileable)
    return effective;

  Tile tile = measure_tile (settings, width, height);
  NlSettings unrotated = *settings;
  NlField field;

  unrotated.octaves = 1;
  unrotated.rotation[0] = unrotated.rotation[1] = unrotated.rotation[2] = 0;
  nl_field_init_pattern (&field, &unrotated, tile.aspect);

  for (gint axis = 0; axis < MIN (field.dimensions, 2); axis++) {
    const gdouble *row = field.octaves[0].matrix.m[axis];
    gdouble sign = copysign (1, settings->scale[axis]);
    gdouble across = sign * row[0] / tile.aspect[0];
    gdouble down = sign * row[1] / tile.aspect[1];
    gdouble frequency = hypot (across, down);

    effective.rounded |= fabs (frequency - effective.frequency[axis]) > 1e-4 * frequency;
    effective.frequency[axis] = frequency;
    if (axis == 0 && frequency > 0)
      effective.angle += remainder (atan2 (down, across) * 180 / G_PI - settings->angle, 360);
  }
  effective.rounded |= fabs (effective.angle - settings->angle) > 0.01;
  return effective;
}
