/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Renders what a view shows into a Cairo surface, in the screen's colors. Uses no GTK and asks
 * GIMP nothing, so it runs on a worker. */
#pragma once

#include <cairo.h>

#include "core/object/object.h"
#include "ui/canvas.h"
#include "ui/logic/viewport.h"
#include "ui/logic/worker.h"

typedef struct {
  NlSettings *settings; /* with no gradient left in them */
  NlCanvas canvas;
  NlPreviewMode mode;
  NlViewport viewport;
  const Babl *screen_space; /* NULL for sRGB */
  gint threads;
} NlScene;

/* Each returns a surface of the size of the viewport's picture, computed from `quality` samples
 * per pixel each way. It returns NULL as soon as `worker` is stale, unless that is NULL. */
cairo_surface_t *nl_picture_render_flat (const NlScene *scene, gdouble quality, NlWorker *worker);
cairo_surface_t *nl_picture_render_object (const NlScene *scene, const NlObject *object,
                                           gdouble quality, gboolean draft, NlWorker *worker);
