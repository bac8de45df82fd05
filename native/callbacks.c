/*
 * The C functions that stand in for users' callbacks. Inside a call that its own JavaScript thread is making, a
 * callback runs at once. From anywhere else its arguments are copied and queued, so the driver never waits for
 * JavaScript. That copy is the only place where the addon knows structs; Vulkan can never change their layout.
 */
#include <stdlib.h>
#include <string.h>

#include "addon.h"
#include "generated/callback-links.h"

#define MOST_ARGUMENTS 7

typedef struct Link {
  int32_t type;
  const struct Link* next;
} Link;

typedef struct {
  Link link;
  const char* name;
  float color[4];
} Label;

typedef struct {
  Link link;
  int32_t object_type;
  uint64_t handle;
  const char* name;
} ObjectName;

typedef struct {
  Link link;
  uint32_t flags;
  const char* id_name;
  int32_t id_number;
  const char* message;
  uint32_t queue_label_count;
  const Label* queue_labels;
  uint32_t command_label_count;
  const Label* command_labels;
  uint32_t object_count;
  const ObjectName* objects;
} DebugData;

typedef struct {
  Link link;
  uint32_t flags;
  int32_t event;
  uint64_t memory_object_id;
  uint64_t size;
  int32_t object_type;
  uint64_t handle;
  uint32_t heap_index;
} MemoryReport;

/* One copied piece of a message. */
typedef struct Piece {
  struct Piece* next;
  uint64_t data[];
} Piece;

struct Message {
  Message* next;
  uint32_t callback;
  uint32_t job;
  Piece* pieces;
  Slot arguments[MOST_ARGUMENTS];
};

/* Without memory it gives NULL, which reads as something missing. */
static void* copy(Message* message, const void* data, size_t size) {
  Piece* piece = data && size ? malloc(sizeof(Piece) + size) : NULL;
  if (!piece) return NULL;
  piece->next = message->pieces;
  message->pieces = piece;
  return memcpy(piece->data, data, size);
}

static char* copy_string(Message* message, const char* text) {
  return text ? copy(message, text, strlen(text) + 1) : NULL;
}

static const Link* copy_chain(Message* message, const Link* link) {
  while (link && callback_link_size(link->type) == 0) link = link->next;
  Link* own = link ? copy(message, link, callback_link_size(link->type)) : NULL;
  if (own) own->next = copy_chain(message, link->next);
  return own;
}

static const Label* copy_labels(Message* message, const Label* labels, uint32_t count) {
  Label* own = copy(message, labels, count * sizeof(Label));
  for (uint32_t i = 0; own && i < count; i++) {
    own[i].link.next = NULL;
    own[i].name = copy_string(message, own[i].name);
  }
  return own;
}

static void keep_debug_utils(Message* message) {
  DebugData* data = message->arguments[2].p = copy(message, message->arguments[2].p, sizeof(DebugData));
  if (!data) return;
  data->link.next = copy_chain(message, data->link.next);
  data->id_name = copy_string(message, data->id_name);
  data->message = copy_string(message, data->message);
  data->queue_labels = copy_labels(message, data->queue_labels, data->queue_label_count);
  data->command_labels = copy_labels(message, data->command_labels, data->command_label_count);
  ObjectName* objects = copy(message, data->objects, data->object_count * sizeof(ObjectName));
  for (uint32_t i = 0; objects && i < data->object_count; i++) {
    objects[i].link.next = NULL;
    objects[i].name = copy_string(message, objects[i].name);
  }
  data->objects = objects;
}

static void keep_debug_report(Message* message) {
  message->arguments[5].p = copy_string(message, message->arguments[5].p);
  message->arguments[6].p = copy_string(message, message->arguments[6].p);
}

static void keep_memory_report(Message* message) {
  MemoryReport* report = message->arguments[0].p = copy(message, message->arguments[0].p, sizeof(MemoryReport));
  if (report) report->link.next = copy_chain(message, report->link.next);
}

static void free_message(Message* message) {
  for (Piece* piece = message->pieces; piece;) {
    Piece* next = piece->next;
    free(piece);
    piece = next;
  }
  free(message);
}

static bool call_javascript(Context* context, uint32_t callback, const Slot* arguments, uint32_t job) {
  napi_env env = context->env;
  napi_handle_scope scope;
  bool answer = false;
  if (napi_open_handle_scope(env, &scope) != napi_ok) return false;
  napi_value args[] = {from_uint32(env, callback), from_address(env, (uintptr_t)arguments), from_uint32(env, job)};
  /* What the callback calls through other native code is not inside this run. */
  const bool was_running = context->is_running;
  context->is_running = false;
  napi_value result = call_listener(env, context->on_callback, 3, args);
  context->is_running = was_running;
  if (result) napi_get_value_bool(env, result, &answer);
  napi_close_handle_scope(env, scope);
  return answer;
}

/* The user data is two ids and no pointer, so a driver can go on calling after the JavaScript thread has ended. */
static bool report(void* user_data, const Slot arguments[MOST_ARGUMENTS], void (*keep)(Message*)) {
  const uint32_t context_id = (uint32_t)((uintptr_t)user_data >> 32);
  const uint32_t callback = (uint32_t)(uintptr_t)user_data;
  lock_shared();
  Context* own = find_context(context_id);
  const bool is_inside_call = own && own->thread == &running_job && own->is_running;
  unlock_shared();
  if (is_inside_call) return call_javascript(own, callback, arguments, 0);
  Message* message = malloc(sizeof(Message));
  if (!message) return false;
  *message = (Message){.callback = callback, .job = running_job_context == context_id ? running_job : 0};
  memcpy(message->arguments, arguments, sizeof message->arguments);
  keep(message);
  lock_shared();
  Context* context = find_context(context_id);
  if (context) {
    if (context->first_message) context->last_message->next = message;
    else context->first_message = message;
    context->last_message = message;
    context->has_messages = true;
    wake(context);
  }
  unlock_shared();
  if (!context) free_message(message);
  return false;
}

static uint32_t on_debug_utils(int32_t severity, uint32_t types, void* data, void* user_data) {
  const Slot arguments[MOST_ARGUMENTS] = {{.i = severity}, {.I = types}, {.p = data}};
  return report(user_data, arguments, keep_debug_utils);
}

static uint32_t on_debug_report(uint32_t flags, int32_t type, uint64_t object, size_t location, int32_t code,
                                char* layer, char* text, void* user_data) {
  const Slot arguments[MOST_ARGUMENTS] = {{.I = flags}, {.i = type},  {.Q = object}, {.Q = location},
                                          {.i = code},  {.p = layer}, {.p = text}};
  return report(user_data, arguments, keep_debug_report);
}

static void on_memory_report(void* data, void* user_data) {
  const Slot arguments[MOST_ARGUMENTS] = {{.p = data}};
  report(user_data, arguments, keep_memory_report);
}

static Message* take_messages(Context* context) {
  lock_shared();
  Message* first = context->first_message;
  context->first_message = NULL;
  context->has_messages = false;
  unlock_shared();
  return first;
}

void deliver_messages(Context* context) {
  for (Message* message = take_messages(context); message;) {
    Message* next = message->next;
    call_javascript(context, message->callback, message->arguments, message->job);
    free_message(message);
    message = next;
  }
}

void drop_messages(Context* context) {
  for (Message* message = take_messages(context); message;) {
    Message* next = message->next;
    free_message(message);
    message = next;
  }
}

napi_value export_callback(napi_env env, napi_callback_info info) {
  const uintptr_t functions[] = {(uintptr_t)on_debug_utils, (uintptr_t)on_debug_report, (uintptr_t)on_memory_report};
  napi_value args[2];
  Context* context = get_arguments(env, info, 2, args);
  const uintptr_t pair[] = {functions[to_uint32(env, args[0])], (uintptr_t)context->id << 32 | to_uint32(env, args[1])};
  return from_addresses(env, pair, 2);
}
