import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import * as c from 'vulkan-ts/raw';
import { LAYOUTS } from '../../src/generated/layouts.ts';

test('sizeOf and offsetOf answer for structs, unions, aliases and codec structs', () => {
  assert.deepEqual([c.sizeOf('VkBufferCreateInfo'), c.offsetOf('VkBufferCreateInfo', 'pNext')], [56, 8]);
  assert.deepEqual([c.sizeOf('VkClearValue'), c.offsetOf('VkClearValue', 'depthStencil')], [16, 0]);
  assert.equal(c.sizeOf('VkMemoryBarrier2KHR'), 48);
  assert.equal(c.sizeOf('StdVideoH264SpsFlags'), 4);
  assert.equal(c.offsetOf('VkAccelerationStructureInstanceKHR', 'mask'), 48);
  assert.throws(() => c.sizeOf('BufferCreateInfo'), /RangeError: sizeOf: name: .*did you mean 'VkBufferCreateInfo'/);
  assert.throws(() => c.sizeOf('constructor'), RangeError);
  assert.throws(() => c.offsetOf('VkBufferCreateInfo', 'next'), /no member 'next'; did you mean 'pNext'/);
});

test('every member of every struct reads, and writing it back changes no byte', () => {
  for (const [name, { size, members }] of Object.entries(LAYOUTS)) {
    // Words that are 0 or 1 are valid in every type, VkBool32 and text too.
    const bytes = Uint8Array.from({ length: size }, (_, index) => Number(index % 12 === 0));
    const before = bytes.slice();
    const view = c.structAt(name, bytes);
    for (const [member, type] of members) {
      const value = view[member];
      assert.notEqual(value, undefined, `${name}.${member}`);
      if (type !== 'char') view[member] = value;
    }
    assert.deepEqual(bytes, before, name);
  }
});

test('a new struct is zero but for its sType and its initialiser, at any depth', () => {
  const info = c.struct('VkComputePipelineCreateInfo', { stage: { stage: c.VK_SHADER_STAGE_COMPUTE_BIT } });
  assert.equal(info.sType, c.VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO);
  assert.equal(info.stage.sType, c.VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO);
  assert.deepEqual([info.pNext, info.layout, info.stage.stage], [0n, 0n, 0x20]);
  assert.equal(c.struct('VkComputePipelineCreateInfo').stage.sType, info.stage.sType);
  assert.equal(c.struct('VkFenceCreateInfo', { sType: 99 }).sType, 99);
});

test('nested structs and fixed arrays are views of the same memory', () => {
  const words = new Int32Array(20);
  const blit = c.structAt('VkImageBlit', words);
  blit.srcOffsets[1].y = -7;
  blit.dstSubresource = c.struct('VkImageSubresourceLayers', { layerCount: 6 });
  assert.deepEqual([words[8], words[13]], [-7, 6]);
  const clear = c.struct('VkClearValue', { color: { float32: [1] } });
  assert.deepEqual([clear.color.uint32[0], clear.depthStencil.depth], [0x3f800000, 1]);
});

test('flags survive bit 31, and 64-bit flags bit 59', () => {
  assert.equal(c.struct('VkBufferCreateInfo', { usage: (1 << 31) | 1 }).usage, 0x80000001);
  const srcAccessMask = (1n << 59n) | c.VK_ACCESS_2_SHADER_SAMPLED_READ_BIT;
  assert.equal(c.struct('VkMemoryBarrier2', { srcAccessMask }).srcAccessMask, (1n << 59n) + (1n << 32n));
});

test('text ends at its NUL, and must leave room for one', () => {
  const layer = c.struct('VkExtensionProperties', { extensionName: 'a long name' });
  layer.extensionName = 'ü';
  assert.equal(layer.extensionName, 'ü');
  assert.throws(() => Object.assign(layer, { extensionName: 'x'.repeat(256) }), /at most 255 bytes/);
  assert.throws(() => Object.assign(layer, { extensionName: 'a\0b' }), /NUL/);
});

test('a wrong value is named by its path and changes nothing', () => {
  const rect = c.struct('VkRect2D', { extent: { width: 1, height: 2 } });
  for (const [action, message] of [
    [() => Object.assign(rect, { extent: { width: 5, height: -1 } }), /RangeError: VkRect2D: extent\.height: expected/],
    [() => Object.assign(rect, { extent: rect.offset }), /expected an object or a view of VkExtent2D/],
    [() => Object.assign(rect, { extant: 1 }), TypeError],
    [() => c.struct('VkRect2D', { extant: {} }), /VkRect2D has no member 'extant'; did you mean 'extent'/],
    [() => c.struct('VkClearColorValue', { int32: [1], uint32: [1] }), /is a union/],
    [() => c.struct('VkClearColorValue', { int32: [1, 2, 3, 4, 5] }), /int32: expected at most 4 elements/],
    [() => c.struct('VkAccelerationStructureInstanceKHR', { mask: 256 }), /mask: expected an integer from 0 to 255/],
    [() => c.struct('VkBufferCreateInfo', { size: 2 ** 53 }), /size: expected a safe integer/],
    [() => c.struct('VkSubmitInfo', { pWaitDstStageMask: new Float32Array(1) }), /expected an? Uint32Array/],
    [() => c.struct('VkDeviceCreateInfo', { ppEnabledLayerNames: [1] }), /ppEnabledLayerNames\[0\]: expected a string/],
    [() => c.structArray('VkExtent2D', [{}, { width: 'wide' }]), /elements\[1\]\.width/],
    [() => c.structArray('VkExtent2D', 1.5), RangeError],
    [() => c.structAt('VkExtent2D', new Uint8Array(12), 1), /expected at least 16 bytes, got 12/],
    [() => c.structAt('VkExtent2D', new Uint8Array(12).subarray(1)), /multiple of 4/],
    [() => c.structAt('VkExtent2D', null), /an address that is not null/],
    [() => c.memoryAt(-1n, 4), RangeError],
  ]) {
    assert.throws(action, message);
  }
  assert.equal(inspect(rect), '{ offset: { x: 0, y: 0 }, extent: { width: 1, height: 2 } }');
});
