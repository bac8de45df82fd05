#include "scene.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DEFINE(name) PFN_##name name;
DEVICE_COMMANDS(DEFINE)

#define HOST_MEMORY (VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT)

static Scene scene;
static PFN_vkGetDeviceProcAddr get_device_proc;
static VkPhysicalDeviceProperties properties;
static VkPhysicalDeviceMemoryProperties memory_properties;
static VkQueue queue;
static VkCommandPool pools[2];
static VkFence fence;
static VkImage target;
static VkRenderPass render_pass;
static VkFramebuffer framebuffer;
static uint8_t *mapped;

void require(int succeeded, const char *what) {
  if (succeeded) return;
  fprintf(stderr, "failed: %s\n", what);
  exit(1);
}

static void create_device(void) {
  void *loader = dlopen("libvulkan.so.1", RTLD_NOW);
  require(loader != NULL, "loading libvulkan.so.1");
  PFN_vkGetInstanceProcAddr get_proc = (PFN_vkGetInstanceProcAddr)dlsym(loader, "vkGetInstanceProcAddr");
  VkInstance instance = NULL;
#define INSTANCE(name) ((PFN_##name)get_proc(instance, #name))
  VkApplicationInfo *application = INFO(ApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3);
  CHECK(INSTANCE(vkCreateInstance)(INFO(InstanceCreateInfo, INSTANCE_CREATE_INFO, .pApplicationInfo = application),
                                   NULL, &instance));
  VkPhysicalDevice gpu;
  uint32_t count = 1;
  require(INSTANCE(vkEnumeratePhysicalDevices)(instance, &count, &gpu) >= 0 && count == 1, "finding a device");
  INSTANCE(vkGetPhysicalDeviceProperties)(gpu, &properties);
  INSTANCE(vkGetPhysicalDeviceMemoryProperties)(gpu, &memory_properties);
  VkDeviceCreateInfo *info = INFO(
      DeviceCreateInfo, DEVICE_CREATE_INFO,
      .pNext = INFO(PhysicalDeviceVulkan13Features, PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .synchronization2 = VK_TRUE),
      .queueCreateInfoCount = 1,
      .pQueueCreateInfos =
          INFO(DeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}));
  CHECK(INSTANCE(vkCreateDevice)(gpu, info, NULL, &scene.device));
  get_device_proc = INSTANCE(vkGetDeviceProcAddr);
#define LOAD(name) require((name = (PFN_##name)scene_command(#name)) != NULL, "loading " #name);
  DEVICE_COMMANDS(LOAD)
  vkGetDeviceQueue(scene.device, 0, 0, &queue);
}

static VkDeviceMemory allocate(VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) || (memory_properties.memoryTypes[type].propertyFlags & flags) != flags)
    require(++type < memory_properties.memoryTypeCount, "finding a memory type");
  VkDeviceMemory memory;
  CHECK(vkAllocateMemory(
      scene.device,
      INFO(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = needs.size, .memoryTypeIndex = type), NULL,
      &memory));
  return memory;
}

VkImage scene_image(uint32_t side, VkImageUsageFlags usage) {
  VkImage image;
  CHECK(vkCreateImage(scene.device,
                      INFO(ImageCreateInfo, IMAGE_CREATE_INFO, .imageType = VK_IMAGE_TYPE_2D,
                           .format = VK_FORMAT_R8G8B8A8_UNORM, .extent = {side, side, 1}, .mipLevels = 1,
                           .arrayLayers = 1, .samples = VK_SAMPLE_COUNT_1_BIT, .usage = usage),
                      NULL, &image));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(scene.device, image, &needs);
  CHECK(vkBindImageMemory(scene.device, image, allocate(needs, 0), 0));
  return image;
}

VkImageView scene_view(VkImage image) {
  VkImageView view;
  CHECK(vkCreateImageView(scene.device,
                          INFO(ImageViewCreateInfo, IMAGE_VIEW_CREATE_INFO, .image = image,
                               .viewType = VK_IMAGE_VIEW_TYPE_2D, .format = VK_FORMAT_R8G8B8A8_UNORM,
                               .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}),
                          NULL, &view));
  return view;
}

VkBuffer scene_buffer(VkDeviceSize size, VkBufferUsageFlags usage, void **bytes) {
  VkBuffer buffer;
  CHECK(vkCreateBuffer(scene.device, INFO(BufferCreateInfo, BUFFER_CREATE_INFO, .size = size, .usage = usage), NULL,
                       &buffer));
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(scene.device, buffer, &needs);
  VkDeviceMemory memory = allocate(needs, HOST_MEMORY);
  CHECK(vkBindBufferMemory(scene.device, buffer, memory, 0));
  CHECK(vkMapMemory(scene.device, memory, 0, VK_WHOLE_SIZE, 0, bytes));
  return buffer;
}

static void create_buffer(void) {
  VkBufferUsageFlags usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT |
                             VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT |
                             VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
  scene.buffer = scene_buffer(PIXELS + SIZE * SIZE * 4, usage, (void **)&mapped);
  const float triangles[] = {0, 0, 0.05f, 0, 0, 0.06f, 0, 0, 0.05f, 0.06f, 0, 0.06f, 0.05f, 0};
  memcpy(mapped, triangles, sizeof triangles);
  memcpy(mapped + INDICES, (uint16_t[]){0, 1, 2}, 6);
  memcpy(mapped + INDIRECT, (uint32_t[]){3, 1, 0, 0, 0}, 20);
}

static void create_target(void) {
  target = scene_image(SIZE, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
  VkImageView view = scene_view(target);
  VkAttachmentDescription attachment = {.format = VK_FORMAT_R8G8B8A8_UNORM,
                                        .samples = VK_SAMPLE_COUNT_1_BIT,
                                        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                        .finalLayout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};
  VkSubpassDescription subpass = {
      .colorAttachmentCount = 1,
      .pColorAttachments = &(VkAttachmentReference){0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL}};
  CHECK(vkCreateRenderPass(scene.device,
                           INFO(RenderPassCreateInfo, RENDER_PASS_CREATE_INFO, .attachmentCount = 1,
                                .pAttachments = &attachment, .subpassCount = 1, .pSubpasses = &subpass),
                           NULL, &render_pass));
  CHECK(vkCreateFramebuffer(scene.device,
                            INFO(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, .renderPass = render_pass,
                                 .attachmentCount = 1, .pAttachments = &view, .width = SIZE, .height = SIZE,
                                 .layers = 1),
                            NULL, &framebuffer));
}

static VkDescriptorSetLayout create_set(VkDescriptorType type, uint32_t count, VkDescriptorSet *set) {
  VkDescriptorSetLayoutBinding bindings[8];
  for (uint32_t i = 0; i < count; i++)
    bindings[i] = (VkDescriptorSetLayoutBinding){i, type, 1, VK_SHADER_STAGE_VERTEX_BIT, NULL};
  VkDescriptorSetLayout layout;
  CHECK(vkCreateDescriptorSetLayout(scene.device,
                                    INFO(DescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                         .bindingCount = count, .pBindings = bindings),
                                    NULL, &layout));
  VkDescriptorPool pool;
  CHECK(vkCreateDescriptorPool(scene.device,
                               INFO(DescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1,
                                    .poolSizeCount = 1, .pPoolSizes = &(VkDescriptorPoolSize){type, count}),
                               NULL, &pool));
  CHECK(vkAllocateDescriptorSets(scene.device,
                                 INFO(DescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorPool = pool,
                                      .descriptorSetCount = 1, .pSetLayouts = &layout),
                                 set));
  return layout;
}

static VkPipelineShaderStageCreateInfo load_stage(VkShaderStageFlagBits stage, const char *name) {
  char path[64];
  snprintf(path, sizeof path, "%s.%s.spv", name, stage == VK_SHADER_STAGE_VERTEX_BIT ? "vert" : "frag");
  static uint32_t code[4096];
  FILE *file = fopen(path, "rb");
  require(file != NULL, path);
  size_t size = fread(code, 1, sizeof code, file);
  fclose(file);
  VkShaderModule module;
  CHECK(vkCreateShaderModule(
      scene.device, INFO(ShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code), NULL,
      &module));
  return *INFO(PipelineShaderStageCreateInfo, PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = stage, .module = module,
               .pName = "main");
}

VkPipeline scene_pipeline(const char *name, uint32_t set_count, const VkDescriptorSetLayout *sets,
                          VkPipelineLayout *layout) {
  CHECK(vkCreatePipelineLayout(scene.device,
                               INFO(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = set_count,
                                    .pSetLayouts = sets, .pushConstantRangeCount = 1,
                                    .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_VERTEX_BIT, 0, 64}),
                               NULL, layout));
  VkPipelineShaderStageCreateInfo stages[] = {load_stage(VK_SHADER_STAGE_VERTEX_BIT, name),
                                              load_stage(VK_SHADER_STAGE_FRAGMENT_BIT, name)};
  VkDynamicState dynamic[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR, VK_DYNAMIC_STATE_BLEND_CONSTANTS};
  VkGraphicsPipelineCreateInfo *info = INFO(
      GraphicsPipelineCreateInfo, GRAPHICS_PIPELINE_CREATE_INFO, .stageCount = 2, .pStages = stages,
      .pVertexInputState = INFO(
          PipelineVertexInputStateCreateInfo, PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
          .vertexBindingDescriptionCount = 1,
          .pVertexBindingDescriptions = &(VkVertexInputBindingDescription){.stride = 8},
          .vertexAttributeDescriptionCount = 1,
          .pVertexAttributeDescriptions = &(VkVertexInputAttributeDescription){.format = VK_FORMAT_R32G32_SFLOAT}),
      .pInputAssemblyState = INFO(PipelineInputAssemblyStateCreateInfo, PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
                                  .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST),
      .pViewportState = INFO(PipelineViewportStateCreateInfo, PIPELINE_VIEWPORT_STATE_CREATE_INFO, .viewportCount = 1,
                             .scissorCount = 1),
      .pRasterizationState =
          INFO(PipelineRasterizationStateCreateInfo, PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1),
      .pMultisampleState = INFO(PipelineMultisampleStateCreateInfo, PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
                                .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT),
      .pColorBlendState =
          INFO(PipelineColorBlendStateCreateInfo, PIPELINE_COLOR_BLEND_STATE_CREATE_INFO, .attachmentCount = 1,
               .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 15}),
      .pDynamicState = INFO(PipelineDynamicStateCreateInfo, PIPELINE_DYNAMIC_STATE_CREATE_INFO,
                            .dynamicStateCount = 3, .pDynamicStates = dynamic),
      .layout = *layout, .renderPass = render_pass);
  VkPipeline pipeline;
  CHECK(vkCreateGraphicsPipelines(scene.device, VK_NULL_HANDLE, 1, info, NULL, &pipeline));
  return pipeline;
}

const Scene *scene_create(void) {
  create_device();
  create_buffer();
  create_target();
  create_set(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 8, &scene.wideSet);
  VkDescriptorSetLayout draw_layout = create_set(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, 1, &scene.drawSet);
  scene.pipeline = scene_pipeline("scene", 1, &draw_layout, &scene.layout);
  vkUpdateDescriptorSets(scene.device, 1,
                         INFO(WriteDescriptorSet, WRITE_DESCRIPTOR_SET, .dstSet = scene.drawSet, .descriptorCount = 1,
                              .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
                              .pBufferInfo = &(VkDescriptorBufferInfo){scene.buffer, UNIFORMS, 64}),
                         0, NULL);
  for (int i = 0; i < 4; i++)
    scene.images[i] = scene_image(SIZE, VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
  for (int i = 0; i < 2; i++) {
    CHECK(vkCreateCommandPool(scene.device, INFO(CommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO), NULL, &pools[i]));
    CHECK(vkAllocateCommandBuffers(scene.device,
                                   INFO(CommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO,
                                        .commandPool = pools[i], .commandBufferCount = 1),
                                   &scene.commandBuffers[i]));
  }
  CHECK(vkCreateFence(scene.device, INFO(FenceCreateInfo, FENCE_CREATE_INFO), NULL, &fence));
  return &scene;
}

const char *scene_device_name(void) { return properties.deviceName; }

PFN_vkVoidFunction scene_command(const char *name) { return get_device_proc(scene.device, name); }

void scene_reset(void) {
  for (int i = 0; i < 2; i++) CHECK(vkResetCommandPool(scene.device, pools[i], 0));
}

void scene_begin(VkCommandBuffer cmd) {
  CHECK(vkBeginCommandBuffer(cmd, INFO(CommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO,
                                       .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT)));
}

void scene_begin_pass(VkCommandBuffer cmd) {
  const VkRect2D whole = {{0, 0}, {SIZE, SIZE}};
  scene_begin(cmd);
  vkCmdBeginRenderPass(cmd,
                       INFO(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, .renderPass = render_pass,
                            .framebuffer = framebuffer, .renderArea = whole, .clearValueCount = 1,
                            .pClearValues = &(VkClearValue){{{0, 0, 0, 1}}}),
                       VK_SUBPASS_CONTENTS_INLINE);
  vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.pipeline);
  vkCmdBindVertexBuffers(cmd, 0, 1, &scene.buffer, &(VkDeviceSize){0});
  vkCmdBindIndexBuffer(cmd, scene.buffer, INDICES, VK_INDEX_TYPE_UINT16);
  vkCmdPushConstants(cmd, scene.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 64, (float[16]){0});
  vkCmdSetViewport(cmd, 0, 1, &(VkViewport){0, 0, SIZE, SIZE, 0, 1});
  vkCmdSetScissor(cmd, 0, 1, &whole);
}

void scene_submit_and_wait(void) {
  CHECK(vkQueueSubmit(
      queue, 1, INFO(SubmitInfo, SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = scene.commandBuffers),
      fence));
  CHECK(vkWaitForFences(scene.device, 1, &fence, VK_TRUE, UINT64_MAX));
  CHECK(vkResetFences(scene.device, 1, &fence));
}

uint32_t scene_checksum(void) {
  VkCommandBuffer cmd = scene.commandBuffers[0];
  scene_reset();
  scene_begin(cmd);
  vkCmdCopyImageToBuffer(cmd, target, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, scene.buffer, 1,
                         &(VkBufferImageCopy){.bufferOffset = PIXELS,
                                              .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                                              .imageExtent = {SIZE, SIZE, 1}});
  CHECK(vkEndCommandBuffer(cmd));
  scene_submit_and_wait();
  uint32_t hash = 0;
  for (size_t i = 0; i < SIZE * SIZE * 4; i++) hash = hash * 31 + mapped[PIXELS + i];
  return hash;
}

void *scene_map_new_memory(size_t size) {
  void *data;
  VkDeviceMemory memory = allocate((VkMemoryRequirements){.size = size, .memoryTypeBits = ~0u}, HOST_MEMORY);
  CHECK(vkMapMemory(scene.device, memory, 0, size, 0, &data));
  return data;
}
