// The path of every call: record it, find the rules that match, wait if told to, then act and answer.
#include "mock.h"
#include <errno.h>
#include <inttypes.h>
#include <time.h>

pthread_mutex_t lock;
pthread_cond_t gate_opened = PTHREAD_COND_INITIALIZER;
const Json *system_description, *peeks;
Text call_log;
bool recording = true;
int busy;

__attribute__((constructor)) static void start(void) {
  pthread_mutexattr_t attributes;
  pthread_mutexattr_init(&attributes);
  pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutex_init(&lock, &attributes);
  const Behaviour *tables[] = {setup_behaviours, memory_behaviours, queue_behaviours, message_behaviours};
  for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
    for (const Behaviour *behaviour = tables[i]; behaviour->command; behaviour++)
      for (const Entry *entry = entries; entry->name; entry++)
        if (SAME(entry->name, behaviour->command)) command_states[entry->command].behaviour = behaviour;
}

bool failed(const Call *call) { return call->command->returns_result && (int32_t)call->result < 0; }

// An argument as a pointer-sized value; null if the command has none of that name.
void *argument(const Call *call, const char *name) {
  const Field *field = find_field(&call->command->args, name);
  return field ? (void *)(uintptr_t)load((char *)call->args + field->offset, field->size, UNSIGNED) : NULL;
}

Object *object_argument(const Call *call, const char *name) {
  return find_object(find_field(&call->command->args, name)->type, (uintptr_t)argument(call, name));
}

const Json *gpu_setting(const Call *call, const char *key) {
  return get(item_at(get(system_description, "gpus"), (size_t)call->gpu), key);
}

static void find_receiver(Call *call) {
  const Field *first = call->command->args.fields;
  if (first->kind != HANDLE_KIND) return;
  uint64_t handle = *(uint64_t *)call->args;
  call->receiver = find_object(first->type, handle);
  if (call->receiver) call->gpu = call->receiver->gpu;
  else if (handle - GPU_HANDLE(0) < MOST_GPUS) call->gpu = (int)(handle - GPU_HANDLE(0));
}

static void record_entry(Call *call, bool deferred) {
  static uint64_t calls, threads;
  static _Thread_local uint64_t thread;
  if (!thread) thread = ++threads;
  call->id = recording ? ++calls : 0;
  if (!recording) return;
  print(&call_log,
        "{\"id\":%" PRIu64 ",\"command\":\"s%s\",\"name\":\"s%s\",\"thread\":%" PRIu64 ",%s\"args\":", call->id,
        call->command->args.name, call->entry->name, thread, deferred ? "\"deferred\":true," : "");
  print_struct(&call_log, &call->command->args, call->args, false);
  close_with(&call_log, '}');
}

static void record_exit(const Call *call) {
  if (!call->id) return;
  print(&call_log, "{\"id\":%" PRIu64 ",\"result\":", call->id);
  if (call->command->returns_result) print(&call_log, "%d,\"outputs\":", (int32_t)call->result);
  else print(&call_log, "\"n%" PRIu64 "\",\"outputs\":", call->result);
  print_struct(&call_log, &call->command->args, call->args, true);
  close_with(&call_log, '}');
}

// Each effect comes from the newest rule that has it. A rule with nothing left to add is not used up.
static void apply_rules(Call *call, Rule *rules) {
  for (Rule *rule = rules; rule; rule = rule->older) {
    const Json *json = rule->json, *gpu = get(json, "gpu");
    if (rule->released || rule->times == 0 || (gpu && (int)gpu->integer != call->gpu)) continue;
    const Json **effect = get(json, "outputs")   ? &call->outputs
                          : get(json, "result")  ? &call->injected
                          : get(json, "defer")   ? &call->defer
                          : get(json, "message") ? &call->message
                                                 : NULL;
    if ((effect ? *effect != NULL : call->gate != NULL) ||
        !matches(&call->command->args, call->args, get(json, "when")))
      continue;
    if (rule->skip > 0) {
      rule->skip--;
      continue;
    }
    rule->times--;
    rule->hits++;
    if (effect) *effect = json->first;
    else call->gate = rule;
    if (effect == &call->injected) call->failing = get(json, "failing");
  }
}

// Returns false if the call's own timeout ran out first.
static bool wait_at_gate(Call *call) {
  Rule *gate = call->gate;
  bool has_timeout = find_field(&call->command->args, "timeout");
  uint64_t timeout = has_timeout ? (uintptr_t)argument(call, "timeout") : UINT64_MAX;
  const Field *info = find_field(&call->command->args, "pAcquireInfo");
  if (info && SAME(structs[info->type].name, "VkAcquireNextImageInfoKHR"))
    timeout = ((const VkAcquireNextImageInfoKHR *)argument(call, "pAcquireInfo"))->timeout;
  uint64_t release = number(gate->json, "releaseAfter", UINT64_MAX), limit = release < timeout ? release : timeout;

  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  uint64_t nanoseconds = (uint64_t)until.tv_nsec + limit % 1000000000;
  until.tv_sec += (time_t)(limit / 1000000000 + nanoseconds / 1000000000);
  until.tv_nsec = (long)(nanoseconds % 1000000000);
  gate->waiting++;
  while (!gate->released && pthread_cond_timedwait(&gate_opened, &lock, &until) != ETIMEDOUT) continue;
  gate->waiting--;

  if (gate->released_with) call->injected = gate->released_with;
  check_handles(call);
  if (gate->released || release <= timeout) return true;
  call->result = timeout == 0 && strstr(call->entry->name, "Acquire") ? VK_NOT_READY : VK_TIMEOUT;
  return false;
}

// With no answer an enumeration is empty, and a handle that is asked for is a new one.
static void write_defaults(Call *call) {
  const Type *type = &call->command->args;
  EACH_FIELD(field, type) {
    if (!field->writable) continue;
    const Field *count = field->count ? find_field(type, field->count) : NULL;
    void *count_pointer = count && count->pointers ? argument(call, count->name) : NULL;
    bool answered = false;
    EACH(output, call->outputs) {
      const char *shared = find_field(type, output->key)->count;
      answered |= count && shared && SAME(shared, count->name);
    }
    if (count_pointer && !answered) store(count_pointer, count->unit, 0);
    if (!count && call->command->retrieves && SAME(field->name, call->command->retrieves))
      *(uint64_t *)argument(call, field->name) = next_handle++;
  }
}

// Unlike other commands, this one writes nothing at all into a buffer that is too small.
static bool refuses_partial_data(const Call *call) {
  if (!SAME(call->command->args.name, "vkGetShaderBinaryDataEXT") || !argument(call, "pData")) return false;
  size_t *size = argument(call, "pDataSize");
  const Json *data = get(call->outputs, "pData");
  if (!data || data->count <= *size) return false;
  *size = 0;
  return true;
}

static void act(Call *call) {
  const Command *command = call->command;
  const Behaviour *behaviour = command_states[call->entry->command].behaviour;
  find_receiver(call);
  if (call->injected) call->result = call->injected->integer;
  if (!failed(call)) {
    if (behaviour && behaviour->before) behaviour->before(call);
    else write_defaults(call);
  }
  if (call->outputs) {
    bool incomplete = refuses_partial_data(call) || assign_struct(&command->args, call->args, call->outputs, INPUT);
    if (incomplete && command->returns_result && call->result == VK_SUCCESS) call->result = VK_INCOMPLETE;
  }
  create_objects(call);
  if (failed(call)) return;
  if (!command->creates && behaviour && behaviour->after) behaviour->after(call, NULL);
  if (command->destroys) destroy_objects(call);
  if (call->injected) call->result = call->injected->integer;
}

// Only the arguments themselves are kept. What they point to is the caller's to keep alive.
static bool defer(Call *call) {
  Object *operation = argument(call, "deferredOperation") ? object_argument(call, "deferredOperation") : NULL;
  if (!operation) return false;
  Call *later = operation->deferred = malloc(sizeof(Call) + call->command->args.size);
  *later = *call;
  later->args = memcpy(later + 1, call->args, call->command->args.size);
  if (get(call->defer, "result")) later->injected = get(call->defer, "result");
  operation->size = number(call->defer, "joins", 1);
  call->result = VK_OPERATION_DEFERRED_KHR;
  return true;
}

void complete_deferred(Object *operation) {
  Call *call = operation->deferred;
  operation->deferred = NULL;
  record_entry(call, true);
  check_handles(call);
  act(call);
  record_exit(call);
  operation->value = call->result;
  free(call);
}

uint64_t enter(int entry, void *args) {
  Call call = {.entry = &entries[entry], .command = &commands[entries[entry].command], .args = args, .gpu = -1};
  CommandState *state = &command_states[call.entry->command];
  pthread_mutex_lock(&lock);
  busy++;
  state->calls++;
  record_entry(&call, false);
  check_handles(&call);
  find_receiver(&call);
  apply_rules(&call, state->rules);
  apply_rules(&call, state->described);
  if (call.message) send_message(call.message, &call);
  if ((!call.gate || wait_at_gate(&call)) && !(call.defer && defer(&call))) act(&call);
  record_exit(&call);
  busy--;
  pthread_mutex_unlock(&lock);
  return call.result;
}
