// Structs, unions, arrays, counts and chains on their way to the driver.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { chained } from '../mock/index.ts';
import {
  computeInfo,
  mock,
  newBuffer,
  newMemory,
  newMessenger,
  newSwapchain,
  refuses,
  seen,
  world,
} from './mock-world.ts';

const IDENTITY = [
  [1, 0, 0, 0],
  [5, 1, 0, 0],
  [0, 0, 1, 0],
];

test('bitfields are packed as the C compiler packs them, and 2-D arrays are row by row', () => {
  const instance = {
    transform: { matrix: IDENTITY },
    instanceCustomIndex: 0xabcdef,
    mask: 0x81,
    instanceShaderBindingTableRecordOffset: 2,
    flags: ['force-opaque'],
    accelerationStructureReference: 9n,
  };
  const bytes = vk.encodeStruct('AccelerationStructureInstanceKHR', instance);
  const view = new DataView(bytes.buffer);
  assert.equal(bytes.length, 64);
  assert.deepEqual(
    [view.getFloat32(16, true), view.getUint32(48, true), view.getUint32(52, true)],
    [5, 0x81abcdef, 0x04000002],
  );
  assert.deepEqual(vk.decodeStruct('AccelerationStructureInstanceKHR', bytes), instance);
  assert.equal(vk.encodeStruct('TransformMatrixKHR', { matrix: IDENTITY }).length, 48);
  refuses(
    () => vk.encodeStruct('AccelerationStructureInstanceKHR', [{}, { mask: 256 }]),
    RangeError,
    /value\[1\]\.mask/,
  );
  refuses(
    () => vk.encodeStruct('TransformMatrixKHR', { matrix: [[1], [], []] }),
    RangeError,
    /matrix\[0\]: expected 4/,
  );
  refuses(() => vk.encodeStruct('BufferCreateInfo', {}), TypeError, /not a struct without pointers/);
  refuses(() => vk.encodeStruct('MemoryRequirements', {}), TypeError, /only ever written by the driver/);
  assert.deepEqual(vk.encodeStruct('AccelerationStructureInstanceNV', instance), bytes);
  refuses(() => vk.decodeStruct('DrawIndirectCommand', bytes, 56), RangeError, /at least 72 bytes/);
});

test('all four blend constants arrive, and three throw', () => {
  world.cmd.setBlendConstants([0.25, 0.5, 0.75, 1]);
  assert.deepEqual(seen('vkCmdSetBlendConstants').blendConstants, [0.25, 0.5, 0.75, 1]);
  refuses(
    () => world.cmd.setBlendConstants([1, 2, 3]),
    RangeError,
    'setBlendConstants: blendConstants: expected 4 elements, got 3',
  );
});

test('only the matching typed array stands for an array of numbers', () => {
  const buffers = [newBuffer()];
  world.cmd.bindVertexBuffers(0, buffers, new BigUint64Array([8n]));
  assert.deepEqual(seen('vkCmdBindVertexBuffers').pOffsets, [8n]);
  refuses(
    () => world.cmd.bindVertexBuffers(0, buffers, new Float32Array(1)),
    TypeError,
    /offsets: expected an array or BigUint64Array, got a Float32Array/,
  );
  refuses(() => world.cmd.bindVertexBuffers(0, buffers, { length: 1, 0: 0 }), TypeError, /offsets/);
  refuses(() => world.cmd.bindVertexBuffers(0, new Array(1), [0]), TypeError, /buffers\[0\]: expected a Buffer/);
  refuses(() => world.cmd.setScissor(0, new Array(2 ** 32 - 1)), RangeError, /scissors: .* 2 GiB/);
});

test('a union takes exactly one arm, and it must be the one that its selector names', () => {
  const clear = (clearValue) => world.cmd.clearAttachments([{ aspectMask: 'color', clearValue }], [{}]);
  clear({ color: { uint32: [1, 2, 3, 4] } });
  assert.deepEqual(seen('vkCmdClearAttachments').pAttachments[0].clearValue.color.uint32, [1, 2, 3, 4]);
  refuses(
    () => clear({ color: { int32: [0, 0, 0, 0] }, depthStencil: {} }),
    TypeError,
    /clearValue: a union takes exactly one/,
  );
  refuses(
    () => clear({ color: {} }),
    TypeError,
    /clearValue.color: a union takes exactly one of float32, int32, uint32; got 0/,
  );
  refuses(
    () =>
      world.device.getDescriptorEXT({ type: 'uniform-buffer', data: { accelerationStructure: 5n } }, new Uint8Array(8)),
    TypeError,
    /data: this type needs the arm 'uniformBuffer', not 'accelerationStructure'/,
  );
});

test('a count that means something alone can be given without its array', () => {
  const { device } = world;
  device.createDescriptorSetLayout({
    bindings: [{ descriptorCount: 4 }, { immutableSamplers: [device.createSampler({})] }],
  });
  const { pBindings } = seen('vkCreateDescriptorSetLayout').pCreateInfo;
  assert.deepEqual(
    [pBindings[0].descriptorCount, pBindings[0].pImmutableSamplers, pBindings[1].descriptorCount],
    [4, null, 1],
  );
  device.createGraphicsPipeline({ viewportState: { viewportCount: 2, scissors: [{}, {}] } });
  const { viewportCount, pViewports, scissorCount } = seen('vkCreateGraphicsPipelines').pCreateInfos[0].pViewportState;
  assert.deepEqual([viewportCount, pViewports, scissorCount], [2, null, 2]);
  device.createFramebuffer({
    flags: 'imageless',
    renderPass: device.createRenderPass({ subpasses: [{}] }),
    attachmentCount: 3,
  });
  assert.equal(seen('vkCreateFramebuffer').pCreateInfo.attachmentCount, 3);
  refuses(
    () => device.createGraphicsPipeline({ viewportState: { viewportCount: 2, viewports: [{}] } }),
    RangeError,
    /^createGraphicsPipeline: createInfo.viewportState.viewports: /,
  );
});

test('arrays that share a count must agree, and an optional one can be left out', () => {
  const create = (subpass) => world.device.createRenderPass({ subpasses: [subpass] });
  create({ colorAttachments: [{}, {}] });
  const [subpass] = seen('vkCreateRenderPass').pCreateInfo.pSubpasses;
  assert.deepEqual([subpass.colorAttachmentCount, subpass.pResolveAttachments], [2, null]);
  refuses(
    () => create({ colorAttachments: [{}, {}], resolveAttachments: [{}] }),
    RangeError,
    /resolveAttachments: its length is 1, but colorAttachmentCount/,
  );
  refuses(() => create({ resolveAttachments: [{}] }), RangeError, /resolveAttachments/);
  const waitSemaphores = [world.device.createSemaphore({})];
  refuses(() => world.queue.submit([{ waitSemaphores }]), RangeError, /waitDstStageMask/);
});

test("a descriptor write's count comes from whichever array or chained struct its type uses", () => {
  const buffer = newBuffer();
  world.device.updateDescriptorSets([
    { descriptorType: 'sampled-image', imageInfo: [{}, {}] },
    { descriptorType: 'storage-buffer', bufferInfo: [{ buffer }, { buffer }, { buffer }] },
    { descriptorType: 'uniform-texel-buffer', texelBufferView: [null] },
    {
      descriptorType: 'inline-uniform-block',
      next: { WriteDescriptorSetInlineUniformBlock: { data: new Float32Array(4) } },
    },
    {
      descriptorType: 'acceleration-structure-khr',
      next: { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures: [null, null] } },
    },
  ]);
  assert.deepEqual(
    seen('vkUpdateDescriptorSets').pDescriptorWrites.map((write) => write.descriptorCount),
    [2, 3, 1, 16, 2],
  );
  refuses(
    () => world.device.updateDescriptorSets([{ descriptorType: 'storage-buffer', imageInfo: [{}] }]),
    TypeError,
    /descriptorWrites\[0\].bufferInfo: is needed for this descriptorType/,
  );
});

test('1, 32 and 64 samples take 1, 1 and 2 mask words, and none is null', () => {
  const create = (multisampleState) => {
    world.device.createGraphicsPipeline({ multisampleState });
    return seen('vkCreateGraphicsPipelines').pCreateInfos[0].pMultisampleState.pSampleMask;
  };
  assert.deepEqual(create({ rasterizationSamples: 1, sampleMask: [1] }), [1]);
  assert.deepEqual(create({ rasterizationSamples: 32, sampleMask: [7] }), [7]);
  assert.deepEqual(create({ rasterizationSamples: 64, sampleMask: [7, 9] }), [7, 9]);
  assert.equal(create({ rasterizationSamples: 4 }), null);
  assert.equal(create({ rasterizationSamples: 4, sampleMask: [] }), null);
  refuses(() => world.cmd.setSampleMaskEXT(64, [1]), RangeError, /sampleMask: expected 2 elements, got 1/);
});

test('builds with 1 and 3 geometries deliver every range', () => {
  const geometry = { geometryType: 'aabbs', geometry: { aabbs: { data: { deviceAddress: 1n } } } };
  const infos = [{ geometries: [geometry] }, { ppGeometries: [geometry, geometry, geometry] }];
  const ranges = (...counts) => counts.map((primitiveCount) => ({ primitiveCount }));
  world.cmd.buildAccelerationStructuresKHR(infos, [ranges(1), ranges(2, 3, 4)]);
  const { ppBuildRangeInfos } = seen('vkCmdBuildAccelerationStructuresKHR');
  assert.deepEqual(
    ppBuildRangeInfos.map((list) => list.map((range) => range.primitiveCount)),
    [[1], [2, 3, 4]],
  );
  refuses(
    () => world.cmd.buildAccelerationStructuresKHR(infos, [ranges(1), ranges(2)]),
    RangeError,
    /buildRangeInfos\[1\]: expected 3 elements/,
  );
  refuses(
    () => world.device.getAccelerationStructureBuildSizesKHR('device', infos[1], [1]),
    RangeError,
    /maxPrimitiveCounts/,
  );
});

test('a stride is worked out when it is left out, and followed when it is given', () => {
  const draws = [{ vertexCount: 3 }, { firstVertex: 3, vertexCount: 6 }];
  for (const [given, expected] of [
    [undefined, 8],
    [24, 24],
  ]) {
    world.cmd.drawMultiEXT(draws, 1, 0, given);
    const { stride, pVertexInfo } = seen('vkCmdDrawMultiEXT');
    assert.deepEqual([stride, pVertexInfo[1].vertexCount], [expected, 6]);
  }
});

test("a layer setting's length counts typed elements", () => {
  const create = (type, values) => {
    vk.createInstance({
      next: { LayerSettingsCreateInfoEXT: { settings: [{ layerName: 'l', settingName: 's', type, values }] } },
    }).destroy();
    return chained(seen('vkCreateInstance').pCreateInfo, 'VkLayerSettingsCreateInfoEXT').pSettings[0];
  };
  assert.deepEqual(create('string', ['a', 'bc']).pValues, ['a', 'bc']);
  assert.deepEqual(create('bool32', [true, false, true]).pValues, [1, 0, 1]);
  assert.deepEqual(create('int64', [-2n]).pValues, [-2n]);
  assert.equal(create('float64', [0.1, 0.2]).valueCount, 2);
  refuses(() => create('uint32', ['1']), TypeError, /settings\[0\].values\[0\]/);
});

test('an array that the registry gives no length has its count inferred', () => {
  const next = { CommandBufferInheritanceViewportScissorInfoNV: { viewportDepths: [{}, { maxDepth: 1 }] } };
  world.cmd.begin({ inheritanceInfo: { next } });
  assert.equal(seen('vkBeginCommandBuffer').pBeginInfo.pInheritanceInfo.pNext[0].viewportDepthCount, 2);
});

test('an input without const is still an input', () => {
  world.device.createImage({ next: { ImageCompressionControlEXT: { fixedRateFlags: ['2bpc', ['1bpc', '3bpc']] } } });
  assert.deepEqual(seen('vkCreateImage').pCreateInfo.pNext[0].pFixedRateFlags, [2, 5]);
});

test('outputs inside inputs fill a vk.Output or a typed array, even when the command fails', () => {
  const { device, queue } = world;
  const present = { swapchains: [newSwapchain(), newSwapchain()], imageIndices: [0, 0] };
  mock.answer('vkQueuePresentKHR', { pPresentInfo: { pResults: ['VK_SUCCESS', 'VK_SUBOPTIMAL_KHR'] } });
  const results = new vk.Output();
  queue.presentKHR({ ...present, results });
  assert.deepEqual(results.value, ['success', 'suboptimal-khr']);
  const codes = new Int32Array(2);
  queue.presentKHR({ ...present, results: codes });
  assert.deepEqual([...codes], [0, mock.constants.VK_SUBOPTIMAL_KHR]);
  refuses(
    () => queue.presentKHR({ ...present, results: new Int32Array(1) }),
    RangeError,
    /results: expected at least 8 bytes/,
  );

  const result = new vk.Output();
  mock.result('vkBindBufferMemory2', 'VK_ERROR_OUT_OF_DEVICE_MEMORY');
  assert.throws(
    () =>
      device.bindBufferMemory2([{ buffer: newBuffer(), memory: newMemory(), next: { BindMemoryStatus: { result } } }]),
    vk.VulkanError,
  );
  assert.equal(typeof result.value, 'string');

  const [whole, stages] = [new vk.Output(), new vk.Output()];
  const feedback = {
    pipelineCreationFeedback: whole,
    pipelineStageCreationFeedbackCount: 1,
    pipelineStageCreationFeedbacks: stages,
  };
  const written = {
    pPipelineCreationFeedback: { flags: 1, duration: 5n },
    pPipelineStageCreationFeedbacks: [{ duration: 3n }],
  };
  mock.answer('vkCreateComputePipelines', {
    pCreateInfos: [{ pNext: { VkPipelineCreationFeedbackCreateInfo: written } }],
  });
  device.createComputePipeline({ ...computeInfo(), next: { PipelineCreationFeedbackCreateInfo: feedback } });
  assert.deepEqual([whole.value, stages.value], [{ flags: ['valid'], duration: 5n }, [{ flags: [], duration: 3n }]]);
});

test('a chain takes aliases, repeats and the chains of its structs, and what was read is valid input', () => {
  const features = world.gpu.getFeatures2([
    'PhysicalDeviceVulkan12Features',
    'PhysicalDeviceDynamicRenderingFeaturesKHR',
  ]);
  const next = {
    PhysicalDeviceFeatures2: features,
    DevicePrivateDataCreateInfo: [{ privateDataSlotRequestCount: 1 }, {}],
  };
  newMessenger(() => {});
  world.gpu.createDevice(Object.freeze({ next }));
  assert.deepEqual(
    seen('vkCreateDevice').pCreateInfo.pNext.map((link) => link.$type),
    [
      'VkPhysicalDeviceFeatures2',
      'VkPhysicalDeviceVulkan12Features',
      'VkPhysicalDeviceDynamicRenderingFeatures',
      'VkDevicePrivateDataCreateInfo',
      'VkDevicePrivateDataCreateInfo',
    ],
  );
});

test('a chain refuses what does not extend it, and so cannot be cyclic', () => {
  const { gpu, device } = world;
  refuses(
    () => device.createFence({ next: { SemaphoreTypeCreateInfo: {} } }),
    TypeError,
    /createInfo.next.SemaphoreTypeCreateInfo: .* does not extend FenceCreateInfo/,
  );
  refuses(
    () => gpu.createDevice({ next: { PhysicalDeviceVulkan13Feature: {} } }),
    TypeError,
    /did you mean 'PhysicalDeviceVulkan13Features'/,
  );
  refuses(() => gpu.createDevice({ next: [{}] }), TypeError, /next: expected an object keyed by struct name/);
  const cyclic = {};
  cyclic.next = { PhysicalDeviceFeatures2: cyclic };
  refuses(() => gpu.createDevice(cyclic), TypeError, /next.PhysicalDeviceFeatures2.next.PhysicalDeviceFeatures2: /);
});

test('while a debug messenger exists, an unknown member throws with a suggestion', () => {
  const misspelt = () => world.device.createBuffer({ size: 4, usge: 'index-buffer' });
  misspelt();
  const messenger = newMessenger(() => {});
  refuses(misspelt, TypeError, "createBuffer: createInfo.usge: unknown member 'usge'; did you mean 'usage'?");
  refuses(() => world.queue.submit([{ commandBufferCount: 1 }]), TypeError, /counts .* are filled in for you/);
  messenger.destroy();
  misspelt();
});

test('an array, a typed array or a handle is not a struct', () => {
  for (const bad of [[], new Float32Array(4), newBuffer(), null, 5]) {
    refuses(() => world.cmd.setScissor(0, [{ extent: bad }]), TypeError, /scissors\[0\].extent: expected an object/);
  }
});
