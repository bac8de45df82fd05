import assert from 'node:assert/strict';
import { describe } from 'node:test';
import * as vk from 'vulkan-ts';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { createWindow } from 'vulkan-ts/window';
import { test, useDisplay } from '../support/index.ts';
import { clickCloseButton, eventually, findWindows, pixelAt, setMinimised, xdotool } from './x11.ts';

const [BLACK, RED, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 0, 255],
];
let opened = 0;

/** Opens a window with its corner at (20, 10) on the screen. */
async function open(library) {
  const display = await useDisplay();
  xdotool('mousemove', 1000, 700);
  const window = createWindow({ library, title: `window ${++opened}`, width: 120, height: 80 });
  const [id] = findWindows(`^${window.title}$`);
  xdotool('windowmove', id, 20, 10);
  window.pollEvents();
  const record = (...types) => {
    const events = [];
    for (const type of types) window.on(type, (event) => events.push(event));
    return events;
  };
  const until = (check) =>
    eventually(() => {
      window.pollEvents();
      check();
    });
  return { window, id, display, record, until, [Symbol.dispose]: () => window.destroy() };
}

/** Red, with a blue square of 10 pixels in the bottom right corner. */
function paint(frame) {
  frame.render({ clear: [1, 0, 0, 1] }, (cmd) => {
    const rect = {
      offset: { x: frame.extent.width - 10, y: frame.extent.height - 10 },
      extent: { width: 10, height: 10 },
    };
    cmd.clearAttachments(
      [{ aspectMask: 'color', colorAttachment: 0, clearValue: { color: { float32: [0, 0, 1, 1] } } }],
      [{ rect, baseArrayLayer: 0, layerCount: 1 }],
    );
  });
}

function assertPainted(display, width, height) {
  const screen = display.screenshot();
  const places = [
    [-1, -1],
    [0, 0],
    [width - 11, height - 11],
    [width - 10, height - 10],
    [width - 1, height - 1],
    [width, height],
  ];
  assert.deepEqual(
    places.map(([x, y]) => pixelAt(screen, 20 + x, 10 + y)),
    [BLACK, RED, RED, BLUE, BLUE, BLACK],
  );
}

for (const library of ['sdl3', 'glfw']) {
  describe(library, () => {
    test('a frame loop presents, follows resizes, pauses while minimised and ends on close', async () => {
      using shown = await open(library);
      const { window, id, display, record } = shown;
      assert.equal(window.library, library);
      const resizes = record('resize');
      using gpu = createContext({ window });
      using target = createRenderTarget(gpu);
      let frames = 0;
      const loop = target.run((frame) => {
        frames++;
        paint(frame);
      });
      const whileRunning = (check) => Promise.race([eventually(check), loop.then(() => assert.fail('the loop ended'))]);

      await whileRunning(() => assertPainted(display, 120, 80));
      xdotool('windowsize', id, 200, 50);
      await whileRunning(() => assertPainted(display, 200, 50));
      window.resize(64, 96);
      await whileRunning(() => assertPainted(display, 64, 96));
      await whileRunning(() => assert.deepEqual(resizes.at(-1), { type: 'resize', width: 64, height: 96 }));

      setMinimised(id, true);
      await whileRunning(() => assert.equal(resizes.at(-1).width, 0));
      const paused = frames;
      assert.equal(await new Promise((resolve) => setTimeout(() => resolve(frames), 100)), paused);
      setMinimised(id, false);
      await whileRunning(() => assert.ok(frames > paused));
      assert.deepEqual(
        resizes.map(({ width, height }) => `${width}x${height}`),
        ['200x50', '64x96', '0x0', '64x96'],
      );

      clickCloseButton(id);
      await loop;
      assert.deepEqual([window.closed, window.destroyed], [true, false]);
    });

    test('keys arrive with their place, modifiers and text', async () => {
      using shown = await open(library);
      const { window, id, record, until } = shown;
      const [keys, texts] = [record('keydown', 'keyup'), record('text')];
      xdotool('windowfocus', '--sync', id, 'key', 'w', 'Left', 'keydown', 'Shift_L', 'key', 'a');
      await until(() => assert.equal(keys.length, 7));
      assert.deepEqual([window.isKeyDown('ShiftLeft'), window.isKeyDown('KeyA')], [true, false]);
      xdotool('keyup', 'Shift_L', 'key', 'ctrl+alt+Escape');
      await until(() => assert.equal(keys.length, 14));
      const words = (key) => [
        key.type,
        key.code,
        ...['repeat', 'shift', 'ctrl', 'alt', 'meta'].filter((flag) => key[flag]),
      ];
      assert.deepEqual(
        keys.slice(0, 11).map((key) => words(key).join(' ')),
        [
          'keydown KeyW',
          'keyup KeyW',
          'keydown ArrowLeft',
          'keyup ArrowLeft',
          'keydown ShiftLeft shift',
          'keydown KeyA shift',
          'keyup KeyA shift',
          'keyup ShiftLeft',
          'keydown ControlLeft ctrl',
          'keydown AltLeft ctrl alt',
          'keydown Escape ctrl alt',
        ],
      );
      assert.equal(texts.map(({ text }) => text).join(''), 'wA');
    });

    test('a held key repeats, and is released when the window loses the focus', async () => {
      using other = await open(library);
      using shown = await open(library);
      const { window, id, record, until } = shown;
      const [keys, focus] = [record('keydown'), record('focus')];
      xdotool('windowfocus', '--sync', id, 'keydown', 'space');
      try {
        await until(() =>
          assert.deepEqual(
            keys.slice(0, 2).map(({ repeat }) => repeat),
            [false, true],
          ),
        );
        assert.equal(window.isKeyDown('Space'), true);
        xdotool('windowfocus', '--sync', other.id);
        await until(() => assert.deepEqual([focus.at(-1)?.focused, window.isKeyDown('Space')], [false, false]));
      } finally {
        xdotool('keyup', 'space');
      }
    });

    test('the mouse reports positions, drags and the wheel', async () => {
      using shown = await open(library);
      const { record, until } = shown;
      const moves = record('mousemove');
      xdotool('mousemove', 50, 50);
      await until(() => assert.deepEqual(moves[0], { type: 'mousemove', x: 30, y: 40, dx: 0, dy: 0, buttons: [] }));
      const events = record('mousedown', 'mouseup', 'wheel');
      xdotool(
        'mousedown',
        3,
        'mousemove',
        57,
        45,
        'mouseup',
        3,
        'click',
        1,
        'click',
        2,
        'click',
        8,
        'click',
        4,
        'click',
        7,
      );
      await until(() => assert.equal(events.length, 10));
      assert.deepEqual(moves.at(-1), { type: 'mousemove', x: 37, y: 35, dx: 7, dy: -5, buttons: ['right'] });
      assert.deepEqual(events, [
        { type: 'mousedown', x: 30, y: 40, button: 'right' },
        { type: 'mouseup', x: 37, y: 35, button: 'right' },
        ...['left', 'middle', 'back'].flatMap((button) =>
          ['mousedown', 'mouseup'].map((type) => ({ type, x: 37, y: 35, button })),
        ),
        { type: 'wheel', dx: 0, dy: 1 },
        { type: 'wheel', dx: 1, dy: 0 },
      ]);
    });

    test('each window gets its own close request, which a listener can refuse', async () => {
      using first = await open(library);
      using second = await open(library);
      const requests = second.record('close');
      const allow = second.window.on('close', (event) => event.preventDefault());
      clickCloseButton(second.id);
      await second.until(() => assert.equal(requests.length, 1));
      assert.equal(second.window.closed, false);
      allow();
      clickCloseButton(second.id);
      await eventually(() => {
        first.window.pollEvents();
        second.window.pollEvents();
        assert.equal(second.window.closed, true);
      });
      assert.deepEqual([first.window.closed, requests.length], [false, 2]);
    });

    test('a listener that throws loses none of the later events', async () => {
      using shown = await open(library);
      const releases = shown.record('mouseup');
      shown.window.on('mousedown', () => {
        throw new Error('from the listener');
      });
      xdotool('mousemove', 50, 50, 'click', 1);
      await assert.rejects(
        shown.until(() => assert.fail()),
        /from the listener/,
      );
      await shown.until(() => assert.equal(releases.length, 1));
    });

    test('a title stays text', async () => {
      using shown = await open(library);
      shown.window.title = 'größe 日本 %s%n';
      await shown.until(() => assert.equal(xdotool('getwindowname', shown.id), 'größe 日本 %s%n'));
    });

    test('destroying the window first takes the swapchain and the surface with it', async () => {
      using shown = await open(library);
      const { window } = shown;
      const { title } = window;
      using gpu = createContext({ window });
      const { surface } = gpu;
      using target = createRenderTarget(gpu);
      await target.run((frame) => {
        paint(frame);
        if (frame.number === 1) setImmediate(() => window.destroy());
      });
      assert.equal(surface.destroyed, true);
      await eventually(() => assert.deepEqual(findWindows(`^${title}$`), []));
      assert.deepEqual([window.size, window.closed], [{ width: 0, height: 0 }, true]);
      assert.throws(() => window.resize(10, 10), /window.resize: the window is destroyed/);
      assert.throws(() => window.createSurface(gpu.instance), /the window is destroyed/);
    });

    test('a surface made by hand stays usable after its window is destroyed', async () => {
      using shown = await open(library);
      const { window } = shown;
      using instance = vk.createInstance({ enabledExtensionNames: window.instanceExtensions });
      const surface = window.createSurface(instance);
      window.destroy();
      await eventually(() => assert.deepEqual(findWindows(`^${window.title}$`, '--onlyvisible'), []));
      const [device] = instance.enumeratePhysicalDevices();
      assert.deepEqual(device.getSurfaceCapabilitiesKHR(surface).currentExtent, { width: 120, height: 80 });
      surface.destroy();
      window.pollEvents();
      await eventually(() => assert.deepEqual(findWindows(`^${window.title}$`), []));
    });

    test('an instance without the surface extensions gets an error', async () => {
      using shown = await open(library);
      using instance = vk.createInstance({});
      assert.throws(() => shown.window.createSurface(instance), /could not create a surface: .*VK_KHR_x\w+_surface/);
    });
  });
}

test('wrong arguments are named', async () => {
  assert.throws(() => createWindow({ widht: 5 }), /unknown option 'widht'; did you mean 'width'/);
  assert.throws(() => createWindow({ library: 'sdl' }), /options.library must be .* did you mean 'sdl3'/);
  assert.throws(() => createWindow({ title: 'a\0b' }), /NUL/);
  assert.throws(() => createWindow({ title: 7 }), /title must be a string/);
  for (const height of [0, -1, 1.5, Number.NaN, 1e6, '600']) {
    assert.throws(() => createWindow({ height }), /height must be a whole number from 1 to 16384/);
  }
  using shown = await open('glfw');
  const { window } = shown;
  assert.throws(() => window.on('mouseMove', () => {}), /did you mean 'mousemove'/);
  assert.throws(() => window.isKeyDown('w'), /did you mean 'KeyW'/);
  assert.throws(() => window.resize(0, 10), /window.resize: width/);
  assert.throws(() => window.createSurface({ handle: 1n }), /expected an Instance/);
});
