// Clears an image on the GPU and reads it back: main.c, line by line.
// A variable whose address C takes is a typed array of one element here.
import * as c from 'vulkan-ts/raw';

const SIDE = 16;

function check(result: number): void {
  if (result < 0) throw new Error(`VkResult ${result}`);
}

function allocate(gpu: bigint, device: bigint, needs: c.Struct<'VkMemoryRequirements'>, flags: number): bigint {
  const heaps = c.struct('VkPhysicalDeviceMemoryProperties');
  vki.vkGetPhysicalDeviceMemoryProperties(gpu, heaps);
  let type = 0;
  while (!((needs.memoryTypeBits >> type) & 1) || (heaps.memoryTypes[type].propertyFlags & flags) !== flags) type++;
  const info = c.struct('VkMemoryAllocateInfo', { allocationSize: needs.size, memoryTypeIndex: type });
  const memory = new BigUint64Array(1);
  check(vkd.vkAllocateMemory(device, info, null, memory));
  return memory[0];
}

const app = c.struct('VkApplicationInfo', { pApplicationName: 'raw', apiVersion: c.VK_API_VERSION_1_1 });
const instanceInfo = c.struct('VkInstanceCreateInfo', { pApplicationInfo: app });
const instance = new BigUint64Array(1);
check(c.loadGlobal().vkCreateInstance(instanceInfo, null, instance));
const vki = c.loadInstance(instance[0]);

const count = new Uint32Array([1]);
const gpu = new BigUint64Array(1);
check(vki.vkEnumeratePhysicalDevices(instance[0], count, gpu));
const properties = c.struct('VkPhysicalDeviceProperties');
vki.vkGetPhysicalDeviceProperties(gpu[0], properties);
console.log(`${properties.deviceName}, Vulkan 1.${c.VK_API_VERSION_MINOR(properties.apiVersion)}`);

const queueInfo = c.struct('VkDeviceQueueCreateInfo', { queueCount: 1, pQueuePriorities: new Float32Array([1]) });
const deviceInfo = c.struct('VkDeviceCreateInfo', { queueCreateInfoCount: 1, pQueueCreateInfos: queueInfo });
const device = new BigUint64Array(1);
check(vki.vkCreateDevice(gpu[0], deviceInfo, null, device));
const vkd = c.loadDevice(instance[0], device[0]);
const queue = new BigUint64Array(1);
vkd.vkGetDeviceQueue(device[0], 0, 0, queue);

const imageInfo = c.struct('VkImageCreateInfo');
imageInfo.imageType = c.VK_IMAGE_TYPE_2D;
imageInfo.format = c.VK_FORMAT_R8G8B8A8_UNORM;
imageInfo.extent = c.struct('VkExtent3D', { width: SIDE, height: SIDE, depth: 1 });
imageInfo.mipLevels = imageInfo.arrayLayers = 1;
imageInfo.samples = c.VK_SAMPLE_COUNT_1_BIT;
imageInfo.usage = c.VK_IMAGE_USAGE_TRANSFER_SRC_BIT | c.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
const image = new BigUint64Array(1);
check(vkd.vkCreateImage(device[0], imageInfo, null, image));
const needs = c.struct('VkMemoryRequirements');
vkd.vkGetImageMemoryRequirements(device[0], image[0], needs);
const imageMemory = allocate(gpu[0], device[0], needs, 0);
check(vkd.vkBindImageMemory(device[0], image[0], imageMemory, 0));

const bufferInfo = c.struct('VkBufferCreateInfo', { size: SIDE * SIDE * 4, usage: c.VK_BUFFER_USAGE_TRANSFER_DST_BIT });
const buffer = new BigUint64Array(1);
check(vkd.vkCreateBuffer(device[0], bufferInfo, null, buffer));
vkd.vkGetBufferMemoryRequirements(device[0], buffer[0], needs);
const onHost = c.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | c.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
const bufferMemory = allocate(gpu[0], device[0], needs, onHost);
check(vkd.vkBindBufferMemory(device[0], buffer[0], bufferMemory, 0));

const pool = new BigUint64Array(1);
check(vkd.vkCreateCommandPool(device[0], c.struct('VkCommandPoolCreateInfo'), null, pool));
const cmdInfo = c.struct('VkCommandBufferAllocateInfo', { commandPool: pool[0], commandBufferCount: 1 });
const cmd = new BigUint64Array(1);
check(vkd.vkAllocateCommandBuffers(device[0], cmdInfo, cmd));
check(vkd.vkBeginCommandBuffer(cmd[0], c.struct('VkCommandBufferBeginInfo')));

const transfer = c.VK_PIPELINE_STAGE_TRANSFER_BIT;
const barrier = c.struct('VkImageMemoryBarrier', { image: image[0] });
barrier.subresourceRange.aspectMask = c.VK_IMAGE_ASPECT_COLOR_BIT;
barrier.subresourceRange.levelCount = barrier.subresourceRange.layerCount = 1;
barrier.dstAccessMask = c.VK_ACCESS_TRANSFER_WRITE_BIT;
barrier.newLayout = c.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
vkd.vkCmdPipelineBarrier(cmd[0], transfer, transfer, 0, 0, null, 0, null, 1, barrier);
const color = c.struct('VkClearColorValue', { float32: [1, 0.6, 0.2, 1] });
vkd.vkCmdClearColorImage(cmd[0], image[0], barrier.newLayout, color, 1, barrier.subresourceRange);

barrier.srcAccessMask = barrier.dstAccessMask;
barrier.oldLayout = barrier.newLayout;
barrier.dstAccessMask = c.VK_ACCESS_TRANSFER_READ_BIT;
barrier.newLayout = c.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
vkd.vkCmdPipelineBarrier(cmd[0], transfer, transfer, 0, 0, null, 0, null, 1, barrier);
const region = c.struct('VkBufferImageCopy', { imageExtent: imageInfo.extent });
region.imageSubresource.aspectMask = c.VK_IMAGE_ASPECT_COLOR_BIT;
region.imageSubresource.layerCount = 1;
vkd.vkCmdCopyImageToBuffer(cmd[0], image[0], barrier.newLayout, buffer[0], 1, region);

const toHost = c.struct('VkMemoryBarrier');
toHost.srcAccessMask = c.VK_ACCESS_TRANSFER_WRITE_BIT;
toHost.dstAccessMask = c.VK_ACCESS_HOST_READ_BIT;
vkd.vkCmdPipelineBarrier(cmd[0], transfer, c.VK_PIPELINE_STAGE_HOST_BIT, 0, 1, toHost, 0, null, 0, null);
check(vkd.vkEndCommandBuffer(cmd[0]));

const submit = c.struct('VkSubmitInfo', { commandBufferCount: 1, pCommandBuffers: cmd });
check(vkd.vkQueueSubmit(queue[0], 1, submit, c.VK_NULL_HANDLE));
check(vkd.vkQueueWaitIdle(queue[0]));

const data = new BigUint64Array(1);
check(vkd.vkMapMemory(device[0], bufferMemory, 0, c.VK_WHOLE_SIZE, 0, data));
const last = new Uint8Array(c.memoryAt(data[0] + bufferInfo.size - 4n, 4));
console.log(`The last pixel is ${last[0]} ${last[1]} ${last[2]} ${last[3]}`);

vkd.vkDestroyCommandPool(device[0], pool[0], null);
vkd.vkDestroyBuffer(device[0], buffer[0], null);
vkd.vkDestroyImage(device[0], image[0], null);
vkd.vkFreeMemory(device[0], bufferMemory, null);
vkd.vkFreeMemory(device[0], imageMemory, null);
vkd.vkDestroyDevice(device[0], null);
vki.vkDestroyInstance(instance[0], null);
