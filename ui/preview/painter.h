/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Paints scenes on a worker, coarse first where they are slow, and drops the stale ones. */
#pragma once

#include "ui/preview/picture.h"

typedef struct _NlPainter NlPainter;

typedef struct {
  cairo_surface_t *surface;
  guint serial;    /* as nl_painter_paint returned it */
  gboolean coarse; /* a sharper one follows */
  gboolean last;   /* nothing follows */
} NlPainting;

/* `receive` is called in the main loop, with an NlPainting. */
NlPainter *nl_painter_new (void (*receive) (gpointer owner, gpointer painting), gpointer owner);
void nl_painter_free (NlPainter *painter);

/* Copies the scene. Unless `progressive`, only the last painting comes. */
guint nl_painter_paint (NlPainter *painter, const NlScene *scene, gboolean progressive);
