import assert from 'node:assert/strict';
import { toByte } from './reference.ts';

export const [RED, GREEN, BLUE, WHITE] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
];
export const HALF_TURN = [0, 1, 0, 0];

export const unlit = (pbrMetallicRoughness, more = {}) => ({
  pbrMetallicRoughness,
  extensions: { KHR_materials_unlit: {} },
  ...more,
});
export const flat = ([r, g, b, a = 1], more) => unlit({ baseColorFactor: [r, g, b, a] }, more);

export function assertColor(actual, linear, name = '') {
  const expected = linear.map(toByte);
  assert.ok(
    expected.every((value, index) => Math.abs(actual[index] - value) <= 2),
    `${name}: [${actual}] is not [${expected}]`,
  );
}
