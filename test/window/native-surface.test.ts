import assert from 'node:assert/strict';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { nativeSurface } from 'vulkan-ts/window';
import { test, useDisplay } from '../support/index.ts';
import { eventually, openPlainWindow, pixelAt } from './x11.ts';

for (const [platform, color] of [
  ['xlib', [0, 1, 0]],
  ['xcb', [1, 0, 1]],
]) {
  test(`a window opened through ${platform} shows what is presented`, async () => {
    const screen = await useDisplay();
    using plain = openPlainWindow(40, 30);
    const { display, connection, window } = plain;
    using gpu = createContext({ surface: nativeSurface({ platform, display, connection, window }) });
    assert.ok(gpu.extensions.has(`VK_KHR_${platform}_surface`));
    using target = createRenderTarget(gpu);
    await target.run((frame) => frame.render({ clear: [...color, 1] }), { frames: 2 });
    assert.deepEqual(target.extent, { width: 40, height: 30 });
    await eventually(() =>
      assert.deepEqual(
        pixelAt(screen.screenshot(), 39, 29),
        color.map((value) => value * 255),
      ),
    );
  });
}

test('Wayland, Win32 and Metal handles reach their own commands', () => {
  const instance = new Proxy({}, { get: (_, command) => (info) => [command, info] });
  for (const [platform, handles, extension, command] of [
    ['wayland', { display: 1n, surface: 2n }, 'VK_KHR_wayland_surface', 'createWaylandSurfaceKHR'],
    ['win32', { hinstance: 3n, hwnd: 4n }, 'VK_KHR_win32_surface', 'createWin32SurfaceKHR'],
    ['metal', { layer: 5n }, 'VK_EXT_metal_surface', 'createMetalSurfaceEXT'],
  ]) {
    const source = nativeSurface({ platform, ...handles });
    assert.deepEqual(source.instanceExtensions, ['VK_KHR_surface', extension]);
    assert.deepEqual(source.createSurface(instance), [command, handles]);
  }
});

test('a null handle or an unknown platform never reaches the driver', () => {
  assert.throws(() => nativeSurface({ platform: 'xlib', display: 0n, window: 1 }), /display must be a bigint address/);
  assert.throws(() => nativeSurface({ platform: 'xcb', connection: 1n }), /window must be a window id/);
  assert.throws(() => nativeSurface({ platform: 'waylnd' }), /did you mean 'wayland'/);
});
