import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const encodeSrgb = (v: number) => 255 * (v <= 0.0031308 ? 12.92 * v : 1.055 * v ** (1 / 2.4) - 0.055);

/** Compares the picture of examples/basics/triangle.ts, away from the edges, with one worked out here. */
export function assertTriangle(path: string): void {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  assert.deepEqual([width, height], [512, 512]);
  for (let i = 0; i < width * height; i += 7) {
    const [column, row] = [i % width, Math.floor(i / width)];
    const [x, y] = [(2 * column + 1) / width - 1, (2 * row + 1) / height - 1];
    // Each corner has one primary colour, so a pixel's colour is its barycentric coordinates.
    const red = (0.7 - y) / 1.4;
    const weights = [red, (1 - red + x / 0.8) / 2, (1 - red - x / 0.8) / 2];
    const nearest = Math.min(...weights);
    if (Math.abs(nearest) < 0.01) continue;
    const expected = [...(nearest > 0 ? weights : [0.01, 0.01, 0.02]).map(encodeSrgb), 255];
    const actual = [...data.subarray(i * 4, i * 4 + 4)];
    if (actual.some((value, channel) => Math.abs(value - expected[channel]) > 2)) {
      assert.fail(`the pixel at ${column}, ${row} is ${actual}, not ${expected.map(Math.round)}`);
    }
  }
}
