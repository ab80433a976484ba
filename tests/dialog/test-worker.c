/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The worker drops stale jobs. A job is a number, and 1 runs until it is stale. */
#include "ui/logic/worker.h"

typedef struct {
  gint number;
  GAsyncQueue *gate; /* if set, the job ends only once this holds something */
} Job;

static void
run (NlWorker *worker, gpointer data)
{
  Job *job = data;

  nl_worker_post (worker, g_strdup_printf ("%d", job->number));
  if (job->number == 1)
    g_assert_false (nl_worker_pause (worker, G_TIME_SPAN_HOUR));
  if (job->gate)
    g_async_queue_pop (job->gate);
}

static void
receive (gpointer log, gpointer text)
{
  g_string_append (log, text);
}

static const NlWorkerFuncs funcs = { run, receive, g_free, g_free };

static void
submit (NlWorker *worker, gint number, GAsyncQueue *gate)
{
  nl_worker_submit (worker, g_memdup2 (&(Job) { number, gate }, sizeof (Job)));
}

static void
wait_for_length (const GString *log, gsize length)
{
  while (log->len < length)
    g_main_context_iteration (NULL, TRUE);
}

static void
test_only_the_newest_runs (void)
{
  g_autoptr (GString) log = g_string_new (NULL);
  g_autoptr (GAsyncQueue) gate = g_async_queue_new ();
  NlWorker *worker = nl_worker_new (&funcs, log);

  submit (worker, 1, gate);
  wait_for_length (log, 1);
  for (gint number = 2; number <= 5; number++)
    submit (worker, number, NULL);
  g_async_queue_push (gate, log);
  wait_for_length (log, 2);
  nl_worker_free (worker);
  g_assert_cmpstr (log->str, ==, "15");
}

static void
test_freeing_ends_the_job (void)
{
  g_autoptr (GString) log = g_string_new (NULL);
  NlWorker *worker = nl_worker_new (&funcs, log);

  submit (worker, 1, NULL);
  wait_for_length (log, 1);
  nl_worker_post (worker, g_strdup ("late"));
  nl_worker_free (worker);
  g_assert_false (g_main_context_iteration (NULL, FALSE));
  g_assert_cmpstr (log->str, ==, "1");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/worker/only-the-newest-runs", test_only_the_newest_runs);
  g_test_add_func ("/worker/freeing-ends-the-job", test_freeing_ends_the_job);
  return g_test_run ();
}
