// Numbers, enums, flags, strings and bytes on their way to the driver.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as vk from 'vulkan-ts';
import { mock, newBuffer, refuses, seen, world } from './mock-world.ts';

test('64-bit integers take numbers and bigints, and Infinity is the maximum', () => {
  const buffer = newBuffer();
  const cases = [
    [2 ** 32 + 5, 2n ** 32n + 5n],
    [Number.MAX_SAFE_INTEGER, 2n ** 53n - 1n],
    [2n ** 63n + 1n, 2n ** 63n + 1n],
    [vk.WHOLE_SIZE, 2n ** 64n - 1n],
  ];
  for (const [given, expected] of cases) {
    world.cmd.fillBuffer(buffer, 0, given, 0xffffffff);
    assert.equal(seen('vkCmdFillBuffer').size, expected);
  }
  for (const bad of [-1, 1.5, Number.NaN, 2 ** 53, -1n, 2n ** 64n, -Infinity]) {
    refuses(() => world.cmd.fillBuffer(buffer, 0, bad, 0), RangeError, /^fillBuffer: size: expected/);
  }
  refuses(() => world.cmd.fillBuffer(buffer, 0, '4', 0), TypeError, /size: expected .*, got '4'/);
});

test('32-bit integers, floats and booleans are checked, not coerced', () => {
  const { cmd } = world;
  for (const bad of [-1, 2 ** 32, 0.5, Number.NaN, Infinity])
    refuses(() => cmd.draw(bad, 1, 0, 0), RangeError, /vertexCount/);
  for (const bad of [1n, '1', null, true, [1]]) refuses(() => cmd.draw(bad, 1, 0, 0), TypeError, /vertexCount/);
  refuses(
    () => cmd.draw(3, 1),
    TypeError,
    'draw: firstVertex: expected an integer from 0 to 4294967295, but it is missing',
  );
  refuses(() => cmd.drawIndexed(3, 1, 0, 2 ** 31, 0), RangeError, /vertexOffset/);
  refuses(() => cmd.setLineWidth(Number.NaN), RangeError, /lineWidth/);
  refuses(() => cmd.setDepthTestEnable(1), TypeError, /expected true or false, got 1/);
  refuses(() => cmd.setLineStipple(1, 65536), RangeError, /lineStipplePattern/);
});

test('sizes come back as numbers and other 64-bit values as bigints', () => {
  const { device } = world;
  const buffer = newBuffer();
  mock.answer('vkGetBufferMemoryRequirements', {
    pMemoryRequirements: { size: 2n ** 40n, alignment: 2n ** 64n - 1n, memoryTypeBits: 0 },
  });
  assert.deepEqual(device.getBufferMemoryRequirements(buffer), {
    size: 2 ** 40,
    alignment: Infinity,
    memoryTypeBits: 0,
  });
  mock.result('vkGetBufferDeviceAddress', 2n ** 63n + 7n);
  assert.equal(device.getBufferDeviceAddress({ buffer }), 2n ** 63n + 7n);
});

test('bits 0, 31 and 59 of 64-bit flags survive together, both ways', () => {
  const mask = (1n << 59n) | (1n << 31n) | 1n;
  for (const srcAccessMask of [mask, ['indirect-command-read', 2 ** 31, 1n << 59n]]) {
    world.cmd.pipelineBarrier2({
      memoryBarriers: [{ srcAccessMask, dstAccessMask: ['shader-storage-read', 'memory-read'] }],
    });
    const [barrier] = seen('vkCmdPipelineBarrier2').pDependencyInfo.pMemoryBarriers;
    assert.deepEqual([barrier.srcAccessMask, barrier.dstAccessMask], [mask, (1n << 33n) | (1n << 15n)]);
  }
  const pNext = { VkFormatProperties3: { bufferFeatures: mask | (1n << 63n) } };
  mock.answer('vkGetPhysicalDeviceFormatProperties2', { pFormatProperties: { pNext } });
  const { bufferFeatures } = world.gpu.getFormatProperties2('r8-unorm', ['FormatProperties3']).next.FormatProperties3;
  assert.deepEqual(bufferFeatures.slice(0, 2), ['sampled-image', 'storage-read-without-format']);
  assert.deepEqual([bufferFeatures.length, bufferFeatures[3]], [4, 1n << 63n]);
});

test("a newer driver's enum values and flag bits pass through, both ways", () => {
  mock.answer('vkGetPhysicalDeviceProperties', { pProperties: { deviceType: 1000999000 } });
  assert.equal(world.gpu.getProperties().deviceType, 1000999000);
  mock.answer('vkGetPhysicalDeviceQueueFamilyProperties', { pQueueFamilyProperties: [{ queueFlags: 0x80000002 }] });
  assert.deepEqual(world.gpu.getQueueFamilyProperties()[0].queueFlags, ['compute', 0x80000000]);
  world.cmd.setCullMode(['back', 0x80000000]);
  assert.equal(seen('vkCmdSetCullMode').cullMode, 0x80000002);
  mock.result('vkResetCommandPool', -1000999000);
  assert.throws(() => world.device.resetCommandPool(world.commandPool), { code: 'VkResult(-1000999000)' });
});

test('aliases and names of several bits are accepted, and a misspelling gets a suggestion', () => {
  const { cmd, device } = world;
  cmd.setCullMode('front-and-back');
  assert.equal(seen('vkCmdSetCullMode').cullMode, 3);
  cmd.bindIndexBuffer(newBuffer(), 0, 'uint8-ext');
  assert.equal(seen('vkCmdBindIndexBuffer').indexType, mock.constants.VK_INDEX_TYPE_UINT8);
  refuses(
    () => device.createBuffer({ size: 4, usage: ['transfer-dst', 'storage'] }),
    TypeError,
    "createBuffer: createInfo.usage[1]: unknown BufferUsage 'storage'; did you mean 'storage-buffer'?",
  );
  refuses(() => world.gpu.getFormatProperties('R8G8B8A8_UNORM'), TypeError, /did you mean 'r8g8b8a8-unorm'/);
  for (const name of ['constructor', '__proto__', ''])
    refuses(() => cmd.setCullMode(name), TypeError, /unknown CullMode/);
  refuses(() => cmd.setCullMode([['back']]), TypeError, /cullMode\[0\]/);
});

test('strings go as UTF-8, a NUL is refused, and what follows the NUL of a fixed string is dropped', () => {
  world.cmd.beginDebugUtilsLabelEXT({ labelName: 'größe 🌋' });
  assert.equal(seen('vkCmdBeginDebugUtilsLabelEXT').pLabelInfo.pLabelName, 'größe 🌋');
  refuses(() => world.cmd.beginDebugUtilsLabelEXT({ labelName: 'a\0b' }), TypeError, /labelInfo.labelName: .*NUL/);
  mock.answer('vkGetPhysicalDeviceProperties', { pProperties: { deviceName: 'GPU\0left over' } });
  assert.equal(world.gpu.getProperties().deviceName, 'GPU');
});

test('byte data is any view or buffer, taken bit for bit and copied when the call is made', () => {
  const layout = world.device.createPipelineLayout({});
  // The first word is a signalling NaN when it is read as a float.
  const whole = new Uint8Array([9, 9, 9, 9, 9, 9, 9, 9, 1, 0, 0x80, 0x7f, 5, 6, 7, 8]);
  const expected = whole.slice(8);
  const shared = new Uint8Array(new SharedArrayBuffer(8));
  shared.set(expected);
  const views = [Uint8Array, Int16Array, Uint32Array, Int32Array, Float32Array, Float64Array, BigInt64Array, DataView];
  const foreign = runInNewContext('new Uint8Array(bytes).buffer', { bytes: [...expected] });
  for (const data of [...views.map((View) => new View(whole.buffer, 8)), expected.buffer, shared.buffer, foreign]) {
    world.cmd.pushConstants(layout, 'vertex', 0, data);
    assert.deepEqual(seen('vkCmdPushConstants').pValues, expected);
  }
  const reused = new Uint32Array([1]);
  world.cmd.pushConstants(layout, 'vertex', 0, reused);
  reused[0] = 2;
  assert.deepEqual([...seen('vkCmdPushConstants').pValues], [1, 0, 0, 0]);
  refuses(() => world.cmd.pushConstants(layout, 'vertex', 0, [1, 2]), TypeError, /values: expected a typed array/);
  structuredClone(reused, { transfer: [reused.buffer] });
  refuses(() => world.cmd.pushConstants(layout, 'vertex', 0, reused), TypeError, /values: .* detached/);
});

test('SPIR-V must be whole words', () => {
  refuses(
    () => world.device.createShaderModule({ code: new Uint8Array(7) }),
    RangeError,
    /code: expected a multiple of 4/,
  );
  refuses(() => world.device.createShaderModule({}), TypeError, /createInfo.code: .* missing/);
});

test('a vkCmd that takes a pointer of unknown extent does not wait in the stream', () => {
  const { device, cmd } = world;
  const layout = device.createPipelineLayout({});
  const template = device.createDescriptorUpdateTemplate({ descriptorUpdateEntries: [{ descriptorCount: 1 }] });
  mock.peek('pData', 4);
  const data = new Uint8Array([1, 2, 3, 4]);
  cmd.pushDescriptorSetWithTemplate(template, layout, 0, data);
  data.fill(0);
  assert.deepEqual([...seen('vkCmdPushDescriptorSetWithTemplate').pData], [1, 2, 3, 4]);
  cmd.setCheckpointNV(77n);
  assert.equal(mock.count('vkCmdSetCheckpointNV'), 1);
});

test('a vkCmd that returns a value runs at once and reports its error', () => {
  mock.result('vkCmdSetPerformanceMarkerINTEL', 'VK_ERROR_TOO_MANY_OBJECTS');
  assert.throws(() => world.cmd.setPerformanceMarkerINTEL({ marker: 1 }), { code: 'VK_ERROR_TOO_MANY_OBJECTS' });
});

test('version numbers pack and unpack', () => {
  const version = vk.makeApiVersion(7, 1, 4, 363);
  const parts = [vk.apiVersionVariant, vk.apiVersionMajor, vk.apiVersionMinor, vk.apiVersionPatch];
  assert.deepEqual(
    parts.map((part) => part(version)),
    [7, 1, 4, 363],
  );
  assert.equal(vk.makeApiVersion(0, 1, 3, 0), 0x403000);
  assert.equal(vk.API_VERSION_1_3, 0x403000);
  assert.throws(() => vk.makeApiVersion(0, 1, 1024, 0), RangeError);
});
