/* The state of each JavaScript thread, how other threads wake it, and what happens when it ends. */
#include <stdlib.h>

#include "addon.h"

_Thread_local uint32_t running_job;
_Thread_local uint32_t running_job_context;

static Context* contexts;
static uint32_t last_id;

Context* find_context(uint32_t id) {
  Context* context = contexts;
  while (context && context->id != id) context = context->next;
  return context;
}

void wake(Context* context) {
  if (context->is_waking || !context->waker) return;
  context->is_waking = napi_call_threadsafe_function(context->waker, NULL, napi_tsfn_nonblocking) == napi_ok;
}

static void on_wake(napi_env env, napi_value unused_function, void* id, void* unused_data) {
  (void)unused_function;
  (void)unused_data;
  lock_shared();
  Context* context = env ? find_context((uint32_t)(uintptr_t)id) : NULL;
  if (context) context->is_waking = false;
  unlock_shared();
  if (!context) return;
  deliver_messages(context);
  deliver_jobs(context);
}

static void on_waker_gone(napi_env env, void* id, void* unused_hint) {
  (void)env;
  (void)unused_hint;
  lock_shared();
  Context* context = find_context((uint32_t)(uintptr_t)id);
  if (context) context->waker = NULL;
  unlock_shared();
}

static void end_context(void* data) {
  Context* context = data;
  lock_shared();
  context->waker = NULL;
  abandon_jobs(context);
  Context** link = &contexts;
  while (*link != context) link = &(*link)->next;
  *link = context->next;
  unlock_shared();
  drop_messages(context);
  /* A call that is still inside the driver keeps its loans for good: a leak is better than a crash. */
  if (!context->jobs) {
    for (uint32_t i = 0; i < context->exit_counter_count; i++) atomic_fetch_sub(context->exit_counters[i], 1);
  }
  if (context->on_callback) napi_delete_reference(context->env, context->on_callback);
  if (context->on_finished) napi_delete_reference(context->env, context->on_finished);
  free(context->exit_counters);
  free(context);
}

Context* create_context(napi_env env) {
  Context* context = calloc(1, sizeof(Context));
  if (!context) return NULL;
  context->env = env;
  context->thread = &running_job;
  lock_shared();
  context->id = ++last_id;
  context->next = contexts;
  contexts = context;
  unlock_shared();
  napi_add_env_cleanup_hook(env, end_context, context);
  return context;
}

napi_value export_listen(napi_env env, napi_callback_info info) {
  napi_value args[2], name;
  Context* context = get_arguments(env, info, 2, args);
  void* id = (void*)(uintptr_t)context->id;
  napi_threadsafe_function waker;
  napi_create_reference(env, args[0], 1, &context->on_callback);
  napi_create_reference(env, args[1], 1, &context->on_finished);
  napi_create_string_utf8(env, "vulkan-ts", NAPI_AUTO_LENGTH, &name);
  if (napi_create_threadsafe_function(env, NULL, NULL, name, 0, 1, id, on_waker_gone, id, on_wake, &waker) != napi_ok) {
    return fail(env, "vulkan-ts could not set up calls from other threads");
  }
  napi_unref_threadsafe_function(env, waker);
  /* Hooks run newest first, and the context has to end before the waker does. */
  napi_remove_env_cleanup_hook(env, end_context, context);
  napi_add_env_cleanup_hook(env, end_context, context);
  lock_shared();
  context->waker = waker;
  unlock_shared();
  return NULL;
}

napi_value export_release_at_exit(napi_env env, napi_callback_info info) {
  napi_value list, element;
  Context* context = get_arguments(env, info, 1, &list);
  uint32_t count = 0;
  napi_get_array_length(env, list, &count);
  _Atomic int32_t** counters = calloc(count + 1, sizeof *counters);
  if (!counters) return fail(env, "out of memory");
  for (uint32_t i = 0; i < count; i++) {
    /* This fails while a worker is being ended, and then the list that it had is the one that holds. */
    if (napi_get_element(env, list, i, &element) != napi_ok) {
      free(counters);
      return NULL;
    }
    counters[i] = to_data(env, element, NULL);
  }
  free(context->exit_counters);
  context->exit_counters = counters;
  context->exit_counter_count = count;
  return NULL;
}
