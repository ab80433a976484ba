/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A thread that works on the newest job only, and hands results to the main loop. */
#pragma once

#include <glib.h>

typedef struct _NlWorker NlWorker;

typedef struct {
  void (*run) (NlWorker *worker, gpointer job);      /* on the worker's thread */
  void (*receive) (gpointer owner, gpointer result); /* in the main loop; borrows the result */
  GDestroyNotify free_job;
  GDestroyNotify free_result;
} NlWorkerFuncs;

NlWorker *nl_worker_new (const NlWorkerFuncs *funcs, gpointer owner);

/* Waits for the running job, which it makes stale. No result arrives afterward. */
void nl_worker_free (NlWorker *worker);

/* Takes the job. It replaces one that is still waiting, and makes the running one stale. */
void nl_worker_submit (NlWorker *worker, gpointer job);

/* For `run`: whether to give up, because a newer job waits or the worker is being freed. */
gboolean nl_worker_is_stale (NlWorker *worker);

/* For `run`: waits, but no longer than the job is wanted. Returns whether it still is. */
gboolean nl_worker_pause (NlWorker *worker, GTimeSpan span);

/* For `run`: takes a result. A job may post any number. */
void nl_worker_post (NlWorker *worker, gpointer result);
