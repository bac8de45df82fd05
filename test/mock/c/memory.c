// Heaps, memory that can really be mapped, and the buffers and images that are bound to it.
#include "mock.h"
#include <sys/mman.h>

static const Json *heap_index(const Call *call) {
  const VkMemoryAllocateInfo *info = argument(call, "pAllocateInfo");
  return item_at(gpu_setting(call, "heapOfType"), info->memoryTypeIndex);
}

static void check_room(Call *call) {
  const VkMemoryAllocateInfo *info = argument(call, "pAllocateInfo");
  const Json *heap = heap_index(call);
  if (number(system_description, "acceptAnything", false)) return;
  if (!heap) return fault(call, "there is no memory type %u", info->memoryTypeIndex);
  uint64_t size = number(item_at(gpu_setting(call, "heaps"), heap->integer), "size", 0);
  if (info->allocationSize > size || heap_usage[call->gpu][heap->integer] > size - info->allocationSize)
    call->result = (uint64_t)VK_ERROR_OUT_OF_DEVICE_MEMORY;
}

static void report(const Object *memory, VkDeviceMemoryReportEventTypeEXT event) {
  if (!memory->parent || !memory->parent->listener.memory_report) return;
  VkDeviceMemoryReportCallbackDataEXT data = {.sType = VK_STRUCTURE_TYPE_DEVICE_MEMORY_REPORT_CALLBACK_DATA_EXT,
                                              .type = event,
                                              .memoryObjectId = memory->handle,
                                              .size = memory->size,
                                              .objectType = VK_OBJECT_TYPE_DEVICE_MEMORY,
                                              .objectHandle = memory->handle,
                                              .heapIndex = (uint32_t)memory->heap};
  memory->parent->listener.memory_report(&data, memory->parent->listener.user_data);
}

static void allocated(Call *call, Object *memory) {
  const Json *heap = heap_index(call);
  memory->size = ((const VkMemoryAllocateInfo *)argument(call, "pAllocateInfo"))->allocationSize;
  memory->heap = heap ? heap->integer : 0;
  if (memory->gpu >= 0) heap_usage[memory->gpu][memory->heap] += memory->size;
  report(memory, VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_ALLOCATE_EXT);
}

static void free_memory(Call *call) {
  Object *memory = object_argument(call, "memory");
  if (memory && memory->gpu >= 0) heap_usage[memory->gpu][memory->heap] -= memory->size;
  if (memory) report(memory, VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_FREE_EXT);
}

static void report_budgets(Call *call, Object *unused) {
  VkPhysicalDeviceMemoryBudgetPropertiesEXT *budgets =
      find_chained(argument(call, "pMemoryProperties"), VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT);
  if (!budgets || call->gpu < 0) return;
  for (uint32_t heap = 0; heap < VK_MAX_MEMORY_HEAPS; heap++) budgets->heapUsage[heap] += heap_usage[call->gpu][heap];
}

// Pages cost nothing until they are touched, and touching them after the memory is freed is a crash.
char *bytes_of(Object *memory) {
  if (memory->bytes) return memory->bytes;
  void *pages = mmap(NULL, memory->size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return memory->bytes = pages == MAP_FAILED ? NULL : pages;
}

static Object *memory_object(VkDeviceMemory memory) {
  return find_object(handle_type("VkDeviceMemory"), (uint64_t)memory);
}

static Object *buffer_object(VkBuffer buffer) { return find_object(handle_type("VkBuffer"), (uint64_t)buffer); }

static void map(Call *call) {
  const VkMemoryMapInfo *info = argument(call, "pMemoryMapInfo");
  Object *memory = memory_object(info ? info->memory : argument(call, "memory"));
  if (!memory || !bytes_of(memory)) {
    call->result = (uint64_t)VK_ERROR_MEMORY_MAP_FAILED;
    return;
  }
  if (memory->mapped) fault(call, "the memory is mapped already");
  memory->mapped = true;
  *(void **)argument(call, "ppData") = memory->bytes + (info ? info->offset : (uintptr_t)argument(call, "offset"));
}

static void unmap(Call *call) {
  const VkMemoryUnmapInfo *info = argument(call, "pMemoryUnmapInfo");
  Object *memory = memory_object(info ? info->memory : argument(call, "memory"));
  if (!memory) return;
  if (!memory->mapped) fault(call, "the memory is not mapped");
  memory->mapped = false;
}

static uint64_t image_size(const Call *call, const VkImageCreateInfo *info) {
  uint64_t texels = 0;
  for (uint32_t level = 0; level < info->mipLevels && level < 32; level++) {
    uint64_t width = info->extent.width >> level, height = info->extent.height >> level,
             depth = info->extent.depth >> level;
    texels += (width ? width : 1) * (height ? height : 1) * (depth ? depth : 1);
  }
  return texels * info->arrayLayers * info->samples * number(gpu_setting(call, "image"), "bytesPerTexel", 4);
}

static void buffer_created(Call *call, Object *buffer) {
  buffer->size = ((const VkBufferCreateInfo *)argument(call, "pCreateInfo"))->size;
}

static void image_created(Call *call, Object *image) { image->size = image_size(call, argument(call, "pCreateInfo")); }

static uint64_t size_asked_about(const Call *call, bool is_buffer) {
  const void *info = argument(call, "pInfo");
  if (strncmp(call->entry->name, "vkGetDevice", 11) == 0)
    return is_buffer ? ((const VkDeviceBufferMemoryRequirements *)info)->pCreateInfo->size
                     : image_size(call, ((const VkDeviceImageMemoryRequirements *)info)->pCreateInfo);
  Object *object = !info       ? object_argument(call, is_buffer ? "buffer" : "image")
                   : is_buffer ? buffer_object(((const VkBufferMemoryRequirementsInfo2 *)info)->buffer)
                               : find_object(handle_type("VkImage"),
                                             (uint64_t)((const VkImageMemoryRequirementsInfo2 *)info)->image);
  return object ? object->size : 0;
}

static void tell_requirements(Call *call) {
  bool is_buffer = strstr(call->entry->name, "Buffer");
  const Json *setting = gpu_setting(call, is_buffer ? "buffer" : "image");
  VkMemoryRequirements *requirements = argument(call, "pMemoryRequirements");
  if (argument(call, "pInfo")) {
    VkMemoryDedicatedRequirements *dedicated =
        find_chained(requirements, VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS);
    if (dedicated) {
      dedicated->requiresDedicatedAllocation = (VkBool32)number(setting, "requiresDedicated", false);
      dedicated->prefersDedicatedAllocation =
          (VkBool32)number(setting, "prefersDedicated", dedicated->requiresDedicatedAllocation);
    }
    requirements = &((VkMemoryRequirements2 *)requirements)->memoryRequirements;
  }
  uint64_t alignment = number(setting, "alignment", 1), size = size_asked_about(call, is_buffer);
  *requirements = (VkMemoryRequirements){(size + alignment - 1) / alignment * alignment, alignment,
                                         (uint32_t)number(setting, "memoryTypeBits", 1)};
}

static void bind_buffer(VkBuffer handle, VkDeviceMemory memory, VkDeviceSize offset) {
  Object *buffer = buffer_object(handle);
  if (!buffer) return;
  buffer->memory = (uint64_t)memory;
  buffer->offset = offset;
}

static void bind_buffers(Call *call) {
  const VkBindBufferMemoryInfo *infos = argument(call, "pBindInfos");
  if (!infos)
    bind_buffer(argument(call, "buffer"), argument(call, "memory"), (uintptr_t)argument(call, "memoryOffset"));
  for (uintptr_t i = 0; infos && i < (uintptr_t)argument(call, "bindInfoCount"); i++)
    bind_buffer(infos[i].buffer, infos[i].memory, infos[i].memoryOffset);
}

static void tell_address(Call *call) {
  Object *buffer = buffer_object(((const VkBufferDeviceAddressInfo *)argument(call, "pInfo"))->buffer);
  if (buffer) call->result = (buffer->memory << 32) + buffer->offset;
}

void forget_copies(Object *command_buffer) {
  for (Copy *next; command_buffer->copies; command_buffer->copies = next) {
    next = command_buffer->copies->next;
    free(command_buffer->copies);
  }
}

static void begin_recording(Call *call) {
  if (call->receiver) forget_copies(call->receiver);
}

static void record_copies(Call *call) {
  if (!call->receiver) return;
  const VkCopyBufferInfo2 *info = argument(call, "pCopyBufferInfo");
  Copy **tail = &call->receiver->copies;
  while (*tail) tail = &(*tail)->next;
  uint32_t count = info ? info->regionCount : (uint32_t)(uintptr_t)argument(call, "regionCount");
  for (uint32_t i = 0; i < count; i++, tail = &(*tail)->next) {
    *tail = malloc(sizeof(Copy));
    if (info) {
      const VkBufferCopy2 *region = &info->pRegions[i];
      **tail = (Copy){info->srcBuffer, info->dstBuffer, {region->srcOffset, region->dstOffset, region->size}};
    } else
      **tail = (Copy){argument(call, "srcBuffer"), argument(call, "dstBuffer"),
                      ((const VkBufferCopy *)argument(call, "pRegions"))[i]};
  }
}

static char *bytes_of_buffer(VkBuffer handle, uint64_t offset, uint64_t size) {
  Object *buffer = buffer_object(handle);
  Object *memory = buffer ? memory_object((VkDeviceMemory)buffer->memory) : NULL;
  if (!memory || buffer->offset > memory->size) return NULL;
  uint64_t room = memory->size - buffer->offset;
  return offset <= room && size <= room - offset && bytes_of(memory) ? memory->bytes + buffer->offset + offset : NULL;
}

void run_copies(const Call *call, VkCommandBuffer handle) {
  Object *command_buffer = find_object(handle_type("VkCommandBuffer"), (uint64_t)handle);
  for (Copy *copy = command_buffer ? command_buffer->copies : NULL; copy; copy = copy->next) {
    char *from = bytes_of_buffer(copy->source, copy->region.srcOffset, copy->region.size);
    char *to = bytes_of_buffer(copy->destination, copy->region.dstOffset, copy->region.size);
    if (from && to) memmove(to, from, copy->region.size);
    else fault(call, "a copy reaches outside live memory");
  }
}

const Behaviour memory_behaviours[] = {
    {"vkAllocateMemory", check_room, allocated},
    {"vkFreeMemory", free_memory},
    {"vkGetPhysicalDeviceMemoryProperties2", NULL, report_budgets},
    {"vkMapMemory", map},
    {"vkMapMemory2", map},
    {"vkUnmapMemory", unmap},
    {"vkUnmapMemory2", unmap},
    {"vkCreateBuffer", NULL, buffer_created},
    {"vkCreateImage", NULL, image_created},
    {"vkGetBufferMemoryRequirements", tell_requirements},
    {"vkGetBufferMemoryRequirements2", tell_requirements},
    {"vkGetDeviceBufferMemoryRequirements", tell_requirements},
    {"vkGetImageMemoryRequirements", tell_requirements},
    {"vkGetImageMemoryRequirements2", tell_requirements},
    {"vkGetDeviceImageMemoryRequirements", tell_requirements},
    {"vkBindBufferMemory", bind_buffers},
    {"vkBindBufferMemory2", bind_buffers},
    {"vkGetBufferDeviceAddress", tell_address},
    {"vkBeginCommandBuffer", begin_recording},
    {"vkCmdCopyBuffer", record_copies},
    {"vkCmdCopyBuffer2", record_copies},
    {0},
};
