/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The shape as a solid, displaced and colored by the noise, and its lit view. Needs no GPU. */
#pragma once

#include "core/render.h"

typedef struct _NlObject NlObject;

/* Samples the noise and builds the solid. It never changes, so any thread may draw it. */
NlObject *nl_object_new (const NlSettings *settings, gint threads, GError **error);
void nl_object_free (NlObject *object);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NlObject, nl_object_free)

/* GIMP's own limit. */
#define NL_VIEW_MAX_SIDE 524288

typedef struct {
  gint width; /* the object is centered in a picture of this size, and fits it at any turn */
  gint height;
  gdouble yaw;    /* degrees; more turns the front to the right */
  gdouble pitch;  /* more shows more of the top. The plane is level, so 0 sees it edge on */
  gboolean draft; /* skips antialiasing, for a view that is being dragged */
} NlView;

/* Draws part of the view on transparency, as packed rows of sRGB with alpha that is not
 * premultiplied. */
void nl_object_render (const NlObject *object, const NlView *view, const NlRect *rect,
                       NlSample sample, gpointer rgba, gint threads);
