/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Renders the presets' thumbnails on a worker. */
#pragma once

#include "ui/widgets.h"

typedef struct _NlThumbnails NlThumbnails;
typedef void (*NlThumbnailFunc) (gpointer owner, guint index, cairo_surface_t *surface);

NlThumbnails *nl_thumbnails_new (NlThumbnailFunc receive, gpointer owner);
void nl_thumbnails_free (NlThumbnails *thumbnails);

/* For an array of NlPresets, at the scale of the widget's screen. No thumbnail of an earlier
 * request arrives after it. */
void nl_thumbnails_request (NlThumbnails *thumbnails, const GPtrArray *presets, gint size,
                            GtkWidget *widget);
