import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { entryPoints, openInEditor } from '../../scripts/api/declarations.ts';
import { buildDist } from '../../scripts/lib/dist.ts';
import { filesUnder } from '../../scripts/lib/project.ts';
import { runScript, tempDir } from '../support/programs.ts';

await buildDist();

const hover = openInEditor(`
  import * as vk from 'vulkan-ts';
  declare const [queue, cmd, device]: [vk.Queue, vk.CommandBuffer, vk.Device];
  queue.submit2; cmd.drawMeshTasksEXT; cmd.beginRenderingKHR; device.waitForFencesAsync; vk.createInstance;`);

test('hovering over a command shows its C name, provider, result codes, external synchronisation and a link', () => {
  const text = hover('submit2');
  assert.match(text, /submit2\(submits\?: readonly vk\.SubmitInfo2\[\]/);
  assert.match(text, /`vkQueueSubmit2`, from Vulkan 1\.3\b/);
  assert.match(text, /Success: VK_SUCCESS\n/);
  assert.match(text, /Errors: .*VK_ERROR_DEVICE_LOST/);
  assert.match(text, /Externally synchronised: this Queue.*, fence/);
  assert.match(text, /@see https:\/\/docs\.vulkan\.org\/\S+\/vkQueueSubmit2\.html/);
});

test("hovering over an extension's recording command shows the extension, its queues and its pool", () => {
  const text = hover('drawMeshTasksEXT');
  assert.match(text, /`vkCmdDrawMeshTasksEXT`, from VK_EXT_mesh_shader/);
  assert.match(text, /Queues: graphics\n/);
  assert.match(text, /Externally synchronised: this CommandBuffer, its CommandPool/);
});

test('aliases, async twins and module functions show the same facts', () => {
  assert.match(
    hover('beginRenderingKHR'),
    /or VK_KHR_dynamic_rendering\.\n`vkCmdBeginRenderingKHR`[\s\S]*Queues: graphics/,
  );
  assert.match(hover('waitForFencesAsync'), /`vkWaitForFences`[\s\S]*Success: VK_SUCCESS, VK_TIMEOUT/);
  assert.match(hover('createInstance'), /`vkCreateInstance`[\s\S]*VK_ERROR_INCOMPATIBLE_DRIVER/);
});

test('npm run docs writes pages for the written modules of every entry point, and none for generated code', async () => {
  const folder = tempDir();
  const { status, stdout, stderr } = await runScript('scripts/docs.ts', ['--out', folder]);
  assert.equal(status, 0, stdout + stderr);
  const index = readFileSync(join(folder, 'index.html'), 'utf8').replaceAll('<wbr/>', '');
  for (const entry of entryPoints().keys()) assert.ok(index.includes(`>${entry}<`), entry);
  const pages = new Map(filesUnder(folder, /\.html$/).map((path) => [basename(path).split('.').at(-2), path]));
  for (const name of ['VulkanError', 'sizeOf', 'createContext', 'Allocator', 'reflect'])
    assert.ok(pages.has(name), name);
  for (const name of ['BufferCreateInfo', 'VK_SUCCESS']) assert.ok(!pages.has(name), name);
  assert.match(readFileSync(pages.get('savePng'), 'utf8'), /as a PNG file/);
});

test('npm run docs leaves alone a folder that holds other files', async () => {
  const folder = tempDir();
  writeFileSync(join(folder, 'notes'), 'mine');
  const { status, stderr } = await runScript('scripts/docs.ts', ['--out', folder]);
  assert.equal(status, 1);
  assert.match(stderr, /is not empty/);
  assert.equal(readFileSync(join(folder, 'notes'), 'utf8'), 'mine');
});
