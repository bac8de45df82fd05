// Clears an image on the GPU and reads it back. main.ts is the same program, line by line.
//   cc main.c -lvulkan
#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan.h>

enum { SIDE = 16 };

static void check(VkResult result) {
  if (result < 0) fprintf(stderr, "VkResult %d\n", result), exit(1);
}

static VkDeviceMemory allocate(VkPhysicalDevice gpu, VkDevice device, VkMemoryRequirements needs, VkFlags flags) {
  VkPhysicalDeviceMemoryProperties heaps;
  vkGetPhysicalDeviceMemoryProperties(gpu, &heaps);
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) || (heaps.memoryTypes[type].propertyFlags & flags) != flags) type++;
  VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = needs.size,
                               .memoryTypeIndex = type};
  VkDeviceMemory memory;
  check(vkAllocateMemory(device, &info, NULL, &memory));
  return memory;
}

int main(void) {
  VkApplicationInfo app = {VK_STRUCTURE_TYPE_APPLICATION_INFO, .pApplicationName = "raw",
                           .apiVersion = VK_API_VERSION_1_1};
  VkInstanceCreateInfo instanceInfo = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &app};
  VkInstance instance;
  check(vkCreateInstance(&instanceInfo, NULL, &instance));

  uint32_t count = 1;
  VkPhysicalDevice gpu;
  check(vkEnumeratePhysicalDevices(instance, &count, &gpu));
  VkPhysicalDeviceProperties properties;
  vkGetPhysicalDeviceProperties(gpu, &properties);
  printf("%s, Vulkan 1.%u\n", properties.deviceName, VK_API_VERSION_MINOR(properties.apiVersion));

  VkDeviceQueueCreateInfo queueInfo = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1,
                                       .pQueuePriorities = (float[]){1}};
  VkDeviceCreateInfo deviceInfo = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1,
                                   .pQueueCreateInfos = &queueInfo};
  VkDevice device;
  check(vkCreateDevice(gpu, &deviceInfo, NULL, &device));
  VkQueue queue;
  vkGetDeviceQueue(device, 0, 0, &queue);

  VkImageCreateInfo imageInfo = {VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO};
  imageInfo.imageType = VK_IMAGE_TYPE_2D;
  imageInfo.format = VK_FORMAT_R8G8B8A8_UNORM;
  imageInfo.extent = (VkExtent3D){.width = SIDE, .height = SIDE, .depth = 1};
  imageInfo.mipLevels = imageInfo.arrayLayers = 1;
  imageInfo.samples = VK_SAMPLE_COUNT_1_BIT;
  imageInfo.usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
  VkImage image;
  check(vkCreateImage(device, &imageInfo, NULL, &image));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, image, &needs);
  VkDeviceMemory imageMemory = allocate(gpu, device, needs, 0);
  check(vkBindImageMemory(device, image, imageMemory, 0));

  VkBufferCreateInfo bufferInfo = {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = SIDE * SIDE * 4,
                                   .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
  VkBuffer buffer;
  check(vkCreateBuffer(device, &bufferInfo, NULL, &buffer));
  vkGetBufferMemoryRequirements(device, buffer, &needs);
  VkFlags onHost = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  VkDeviceMemory bufferMemory = allocate(gpu, device, needs, onHost);
  check(vkBindBufferMemory(device, buffer, bufferMemory, 0));

  VkCommandPool pool;
  check(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO}, NULL, &pool));
  VkCommandBufferAllocateInfo cmdInfo = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool,
                                         .commandBufferCount = 1};
  VkCommandBuffer cmd;
  check(vkAllocateCommandBuffers(device, &cmdInfo, &cmd));
  check(vkBeginCommandBuffer(cmd, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));

  const VkFlags transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
  VkImageMemoryBarrier barrier = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, .image = image};
  barrier.subresourceRange.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT;
  barrier.subresourceRange.levelCount = barrier.subresourceRange.layerCount = 1;
  barrier.dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT;
  barrier.newLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  vkCmdPipelineBarrier(cmd, transfer, transfer, 0, 0, NULL, 0, NULL, 1, &barrier);
  VkClearColorValue color = {.float32 = {1, 0.6f, 0.2f, 1}};
  vkCmdClearColorImage(cmd, image, barrier.newLayout, &color, 1, &barrier.subresourceRange);

  barrier.srcAccessMask = barrier.dstAccessMask;
  barrier.oldLayout = barrier.newLayout;
  barrier.dstAccessMask = VK_ACCESS_TRANSFER_READ_BIT;
  barrier.newLayout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  vkCmdPipelineBarrier(cmd, transfer, transfer, 0, 0, NULL, 0, NULL, 1, &barrier);
  VkBufferImageCopy region = {.imageExtent = imageInfo.extent};
  region.imageSubresource.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT;
  region.imageSubresource.layerCount = 1;
  vkCmdCopyImageToBuffer(cmd, image, barrier.newLayout, buffer, 1, &region);

  VkMemoryBarrier toHost = {VK_STRUCTURE_TYPE_MEMORY_BARRIER};
  toHost.srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT;
  toHost.dstAccessMask = VK_ACCESS_HOST_READ_BIT;
  vkCmdPipelineBarrier(cmd, transfer, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &toHost, 0, NULL, 0, NULL);
  check(vkEndCommandBuffer(cmd));

  VkSubmitInfo submit = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cmd};
  check(vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE));
  check(vkQueueWaitIdle(queue));

  void *data;
  check(vkMapMemory(device, bufferMemory, 0, VK_WHOLE_SIZE, 0, &data));
  uint8_t *last = (uint8_t *)data + bufferInfo.size - 4;
  printf("The last pixel is %d %d %d %d\n", last[0], last[1], last[2], last[3]);

  vkDestroyCommandPool(device, pool, NULL);
  vkDestroyBuffer(device, buffer, NULL);
  vkDestroyImage(device, image, NULL);
  vkFreeMemory(device, bufferMemory, NULL);
  vkFreeMemory(device, imageMemory, NULL);
  vkDestroyDevice(device, NULL);
  vkDestroyInstance(instance, NULL);
}
