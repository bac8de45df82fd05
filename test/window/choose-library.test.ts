import assert from 'node:assert/strict';
import { join } from 'node:path';
import { runScript, tempDir, test, useDisplay } from '../support/index.ts';

async function tryWindow(args, env = {}) {
  await useDisplay();
  // Wayland has a default socket in this folder, which needs no variable.
  const own = { VULKAN_TS_WINDOW: undefined, XDG_RUNTIME_DIR: tempDir() };
  return runScript('test/window/try-window.ts', args, { env: { ...own, ...env } });
}

test('SDL3 comes first, is not loaded by the import, and leaves Ctrl+C alone', async () => {
  const { stdout, signal } = await tryWindow(['--interrupt']);
  assert.deepEqual([stdout, signal], ['opened with sdl3\n', 'SIGINT']);
});

test('GLFW stands in for a missing SDL3, and a worker is refused', async () => {
  const { stdout } = await tryWindow(['SDL3', '--worker']);
  assert.match(stdout, /^opened with glfw\ncreateWindow: only the main thread can open a window/);
});

test('with neither library, the message says what to install', async () => {
  const { stdout } = await tryWindow(['SDL3', 'glfw']);
  assert.match(
    stdout,
    /^createWindow: a window needs SDL3 or GLFW.*`apt install libsdl3-0` or `apt install libglfw3`.*\n$/,
  );
});

test('a library that VULKAN_TS_WINDOW asks for is not replaced by the other', async () => {
  const { stdout } = await tryWindow(['glfw'], { VULKAN_TS_WINDOW: 'glfw' });
  assert.match(stdout, /^createWindow: a window needs GLFW, .* run `apt install libglfw3`;/);
});

test('with no display, the message says so and what to do', async () => {
  const { stdout } = await tryWindow([], { DISPLAY: undefined });
  assert.match(
    stdout,
    /^createWindow: there is no display.* Neither DISPLAY nor WAYLAND_DISPLAY is set.*xvfb-run.*SDL3: .*GLFW: .*\n$/,
  );
});

test('with no Vulkan driver, both libraries point to the command that explains it', async () => {
  const env = { VK_DRIVER_FILES: join(tempDir(), 'absent.json') };
  for (const library of ['sdl3', 'glfw']) {
    const { stdout } = await tryWindow(['--extensions'], { ...env, VULKAN_TS_WINDOW: library });
    assert.match(stdout, /could not use Vulkan \(run `vulkan-ts info`\): (no driver can present|.*VK_KHR_surface)/);
  }
});
