/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Where each view puts the area on the screen, and what dragging and scrolling there mean. */
#pragma once

#include "core/render.h"

typedef enum {
  NL_PREVIEW_FIT,
  NL_PREVIEW_ACTUAL,
  NL_PREVIEW_TILED,
  NL_PREVIEW_ANIMATION,
  NL_PREVIEW_OBJECT,
} NlPreviewMode;

/* Lengths are in device pixels, unless they are the area's. */
typedef struct {
  gint area_width;
  gint area_height;
  gdouble zoom;   /* device pixels per pixel of the area */
  NlRect picture; /* in the widget */
  gint origin_x;  /* the picture's corner, from the zoomed area's */
  gint origin_y;
} NlViewport;

/* `center` is the point that the 100 % view looks at, from 0 to 1 across and down the area. */
NlViewport nl_viewport_make (NlPreviewMode mode, gint area_width, gint area_height, gint width,
                             gint height, const gdouble center[2]);

gboolean nl_viewport_equal (const NlViewport *a, const NlViewport *b);

/* Moves the pattern by a distance on the screen. */
void nl_viewport_pan (const NlViewport *viewport, NlSettings *settings, gdouble dx, gdouble dy);

/* Makes features larger by a number of wheel steps, about the point `anchor` of the widget. With
 * no anchor, and on tiles and curved shapes, it changes the frequency alone. */
void nl_viewport_magnify (const NlViewport *viewport, NlSettings *settings, gint steps,
                          const gdouble anchor[2]);

/* Turns the object by a distance on the screen. */
void nl_viewport_turn (const NlViewport *viewport, NlSettings *settings, gdouble dx, gdouble dy);

/* Whether the pattern itself repeats at the edges of an area. */
gboolean nl_area_tiles (const NlSettings *settings, gint width, gint height);
