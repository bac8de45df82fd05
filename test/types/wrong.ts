// Each call must fail to compile, with a message that matches the comment above it.
import * as vk from 'vulkan-ts';

declare const gpu: vk.PhysicalDevice;
declare const device: vk.Device;
declare const cmd: vk.CommandBuffer;
declare const buffer: vk.Buffer;
declare const image: vk.Image;

// error: '"storage-bufer"' is not assignable .* Did you mean '"storage-buffer"'
device.createBuffer({ size: 4, usage: 'storage-bufer' });
// error: '"2d"' is not assignable to parameter of type 'Format'
gpu.getFormatProperties('2d');
// error: 'Image' is not assignable to parameter of type 'Buffer'
device.getBufferMemoryRequirements(image);
// error: parameter of type 'Buffer'|from type 'Buffer'
device.getBufferMemoryRequirements({ ...buffer });
// error: 'SemaphoreTypeCreateInfo' does not exist in type 'FenceCreateInfoNext'
device.createFence({ next: { SemaphoreTypeCreateInfo: {} } });
// error: '"PhysicalDeviceIDProperties"' is not assignable to type 'keyof PhysicalDeviceFeatures2Chain'
gpu.getFeatures2(['PhysicalDeviceIDProperties']);
// error: 'PhysicalDeviceVulkan12Features' does not exist
gpu.getFeatures2(['PhysicalDeviceVulkan13Features']).next.PhysicalDeviceVulkan12Features;
// error: Property 'commandPool' is missing
device.allocateCommandBuffers({ commandBufferCount: 1 });
// error: Property 'size' is missing
device.createBuffer({ usage: 'index-buffer' });
// error: 'Float32Array<ArrayBuffer>' is not assignable
cmd.bindVertexBuffers(0, [buffer], new Float32Array(1));
// error: 'int32'
cmd.clearColorImage(image, 'general', { float32: [0, 0, 0, 0], int32: [0, 0, 0, 0] }, []);
// error: 'sType' does not exist
device.createFence({ sType: 8 });
// error: 'destroy' does not exist on type 'Queue'
device.getQueue(0, 0).destroy();
// error: '"BufferCreateInfo"' is not assignable
vk.encodeStruct('BufferCreateInfo', {});

// These must compile: what a query returns is valid input.
const features = gpu.getFeatures2(['PhysicalDeviceVulkan13Features']);
gpu.createDevice({ next: { PhysicalDeviceFeatures2: features } });
gpu.createDevice({ enabledFeatures: features.features, next: features.next });
const format: vk.Format = gpu.getSurfaceFormatsKHR()[0].format;
gpu.getFormatProperties(format).optimalTilingFeatures.includes('sampled-image') satisfies boolean;
device.getBufferDeviceAddress({ buffer }) satisfies bigint;
device.getBufferMemoryRequirements(buffer).size satisfies number;
