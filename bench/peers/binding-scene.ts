/** The scene of bench/c/scene.c, made through the binding. */
import { readFileSync } from 'node:fs';
import * as vk from 'vulkan-ts';
import { BUFFER_SIZE, checksum, PIXELS, SIZE, UNIFORMS, writeGeometry } from './shared.ts';

const instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 } });
export const [gpu] = instance.enumeratePhysicalDevices();
export const device = gpu.createDevice({
  queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }],
  next: { PhysicalDeviceVulkan13Features: { synchronization2: true } },
});
const queue = device.getQueue(0, 0);
const fence = device.createFence({});

const HOST_MEMORY = ['host-visible', 'host-coherent'] as const;
const format = 'r8g8b8a8-unorm';

function allocate(
  { size, memoryTypeBits }: { size: number; memoryTypeBits: number },
  flags: readonly vk.MemoryPropertyFlagBits[],
): vk.DeviceMemory {
  const memoryTypeIndex = gpu
    .getMemoryProperties()
    .memoryTypes.findIndex(
      ({ propertyFlags }, index) => (memoryTypeBits >> index) & 1 && flags.every((f) => propertyFlags.includes(f)),
    );
  return device.allocateMemory({ allocationSize: size, memoryTypeIndex });
}

function createImage(usage: vk.ImageUsageFlags): vk.Image {
  const extent = { width: SIZE, height: SIZE, depth: 1 };
  const image = device.createImage({
    imageType: '2d',
    format,
    extent,
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
    usage,
  });
  device.bindImageMemory(image, allocate(device.getImageMemoryRequirements(image), []), 0);
  return image;
}

const buffer = device.createBuffer({
  size: BUFFER_SIZE,
  usage: ['vertex-buffer', 'index-buffer', 'indirect-buffer', 'uniform-buffer', 'transfer-src', 'transfer-dst'],
});
const memory = allocate(device.getBufferMemoryRequirements(buffer), HOST_MEMORY);
device.bindBufferMemory(buffer, memory, 0);
writeGeometry(device.mapMemory(memory, 0, BUFFER_SIZE));
// Once any ArrayBuffer has been detached, V8 checks typed arrays more. Real programs pay that, so this one does.
device.unmapMemory(memory);

const target = createImage(['color-attachment', 'transfer-src']);
const subresourceRange = { aspectMask: 'color', levelCount: 1, layerCount: 1 } as const;
const view = device.createImageView({ image: target, viewType: '2d', format, subresourceRange });
const renderPass = device.createRenderPass({
  attachments: [{ format, samples: 1, loadOp: 'clear', storeOp: 'store', finalLayout: 'transfer-src-optimal' }],
  subpasses: [
    { pipelineBindPoint: 'graphics', colorAttachments: [{ attachment: 0, layout: 'color-attachment-optimal' }] },
  ],
});
const framebuffer = device.createFramebuffer({ renderPass, attachments: [view], width: SIZE, height: SIZE, layers: 1 });

function createSet(descriptorType: vk.DescriptorType, length: number): [vk.DescriptorSet, vk.DescriptorSetLayout] {
  const setLayout = device.createDescriptorSetLayout({
    bindings: Array.from({ length }, (_, binding) => ({
      binding,
      descriptorType,
      descriptorCount: 1,
      stageFlags: 'vertex',
    })),
  });
  const poolSizes = [{ type: descriptorType, descriptorCount: length }];
  const descriptorPool = device.createDescriptorPool({ maxSets: 1, poolSizes });
  return [device.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] })[0], setLayout];
}

export const [wideSet] = createSet('uniform-buffer', 8);
const [drawSet, drawSetLayout] = createSet('uniform-buffer-dynamic', 1);
device.updateDescriptorSets([
  { dstSet: drawSet, descriptorType: 'uniform-buffer-dynamic', bufferInfo: [{ buffer, offset: UNIFORMS, range: 64 }] },
]);

function loadStage(stage: vk.ShaderStageFlagBits, path: string): vk.PipelineShaderStageCreateInfo {
  const code = new Uint32Array(new Uint8Array(readFileSync(path)).buffer);
  return { stage, module: device.createShaderModule({ code }), name: 'main' };
}

const layout = device.createPipelineLayout({
  setLayouts: [drawSetLayout],
  pushConstantRanges: [{ stageFlags: 'vertex', offset: 0, size: 64 }],
});
const pipeline = device.createGraphicsPipeline({
  stages: [loadStage('vertex', 'scene.vert.spv'), loadStage('fragment', 'scene.frag.spv')],
  vertexInputState: {
    vertexBindingDescriptions: [{ binding: 0, stride: 8, inputRate: 'vertex' }],
    vertexAttributeDescriptions: [{ location: 0, binding: 0, format: 'r32g32-sfloat', offset: 0 }],
  },
  inputAssemblyState: { topology: 'triangle-list' },
  viewportState: { viewportCount: 1, scissorCount: 1 },
  rasterizationState: { lineWidth: 1 },
  multisampleState: { rasterizationSamples: 1 },
  colorBlendState: { attachments: [{ colorWriteMask: ['r', 'g', 'b', 'a'] }] },
  dynamicState: { dynamicStates: ['viewport', 'scissor', 'blend-constants'] },
  layout,
  renderPass,
});

export const images = Array.from({ length: 4 }, () => createImage(['sampled', 'transfer-dst']));
export const drawing = { renderPass, framebuffer, pipeline, layout, buffer, drawSet };

export function createRecorder(): { commandPool: vk.CommandPool; cmd: vk.CommandBuffer } {
  const commandPool = device.createCommandPool({ queueFamilyIndex: 0 });
  const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  return { commandPool, cmd };
}

export function submitAndWait(cmd: vk.CommandBuffer): void {
  queue.submit([{ commandBuffers: [cmd] }], fence);
  device.waitForFences([fence], true, Infinity);
  device.resetFences([fence]);
}

export function pictureChecksum(cmd: vk.CommandBuffer): number {
  cmd.begin({ flags: 'one-time-submit' });
  cmd.copyImageToBuffer(target, 'transfer-src-optimal', buffer, [
    {
      bufferOffset: PIXELS,
      imageSubresource: { aspectMask: 'color', layerCount: 1 },
      imageExtent: { width: SIZE, height: SIZE, depth: 1 },
    },
  ]);
  cmd.end();
  submitAndWait(cmd);
  const hash = checksum(new Uint8Array(device.mapMemory(memory, PIXELS, SIZE * SIZE * 4)));
  device.unmapMemory(memory);
  return hash;
}

export function mapNewMemory(size: number): ArrayBuffer {
  return device.mapMemory(allocate({ size, memoryTypeBits: -1 }, HOST_MEMORY), 0, size);
}
