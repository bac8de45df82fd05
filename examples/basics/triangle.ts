// Draws a triangle into an image, with no window, and saves it as triangle.png or under the name given.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import * as vk from 'vulkan-ts';
import { openDevice } from './setup.ts';

const path = process.argv[2] ?? 'triangle.png';
const [width, height] = [512, 512];
const format = 'r8g8b8a8-srgb';

using gpu = openDevice(vk.API_VERSION_1_3, {
  PhysicalDeviceVulkan13Features: { dynamicRendering: true, synchronization2: true },
});
const { device } = gpu;

const image = device.createImage({
  imageType: '2d',
  format,
  extent: { width, height, depth: 1 },
  mipLevels: 1,
  arrayLayers: 1,
  samples: 1,
  usage: ['color-attachment', 'transfer-src'],
});
device.bindImageMemory(image, gpu.allocate(device.getImageMemoryRequirements(image), ['device-local']), 0);
const subresourceRange = { aspectMask: 'color', levelCount: 1, layerCount: 1 } as const;
const imageView = device.createImageView({ image, viewType: '2d', format, subresourceRange });
const readback = gpu.createMappedBuffer(width * height * 4, 'transfer-dst');

const area = { offset: { x: 0, y: 0 }, extent: { width, height } };
const pipeline = device.createGraphicsPipeline({
  stages: [
    { stage: 'vertex', module: gpu.loadShader('triangle.vert'), name: 'main' },
    { stage: 'fragment', module: gpu.loadShader('triangle.frag'), name: 'main' },
  ],
  // The vertex shader holds the three corners itself, so there is no vertex buffer.
  vertexInputState: {},
  inputAssemblyState: { topology: 'triangle-list' },
  viewportState: { viewports: [{ width, height, maxDepth: 1 }], scissors: [area] },
  rasterizationState: { lineWidth: 1 },
  multisampleState: { rasterizationSamples: 1 },
  colorBlendState: { attachments: [{ colorWriteMask: ['r', 'g', 'b', 'a'] }] },
  layout: device.createPipelineLayout({}),
  next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [format] } },
});

const toAttachment: vk.ImageMemoryBarrier2 = {
  image,
  subresourceRange,
  oldLayout: 'undefined',
  newLayout: 'color-attachment-optimal',
  dstStageMask: 'color-attachment-output',
  dstAccessMask: 'color-attachment-write',
};
const toCopySource: vk.ImageMemoryBarrier2 = {
  image,
  subresourceRange,
  oldLayout: 'color-attachment-optimal',
  newLayout: 'transfer-src-optimal',
  srcStageMask: 'color-attachment-output',
  srcAccessMask: 'color-attachment-write',
  dstStageMask: 'copy',
  dstAccessMask: 'transfer-read',
};

await gpu.submit((cmd) => {
  cmd.pipelineBarrier2({ imageMemoryBarriers: [toAttachment] });
  cmd.beginRendering({
    renderArea: area,
    layerCount: 1,
    colorAttachments: [
      {
        imageView,
        imageLayout: 'color-attachment-optimal',
        loadOp: 'clear',
        storeOp: 'store',
        clearValue: { color: { float32: [0.01, 0.01, 0.02, 1] } },
      },
    ],
  });
  cmd.bindPipeline('graphics', pipeline);
  cmd.draw(3, 1, 0, 0);
  cmd.endRendering();

  cmd.pipelineBarrier2({ imageMemoryBarriers: [toCopySource] });
  cmd.copyImageToBuffer(image, 'transfer-src-optimal', readback.buffer, [
    { imageSubresource: { aspectMask: 'color', layerCount: 1 }, imageExtent: { width, height, depth: 1 } },
  ]);
});

const png = new PNG({ width, height });
png.data.set(new Uint8Array(readback.bytes));
writeFileSync(path, PNG.sync.write(png));
console.log(`Drew a triangle on ${gpu.name}: ${path}`);
