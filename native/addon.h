/*
 * The addon: src/runtime/backends/interface.ts says what each export does. Only the runtime calls it, with arguments that it has
 * already checked, so the addon trusts them.
 */
#ifndef VULKAN_TS_ADDON_H
#define VULKAN_TS_ADDON_H

#define NAPI_VERSION 8
#include <node_api.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include "platform.h"

_Static_assert(sizeof(void*) == 8, "the generated layouts are those of 64-bit targets");

/* An argument or a result. The letters are those of the generated signatures. */
typedef union {
  void* p;
  uint8_t B;
  int8_t b;
  uint16_t H;
  int16_t h;
  uint32_t I;
  int32_t i;
  float f;
  uint64_t Q;
  int64_t q;
  double d;
} Slot;

typedef void (*Function)(void);
typedef struct Message Message;
typedef struct Job Job;
typedef struct Callee Callee;

/* The addon's state for one JavaScript thread. Other threads find it by id, under the lock, since it can go. */
typedef struct Context {
  napi_env env;
  uint32_t id;
  uint8_t* stream;
  const Callee* callees;
  /* Tells its thread from others, and whether that thread is inside one of its runs. */
  const void* thread;
  bool is_running;
  napi_ref on_callback;
  napi_ref on_finished;
  napi_threadsafe_function waker;
  /* Jobs that JavaScript has not yet heard the end of; while there are any, the process stays alive. */
  unsigned pending_jobs;
  _Atomic int32_t** exit_counters;
  uint32_t exit_counter_count;

  /* The rest is under the lock. */
  struct Context* next;
  bool is_waking;
  Message* first_message;
  Message* last_message;
  Job* jobs;
  /* Read without the lock after every run. */
  atomic_bool has_messages;
} Context;

/* The job that this thread is running, and its context; 0 if none. The address of the first identifies the thread. */
extern _Thread_local uint32_t running_job;
extern _Thread_local uint32_t running_job_context;

/* stream.c */
extern const char* const signatures_digest;
void run_stream(uint8_t* stream, const Callee* callees);

/* context.c; the first two need the lock */
Context* find_context(uint32_t id);
void wake(Context* context);
Context* create_context(napi_env env);
napi_value export_listen(napi_env env, napi_callback_info info);
napi_value export_release_at_exit(napi_env env, napi_callback_info info);

/* callbacks.c */
void deliver_messages(Context* context);
void drop_messages(Context* context);
napi_value export_callback(napi_env env, napi_callback_info info);

/* jobs.c; the last needs the lock */
void deliver_jobs(Context* context);
napi_value export_start(napi_env env, napi_callback_info info);
napi_value export_join(napi_env env, napi_callback_info info);
void abandon_jobs(Context* context);

/* allocator.c */
napi_value export_counting_allocator(napi_env env, napi_callback_info info);

/* Fills `args` and returns the context. */
static inline Context* get_arguments(napi_env env, napi_callback_info info, size_t count, napi_value* args) {
  void* context = NULL;
  napi_get_cb_info(env, info, &count, args, NULL, &context);
  return context;
}

static inline uint32_t to_uint32(napi_env env, napi_value value) {
  uint32_t number = 0;
  napi_get_value_uint32(env, value, &number);
  return number;
}

/* The data of a typed array, and its length in elements. */
static inline void* to_data(napi_env env, napi_value value, size_t* length) {
  void* data = NULL;
  size_t count = 0;
  napi_get_typedarray_info(env, value, NULL, &count, &data, NULL, NULL);
  if (length) *length = count;
  return data;
}

static inline napi_value from_uint32(napi_env env, uint32_t number) {
  napi_value value = NULL;
  napi_create_uint32(env, number, &value);
  return value;
}

static inline napi_value from_address(napi_env env, uintptr_t address) {
  napi_value value = NULL;
  napi_create_bigint_uint64(env, address, &value);
  return value;
}

static inline napi_value from_addresses(napi_env env, const uintptr_t* addresses, uint32_t count) {
  napi_value array = NULL;
  napi_create_array(env, &array);
  for (uint32_t i = 0; i < count; i++) napi_set_element(env, array, i, from_address(env, addresses[i]));
  return array;
}

static inline napi_value fail(napi_env env, const char* message) {
  napi_throw_error(env, NULL, message);
  return NULL;
}

/* Calls a function of the listener. The result is NULL if it could not run, as when its worker is being ended. */
static inline napi_value call_listener(napi_env env, napi_ref listener, size_t count, const napi_value* args) {
  napi_value function = NULL, receiver = NULL, result = NULL;
  napi_get_reference_value(env, listener, &function);
  napi_get_global(env, &receiver);
  return napi_call_function(env, receiver, function, count, args, &result) == napi_ok ? result : NULL;
}

#endif
