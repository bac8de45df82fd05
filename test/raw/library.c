// Another native library, which knows Vulkan's header and nothing of the binding.
#define VK_NO_PROTOTYPES
#include <stdio.h>
#include <vulkan/vulkan_core.h>

#define CALL(name) ((PFN_##name)get_proc(owner, #name))

VkSurfaceKHR make_surface(PFN_vkGetInstanceProcAddr get_proc, VkInstance owner) {
  VkSurfaceKHR surface = VK_NULL_HANDLE;
  VkHeadlessSurfaceCreateInfoEXT info = {VK_STRUCTURE_TYPE_HEADLESS_SURFACE_CREATE_INFO_EXT};
  CALL(vkCreateHeadlessSurfaceEXT)(owner, &info, NULL, &surface);
  return surface;
}

void record_fill(PFN_vkGetDeviceProcAddr get_proc, VkDevice owner, VkCommandBuffer cmd, VkBuffer buffer,
                 VkDeviceSize size, uint32_t value) {
  CALL(vkCmdFillBuffer)(cmd, buffer, 0, size, value);
}

VkCommandBuffer make_commands(PFN_vkGetDeviceProcAddr get_proc, VkDevice owner, VkCommandPool pool, VkBuffer buffer) {
  VkCommandBuffer cmd;
  VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool,
                                      .commandBufferCount = 1};
  CALL(vkAllocateCommandBuffers)(owner, &info, &cmd);
  CALL(vkBeginCommandBuffer)(cmd, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO});
  record_fill(get_proc, owner, cmd, buffer, VK_WHOLE_SIZE, 42);
  CALL(vkEndCommandBuffer)(cmd);
  return cmd;
}

const char *describe(const VkInstanceCreateInfo *info) {
  static char text[256];
  const VkValidationFlagsEXT *link = (const void *)((const VkBaseInStructure *)info->pNext)->pNext;
  snprintf(text, sizeof text, "%s %s %d %d", info->pApplicationInfo->pApplicationName,
           info->ppEnabledExtensionNames[info->enabledExtensionCount - 1], link->sType,
           link->pDisabledValidationChecks[1]);
  return text;
}

static VkAccelerationStructureInstanceKHR instances[2] = {
    [1] = {.transform.matrix[1][0] = 2.5f, .instanceCustomIndex = 0xabcdef, .mask = 0x81, .flags = 3,
           .accelerationStructureReference = 1ull << 63}};

VkAccelerationStructureInstanceKHR *own_instances(void) { return instances; }
uint32_t second_mask(void) { return instances[1].mask; }
uint32_t second_index(void) { return instances[1].instanceCustomIndex; }
