// Keeps track of what is alive, and notes what a real driver would punish with a crash or a leak.
#include "mock.h"
#include <inttypes.h>
#include <stdarg.h>
#include <sys/mman.h>

enum { BUCKETS = 1 << 14, MOST_FAULT_BYTES = 1 << 20, HOST_ALIGNMENT = 64, HOST_BYTES = 96 };

static Object *buckets[BUCKETS], *newest_object;
Object *oldest_object;
uint64_t next_handle, heap_usage[MOST_GPUS][VK_MAX_MEMORY_HEAPS];
Text faults;

void fault(const Call *call, const char *format, ...) {
  if (faults.length > MOST_FAULT_BYTES) return;
  char message[256];
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  print(&faults, "\"s%s: %s\",", call->entry->name, message);
}

int handle_type(const char *name) {
  int type = 0;
  while (!SAME(handle_types[type].name, name)) type++;
  return type;
}

Object *find_object(int type, uint64_t handle) {
  Object *object = buckets[handle % BUCKETS];
  while (object && (object->handle != handle || object->type != type)) object = object->same_bucket;
  return object;
}

Object *add_object(int type, uint64_t handle, Object *parent) {
  Object *object = malloc(sizeof(Object));
  *object = (Object){.type = type, .gpu = parent ? parent->gpu : -1, .handle = handle, .parent = parent};
  object->same_bucket = buckets[handle % BUCKETS];
  buckets[handle % BUCKETS] = object;
  object->older = newest_object;
  *(newest_object ? &newest_object->newer : &oldest_object) = object;
  newest_object = object;
  if (parent) parent->children++;
  return object;
}

void remove_dependants(Object *parent) {
  for (Object *object = parent->newer, *newer; object && parent->children; object = newer) {
    newer = object->newer;
    if (object->parent == parent && (object->borrowed || object->pooled)) remove_object(object);
  }
}

void remove_object(Object *object) {
  for (Object *other = object->newer; other && object->children; other = other->newer) {
    if (other->parent != object) continue;
    other->parent = NULL;
    object->children--;
  }
  Object **link = &buckets[object->handle % BUCKETS];
  while (*link != object) link = &(*link)->same_bucket;
  *link = object->same_bucket;
  *(object->older ? &object->older->newer : &oldest_object) = object->newer;
  *(object->newer ? &object->newer->older : &newest_object) = object->older;
  if (object->parent) object->parent->children--;
  if (object->bytes) munmap(object->bytes, object->size);
  forget_copies(object);
  free(object->deferred);
  free(object);
}

void forget_objects(void) {
  while (newest_object) {
    // A test that left memory mapped may still hold a view of it.
    if (newest_object->mapped) newest_object->bytes = NULL;
    remove_object(newest_object);
  }
  memset(heap_usage, 0, sizeof heap_usage);
}

void check_handles(const Call *call) {
  EACH_FIELD(field, &call->command->args) {
    if (field->kind != HANDLE_KIND || field->writable || !handle_types[field->type].can_be_destroyed) continue;
    uint64_t count;
    const uint64_t *handles = (const uint64_t *)elements_of(field, call->args, &count);
    for (uint64_t i = 0; i < count; i++)
      if (handles[i] && !find_object(field->type, handles[i]))
        fault(call, "%s 0x%" PRIx64 " is not alive", handle_types[field->type].name, handles[i]);
  }
}

static void *allocate_on_host(const VkAllocationCallbacks *callbacks) {
  VkSystemAllocationScope scope = VK_SYSTEM_ALLOCATION_SCOPE_OBJECT;
  void *first = callbacks->pfnAllocation(callbacks->pUserData, HOST_BYTES / 2, HOST_ALIGNMENT, scope);
  if (!first) return NULL;
  void *grown = callbacks->pfnReallocation(callbacks->pUserData, first, HOST_BYTES, HOST_ALIGNMENT, scope);
  if (grown) return memset(grown, 0xcd, HOST_BYTES);
  callbacks->pfnFree(callbacks->pUserData, first);
  return NULL;
}

static Object *pool_of(const Call *call) {
  const char *name = call->command->args.name;
  const void *info = argument(call, "pAllocateInfo");
  if (SAME(name, "vkAllocateCommandBuffers"))
    return find_object(handle_type("VkCommandPool"),
                       (uint64_t)((const VkCommandBufferAllocateInfo *)info)->commandPool);
  if (SAME(name, "vkAllocateDescriptorSets"))
    return find_object(handle_type("VkDescriptorPool"),
                       (uint64_t)((const VkDescriptorSetAllocateInfo *)info)->descriptorPool);
  return NULL;
}

static uint64_t *created_handles(const Call *call, uint64_t *count, int *type) {
  const Field *field = call->command->creates ? find_field(&call->command->args, call->command->creates) : NULL;
  const void *owner = call->args;
  if (SAME(call->command->args.name, "vkCreatePipelineBinariesKHR")) {
    field = find_field(find_struct("VkPipelineBinaryHandlesInfoKHR"), "pPipelineBinaries");
    owner = argument(call, "pBinaries");
  }
  *count = 0;
  if (!field) return NULL;
  *type = field->type;
  return (uint64_t *)elements_of(field, owner, count);
}

// A handle that an answer has chosen is kept; the others are numbered here.
void create_objects(Call *call) {
  uint64_t count;
  int type;
  uint64_t *handles = created_handles(call, &count, &type);
  if (!count) return;
  const VkAllocationCallbacks *callbacks = argument(call, "pAllocator");
  const Behaviour *behaviour = command_states[call->entry->command].behaviour;
  bool chosen = get(call->outputs, call->command->creates ? call->command->creates : "pBinaries");
  bool all_fail = failed(call) && !call->failing;
  Object *pool = pool_of(call);
  for (uint64_t i = 0; i < count; i++) {
    bool fails = all_fail;
    EACH(position, call->failing) fails |= position->integer == i;
    if (fails) handles[i] = 0;
    else if (!chosen) handles[i] = next_handle++;
    if (!handles[i] || !handle_types[type].can_be_destroyed) continue;
    void *host_allocation = callbacks ? allocate_on_host(callbacks) : NULL;
    if (callbacks && !host_allocation) {
      handles[i] = 0;
      call->result = (uint64_t)VK_ERROR_OUT_OF_HOST_MEMORY;
      continue;
    }
    if ((uintptr_t)host_allocation % HOST_ALIGNMENT) fault(call, "the allocator ignored the alignment");
    Object *object = add_object(type, handles[i], pool ? pool : call->receiver);
    object->gpu = call->gpu;
    object->pooled = pool;
    object->host_allocation = host_allocation;
    if (behaviour && behaviour->after) behaviour->after(call, object);
  }
}

void destroy_objects(Call *call) {
  const Field *field = find_field(&call->command->args, call->command->destroys);
  const char *type = handle_types[field->type].name;
  const VkAllocationCallbacks *callbacks = argument(call, "pAllocator");
  uint64_t count;
  const uint64_t *handles = (const uint64_t *)elements_of(field, call->args, &count);
  for (uint64_t i = 0; i < count; i++) {
    Object *object = find_object(field->type, handles[i]);
    if (!object) continue;
    if (object->borrowed) {
      fault(call, "%s 0x%" PRIx64 " is not the application's to destroy", type, handles[i]);
      continue;
    }
    if (!callbacks != !object->host_allocation) fault(call, "the allocator is not the one that made the %s", type);
    else if (callbacks) callbacks->pfnFree(callbacks->pUserData, object->host_allocation);
    if (object->deferred) fault(call, "the operation is not complete");
    remove_dependants(object);
    if (object->children)
      fault(call, "%s 0x%" PRIx64 " still has %" PRIu64 " children", type, handles[i], object->children);
    remove_object(object);
  }
}
