/*
 * Async calls. A job never waits for a thread: one is started if none is idle, since any job may block for as long
 * as it likes. Threads that stay idle end.
 */
#include <stdlib.h>
#include <string.h>

#include "addon.h"

#define IDLE_MILLISECONDS 2000
/* How long a thread that is ending waits for its calls; several times the slice of a wait. */
#define EXIT_MILLISECONDS 1000

struct Job {
  /* In its context's list, and in the queue. */
  Job* next;
  Job* next_queued;
  uint32_t id;
  uint32_t context_id;
  bool is_done;
  _Alignas(16) uint8_t stream[];
};

static Job* first_queued;
static Job* last_queued;
static unsigned queued_jobs;
static unsigned idle_threads;

static Job* take_job(void) {
  idle_threads++;
  while (!first_queued && wait_for_signal(SIGNAL_WORK, IDLE_MILLISECONDS)) continue;
  idle_threads--;
  Job* job = first_queued;
  if (!job) return NULL;
  first_queued = job->next_queued;
  queued_jobs--;
  return job;
}

static void work(void) {
  lock_shared();
  /* It was counted as idle from the moment that it was started. */
  idle_threads--;
  for (Job* job; (job = take_job());) {
    unlock_shared();
    running_job = job->id;
    running_job_context = job->context_id;
    run_stream(job->stream, NULL);
    lock_shared();
    job->is_done = true;
    Context* context = find_context(job->context_id);
    if (context) wake(context);
    else free(job);
    signal_all(SIGNAL_PROGRESS);
  }
  unlock_shared();
}

napi_value export_start(napi_env env, napi_callback_info info) {
  napi_value args[2];
  Context* context = get_arguments(env, info, 2, args);
  size_t words;
  const void* stream = to_data(env, args[0], &words);
  Job* job = malloc(sizeof(Job) + words * 4);
  if (!job) return fail(env, "there is no memory for an async call");
  *job = (Job){.id = to_uint32(env, args[1]), .context_id = context->id};
  memcpy(job->stream, stream, words * 4);

  lock_shared();
  if (idle_threads <= queued_jobs && start_thread(work)) idle_threads++;
  const bool has_thread = idle_threads > queued_jobs;
  if (has_thread) {
    job->next = context->jobs;
    context->jobs = job;
    if (first_queued) last_queued->next_queued = job;
    else first_queued = job;
    last_queued = job;
    queued_jobs++;
    signal_one(SIGNAL_WORK);
  }
  unlock_shared();

  if (!has_thread) {
    free(job);
    return fail(env, "the system would not start a thread for an async call");
  }
  if (context->pending_jobs++ == 0) napi_ref_threadsafe_function(env, context->waker);
  return NULL;
}

napi_value export_join(napi_env env, napi_callback_info info) {
  napi_value argument;
  Context* context = get_arguments(env, info, 1, &argument);
  const uint32_t id = to_uint32(env, argument);
  lock_shared();
  Job* job = context->jobs;
  while (job && job->id != id) job = job->next;
  while (job && !job->is_done) wait_for_signal(SIGNAL_PROGRESS, IDLE_MILLISECONDS);
  unlock_shared();
  return NULL;
}

/* Takes the jobs that are done out of a context's list, oldest first. Needs the lock. */
static Job* take_done(Context* context) {
  Job* done = NULL;
  for (Job** link = &context->jobs; *link;) {
    Job* job = *link;
    if (!job->is_done) {
      link = &job->next;
      continue;
    }
    *link = job->next;
    job->next = done;
    done = job;
  }
  return done;
}

void deliver_jobs(Context* context) {
  napi_env env = context->env;
  lock_shared();
  Job* job = take_done(context);
  unlock_shared();
  /* What these calls caused comes before they settle. */
  deliver_messages(context);
  while (job) {
    Job* next = job->next;
    napi_value args[] = {from_uint32(env, job->id), from_address(env, (uintptr_t)job->stream)};
    call_listener(env, context->on_finished, 2, args);
    free(job);
    if (--context->pending_jobs == 0) napi_unref_threadsafe_function(env, context->waker);
    job = next;
  }
}

/* Jobs still in the list afterwards are inside the driver, and free themselves when they come out. */
void abandon_jobs(Context* context) {
  const uint64_t deadline = now_in_milliseconds() + EXIT_MILLISECONDS;
  for (;;) {
    for (Job* job = take_done(context); job;) {
      Job* next = job->next;
      free(job);
      job = next;
    }
    if (!context->jobs || now_in_milliseconds() >= deadline) return;
    wait_for_signal(SIGNAL_PROGRESS, EXIT_MILLISECONDS / 10);
  }
}
