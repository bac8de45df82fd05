import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import koffi from 'koffi';
import { build } from 'rolldown';
import * as vk from 'vulkan-ts';
import * as c from 'vulkan-ts/raw';
import { formatInfo, formatNames } from 'vulkan-ts/registry';
import { findCompiler } from '../../scripts/lib/addon.ts';
import { capture } from '../../scripts/lib/process.ts';
import * as support from '../support/index.ts';

const { test, need, root, sharedDevice } = support;
const constants = { ...c };

function compile(source, ...flags) {
  const [compiler, ...own] = need(findCompiler(), 'there is no C compiler');
  const output = join(support.tempDir(), 'built');
  capture(compiler, [...own, `-I${support.includeDir()}`, source, '-o', output, ...flags], { cwd: root });
  return output;
}

let opened: koffi.LibraryHandle;
function library(declaration) {
  opened ??= koffi.load(compile('test/raw/library.c', '-shared', '-fPIC'));
  return opened.func(declaration);
}

function writeAfterWrite(cmd) {
  const [stage, access] = ['all-transfer', 'transfer-write'];
  cmd.pipelineBarrier2({
    memoryBarriers: [{ srcStageMask: stage, srcAccessMask: access, dstStageMask: stage, dstAccessMask: access }],
  });
}

test('the port of a C program prints what the C program prints', async () => {
  need(process.platform === 'linux', 'the C program is linked as on Linux');
  const { TESTBED_ROOT } = process.env;
  const loader = TESTBED_ROOT && join(TESTBED_ROOT, `usr/lib/${capture('uname', ['-m']).trim()}-linux-gnu`);
  const link = loader ? [`${loader}/libvulkan.so.1`, '-Wl,--allow-shlib-undefined'] : ['-lvulkan'];
  const program = compile('examples/raw/main.c', ...link);
  const original = await (loader ? support.runProgram('testbed-exec', [program]) : support.runProgram(program, []));
  const port = await support.runScript('examples/raw/main.ts');
  assert.deepEqual([original.status, port.status], [0, 0], original.stderr + port.stderr);
  assert.match(original.stdout, /The last pixel is 255 153 51 255/);
  assert.equal(port.stdout, original.stdout);
});

test("every constant in Khronos's header has the value that the C compiler gives it", () => {
  const header = readFileSync(join(support.includeDir(), 'vulkan/vulkan_core.h'), 'utf8');
  const stable = header.replace(/#ifdef VK_ENABLE_BETA_EXTENSIONS[^#]*#endif/g, '');
  const names = [...stable.matchAll(/^(?: {4}|static const \w+ |#define )(VK_\w+) /gm)].map(([, name]) => name);
  // These move from one release of the header to the next.
  const numeric = names.filter(
    (name) => /number|bigint/.test(typeof constants[name]) && !/SPEC_VERSION|HEADER|NULL/.test(name),
  );
  assert.ok(numeric.length > 3000, `only ${numeric.length}`);
  const suffix = (name) => (typeof constants[name] === 'bigint' ? 'ull' : '');
  const checks = numeric.map((name) => `if (${name} != ${constants[name]}${suffix(name)}) puts("${name}");`);
  const source = join(support.tempDir(), 'constants.c');
  writeFileSync(
    source,
    `#include <stdio.h>\n#include <vulkan/vulkan_core.h>\nint main(void) {\n${checks.join('\n')}\n}`,
  );
  assert.equal(capture(compile(source), []), '');
});

test("the registry's formats have the values of C's constants", () => {
  const values = new Map(Object.entries(c).map(([name, value]) => [name.toLowerCase().replaceAll('_', '-'), value]));
  for (const name of formatNames()) assert.equal(formatInfo(name).value, values.get(`vk-format-${name}`), name);
});

test('a raw call keeps its place among the calls that wait in the stream', () => {
  const { instance, device, submit, hostBuffer } = sharedDevice();
  const { buffer, bytes } = hostBuffer(12, 'transfer-dst');
  const { vkCmdFillBuffer } = c.loadDevice(instance, device);
  submit((cmd) => {
    // Reading a handle empties the stream, so they are read before anything waits there.
    const [rawCmd, rawBuffer] = [cmd.handle, buffer.handle];
    cmd.fillBuffer(buffer, 0, 12, 1);
    writeAfterWrite(cmd);
    vkCmdFillBuffer(rawCmd, rawBuffer, 0, 8, 2);
    writeAfterWrite(cmd);
    cmd.fillBuffer(buffer, 0, 4, 3);
  });
  assert.deepEqual([...new Uint32Array(bytes, 0, 3)], [3, 2, 1]);
});

test('what raw makes, the binding can own, and what the binding makes, raw can use', () => {
  const { instance, device } = sharedDevice();
  const vkd = c.loadDevice(instance.handle, device.handle);
  const made = new BigUint64Array(1);
  assert.equal(vkd.vkCreateFence(device, c.struct('VkFenceCreateInfo', { flags: 1 }), null, made), c.VK_SUCCESS);
  using fence = vk.importHandle(vk.Fence, device, made[0], { owned: true });
  assert.equal(device.getFenceStatus(fence), 'success');
  device.resetFences([fence]);
  assert.equal(vkd.vkWaitForFences(device, 1, made, true, 0), c.VK_TIMEOUT);
  assert.equal(vkd.vkGetDeviceProcAddr(device, 'vkCmdDraw'), device.getDeviceProcAddr('vkCmdDraw'));
});

test('an error code is returned, not thrown', () => {
  const info = c.struct('VkInstanceCreateInfo', { enabledLayerCount: 1, ppEnabledLayerNames: ['VK_LAYER_absent'] });
  assert.equal(c.loadGlobal().vkCreateInstance(info, null, new BigUint64Array(1)), c.VK_ERROR_LAYER_NOT_PRESENT);
});

test('an enumeration fills an array of structs, and a query fills a chain', () => {
  const { instance, physicalDevice: gpu } = sharedDevice();
  const vki = c.loadInstance(instance);
  const count = new Uint32Array(1);
  vki.vkEnumerateDeviceExtensionProperties(gpu, null, count, null);
  const extensions = c.structArray('VkExtensionProperties', count[0]);
  vki.vkEnumerateDeviceExtensionProperties(gpu, null, count, extensions);
  const nameOf = ({ extensionName }) => extensionName;
  assert.deepEqual(extensions.map(nameOf), gpu.enumerateDeviceExtensionProperties().map(nameOf));

  const features = c.struct('VkPhysicalDeviceVulkan13Features');
  vki.vkGetPhysicalDeviceFeatures2KHR(gpu, c.struct('VkPhysicalDeviceFeatures2', { pNext: features }));
  assert.equal(features.synchronization2, c.VK_TRUE);
});

test('a table says which commands are loaded, and one that is not names its provider', () => {
  const { instance, device } = sharedDevice();
  const vkd = c.loadDevice(instance, device);
  assert.deepEqual(
    ['vkCmdDraw', 'vkQueueSubmit2KHR', 'vkCmdTraceRaysKHR'].map((name) => c.isLoaded(vkd, name)),
    [true, true, false],
  );
  assert.throws(() => vkd.vkCmdTraceRaysKHR(), /vkCmdTraceRaysKHR is not loaded.*VK_KHR_ray_tracing_pipeline/);
  assert.throws(() => c.isLoaded(vkd, 'vkCmdDrew'), /did you mean 'vkCmdDraw'/);
  assert.throws(() => c.isLoaded(vkd, 'vkCreateDevice'), /it is in the instance table/);
});

test('a wrong argument is named, reaches no driver, and leaves the stream usable', () => {
  const { instance, device, submit, hostBuffer } = sharedDevice();
  const vkd = c.loadDevice(instance, device);
  const { buffer, bytes } = hostBuffer(4, 'transfer-dst');
  const dead = device.createFence({});
  dead.destroy();
  const info = c.struct('VkFenceCreateInfo');
  const out = new BigUint64Array(1);
  submit((cmd) => {
    cmd.fillBuffer(buffer, 0, 4, 9);
    for (const [call, message] of [
      [() => vkd.vkCmdDraw(cmd, 3), /vkCmdDraw: expected 5 arguments/],
      [() => vkd.vkCmdDraw(cmd, -3, 1, 0, 0), /RangeError: vkCmdDraw: vertexCount: expected an integer/],
      [() => vkd.vkCmdDraw(null, 3, 1, 0, 0), /commandBuffer: expected a handle that is not null/],
      [() => vkd.vkCmdDraw(device, 3, 1, 0, 0), /commandBuffer: expected a CommandBuffer/],
      [() => vkd.vkGetFenceStatus(device, dead), /fence: this Fence.* was destroyed/],
      [() => vkd.vkCreateFence(device, {}, null, out), /pCreateInfo: expected a view of VkFenceCreateInfo/],
      [() => vkd.vkCreateEvent(device, info, null, out), /got a view of VkFenceCreateInfo/],
      [() => vkd.vkCreateFence(device, info, null, new Uint32Array(2)), /pFence: expected a BigUint64Array/],
      [() => vkd.vkCmdSetBlendConstants(cmd, new Float32Array(3)), /blendConstants: expected 4 elements, got 3/],
      [() => c.loadDevice(instance, 0n), /loadDevice: device: expected a handle that is not null/],
    ]) {
      assert.throws(call, message);
    }
  });
  assert.equal(new Uint32Array(bytes)[0], 9);
});

test('every command has parameters that can be encoded', async () => {
  const { PARAMETERS } = await import('../../src/generated/raw/tables.ts');
  const { scalarOf } = await import('../../src/raw/values.ts');
  const byValue = PARAMETERS.flatMap((list) => list.split(', ')).filter((declaration) => !declaration.includes('*'));
  for (const declaration of byValue) assert.ok(scalarOf(declaration.split(' ')[0]), declaration);
});

test('a surface that another library made works in the binding, which then destroys it', () => {
  using instance = support.createTestInstance(['VK_KHR_surface', 'VK_EXT_headless_surface']);
  const getProc = vk.getInstanceProcAddr(null, 'vkGetInstanceProcAddr');
  const made = library('void *make_surface(void *, void *)')(getProc, instance.handle);
  const surface = vk.importHandle(vk.SurfaceKHR, instance, made, { owned: true });
  const [gpu] = instance.enumeratePhysicalDevices();
  assert.ok(gpu.getSurfaceCapabilitiesKHR(surface).supportedUsageFlags.includes('color-attachment'));
  assert.deepEqual(
    instance.liveObjects().filter((object) => object instanceof vk.SurfaceKHR),
    [surface],
  );
});

test('the binding submits a command buffer that another library recorded', () => {
  const { instance, device, queue, queueFamilyIndex, hostBuffer } = sharedDevice();
  const { buffer, bytes } = hostBuffer(8, 'transfer-dst');
  using pool = device.createCommandPool({ queueFamilyIndex });
  const makeCommands = library('void *make_commands(void *, void *, void *, void *)');
  const made = makeCommands(
    instance.getInstanceProcAddr('vkGetDeviceProcAddr'),
    device.handle,
    pool.handle,
    buffer.handle,
  );
  queue.submit([{ commandBuffers: [vk.importHandle(vk.CommandBuffer, pool, made)] }]);
  queue.waitIdle();
  assert.deepEqual([...new Uint32Array(bytes, 0, 2)], [42, 42]);
});

test("another library records into the middle of the binding's command buffer", () => {
  const { instance, device, submit, hostBuffer } = sharedDevice();
  const { buffer, bytes } = hostBuffer(8, 'transfer-dst');
  const recordFill = library('void record_fill(void *, void *, void *, void *, uint64_t, uint32_t)');
  const getProc = instance.getInstanceProcAddr('vkGetDeviceProcAddr');
  submit((cmd) => {
    cmd.fillBuffer(buffer, 0, 8, 1);
    writeAfterWrite(cmd);
    recordFill(getProc, device.handle, cmd.handle, buffer.handle, 4, 2);
  });
  assert.deepEqual([...new Uint32Array(bytes, 0, 2)], [2, 1]);
});

test('C reads all that a struct points to, after copying, relinking and a garbage collection', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const original = () => ({
    pNext: c.struct('VkValidationFlagsEXT', { pDisabledValidationChecks: new Int32Array([0, 77]) }),
    pApplicationInfo: c.struct('VkApplicationInfo', { pApplicationName: 'first' }),
    enabledExtensionCount: 2,
    ppEnabledExtensionNames: ['first', 'second'],
  });
  const [, info] = c.structArray('VkInstanceCreateInfo', [{}, c.struct('VkInstanceCreateInfo', original())]);
  info.pNext = c.struct('VkValidationFeaturesEXT', { pNext: info.pNext });
  c.structAt('VkApplicationInfo', info.pApplicationInfo).pApplicationName = 'naïve';
  for (let round = 0; round < 3; round++) {
    collect();
    await setImmediate();
    // Whatever was freed gets written over.
    for (let index = 0; index < 4000; index++) new Uint8Array(new ArrayBuffer(8 + (index % 64))).fill(0x41);
  }
  assert.equal(library('const char *describe(void *)')(c.addressOf(info)), 'naïve second 1000061000 77');
  assert.equal(c.stringAt(c.structAt('VkApplicationInfo', info.pApplicationInfo).pApplicationName), 'naïve');
});

test("a view of another library's struct reads and writes its bitfields", () => {
  const view = c.structAt('VkAccelerationStructureInstanceKHR', library('void *own_instances()')(), 1);
  assert.deepEqual(
    [view.transform.matrix[4], view.instanceCustomIndex, view.mask, view.flags, view.accelerationStructureReference],
    [2.5, 0xabcdef, 0x81, 3, 1n << 63n],
  );
  view.mask = 0xf0;
  assert.deepEqual([library('uint32_t second_mask()')(), library('uint32_t second_index()')()], [0xf0, 0xabcdef]);
});

test('a view of a mapping is refused once the memory is unmapped', () => {
  const { device, hostBuffer } = sharedDevice();
  const { memory, bytes } = hostBuffer(64, 'indirect-buffer');
  const draw = c.structAt('VkDrawIndirectCommand', bytes, 1);
  draw.instanceCount = 5;
  assert.equal(new Uint32Array(bytes)[5], 5);
  device.unmapMemory(memory);
  assert.throws(() => draw.instanceCount, TypeError);
  assert.throws(() => c.addressOf(draw), /detached/);
});

test("importing the binding loads none of raw's code or tables", async () => {
  const loaded = [];
  const plugins = [{ name: 'list', moduleParsed: ({ id }) => void loaded.push(id.replaceAll('\\', '/')) }];
  await build({ input: join(root, 'src/index.ts'), platform: 'node', external: ['koffi'], plugins, write: false });
  assert.ok(loaded.some((id) => id.endsWith('generated/handles.ts')));
  assert.deepEqual(
    loaded.filter((id) => /src\/(generated\/)?raw\/|generated\/layouts/.test(id)),
    [],
  );
});
