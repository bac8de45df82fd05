// The objects that the workloads use. The C, koffi and nvk peers share this set-up, which is not what is compared.
#pragma once
#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

// bench/peers/shared.ts has the same numbers.
enum { SIZE = 256, SECOND_TRIANGLE = 32, INDICES = 256, INDIRECT = 512, UNIFORMS = 1024, PIXELS = 4096 };

#define DEVICE_COMMANDS(X)                                                                                            \
  X(vkAllocateCommandBuffers) X(vkAllocateDescriptorSets) X(vkAllocateMemory) X(vkBeginCommandBuffer)                 \
  X(vkBindBufferMemory) X(vkBindImageMemory) X(vkCmdBeginRenderPass) X(vkCmdBindDescriptorSets)                       \
  X(vkCmdBindIndexBuffer) X(vkCmdBindPipeline) X(vkCmdBindVertexBuffers) X(vkCmdCopyImageToBuffer)                    \
  X(vkCmdDrawIndexed) X(vkCmdDrawIndexedIndirect) X(vkCmdEndRenderPass) X(vkCmdPipelineBarrier2)                      \
  X(vkCmdPushConstants) X(vkCmdSetBlendConstants) X(vkCmdSetScissor) X(vkCmdSetViewport) X(vkCreateBuffer)            \
  X(vkCreateCommandPool) X(vkCreateDescriptorPool) X(vkCreateDescriptorSetLayout) X(vkCreateFence)                    \
  X(vkCreateFramebuffer) X(vkCreateGraphicsPipelines) X(vkCreateImage) X(vkCreateImageView)                           \
  X(vkCreatePipelineLayout) X(vkCreateRenderPass) X(vkCreateShaderModule) X(vkDestroyBuffer) X(vkEndCommandBuffer)    \
  X(vkGetBufferMemoryRequirements) X(vkGetDeviceQueue) X(vkGetImageMemoryRequirements) X(vkMapMemory)                 \
  X(vkCmdClearColorImage) X(vkCmdPipelineBarrier) X(vkCreateSampler) X(vkCmdCopyBuffer)                               \
  X(vkQueueSubmit) X(vkResetCommandPool) X(vkResetFences) X(vkUpdateDescriptorSets) X(vkWaitForFences)

#define DECLARE(name) extern PFN_##name name;
DEVICE_COMMANDS(DECLARE)
#undef DECLARE

// bench/peers/native-scene.ts reads these members, in this order.
typedef struct Scene {
  VkDevice device;
  VkCommandBuffer commandBuffers[2];
  VkBuffer buffer;
  VkPipelineLayout layout;
  VkPipeline pipeline;
  VkDescriptorSet drawSet;
  VkDescriptorSet wideSet;
  VkImage images[4];
} Scene;

// Reads the shaders from the current folder.
const Scene *scene_create(void);
const char *scene_device_name(void);
PFN_vkVoidFunction scene_command(const char *name);
void scene_reset(void);
void scene_begin(VkCommandBuffer cmd);
// Begins the command buffer and the render pass, and sets all the state that a draw needs.
void scene_begin_pass(VkCommandBuffer cmd);
void scene_submit_and_wait(void);
// A hash of the picture that the last frame drew.
uint32_t scene_checksum(void);
void *scene_map_new_memory(size_t size);

// For materials.c, which draws other things into the same picture.
#define INFO(Type, TYPE, ...) (&(Vk##Type){.sType = VK_STRUCTURE_TYPE_##TYPE, __VA_ARGS__})
#define CHECK(call) require((call) == VK_SUCCESS, #call)
void require(int succeeded, const char *what);
VkBuffer scene_buffer(VkDeviceSize size, VkBufferUsageFlags usage, void **bytes);
VkImage scene_image(uint32_t side, VkImageUsageFlags usage);
VkImageView scene_view(VkImage image);
// Loads NAME.vert.spv and NAME.frag.spv.
VkPipeline scene_pipeline(const char *name, uint32_t set_count, const VkDescriptorSetLayout *sets,
                          VkPipelineLayout *layout);

// Records and runs a frame in which every draw has another mesh and material.
void materials_frame(const Scene *scene, int draws);

// Makes the scene if there is none yet. Returns nanoseconds, or -1 if there is no such workload.
double time_workload(const char *name, int count);
