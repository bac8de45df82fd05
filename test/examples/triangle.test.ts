import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { runProgram, test, tool, useDisplay } from '../support/index.ts';
import { assertPixel, isNear, runExample, runWatched, srgb, toPicture } from './harness.ts';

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

test('in a window, a drag turns the triangle and Escape ends the program', async () => {
  const display = await useDisplay();
  const size = { width: 320, height: 240 };
  const xdotool = (words) => runProgram(tool('xdotool'), words.split(' '));
  let outcome: Awaited<ReturnType<typeof runWatched>> | undefined;
  const running = runWatched('triangle', ['--size', '320x240']).then((result) => {
    outcome = result;
  });
  const shows = async (turn) => {
    for (let attempt = 0; attempt < 600 && !outcome; attempt++) {
      await setTimeout(100);
      const { stdout } = await xdotool('search --name ^Triangle$ getwindowgeometry');
      const [left, top] = /Position: (\d+),(\d+)/.exec(stdout)?.slice(1).map(Number) ?? [];
      const screen = toPicture(display.screenshot());
      const matches = (x) => isNear(screen.at(left + x, top + 170), expected(size, x, 170, turn), 3);
      if (left !== undefined && [100, 140, 180, 220].every(matches)) return [left, top];
    }
    assert.fail(`the window never showed a turn of ${turn}: ${outcome?.stderr}`);
  };
  try {
    const [left, top] = await shows(0);
    await xdotool(
      `mousemove ${left + 50} ${top + 50} sleep 0.2 mousedown 1 mousemove_relative 100 0 sleep 0.2 mouseup 1`,
    );
    await shows(1);
  } finally {
    await xdotool('search --name ^Triangle$ windowfocus --sync');
    await xdotool('key Escape');
    await running;
  }
  assert.deepEqual([outcome.status, outcome.stderr], [0, '']);
});

test('a bad argument gets one line and exit code 1', async () => {
  const { status, stderr } = await runWatched('triangle', ['--size', 'big']);
  assert.deepEqual([status, stderr], [1, "Triangle: --size must be like 800x600, not 'big'\n"]);
});
