/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Cuts a rectangle into patches and shares them out among threads. */
#include "core/render.h"

#include "core/parallel.h"
#include "core/plan-private.h"

typedef struct {
  const NlPlan *plan;
  const NlRect *rect;
  NlFormat format;
  guint8 *pixels;
  gsize stride;

  gint patch_width;
  gint patch_height;
  gint columns;
  gint n_patches;
  gint batch; /* patches that a thread takes at once */
  gint next;
} Job;

static void
render_patch (const Job *job, gint index, gpointer workspace)
{
  gint x = index % job->columns * job->patch_width;
  gint y = index / job->columns * job->patch_height;
  NlPatch patch = {
    .origin = { (gdouble) job->rect->x + x, (gdouble) job->rect->y + y },
    .size = { MIN (job->patch_width, job->rect->width - x),
              MIN (job->patch_height, job->rect->height - y) },
  };
  guint8 *corner = job->pixels + y * job->stride + x * nl_format_get_pixel_size (job->format);

  job->plan->kernel->render (job->plan, &patch, job->format, corner, job->stride, workspace);
}

static void
run_worker (gint worker, gpointer data)
{
  Job *job = data;
  gpointer workspace = g_aligned_alloc (1, job->plan->kernel->workspace_size, NL_ALIGNMENT);

  for (gint first; (first = g_atomic_int_add (&job->next, job->batch)) < job->n_patches;)
    for (gint index = first; index < MIN (first + job->batch, job->n_patches); index++)
      render_patch (job, index, workspace);
  g_aligned_free (workspace);
}

void
nl_render (const NlPlan *plan, const NlRect *rect, NlFormat format, gpointer pixels, gsize stride,
           gint threads)
{
  if (rect->width <= 0 || rect->height <= 0)
    return;

  gint border = plan->output == NL_OUTPUT_NORMAL_MAP ? 2 * NL_NORMAL_MAP_BORDER : 0;
  Job job = {
    .plan = plan,
    .rect = rect,
    .format = format,
    .pixels = pixels,
    .stride = stride ? stride : rect->width * nl_format_get_pixel_size (format),
    .patch_width = NL_PATCH_WIDTH - border,
    .patch_height = NL_PATCH_HEIGHT - border,
  };

  job.columns = (rect->width - 1) / job.patch_width + 1;
  job.n_patches = job.columns * ((rect->height - 1) / job.patch_height + 1);
  threads = CLAMP (threads, 1, job.n_patches);
  job.batch = CLAMP (job.n_patches / threads / 32, 1, 16);
  nl_parallel_for (threads, threads, run_worker, &job);
}
