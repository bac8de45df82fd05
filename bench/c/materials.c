// The scene of bench/peers/toolkit-draws.ts: each mesh has its own buffers, and each material its buffer and texture.
#include <malloc.h>
#include <string.h>

#include "scene.h"

enum { MESHES = 100, MATERIALS = 100 };

static const float IDENTITY[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
static VkBuffer vertices[MESHES], indices[MESHES];
static VkDescriptorSet camera, materials[MATERIALS];
static VkPipelineLayout layout;
static VkPipeline pipeline;

static VkBuffer buffer_of(const void *data, size_t size, VkBufferUsageFlags usage) {
  void *bytes;
  VkBuffer buffer = scene_buffer(size, usage, &bytes);
  memcpy(bytes, data, size);
  return buffer;
}

static VkImageView texture_of(VkCommandBuffer cmd, float blue) {
  VkImage image = scene_image(1, VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
  VkImageMemoryBarrier *barrier =
      INFO(ImageMemoryBarrier, IMAGE_MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
           .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
           .newLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, .image = image,
           .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1});
  const VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  vkCmdPipelineBarrier(cmd, all, all, 0, 0, NULL, 0, NULL, 1, barrier);
  vkCmdClearColorImage(cmd, image, barrier->newLayout, &(VkClearColorValue){{1, 1, blue, 1}}, 1,
                       &barrier->subresourceRange);
  barrier->oldLayout = barrier->newLayout;
  barrier->newLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
  vkCmdPipelineBarrier(cmd, all, all, 0, 0, NULL, 0, NULL, 1, barrier);
  return scene_view(image);
}

static VkDescriptorSet set_of(VkDevice device, VkDescriptorPool pool, VkDescriptorSetLayout set_layout,
                              VkBuffer uniforms, const VkDescriptorImageInfo *texture) {
  VkDescriptorSet set;
  CHECK(vkAllocateDescriptorSets(device,
                                 INFO(DescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorPool = pool,
                                      .descriptorSetCount = 1, .pSetLayouts = &set_layout),
                                 &set));
  VkWriteDescriptorSet writes[] = {
      *INFO(WriteDescriptorSet, WRITE_DESCRIPTOR_SET, .dstSet = set, .descriptorCount = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .pBufferInfo = &(VkDescriptorBufferInfo){uniforms, 0, VK_WHOLE_SIZE}),
      *INFO(WriteDescriptorSet, WRITE_DESCRIPTOR_SET, .dstSet = set, .dstBinding = 1, .descriptorCount = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, .pImageInfo = texture)};
  vkUpdateDescriptorSets(device, texture ? 2 : 1, writes, 0, NULL);
  return set;
}

static void set_up(VkDevice device, VkCommandBuffer cmd) {
  // Lavapipe allocates much for each of these draws. Giving that back to the system after each frame would be most of
  // the time, and Node's heap does not.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  for (int i = 0; i < MESHES; i++) {
    const float side = (1 + i % 4) / 64.0f;
    vertices[i] = buffer_of((float[]){0, 0, side, 0, 0, side}, 24, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    indices[i] = buffer_of((uint16_t[]){0, 1, 2}, 6, VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
  }
  const VkDescriptorSetLayoutBinding bindings[] = {
      {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_ALL, NULL},
      {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_ALL, NULL}};
  VkDescriptorSetLayout set_layouts[2];
  for (uint32_t i = 0; i < 2; i++)
    CHECK(vkCreateDescriptorSetLayout(device,
                                      INFO(DescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           .bindingCount = i + 1, .pBindings = bindings),
                                      NULL, &set_layouts[i]));
  pipeline = scene_pipeline("material", 2, set_layouts, &layout);

  const VkDescriptorPoolSize sizes[] = {{bindings[0].descriptorType, MATERIALS + 1},
                                        {bindings[1].descriptorType, MATERIALS}};
  VkDescriptorPool pool;
  CHECK(vkCreateDescriptorPool(device,
                               INFO(DescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO, .maxSets = MATERIALS + 1,
                                    .poolSizeCount = 2, .pPoolSizes = sizes),
                               NULL, &pool));
  VkSampler sampler;
  CHECK(vkCreateSampler(device,
                        INFO(SamplerCreateInfo, SAMPLER_CREATE_INFO, .magFilter = VK_FILTER_LINEAR,
                             .minFilter = VK_FILTER_LINEAR, .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
                             .maxLod = VK_LOD_CLAMP_NONE),
                        NULL, &sampler));
  const VkBufferUsageFlags uniform = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
  camera = set_of(device, pool, set_layouts[0], buffer_of(IDENTITY, sizeof IDENTITY, uniform), NULL);
  scene_begin(cmd);
  for (int i = 0; i < MATERIALS; i++) {
    const float color[] = {(i & 7) / 8.0f, (i >> 3 & 7) / 8.0f, 1, 1};
    const VkDescriptorImageInfo texture = {sampler, texture_of(cmd, (128 + (i & 127)) / 255.0f),
                                           VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    materials[i] = set_of(device, pool, set_layouts[1], buffer_of(color, sizeof color, uniform), &texture);
  }
  CHECK(vkEndCommandBuffer(cmd));
  scene_submit_and_wait();
  scene_reset();
}

// The first call sets up, and the harness discards it as a warm-up.
void materials_frame(const Scene *scene, int draws) {
  VkCommandBuffer cmd = scene->commandBuffers[0];
  if (!pipeline) set_up(scene->device, cmd);
  float transform[16];
  memcpy(transform, IDENTITY, sizeof transform);
  const VkPipelineBindPoint point = VK_PIPELINE_BIND_POINT_GRAPHICS;
  scene_begin_pass(cmd);
  vkCmdBindPipeline(cmd, point, pipeline);
  vkCmdBindDescriptorSets(cmd, point, layout, 0, 1, &camera, 0, NULL);
  for (int i = 0; i < draws; i++) {
    transform[12] = (i & 31) / 16.0f - 1;
    transform[13] = (i >> 5 & 31) / 16.0f - 1;
    vkCmdBindDescriptorSets(cmd, point, layout, 1, 1, &materials[i % MATERIALS], 0, NULL);
    vkCmdPushConstants(cmd, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof transform, transform);
    vkCmdBindVertexBuffers(cmd, 0, 1, &vertices[i % MESHES], &(VkDeviceSize){0});
    vkCmdBindIndexBuffer(cmd, indices[i % MESHES], 0, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(cmd, 3, 1, 0, 0, 0);
  }
  vkCmdEndRenderPass(cmd);
  CHECK(vkEndCommandBuffer(cmd));
  scene_submit_and_wait();
  // The toolkit's frame includes this too.
  scene_reset();
}
