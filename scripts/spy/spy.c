/*
 * A Vulkan layer that logs calls and can pretend to be another device. It sits just above the driver, so the validation
 * layer believes what it pretends. index.ts builds and enables it. The variables are read when an instance is created.
 *
 *   SPY_LOG=FILE     Appends one JSON object a line for each watched call. Masks and enums are numbers.
 *   SPY_DISCRETE=1   Two memory types in two heaps: device-local alone, and host-visible alone.
 *   SPY_QUEUES=1     Adds a compute family (1) and a transfer family (2).
 *   SPY_GRANULARITY=N      The transfer family copies images in tiles of N texels.
 *   SPY_LIMITS=NAME=N,...  Replaces limits on descriptors.
 *
 * It assumes a driver with one queue and one memory type, as lavapipe is, and one thread that submits.
 */
#define _GNU_SOURCE
#define VK_NO_PROTOTYPES
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_layer.h>

#define EACH(i, count) for (uint32_t i = 0; i < (count); i++)
#define COMMA(i) ((i) ? "," : "")
#define ID(handle) ((uint64_t)(uintptr_t)(handle))
/* Defines the replacement of vkNAME, and next_NAME, through which it calls on. */
#define HOOK(type, name, ...) static PFN_vk##name next_##name; static VKAPI_ATTR type VKAPI_CALL spy_##name(__VA_ARGS__)

static PFN_vkGetInstanceProcAddr next_instance_proc;
static PFN_vkGetDeviceProcAddr next_device_proc;
static VkInstance last_instance;
static FILE *log_file;
static int discrete, more_queues, granularity;
static char limits[1024];

static void *find(const void *chain, VkStructureType type) {
  const VkBaseInStructure *link = chain;
  while (link && link->sType != type) link = link->pNext;
  return (void *)link;
}

/* ---- The log ---- */

#define put(...) fprintf(log_file, __VA_ARGS__)

static void begin(const char *call, VkCommandBuffer cmd) {
  flockfile(log_file);
  put("{\"call\":\"%s\"", call);
  if (cmd) put(",\"cmd\":\"%" PRIx64 "\"", ID(cmd));
}

static void end(void) {
  put("}\n");
  fflush(log_file);
  funlockfile(log_file);
}

static void put_barrier(uint64_t src, uint64_t dst, uint32_t memory, uint32_t buffers, uint32_t images) {
  put(",\"src\":%" PRIu64 ",\"dst\":%" PRIu64 ",\"memory\":%u,\"buffers\":%u,\"images\":%u", src, dst, memory, buffers, images);
}

#define PUT_LAYOUTS(count, barriers)                                                          \
  put(",\"layouts\":[");                                                                      \
  EACH(i, count) put("%s[%d,%d]", COMMA(i), (barriers)[i].oldLayout, (barriers)[i].newLayout); \
  put("]")

HOOK(void, CmdPipelineBarrier, VkCommandBuffer cmd, VkPipelineStageFlags src, VkPipelineStageFlags dst,
     VkDependencyFlags flags, uint32_t memory_count, const VkMemoryBarrier *memory, uint32_t buffer_count,
     const VkBufferMemoryBarrier *buffers, uint32_t image_count, const VkImageMemoryBarrier *images) {
  begin("vkCmdPipelineBarrier", cmd);
  put_barrier(src, dst, memory_count, buffer_count, image_count);
  PUT_LAYOUTS(image_count, images);
  end();
  next_CmdPipelineBarrier(cmd, src, dst, flags, memory_count, memory, buffer_count, buffers, image_count, images);
}

static void put_attachment(const char *before, const VkRenderingAttachmentInfo *attachment) {
  if (!attachment || !attachment->imageView) put("%snull", before);
  else put("%s{\"load\":%d,\"store\":%d,\"resolves\":%s}", before, attachment->loadOp, attachment->storeOp,
           attachment->resolveMode ? "true" : "false");
}

HOOK(void, CmdBeginRendering, VkCommandBuffer cmd, const VkRenderingInfo *info) {
  begin("vkCmdBeginRendering", cmd);
  put(",\"colors\":[");
  EACH(i, info->colorAttachmentCount) put_attachment(COMMA(i), &info->pColorAttachments[i]);
  put_attachment("],\"depth\":", info->pDepthAttachment);
  put_attachment(",\"stencil\":", info->pStencilAttachment);
  end();
  next_CmdBeginRendering(cmd, info);
}

HOOK(void, CmdBindPipeline, VkCommandBuffer cmd, VkPipelineBindPoint point, VkPipeline pipeline) {
  begin("vkCmdBindPipeline", cmd);
  put(",\"bindPoint\":%d,\"pipeline\":\"%" PRIx64 "\"", point, ID(pipeline));
  end();
  next_CmdBindPipeline(cmd, point, pipeline);
}

static void put_sets(uint32_t count, const VkDescriptorSet *sets) {
  put(",\"sets\":[");
  EACH(i, count) put("%s\"%" PRIx64 "\"", COMMA(i), ID(sets[i]));
  put("]");
}

HOOK(void, CmdBindDescriptorSets, VkCommandBuffer cmd, VkPipelineBindPoint point, VkPipelineLayout layout,
     uint32_t first, uint32_t count, const VkDescriptorSet *sets, uint32_t offset_count, const uint32_t *offsets) {
  begin("vkCmdBindDescriptorSets", cmd);
  put(",\"bindPoint\":%d,\"first\":%u,\"dynamicOffsets\":%u", point, first, offset_count);
  put_sets(count, sets);
  end();
  next_CmdBindDescriptorSets(cmd, point, layout, first, count, sets, offset_count, offsets);
}

HOOK(VkResult, AllocateDescriptorSets, VkDevice device, const VkDescriptorSetAllocateInfo *info, VkDescriptorSet *sets) {
  VkResult result = next_AllocateDescriptorSets(device, info, sets);
  begin("vkAllocateDescriptorSets", NULL);
  put_sets(result == VK_SUCCESS ? info->descriptorSetCount : 0, sets);
  end();
  return result;
}

HOOK(void, UpdateDescriptorSets, VkDevice device, uint32_t write_count, const VkWriteDescriptorSet *writes,
     uint32_t copy_count, const VkCopyDescriptorSet *copies) {
  uint32_t descriptors = 0;
  EACH(i, write_count) descriptors += writes[i].descriptorCount;
  begin("vkUpdateDescriptorSets", NULL);
  put(",\"writes\":%u,\"descriptors\":%u,\"copies\":%u", write_count, descriptors, copy_count);
  end();
  next_UpdateDescriptorSets(device, write_count, writes, copy_count, copies);
}

/* For calls of which only the name is logged. */
#define NAMED(name, arguments, ...)                      \
  HOOK(void, name, VkCommandBuffer cmd, __VA_ARGS__) {   \
    begin("vk" #name, cmd);                              \
    end();                                               \
    next_##name arguments;                               \
  }
NAMED(CmdBindVertexBuffers, (cmd, first, count, buffers, offsets), uint32_t first, uint32_t count,
      const VkBuffer *buffers, const VkDeviceSize *offsets)
NAMED(CmdBindIndexBuffer, (cmd, buffer, offset, type), VkBuffer buffer, VkDeviceSize offset, VkIndexType type)
NAMED(CmdBindShadersEXT, (cmd, count, stages, shaders), uint32_t count, const VkShaderStageFlagBits *stages,
      const VkShaderEXT *shaders)
NAMED(CmdPushConstants, (cmd, layout, stages, offset, size, values), VkPipelineLayout layout,
      VkShaderStageFlags stages, uint32_t offset, uint32_t size, const void *values)
NAMED(CmdDispatch, (cmd, x, y, z), uint32_t x, uint32_t y, uint32_t z)
NAMED(CmdCopyBuffer, (cmd, from, to, count, regions), VkBuffer from, VkBuffer to, uint32_t count,
      const VkBufferCopy *regions)

/* ---- Queues: each pretended family gets a handle of its own that stands for the driver's one queue ---- */

static struct { void *loader_table; VkQueue real; } stand_ins[3];

static uint32_t family_of(VkQueue queue) {
  EACH(family, 3) if ((void *)queue == &stand_ins[family]) return family;
  return 0;
}

static VkQueue real(VkQueue queue) { return family_of(queue) ? stand_ins[family_of(queue)].real : queue; }

static void stand_in(VkDevice device, uint32_t family, VkQueue *queue) {
  if (!more_queues || family == 0) return;
  stand_ins[family].loader_table = *(void **)device;
  stand_ins[family].real = *queue;
  *queue = (VkQueue)&stand_ins[family];
}

HOOK(void, GetDeviceQueue, VkDevice device, uint32_t family, uint32_t index, VkQueue *queue) {
  next_GetDeviceQueue(device, more_queues ? 0 : family, index, queue);
  stand_in(device, family, queue);
}

HOOK(void, GetDeviceQueue2, VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *queue) {
  VkDeviceQueueInfo2 copy = *info;
  if (more_queues) copy.queueFamilyIndex = 0;
  next_GetDeviceQueue2(device, &copy, queue);
  stand_in(device, info->queueFamilyIndex, queue);
}

HOOK(VkResult, CreateCommandPool, VkDevice device, const VkCommandPoolCreateInfo *info,
     const VkAllocationCallbacks *allocator, VkCommandPool *pool) {
  VkCommandPoolCreateInfo copy = *info;
  if (more_queues) copy.queueFamilyIndex = 0;
  return next_CreateCommandPool(device, &copy, allocator, pool);
}

HOOK(VkResult, QueueSubmit, VkQueue queue, uint32_t count, const VkSubmitInfo *submits, VkFence fence) {
  uint32_t buffers = 0, waits = 0;
  begin("vkQueueSubmit", NULL);
  put(",\"family\":%u,\"waitStages\":[", family_of(queue));
  EACH(i, count) {
    buffers += submits[i].commandBufferCount;
    EACH(k, submits[i].waitSemaphoreCount) put("%s%u", COMMA(waits++), submits[i].pWaitDstStageMask[k]);
  }
  put("],\"commandBuffers\":%u", buffers);
  end();
  return next_QueueSubmit(real(queue), count, submits, fence);
}

HOOK(VkResult, QueuePresentKHR, VkQueue queue, const VkPresentInfoKHR *info) {
  begin("vkQueuePresentKHR", NULL);
  end();
  return next_QueuePresentKHR(real(queue), info);
}

HOOK(VkResult, QueueWaitIdle, VkQueue queue) { return next_QueueWaitIdle(real(queue)); }

static VkQueueFamilyProperties pretend_family(VkQueueFamilyProperties first, uint32_t family) {
  if (family == 1) first.queueFlags = VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT;
  if (family == 2) first.queueFlags = VK_QUEUE_TRANSFER_BIT;
  if (family == 2) first.minImageTransferGranularity = (VkExtent3D){granularity, granularity, granularity};
  return first;
}

HOOK(void, GetPhysicalDeviceQueueFamilyProperties, VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties *list) {
  uint32_t room = list && *count < 3 ? *count : 3;
  next_GetPhysicalDeviceQueueFamilyProperties(gpu, count, list);
  if (!more_queues) return;
  *count = room;
  if (list) EACH(i, room) list[i] = pretend_family(list[0], i);
}

HOOK(void, GetPhysicalDeviceQueueFamilyProperties2, VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties2 *list) {
  uint32_t room = list && *count < 3 ? *count : 3;
  next_GetPhysicalDeviceQueueFamilyProperties2(gpu, count, list);
  if (!more_queues) return;
  *count = room;
  if (list) EACH(i, room) list[i].queueFamilyProperties = pretend_family(list[0].queueFamilyProperties, i);
}

/* ---- Memory: both pretended types are the driver's type 0 ---- */

static void pretend_memory(VkPhysicalDeviceMemoryProperties *memory) {
  if (!discrete) return;
  memory->memoryTypeCount = memory->memoryHeapCount = 2;
  memory->memoryHeaps[1] = (VkMemoryHeap){memory->memoryHeaps[0].size, 0};
  memory->memoryTypes[1] = (VkMemoryType){memory->memoryTypes[0].propertyFlags & ~VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 1};
  memory->memoryTypes[0].propertyFlags = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
}

HOOK(void, GetPhysicalDeviceMemoryProperties, VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties *memory) {
  next_GetPhysicalDeviceMemoryProperties(gpu, memory);
  pretend_memory(memory);
}

HOOK(void, GetPhysicalDeviceMemoryProperties2, VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties2 *memory) {
  next_GetPhysicalDeviceMemoryProperties2(gpu, memory);
  pretend_memory(&memory->memoryProperties);
  VkPhysicalDeviceMemoryBudgetPropertiesEXT *budget = find(memory, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT);
  if (discrete && budget) budget->heapBudget[1] = budget->heapBudget[0], budget->heapUsage[1] = budget->heapUsage[0];
}

#define REQUIREMENTS(name, Subject, Result, bits)                  \
  HOOK(void, name, VkDevice device, Subject subject, Result *out) { \
    next_##name(device, subject, out);                             \
    if (discrete) out->bits = 3;                                   \
  }
REQUIREMENTS(GetBufferMemoryRequirements, VkBuffer, VkMemoryRequirements, memoryTypeBits)
REQUIREMENTS(GetImageMemoryRequirements, VkImage, VkMemoryRequirements, memoryTypeBits)
#define REQUIREMENTS2(name, Info) REQUIREMENTS(name, const Info *, VkMemoryRequirements2, memoryRequirements.memoryTypeBits)
REQUIREMENTS2(GetBufferMemoryRequirements2, VkBufferMemoryRequirementsInfo2)
REQUIREMENTS2(GetImageMemoryRequirements2, VkImageMemoryRequirementsInfo2)
REQUIREMENTS2(GetDeviceBufferMemoryRequirements, VkDeviceBufferMemoryRequirements)
REQUIREMENTS2(GetDeviceImageMemoryRequirements, VkDeviceImageMemoryRequirements)

HOOK(VkResult, AllocateMemory, VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator,
     VkDeviceMemory *memory) {
  VkMemoryAllocateInfo copy = *info;
  begin("vkAllocateMemory", NULL);
  end();
  if (discrete) copy.memoryTypeIndex = 0;
  return next_AllocateMemory(device, &copy, allocator, memory);
}

/* ---- Limits ---- */

static void replace(const char *key, uint32_t *limit) {
  const char *found = strstr(limits, key);
  if (found) *limit = strtoul(found + strlen(key), NULL, 10);
}

#define LIMIT(owner, name) replace(#name "=", &(owner)->name)
#define LIMITS(owner, tier)                                                                                        \
  LIMIT(owner, maxPerStageDescriptor##tier##Samplers), LIMIT(owner, maxPerStageDescriptor##tier##SampledImages), \
      LIMIT(owner, maxDescriptorSet##tier##Samplers), LIMIT(owner, maxPerStage##tier##Resources)

HOOK(void, GetPhysicalDeviceProperties, VkPhysicalDevice gpu, VkPhysicalDeviceProperties *properties) {
  next_GetPhysicalDeviceProperties(gpu, properties);
  LIMITS(&properties->limits, );
}

HOOK(void, GetPhysicalDeviceProperties2, VkPhysicalDevice gpu, VkPhysicalDeviceProperties2 *properties) {
  next_GetPhysicalDeviceProperties2(gpu, properties);
  LIMITS(&properties->properties.limits, );
  VkPhysicalDeviceVulkan12Properties *core = find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES);
  VkPhysicalDeviceDescriptorIndexingProperties *indexing =
      find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES);
  if (core) LIMITS(core, UpdateAfterBind);
  if (indexing) LIMITS(indexing, UpdateAfterBind);
}

HOOK(VkResult, CreateDescriptorSetLayout, VkDevice device, const VkDescriptorSetLayoutCreateInfo *info,
     const VkAllocationCallbacks *allocator, VkDescriptorSetLayout *layout) {
  begin("vkCreateDescriptorSetLayout", NULL);
  put(",\"counts\":[");
  EACH(i, info->bindingCount) put("%s%u", COMMA(i), info->pBindings[i].descriptorCount);
  put("]");
  end();
  return next_CreateDescriptorSetLayout(device, info, allocator, layout);
}

/* ---- The layer's plumbing ---- */

static int number(const char *name) { return getenv(name) ? atoi(getenv(name)) : 0; }

/* The loader's two link structs begin alike. */
static void *link_info(const void *chain, VkStructureType type) {
  VkLayerDeviceCreateInfo *link = find(chain, type);
  while (link->function != VK_LAYER_LINK_INFO) link = find(link->pNext, type);
  return link;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_instance(const VkInstanceCreateInfo *info,
                                                      const VkAllocationCallbacks *allocator, VkInstance *instance) {
  if (!log_file) log_file = fopen(getenv("SPY_LOG") ? getenv("SPY_LOG") : "/dev/null", "a");
  if (!log_file) return VK_ERROR_INITIALIZATION_FAILED;
  discrete = number("SPY_DISCRETE");
  more_queues = number("SPY_QUEUES");
  granularity = number("SPY_GRANULARITY");
  snprintf(limits, sizeof limits, "%s", getenv("SPY_LIMITS") ? getenv("SPY_LIMITS") : "");

  VkLayerInstanceCreateInfo *link = link_info(info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO);
  next_instance_proc = link->u.pLayerInfo->pfnNextGetInstanceProcAddr;
  link->u.pLayerInfo = link->u.pLayerInfo->pNext;
  VkResult result = ((PFN_vkCreateInstance)next_instance_proc(NULL, "vkCreateInstance"))(info, allocator, instance);
  if (result == VK_SUCCESS) last_instance = *instance;
  return result;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_device(VkPhysicalDevice gpu, const VkDeviceCreateInfo *info,
                                                    const VkAllocationCallbacks *allocator, VkDevice *device) {
  VkLayerDeviceCreateInfo *link = link_info(info->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
  PFN_vkCreateDevice create = (PFN_vkCreateDevice)link->u.pLayerInfo->pfnNextGetInstanceProcAddr(last_instance, "vkCreateDevice");
  next_device_proc = link->u.pLayerInfo->pfnNextGetDeviceProcAddr;
  link->u.pLayerInfo = link->u.pLayerInfo->pNext;

  VkDeviceCreateInfo copy = *info;
  VkDeviceQueueCreateInfo only;
  if (more_queues && info->queueCreateInfoCount > 0) {
    only = info->pQueueCreateInfos[0];
    only.queueFamilyIndex = 0;
    copy.queueCreateInfoCount = 1;
    copy.pQueueCreateInfos = &only;
  }
  return create(gpu, &copy, allocator, device);
}

#define ROW(name) {"vk" #name, (PFN_vkVoidFunction)spy_##name, (PFN_vkVoidFunction *)&next_##name}
static const struct { const char *name; PFN_vkVoidFunction spy, *next; } hooks[] = {
    ROW(CmdPipelineBarrier), ROW(CmdBeginRendering), ROW(CmdBindPipeline), ROW(CmdBindDescriptorSets),
    ROW(AllocateDescriptorSets), ROW(UpdateDescriptorSets), ROW(CmdBindVertexBuffers), ROW(CmdBindIndexBuffer),
    ROW(CmdBindShadersEXT), ROW(CmdPushConstants), ROW(CmdDispatch), ROW(CmdCopyBuffer), ROW(GetDeviceQueue),
    ROW(GetDeviceQueue2), ROW(CreateCommandPool), ROW(QueueSubmit), ROW(QueuePresentKHR), ROW(QueueWaitIdle),
    ROW(GetPhysicalDeviceQueueFamilyProperties), ROW(GetPhysicalDeviceQueueFamilyProperties2),
    ROW(GetPhysicalDeviceMemoryProperties), ROW(GetPhysicalDeviceMemoryProperties2), ROW(GetBufferMemoryRequirements),
    ROW(GetImageMemoryRequirements), ROW(GetBufferMemoryRequirements2), ROW(GetImageMemoryRequirements2),
    ROW(GetDeviceBufferMemoryRequirements), ROW(GetDeviceImageMemoryRequirements), ROW(AllocateMemory),
    ROW(GetPhysicalDeviceProperties), ROW(GetPhysicalDeviceProperties2), ROW(CreateDescriptorSetLayout),
};

/* A command and its KHR alias share a hook, which calls on to the one that was looked up first. */
static PFN_vkVoidFunction hooked(const char *name, PFN_vkVoidFunction next) {
  if (next) EACH(i, sizeof hooks / sizeof *hooks) {
    size_t length = strlen(hooks[i].name);
    if (strncmp(name, hooks[i].name, length) || (name[length] && strcmp(name + length, "KHR"))) continue;
    if (!*hooks[i].next) *hooks[i].next = next;
    return hooks[i].spy;
  }
  return next;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL device_proc(VkDevice device, const char *name) {
  if (!strcmp(name, "vkGetDeviceProcAddr")) return (PFN_vkVoidFunction)device_proc;
  return hooked(name, next_device_proc(device, name));
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL instance_proc(VkInstance instance, const char *name) {
  if (!strcmp(name, "vkGetInstanceProcAddr")) return (PFN_vkVoidFunction)instance_proc;
  if (!strcmp(name, "vkGetDeviceProcAddr")) return (PFN_vkVoidFunction)device_proc;
  if (!strcmp(name, "vkCreateInstance")) return (PFN_vkVoidFunction)create_instance;
  if (!strcmp(name, "vkCreateDevice")) return (PFN_vkVoidFunction)create_device;
  PFN_vkVoidFunction next = next_instance_proc ? next_instance_proc(instance, name) : NULL;
  return strncmp(name, "vkGetPhysicalDevice", 19) ? next : hooked(name, next);
}

VKAPI_ATTR VkResult VKAPI_CALL vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *offer) {
  offer->loaderLayerInterfaceVersion = 2;
  offer->pfnGetInstanceProcAddr = instance_proc;
  offer->pfnGetDeviceProcAddr = device_proc;
  offer->pfnGetPhysicalDeviceProcAddr = NULL;
  return VK_SUCCESS;
}
