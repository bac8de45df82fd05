import assert from 'node:assert/strict';
import { test, useDisplay } from '../support/index.ts';
import { clickCloseButton, eventually, findWindows, xdotool } from '../window/x11.ts';
import { assertPixel, runExample, runWatched, srgb, toPicture } from './harness.ts';

const BACKGROUND = [0.01, 0.01, 0.02].map(srgb);

/** The colour at a pixel, from its barycentric weights, with the triangle turned about the vertical. */
function expected({ width, height }, column, row, turn = 0) {
  const x = (2 * column + 1 - width) / height / Math.cos(turn);
  const y = (2 * row + 1 - height) / height;
  const red = (0.6 - y) / 1.4;
  const weights = [red, (1 - red - x / 0.8) / 2, (1 - red + x / 0.8) / 2];
  if (weights.some((weight) => Math.abs(weight) < 0.02)) return undefined;
  return weights.every((weight) => weight > 0) ? weights.map(srgb) : BACKGROUND;
}

test('every pixel of the triangle is the blend of its corners', async () => {
  const { picture } = await runExample('triangle', { frames: 3 });
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const color = expected(picture, x, y);
      if (color) assertPixel(picture, x, y, color);
    }
  }
});

test('in a window, a drag turns the triangle and the close button ends the program', async () => {
  const display = await useDisplay();
  const running = runWatched('triangle', ['--size', '320x240']);
  const window = await eventually(() => findWindows('^Triangle$', '--onlyvisible')[0] ?? assert.fail('no window'));
  const shows = (turn) =>
    eventually(() => {
      const [left, top] = /Position: (\d+),(\d+)/.exec(xdotool('getwindowgeometry', window)).slice(1).map(Number);
      const screen = toPicture(display.screenshot());
      for (const x of [100, 140, 180, 220])
        assertPixel(screen, left + x, top + 170, expected({ width: 320, height: 240 }, x, 170, turn), 3);
    });
  try {
    await shows(0);
    xdotool(
      'mousemove',
      '--window',
      window,
      50,
      50,
      'sleep',
      0.2,
      'mousedown',
      1,
      'mousemove_relative',
      100,
      0,
      'mouseup',
      1,
    );
    await shows(1);
  } finally {
    clickCloseButton(window);
  }
  const { status, stderr } = await running;
  assert.deepEqual([status, stderr], [0, '']);
});

test('a bad argument gets one line and exit code 1', async () => {
  const { status, stderr } = await runWatched('triangle', ['--size', 'big']);
  assert.deepEqual([status, stderr], [1, "Triangle: --size must be like 800x600, not 'big'\n"]);
});
