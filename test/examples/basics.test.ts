import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as vk from 'vulkan-ts';
import { buildExampleShaders } from '../../scripts/lib/shaders.ts';
import { runScript, tempDir, test } from '../support/index.ts';
import { assertTriangle } from '../support/triangle.ts';

await buildExampleShaders();

test('the compute example doubles its numbers', async () => {
  const { status, stdout, stderr } = await runScript('examples/basics/compute.ts');
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^Doubled 1000 numbers on .+: 2, 4, 6, 8 \.\.\. 2000$/m);
});

test('the triangle example writes triangle.png, with the colours that interpolation gives', async () => {
  const cwd = tempDir();
  const { status, stderr } = await runScript('examples/basics/triangle.ts', [], { cwd });
  assert.equal(status, 0, stderr);
  assertTriangle(join(cwd, 'triangle.png'));
});

test('a first program goes from an instance to a finished submission', async (t) => {
  const log = t.mock.method(console, 'log', () => {});

  using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 } });
  const [gpu] = instance.enumeratePhysicalDevices();
  const { next } = gpu.getFeatures2(['PhysicalDeviceVulkan13Features']);
  console.log(gpu.getProperties().deviceType, next.PhysicalDeviceVulkan13Features.dynamicRendering);

  using device = gpu.createDevice({
    queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }],
    next: { PhysicalDeviceVulkan13Features: { synchronization2: true } },
  });
  using buffer = device.createBuffer({ size: 1024, usage: ['storage-buffer', 'transfer-dst'] });
  using commandPool = device.createCommandPool({ queueFamilyIndex: 0 });
  const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  cmd.begin({ flags: 'one-time-submit' });
  cmd.setScissor(0, [{ offset: { x: 0, y: 0 }, extent: { width: 64, height: 64 } }]);
  cmd.end();

  using fence = device.createFence({});
  device.getQueue(0, 0).submit2([{ commandBufferInfos: [{ commandBuffer: cmd }] }], fence);
  const result = await device.waitForFencesAsync([fence], true, Infinity);

  assert.equal(result, 'success');
  assert.ok(buffer instanceof vk.Buffer);
  assert.match(log.mock.calls[0].arguments.join(' '), /^(cpu|\w+-gpu|other) true$/);
});
