/* The addon's exports, and those of them that run streams or touch raw memory. */
#include "addon.h"

#include <string.h>

static void* to_pointer(napi_env env, napi_value value) {
  uint64_t address = 0;
  bool lossless;
  napi_get_value_bigint_uint64(env, value, &address, &lossless);
  return (void*)(uintptr_t)address;
}

static napi_value export_open_loader(napi_env env, napi_callback_info info) {
  napi_value argument;
  char path[4096] = "", reason[4608];
  get_arguments(env, info, 1, &argument);
  napi_get_value_string_utf8(env, argument, path, sizeof path, NULL);
  void* function = find_in_library(path, "vkGetInstanceProcAddr", reason, sizeof reason);
  return function ? from_address(env, (uintptr_t)function) : fail(env, reason);
}

static void run_here(Context* context, uint8_t* stream) {
  const bool was_running = context->is_running;
  context->is_running = true;
  run_stream(stream, context->callees);
  context->is_running = was_running;
  if (!atomic_load_explicit(&context->has_messages, memory_order_relaxed)) return;
  /* What other threads said meanwhile should not wait for the event loop. A callback's own calls use the head too. */
  Slot result;
  memcpy(&result, stream + sizeof result, sizeof result);
  deliver_messages(context);
  memcpy(stream + sizeof result, &result, sizeof result);
}

static napi_value export_attach(napi_env env, napi_callback_info info) {
  napi_value args[2];
  Context* context = get_arguments(env, info, 2, args);
  context->stream = to_data(env, args[0], NULL);
  context->callees = to_data(env, args[1], NULL);
  return NULL;
}

static napi_value export_run(napi_env env, napi_callback_info info) {
  void* context;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &context);
  run_here(context, ((Context*)context)->stream);
  return NULL;
}

static napi_value export_run_once(napi_env env, napi_callback_info info) {
  napi_value words;
  Context* context = get_arguments(env, info, 1, &words);
  run_here(context, to_data(env, words, NULL));
  return NULL;
}

static napi_value export_address_of(napi_env env, napi_callback_info info) {
  napi_value bytes;
  get_arguments(env, info, 1, &bytes);
  return from_address(env, (uintptr_t)to_data(env, bytes, NULL));
}

static napi_value copy_bytes(napi_env env, napi_callback_info info, bool is_read) {
  napi_value args[2];
  size_t size;
  get_arguments(env, info, 2, args);
  void* native = to_pointer(env, args[0]);
  void* bytes = to_data(env, args[1], &size);
  if (size > 0) memmove(is_read ? bytes : native, is_read ? native : bytes, size);
  return NULL;
}

static napi_value export_read(napi_env env, napi_callback_info info) { return copy_bytes(env, info, true); }
static napi_value export_write(napi_env env, napi_callback_info info) { return copy_bytes(env, info, false); }

static napi_value export_read_string(napi_env env, napi_callback_info info) {
  napi_value address, text = NULL;
  get_arguments(env, info, 1, &address);
  napi_create_string_utf8(env, to_pointer(env, address), NAPI_AUTO_LENGTH, &text);
  return text;
}

static napi_value export_wrap(napi_env env, napi_callback_info info) {
  napi_value args[2], buffer = NULL;
  int64_t size = 0;
  get_arguments(env, info, 2, args);
  napi_get_value_int64(env, args[1], &size);
  napi_status status = napi_create_external_arraybuffer(env, to_pointer(env, args[0]), (size_t)size, NULL, NULL, &buffer);
  /* Where external buffers are forbidden nothing is thrown, and the result is undefined. */
  return status == napi_ok ? buffer : NULL;
}

static napi_value export_detach(napi_env env, napi_callback_info info) {
  napi_value buffer;
  get_arguments(env, info, 1, &buffer);
  return napi_detach_arraybuffer(env, buffer) == napi_ok ? NULL : fail(env, "a mapping could not be detached");
}

NAPI_MODULE_INIT(/* env, exports */) {
  static const struct {
    const char* name;
    napi_callback function;
  } functions[] = {
      {"openLoader", export_open_loader},
      {"attach", export_attach},
      {"run", export_run},
      {"runOnce", export_run_once},
      {"start", export_start},
      {"join", export_join},
      {"listen", export_listen},
      {"callback", export_callback},
      {"addressOf", export_address_of},
      {"read", export_read},
      {"write", export_write},
      {"readString", export_read_string},
      {"wrap", export_wrap},
      {"detach", export_detach},
      {"countingAllocator", export_counting_allocator},
      {"releaseAtExit", export_release_at_exit},
  };
  Context* context = create_context(env);
  if (!context) return fail(env, "out of memory");
  pin_addon();
  napi_value value;
  for (size_t i = 0; i < sizeof functions / sizeof functions[0]; i++) {
    napi_create_function(env, functions[i].name, NAPI_AUTO_LENGTH, functions[i].function, context, &value);
    napi_set_named_property(env, exports, functions[i].name, value);
  }
  napi_create_string_utf8(env, signatures_digest, NAPI_AUTO_LENGTH, &value);
  napi_set_named_property(env, exports, "signatures", value);
  return exports;
}
