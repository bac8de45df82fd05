import assert from 'node:assert/strict';
import { assertPixel, isNear, srgb } from './harness.ts';

/**
 * Compares a picture with `model(x, y)`, the linear colour at a point, where y runs from -1 at the top to 1 and x has
 * the same scale. Pixels within `margin` pixels of an edge in the model are left out, but most must remain.
 */
export function assertMatches(picture, model, { margin = 0.05, tolerance = 2 } = {}) {
  const { width, height } = picture;
  const at = (column, row) => model((2 * column + 1 - width) / height, (2 * row + 1 - height) / height).map(srgb);
  let compared = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const color = at(column, row);
      const around = [-margin, margin].flatMap((dx) => [-margin, margin].map((dy) => at(column + dx, row + dy)));
      if (!around.every((other) => isNear(other, color, 2 * tolerance))) continue;
      assertPixel(picture, column, row, color, tolerance);
      compared++;
    }
  }
  assert.ok(compared > 0.8 * width * height, `only ${compared} pixels were compared`);
}

export function turn([x, y], angle) {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

export function mix(from, to, share) {
  return from.map((value, channel) => value + (to[channel] - value) * share);
}
