// A Vulkan driver that does nothing, so that what is left of a time is the caller's own cost.
#define VK_NO_PROTOTYPES
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>

static uint64_t last_handle;

// The loader keeps its dispatch table in the first word of these.
static void *new_dispatchable(void) {
  VK_LOADER_DATA *object = malloc(sizeof *object);
  set_loader_magic_value(object);
  return object;
}

// Every platform that the benchmark runs on lets a callee ignore its arguments.
static VkResult succeed(void) { return VK_SUCCESS; }

static VkResult create_object(void *parent, const void *info, const void *allocator, uint64_t *out) {
  *out = ++last_handle;
  return VK_SUCCESS;
}

static VkResult create_instance(const void *info, const void *allocator, void **out) {
  *out = new_dispatchable();
  return VK_SUCCESS;
}

static VkResult create_device(void *gpu, const void *info, const void *allocator, void **out) {
  return create_instance(info, allocator, out);
}

static VkResult create_pipelines(void *device, void *cache, uint32_t count, const void *infos, const void *allocator,
                                 uint64_t *out) {
  while (count--) *out++ = ++last_handle;
  return VK_SUCCESS;
}

static VkResult allocate_sets(void *device, const VkDescriptorSetAllocateInfo *info, uint64_t *out) {
  return create_pipelines(device, NULL, info->descriptorSetCount, NULL, NULL, out);
}

static VkResult allocate_command_buffers(void *device, const VkCommandBufferAllocateInfo *info, void **out) {
  for (uint32_t i = 0; i < info->commandBufferCount; i++) out[i] = new_dispatchable();
  return VK_SUCCESS;
}

static VkResult allocate_memory(void *device, const VkMemoryAllocateInfo *info, const void *allocator, void **out) {
  *out = calloc(1, info->allocationSize);
  return *out ? VK_SUCCESS : VK_ERROR_OUT_OF_DEVICE_MEMORY;
}

static void free_memory(void *device, void *memory) { free(memory); }

static VkResult map_memory(void *device, char *memory, VkDeviceSize offset, VkDeviceSize size, VkFlags flags,
                           void **out) {
  *out = memory + offset;
  return VK_SUCCESS;
}

static void get_requirements(void *device, void *object, VkMemoryRequirements *out) {
  *out = (VkMemoryRequirements){.size = 1 << 20, .alignment = 256, .memoryTypeBits = 1};
}

static void get_queue(void *device, uint32_t family, uint32_t index, void **out) { *out = new_dispatchable(); }

static VkResult get_version(uint32_t *out) {
  *out = VK_API_VERSION_1_3;
  return VK_SUCCESS;
}

static VkResult list_gpus(void *instance, uint32_t *count, void **out) {
  static void *gpu;
  if (!gpu) gpu = new_dispatchable();
  if (out && *count == 0) return VK_INCOMPLETE;
  if (out) *out = gpu;
  *count = 1;
  return VK_SUCCESS;
}

static VkResult list_instance_extensions(const char *layer, uint32_t *count) {
  *count = 0;
  return VK_SUCCESS;
}

static VkResult list_device_extensions(void *gpu, const char *layer, uint32_t *count) {
  return list_instance_extensions(layer, count);
}

static void list_queue_families(void *gpu, uint32_t *count, VkQueueFamilyProperties *out) {
  if (out) *out = (VkQueueFamilyProperties){.queueFlags = VK_QUEUE_GRAPHICS_BIT, .queueCount = 1};
  *count = 1;
}

static void get_properties(void *gpu, VkPhysicalDeviceProperties *out) {
  *out = (VkPhysicalDeviceProperties){.apiVersion = VK_API_VERSION_1_3, .deviceName = "a driver that does nothing"};
}

static void get_properties2(void *gpu, VkPhysicalDeviceProperties2 *out) { get_properties(gpu, &out->properties); }

static void get_memory_properties(void *gpu, VkPhysicalDeviceMemoryProperties *out) {
  const VkMemoryPropertyFlags flags = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  *out = (VkPhysicalDeviceMemoryProperties){1, {{flags, 0}}, 1, {{1 << 30, 0}}};
}

static PFN_vkVoidFunction find(void *parent, const char *name);

static const struct {
  const char *name;
  void *function;
} commands[] = {
    {"vkAllocateCommandBuffers", allocate_command_buffers},
    {"vkAllocateDescriptorSets", allocate_sets},
    {"vkAllocateMemory", allocate_memory},
    {"vkCreateDevice", create_device},
    {"vkCreateGraphicsPipelines", create_pipelines},
    {"vkCreateInstance", create_instance},
    {"vkEnumerateDeviceExtensionProperties", list_device_extensions},
    {"vkEnumerateInstanceExtensionProperties", list_instance_extensions},
    {"vkEnumerateInstanceVersion", get_version},
    {"vkEnumeratePhysicalDevices", list_gpus},
    {"vkFreeMemory", free_memory},
    {"vkGetBufferMemoryRequirements", get_requirements},
    {"vkGetDeviceProcAddr", find},
    {"vkGetDeviceQueue", get_queue},
    {"vkGetImageMemoryRequirements", get_requirements},
    {"vkGetPhysicalDeviceMemoryProperties", get_memory_properties},
    {"vkGetPhysicalDeviceProperties", get_properties},
    {"vkGetPhysicalDeviceProperties2", get_properties2},
    {"vkGetPhysicalDeviceQueueFamilyProperties", list_queue_families},
    {"vkMapMemory", map_memory},
};

static PFN_vkVoidFunction find(void *parent, const char *name) {
  for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
    if (!strcmp(name, commands[i].name)) return (PFN_vkVoidFunction)commands[i].function;
  if (!strncmp(name, "vk_icd", 6) || !strncmp(name, "vkEnumerate", 11)) return NULL;
  return strncmp(name, "vkCreate", 8) ? (PFN_vkVoidFunction)succeed : (PFN_vkVoidFunction)create_object;
}

PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) { return find(instance, name); }

VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  if (*version > 5) *version = 5;
  return VK_SUCCESS;
}
