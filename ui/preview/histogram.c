/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "config.h"

#include "ui/preview/histogram.h"

#include <glib/gi18n-lib.h>

#include "ui/logic/levels.h"
#include "ui/logic/worker.h"

#define CLIP_MARK_WIDTH 5
#define WIDTH (2 * NL_LEVELS_BINS + 2 * CLIP_MARK_WIDTH)
#define HEIGHT 36
#define NOTABLE_CLIPPING 0.0005

typedef struct {
  NlSettings *settings;
  NlCanvas canvas;
  NlLevels levels;
} Measurement;

typedef struct {
  NlModel *model;
  GtkWidget *area;
  NlWorker *worker;
  NlLevels levels;
  gboolean stretch_wanted; /* as soon as the levels of the present settings arrive */
} Histogram;

static void
free_measurement (gpointer data)
{
  Measurement *measurement = data;

  nl_settings_free (measurement->settings);
  g_free (measurement);
}

static Measurement *
new_measurement (const NlSettings *settings, const NlCanvas *canvas)
{
  Measurement *measurement = g_new0 (Measurement, 1);

  measurement->settings = nl_settings_copy (settings);
  measurement->canvas = *canvas;
  return measurement;
}

static void
measure (NlWorker *worker, gpointer data)
{
  Measurement *job = data;
  Measurement *result = new_measurement (job->settings, &job->canvas);

  nl_levels_measure (&result->levels, job->settings, job->canvas.width, job->canvas.height, NULL);
  nl_worker_post (worker, result);

  /* Leaves the processor to the preview during a drag. */
  g_usleep (30 * G_TIME_SPAN_MILLISECOND);
}

static void
receive (gpointer owner, gpointer data)
{
  Histogram *histogram = owner;
  Measurement *result = data;
  g_autofree gchar *tooltip = g_strdup_printf (
      _ ("The levels, from low to high. Clipped: %.1f%% at the low end, %.1f%% at the high end"),
      100 * result->levels.clipped[0], 100 * result->levels.clipped[1]);

  histogram->levels = result->levels;
  gtk_widget_set_tooltip_text (histogram->area, tooltip);
  gtk_widget_queue_draw (histogram->area);

  if (histogram->stretch_wanted &&
      nl_settings_equal (result->settings, nl_model_get_settings (histogram->model))) {
    histogram->stretch_wanted = FALSE;
    nl_levels_stretch (&result->levels, result->settings);
    nl_model_set_settings (histogram->model, result->settings, NULL);
  }
}

static void
request_levels (Histogram *histogram)
{
  nl_worker_submit (histogram->worker, new_measurement (nl_model_get_settings (histogram->model),
                                                        nl_model_get_canvas (histogram->model)));
}

static void
on_auto_levels (Histogram *histogram)
{
  histogram->stretch_wanted = TRUE;
  request_levels (histogram);
}

/* The end bins hold all that is clipped, and would flatten the rest. */
static guint
find_peak (const NlLevels *levels)
{
  guint peak = 1;

  for (gint bin = 1; bin < NL_LEVELS_BINS - 1; bin++)
    peak = MAX (peak, levels->bins[bin]);
  return peak;
}

static gboolean
draw (GtkWidget *area, cairo_t *cr, Histogram *histogram)
{
  const NlLevels *levels = &histogram->levels;
  guint peak = find_peak (levels);

  cairo_set_source_rgba (cr, 0, 0, 0, 0.2);
  cairo_paint (cr);

  nl_cairo_set_foreground (cr, area, 0.75);
  for (gint bin = 0; bin < NL_LEVELS_BINS; bin++)
    cairo_rectangle (cr, CLIP_MARK_WIDTH + 2 * bin, HEIGHT, 2,
                     -ceil ((HEIGHT - 3.0) * MIN (levels->bins[bin], peak) / peak));
  cairo_fill (cr);

  /* A mark grows with the share, quickly at first so that a little shows. */
  cairo_set_source_rgb (cr, 0.93, 0.2, 0.2);
  for (gint end = 0; end < 2; end++)
    if (levels->clipped[end] > NOTABLE_CLIPPING)
      cairo_rectangle (cr, end * (WIDTH - CLIP_MARK_WIDTH), HEIGHT, CLIP_MARK_WIDTH,
                       -ceil (HEIGHT * pow (levels->clipped[end], 0.25)));
  cairo_fill (cr);
  return GDK_EVENT_PROPAGATE;
}

static void
free_histogram (gpointer data)
{
  Histogram *histogram = data;

  nl_worker_free (histogram->worker);
  g_free (histogram);
}

GtkWidget *
nl_histogram_new (NlModel *model)
{
  static const NlWorkerFuncs funcs = { measure, receive, free_measurement, free_measurement };
  Histogram *histogram = g_new0 (Histogram, 1);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, NL_SPACING);
  GtkWidget *button = gtk_button_new_with_mnemonic (_ ("Auto Levels"));

  histogram->model = model;
  histogram->worker = nl_worker_new (&funcs, histogram);
  histogram->area = gtk_drawing_area_new ();
  gtk_widget_set_size_request (histogram->area, WIDTH, HEIGHT);
  nl_widget_describe (histogram->area, "histogram", _ ("Histogram"), NULL);
  g_signal_connect (histogram->area, "draw", G_CALLBACK (draw), histogram);

  nl_widget_describe (button, "auto-levels", NULL,
                      _ ("Set contrast and brightness so that the levels use the full range"));
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_auto_levels), histogram);

  gtk_widget_set_valign (box, GTK_ALIGN_CENTER);
  gtk_container_add (GTK_CONTAINER (box), histogram->area);
  gtk_container_add (GTK_CONTAINER (box), button);
  nl_widget_own (box, histogram, free_histogram);
  nl_model_follow (model, G_CALLBACK (request_levels), histogram);
  return box;
}
