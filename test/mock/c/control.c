// The one function through which tests drive the mock: a request goes in and a reply comes out.
#include "mock.h"
#include <inttypes.h>

// Both halves are set, so that a handle cut to 32 bits is never still right.
static const uint64_t FIRST_HANDLE = 0x0000510000000001;

static CommandState *state_for(const Json *request) { return &command_states[number(request, "command", 0)]; }

static Rule *add_rule(const Json *json, Rule **list) {
  static uint64_t rules;
  Rule *rule = keep(sizeof(Rule));
  *rule = (Rule){.id = ++rules,
                 .skip = number(json, "skip", 0),
                 .times = number(json, "times", UINT64_MAX),
                 .json = json,
                 .older = *list};
  return *list = rule;
}

static void describe(const Json *request, Text *reply) {
  system_description = get(request, "system");
  for (int id = 0; commands[id].args.name; id++) command_states[id].described = NULL;
  EACH(rule, get(request, "rules")) add_rule(rule, &state_for(rule)->described);
}

static void reset(const Json *request, Text *reply) {
  for (int id = 0; commands[id].args.name; id++) {
    CommandState *state = &command_states[id];
    for (Rule *rule = state->rules; rule; rule = rule->older) rule->released = true;
    *state = (CommandState){.behaviour = state->behaviour};
  }
  pthread_cond_broadcast(&gate_opened);
  for (int id = 0; entries[id].name; id++) hidden_entries[id] = 0;
  forget_objects();
  // Numbers are not used again, so what an earlier test left behind cannot be taken for a new object.
  static uint64_t resets;
  next_handle = FIRST_HANDLE + (resets++ << 32);
  faults.length = call_log.length = 0;
  system_description = peeks = NULL;
  recording = true;
  if (!busy) release_kept();
}

static void rule(const Json *request, Text *reply) {
  const Json *json = get(request, "rule");
  print(reply, "%" PRIu64 ",", add_rule(json, &state_for(json)->rules)->id);
}

static void touch_rule(const Json *request, Text *reply) {
  Rule *rule = state_for(request)->rules;
  while (rule && rule->id != number(request, "id", 0)) rule = rule->older;
  if (!rule) return;
  if (number(request, "end", false)) {
    rule->released = true;
    rule->released_with = get(request, "result");
    pthread_cond_broadcast(&gate_opened);
  }
  print(reply, "{\"hits\":%" PRIu64 ",\"waiting\":%" PRIu64 "},", rule->hits, rule->waiting);
}

static void hide(const Json *request, Text *reply) {
  for (int id = 0; entries[id].name; id++)
    if (SAME(entries[id].name, get(request, "name")->bytes)) hidden_entries[id] |= (uint32_t)number(request, "gpus", 0);
}

static void configure(const Json *request, Text *reply) {
  recording = number(request, "recording", recording);
  next_handle = number(request, "nextHandle", next_handle);
  if (get(request, "peeks")) peeks = get(request, "peeks");
}

static void print_list(Text *reply, const Text *items) {
  print(reply, "[%.*s", (int)items->length, items->length ? items->data : "");
  close_with(reply, ']');
}

static void take_log(const Json *request, Text *reply) {
  print_list(reply, &call_log);
  call_log.length = 0;
}

static void list_faults(const Json *request, Text *reply) { print_list(reply, &faults); }

static void count(const Json *request, Text *reply) { print(reply, "%" PRIu64 ",", state_for(request)->calls); }

static void clear_calls(const Json *request, Text *reply) {
  for (int id = 0; commands[id].args.name; id++) command_states[id].calls = 0;
  call_log.length = 0;
}

static void list_live(const Json *request, Text *reply) {
  print(reply, "[");
  for (const Object *object = oldest_object; object; object = object->newer)
    if (!object->borrowed)
      print(reply, "{\"type\":\"s%s\",\"handle\":\"n%" PRIu64 "\",\"parent\":\"n%" PRIu64 "\"},",
            handle_types[object->type].name, object->handle, object->parent ? object->parent->handle : 0);
  close_with(reply, ']');
}

static void read_deferred(const Json *request, Text *reply) {
  Object *operation = find_object(handle_type("VkDeferredOperationKHR"), number(request, "handle", 0));
  if (operation && operation->deferred)
    print_struct(reply, &operation->deferred->command->args, operation->deferred->args, false);
}

static void read_memory(const Json *request, Text *reply) {
  Object *memory = find_object(handle_type("VkDeviceMemory"), number(request, "handle", 0));
  uint64_t offset = number(request, "offset", 0), size = number(request, "size", 0);
  if (memory && offset + size <= memory->size && bytes_of(memory))
    print_bytes(reply, 'x', memory->bytes + offset, size);
}

static void list_heap_usage(const Json *request, Text *reply) {
  print(reply, "[");
  for (uint32_t heap = 0; heap < VK_MAX_MEMORY_HEAPS; heap++)
    print(reply, "%" PRIu64 ",", heap_usage[number(request, "gpu", 0)][heap]);
  close_with(reply, ']');
}

static void message(const Json *request, Text *reply) { send_message(get(request, "message"), NULL); }

static void list_constants(const Json *request, Text *reply) {
  print(reply, "{");
  for (const Constant *constant = constants; constant->name; constant++)
    print(reply, constant->size == 8 ? "\"%s\":\"n%" PRIu64 "\"," : "\"%s\":%" PRId64 ",", constant->name,
          constant->value);
  close_with(reply, '}');
}

static void list_layouts(const Json *request, Text *reply) {
  print(reply, "{");
  for (const Type *type = structs; type->name; type++) print_layout(reply, type);
  close_with(reply, '}');
}

static void read_struct(const Json *request, Text *reply) {
  print_struct(reply, find_struct(get(request, "type")->bytes), get(request, "bytes")->bytes, false);
}

static void write_struct(const Json *request, Text *reply) {
  const Type *type = find_struct(get(request, "type")->bytes);
  void *value = keep(type->size);
  assign_struct(type, value, get(request, "members"), FRESH);
  print_bytes(reply, 'x', value, type->size);
}

static void *VKAPI_CALL allocate(void *user_data, size_t size, size_t alignment, VkSystemAllocationScope scope) {
  return aligned_alloc(alignment, (size + alignment - 1) / alignment * alignment);
}

// The mock never fills a block before it has grown it, so there is nothing to carry over.
static void *VKAPI_CALL reallocate(void *user_data, void *old, size_t size, size_t alignment,
                                   VkSystemAllocationScope scope) {
  free(old);
  return allocate(user_data, size, alignment, scope);
}

static void VKAPI_CALL release(void *user_data, void *block) { free(block); }

static void list_allocator(const Json *request, Text *reply) {
  print(reply, "{\"allocation\":\"n%" PRIuPTR "\",\"reallocation\":\"n%" PRIuPTR "\",\"free\":\"n%" PRIuPTR "\"},",
        (uintptr_t)allocate, (uintptr_t)reallocate, (uintptr_t)release);
}

static const struct {
  const char *name;
  void (*run)(const Json *request, Text *reply);
} operations[] = {
    {"describe", describe},
    {"reset", reset},
    {"rule", rule},
    {"touchRule", touch_rule},
    {"hide", hide},
    {"configure", configure},
    {"takeLog", take_log},
    {"faults", list_faults},
    {"count", count},
    {"clearCalls", clear_calls},
    {"live", list_live},
    {"deferred", read_deferred},
    {"memory", read_memory},
    {"heaps", list_heap_usage},
    {"message", message},
    {"constants", list_constants},
    {"layouts", list_layouts},
    {"readStruct", read_struct},
    {"writeStruct", write_struct},
    {"allocator", list_allocator},
};

// The reply is good until this thread's next request.
EXPORT const char *mock_control(const char *operation, const char *source) {
  static _Thread_local Text reply;
  pthread_mutex_lock(&lock);
  reply.length = 0;
  const Json *request = *source ? parse(&source) : NULL;
  for (size_t i = 0; i < sizeof operations / sizeof *operations; i++)
    if (SAME(operations[i].name, operation)) operations[i].run(request, &reply);
  pthread_mutex_unlock(&lock);
  if (reply.length == 0) return "null";
  reply.data[reply.length - 1] = '\0';
  return reply.data;
}
