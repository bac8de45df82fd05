// Only type-checked: fills a buffer on the GPU and reads it back.
import * as vk from 'vulkan-ts';

using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 } });
const [gpu] = instance.enumeratePhysicalDevices();
const { next } = gpu.getFeatures2(['PhysicalDeviceVulkan13Features']);
console.log(gpu.getProperties().deviceName, next.PhysicalDeviceVulkan13Features.synchronization2);

using device = gpu.createDevice({
  queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }],
  next: { PhysicalDeviceVulkan13Features: { synchronization2: true } },
});

const size = 1024;
using buffer = device.createBuffer({ size, usage: ['storage-buffer', 'transfer-dst'] });
const needs = device.getBufferMemoryRequirements(buffer);
const { memoryTypes } = gpu.getMemoryProperties();
const memoryTypeIndex = memoryTypes.findIndex(
  ({ propertyFlags }, index) => (needs.memoryTypeBits >> index) & 1 && propertyFlags.includes('host-coherent'),
);
using memory = device.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
device.bindBufferMemory(buffer, memory, 0);

using commandPool = device.createCommandPool({ queueFamilyIndex: 0 });
const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
cmd.begin({ flags: 'one-time-submit' });
cmd.fillBuffer(buffer, 0, size, 7);
cmd.pipelineBarrier2({
  memoryBarriers: [
    {
      srcStageMask: 'all-transfer',
      srcAccessMask: 'transfer-write',
      dstStageMask: 'host',
      dstAccessMask: 'host-read',
    },
  ],
});
cmd.end();

using fence = device.createFence({});
const queue = device.getQueue(0, 0);
queue.submit2([{ commandBufferInfos: [{ commandBuffer: cmd }] }], fence);
const result = await device.waitForFencesAsync([fence], true, Infinity);
if (result !== 'success') throw new Error(`the wait ended with ${result}`);

const words = new Uint32Array(device.mapMemory(memory, 0, size));
let sum = 0;
for (const word of words) sum += word;
console.log(sum);
device.unmapMemory(memory);
