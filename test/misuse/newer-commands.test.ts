import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { findCompiler } from '../../scripts/lib/addon.ts';
import { root } from '../../scripts/lib/project.ts';

const library = join(root, 'build', 'newer-commands.so');
const [compiler, ...flags] = findCompiler() ?? assert.fail('this test needs a C compiler');
mkdirSync(join(root, 'build'), { recursive: true });
execFileSync(compiler, [...flags, '-shared', '-fPIC', '-o', library, join(root, 'test/misuse/newer-commands.c')]);
process.env.VULKAN_TS_LOADER = library;

const gpu = vk.importHandle(vk.PhysicalDevice, vk.importHandle(vk.Instance, null, 1n), 2n);
const device = vk.importHandle(vk.Device, gpu, 3n);

test('the index that is requested for a border colour reaches the driver', () => {
  const color = { customBorderColor: { float32: [1, 0, 0, 1] } };
  assert.equal(device.registerCustomBorderColorEXT(color, true, 41), 41);
  assert.equal(device.registerCustomBorderColorEXT(color, false, 0), 3);
});

test('a profiling session says whether it is ready', () => {
  const session = vk.importHandle(vk.GpaSessionAMD, device, 4n);
  assert.equal(device.getGpaSessionStatusAMD(session), 'not-ready');
  assert.equal(device.getGpaSessionStatusAMD(session), 'success');
});
