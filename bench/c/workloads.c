// The workloads in C, through device-level pointers. They run in a process of their own, and inside Node.
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "scene.h"

static Scene scene;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static void record_into(VkCommandBuffer cmd, int count) {
  float transform[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  scene_begin_pass(cmd);
  for (int i = 0; i < count; i++) {
    transform[12] = (i & 31) / 16.0f - 1;
    transform[13] = (i >> 5 & 31) / 16.0f - 1;
    vkCmdBindVertexBuffers(cmd, 0, 1, &scene.buffer, &(VkDeviceSize){(i & 1) * SECOND_TRIANGLE});
    vkCmdPushConstants(cmd, scene.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof transform, transform);
    vkCmdSetScissor(cmd, 0, 1, &(VkRect2D){{i & 7, 0}, {SIZE - 16, SIZE}});
    vkCmdDrawIndexed(cmd, 3, 1, 0, 0, 0);
  }
  vkCmdEndRenderPass(cmd);
  vkEndCommandBuffer(cmd);
}

static void record(int count) { record_into(scene.commandBuffers[0], count); }

static void mixed(int count) {
  VkCommandBuffer cmd = scene.commandBuffers[0];
  scene_begin_pass(cmd);
  for (int i = 0; i < count; i++) {
    vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.pipeline);
    vkCmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.layout, 0, 1, &scene.drawSet, 1,
                            &(uint32_t){(i & 3) * 256});
    vkCmdSetViewport(cmd, 0, 1, &(VkViewport){i & 7, 0, SIZE - 16, SIZE, 0, 1});
    vkCmdSetBlendConstants(cmd, (float[4]){(i & 7) / 8.0f, 0.5f, 0.25f, 1});
    vkCmdBindIndexBuffer(cmd, scene.buffer, INDICES, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexedIndirect(cmd, scene.buffer, INDIRECT, 1, 20);
  }
  vkCmdEndRenderPass(cmd);
  vkEndCommandBuffer(cmd);
}

static void barriers(int count) {
  VkCommandBuffer cmd = scene.commandBuffers[0];
  scene_begin(cmd);
  for (int i = 0; i < count; i++) {
    VkImageMemoryBarrier2 each[4];
    // Every member is named: left to zero the rest, GCC clears each struct with an instruction that is slow to start.
    for (int j = 0; j < 4; j++)
      each[j] = (VkImageMemoryBarrier2){
          .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
          .pNext = NULL,
          .srcStageMask = VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
          .srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
          .dstStageMask = VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT | VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
          .dstAccessMask = VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
          .oldLayout = VK_IMAGE_LAYOUT_UNDEFINED,
          .newLayout = i & 1 ? VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL : VK_IMAGE_LAYOUT_GENERAL,
          .srcQueueFamilyIndex = 0,
          .dstQueueFamilyIndex = 0,
          .image = scene.images[j],
          .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
    vkCmdPipelineBarrier2(cmd, &(VkDependencyInfo){.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                                   .imageMemoryBarrierCount = 4,
                                                   .pImageMemoryBarriers = each});
  }
  vkEndCommandBuffer(cmd);
}

static void copies(int count) {
  VkCommandBuffer cmd = scene.commandBuffers[0];
  scene_begin(cmd);
  for (int i = 0; i < count; i++) {
    const VkDeviceSize to = PIXELS + (i & 7) * 256;
    vkCmdCopyBuffer(cmd, scene.buffer, scene.buffer, 3, (VkBufferCopy[]){{0, to, 16}, {32, to + 32, 16}, {64, to + 64, 16}});
    VkBufferMemoryBarrier2 each[2];
    for (int j = 0; j < 2; j++)
      each[j] = (VkBufferMemoryBarrier2){VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2, NULL,
                                         VK_PIPELINE_STAGE_2_COPY_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
                                         VK_PIPELINE_STAGE_2_COPY_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
                                         0, 0, scene.buffer, to + j * 64, 64};
    vkCmdPipelineBarrier2(cmd, &(VkDependencyInfo){.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                                   .bufferMemoryBarrierCount = 2,
                                                   .pBufferMemoryBarriers = each});
  }
  vkEndCommandBuffer(cmd);
}

static void descriptors(int count) {
  for (int i = 0; i < count; i++) {
    VkDescriptorBufferInfo ranges[8];
    VkWriteDescriptorSet writes[8];
    for (int j = 0; j < 8; j++) {
      ranges[j] = (VkDescriptorBufferInfo){scene.buffer, UNIFORMS + (i & 3) * 256, 64};
      writes[j] = (VkWriteDescriptorSet){.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                         .dstSet = scene.wideSet,
                                         .dstBinding = j,
                                         .descriptorCount = 1,
                                         .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                                         .pBufferInfo = &ranges[j]};
    }
    vkUpdateDescriptorSets(scene.device, 8, writes, 0, NULL);
  }
}

static void buffer(int count) {
  for (int i = 0; i < count; i++) {
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = 1024 + (i & 3) * 256,
                               .usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    VkBuffer created;
    if (vkCreateBuffer(scene.device, &info, NULL, &created) != VK_SUCCESS) abort();
    vkDestroyBuffer(scene.device, created, NULL);
  }
}

static void frame(int count) {
  record(count);
  scene_submit_and_wait();
}

static void materials(int count) { materials_frame(&scene, count); }

// The first call sets up, and the harness discards it as a warm-up.
static void fill(int mebibytes) {
  static void *source, *mapping;
  size_t size = (size_t)mebibytes << 20;
  if (!source) {
    source = memset(malloc(size), 1, size);
    mapping = scene_map_new_memory(size);
  }
  memcpy(mapping, source, size);
}

// Like the binding's workers, the threads outlive a sample, and so does their heap.
static pthread_barrier_t gate;
static int shares[2];

static void *work(void *argument) {
  for (intptr_t index = (intptr_t)argument;;) {
    pthread_barrier_wait(&gate);
    if (shares[index]) record_into(scene.commandBuffers[index], shares[index]);
    pthread_barrier_wait(&gate);
  }
  return NULL;
}

static void record_on_threads(int first, int second) {
  static pthread_t threads[2];
  if (!shares[0]) {
    pthread_barrier_init(&gate, NULL, 3);
    for (intptr_t i = 0; i < 2; i++) pthread_create(&threads[i], NULL, work, (void *)i);
  }
  shares[0] = first;
  shares[1] = second;
  pthread_barrier_wait(&gate);
  pthread_barrier_wait(&gate);
}

static void one_worker(int count) { record_on_threads(count, 0); }
static void two_workers(int count) { record_on_threads(count / 2, count / 2); }

static const struct {
  const char *name;
  void (*run)(int count);
} workloads[] = {{"record", record},           {"mixed", mixed},           {"barriers", barriers},
                 {"descriptors", descriptors}, {"buffer", buffer},         {"frame", frame},
                 {"fill", fill},               {"one-worker", one_worker}, {"two-workers", two_workers},
                 {"materials-frame", materials}, {"copies", copies}};

double time_workload(const char *name, int count) {
  if (!scene.device) scene = *scene_create();
  for (size_t i = 0; i < sizeof workloads / sizeof *workloads; i++) {
    if (strcmp(name, workloads[i].name)) continue;
    scene_reset();
    double start = now();
    workloads[i].run(count);
    return now() - start;
  }
  return -1;
}
