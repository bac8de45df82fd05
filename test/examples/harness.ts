import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { need, root, runProgram, tempDir } from '../support/index.ts';

/** Runs an example, or any script, in a process whose Vulkan objects are watched. */
export function runWatched(name, args = [], env = {}) {
  const script = name.endsWith('.ts') ? resolve(root, name) : join(root, 'examples', name, 'main.ts');
  return runProgram(process.execPath, ['--import', new URL('watch.ts', import.meta.url).href, script, ...args], {
    env,
  });
}

/** Skips the test if the example ended cleanly for want of a feature. */
export function needFeatures(status, stderr) {
  const lacking = status === 0 && /lacks the (feature|extension) \w+/.exec(stderr);
  need(!lacking, `the device ${lacking?.[0]}`);
}

export function toPicture({ width, height, data }) {
  return { width, height, data, at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)] };
}

/** Runs an example off screen, and checks that it ended well, said nothing on stderr and left nothing alive. */
export async function runExample(name, { width = 64, height = 48, frames = 1, without } = {}) {
  const out = join(tempDir(), 'out.png');
  const args = ['--out', out, '--size', `${width}x${height}`, '--frames', `${frames}`];
  const { status, stdout, stderr } = await runWatched(name, args, without ? { HIDE_FEATURE: without } : {});
  needFeatures(status, stderr);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  const picture = toPicture(PNG.sync.read(readFileSync(out)));
  assert.deepEqual([picture.width, picture.height], [width, height]);
  return { picture, stdout };
}

/** Checks that on a device without a feature an example names it, draws nothing and exits cleanly. */
export async function runExampleWithout(name, feature) {
  const out = join(tempDir(), 'out.png');
  const { status, stderr } = await runWatched(name, ['--out', out], { HIDE_FEATURE: feature });
  assert.equal(status, 0, stderr);
  assert.match(stderr, new RegExp(`\\b${feature}\\b`));
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.equal(existsSync(out), false);
}

/** The byte that an sRGB image stores for a linear value from 0 to 1. */
export function srgb(linear) {
  const value = Math.min(Math.max(linear, 0), 1);
  return Math.round(255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055));
}

export function isNear(actual, expected, tolerance = 2) {
  return expected.every((value, channel) => Math.abs(actual[channel] - value) <= tolerance);
}

export function assertPixel(picture, x, y, expected, tolerance = 2) {
  const actual = picture.at(x, y);
  assert.ok(
    isNear(actual, expected, tolerance),
    `pixel (${x}, ${y}) is [${actual}], not within ${tolerance} of [${expected}]`,
  );
}
