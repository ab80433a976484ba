/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/logic/worker.h"

struct _NlWorker {
  GSource source; /* wakes the main loop when there are results */
  const NlWorkerFuncs *funcs;
  gpointer owner;
  GThread *thread;
  GAsyncQueue *results;

  GMutex mutex; /* guards the rest */
  GCond wake;
  gpointer waiting;
  gboolean closing;
};

static gpointer
wait_for_job (NlWorker *worker)
{
  g_mutex_lock (&worker->mutex);
  while (!worker->waiting && !worker->closing)
    g_cond_wait (&worker->wake, &worker->mutex);

  gpointer job = g_steal_pointer (&worker->waiting);

  g_mutex_unlock (&worker->mutex);
  return job;
}

static gpointer
work (gpointer data)
{
  NlWorker *worker = data;
  gpointer job;

  while ((job = wait_for_job (worker))) {
    worker->funcs->run (worker, job);
    worker->funcs->free_job (job);
  }
  return NULL;
}

static gboolean
deliver (GSource *source, GSourceFunc callback, gpointer data)
{
  NlWorker *worker = (NlWorker *) source;

  g_source_set_ready_time (source, -1);
  for (gint left = g_async_queue_length (worker->results); left > 0; left--) {
    gpointer result = g_async_queue_pop (worker->results);

    worker->funcs->receive (worker->owner, result);
    worker->funcs->free_result (result);
  }
  return G_SOURCE_CONTINUE;
}

NlWorker *
nl_worker_new (const NlWorkerFuncs *funcs, gpointer owner)
{
  static const GSourceFuncs source_funcs = { .dispatch = deliver };
  NlWorker *worker = (NlWorker *) g_source_new ((GSourceFuncs *) &source_funcs, sizeof (NlWorker));

  worker->funcs = funcs;
  worker->owner = owner;
  worker->results = g_async_queue_new_full (funcs->free_result);
  g_mutex_init (&worker->mutex);
  g_cond_init (&worker->wake);
  g_source_attach (&worker->source, NULL);
  worker->thread = g_thread_new ("noiseloom-ui", work, worker);
  return worker;
}

/* A NULL job ends the thread. */
static void
replace_waiting (NlWorker *worker, gpointer job)
{
  g_mutex_lock (&worker->mutex);
  g_clear_pointer (&worker->waiting, worker->funcs->free_job);
  worker->waiting = job;
  worker->closing = !job;
  g_cond_signal (&worker->wake);
  g_mutex_unlock (&worker->mutex);
}

void
nl_worker_free (NlWorker *worker)
{
  replace_waiting (worker, NULL);
  g_thread_join (worker->thread);
  g_async_queue_unref (worker->results);
  g_cond_clear (&worker->wake);
  g_mutex_clear (&worker->mutex);
  g_source_destroy (&worker->source);
  g_source_unref (&worker->source);
}

void
nl_worker_submit (NlWorker *worker, gpointer job)
{
  g_return_if_fail (job != NULL);
  replace_waiting (worker, job);
}

gboolean
nl_worker_pause (NlWorker *worker, GTimeSpan span)
{
  gint64 end = g_get_monotonic_time () + span;

  g_mutex_lock (&worker->mutex);
  while (!worker->waiting && !worker->closing && g_get_monotonic_time () < end)
    g_cond_wait_until (&worker->wake, &worker->mutex, end);

  gboolean wanted = !worker->waiting && !worker->closing;

  g_mutex_unlock (&worker->mutex);
  return wanted;
}

gboolean
nl_worker_is_stale (NlWorker *worker)
{
  return !nl_worker_pause (worker, 0);
}

void
nl_worker_post (NlWorker *worker, gpointer result)
{
  g_async_queue_push (worker->results, result);
  g_source_set_ready_time (&worker->source, 0);
}
